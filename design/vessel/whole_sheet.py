"""One vessel, entered once: weights give KG, KG gives GM, and the hold's capacity gives net tonnage."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, Literal, TypeVar

from design.rudder.boat import Boat
from design.rudder.boat_inputs import DRAUGHT_SHARE
from design.vessel.capacity import CapacityDetails, CapacityInputs, estimate_capacity
from design.vessel.freeboard import FreeboardDetails, FreeboardInputs, assign_freeboard
from design.vessel.hull_inputs import SHIP_FROM_M, Arrangement, FullHullInputs
from design.vessel.pictures.side_view import Profile, profile_of
from design.vessel.stability import LEAST_GM_M, StabilityDetails, StabilityInputs, assess_stability
from design.vessel.tonnage import TonnageDetails, TonnageInputs, measure_tonnage
from design.vessel.weight_inputs import WeightDetails, WeightInputs
from design.vessel.weights import estimate_weights
from rudderweb.calculations.inputs import ask, assumption_for, defaults_taken, input_at, inputs_of
from rudderweb.calculations.result import Assumption, Caution, Result
from rudderweb.wording import Message, Refused, _

T = TypeVar("T")
Part = Literal["weights", "capacity", "freeboard", "tonnage", "stability"]

KW_PER_HP = 0.7355
PARTS: tuple[Part, ...] = ("weights", "capacity", "freeboard", "tonnage", "stability")
_NEEDS_DEPTH = _("This needs the height of the hull, from keel to deck.")


@dataclass(frozen=True, kw_only=True)
class _Length:
    length_m: float | None = ask(
        _("Length between perpendiculars"), hint=_("If empty, the waterline length."), between=(1, 500), default=None
    )


@dataclass(frozen=True, kw_only=True)
class Particulars(
    StabilityDetails, TonnageDetails, FreeboardDetails, CapacityDetails, WeightDetails, Arrangement, _Length
):
    """All that the sheet can use beyond what a boat's own record says."""


@dataclass(frozen=True)
class Stability:
    """What a simulation needs in order to roll."""

    gm_m: float
    kg_m: float
    measured: bool


@dataclass(kw_only=True)
class WholeSheet:
    """Each part is in `results`, or in `left_out` with the reason. `refusals` are the reasons that an edit can mend."""

    results: dict[str, Result] = field(default_factory=dict)
    left_out: dict[str, Message] = field(default_factory=dict)
    refusals: list[Refused] = field(default_factory=list, compare=False)
    profile: Profile | None = None
    stability: Stability | None = None


def work_out_sheet(boat: Boat, particulars: Particulars, hull_material: str = "") -> WholeSheet:
    """An unknown `hull_material` is taken as steel."""
    return _Chain(boat, particulars, hull_material).run()


class _Chain:
    def __init__(self, boat: Boat, particulars: Particulars, hull_material: str) -> None:
        self.boat, self.particulars, self.hull_material = boat, particulars, hull_material
        self.sheet = WholeSheet()
        self.length_m = particulars.length_m or boat.waterline_length_m
        self.is_ship = self.length_m >= SHIP_FROM_M
        self.known: dict[str, Any] = vars(particulars) | {
            "length_m": self.length_m,
            "breadth_m": boat.breadth_m,
            "depth_m": boat.depth_m,
            "draught_m": boat.draught_m,
            "block_coefficient": boat.block_coefficient,
        }

    def run(self) -> WholeSheet:
        if (self.particulars.length_m or 0) > self.boat.length_m:
            text = _("This cannot exceed the boat's length overall, %(length)s m.")
            return self._refuse_all(Refused("length_m", text, length=self.boat.length_m))
        makers = (self._weights, self._capacity, self._freeboard, self._tonnage, self._stability)
        for part, make in zip(PARTS, makers, strict=True):
            try:
                outcome: Result | Message | str = make()
            except Refused as refusal:
                self.sheet.refusals.append(refusal)
                outcome = refusal.message
            if isinstance(outcome, Result):
                self.sheet.results[part] = outcome
            else:
                self.sheet.left_out[part] = outcome if isinstance(outcome, Message) else Message(outcome)
        if {"weights", "capacity", "freeboard"} & set(self.sheet.results):
            self.sheet.profile = profile_of(self._inputs(FullHullInputs, {}))
        self.sheet.stability = self._stability_for_simulations()
        return self.sheet

    def _refuse_all(self, refusal: Refused) -> WholeSheet:
        left_out: dict[str, Message] = dict.fromkeys(PARTS, refusal.message)
        return WholeSheet(left_out=left_out, refusals=[refusal], stability=self._stability_for_simulations())

    def _weights(self) -> Result | str:
        if not self.is_ship:
            return _("The weight method is for steel ships of 24 m and longer.")
        if self.hull_material not in ("", "steel"):
            return _("The weight method is for steel ships, and this hull is not of steel.")
        if self.boat.engine_hp is None:
            return _("This needs the power of the engine.")
        machinery = {
            "engine_power_kw": KW_PER_HP * self.boat.engine_hp,
            "engine_count": self.boat.propeller_count,
            "propeller_diameter_m": self.boat.propeller_diameter_m,
        }
        result = self._with_depth(estimate_weights, WeightInputs, machinery)
        if self.hull_material:
            return result
        return _cautioned(result, "steel_assumed", _("The hull's material is not known, and is taken as steel."))

    def _capacity(self) -> Result | str:
        if not self.is_ship:
            return _("The capacity estimate is meant for ships of 24 m and longer.")
        return self._with_depth(estimate_capacity, CapacityInputs, {})

    def _freeboard(self) -> Result | str:
        if not self.is_ship:
            return _("The Load Line Convention does not cover boats under 24 m.")
        result = self._with_depth(assign_freeboard, FreeboardInputs, {"displacement_t": self._displacement_t()})
        text = _(
            "This is taken to be a fishing vessel, which the Load Line Convention does not cover. Use it to compare."
        )
        return _cautioned(result, "convention_does_not_apply", text) if self.boat.fishing else result

    def _tonnage(self) -> Result | str:
        fed: dict[str, tuple[Any, str]] = {}
        if self.boat.depth_m is None and not self.is_ship:
            fed["depth_m"] = (self.boat.draught_m / DRAUGHT_SHARE, _("Twice the draught"))
        if self.particulars.method != "international" and self.boat.length_m < SHIP_FROM_M:
            fed["length_m"] = (self.boat.length_m, _("The length overall stands for the length of the deck"))
        elif self.particulars.method is None and not self.is_ship:
            fed["method"] = ("international", _("The deck is 24 m or longer"))
        capacity = self.sheet.results.get("capacity")
        if capacity and self.particulars.cargo_volume_m3 is None:
            # The convention measures to the inside of the shell, with nothing taken off for frames and beams.
            hatchways_m3, share = capacity.figures["hatchway_volume_m3"], 1 - self.particulars.structure_percent / 100
            moulded_m3 = (capacity.figures["grain_capacity_m3"] - hatchways_m3) / share + hatchways_m3
            fed["cargo_volume_m3"] = (moulded_m3, _("The hold's moulded volume, with its hatchways"))
        if self.boat.depth_m is None and self.is_ship:
            return _NEEDS_DEPTH
        return self._run(measure_tonnage, TonnageInputs, {}, fed)

    def _stability(self) -> Result | str:
        boat, fed = self.boat, dict[str, tuple[Any, str]]()
        if not boat.fishing and self.particulars.minimum_gm_m is None:
            fed["minimum_gm_m"] = (LEAST_GM_M, _("Not a fishing vessel"))
        if boat.gm_m is not None:
            return self._run(
                lambda given: assess_stability(given, boat.gm_m), StabilityInputs, {"kg_m": boat.kg_m}, fed
            )
        if boat.outriggers:
            return _("The stability method is for a single hull, without outriggers.")
        if self.particulars.kg_m is None:
            if not self.is_ship:
                return _("On a boat this small, a guessed centre of gravity would mislead. It needs a measured one.")
            if boat.depth_m is None:
                return _NEEDS_DEPTH
            weights = self.sheet.results.get("weights")
            if weights and weights.figures["kg_m"] is not None:
                fed["kg_m"] = (weights.figures["kg_m"], _("The loaded centre of the weight estimate"))
        result = self._run(assess_stability, StabilityInputs, {}, fed)
        if "kg_m" not in fed:
            return result
        text = _("KG comes from the weight estimate, which tends to put it too low. The true GM may be smaller.")
        return _cautioned(result, "kg_from_weights", text)

    def _stability_for_simulations(self) -> Stability | None:
        if self.boat.gm_m is not None and self.boat.kg_m is not None:
            return Stability(self.boat.gm_m, self.boat.kg_m, measured=True)
        result = self.sheet.results.get("stability")
        if result and self.is_ship and result.figures["gm_m"] >= LEAST_GM_M and result.figures["kg_m"] > 0:
            return Stability(result.figures["gm_m"], result.figures["kg_m"], measured=False)
        return None

    def _displacement_t(self) -> float | None:
        """In sea water, as the fresh-water allowance requires."""
        boat = self.boat
        moulded_t = 1.025 * self.length_m * boat.breadth_m * boat.draught_m * boat.block_coefficient
        return moulded_t if self.particulars.immersion_t_per_cm else None

    def _with_depth(self, calculate: Callable[[T], Result], declaration: type[T], more: dict[str, Any]) -> Result | str:
        return _NEEDS_DEPTH if self.boat.depth_m is None else self._run(calculate, declaration, more, {})

    def _run(
        self,
        calculate: Callable[[T], Result],
        declaration: type[T],
        more: dict[str, Any],
        fed: dict[str, tuple[Any, str]],
    ) -> Result:
        """`more` comes from the boat's record. `fed` was worked out, and is listed with its reason as assumed."""
        values = more | {name: value for name, (value, _reason) in fed.items()}
        given = self._inputs(declaration, values)
        if self.particulars.length_m is None:
            fed = {"length_m": (self.length_m, _("The waterline length")), **fed}
        assumed: list[Assumption] = [
            assumption_for(input_at(declaration, name), name, value, Message(reason))
            for name, (value, reason) in fed.items()
        ]
        stated = {entry.name: True for entry in inputs_of(declaration) if getattr(given, entry.name) != entry.default}
        assumed += defaults_taken(declaration, stated | more)
        result = calculate(given)
        return replace(result, assumptions=(*assumed, *result.assumptions))

    def _inputs(self, declaration: type[T], more: dict[str, Any]) -> T:
        known = self.known | more
        for entry in inputs_of(declaration):
            # A boat's record has wider bounds than these methods.
            value, bounds = known.get(entry.name), entry.question.between
            if bounds and value is not None and not bounds[0] <= value <= bounds[1]:
                text = _("%(label)s is outside the method's range, %(low)s to %(high)s.")
                raise Refused(entry.name, text, label=Message(entry.question.label), low=bounds[0], high=bounds[1])
        return declaration(**{entry.name: known[entry.name] for entry in inputs_of(declaration) if entry.name in known})


def _cautioned(outcome: Result | str, code: str, text: str) -> Result | str:
    if isinstance(outcome, str):
        return outcome
    return replace(outcome, warnings=(*outcome.warnings, Caution(code, Message(text))))

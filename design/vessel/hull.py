"""A hull whose gaps are filled as they are read, each with its assumption written on the sheet."""

from dataclasses import dataclass
from typing import Any, TypeVar

from design.vessel import hull_rules as rules
from design.vessel.hull_inputs import OUR_CHOICE, SHIP_FROM_M, HullInputs
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _

T = TypeVar("T")

_NONE = _("Taken as none")
_USUAL = _("A usual figure for cargo ships")


def taken(sheet: Sheet, given: object, field: str, default: T, because: str, /, **values: Any) -> T:
    """The input as given, or else the default, which the sheet lists as an assumption."""
    value: T | None = getattr(given, field)
    return sheet.assume(field, default, because, **values) if value is None else value


@dataclass(frozen=True)
class Box:
    """An erection or the hatchways. A ship without it has one of no size."""

    length_m: float = 0.0
    breadth_m: float = 0.0
    height_m: float = 0.0


class Hull:
    def __init__(self, given: HullInputs, sheet: Sheet) -> None:
        self._given, self._sheet = given, sheet
        self.length_m = given.length_m

    def required(self, field: str, text: str = _("Give this too: the calculation needs it.")) -> float:
        value: float | None = getattr(self._given, field)
        if value is None:
            raise Refused(field, text)
        return value

    @property
    def breadth_m(self) -> float:
        return self.required("breadth_m")

    @property
    def depth_m(self) -> float:
        return self.required("depth_m")

    @property
    def draught_m(self) -> float:
        return self.required("draught_m")

    @property
    def block_coefficient(self) -> float:
        return self.required("block_coefficient")

    @property
    def sheer_aft_m(self) -> float:
        return self._sheer_m("sheer_aft_m", 0.025)

    @property
    def sheer_forward_m(self) -> float:
        return self._sheer_m("sheer_forward_m", 0.05)

    @property
    def camber_m(self) -> float:
        return self._taken("camber_m", self.breadth_m / 50, _("A fiftieth of the breadth"))

    @property
    def forecastle(self) -> Box:
        return self._superstructure("forecastle")

    @property
    def poop(self) -> Box:
        return self._superstructure("poop")

    @property
    def deckhouse_tiers(self) -> int:
        return self._taken("deckhouse_tiers", 0, _NONE)

    @property
    def deckhouse_tier(self) -> Box:
        if not self.deckhouse_tiers:
            return Box()
        return Box(
            self._taken("deckhouse_length_m", 0.12 * self.length_m, OUR_CHOICE),
            self._taken("deckhouse_breadth_m", 0.7 * self.breadth_m, OUR_CHOICE),
            self._taken("deckhouse_tier_height_m", 2.4, _USUAL),
        )

    @property
    def hatches(self) -> Box:
        length_m = self._taken("hatch_length_m", 0.0, _NONE)
        if not length_m:
            return Box()
        breadth_m = self._taken("hatch_breadth_m", 0.6 * self.breadth_m, OUR_CHOICE)
        return Box(length_m, breadth_m, self._taken("hatch_height_m", 0.8, OUR_CHOICE))

    @property
    def hold_ends_m(self) -> tuple[float, float]:
        start_m, end_m = self._given.hold_ends_m
        return self._taken("hold_start_m", start_m, OUR_CHOICE), self._taken("hold_end_m", end_m, OUR_CHOICE)

    @property
    def double_bottom_height_m(self) -> float:
        if self.length_m < SHIP_FROM_M:
            return self._taken("double_bottom_height_m", 0.0, _NONE)
        return self._taken("double_bottom_height_m", 0.35 + 0.045 * self.breadth_m, _USUAL)

    @property
    def dimensions(self) -> dict[str, float]:
        """The keywords that most rules begin with."""
        return {"length_m": self.length_m, "breadth_m": self.breadth_m, "depth_m": self.depth_m}

    def displacement_t(self) -> float:
        return self._sheet.step(
            rules.displacement_t,
            water_density_kg_m3=self._taken("water_density_kg_m3", 1025.0, _("Sea water")),
            length_m=self.length_m,
            breadth_m=self.breadth_m,
            draught_m=self.draught_m,
            block_coefficient=self.block_coefficient,
        )

    def deck_block_coefficient(self, flare: float) -> float:
        return self._sheet.step(
            rules.deck_block_coefficient,
            block_coefficient=self.block_coefficient,
            flare=flare,
            depth_m=self.depth_m,
            draught_m=self.draught_m,
        )

    def under_deck_volume_m3(self) -> float:
        depth_m = self._sheet.step(
            rules.capacity_depth_m,
            depth_m=self.depth_m,
            camber_m=self.camber_m,
            sheer_aft_m=self.sheer_aft_m,
            sheer_forward_m=self.sheer_forward_m,
        )
        return self._sheet.step(
            rules.under_deck_volume_m3,
            length_m=self.length_m,
            breadth_m=self.breadth_m,
            capacity_depth_m=depth_m,
            deck_block_coefficient=self.deck_block_coefficient(flare=0.3),
        )

    def double_bottom_volume_m3(self) -> float:
        if self.double_bottom_height_m >= self.depth_m:
            text = _("A double bottom of %(height)s m fills this hull. Give a lower one, or 0 for none.")
            raise Refused("double_bottom_height_m", text, height=round(self.double_bottom_height_m, 2))
        return self._sheet.step(
            rules.double_bottom_volume_m3,
            length_m=self.length_m,
            breadth_m=self.breadth_m,
            double_bottom_height_m=self.double_bottom_height_m,
            block_coefficient=self.block_coefficient,
            draught_m=self.draught_m,
        )

    def hatchway_volume_m3(self) -> float:
        hatches = self.hatches
        return self._sheet.step(
            rules.hatchway_volume_m3,
            hatch_length_m=hatches.length_m,
            hatch_breadth_m=hatches.breadth_m,
            hatch_height_m=hatches.height_m,
        )

    def erection_volumes_m3(self) -> tuple[float, float, float]:
        """Of the forecastle, the poop and the deckhouse."""
        forecastle, poop, tier, step = self.forecastle, self.poop, self.deckhouse_tier, self._sheet.step
        return (
            step(
                rules.forecastle_volume_m3,
                forecastle_length_m=forecastle.length_m,
                breadth_m=self.breadth_m,
                forecastle_height_m=forecastle.height_m,
            ),
            step(
                rules.poop_volume_m3, poop_length_m=poop.length_m, breadth_m=self.breadth_m, poop_height_m=poop.height_m
            ),
            step(
                rules.deckhouse_volume_m3,
                deckhouse_tiers=self.deckhouse_tiers,
                deckhouse_length_m=tier.length_m,
                deckhouse_breadth_m=tier.breadth_m,
                deckhouse_tier_height_m=tier.height_m,
            ),
        )

    def _taken(self, field: str, default: T, because: str) -> T:
        return taken(self._sheet, self._given, field, default, because)

    def _sheer_m(self, field: str, share: float) -> float:
        if self._given.standard_sheer:
            return self._taken(field, share * (self.length_m / 3 + 10), _("The load-line standard sheer"))
        return self._taken(field, 0.0, _NONE)

    def _superstructure(self, name: str) -> Box:
        length_m = self._taken(f"{name}_length_m", 0.0, _NONE)
        return Box(length_m, height_m=self._taken(f"{name}_height_m", 2.5, _USUAL)) if length_m else Box()

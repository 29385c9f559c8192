"""Gross and net tonnage."""

from dataclasses import dataclass
from typing import Literal

from design.vessel import tonnage_rules as rules
from design.vessel.hull import Hull, taken
from design.vessel.hull_inputs import SHIP_FROM_M, HullInputs, ask_depth
from design.vessel.quantities import TONNAGE, TONNAGE_METHODS
from design.vessel.working import carried, published
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _

_FIGURES = (
    "method", "under_deck_volume_m3", "enclosed_volume_m3", "gross_coefficient", "cargo_coefficient",
    "gross_tonnage_unrounded", "net_tonnage_unrounded", "gross_tonnage", "net_tonnage",
)  # fmt: skip

MEASUREMENT = _("Tonnage measurement")
_FORM_FACTORS = {"flat": 0.85, "motor": 0.70, "sail": 0.50}
_NONE = _("Taken as none")


@dataclass(frozen=True, kw_only=True)
class TonnageDetails:
    method: Literal["domestic", "international"] | None = ask(
        _("Method of measurement"), choices=TONNAGE_METHODS, default=None, group=MEASUREMENT
    )
    hull_form: Literal["flat", "motor", "sail"] | None = ask(
        _("Form of the hull, for the domestic method"),
        choices={"flat": _("Flat bottom, as a barge"), "motor": _("Motor boat"), "sail": _("Sailing or motor-sailing")},
        default=None,
        group=MEASUREMENT,
    )
    enclosed_volume_m3: float | None = ask(
        _("Total enclosed volume"),
        hint=_("If it was measured; otherwise it is estimated from the dimensions."),
        between=(0.1, 2e6),
        default=None,
        group=MEASUREMENT,
    )
    other_enclosed_m3: float | None = ask(_("Other enclosed spaces"), between=(0, 1e6), default=None, group=MEASUREMENT)
    cargo_volume_m3: float | None = ask(
        _("Volume of the cargo spaces"), between=(0, 2e6), default=None, group=MEASUREMENT
    )
    cabin_passengers: int | None = ask(
        _("Passengers in cabins of up to 8 berths"), between=(0, 20_000), default=None, group=MEASUREMENT
    )
    other_passengers: int | None = ask(_("Other passengers"), between=(0, 20_000), default=None, group=MEASUREMENT)


@dataclass(frozen=True, kw_only=True)
class TonnageInputs(TonnageDetails, HullInputs):
    length_m: float = ask(
        _("Length between perpendiculars"), hint=_("For the domestic method, the length of the deck."), between=(1, 500)
    )
    depth_m: float = ask_depth()

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.method == "domestic" and self.length_m >= SHIP_FROM_M:
            raise Refused("method", _("The domestic method is for boats under 24 m. Choose the 1969 Convention."))


def measure_tonnage(given: TonnageInputs) -> Result:
    sheet = Sheet(TONNAGE, TonnageInputs)
    hull = Hull(given, sheet)
    by_length = "domestic" if given.length_m < SHIP_FROM_M else "international"
    method = taken(sheet, given, "method", by_length, _("Chosen by length"))
    sheet.show(method=method)
    if given.enclosed_volume_m3 is None:
        volume_m3 = _volume_from_dimensions_m3(sheet, hull, given, domestic=method == "domestic")
    else:
        sheet.absent("under_deck_volume_m3")
        volume_m3 = sheet.given("enclosed_volume_m3", given.enclosed_volume_m3)
    if (given.cargo_volume_m3 or 0) > volume_m3:
        text = _("The cargo spaces cannot exceed the total enclosed volume, %(volume)s m³.")
        raise Refused("cargo_volume_m3", text, volume=round(volume_m3, 1))
    if method == "domestic":
        _domestic(sheet)
    else:
        _international(sheet, given)
    for figure in ("gross_tonnage", "net_tonnage"):
        sheet.step_as(figure, rules.whole_tonnage, unrounded=sheet.figures[f"{figure}_unrounded"])
    return published(sheet, _FIGURES)


def _volume_from_dimensions_m3(sheet: Sheet, hull: Hull, given: TonnageInputs, domestic: bool) -> float:
    for field in ("breadth_m",) if domestic else ("breadth_m", "draught_m", "block_coefficient"):
        hull.required(field, _("Give this, or else the total enclosed volume."))
    if domestic:
        factor = _FORM_FACTORS[taken(sheet, given, "hull_form", "motor", _("The commonest form"))]
        carried(sheet, rules.domestic_hull_volume_m3, given, figure="under_deck_volume_m3", hull_form_factor=factor)
    else:
        hull.under_deck_volume_m3()
        sheet.warn(
            "volume_estimated", _("The volume comes from the main dimensions. It misses overhangs and runs low.")
        )
    other_m3 = taken(sheet, given, "other_enclosed_m3", 0.0, _NONE)
    spaces_m3 = (*hull.erection_volumes_m3(), hull.hatchway_volume_m3(), other_m3)
    sheet.state(
        "above_deck_volume_m3",
        float(sum(space_m3 for space_m3 in spaces_m3 if not domestic or round(space_m3, 9) >= 1)),
        how=_("Erections, hatchways and other spaces; the domestic method leaves out any under 1 m³"),
        source=_("The sum of its parts"),
        evidence="derived",
        other_enclosed_m3=other_m3,
    )
    return carried(sheet, rules.enclosed_volume_m3)


def _domestic(sheet: Sheet) -> None:
    carried(sheet, rules.domestic_gross_coefficient, figure="gross_coefficient")
    sheet.absent("cargo_coefficient")
    carried(sheet, rules.domestic_gross_tonnage, figure="gross_tonnage_unrounded")
    carried(sheet, rules.domestic_net_tonnage, figure="net_tonnage_unrounded")


def _international(sheet: Sheet, given: TonnageInputs) -> None:
    carried(sheet, rules.gross_coefficient)
    carried(sheet, rules.gross_tonnage_unrounded)
    if taken(sheet, given, "cargo_volume_m3", 0.0, _NONE):
        draught_m = taken(sheet, given, "draught_m", 0.75 * given.depth_m, _("Three quarters of the depth"))
        carried(sheet, rules.cargo_coefficient, given)
        carried(sheet, rules.cargo_term, given, draught_m=draught_m)
    else:
        sheet.show(cargo_coefficient=None, cargo_term=0.0)
    passengers = {field: taken(sheet, given, field, 0, _NONE) for field in ("cabin_passengers", "other_passengers")}
    carried(sheet, rules.passenger_term, **passengers)  # type: ignore[arg-type]
    carried(sheet, rules.net_tonnage_unrounded)

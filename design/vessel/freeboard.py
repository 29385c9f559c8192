"""Summer freeboard, seasonal marks and bow height under the Load Line Convention."""

from dataclasses import dataclass
from typing import Any

from design.vessel import freeboard_rules as rules
from design.vessel.freeboard_rules import Edition, ShipType
from design.vessel.hull import Hull, taken
from design.vessel.hull_inputs import OUR_CHOICE, SHIP_FROM_M, HullInputs, ask_depth, ask_draught
from design.vessel.quantities import FREEBOARD
from design.vessel.verdict import passes
from design.vessel.working import carried, given_or_step, published
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _

_FIGURES = (
    "freeboard_block_coefficient", "effective_superstructure_length_m", "tabular_freeboard_mm", "length_correction_mm",
    "block_correction_mm", "depth_correction_mm", "superstructure_deduction_mm", "sheer_deficiency_mm",
    "sheer_correction_mm", "summer_freeboard_mm", "summer_draught_m", "seasonal_allowance_mm",
    "fresh_water_allowance_mm", "tropical_freeboard_mm", "winter_freeboard_mm", "winter_north_atlantic_freeboard_mm",
    "fresh_freeboard_mm", "tropical_fresh_freeboard_mm", "actual_freeboard_mm", "freeboard_verdict",
    "minimum_bow_height_mm", "bow_height_mm", "bow_height_verdict", "minimum_bow_area_m2",
)  # fmt: skip

LONGEST_M = 365
LOAD_LINE = _("Load line")
_MARKS = _("Load Line Convention, regulation 40")


@dataclass(frozen=True, kw_only=True)
class FreeboardDetails:
    ship_type: ShipType = ask(
        _("Load-line type"),
        choices={"A": _("A: only liquid cargo in bulk"), "B": _("B: any other ship")},
        default="B",
        because=_("Not a tanker"),
        group=LOAD_LINE,
    )
    edition: Edition = ask(
        _("Text of the convention"),
        choices={"1988": _("1988 Protocol, as amended in 2003"), "1966": _("1966, as first adopted")},
        default="1988",
        because=_("The text in force"),
        group=LOAD_LINE,
    )
    deck_thickness_mm: float = ask(
        _("Deck thickness"), between=(0, 300), default=0, because=_("Taken as none"), group=LOAD_LINE
    )
    freeboard_block_coefficient: float | None = ask(
        _("Block coefficient at 0.85 of the depth"), between=(0.3, 1), default=None, group=LOAD_LINE
    )
    forward_waterplane_coefficient: float | None = ask(
        _("Waterplane coefficient of the forward half"), between=(0.3, 1), default=None, group=LOAD_LINE
    )
    immersion_t_per_cm: float | None = ask(
        _("Tonnes per centimetre of immersion"), between=(0.1, 1000), default=None, group=LOAD_LINE
    )


@dataclass(frozen=True, kw_only=True)
class FreeboardInputs(FreeboardDetails, HullInputs):
    depth_m: float = ask_depth()
    draught_m: float = ask_draught()
    displacement_t: float | None = ask(_("Displacement"), between=(1, 2e6), default=None, group=LOAD_LINE)

    def __post_init__(self) -> None:
        if not SHIP_FROM_M <= self.length_m <= LONGEST_M:
            raise Refused("length_m", _("The load-line tables cover lengths from 24 to 365 m."))
        super().__post_init__()
        if self.block_coefficient is None and self.freeboard_block_coefficient is None:
            raise Refused("block_coefficient", _("Give the block coefficient, at the draught or at 0.85 of the depth."))


def assign_freeboard(given: FreeboardInputs) -> Result:
    sheet = Sheet(FREEBOARD, FreeboardInputs)
    hull = Hull(given, sheet)
    _summer_freeboard(sheet, hull, given)
    if carried(sheet, rules.summer_draught_m) <= 0:
        text = _("The rule asks for %(freeboard)s mm of freeboard, which is more than this depth.")
        raise Refused("depth_m", text, freeboard=round(sheet.figures["summer_freeboard_mm"]))
    _other_marks(sheet, given)
    carried(sheet, rules.actual_freeboard_mm, given)
    if not passes(sheet, "freeboard_verdict", "actual_freeboard_mm", "summer_freeboard_mm", source=_MARKS):
        text = _("The ship is loaded too deep: the rule allows a draught of %(draught)s m.")
        sheet.warn("freeboard_too_small", text, draught=round(sheet.figures["summer_draught_m"], 3))
    _bow(sheet, hull, given)
    if max(hull.forecastle.length_m, hull.poop.length_m) > 0.4 * given.length_m:
        text = _("A superstructure this long may earn credits that are left out here, and so a smaller freeboard.")
        sheet.warn("credit_not_taken", text)
    return published(sheet, _FIGURES)


def _summer_freeboard(sheet: Sheet, hull: Hull, given: FreeboardInputs) -> None:
    erections: dict[str, Any] = {
        "forecastle_length_m": hull.forecastle.length_m,
        "forecastle_height_m": hull.forecastle.height_m,
        "poop_length_m": hull.poop.length_m,
        "poop_height_m": hull.poop.height_m,
    }
    given_or_step(sheet, rules.freeboard_block_coefficient, given)
    carried(sheet, rules.freeboard_depth_m, given)
    carried(sheet, rules.standard_height_m, given)
    carried(sheet, rules.effective_forecastle_m, **erections)
    carried(sheet, rules.effective_superstructure_length_m, **erections)
    carried(sheet, rules.tabular_freeboard_mm, given)
    if given.ship_type == "B":
        carried(sheet, rules.length_correction_mm, given)
    else:
        sheet.show(length_correction_mm=0.0)
    carried(sheet, rules.block_factor)
    carried(sheet, rules.block_correction_mm)
    carried(sheet, rules.depth_correction_mm, given)
    carried(sheet, rules.full_deduction_mm, given)
    carried(sheet, rules.deduction_percent, given)
    carried(sheet, rules.superstructure_deduction_mm)
    carried(sheet, rules.standard_sheer_mm, given)
    halves = (
        ("aft_sheer_mm", hull.sheer_aft_m, hull.poop),
        ("forward_sheer_mm", hull.sheer_forward_m, hull.forecastle),
    )
    for figure, sheer_m, erection in halves:
        sizes = {"erection_length_m": erection.length_m, "erection_height_m": erection.height_m}
        carried(sheet, rules.mean_sheer_mm, given, figure=figure, sheer_m=sheer_m, **sizes)
    carried(sheet, rules.sheer_deficiency_mm)
    carried(sheet, rules.sheer_correction_mm, given, **erections)
    carried(sheet, rules.summer_freeboard_mm)


def _other_marks(sheet: Sheet, given: FreeboardInputs) -> None:
    seasonal_mm = carried(sheet, rules.seasonal_allowance_mm)
    if given.displacement_t and given.immersion_t_per_cm:
        carried(sheet, rules.fresh_water_allowance_mm, given)
    else:
        how = _("The seasonal allowance, for want of both displacement and immersion")
        sheet.state("fresh_water_allowance_mm", seasonal_mm, how=how, source=_MARKS, evidence="read")
    carried(sheet, rules.tropical_freeboard_mm)
    carried(sheet, rules.winter_freeboard_mm)
    carried(sheet, rules.winter_north_atlantic_freeboard_mm, given)
    carried(sheet, rules.fresh_freeboard_mm)
    carried(sheet, rules.tropical_fresh_freeboard_mm)


def _bow(sheet: Sheet, hull: Hull, given: FreeboardInputs) -> None:
    least_mm = _minimum_bow_height_mm(sheet, given)
    forecastle = hull.forecastle
    counted_m = 0 if rules.forecastle_shortfall(forecastle.length_m, given.length_m) else forecastle.height_m
    height_mm = carried(sheet, rules.bow_height_mm, sheer_forward_m=hull.sheer_forward_m, forecastle_height_m=counted_m)
    source = _("Load Line Convention, regulation 39")
    # The convention measures the bow from the assigned waterline, which may lie deeper than the loaded draught.
    deepest_m = given.draught_m + (height_mm - least_mm) / 1000
    if not passes(sheet, "bow_height_verdict", "bow_height_mm", "minimum_bow_height_mm", source=source):
        text = _("The bow is %(short)s mm too low. Add sheer, or a forecastle of at least 0.07 of the length.")
        sheet.warn("bow_too_low", text, short=round(least_mm - height_mm))
    elif deepest_m < sheet.figures["summer_draught_m"]:
        text = _("At the summer draught the bow would be too low: it allows a draught of %(draught)s m.")
        sheet.warn("bow_limits_draught", text, draught=round(deepest_m, 3))
    if given.edition == "1988" and given.ship_type == "B":
        carried(sheet, rules.minimum_bow_area_m2, given)
    else:
        sheet.absent("minimum_bow_area_m2")


def _minimum_bow_height_mm(sheet: Sheet, given: FreeboardInputs) -> float:
    figure = "minimum_bow_height_mm"
    if given.edition == "1966":
        return carried(sheet, rules.minimum_bow_height_1966_mm, given, figure=figure)
    usual = (1 + 2 * sheet.figures["freeboard_block_coefficient"]) / 3
    forward = taken(sheet, given, "forward_waterplane_coefficient", usual, OUR_CHOICE)
    least_mm = carried(
        sheet, rules.minimum_bow_height_1988_mm, given, figure=figure, forward_waterplane_coefficient=forward
    )
    if least_mm <= 0:
        raise Refused("depth_m", _("This depth is too small for the length: the bow-height formula gives no height."))
    return least_mm

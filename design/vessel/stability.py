"""Metacentric height and roll period."""

from dataclasses import dataclass

from design.vessel import stability_rules as rules
from design.vessel.hull import Hull
from design.vessel.hull_inputs import OUR_CHOICE, HullInputs, ask_block_coefficient, ask_breadth, ask_draught
from design.vessel.quantities import STABILITY
from design.vessel.verdict import passes
from design.vessel.working import carried, given_or_step, published
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _

_FIGURES = (
    "displacement_t", "kb_m", "bm_m", "km_m", "kg_m", "gm_m", "minimum_gm_m", "roll_period_s", "gm_verdict",
)  # fmt: skip

LEAST_GM_FISHING_M, LEAST_GM_M = 0.35, 0.15
INITIAL_STABILITY = _("Initial stability")


@dataclass(frozen=True, kw_only=True)
class StabilityDetails:
    kg_m: float | None = ask(
        _("Centre of gravity above the keel, KG"), between=(0, 80), default=None, group=INITIAL_STABILITY
    )
    waterplane_coefficient: float | None = ask(
        _("Waterplane coefficient"), between=(0.3, 1), default=None, group=INITIAL_STABILITY
    )
    free_surface_correction_m: float = ask(
        _("Free-surface correction"), between=(0, 20), default=0, because=_("No slack tanks"), group=INITIAL_STABILITY
    )
    minimum_gm_m: float | None = ask(
        _("Least GM"),
        hint=_("0.35 m for single-deck fishing vessels, 0.15 m for other ships."),
        between=(0, 10),
        default=None,
        group=INITIAL_STABILITY,
    )


@dataclass(frozen=True, kw_only=True)
class StabilityInputs(StabilityDetails, HullInputs):
    breadth_m: float = ask_breadth()
    draught_m: float = ask_draught()
    block_coefficient: float = ask_block_coefficient()

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.kg_m is None and self.depth_m is None:
            raise Refused("kg_m", _("Give KG, or the depth from which to estimate it."))
        if self.waterplane_coefficient and self.waterplane_coefficient < self.block_coefficient:
            text = _("This cannot be less than the block coefficient, %(block)s.")
            raise Refused("waterplane_coefficient", text, block=self.block_coefficient)


def assess_stability(given: StabilityInputs, measured_gm_m: float | None = None) -> Result:
    """A measured GM takes the place of the estimate, and is held to the same minimum."""
    sheet = Sheet(STABILITY, StabilityInputs)
    hull = Hull(given, sheet)
    hull.displacement_t()
    if given.kg_m is None:
        sheet.show(kg_m=sheet.assume("kg_m", 0.7 * hull.depth_m, OUR_CHOICE))
        sheet.warn("kg_estimated", _("KG is only taken as 0.7 of the depth, so GM is a rough guess."))
    else:
        sheet.show(kg_m=given.kg_m)
    if measured_gm_m is None:
        gm_m = _estimated_gm_m(sheet, given)
    else:
        sheet.absent("kb_m", "bm_m", "km_m")
        gm_m = sheet.given("gm_m", measured_gm_m)
    _judge(sheet, given, gm_m)
    return published(sheet, _FIGURES)


def _estimated_gm_m(sheet: Sheet, given: StabilityInputs) -> float:
    given_or_step(sheet, rules.waterplane_coefficient, given)
    if given.waterplane_coefficient is None:
        text = _("The waterplane coefficient is estimated. On a hull with a wide stern, GM then comes out far too low.")
        sheet.warn("waterplane_estimated", text)
    carried(sheet, rules.kb_m, given)
    carried(sheet, rules.bm_m, given)
    carried(sheet, rules.km_m)
    return carried(sheet, rules.gm_m, given)


def _judge(sheet: Sheet, given: StabilityInputs, gm_m: float) -> None:
    least_m = given.minimum_gm_m
    if least_m is None:
        least_m = sheet.assume("minimum_gm_m", LEAST_GM_FISHING_M, _("As for a single-deck fishing vessel"))
    sheet.show(minimum_gm_m=least_m)
    source = _("Russian Maritime Register of Shipping, rules part IV")
    if not passes(sheet, "gm_verdict", "gm_m", "minimum_gm_m", source=source):
        sheet.warn("gm_below_minimum", _("GM is under the least value, %(least)s m."), least=least_m)
    if gm_m > 0:
        carried(sheet, rules.roll_period_s, given)
    else:
        sheet.absent("roll_period_s")
        sheet.warn("unstable", _("GM is not above zero: by these figures the vessel would not float upright."))

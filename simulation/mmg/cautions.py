"""The warnings of one run."""

import math
from collections.abc import Mapping

from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _
from simulation.mmg import kernel
from simulation.mmg.constants import GRAVITY_M_S2
from simulation.mmg.request import Request
from simulation.mmg.runs import Runs

_EARLY_ENDS = {
    kernel.DIVERGED: _("The run ended early: the vessel lost way or spun, which is beyond what the model can tell"),
    kernel.CAPSIZED: _("The run ended early: heel reached 45°, and the vessel may capsize"),
    kernel.OUT_OF_TIME: _("The run ended early: the manoeuvre was not completed within 600 vessel lengths"),
    kernel.OUT_OF_STEPS: _("The run ended early: these inputs need too many time steps; check the speed and GM"),
}


def warn_of_inputs(sheet: Sheet, request: Request) -> None:
    vessel, depth = request.vessel, request.environment.water_depth_m
    if vessel.coefficients.hull_estimated:
        sheet.warn("estimated_coefficients", _("The hull's coefficients are estimated from its main dimensions"))
        if not vessel.within_regressions:
            text = _("This hull is unlike those that the estimates come from: trust a comparison more than one figure")
            sheet.warn("outside_regression_range", text)
    if request.froude_number > 0.35 or (depth and request.speed_m_s > 0.7 * math.sqrt(GRAVITY_M_S2 * depth)):
        sheet.warn("high_froude_number", _("At this speed sinkage, trim and waves matter, and the model ignores them"))
    if vessel.rudder_outside_slipstream:
        sheet.warn("rudder_outside_slipstream", _("A rudder lies outside the propeller's stream, so it steers less"))
    if request.order_clipped:
        sheet.warn("rudder_angle_limited", _("The rudder cannot reach the ordered angle, and stops at its largest"))
    if request.shallow:
        sheet.warn("shallow_water", _("The effect of shallow water is a trend, not checked against a measurement"))
    if request.manoeuvre == "stopping":
        sheet.warn("rough_stopping_model", _("Stopping is a rough estimate: a straight line, with no wind or current"))
    if vessel.length_m < 100:
        sheet.warn("below_imo_length", _("The IMO limits are meant for ships from 100 m; here they are a yardstick"))


def warn_of_outcome(sheet: Sheet, done: Runs, figures: Mapping[str, float | None]) -> None:
    outcome = done.outcomes[0]
    if outcome["stalled"]:
        sheet.warn("rudder_stall", _("The rudder stalls: a real blade then loses force, so the result is optimistic"))
    if (figures.get("steady_drift_deg") or 0) > 45:
        sheet.warn("large_drift", _("The drift angle is over 45°: the steady turn is beyond what the model can tell"))
    if (figures.get("max_heel_deg") or 0) > 10:
        sheet.warn("large_heel", _("Heel is over 10°. The model knows only GM, so check the stability separately"))
    if outcome["ending"] != kernel.FINISHED:
        sheet.warn("manoeuvre_incomplete", _EARLY_ENDS[int(outcome["ending"])])

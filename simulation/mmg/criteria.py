"""The limits of IMO resolution MSC.137(76), 5.3, and the verdict on one run.

The standard is meant for ships of 100 m and over. For a boat it is a yardstick, and a verdict is never a certificate.
"""

from collections.abc import Collection, Mapping
from typing import Literal

from rudderweb.wording import _
from simulation.mmg.request import Request

Verdict = Literal["not_applicable", "fail", "unproven", "pass"]
VERDICTS = {"not_applicable": _("Does not apply"), "fail": _("Fail"), "unproven": _("Unproven"), "pass": _("Pass")}

# How near a limit a figure from estimated coefficients may come, and still pass. Our own choice.
_TRUSTED_SHARE = {"yoshimura_masumoto_2011": 0.75, "yoshimura_ma_2003": 0.65}
_DOUBTS = {"outside_regression_range", "high_froude_number", "large_heel", "large_drift", "manoeuvre_incomplete"}


def limits(request: Request) -> dict[str, float]:
    """The limit of each figure that has one at the ordered angles."""
    angles = (abs(request.order_deg), request.switch_deg)
    if request.manoeuvre == "stopping":
        return {"track_reach_per_length": 15.0}
    if request.manoeuvre == "turning":
        full_helm = angles[0] >= abs(request.vessel.rudder.reached_deg(35 * request.side))
        return {"advance_per_length": 4.5, "tactical_diameter_per_length": 5.0} if full_helm else {}
    if request.manoeuvre == "initial_turning":
        return {"initial_turning_per_length": 2.5} if angles == (10, 10) else {}
    if angles == (10, 10):
        seconds = min(max(request.vessel.length_m / request.speed_m_s, 10), 30)
        return {"first_overshoot_deg": 5 + seconds / 2, "second_overshoot_deg": 17.5 + 0.75 * seconds}
    return {"first_overshoot_deg": 25.0} if angles == (20, 20) else {}


def verdict(
    request: Request, figures: Mapping[str, float | None], warning_codes: Collection[str], only: str | None = None
) -> Verdict:
    """On the whole run, or on `only` one of its limited figures."""
    weather = request.environment
    limited = {name: limit for name, limit in limits(request).items() if only in (None, name)}
    disturbed = weather.wind_speed_knots > 0 or weather.current_speed_knots > 0 or request.shallow
    if not limited or disturbed or (request.order_clipped and request.manoeuvre != "turning"):
        return "not_applicable"
    shares = [float("inf") if (value := figures[name]) is None else value / limit for name, limit in limited.items()]
    if max(shares) > 1:
        return "fail"
    guessed = request.manoeuvre == "zigzag" or max(shares) > _TRUSTED_SHARE[request.method]
    if request.manoeuvre == "stopping" or (guessed and request.vessel.coefficients.hull_estimated):
        return "unproven"
    return "unproven" if _DOUBTS.intersection(warning_codes) else "pass"


def worst(verdicts: Collection[Verdict]) -> Verdict:
    """Of a set of tests. One that could not be judged leaves the others' pass unproven."""
    if set(verdicts) in ({"not_applicable"}, {"pass"}):
        return next(iter(verdicts))
    return "fail" if "fail" in verdicts else "unproven"

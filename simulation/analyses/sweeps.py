"""A manoeuvre repeated over a range: of any input, of the rudder's area, or of speed to both sides."""

import math
from dataclasses import replace
from typing import Any

from rudderweb.calculations.checking import Refusals
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _
from simulation.analyses.questions import AreaSweep, SideSweep, Sweep
from simulation.analyses.varying import to_both_sides, varied
from simulation.analyses.vocabulary import VOCABULARY
from simulation.mmg.bands import Progress, sample
from simulation.mmg.cautions import warn_of_inputs, warn_of_outcome
from simulation.mmg.request import Request
from simulation.mmg.runs import coefficients_of, run

Point = dict[str, Any]

_HEEL = "max_heel_deg"
_CAPSIZE_DEG = 45.0
_HALVINGS = 12


def sweep_input(sweep: Sweep, progress: Progress) -> Result:
    sheet, points = Sheet(VOCABULARY), []
    for done, value in enumerate(sweep.values):
        progress(done / len(sweep.values))
        try:
            points.append({"value": value, **_point(sheet, varied(sweep.request, sweep.input, value))})
        except Refusals as refusals:
            text = _("The point at %(value)s was left out. %(reason)s")
            sheet.warn("point_left_out", text, value=value, reason=refusals.each[0].message)
            points.append({"value": value, "figures": {}})
    return sheet.result(input=sweep.input, points=points)


def sweep_area(sweep: AreaSweep, progress: Progress) -> Result:
    sheet, points = Sheet(VOCABULARY), []
    for done, area_m2 in enumerate(sweep.areas_m2):
        progress(done / (len(sweep.areas_m2) + _HALVINGS * sweep.request.vessel.rolls))
        points.append({"value": area_m2, **_worse_side(sheet, sweep.request, area_m2)})
    if sweep.request.vessel.rolls:
        banded = _("The largest area at which the top of the band of heel is within the limit, to both sides")
        plain = _("The largest area at which the heel is within the limit, to both sides")
        sheet.show(heel_limit_deg=sweep.max_heel_deg)
        sheet.state(
            "largest_area_m2",
            _largest_area(sheet, sweep, points, progress),
            how=banded if sweep.request.samples else plain,
            source=_("Halving the interval between two points of the sweep"),
            evidence="derived",
            heel_limit_deg=sweep.max_heel_deg,
            span_m=sweep.request.vessel.rudder.span_m,
        )
    else:
        sheet.absent("heel_limit_deg", "largest_area_m2")
        sheet.warn("no_roll", _("Heel is not simulated, since GM and KG are not known"))
    return sheet.result(input="vessel.rudder.area_m2", points=points)


def sweep_sides(sweep: SideSweep, progress: Progress) -> Result:
    sheet, rows = Sheet(VOCABULARY), []
    runs = [(name, one, speed) for name, one in sweep.rudders.by_name.items() for speed in sweep.speeds_knots]
    for done, (name, request, speed) in enumerate(runs):
        progress(done / len(runs))
        sides = {side: _point(sheet, turn) for side, turn in to_both_sides(replace(request, speed_knots=speed)).items()}
        ratios = {f"{figure}_ratio": _port_over_starboard(sides, figure) for figure in ("advance", "tactical_diameter")}
        rows.append({"rudder": name, "speed_knots": speed, **sides, **ratios})
    return sheet.result(input="speed_knots", points=rows)


def _point(sheet: Sheet, request: Request) -> Point:
    done = run(request, coefficients_of(request))
    point: Point = {"figures": done.first_figures()}
    warn_of_inputs(sheet, request)
    warn_of_outcome(sheet, done, point["figures"])
    if request.samples:
        samples = sample(request, request.samples)
        point |= {"bands": samples.bands(), "samples_completed": samples.completed}
        if samples.capsized and _HEEL in point["figures"]:
            point["bands"].setdefault(_HEEL, {"low": _CAPSIZE_DEG})["high"] = _CAPSIZE_DEG
        if samples.completed < 0.95 * request.samples:
            text = _("At some points many samples ended early and are left out, so the band may be too narrow")
            sheet.warn("samples_incomplete", text)
    return point


def _port_over_starboard(sides: dict[str, Point], figure: str) -> float | None:
    port, starboard = (sides[side]["figures"][f"{figure}_m"] for side in ("port", "starboard"))
    return port / starboard if port and starboard else None


def _worse_side(sheet: Sheet, request: Request, area_m2: float) -> Point:
    """Of each figure the larger of the two sides, and nothing where either did not reach it."""
    vessel = replace(request.vessel, rudder=replace(request.vessel.rudder, area_m2=area_m2))
    one, other = (_point(sheet, turn) for turn in to_both_sides(replace(request, vessel=vessel)).values())
    both = {name: (value, other["figures"][name]) for name, value in one["figures"].items()}
    point: Point = {"figures": {name: None if None in pair else max(pair) for name, pair in both.items()}}
    if request.samples:
        point["samples_completed"] = min(one["samples_completed"], other["samples_completed"])
        point["bands"] = {
            name: {end: max(value, other["bands"][name][end]) for end, value in band.items()}
            for name, band in one["bands"].items()
            if name in other["bands"]
        }
    return point


def _heel_deg(point: Point) -> float:
    central = point["figures"][_HEEL]
    return math.inf if central is None else max(central, point.get("bands", {}).get(_HEEL, {}).get("high", 0))


def _largest_area(sheet: Sheet, sweep: AreaSweep, points: list[Point], progress: Progress) -> float | None:
    within = [index for index, point in enumerate(points) if _heel_deg(point) <= sweep.max_heel_deg]
    if not within:
        sheet.warn("heel_over_limit", _("Every area of this sweep heels the vessel beyond the limit"))
        return None
    last = within[-1]
    if len(within) <= last:
        sheet.warn("heel_not_monotonic", _("Some smaller areas exceed the limit of heel too: see the plot"))
    if last == len(points) - 1:
        sheet.warn("heel_limit_not_reached", _("Heel is still within the limit at the largest area of this sweep"))
        return sweep.areas_m2[last]
    low, high = sweep.areas_m2[last : last + 2]
    for done in range(_HALVINGS):
        progress((len(points) + done) / (len(points) + _HALVINGS))
        middle = (low + high) / 2
        fits = _heel_deg(_worse_side(Sheet(VOCABULARY), sweep.request, middle)) <= sweep.max_heel_deg
        low, high = (middle, high) if fits else (low, middle)
    scale = 10.0 ** (2 - math.floor(math.log10(low)))  # three digits, rounded to the safe side
    return max(math.floor(low * scale) / scale, sweep.areas_m2[last])

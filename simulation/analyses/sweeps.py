"""A manoeuvre repeated over a range: of any input, of the rudder's area, or of speed to both sides."""

import math
from collections.abc import Callable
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

_AREA, _HEEL = "vessel.rudder.area_m2", "max_heel_deg"
_LARGEST_AREAS = {
    "largest_area_m2": _("The largest area at which the heel is within the limit, to both sides"),
    "cautious_area_m2": _("The largest area at which the top of the band of heel is within the limit, to both sides"),
}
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
    sheet, points, request = Sheet(VOCABULARY), [], sweep.request
    runs = len(sweep.areas_m2) + _HALVINGS
    for done, area_m2 in enumerate(sweep.areas_m2):
        progress(done / runs)
        points.append({"value": area_m2, **_worse_side(sheet, request, area_m2)})
    sheet.absent("heel_limit_deg", *_LARGEST_AREAS)
    if not request.vessel.rolls:
        sheet.warn("no_roll", _("Heel is not simulated, since GM and KG are not known"))
        return sheet.result(input=_AREA, points=points)

    sheet.show(heel_limit_deg=sweep.max_heel_deg)
    _warn_of_heel(sheet, [_heel_deg(point, 0) <= sweep.max_heel_deg for point in points])
    for samples, (figure, how) in zip(dict.fromkeys((0, request.samples)), _LARGEST_AREAS.items(), strict=False):
        asked = replace(sweep, request=replace(request, samples=samples))
        sheet.state(
            figure,
            _largest_area(asked, points, lambda done: progress((len(points) + done) / runs)),
            how=how,
            source=_("Halving the interval between two points of the sweep"),
            evidence="derived",
            heel_limit_deg=sweep.max_heel_deg,
            span_m=request.vessel.rudder.span_m,
        )
    return sheet.result(input=_AREA, points=points)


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


def _heel_deg(point: Point, samples: int) -> float:
    """With samples, the top of its band."""
    heel = point["bands"].get(_HEEL, {}).get("high") if samples else point["figures"][_HEEL]
    return math.inf if heel is None else heel


def _warn_of_heel(sheet: Sheet, within: list[bool]) -> None:
    if not any(within):
        sheet.warn("heel_over_limit", _("Every area of this sweep heels the vessel beyond the limit"))
    if within[-1]:
        sheet.warn("heel_limit_not_reached", _("Heel is still within the limit at the largest area of this sweep"))
    if within != sorted(within, reverse=True):
        sheet.warn("heel_not_monotonic", _("Some smaller areas exceed the limit of heel too: see the plot"))


def _largest_area(sweep: AreaSweep, points: list[Point], halved: Callable[[int], None]) -> float | None:
    def fits(point: Point) -> bool:
        return _heel_deg(point, sweep.request.samples) <= sweep.max_heel_deg

    last = max((index for index, point in enumerate(points) if fits(point)), default=None)
    if last is None or last == len(points) - 1:
        return None if last is None else sweep.areas_m2[last]
    low, high = sweep.areas_m2[last : last + 2]
    for done in range(_HALVINGS):
        halved(done)
        middle = (low + high) / 2
        low, high = (middle, high) if fits(_worse_side(Sheet(VOCABULARY), sweep.request, middle)) else (low, middle)
    scale = 10.0 ** (2 - math.floor(math.log10(low)))  # three digits, rounded to the safe side
    return max(math.floor(low * scale) / scale, sweep.areas_m2[last])

"""The smallest blade whose whole band of turning diameter lies within a goal.

Blades are tried from the recommended area upward, several shapes at each area, in whole centimetres. Each is designed
in full, so the one that is found can be saved as it is.
"""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from design.rudder.designing import RudderDesign, design_rudder
from design.rudder.planform import USUAL_ASPECT_RANGE
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _
from simulation.analyses.boat_vessel import vessel_of
from simulation.analyses.questions import DESIGN_SAMPLES, Search
from simulation.analyses.varying import to_both_sides
from simulation.analyses.vocabulary import VOCABULARY
from simulation.mmg.bands import Progress, sample_alike
from simulation.mmg.cautions import warn_of_inputs
from simulation.mmg.request import Request

# Our own choices: each area is a twentieth more than the last, up to three times the recommended one.
_AREA_STEP, _AREA_STEPS = 1.05, 24
_ASPECT_RATIOS = (0.8, 1.2, 1.7, 2.3, 3.0)
# A shallow boat's own blade may be longer than it is high.
_LEAST_ASPECT_RATIO = 0.3
_DIAMETER, _HEEL = "tactical_diameter_m", "max_heel_deg"

_OBSTACLES = {
    "size": _("%(count)s blades were left out as too long or too large for this boat"),
    "strength": _("%(count)s blades were left out because they fail a check of strength or fit"),
    "tiller": _("%(count)s blades were left out because the tiller would be too heavy"),
    "heel": _("%(count)s blades were left out because the boat would heel too much"),
    "unsteady": _("%(count)s blades were left out because the model could not complete their turn reliably"),
}


@dataclass(frozen=True, kw_only=True)
class Candidate:
    """Turning figures are those of the worse side."""

    span_m: float
    mean_chord_m: float
    area_m2: float
    tiller_force_n: float | None
    tactical_diameter_m: float
    widest_turn_m: float
    highest_heel_deg: float | None


def find_best_rudder(search: Search, progress: Progress) -> Result:
    usual = design_rudder(search.design, search.policy)
    least_m2 = usual.result.figures["recommended_area_m2"]
    trials = _Trials(search)
    curve: list[Candidate] = []
    best = None
    for step in range(_AREA_STEPS):
        progress(step / _AREA_STEPS)
        area_m2 = least_m2 * _AREA_STEP**step
        sound = [blade for size in _sizes(area_m2, search.max_span_m) if (blade := trials.of(*size))]
        curve += [min(sound, key=lambda blade: blade.widest_turn_m)] if sound else []
        if meeting := [blade for blade in sound if blade.widest_turn_m <= search.tactical_diameter_m]:
            narrowed = [_narrowed(trials, blade, least_m2) for blade in meeting]
            best = min(narrowed, key=lambda blade: (blade.area_m2, blade.widest_turn_m))
            break
    return _answer(trials, least_m2, best, sorted(set(curve), key=lambda blade: blade.area_m2))


def _sizes(area_m2: float, max_span_m: float) -> Iterator[tuple[int, int]]:
    """Spans and chords in centimetres that make at least this area."""
    tallest_cm = math.floor(round(100 * max_span_m, 6))
    for span_cm in sorted({min(tallest_cm, round(100 * math.sqrt(ratio * area_m2))) for ratio in _ASPECT_RATIOS}):
        yield span_cm, math.ceil(round(1e4 * area_m2 / span_cm, 6))


class _Trials:
    """Each blade is tried once. `left_out` counts those that broke a limit, by the first that they broke."""

    def __init__(self, search: Search) -> None:
        self.search = search
        self.tried: dict[tuple[int, int], Candidate | None] = {}
        self.left_out: Counter[str] = Counter()

    def of(self, span_cm: int, chord_cm: int) -> Candidate | None:
        if (span_cm, chord_cm) not in self.tried:
            found = self._try(span_cm / 100, chord_cm / 100)
            if isinstance(found, str):
                self.left_out[found] += 1
            self.tried[span_cm, chord_cm] = None if isinstance(found, str) else found
        return self.tried[span_cm, chord_cm]

    def designed(self, span_m: float, chord_m: float) -> RudderDesign:
        given = self.search.design
        sized = replace(given, rudder=replace(given.rudder, span_m=span_m, mean_chord_m=chord_m))
        return design_rudder(sized, self.search.policy)

    def turn_of(self, design: RudderDesign) -> Request:
        request = self.search.request
        rudder = vessel_of(Sheet(VOCABULARY, Request), design.boat, design.rudder, {}).rudder
        return replace(request, vessel=replace(request.vessel, rudder=rudder))

    def _try(self, span_m: float, chord_m: float) -> Candidate | str:
        search, vessel = self.search, self.search.request.vessel
        if span_m / chord_m < _LEAST_ASPECT_RATIO or span_m * chord_m > 0.2 * vessel.length_m * vessel.draught_m:
            return "size"
        try:
            design = self.designed(span_m, chord_m)
        except Refused:
            return "size"
        if not all(check.passed or check.advisory for check in design.checks):
            return "strength"
        hand_n = design.rudder.tiller.hand_force_n if design.rudder.tiller else None
        if hand_n and search.max_tiller_force_n and hand_n > search.max_tiller_force_n:
            return "tiller"
        sides = sample_alike(list(to_both_sides(self.turn_of(design)).values()), DESIGN_SAMPLES)
        if any(side.capsized for side in sides):
            return "heel"
        if any(side.completed < 0.95 * DESIGN_SAMPLES or not side.central[_DIAMETER] for side in sides):
            return "unsteady"
        bands = [side.bands() for side in sides]
        heel_deg = max(band[_HEEL]["high"] for band in bands) if vessel.rolls else None
        if heel_deg and search.max_heel_deg and heel_deg > search.max_heel_deg:
            return "heel"
        return Candidate(
            span_m=span_m,
            mean_chord_m=chord_m,
            area_m2=round(span_m * chord_m, 4),
            tiller_force_n=hand_n,
            tactical_diameter_m=max(side.central[_DIAMETER] or 0 for side in sides),
            widest_turn_m=max(band[_DIAMETER]["high"] for band in bands),
            highest_heel_deg=heel_deg,
        )


def _narrowed(trials: _Trials, blade: Candidate, least_m2: float) -> Candidate:
    """The shortest chord at this span that still meets the goal."""
    span_cm, chord_cm = round(100 * blade.span_m), round(100 * blade.mean_chord_m)
    while span_cm * (chord_cm := chord_cm - 1) >= round(1e4 * least_m2, 6):
        narrower = trials.of(span_cm, chord_cm)
        if narrower is None or narrower.widest_turn_m > trials.search.tactical_diameter_m:
            break
        blade = narrower
    return blade


def _answer(trials: _Trials, least_m2: float, best: Candidate | None, curve: list[Candidate]) -> Result:
    search, sheet = trials.search, Sheet(VOCABULARY)
    sheet.show(found=best is not None, goal_m=search.tactical_diameter_m, recommended_area_m2=least_m2)
    sheet.show(blades_tried=len(trials.tried), speed_knots=search.request.speed_knots)
    nearest = None
    if best:
        sheet.show(**vars(best))
        how = _("The smallest blade tried whose band of turning diameter lies within the goal, to both sides")
        source = _("Our search: areas in steps of 5 % up to three times the recommended one, five shapes of each")
        inputs = {"goal_m": search.tactical_diameter_m, "recommended_area_m2": least_m2}
        sheet.state("area_m2", best.area_m2, how=how, source=source, evidence="ours", **inputs)
        _warn_of(sheet, trials, best)
    else:
        sheet.absent(*Candidate.__annotations__)
        nearest = min(curve, key=lambda blade: blade.widest_turn_m, default=None)
        sheet.warn("goal_not_met", _("No blade meets this goal within these limits"))
        for reason, count in trials.left_out.most_common():
            sheet.warn(f"left_out_{reason}", _OBSTACLES[reason], count=count)
    warn_of_inputs(sheet, search.request)
    return sheet.result(nearest=nearest, candidates=curve)


def _warn_of(sheet: Sheet, trials: _Trials, best: Candidate) -> None:
    design = trials.designed(best.span_m, best.mean_chord_m)
    for obstacle in design.rudder.obstacles:
        sheet.warn(obstacle.code, obstacle.message.text, **obstacle.message.values)
    if best.span_m / best.mean_chord_m < USUAL_ASPECT_RANGE[0] - 0.05:
        sheet.warn("long_blade", _("This blade is much longer than it is high, which makes it less efficient"))

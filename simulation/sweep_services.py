"""Starting sweeps. Each takes the `simulation` to vary and its range as JSON, and may raise Refusals or Refused."""

from dataclasses import replace
from typing import Any

from django.http import HttpRequest

from rudderweb.calculations.checking import Refusals, checked
from rudderweb.calculations.presenting import with_defaults
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _
from simulation import kinds
from simulation.allowance import refuse_beyond
from simulation.analyses.questions import AreaSweep, RudderPair, SideSweep, Sweep
from simulation.analyses.varying import evenly, sweepable, varied
from simulation.analyses.vocabulary import VOCABULARY
from simulation.asking import Asked, read_simulation, rudders_of
from simulation.jobs.kind import JobKind
from simulation.jobs.submitting import submit
from simulation.mmg.request import Request
from simulation.models import Job
from simulation.ranges import AreaRange, InputRange, Speeds

_SPEED_SHARES = (0.4, 0.6, 0.8, 1.0)


def start_sweep(request: HttpRequest, simulation: Any, given: Any) -> Job:
    asked, wanted = _base(request, simulation), checked(InputRange, given)
    refuse_beyond(request.user, "points", "points", wanted.points)
    if asked.request.manoeuvre == "imo":
        raise Refused("simulation.manoeuvre", _("A sweep repeats one manoeuvre, not the whole IMO set."))
    for field in ("first", "last"):
        _refuse_unless_possible(field, asked.request, wanted.input, getattr(wanted, field))
    values = evenly(wanted.first, wanted.last, wanted.points)
    if sweepable()[wanted.input].type is int:
        values = tuple(dict.fromkeys(float(round(value)) for value in values))
    notes = with_defaults(asked.notes, InputRange, given)
    notes = replace(notes, assumptions=tuple(entry for entry in notes.assumptions if entry.field != wanted.input))
    sweep = Sweep(request=asked.request, input=wanted.input, values=values)
    return _submit(request, kinds.SWEEP, sweep, asked, {"simulation": simulation, **given}, notes)


def start_area_sweep(request: HttpRequest, simulation: Any, given: Any) -> Job:
    asked, wanted = _base(request, simulation, turning=True), checked(AreaRange, given)
    refuse_beyond(request.user, "points", "points", wanted.points)
    vessel, sheet = asked.request.vessel, Sheet(VOCABULARY, AreaRange)
    most_m2 = min(2.5 * vessel.rudder.area_m2, 0.2 * vessel.length_m * vessel.draught_m)
    smallest = wanted.smallest_m2 or sheet.assume("smallest_m2", vessel.rudder.area_m2 / 2, _("Half of this rudder"))
    largest = wanted.largest_m2 or sheet.assume("largest_m2", most_m2, _("Up to two and a half times this rudder"))
    for field, area_m2 in (("smallest_m2", smallest), ("largest_m2", largest)):
        _refuse_unless_possible(field, asked.request, "vessel.rudder.area_m2", area_m2)
    if smallest >= largest:
        text = _("The smallest area, %(smallest)s m², must be less than the largest, %(largest)s m².")
        raise Refused("largest_m2" if wanted.largest_m2 else "smallest_m2", text, smallest=smallest, largest=largest)
    areas_m2 = evenly(smallest, largest, wanted.points)
    sweep = AreaSweep(request=asked.request, areas_m2=areas_m2, max_heel_deg=wanted.max_heel_deg)
    notes = with_defaults(_joined(sheet, asked.notes), AreaRange, given)
    return _submit(request, kinds.AREA_SWEEP, sweep, asked, {"simulation": simulation, **given}, notes)


def start_side_sweep(request: HttpRequest, simulation: Any, given: Any) -> Job:
    """Of a design, today's rudder and the new one are both run."""
    asked, wanted = _base(request, simulation, turning=True), checked(Speeds, given)
    rudders, notes = RudderPair(designed=asked.request), asked.notes
    if asked.design:
        changes = {key: value for key, value in simulation.items() if key not in ("design", "rudder")}
        rudders, notes = rudders_of(asked.design, changes)
    sheet = Sheet(VOCABULARY, Speeds)
    usual = tuple(max(0.01, round(share * asked.request.speed_knots, 2)) for share in _SPEED_SHARES[:-1])
    speeds = wanted.speeds_knots or sheet.assume(
        "speeds_knots", (*usual, asked.request.speed_knots), _("Four speeds, up to the approach speed")
    )
    for speed in speeds:
        _refuse_unless_possible("speeds_knots", asked.request, "speed_knots", speed)
    sweep = SideSweep(rudders=rudders, speeds_knots=tuple(sorted(set(speeds))))
    return _submit(request, kinds.SIDE_SWEEP, sweep, asked, {"simulation": simulation, **given}, _joined(sheet, notes))


def _base(request: HttpRequest, simulation: Any, *, turning: bool = False) -> Asked:
    try:
        asked = read_simulation(simulation)
        refuse_beyond(request.user, "samples_a_point", "samples", asked.request.samples)
    except Refused as refusal:
        raise refusal.under("simulation") from None
    except Refusals as refusals:
        raise Refusals(each.under("simulation") for each in refusals.each) from None
    if turning and asked.request.manoeuvre != "turning":
        raise Refused("simulation.manoeuvre", _("This sweep is of the turning circle: choose that manoeuvre."))
    return asked


def _refuse_unless_possible(field: str, request: Request, path: str, value: float) -> None:
    try:
        varied(request, path, value)
    except Refusals as refusals:
        text, first = _("The model cannot run %(value)s, because of %(input)s. %(reason)s"), refusals.each[0]
        raise Refused(field, text, value=value, input=first.field, reason=first.message) from None


def _joined(sheet: Sheet, notes: Result) -> Result:
    return replace(notes, assumptions=sheet.result().assumptions + notes.assumptions)


def _submit(request: HttpRequest, kind: JobKind, sweep: Any, base: Asked, asked: Any, notes: Result) -> Job:
    return submit(request, kind, sweep, queue="long", design=base.design, asked=asked, notes=notes)

"""Starting a calibration, and saving it as a design. Each may raise Refusals or Refused."""

from dataclasses import replace
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest

from design.models import Design
from design.services import create_design
from rudderweb.accounts.roles import owner_of
from rudderweb.calculations.checking import checked
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.reading.cells import MOST_BYTES
from rudderweb.wording import Refused, _
from simulation.allowance import allowance_of
from simulation.asking import ask_of_design
from simulation.jobs.submitting import submit
from simulation.mmg.circles import MOST_TURNS, Circling, find_circles
from simulation.mmg.gps import read_fixes
from simulation.mmg.trial import Measured, Trial
from simulation.mmg.vessel import Vessel
from simulation.models import Job
from simulation.studies.kinds import CALIBRATION
from simulation.studies.questions import TrialInputs

# A turning circle outside these, in lengths, is a slip of the pen or another boat's.
_TIGHTEST, _WIDEST = 0.7, 30
_HALF_THROTTLE_FROUDE = 0.3
_GUESSED_AREA = "boat.present_rudder.area_m2"


def start_calibration(request: HttpRequest, design: Design, given: Any, file: UploadedFile | None = None) -> Job:
    """The file is read here, so that a bad one is refused at once. Only its turns are kept, in metres."""
    said = checked(TrialInputs, given)
    asked = ask_of_design(design, said.rudder)
    vessel = replace(asked.request.vessel, calibration=None)
    travel = max(vessel.rudder.max_angle_port_deg, vessel.rudder.max_angle_starboard_deg)
    if (said.rudder_angle_deg or 0) > travel:
        text = _("In this design the rudder swings %(most)s° at most. Leave this empty if it was hard over.")
        raise Refused("rudder_angle_deg", text, most=travel)
    most_points = allowance_of(request.user).track_points
    measured, circlings = _typed(said, vessel), _recorded(file, vessel, most_points) if file else ()
    if not (measured or circlings):
        raise Refused("file", _("Choose a GPS track, or type a diameter that you measured."))
    sheet, speed_knots = Sheet({}, TrialInputs), said.speed_knots
    if measured and speed_knots is None:
        half_throttle = asked.request.speed_knots * min(1, _HALF_THROTTLE_FROUDE / asked.request.froude_number)
        speed_knots = sheet.assume("speed_knots", round(half_throttle, 1), _("About half throttle: our guess"))
    trial = Trial(
        request=replace(asked.request, vessel=vessel),
        speed_knots=speed_knots,
        rudder_angle_deg=said.rudder_angle_deg,
        blade_known=said.rudder == "designed"
        or _GUESSED_AREA not in {each.field for each in design.result.assumptions},
        measured=measured,
        circlings=circlings,
    )
    trial.turn(1)  # refuses a speed beyond the model
    notes = _notes(sheet, asked.notes, trial)
    return submit(request, CALIBRATION, trial, queue="long", design=design, asked=given, notes=notes)


def save_calibrated(request: HttpRequest, job: Job) -> Design:
    """A new design: the one that was tried, and any catalogue boat, stay as they are. Saved twice, it is the same."""
    if not (job.done and job.design):
        raise Refused("", _("This calibration has no result to save."))
    given: Any = job.design.given
    calibrated, boat = given | {"calibration": str(job.id)}, job.design.catalogue_boat
    return create_design(calibrated, owner=owner_of(request), catalogue_boat=boat, once=str(job.id))


def _typed(said: TrialInputs, vessel: Vessel) -> tuple[Measured, ...]:
    measured = []
    for side, field in ((1, "diameter_starboard_m"), (-1, "diameter_port_m")):
        if metres := getattr(said, field):
            low, high = round(_TIGHTEST * vessel.length_m, 1), round(_WIDEST * vessel.length_m)
            if not low <= metres <= high:
                text = _("For this boat it must be between %(low)s and %(high)s m. Measure right across the circle.")
                raise Refused(field, text, low=low, high=high)
            steady = said.diameter == "steady"
            measured.append(
                Measured(side=side, figure="steady_diameter_m" if steady else "tactical_diameter_m", metres=metres)
            )
    return tuple(measured)


def _recorded(file: UploadedFile, vessel: Vessel, most_points: int) -> tuple[Circling, ...]:
    circlings = find_circles(read_fixes(file.read(MOST_BYTES + 1), most_points))
    for circling in circlings:
        if not _TIGHTEST <= circling.diameter_m / vessel.length_m <= _WIDEST:
            text = _("The track has a circle %(metres)s m across, which is no turn of this boat. Is it the right file?")
            raise Refused("file", text, metres=round(circling.diameter_m))
    return circlings


def _notes(sheet: Sheet, of_design: Result, trial: Trial) -> Result:
    """What was assumed of the boat, without what the trial replaces."""
    if len(trial.circlings) == MOST_TURNS:
        sheet.warn("turns_left_out", _("Only the first %(most)s turns of a track are used."), most=MOST_TURNS)
    if not trial.blade_known:
        text = _("The size of today’s blade is a guess. Add it to the design, and the trial says more about the hull.")
        sheet.warn("blade_guessed", text)
    own = sheet.result()
    assumed = [each for each in of_design.assumptions if each.field not in ("samples", "speed_knots")]
    warnings = [each for each in of_design.warnings if each.code != "calibration_not_used"]
    return replace(own, assumptions=(*own.assumptions, *assumed), warnings=(*warnings, *own.warnings))

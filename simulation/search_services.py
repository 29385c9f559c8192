"""Starting the search for the best rudder, and saving what it found as a design."""

from dataclasses import replace
from typing import Any

from django.http import HttpRequest

from design.models import Design, DesignSettings
from design.rudder.design_inputs import DesignInputs
from design.rudder.saved import restored
from design.rudder.small_craft_rules import COMFORTABLE_HAND_N
from design.services import create_design
from rudderweb.accounts.roles import owner_of
from rudderweb.calculations.checking import checked
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _
from simulation import kinds
from simulation.analyses.questions import Search
from simulation.analyses.vocabulary import VOCABULARY
from simulation.asking import ask_of_design
from simulation.jobs.submitting import submit
from simulation.models import Job
from simulation.ranges import Goal

USUAL_HEEL_LIMIT_DEG = 10.0
# What was fixed for the old blade's size does not hold for another.
_FOLLOW_THE_SIZE = (
    *("area_m2", "span_m", "mean_chord_m", "aspect_ratio", "thickness_m", "stock_diameter_mm", "stock_wall_mm"),
    *("plies", "plate_thickness_mm", "bolt_radius_mm"),
)


def start_search(request: HttpRequest, design: Design, given: Any) -> Job:
    goal, asked, sheet = checked(Goal, given), ask_of_design(design), Sheet(VOCABULARY, Goal)
    draught_m, rolls, has_tiller = design.boat.draught_m, asked.request.vessel.rolls, design.rudder.tiller is not None
    if goal.max_heel_deg and not rolls:
        raise Refused("max_heel_deg", _("Heel needs the boat's GM and KG. Add them to the design, or leave this out."))
    if goal.max_tiller_force_n and not has_tiller:
        raise Refused("max_tiller_force_n", _("This design has no tiller. Leave this out."))
    heel_deg, hand_n = goal.max_heel_deg, goal.max_tiller_force_n
    if rolls and not heel_deg:
        heel_deg = sheet.assume("max_heel_deg", USUAL_HEEL_LIMIT_DEG, _("Our choice: the model holds up to this heel"))
    if has_tiller and not hand_n:
        hand_n = sheet.assume("max_tiller_force_n", float(COMFORTABLE_HAND_N), _("What one hand can hold"))
    if not rolls:
        sheet.warn("no_roll", _("Heel is not simulated, since GM and KG are not known"))
    span_m = goal.max_span_m or sheet.assume(
        "max_span_m", draught_m, _("The draught: more would stand out of the water")
    )
    search = Search(
        design=restored(DesignInputs, _resized(design)),
        policy=DesignSettings.policy(),
        request=asked.request,
        tactical_diameter_m=goal.tactical_diameter_m,
        max_span_m=min(span_m, draught_m),
        max_heel_deg=heel_deg,
        max_tiller_force_n=hand_n,
    )
    own = sheet.result()
    of_boat = tuple(entry for entry in asked.notes.assumptions if entry.field != "vessel.rudder.area_m2")
    notes = replace(own, assumptions=own.assumptions + of_boat, warnings=own.warnings + asked.notes.warnings)
    return submit(request, kinds.SEARCH, search, queue="long", design=design, asked=given, notes=notes)


def save_best_rudder(request: HttpRequest, job: Job) -> Design:
    """Saved twice, it is the same design."""
    if not (job.done and job.design and job.outcome.figures["found"]):
        raise Refused("", _("This search has found no blade to save."))
    size = {name: job.outcome.figures[name] for name in ("span_m", "mean_chord_m")}
    given = _resized(job.design, **size)
    return create_design(given, owner=owner_of(request), catalogue_boat=job.design.catalogue_boat, once=str(job.id))


def _resized(design: Design, **size: float) -> dict[str, Any]:
    given: Any = design.given
    kept = {key: value for key, value in given.get("rudder", {}).items() if key not in _FOLLOW_THE_SIZE}
    return {**given, "rudder": kept | size}

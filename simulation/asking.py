"""From a simulation as it is asked for, with a vessel inline or a saved design, to the model's request."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal
from uuid import UUID

from design.models import Design
from design.sheets.services import stability_for
from rudderweb.calculations.checking import checked
from rudderweb.calculations.inputs import ask, inputs_of
from rudderweb.calculations.presenting import with_defaults
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused, _
from simulation.analyses.boat_vessel import method_for, turning_speed_knots, vessel_of
from simulation.analyses.questions import RudderPair
from simulation.analyses.vocabulary import VOCABULARY
from simulation.mmg.request import Request
from simulation.studies.carrying import with_calibration

Which = Literal["designed", "present"]
RUDDERS = {"designed": _("New rudder"), "present": _("Today's rudder")}
_CHOICE_KEYS = ("design", "rudder")


@dataclass(frozen=True, kw_only=True)
class DesignChoice:
    design: UUID = ask(_("Design"), hint=_("The id of a saved design, in place of a vessel"))
    rudder: Which = ask(_("Rudder"), choices=RUDDERS, default="designed")


@dataclass(frozen=True)
class Asked:
    """`notes` hold what was assumed, and warned of, on the way."""

    request: Request
    notes: Result
    design: Design | None = None


def read_simulation(given: Any) -> Asked:
    """Raises Refusals or Refused."""
    if not isinstance(given, Mapping):
        raise Refused("", _("Give an object of keys and values."))
    rest = {key: value for key, value in given.items() if key not in _CHOICE_KEYS}
    if given.get("design") is None:
        if given.get("rudder") is not None:
            raise Refused("rudder", _("This chooses a saved design's rudder. A vessel's own is vessel.rudder."))
        return Asked(checked(Request, rest), with_defaults(Sheet(VOCABULARY).result(), Request, rest))
    if rest.get("vessel") is not None:
        raise Refused("vessel", _("Give a design or a vessel, not both."))
    return ask_of_design(*chosen_design(given), rest)


def chosen_design(given: Mapping[str, Any]) -> tuple[Design, Which]:
    choice = checked(DesignChoice, {key: given.get(key) for key in _CHOICE_KEYS})
    design = Design.objects.filter(id=choice.design).first()
    if design is None:
        raise Refused("design", _("There is no design with this id."))
    return design, choice.rudder


def ask_of_design(design: Design, which: Which = "designed", changes: Mapping[str, Any] | None = None) -> Asked:
    """The one way from a design to the model. Without `changes`: its turn to starboard, at the boat's speed."""
    boat, sheet = design.boat, Sheet(VOCABULARY, Request)
    steering = design.rudder if which == "designed" else boat.present_rudder
    if steering is None:
        raise Refused("rudder", _("This boat has no rudder today. Choose the designed one."))
    vessel = with_calibration(sheet, design, which, vessel_of(sheet, boat, steering, _stability(sheet, design)))
    usual = {"manoeuvre": "turning", "speed_knots": turning_speed_knots(sheet, boat), "method": method_for(sheet, boat)}
    if vessel.calibration:
        usual["method"] = vessel.calibration.method
    changed = {key: value for key, value in (changes or {}).items() if value is not None or key not in _REQUEST_KEYS}
    request = checked(Request, {**usual, **changed, "vessel": plain(vessel)})

    stated = {**usual, **changed, "vessel": _stated_by_design(plain(vessel))}
    notes = with_defaults(sheet.result(), Request, stated)
    of_boat = [entry for entry in design.result.assumptions if _bears_on_turning(entry.field, which)]
    own = [entry for entry in notes.assumptions if entry.field not in changed]
    return Asked(request, replace(notes, assumptions=(*of_boat, *own)), design)


def rudders_of(design: Design, changes: Mapping[str, Any] | None = None) -> tuple[RudderPair, Result]:
    """Both rudders, and the notes on them. A ship whose rudder was not described is not compared with a guess."""
    new = ask_of_design(design, "designed", changes)
    guessed = not design.boat.is_small_craft and not design.inputs.boat.present_rudder
    if design.boat.present_rudder is None or guessed:
        return RudderPair(designed=new.request), new.notes
    old = ask_of_design(design, "present", changes)
    assumed = {entry.field: entry for entry in (*old.notes.assumptions, *new.notes.assumptions)}
    warnings = new.notes.warnings + tuple(each for each in old.notes.warnings if each not in new.notes.warnings)
    notes = replace(new.notes, assumptions=tuple(assumed.values()), warnings=warnings)
    return RudderPair(designed=new.request, present=old.request), notes


_REQUEST_KEYS = {declared.name for declared in inputs_of(Request)}
_OF_THE_HULL = ("waterline_length_m", "draught_m", "block_coefficient", "propeller_", "rudder_count")


def _bears_on_turning(field: str, which: Which) -> bool:
    names = (*_OF_THE_HULL, "present_rudder.") if which == "present" else _OF_THE_HULL
    return field.startswith(tuple(f"boat.{name}" for name in names))


def _stated_by_design(vessel: dict[str, Any]) -> dict[str, Any]:
    """Without what a design knows nothing of, so that the model's defaults for it are listed as assumptions."""
    unknown = dict.fromkeys(("trim_m", "false_keel_depth_m", "lcg_m", "yaw_gyradius_per_length"))
    return vessel | unknown | {"propeller": vessel["propeller"] | dict.fromkeys(("pitch_ratio", "blade_area_ratio"))}


def _stability(sheet: Sheet, design: Design) -> dict[str, float]:
    stability = stability_for(design)
    if stability is None:
        return {}
    values = {"gm_m": stability.gm_m, "kg_m": stability.kg_m}
    for name, value in () if stability.measured else values.items():
        sheet.assume(f"vessel.{name}", value, _("Estimated from the main dimensions, so heel is only a rough guide"))
    return values

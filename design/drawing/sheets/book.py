"""Which sheets a design has, in their order."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from design.drawing.lettering import Lettering
from design.drawing.shapes import Drawing
from design.drawing.sheets.arrangement import arrangement_sheet
from design.drawing.sheets.blade import blade_sheet, expansion_sheet
from design.drawing.sheets.construction import construction_sheet
from design.drawing.sheets.fixture import assembly_sheet, parts_sheet
from design.drawing.sheets.frame import Sheet
from design.drawing.subject import Subject
from design.fixtures.catalogue import MODELS
from rudderweb.wording import _

_PARTS_TITLES = {1: _("Model 1: parts"), 2: _("Model 2: parts")}


@dataclass(frozen=True)
class Entry:
    """`title` is a marked text. `sound` is false for a fixture that fails a check."""

    title: str
    fill: Callable[[Sheet], None]
    sound: bool = True


def contents(subject: Subject) -> dict[str, Entry]:
    """By the name that a sheet has in an address. A model that cannot fit the boat has no sheets."""
    rudder = subject.rudder
    entries = {
        "arrangement": Entry(_("Arrangement on the stern"), arrangement_sheet),
        "blade": Entry(_("Blade: outline and section"), blade_sheet),
    }
    if rudder.laminate or rudder.plating or rudder.tangs:
        entries["construction"] = Entry(_("Blade: construction"), construction_sheet)
    if rudder.blade.has_section and rudder.blade.profile != "single_plate":
        entries["shell"] = Entry(_("Shell expansion and offsets"), expansion_sheet)
    for fixture in subject.fitting_fixtures:
        model, sound = fixture.model, fixture.sound
        entries[f"model-{model}"] = Entry(MODELS[model].title, partial(assembly_sheet, fixture=fixture), sound)
        entries[f"model-{model}-parts"] = Entry(_PARTS_TITLES[model], partial(parts_sheet, fixture=fixture), sound)
    return entries


def draw_sheet(subject: Subject, name: str, say: Lettering) -> Drawing:
    entries = contents(subject)
    sheet = Sheet(replace(subject, sound=subject.sound and entries[name].sound), say)
    title = say(entries[name].title)
    entries[name].fill(sheet)
    sheet.close(title, list(entries).index(name) + 1, len(entries))
    return sheet.drawing(title)


def draw_all_sheets(subject: Subject, say: Lettering) -> list[Drawing]:
    return [draw_sheet(subject, name, say) for name in contents(subject)]

"""The drawings and the build steps, as sections of the design report."""

from functools import partial
from typing import Any

from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext as _

from design.drawing.offsets import offsets_at
from design.drawing.sheets.book import contents, draw_sheet
from design.drawing.subject import Subject
from design.drawing.svg import as_svg
from design.fixtures import building
from design.fixtures.catalogue import MODELS
from design.fixtures.fixture import Fixture
from design.models import Design
from design.plans.files import files_of, media_type_of
from design.plans.showing import LETTERING, subject_of
from rudderweb.reports.blocks import Block, Heading, Items, Number, Paragraph, Picture, Section, Table
from rudderweb.showing import say

_UNBROKEN = "\N{NO-BREAK SPACE}"


def drawings_section(request: HttpRequest, design: Design) -> Section:
    subject = subject_of(design)
    blocks: list[Block] = [
        Paragraph(_("The sheets are reduced here. To measure from them, print them from the design's drawings page.")),
        *(
            Picture(partial(_sheet_svg, subject, name), say(entry.title), 96)
            for name, entry in contents(subject).items()
        ),
    ]
    return Section(key="drawings", title=_("Drawings"), blocks=blocks, data=drawings_data(request, design))


def build_section(request: HttpRequest, design: Design) -> Section | None:
    fixtures = subject_of(design).fitting_fixtures
    first = [say(step) for step in building.blade_steps(design.rudder)]
    if not first:
        return None
    blocks: list[Block] = [
        Paragraph(f"{say(building.UNTRIED)} {say(building.SAFETY)}", "warn"),
        Paragraph(say(building.PROTECTION)),
    ]
    blocks += [Heading(_("Blade")), Items(first, numbered=True)]
    data = {"blade": first}
    for fixture in fixtures:
        steps = data[f"model_{fixture.model}"] = [say(step) for step in building.fixture_steps(fixture)]
        blocks += [Heading(say(MODELS[fixture.model].title)), cut_list(fixture), Items(steps, numbered=True)]
    return Section(key="building", title=_("How to build it"), blocks=blocks, data=data)


def cut_list(fixture: Fixture) -> Table:
    """The numbers are those of the drawings. Three columns fit a phone."""
    rows = [
        (
            f"{part.number}. {say(part.name)}",
            Number(part.count),
            f"{say(part.made_of)}, {part.size.replace(' ', _UNBROKEN)}",
        )
        for part in fixture.parts
    ]
    return Table(head=(_("Part"), _("Pieces"), _("Material and size in mm")), rows=rows)


def drawings_data(request: HttpRequest, design: Design) -> dict[str, Any]:
    blade = design.rudder.blade
    files = [
        {
            "name": name,
            "title": say(file.title),
            "media_type": media_type_of(name),
            "url": request.build_absolute_uri(reverse("api-design-file", args=(design.id, name))),
        }
        for name, file in files_of(design).items()
    ]
    ends = {"top": 0, "bottom": blade.span_m}
    return {
        "files": files,
        "offsets": {end: offsets_at(blade, depth) for end, depth in ends.items()} if blade.has_section else None,
        "models": [_model_data(fixture) for fixture in design.fixtures],
    }


def _model_data(fixture: Fixture) -> dict[str, Any]:
    parts = [
        {
            "number": part.number,
            "key": part.key,
            "name": say(part.name),
            "count": part.count,
            "made_of": say(part.made_of),
            "size": part.size,
            "material": part.material or None,
        }
        for part in fixture.parts
    ]
    return {"model": fixture.model, "fit": fixture.fit, "parts": parts}


def _sheet_svg(subject: Subject, name: str) -> str:
    return as_svg(draw_sheet(subject, name, LETTERING))

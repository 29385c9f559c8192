"""The drawings page and its files. Whoever holds a design's id may read them."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from design.drawing import tiles
from design.drawing.mesh import as_rings
from design.drawing.sheets.book import contents
from design.plans.files import file_response
from design.plans.sections import build_section
from design.plans.showing import LETTERING, subject_of
from design.services import open_design
from rudderweb.showing import say
from rudderweb.wording import Refused


@require_safe
def drawings_page(request: HttpRequest, design_id: UUID) -> HttpResponse:
    design = open_design(design_id)
    subject = subject_of(design)
    pages = {paper: tiles.page_count(subject, paper, LETTERING) for paper in tiles.PAPERS_MM}
    context = {
        "design": design,
        "sheets": [(f"{name}.svg", entry.title) for name, entry in contents(subject).items()],
        "templates": [
            (f"templates-{paper}.pdf", paper.upper(), count)
            for paper, count in pages.items()
            if count <= tiles.MOST_PAGES
        ],
        "building": build_section(request, design),
    }
    return render(request, "plans/drawings.html", context)


@require_safe
def drawing_file(request: HttpRequest, design_id: UUID, name: str) -> HttpResponse:
    try:
        return file_response(open_design(design_id), name)
    except Refused as refusal:
        messages.error(request, say(refusal.message))
        return redirect("design-drawings", design_id=design_id)


@require_safe
def solids(request: HttpRequest, design_id: UUID) -> JsonResponse:
    """What turnable.js draws."""
    subject = subject_of(open_design(design_id))
    views = [
        {
            "label": _("Model %(model)s") % {"model": fixture.model} if fixture else "",
            "first": fixture is subject.usual_fixture,
            "solids": as_rings(subject, fixture),
        }
        for fixture in subject.fitting_fixtures or (None,)
    ]
    return JsonResponse({"views": views}, json_dumps_params={"separators": (",", ":")})

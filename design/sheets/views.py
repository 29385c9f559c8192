"""The sheet's page, the form behind it, and its panel on a design's page."""

from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from design.models import Boat, Design
from design.sheets import sections, services
from design.vessel.hull_inputs import ERECTIONS
from design.vessel.stability import INITIAL_STABILITY
from design.vessel.tonnage import MEASUREMENT
from design.vessel.whole_sheet import Particulars
from rudderweb.accounts.roles import staff_only
from rudderweb.calculations.checking import Refusals
from rudderweb.calculations.form import InputForm
from rudderweb.calculations.inputs import inputs_of
from rudderweb.calculations.presenting import shown_figures
from rudderweb.calculations.result import Result
from rudderweb.registry import made

_OF_A_SMALL_BOAT = (ERECTIONS, MEASUREMENT, INITIAL_STABILITY)
_HEADLINE = {
    "tonnage": "gross_tonnage",
    "weights": "deadweight_t",
    "capacity": "grain_capacity_m3",
    "stability": "gm_m",
}


@require_safe
def sheet_list(request: HttpRequest) -> HttpResponse:
    page = Paginator(Boat.objects.order_by("-length_m", "id"), 48).get_page(request.GET.get("page"))
    return render(request, "sheets/list.html", {"page": page})


@require_safe
def sheet_page(request: HttpRequest, boat_id: int) -> HttpResponse:
    boat = get_object_or_404(Boat, id=boat_id)
    (filled, assumed), sheet = services.settle(boat), services.sheet_of_boat(boat)
    context = {
        "boat": boat,
        "dimensions": [sections.dimensions(filled)],
        "record": Result(figures={}, quantities={}, assumptions=assumed),
        "overview": sections.overview(sheet),
        "parts": sections.part_sections(filled, sheet),
        "more": made("SHEET_SECTIONS", request, boat, sheet),
        "left_out": sections.reasons_left_out(sheet),
    }
    return render(request, "sheets/sheet.html", context)


@staff_only
@require_http_methods(["GET", "HEAD", "POST"])
def edit_sheet(request: HttpRequest, boat_id: int) -> HttpResponse:
    boat = get_object_or_404(Boat, id=boat_id)
    form = InputForm(Particulars, request.POST, initial=services.particulars_of(boat))
    if form.is_valid():
        try:
            services.save_particulars(boat, form.given)
        except Refusals as refusals:
            for refusal in refusals.each:
                form.refuse(refusal)
        else:
            messages.success(request, _("The sheet is saved. Designs made before now keep their own figures."))
            return redirect("vessel-sheet", boat_id=boat.id)
    return render(request, "sheets/edit.html", {"boat": boat, "form": form, "unasked": _unasked(boat, form)})


def _unasked(boat: Boat, form: InputForm[Any]) -> str:
    """A small boat is spared the questions that nothing would read, unless they already have an answer."""
    if not services.settle(boat)[0].is_small_craft:
        return ""
    others = (declared.name for declared in inputs_of(Particulars) if declared.question.group not in _OF_A_SMALL_BOAT)
    return " ".join(name for name in others if name not in form.typed and name not in form.errors)


def design_panel(request: HttpRequest, design: Design) -> str:
    sheet = services.sheet_of_design(design)
    words = sections.tonnage_in_words(sheet)
    figures = [
        shown
        for part, figure in _HEADLINE.items()
        if part in sheet.results and not words
        for shown in shown_figures(sheet.results[part], [figure])
    ]
    context = {"design": design, "words": words, "figures": figures}
    return render_to_string("sheets/panel.html", context, request) if words or figures else ""

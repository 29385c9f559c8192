"""The engineer's page: change anything about a design, see the checks follow, and save it as a new one."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from design import services
from design.models import Design
from design.plans.showing import stern_svg
from design.rudder.design_inputs import DesignInputs
from design.rudder.overrides import SHIP_ONLY, SMALL_CRAFT_ONLY
from design.showing.check_rows import check_groups, verdict_of
from design.showing.particulars import rudder_groups
from design.showing.sections import limits_of
from rudderweb.accounts.rates import rate_limited
from rudderweb.accounts.roles import owner_of
from rudderweb.calculations.controls import Box, Group, controls_at
from rudderweb.calculations.form import InputForm
from rudderweb.calculations.presenting import shown_assumptions, shown_figures
from rudderweb.reports.blocks import Facts, Heading
from rudderweb.wording import Refused

_HEADLINE = ("area_m2", "span_m", "mean_chord_m", "stock_diameter_mm")


@require_http_methods(["GET", "HEAD", "POST"])
def engineer(request: HttpRequest, design_id: UUID | None = None) -> HttpResponse:
    """A POST only recalculates, unless the button to save was pressed."""
    saved = services.open_design(design_id) if design_id else None
    form = InputForm(DesignInputs, request.POST, initial=saved.given if saved else None)
    shown = None if form.is_bound else saved
    if form.is_valid():
        try:
            if "save" in request.POST:
                return rate_limited(_save)(request, form.given, saved)  # type: ignore[return-value]
            shown = services.draft_design(form.given)
        except Refused as refusal:
            form.refuse(refusal)
    context = {"form": form, "saved": saved, "design": shown, "is_draft": shown is not saved}
    return render(request, "design/engineer.html", context | _boxes(form, shown, saved) | _answer(shown, request))


def _save(request: HttpRequest, given: Mapping[str, Any], before: Design | None) -> HttpResponse:
    boat, once = before.catalogue_boat if before else None, request.POST.get("once", "")
    design = services.create_design(given, owner=owner_of(request), catalogue_boat=boat, once=once)
    messages.success(request, _("Saved as a new design, with a link of its own."))
    address = reverse("design-engineer", args=[design.id])
    return redirect(f"{address}?before={before.id}" if before else address)


def _boxes(form: InputForm[DesignInputs], shown: Design | None, saved: Design | None) -> dict[str, Any]:
    """Empty boxes say what was taken for them. Those for the other size of vessel are left out, unless in use."""
    sized = shown or saved
    foreign = () if sized is None else SHIP_ONLY if sized.boat.is_small_craft else SMALL_CRAFT_ONLY
    skip = [path for name in foreign if (path := f"rudder.{name}") not in form.typed]
    taken = {each.field: each.text for each in shown_assumptions(shown.result.assumptions)} if shown else {}
    if shown:
        worked_out = ("area_m2", "span_m", "mean_chord_m", "aspect_ratio", "thickness_m", "stock_diameter_mm")
        figures = shown_figures(shown.result, (*worked_out, "plate_thickness_mm", "tang_width_mm", "tang_thickness_mm"))
        taken |= {f"rudder.{figure.name}": figure.text for figure in figures}
    boxes = {
        f"{part}_boxes": [_with_taken(control, taken) for control in controls_at(form, part, skip)]
        for part in ("boat", "rudder")
    }
    blade = next(control for control in boxes["rudder_boxes"] if isinstance(control, Group))
    blade.open |= saved is not None
    return boxes


def _with_taken(control: Box | Group, taken: Mapping[str, str]) -> Box | Group:
    if isinstance(control, Group):
        return replace(control, members=[_with_taken(member, taken) for member in control.members])
    if control.name.startswith("rudder."):
        # Every one of them is optional, as the page says once, and lists take less of the narrow column than radios.
        control = replace(control, optional=False, kind="select" if control.kind == "radio" else control.kind)
    if control.text or control.name not in taken:
        return control
    return replace(control, hint=f"{control.hint} {_('Now: %(value)s.') % {'value': taken[control.name]}}".strip())


def _answer(design: Design | None, request: HttpRequest) -> dict[str, Any]:
    if design is None:
        return {}
    return {
        "picture": stern_svg(design),
        "headline": shown_figures(design.result, _HEADLINE),
        "verdict": verdict_of(design),
        "check_groups": check_groups(design),
        "limits": limits_of(design),
        "particulars": [block for title, rows in rudder_groups(design) for block in (Heading(title), Facts(rows))],
        "before": request.GET.get("before", "")[:36],
    }

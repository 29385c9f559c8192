"""The pages on which staff keep the yard's price lists, and a boat's subcontracts."""

from decimal import Decimal

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from costing.models import Workshop
from costing.pricing.yard.build_cost import Subcontracts
from costing.yard import rates
from costing.yard.building import save_subcontracts, subcontracts_of
from costing.yard.models import RateList
from design.models import Boat
from rudderweb.accounts.roles import owner_of, staff_only
from rudderweb.calculations.form import InputForm
from rudderweb.calculations.inputs import inputs_of
from rudderweb.reports.blocks import Block, Facts, Number
from rudderweb.showing import day, translate
from rudderweb.units import unit_of

_HISTORY_SHOWN = 24


@staff_only
@require_safe
def rate_lists(request: HttpRequest) -> HttpResponse:
    return render(request, "yard/rates.html", {"kinds": [_shown_kind(kind) for kind in rates.KINDS]})


def _shown_kind(kind: rates.Kind) -> dict[str, object]:
    current, today = rates.in_force(kind), Workshop.today()
    others = (
        rates.lists_of(kind)
        .exclude(id__in=[current.id] if current else [])
        .select_related("entered_by")[:_HISTORY_SHOWN]
    )
    return {
        "kind": kind,
        "url": reverse(f"staff-yard-{kind.key}"),
        "current": current,
        "facts": _facts(kind, current) if current else [],
        "cautions": rates.cautions_about(current) if current else (),
        "others": [
            {
                "list": each,
                "rate": each.rates[kind.main_rate],
                "facts": _facts(kind, each),
                "coming": each.valid_from > today,
            }
            for each in others
        ],
    }


def _facts(kind: rates.Kind, listed: RateList) -> list[Block]:
    def label(name: str, text: str) -> str:
        return _("%(label)s (our default)") % {"label": text} if name in listed.defaulted else text

    return [
        Facts(
            [
                (
                    label(each.name, translate(each.question.label)),
                    Number(Decimal(listed.rates[each.name]), unit_of(each.name)),
                )
                for each in inputs_of(kind.declaration)
                if each.name in listed.rates
            ]
        )
    ]


@staff_only
@require_http_methods(["GET", "HEAD", "POST"])
def new_list(request: HttpRequest, kind: rates.Kind) -> HttpResponse:
    current = rates.in_force(kind)
    own = {name: rate for name, rate in current.rates.items() if name not in current.defaulted} if current else {}
    form: InputForm[object] = InputForm(kind.declaration, request.POST, initial=own)
    if form.is_valid():
        added = rates.add_list(kind, form.given, owner_of(request))
        messages.success(request, _("The list is saved, valid from %(day)s.") % {"day": day(added.valid_from)})
        return redirect("staff-yard-rates")
    return render(request, "yard/new_list.html", {"kind": kind, "form": form})


@staff_only
@require_POST
def withdraw_list(request: HttpRequest, list_id: int) -> HttpResponse:
    rates.withdraw_list(list_id)
    return redirect("staff-yard-rates")


@staff_only
@require_http_methods(["GET", "HEAD", "POST"])
def subcontracts(request: HttpRequest, boat_id: int) -> HttpResponse:
    boat = get_object_or_404(Boat, id=boat_id)
    form = InputForm(Subcontracts, request.POST, initial=subcontracts_of(boat))
    if form.is_valid():
        save_subcontracts(boat, form.given)
        return redirect(reverse("vessel-sheet", args=[boat.id], fragment="build_cost"))
    return render(request, "yard/building.html", {"boat": boat, "form": form, "rates": rates.in_force(rates.BUILDING)})

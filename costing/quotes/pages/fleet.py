"""The pages on which a request's boats are listed, added, uploaded and grouped onto moulds."""

from collections import defaultdict
from dataclasses import asdict, fields
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from costing.pricing.fleet.members import read_members
from costing.quotes import boats
from costing.quotes.inputs import PricedChoice
from costing.quotes.letters import blade_size, rudder_detail
from costing.quotes.locking import digest
from costing.quotes.models import DRAFT, Item, Quote
from costing.quotes.offers import Offer
from costing.quotes.pages.flow import onward, refusals_as_messages, while_open
from costing.quotes.pages.forms import BoatOrder, MembersForm, PricedBoatOrder, refusals_on
from design.models import Design
from design.services import create_design
from rudderweb.accounts.roles import owner_of, staff_name
from rudderweb.calculations.form import InputForm, typed_form
from rudderweb.calculations.stored import message_from, plain
from rudderweb.reports.blocks import Section, Table
from rudderweb.reports.document import Document
from rudderweb.reports.files import document_response
from rudderweb.showing import say

BOATS_A_PAGE = 50
_ASKED = ("length_m", "breadth_m", "draught_m", "depth_m", "speed_knots", "engine_hp", "stern")


@while_open
def list_boats(request: HttpRequest, quote: Quote) -> HttpResponse:
    if request.method == "POST":
        with refusals_as_messages(request):
            if boats.offer_moulds(quote.id, by=staff_name(request)):
                return redirect("quote-moulds", quote.id)
        return onward(quote)
    offer = Offer(quote, adjusted=quote.status != DRAFT)
    page = Paginator(offer.rudders, BOATS_A_PAGE).get_page(request.GET.get("page"))
    report = quote.list_report or {"rows": [], "columns": []}
    remarks = [
        row | {"key": boats.row_key(row), "text": " ".join(say(message_from(each)) for each in row["messages"])}
        for row in report["rows"]
    ]
    context = {
        "quote": quote,
        "page": page,
        "rows": [(rudder, rudder_detail(rudder.design)) for rudder in page],
        "total_idr": offer.sums and offer.sums.lines_idr,
        "left_out": [row for row in remarks if not row["kept"]],
        "noted": [row for row in remarks if row["kept"]],
        "columns": [message_from(each) for each in report["columns"]],
    }
    return render(request, "quotes/boats.html", context)


@while_open
def edit_boat(request: HttpRequest, quote: Quote, item_id: int | None = None) -> HttpResponse:
    """A new boat, one that is listed already, or a row of the members' list that needs mending."""
    item = get_object_or_404(quote.items, id=item_id) if item_id else None
    declaration = BoatOrder if quote.status == DRAFT else PricedBoatOrder
    initial = _as_asked(item) if item else {"model": getattr(quote.items.last(), "model", 2), "quantity": 1}
    mends = request.GET.get("row", "")
    row = next((row for row in (quote.list_report or {}).get("rows", ()) if boats.row_key(row) == mends), None)
    unasked = {}
    if item:
        unasked = {key: text for key, text in typed_form(declaration, initial).items() if key.startswith("boat.")}
    elif row:
        unasked = {key if key in ("model", "quantity") else f"boat.{key}": text for key, text in row["typed"].items()}
        unasked = typed_form(declaration, initial) | unasked | {"name": row["name"]}
    if request.method == "POST":
        # What the page does not ask, such as today's rudder, stays as it was.
        kept = {key: text for key, text in unasked.items() if key.removeprefix("boat.") not in _ASKED}
        form: InputForm[Any] = InputForm(declaration, kept | request.POST.dict())
    else:
        form = InputForm(declaration, unasked if row else None, initial=initial)
    if request.method == "POST" and form.is_valid():
        with refusals_on(form):
            _save_boat(request, quote, item, form, mends)
            return redirect("quote-add-boat" if request.POST.get("next") == "another" else "quote-boats", quote.id)
    return render(request, "quotes/boat.html", {"quote": quote, "item": item, "form": form})


def _as_asked(item: Item) -> dict[str, Any]:
    return {
        "boat": item.design.given["boat"],
        **plain({each.name: getattr(item, each.name) for each in fields(PricedChoice)}),
    }


def _save_boat(request: HttpRequest, quote: Quote, item: Item | None, form: InputForm[BoatOrder], mends: str) -> None:
    by, once = staff_name(request), request.POST.get("once", "")
    design: Design | None = item.design if item else None
    if not design or asdict(design.inputs.boat) != asdict(form.value.boat):
        given = (design.given if design else {}) | {"boat": form.given["boat"]}
        design = create_design(given, owner=owner_of(request), catalogue_boat=design.catalogue_boat if design else None)
    if item:
        boats.change_item(quote.id, item.id, form.value, design=design, by=by)
    else:
        boats.add_items(
            quote.id, [boats.item_for(design, form.value, once and digest(once, form.given))], by=by, mends=mends
        )
    messages.success(request, _("Saved: %(boat)s.") % {"boat": form.value.name or design.title})


@while_open
@require_POST
def remove_boat(request: HttpRequest, quote: Quote, item_id: int) -> HttpResponse:
    with refusals_as_messages(request):
        boats.remove_item(quote.id, item_id, by=staff_name(request))
        messages.success(request, _("The boat was taken off the list."))
    return redirect("quote-boats", quote.id)


@while_open
def upload_members(request: HttpRequest, quote: Quote) -> HttpResponse:
    form = MembersForm(request.POST, request.FILES) if request.method == "POST" else MembersForm()
    if form.is_valid():
        with refusals_on(form):
            listed = read_members(form.content())
            items, remarks = boats.items_of_members(listed, form.cleaned_data["model"], owner_of(request))
            report = {"rows": remarks, "columns": plain(listed.readings)}
            added = boats.add_items(quote.id, items, by=staff_name(request), report=report)
            if items:
                text = _("Boats added: %(added)s.")
                text += " " + _("Already on the list: %(known)s.") if added < len(items) else ""
                messages.success(request, text % {"added": added, "known": len(items) - added})
            return redirect("quote-boats", quote.id)
    return render(request, "quotes/members.html", {"quote": quote, "form": form})


def blank_members_list(request: HttpRequest) -> HttpResponse:
    head = [
        _("Owner"),
        _("Boat"),
        _("Length (m)"),
        _("Width (m)"),
        _("Depth under water (m)"),
        _("Height of the hull (m)"),
    ]
    head += [_("Top speed (knots)"), _("Engine (PK)"), _("Stern (flat or pointed)"), _("Model (1 or 2)")]
    title = _("Members and their boats")
    sections = [Section(key="members", title=title, blocks=[Table(head, [])])]
    return document_response(Document(title=title, sections=sections), "xlsx")


@while_open
def choose_moulds(request: HttpRequest, quote: Quote) -> HttpResponse:
    if not quote.moulds_planned:
        return redirect("quote-boats", quote.id)
    if request.method == "POST":
        with refusals_as_messages(request):
            boats.choose_moulds(quote.id, request.POST.get("share") == "yes", by=staff_name(request))
        return onward(quote)
    offer = Offer(quote, adjusted=quote.status != DRAFT)
    groups = defaultdict(list)
    for own, shared in zip(offer.on_own_moulds, offer.on_shared_moulds, strict=True):
        groups[shared.design.rudder.blade].append(
            {"own": own, "shared": shared, "size": blade_size(own.design.rudder.blade)}
        )
    context = {
        "quote": quote,
        "saving_idr": offer.mould_saving_idr,
        "own_sizes": len({each.design.rudder.blade for each in offer.on_own_moulds}),
        "groups": [(blade_size(blade), groups[blade]) for blade in sorted(groups, key=lambda blade: blade.area_m2)],
    }
    return render(request, "quotes/moulds.html", context)

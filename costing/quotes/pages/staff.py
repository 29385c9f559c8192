"""The staff's pages: the list of quotes, one quote with all that can be done to it, and its work order."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from costing.models import Workshop
from costing.quotes import issuing, progress, whatsapp
from costing.quotes.inputs import Adjustments, Issuing, Move
from costing.quotes.letter_pdf import preview_pdf
from costing.quotes.letters import closing_rows, issued_letter, letter_of
from costing.quotes.models import ACCEPTED, ADJUSTABLE, BUILDING, CANCELLED, ORDERED, READY, STATUSES, WAITING, Quote
from costing.quotes.offers import Offer, adjustments_of
from costing.quotes.pages.flow import private, refusals_as_messages
from costing.quotes.pages.forms import ContactForm, refusals_on
from costing.quotes.phones import written_number
from costing.quotes.work_order import WorkOrder
from costing.quotes.work_order_document import work_order_document
from rudderweb.accounts.roles import staff_name, staff_only
from rudderweb.calculations.checking import UNPRINTABLE, checked
from rudderweb.calculations.form import InputForm
from rudderweb.calculations.stored import plain
from rudderweb.reports.files import CONTENT_TYPES, document_response
from rudderweb.showing import say
from rudderweb.wording import _

QUOTES_A_PAGE = 30
_EVENTS = STATUSES | {WAITING: _("Request received"), "adjusted": _("Adjusted"), "erased": _("Contact details erased")}
_MOVES = {
    WAITING: _("Reopen"),
    ACCEPTED: _("Not started after all"),
    BUILDING: _("Mark as being built"),
    READY: _("Mark as ready"),
    CANCELLED: _("Cancel this quote"),
}


@dataclass(frozen=True, kw_only=True)
class _Adjusting(Adjustments, Issuing):
    pass


def _sent(quote_id: UUID) -> Quote:
    return get_object_or_404(Quote.objects.sent(), id=quote_id)


@staff_only
def list_quotes(request: HttpRequest) -> HttpResponse:
    today, wanted = Workshop.today(), request.GET.get("status", "")
    search = UNPRINTABLE.sub("", request.GET.get("search", ""))[:200]
    quotes = Quote.objects.sent().matching(search)
    quotes = quotes.with_status(wanted, today) if wanted in STATUSES else quotes
    page = Paginator(quotes, QUOTES_A_PAGE).get_page(request.GET.get("page"))
    context = {"page": page, "statuses": STATUSES, "wanted": wanted, "search": search}
    rows = [(quote, status := quote.status_on(today), STATUSES[status]) for quote in page]
    return render(request, "quotes/staff/list.html", context | {"rows": rows})


@staff_only
@private
def one_quote(request: HttpRequest, quote_id: UUID) -> HttpResponse:
    quote = _sent(quote_id)
    filled = {name: value for name, value in vars(adjustments_of(quote)).items() if value != getattr(Adjustments, name)}
    form = InputForm(_Adjusting, request.POST, initial=filled)
    if form.is_valid():
        with refusals_on(form):
            return _adjust_or_issue(request, quote, form)
    status, address = quote.status_on(Workshop.today()), request.build_absolute_uri(quote.get_absolute_url())
    revising = "revise" in request.GET or (quote.has_unissued_changes and "issued" not in request.GET)
    offer = Offer(quote) if quote.status in ADJUSTABLE and (status == WAITING or revising) else None
    letter = issued_letter(quote.current) if quote.current and not offer else letter_of(offer or Offer(quote))
    moves = [(move, _MOVES[move]) for move in progress.MOVES[quote.status]]
    usual = int(status in (ACCEPTED, BUILDING, CANCELLED))
    context = {
        "quote": quote,
        "status": status,
        "status_label": STATUSES[status],
        "offer": offer,
        "form": form,
        "adjusted": bool(filled),
        # After a clash the page shows the colleague's version, so the next save knowingly replaces it.
        "version": quote.version if "" in form.errors else form.typed.get("version", quote.version),
        "letter": letter,
        "closing": closing_rows(letter),
        "adjustable": quote.status in ADJUSTABLE,
        "ordered": status in ORDERED,
        "next_moves": moves[:usual],
        "other_moves": moves[usual:],
        "phone": written_number(quote.phone),
        "address": address,
        "whatsapp": whatsapp.link_to_customer(quote, address),
        "revisions": quote.revisions.defer("letters").reverse(),
        "events": [(event, _EVENTS[event.kind]) for event in quote.events.reverse()[:50]],
    }
    return render(request, "quotes/staff/quote.html", context)


def _adjust_or_issue(request: HttpRequest, quote: Quote, form: InputForm[_Adjusting]) -> HttpResponse:
    """What was typed is saved either way, but only a total that staff have seen is issued."""
    typed = {each.name: form.given.get(each.name) for each in fields(Adjustments)}
    saved = issuing.adjust_quote(quote.id, typed | {"version": form.value.version}, by=staff_name(request))
    if "issue" in request.POST and saved.version == form.value.version:
        issuing.issue_quote(quote.id, form.value, by=staff_name(request))
        messages.success(request, say(_("The quote is issued. Now send the customer its link.")))
        return redirect(request.path)
    messages.success(request, say(_("Saved. Check the new total, then issue the quote.")))
    return redirect(f"{request.path}?revise")


def _button(act: Callable[[HttpRequest, UUID, str], str]) -> Any:
    """A view that does one thing, says so, and comes back to the quote."""

    def view(request: HttpRequest, quote_id: UUID) -> HttpResponse:
        with refusals_as_messages(request):
            messages.success(request, say(act(request, _sent(quote_id).id, staff_name(request))))
        return redirect("staff-quote", quote_id)

    return staff_only(require_POST(view))


@_button
def move(request: HttpRequest, quote_id: UUID, by: str) -> str:
    progress.move_quote(quote_id, checked(Move, {"status": request.POST.get("status")}).status, by=by)
    return _("The customer's page now shows the new status.")


@_button
def erase(request: HttpRequest, quote_id: UUID, by: str) -> str:
    progress.erase_contact(quote_id, by=by)
    return _("Contact details erased")


@staff_only
@private
def change_contact(request: HttpRequest, quote_id: UUID) -> HttpResponse:
    quote = _sent(quote_id)
    initial = quote.contact | {"phone": written_number(quote.phone)}
    form = ContactForm(request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            issuing.adjust_quote(quote.id, {"contact": plain(form.value)}, by=staff_name(request))
            return redirect("staff-quote", quote.id)
    return render(request, "quotes/contact.html", {"quote": quote, "form": form})


@staff_only
@private
def preview(request: HttpRequest, quote_id: UUID) -> HttpResponse:
    return preview_pdf(_sent(quote_id))


@staff_only
@private
def work_order(request: HttpRequest, quote_id: UUID, kind: str = "") -> HttpResponse:
    quote = _sent(quote_id)
    if kind and kind not in CONTENT_TYPES:
        raise Http404
    with refusals_as_messages(request):
        order = WorkOrder(quote)
        document = work_order_document(order, request.build_absolute_uri(quote.get_absolute_url()))
        if kind:
            return document_response(document, kind)
        return render(request, "quotes/staff/work_order.html", {"quote": quote, "order": order, "document": document})
    return redirect("staff-quote", quote.id)

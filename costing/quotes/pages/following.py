"""The customer's private link: where the quote stands, its letter, and the answer."""

from decimal import Decimal
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from costing.models import Workshop
from costing.quotes import whatsapp
from costing.quotes.inputs import Answer
from costing.quotes.letter_pdf import issued_pdf
from costing.quotes.letters import closing_rows, issued_letter, letter_of
from costing.quotes.models import ACCEPTED, BUILDING, DRAFT, ISSUED, READY, STATUSES, WAITING, Quote
from costing.quotes.offers import Offer
from costing.quotes.pages.flow import private
from costing.quotes.pages.forms import refusals_on
from costing.quotes.phones import written_number
from costing.quotes.progress import answer_quote
from rudderweb.accounts.rates import rate_limited
from rudderweb.accounts.roles import staff_name
from rudderweb.calculations.form import InputForm
from rudderweb.wording import _

_STAGES = {
    WAITING: _("Sent"),
    ISSUED: _("Priced"),
    ACCEPTED: _("Accepted"),
    BUILDING: _("Being built"),
    READY: _("Ready"),
}


@private
def quote_page(request: HttpRequest, quote_id: UUID) -> HttpResponse:
    quote, workshop = get_object_or_404(Quote, id=quote_id), Workshop.current()
    if quote.status == DRAFT:
        return redirect("quote-check", quote.id)
    status, address = quote.status_on(workshop.today()), request.build_absolute_uri(quote.get_absolute_url())
    current = None if status == WAITING else quote.current
    letter = issued_letter(current) if current else letter_of(Offer(quote, adjusted=False, workshop=workshop))
    design_id = next((line["design"] for line in letter["lines"] if line["design"]), None)
    context = {
        "quote": quote,
        "status": status,
        "status_label": STATUSES[status],
        "stages": _stages(status),
        "current": current,
        "earlier": quote.revisions.exclude(id=current.id).defer("letters") if current else (),
        "letter": letter,
        "closing": closing_rows(letter),
        "pays_first": Decimal(letter["down_payment_idr"] or 0) > 0,
        "pays_last": Decimal(letter["balance_idr"] or 0) > 0,
        "phone": written_number(quote.phone),
        "workshop": workshop,
        "address": address,
        "picture": design_id and request.build_absolute_uri(reverse("design-picture", args=[design_id])),
        "keep_link": whatsapp.link_to_keep(quote, address),
        "workshop_link": whatsapp.link_to_workshop(quote, workshop, address),
    }
    return render(request, "quotes/quote.html", context)


def _stages(status: str) -> list[dict[str, Any]]:
    if status not in _STAGES:
        return []
    reached = list(_STAGES).index(status)
    return [
        {"label": label, "done": place <= reached, "now": place == reached}
        for place, label in enumerate(_STAGES.values())
    ]


@rate_limited
@private
def answer(request: HttpRequest, quote_id: UUID, accept: bool) -> HttpResponse:
    """A page of its own, so that a slip of the thumb orders nothing."""
    quote, form = get_object_or_404(Quote, id=quote_id), InputForm(Answer, request.POST)
    if form.is_valid():
        with refusals_on(form):
            answer_quote(quote.id, form.value, accept=accept, by=staff_name(request))
            return redirect("staff-quote", quote.id) if staff_name(request) else redirect(quote)
    is_open = quote.status_on(Workshop.today()) == ISSUED
    if not quote.current or not (is_open or form.errors):
        return redirect(quote)
    context = {"quote": quote, "form": form, "accept": accept, "is_open": is_open and "" not in form.errors}
    return render(request, "quotes/answer.html", context | {"letter": issued_letter(quote.current)})


@private
def quote_pdf(request: HttpRequest, quote_id: UUID, revision: int) -> HttpResponse:
    return issued_pdf(request, get_object_or_404(Quote, id=quote_id), revision)

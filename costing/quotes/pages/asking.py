"""A visitor's way from a design, or from nothing, to a request that is sent."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from costing.answers import costs_of_one
from costing.quotes import boats, requesting
from costing.quotes.inputs import MODEL_CHOICES, Choice
from costing.quotes.letters import closing_rows, letter_of
from costing.quotes.locking import digest
from costing.quotes.models import DRAFT, Quote
from costing.quotes.offers import Offer
from costing.quotes.pages.flow import onward, private, refusals_as_messages, remember, remembered, while_open
from costing.quotes.pages.forms import ContactForm, refusals_on
from costing.quotes.phones import written_number
from design.models import Design
from design.services import open_design
from rudderweb.accounts.rates import rate_limited
from rudderweb.accounts.roles import owner_of, staff_name
from rudderweb.calculations.form import InputForm


def quote_panel(request: HttpRequest, design: Design) -> str:
    return render_to_string("quotes/panel.html", _panel(request, design, None), request)


def _panel(request: HttpRequest, design: Design, form: InputForm[Choice] | None) -> dict[str, object]:
    """Only models that have a price are offered, if any has. The one chosen beforehand fits whatever the stern."""
    estimates = costs_of_one(request, design).estimates
    fitting = [each for each in estimates if each.fixture and each.fixture.fit != "does_not_fit"]
    offered = [each for each in fitting if each.price_idr] or fitting
    sure = [each for each in offered if each.fixture and each.fixture.fit == "fits"]
    usual = min(sure or offered or estimates[-1:], key=lambda each: each.price_idr or 0).model
    form = form or InputForm(Choice, initial={"model": usual, "quantity": 1})
    return {
        "design": design,
        "order": form,
        "chosen": form.typed.get("model"),
        "models": [(str(each.model), MODEL_CHOICES[each.model], each) for each in offered],
        "priced": any(each.price_idr for each in offered),
        "draft": next((quote for quote in remembered(request) if quote.status == DRAFT), None),
    }


@rate_limited
@private
def ask_for_design(request: HttpRequest, design_id: UUID) -> HttpResponse:
    design = open_design(design_id)
    form = InputForm(Choice, request.POST) if request.POST else None
    context = _panel(request, design, form)
    if form and form.is_valid():
        with refusals_on(form):
            once, wish, draft = request.POST.get("once", "")[:100], request.POST.get("next"), context["draft"]
            item = boats.item_for(design, form.value, once and digest(once, design.id, form.value))
            if wish == "add" and isinstance(draft, Quote):
                boats.add_items(draft.id, [item])
            else:
                draft = requesting.start_draft([item], owner=owner_of(request), key=once)
            remember(request, draft)
            return redirect("quote-boats" if wish else "quote-contact", draft.id)
    return render(request, "quotes/ask.html", {**context, "form": form})


@rate_limited
@private
def start(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return render(request, "quotes/start.html", {"quotes": remembered(request)})
    draft = requesting.start_draft(owner=owner_of(request), key=request.POST.get("once", ""))
    remember(request, draft)
    return redirect("quote-members" if request.POST.get("next") == "list" else "quote-add-boat", draft.id)


@while_open
def contact(request: HttpRequest, quote: Quote) -> HttpResponse:
    if quote.status != DRAFT:
        return redirect("staff-quote-contact", quote.id)
    initial = quote.contact | {"phone": written_number(quote.phone)}
    form = ContactForm(request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            requesting.give_contact(quote.id, form.value)
            return onward(quote)
    return render(request, "quotes/contact.html", {"quote": quote, "form": form})


@while_open
def check_answers(request: HttpRequest, quote: Quote) -> HttpResponse:
    if quote.status != DRAFT:
        return redirect(quote)
    if not quote.items.exists():
        return redirect("quote-boats", quote.id)
    if not quote.phone:
        return redirect("quote-contact", quote.id)
    if request.method == "POST":
        with refusals_as_messages(request):
            requesting.send_draft(quote.id, by=staff_name(request))
            if staff_name(request):
                return redirect("staff-quote", quote.id)
            messages.success(request, _("Your request has been sent."))
        return redirect(quote)
    offer = Offer(quote, adjusted=False)
    letter = letter_of(offer)
    context = {
        "quote": quote,
        "answers": [
            (box, box.value()) for box in ContactForm(initial=quote.contact | {"phone": written_number(quote.phone)})
        ],
        "rudders": sum(item.quantity for item in offer.items),
        "left_out": sum(not row["kept"] for row in (quote.list_report or {}).get("rows", ())),
        "can_share": quote.moulds_planned and offer.mould_saving_idr > 0,
        "letter": letter,
        "closing": closing_rows(letter),
    }
    return render(request, "quotes/check.html", context)

"""What the quote pages share: who may change a quote, and what a button's refusal looks like."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.cache import cache_control

from costing.changes import Outdated
from costing.quotes.models import ADJUSTABLE, DRAFT, Quote
from costing.quotes.pages.forms import reasons
from rudderweb.accounts.rates import rate_limited
from rudderweb.accounts.roles import View, staff_name
from rudderweb.calculations.checking import Refusals
from rudderweb.wording import Refused

_REMEMBERED = "quotes"
_MOST_REMEMBERED = 10

private = cache_control(private=True, no_cache=True)


def while_open(view: View) -> View:
    """For a page that changes a request. The view gets the quote; once that is sent, only staff get in."""

    @wraps(view)
    def opened(request: HttpRequest, quote_id: UUID, **kwargs: Any) -> HttpResponseBase:
        quote = get_object_or_404(Quote, id=quote_id)
        if quote.status == DRAFT or (staff_name(request) and quote.status in ADJUSTABLE):
            return view(request, quote, **kwargs)
        return redirect(quote)

    return rate_limited(private(opened))


def onward(quote: Quote) -> HttpResponse:
    """After any one step, to whatever is still missing; staff go back to their own page."""
    return redirect("quote-check" if quote.status == DRAFT else "staff-quote", quote.id)


@contextmanager
def refusals_as_messages(request: HttpRequest) -> Iterator[None]:
    """For a button, where there is nothing typed to keep."""
    try:
        yield
    except (Refused, Refusals, Outdated) as error:
        for _field, message in reasons(error):
            messages.error(request, message)


def remember(request: HttpRequest, quote: Quote) -> None:
    """So that this browser finds its way back."""
    known = [each for each in request.session.get(_REMEMBERED, []) if each != str(quote.id)]
    request.session[_REMEMBERED] = [str(quote.id), *known][:_MOST_REMEMBERED]


def remembered(request: HttpRequest) -> list[Quote]:
    known = request.session.get(_REMEMBERED)
    return list(Quote.objects.filter(id__in=known).select_related("current").defer("current__letters")) if known else []

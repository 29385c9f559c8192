"""The cards of the staff's first page."""

from datetime import timedelta

from django.http import HttpRequest
from django.template.loader import render_to_string

from costing.models import Workshop
from costing.quotes.models import ACCEPTED, BUILDING, ISSUED, WAITING, Quote, QuoteSet
from rudderweb.wording import _

SOON_DAYS = 5
_SHOWN = 6


def waiting_card(request: HttpRequest) -> str:
    return _card(_("Requests waiting for a price"), Quote.objects.filter(status=WAITING).order_by("sent_at"), WAITING)


def expiring_card(request: HttpRequest) -> str:
    today = Workshop.today()
    soon = Quote.objects.with_status(ISSUED, today).filter(current__valid_until__lte=today + timedelta(days=SOON_DAYS))
    return _card(_("Quotes about to expire"), soon.order_by("current__valid_until"), ISSUED)


def accepted_card(request: HttpRequest) -> str:
    return _card(_("Orders to start"), Quote.objects.filter(status=ACCEPTED).order_by("changed_at"), ACCEPTED)


def building_card(request: HttpRequest) -> str:
    return _card(_("Jobs in hand"), Quote.objects.filter(status=BUILDING).order_by("changed_at"), BUILDING)


def _card(title: str, quotes: QuoteSet, status: str) -> str:
    shown = list(quotes.sent()[:_SHOWN])
    if not shown:
        return ""
    context = {"title": title, "quotes": shown, "count": quotes.count(), "status": status}
    return render_to_string("quotes/staff/card.html", context)

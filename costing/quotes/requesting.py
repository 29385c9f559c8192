"""Asking for a quote: in one call, or step by step in a draft. Each step is harmless when it arrives twice."""

from collections.abc import Sequence
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone
from django.utils.translation import get_language

from costing.quotes.boats import items_for
from costing.quotes.inputs import Adjustments, Contact, Line, QuoteRequest
from costing.quotes.locking import digest, locked, not_possible_now, save_with_event
from costing.quotes.models import DRAFT, WAITING, Item, Quote
from costing.quotes.sharing import plan_moulds
from rudderweb.calculations.checking import checked
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused, _

KEY_HEADER = "Idempotency-Key"
LONGEST_KEY = 255
DRAFTS_KEPT_DAYS = 30


@transaction.atomic
def request_quote(request: QuoteRequest, *, owner: User | None = None, key: str = "") -> Quote:
    quote, is_new = _claim(key, request, owner)
    if is_new:
        _attach(quote, items_for(request.items))
        if request.share_moulds:
            quote.share_moulds = True
            plan_moulds(quote)
        _send(quote.addressed_to(request.contact), by="")
    return quote


@transaction.atomic
def quote_of_lines(
    *, subject: str, lines: Sequence[Line], contact: Contact, remarks: str = "", by: User, key: str = ""
) -> Quote:
    """A waiting quote for other work than rudders. The lines are before tax, which the quote adds."""
    given = {"subject": subject, "extra_lines": lines, "remarks": remarks}
    adjustments = checked(Adjustments, plain(given))
    quote, is_new = _claim(key, (adjustments, contact), by)
    if is_new:
        quote.subject, quote.adjustments = adjustments.subject, plain(adjustments) | {"subject": ""}
        _send(quote.addressed_to(contact), by=by.get_username())
    return quote


@transaction.atomic
def start_draft(items: Sequence[Item] = (), *, owner: User | None = None, key: str = "") -> Quote:
    """The same key with the same boats finds the same draft."""
    content = [(item.design_id, item.model, item.quantity) for item in items]
    quote, is_new = _claim(key and digest(key, content), content, owner)
    if is_new:
        _attach(quote, items)
    return quote


@transaction.atomic
def give_contact(quote_id: UUID, contact: Contact) -> None:
    quote = locked(quote_id)
    if quote.status != DRAFT:
        raise not_possible_now(quote)
    quote.changed_at = timezone.now()
    quote.addressed_to(contact).save()


@transaction.atomic
def send_draft(quote_id: UUID, *, by: str = "") -> Quote:
    quote = locked(quote_id)
    if quote.status == DRAFT:
        if not quote.phone or not quote.items.exists():
            raise Refused("", _("Add a boat and your contact details first."))
        _send(quote, by)
    return quote


def drop_abandoned_drafts() -> None:
    """They hold names and numbers that nobody chose to send."""
    Quote.objects.filter(status=DRAFT, changed_at__lt=timezone.now() - timedelta(days=DRAFTS_KEPT_DAYS)).delete()


def _claim(key: str, content: Any, owner: User | None) -> tuple[Quote, bool]:
    """Of two requests with one key, the second waits on the unique column and then finds the first."""
    if len(key) > LONGEST_KEY:
        raise Refused(KEY_HEADER, _("Use at most %(high)s characters."), high=LONGEST_KEY)
    fields = {"owner": owner, "language": get_language()}
    if not key:
        return Quote.objects.create(**fields), True
    fields["request_digest"] = digest(content)
    quote, is_new = Quote.objects.get_or_create(request_key=digest(owner and owner.pk, key), defaults=fields)
    if quote.request_digest != fields["request_digest"]:
        raise Refused(KEY_HEADER, _("This key was used for another request. Send a new key."))
    return quote, is_new


def _attach(quote: Quote, items: Sequence[Item]) -> None:
    for item in items:
        item.quote = quote
    Item.objects.bulk_create(items)


def _send(quote: Quote, by: str) -> None:
    quote.status, quote.sent_at, quote.language = WAITING, timezone.now(), get_language() or "id"
    save_with_event(quote, WAITING, by=by)

"""The frame of every change to a quote: hold its row, refuse what is no longer possible, and note what happened."""

import hashlib
import json
from typing import Any
from uuid import UUID

from django.shortcuts import get_object_or_404
from django.utils import timezone

from costing.changes import Outdated
from costing.models import Workshop
from costing.quotes.models import DRAFT, STATUSES, Event, Quote
from rudderweb.calculations.stored import plain
from rudderweb.wording import Message, _


def locked(quote_id: UUID) -> Quote:
    """Inside a transaction. SQLite locks no rows, but there every transaction takes the write lock."""
    return get_object_or_404(Quote.objects.select_for_update(), id=quote_id)


def not_possible_now(quote: Quote) -> Outdated:
    status = _("Not sent yet") if quote.status == DRAFT else STATUSES[quote.status_on(Workshop.today())]
    return Outdated(_("That is no longer possible. The quote now stands at: %(status)s."), status=Message(status))


def refuse_if_changed(quote: Quote, version: int | None) -> None:
    if version not in (None, quote.version):
        raise Outdated(_("Someone changed this quote after you opened it. Look it over, then try again."))


def save_with_event(quote: Quote, kind: str, *, by: str = "", reason: str = "") -> None:
    quote.changed_at = timezone.now()
    quote.save()
    Event.objects.create(quote=quote, kind=kind, number=str(quote) if quote.current else "", by=by, reason=reason)


def digest(*parts: Any) -> str:
    return hashlib.sha256(json.dumps(plain(parts), sort_keys=True).encode()).hexdigest()

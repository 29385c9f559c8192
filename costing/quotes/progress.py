"""What happens to a quote once it is issued: the customer's answer, the work, and erasing who it was for."""

from uuid import UUID

from django.db import transaction
from django.utils import timezone

from costing.changes import Outdated
from costing.models import Workshop
from costing.quotes.inputs import Answer
from costing.quotes.locking import locked, not_possible_now, save_with_event
from costing.quotes.models import (
    ACCEPTED,
    BUILDING,
    CANCELLED,
    DECLINED,
    ISSUED,
    ORDERED,
    READY,
    WAITING,
    Quote,
    QuotedRudder,
)
from rudderweb.wording import _

# The first is the usual next step. The way back is open, since staff tap the wrong button too.
MOVES = {
    WAITING: (CANCELLED,),
    ISSUED: (CANCELLED,),
    DECLINED: (CANCELLED,),
    ACCEPTED: (BUILDING, READY, CANCELLED),
    BUILDING: (READY, ACCEPTED, CANCELLED),
    READY: (BUILDING,),
    CANCELLED: (WAITING,),
}


@transaction.atomic
def answer_quote(quote_id: UUID, answer: Answer, *, accept: bool, by: str = "") -> Quote:
    """Only the revision that was read can be answered, up to and including its last day."""
    quote = locked(quote_id)
    if quote.current and quote.current.index != answer.revision:
        raise Outdated(_("The workshop has revised this quote. Read the new one, then answer."))
    if quote.status in (ORDERED if accept else (DECLINED,)):
        return quote
    if quote.status_on(Workshop.today()) != ISSUED:
        raise not_possible_now(quote)
    quote.status = ACCEPTED if accept else DECLINED
    save_with_event(quote, quote.status, by=by, reason=answer.reason)
    return quote


@transaction.atomic
def move_quote(quote_id: UUID, status: str, *, by: str) -> Quote:
    quote = locked(quote_id)
    if status == quote.status:
        return quote
    if status not in MOVES.get(quote.status, ()):
        raise not_possible_now(quote)
    quote.status = status
    save_with_event(quote, status, by=by)
    return quote


@transaction.atomic
def erase_contact(quote_id: UUID, *, by: str) -> Quote:
    """Names, number, village and messages go, from every revision too. Numbers, lines and amounts stay."""
    quote = locked(quote_id)
    for revision in quote.revisions.all():
        for letter in revision.letters.values():
            letter["recipient"] = dict.fromkeys(letter["recipient"], "")
            for line in letter["lines"]:
                line["boat"] = ""
        revision.save(update_fields=["letters"])
    QuotedRudder.objects.filter(revision__quote=quote).update(name="")
    quote.items.update(name="", origin="")
    quote.events.update(reason="")
    quote.addressed_to(None)
    quote.list_report, quote.request_digest = None, ""
    if quote.erased_at:
        quote.save()
    else:
        quote.erased_at = timezone.now()
        save_with_event(quote, "erased", by=by)
    return quote

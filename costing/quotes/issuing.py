"""What staff do to a quote before it is ordered: adjust the working copy, and issue it."""

import hashlib
from dataclasses import fields
from uuid import UUID

from django.db import transaction
from django.db.models import Max

from costing.changes import Outdated
from costing.models import Workshop
from costing.pricing.quote_sums import quote_number
from costing.quotes.boats import items_for
from costing.quotes.inputs import Adjustments, Issuing, QuoteChanges
from costing.quotes.letters import Letter, letters_of
from costing.quotes.locking import locked, not_possible_now, refuse_if_changed, save_with_event
from costing.quotes.models import ACCEPTED, ADJUSTABLE, ISSUED, Item, Logo, Quote, QuotedRudder, Revision
from costing.quotes.offers import Offer, adjustments_of
from costing.quotes.sharing import plan_moulds
from rudderweb.calculations.checking import Refusals, checked
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused, _

MOST_REVISIONS = 99


@transaction.atomic
def adjust_quote(quote_id: UUID, given: object, *, by: str) -> Quote:
    """`given` holds any keys of QuoteChanges, as JSON; the rest stay. What was issued stands until the next issue."""
    quote = locked(quote_id)
    if quote.status not in ADJUSTABLE:
        raise not_possible_now(quote)
    before = _state(quote)
    changes = checked(QuoteChanges, plain(adjustments_of(quote)) | given if isinstance(given, dict) else given)
    kept = {field.name: getattr(changes, field.name) for field in fields(Adjustments)}
    quote.subject, quote.adjustments = changes.subject, plain(kept | {"subject": ""})
    if changes.contact:
        quote.addressed_to(changes.contact).erased_at = None
    if changes.share_moulds is not None:
        quote.share_moulds = changes.share_moulds
    if changes.items is not None:
        _replace_items(quote, items_for(changes.items))
    # Compared first, so that a double tap is not taken for a colleague's change.
    if _state(quote) == before:
        return quote
    refuse_if_changed(quote, changes.version)
    if quote.share_moulds and not quote.moulds_planned:
        plan_moulds(quote)
    quote.version += 1
    save_with_event(quote, "adjusted", by=by)
    return quote


def _state(quote: Quote) -> object:
    return adjustments_of(quote), quote.contact, quote.share_moulds, list(quote.items.values_list("id"))


def _replace_items(quote: Quote, items: list[Item]) -> None:
    names = ("design_id", "name", "model", "quantity", "unit_price_idr")
    if list(quote.items.values_list(*names)) != [tuple(getattr(item, name) for name in names) for item in items]:
        quote.items.all().delete()
        for item in items:
            item.quote = quote
        Item.objects.bulk_create(items)
        quote.moulds_planned = False


@transaction.atomic
def issue_quote(quote_id: UUID, seen: Issuing | None = None, *, by: str) -> Quote:
    """Freeze today's letter. Issuing the same letter again changes nothing; any other becomes a new revision."""
    workshop = Workshop.locked()  # holds prices still, and lets one issue at a time take a number
    quote, seen = locked(quote_id), seen or Issuing()
    if quote.status not in ADJUSTABLE:
        raise not_possible_now(quote)
    refuse_if_changed(quote, seen.version)
    offer = Offer(quote, workshop=workshop)
    if offer.obstacles or not offer.sums:
        raise Refusals(Refused("", each.message.text, **each.message.values) for each in offer.obstacles)
    if seen.total_idr not in (None, offer.sums.total_idr):
        text = _("Prices changed after you opened this quote. The total is now %(total_idr)s.")
        raise Outdated(text, total_idr=offer.sums.total_idr)
    letters, logo, current = letters_of(offer), _kept_logo(workshop), quote.current
    quote.issued_version = quote.version
    if current and quote.status in (ISSUED, ACCEPTED) and (current.letters, current.logo_id) == (letters, logo):
        # The working copy was changed and changed back, or only in what no letter shows.
        quote.save(update_fields=["issued_version"])
        return quote
    if current and current.index >= MOST_REVISIONS:
        raise Refused("", _("A quote can have at most %(most)s revisions. Start a new one."), most=MOST_REVISIONS)
    if not quote.number:
        today = offer.book.dated
        serial = (Quote.objects.filter(year=today.year).aggregate(last=Max("serial"))["last"] or 0) + 1
        quote.year, quote.serial, quote.number = today.year, serial, quote_number(serial, today)
    quote.current, quote.status = _freeze(offer, letters, logo), ISSUED
    save_with_event(quote, ISSUED, by=by)
    quote.current.refresh_from_db(fields=["issued_on", "valid_until", "total_idr"])
    return quote


def _kept_logo(workshop: Workshop) -> str | None:
    if not workshop.logo:
        return None
    png = bytes(workshop.logo)
    return Logo.objects.get_or_create(digest=hashlib.sha256(png).hexdigest(), defaults={"png": png})[0].digest


def _freeze(offer: Offer, letters: dict[str, Letter], logo: str | None) -> Revision:
    quote, letter = offer.quote, next(iter(letters.values()))
    index = quote.current.index + 1 if quote.current else 0
    revision = Revision.objects.create(
        quote=quote,
        index=index,
        number=f"{quote.number}-R{index}" if index else str(quote.number),
        letters=letters,
        logo_id=logo,
        **{name: letter[name] for name in ("issued_on", "valid_until", "total_idr")},
    )
    QuotedRudder.objects.bulk_create(
        QuotedRudder(
            revision=revision,
            design=each.design,
            name=each.item.name,
            model=each.item.model,
            quantity=each.item.quantity,
        )
        for each in offer.rudders
    )
    return revision

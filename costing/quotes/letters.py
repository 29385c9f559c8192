"""A letter as plain JSON, in the reader's language. Page, PDF and API all show this, and a revision keeps it."""

from collections.abc import Iterator
from dataclasses import fields
from datetime import date, timedelta
from typing import Any

from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext as _

from costing.pricing.quote_sums import Sums
from costing.pricing.words import amount_in_words
from costing.quotes.models import Revision
from costing.quotes.offers import Offer, PricedRudder
from design.fixtures.catalogue import MODELS
from design.models import Design
from design.rudder.geometry import Blade
from rudderweb.calculations.stored import plain
from rudderweb.showing import day, number, rupiah, say

Letter = dict[str, Any]
_SENDER = ("name", "address", "city", "phone", "email", "tax_number", "bank_account", "signer_name", "signer_title")


def letter_of(offer: Offer) -> Letter:
    """As it would be issued today. Amounts are null where they cannot be worked out."""
    quote, workshop, adjustments, tax = offer.quote, offer.workshop, offer.adjustments, offer.book.tax
    sums = None if offer.obstacles else offer.sums
    days = workshop.quote_valid_days if adjustments.valid_days is None else adjustments.valid_days
    valid_until = offer.book.dated + timedelta(days=days)
    extra_lines = [
        {**plain(line), "total_idr": line.total_idr, "detail": "", "boat": "", "design": None}
        for line in adjustments.extra_lines
    ]
    letter = {
        "subject": adjustments.subject or _("Quote for fibreglass rudders"),
        "issued_on": offer.book.dated,
        "valid_until": valid_until,
        "sender": {name: getattr(workshop, name) for name in _SENDER},
        "recipient": {"name": quote.name, "organisation": quote.organisation, "village": quote.village},
        "lines": [*map(_rudder_line, offer.rudders), *extra_lines],
        **{field.name: getattr(sums, field.name, None) for field in fields(Sums)},
        "vat": {"percent": tax.percent, "base_fraction": tax.base_fraction} if tax.registered else None,
        "amount_in_words": sums and amount_in_words(sums.total_idr),
        "mould_saving_idr": offer.mould_saving_idr if quote.share_moulds and offer.mould_saving_idr > 0 else None,
        "terms": list(_terms(offer, sums, valid_until)) if sums else [],
    }
    return dict(plain(letter))


def letters_of(offer: Offer) -> dict[str, Letter]:
    letters = {}
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            letters[language] = letter_of(offer)
    return letters


def issued_letter(revision: Revision) -> Letter:
    letters = revision.letters
    letter = letters.get(translation.get_language()) or letters[settings.LANGUAGE_CODE]
    return {"number": revision.number, "revision": revision.index, **letter}


def closing_rows(letter: Letter) -> list[tuple[str, str]]:
    """Label and amount of each row between the lines and the total."""
    if letter["total_idr"] is None:
        return []
    rows = []
    if rupiah(letter["discount_idr"]) != rupiah(0):
        rows.append((_("Discount"), rupiah(f"-{letter['discount_idr']}")))
    if rupiah(letter["delivery_idr"]) != rupiah(0):
        rows.append((_("Delivery"), rupiah(letter["delivery_idr"])))
    if vat := letter["vat"]:
        rows += [(_("Before tax"), rupiah(letter["subtotal_idr"]))] if rows else []
        label = _("PPN %(percent)s%% of a tax base (DPP) of %(base)s")
        values = {"percent": number(vat["percent"]), "base": rupiah(letter["vat_base_idr"])}
        rows.append((label % values, rupiah(letter["vat_idr"])))
    return [(_("Sum of the lines"), rupiah(letter["lines_idr"])), *rows] if rows else []


def blade_size(blade: Blade) -> str:
    return f"{number(100 * blade.span_m)} × {number(100 * blade.mean_chord_m)}\N{NO-BREAK SPACE}cm"


def rudder_detail(design: Design) -> str:
    boat, rudder = design.boat, design.rudder
    sizes = {"length": number(boat.length_m), "breadth": number(boat.breadth_m), "blade": blade_size(rudder.blade)}
    parts = [_("Boat %(length)s × %(breadth)s m, blade %(blade)s") % sizes]
    if rudder.stock:
        stock = _("stock %(diameter)s mm") % {"diameter": number(float(rudder.stock.diameter_mm))}
        parts.append(stock.replace(" ", "\N{NO-BREAK SPACE}"))
    return ", ".join(parts)


def _rudder_line(rudder: PricedRudder) -> dict[str, Any]:
    standard = rudder.estimate.fixture and rudder.design.rudder.laminate
    return {
        "description": _("Rudder, %(model)s") % {"model": say(MODELS[rudder.item.model].title)}
        if standard
        else _("Rudder, made to its design"),
        "detail": rudder_detail(rudder.design),
        "boat": rudder.item.name,
        "design": rudder.design.id,
        "quantity": str(rudder.item.quantity),
        "unit": _("set"),
        "unit_price_idr": rudder.unit_price_idr,
        "total_idr": rudder.total_idr,
    }


def _terms(offer: Offer, sums: Sums, valid_until: date) -> Iterator[str]:
    workshop, adjustments = offer.workshop, offer.adjustments
    yield _("This quote is valid up to and including %(date)s.") % {"date": day(valid_until)}
    amounts = {"down": rupiah(sums.down_payment_idr), "balance": rupiah(sums.balance_idr)}
    if sums.down_payment_idr and sums.balance_idr:
        text = _("Down payment of %(percent)s%%: %(down)s. The balance of %(balance)s is due on handover.")
        yield text % {"percent": number(workshop.down_payment_percent), **amounts}
    else:
        yield _("Payment is due on handover.") if sums.balance_idr else _("Payment is due in full before work starts.")
    if workshop.bank_account:
        yield _("Pay to: %(account)s") % {"account": workshop.bank_account}
    days = {"days": adjustments.lead_time_days or workshop.lead_time_days}
    if sums.down_payment_idr:
        yield _("Time to build: %(days)s days from the first payment.") % days
    else:
        yield _("Time to build: %(days)s days from acceptance.") % days
    yield from _rudder_terms(offer)
    if not sums.delivery_idr:
        yield _("Delivery and travel are not included, unless listed above.")
    for text in (adjustments.remarks, workshop.quote_terms):
        yield from filter(None, map(str.strip, text.splitlines()))


def _rudder_terms(offer: Offer) -> Iterator[str]:
    standard = [each.estimate for each in offer.rudders if each.estimate.lines]
    if standard and all(any(line.group == "mounting" for line in estimate.lines) for estimate in standard):
        yield _("A set is a fibreglass blade, stainless stock, fixture and tiller, mounted on the boat.")
    elif standard:
        yield _("A set is a fibreglass blade, stainless stock, fixture and tiller. Mounting is not included.")
    if any(estimate.fixture and estimate.fixture.fit == "needs_transom" for estimate in standard):
        yield _("Model 1 needs a flat stern. Tell us before work starts if a boat's stern is pointed.")
    if offer.rudders:
        yield _("Sizes follow from the measurements that you gave. They are not a class approval.")

"""A quote's letter as a PDF (surat penawaran harga)."""

from base64 import b64encode
from datetime import date

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import translation
from django.utils.translation import gettext as _

from costing.quotes.letters import Letter, closing_rows, issued_letter, letter_of
from costing.quotes.models import Quote
from costing.quotes.offers import Offer
from rudderweb.reports.files import file_response
from rudderweb.reports.pdf import qr_svg, typeset
from rudderweb.showing import day, number, rupiah


def issued_pdf(request: HttpRequest, quote: Quote, index: int) -> HttpResponse:
    """In the customer's language, unless `?lang=` asks for another."""
    revision = get_object_or_404(quote.revisions, index=index)
    with translation.override(translation.get_language() if "lang" in request.GET else quote.language):
        link = request.build_absolute_uri(quote.get_absolute_url())
        stamp = "" if revision == quote.current else _("Replaced by %(number)s") % {"number": quote}
        content = _typeset(issued_letter(revision), revision.logo.png if revision.logo else None, link, stamp)
    return file_response(content, revision.number.replace("/", "-"), "pdf")


def preview_pdf(quote: Quote) -> HttpResponse:
    offer = Offer(quote)
    if offer.obstacles:
        raise Http404
    with translation.override(quote.language):
        letter = {"number": "…", **letter_of(offer)}
        return file_response(
            _typeset(letter, offer.workshop.logo, "", _("Preview, not issued")), quote.reference, "pdf"
        )


def _typeset(letter: Letter, logo: bytes | memoryview | None, link: str, stamp: str) -> bytes:
    sender, recipient = letter["sender"], letter["recipient"]
    tax_number = sender["tax_number"] and f"NPWP {sender['tax_number']}"
    data = {
        "title": f"{_('Quote')} {letter['number']}",
        "stamp": stamp,
        "logo": _as_svg(bytes(logo)) if logo else None,
        "sender": sender["name"],
        "address": [sender["address"], " · ".join(filter(None, (sender["phone"], sender["email"], tax_number)))],
        "dated": ", ".join(filter(None, (sender["city"], day(date.fromisoformat(letter["issued_on"]))))),
        "about": [[_("Number"), letter["number"]], [_("Subject"), letter["subject"]]],
        "to": _("To"),
        "recipient": list(filter(None, recipient.values())) or [_("Contact details erased")],
        "opening": _("Thank you for your request. We are pleased to offer you the following."),
        "head": [_("No."), _("Description"), _("Quantity"), _("Unit"), _("Unit price"), _("Total")],
        "lines": [
            {
                "description": " · ".join(filter(None, (line["boat"], line["description"]))),
                "detail": line["detail"],
                "cells": [
                    number(line["quantity"]),
                    line["unit"],
                    rupiah(line["unit_price_idr"]),
                    rupiah(line["total_idr"]),
                ],
            }
            for line in letter["lines"]
        ],
        "closing": closing_rows(letter),
        "total": [_("Total to pay"), rupiah(letter["total_idr"])],
        "words": [_("In words (terbilang)"), letter["amount_in_words"]],
        "terms_title": _("Terms"),
        "terms": letter["terms"],
        "regards": _("Yours faithfully,"),
        "signer": [sender["signer_name"], sender["signer_title"]],
        "link": link,
        "qr": qr_svg(link) if link else None,
        "scan": _("Scan to accept or decline, and to follow your order."),
    }
    return typeset("quotes/letter.typ", data)


def _as_svg(png: bytes) -> str:
    """Only text can be handed to the typesetter. Bytes 16 to 24 of a PNG are its width and height."""
    size = f'width="{int.from_bytes(png[16:20])}" height="{int.from_bytes(png[20:24])}"'
    picture = f'<image {size} href="data:image/png;base64,{b64encode(png).decode()}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{picture}</svg>'

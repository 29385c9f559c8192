"""The messages that customer and workshop send each other. A link opens WhatsApp with the text filled in."""

from django.utils import translation
from django.utils.translation import gettext as _

from costing.models import Workshop
from costing.quotes.models import ISSUED, READY, Quote
from costing.quotes.phones import mobile_number, whatsapp_link
from rudderweb.showing import day, rupiah
from rudderweb.wording import Refused


def link_to_customer(quote: Quote, page_url: str) -> str | None:
    """In the customer's language, about where the quote stands."""
    if not quote.phone:
        return None
    with translation.override(quote.language):
        values = {"name": quote.name, "number": str(quote)}
        if quote.current and quote.status_on(Workshop.today()) == ISSUED:
            values |= {"total": rupiah(quote.current.total_idr), "date": day(quote.current.valid_until)}
            text = _(
                "Hello %(name)s. Here is our quote %(number)s for %(total)s, valid until %(date)s. "
                "Read it and answer here:"
            )
        elif quote.status == READY:
            text = _("Hello %(name)s. Your order %(number)s is ready.")
        else:
            text = _("Hello %(name)s. This is about your request %(number)s:")
        return whatsapp_link(quote.phone, f"{text % values}\n{page_url}?lang={quote.language}")


def link_to_workshop(quote: Quote, workshop: Workshop, page_url: str) -> str | None:
    try:
        phone = mobile_number(workshop.phone)
    except Refused:
        return None
    return whatsapp_link(phone, _("Hello. This is about my request %(number)s:") % {"number": quote} + f"\n{page_url}")


def link_to_keep(quote: Quote, page_url: str) -> str:
    """A message to oneself: a browser forgets, a chat does not."""
    return whatsapp_link(quote.phone, _("My rudder request %(number)s:") % {"number": quote} + f"\n{page_url}")

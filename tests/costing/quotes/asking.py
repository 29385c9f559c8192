"""Short ways to make what the tests of quotes start from."""

from datetime import datetime
from decimal import Decimal
from unittest import mock
from zoneinfo import ZoneInfo

import pypdfium2

from costing.models import Price, Workshop
from design.services import create_design

CONTACT = {"name": "Sekretaris Contoh", "phone": "0812-3456-7890", "organisation": "Koperasi Contoh"}


def boat_design(length_m=9, rudder=None, **boat):
    given = {"boat": {"length_m": length_m, "breadth_m": 1.2, "draught_m": 0.45, **boat}}
    return create_design(given | ({"rudder": rudder} if rudder else {}))


def ask_for(api, *designs, model=2, quantity=1, key=None, **more):
    items = [{"design": str(design.id), "model": model, "quantity": quantity} for design in designs]
    headers = {"Idempotency-Key": key} if key else {}
    return api.post("/api/v1/quotes/", {"contact": CONTACT, "items": items, **more}, headers=headers)


def issue(staff_api, quote, **seen):
    return staff_api.post(quote["url"] + "issue/", seen)


def set_workshop(**settings):
    Workshop.objects.update_or_create(pk=1, defaults=settings)


def set_price(code, price_idr):
    Price.objects.filter(material__code=code).update(price_idr=Decimal(price_idr))


def at(local_time):
    """Within this, it is that time at the workshop."""
    moment = datetime.fromisoformat(local_time).replace(tzinfo=ZoneInfo("Asia/Makassar")).astimezone(ZoneInfo("UTC"))
    return mock.patch("django.utils.timezone.now", return_value=moment)


def pdf_text(content):
    pages = pypdfium2.PdfDocument(content)
    return " ".join(" ".join(page.get_textpage().get_text_range() for page in pages).split())

from decimal import Decimal
from pathlib import Path

import pytest
from django.contrib.staticfiles import finders
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from costing.models import Workshop
from costing.quotes.issuing import issue_quote
from costing.quotes.models import Quote
from costing.yard import rates

PAGE = "/staff/yard/"
TYPED = {"plates.0.location": "keel", "plates.0.mass_kg": "100", "plates.1.location": "", "once": "a"}
CUSTOMER = {"vessel": "KM <Contoh>", "contact.name": "Pelayaran Contoh", "contact.phone": "0812 0000 0000", "quote": ""}
CONTACT = {"name": "Pelayaran Contoh", "phone": "0812 0000 0000"}


def test_the_example_file_is_added_to_what_was_typed(staff_client):
    """(100 × 1.15 + 2,543.4 × 1.1 + 1,130.4 + 180.864 × 1.2 + 350 × 1.4) kg at Rp29,000."""
    example = SimpleUploadedFile("a.csv", Path(finders.find("samples/daftar-pelat.csv")).read_bytes())

    job = staff_client.post(PAGE, TYPED | {"file": example}).context["job"]

    assert job.result.figures["cost_idr"] == Decimal("137755127.20")
    assert job.result.warning_codes == {"prices_of_2015"}


def test_a_refused_list_loses_neither_the_typed_rows_nor_the_pasted_cells(staff_client):
    page = staff_client.post(PAGE, TYPED | CUSTOMER | {"pasted": "Resin\t40000"})

    assert page.context["form"].errors.keys() == {"file"}
    assert all(kept in page.text for kept in ('value="100"', "Resin\t40000", 'value="Pelayaran Contoh"'))
    assert not Quote.objects.exists()


def test_a_job_becomes_one_quote_however_often_it_is_sent_and_keeps_its_price(staff_client):
    Workshop.objects.update_or_create(pk=1, defaults={"name": "Galangan Contoh"})
    rates.add_list(rates.REPLATING, {"base_rate_per_kg_idr": "40000", "keel_percent": "125"}, by=None)

    first, second = (staff_client.post(PAGE, TYPED | CUSTOMER) for _tap in range(2))
    rates.add_list(rates.REPLATING, {"base_rate_per_kg_idr": "90000"}, by=None)

    quote = issue_quote(Quote.objects.get().id, by="keeper")
    assert first.url == second.url == reverse("staff-quote", args=[quote.id])
    assert quote.current.total_idr == 5_000_000
    assert quote.subject.endswith("KM <Contoh>")


def test_the_customer_is_asked_for_only_when_a_quote_is_wanted(staff_client):
    assert not staff_client.post(PAGE, TYPED | {"contact.name": ""}).context["form"].errors
    assert "contact.phone" in staff_client.post(PAGE, TYPED | CUSTOMER | {"contact.phone": "12"}).context["form"].errors


@pytest.mark.parametrize(("rate", "total"), [("29000", "33350000.00"), ("29000.03", "33350034.50")])
def test_a_quotes_lines_add_up_to_the_tariffs_own_amount(staff_api, rate, total):
    """At the odd rate, a kilogram costs Rp33,350.0345, which a quote's unit price cannot hold."""
    rates.add_list(rates.REPLATING, {"base_rate_per_kg_idr": rate}, by=None)

    made = staff_api.post(
        reverse("api-replating-quotes"), {"contact": CONTACT, "plates": [{"location": "keel", "mass_kg": 1000}]}
    )

    (line,) = Quote.objects.get(id=made.json()["id"]).adjustments["extra_lines"]
    assert Decimal(line["quantity"]) * Decimal(line["unit_price_idr"]) == Decimal(total)
    assert staff_api.get(made.json()["url"]).status_code == 200


def test_a_line_beyond_a_quotes_limits_is_refused(staff_api):
    plate = {"location": "keel", "mass_kg": 10**6, "count": 10_000}

    answer = staff_api.post(reverse("api-replating-quotes"), {"contact": CONTACT, "plates": [plate]})

    assert (answer.status_code, answer.json().keys()) == (400, {"plates"})

import io
import json
from decimal import Decimal
from urllib.parse import parse_qs, urlsplit

import pypdfium2
import pytest
from PIL import Image

from costing.models import Material, Price
from costing.quotes.models import Event, Item, Quote, QuotedRudder, Revision
from tests.costing.quotes.asking import CONTACT, ask_for, at, boat_design, issue, pdf_text, set_price, set_workshop


def lines_only(staff_api, quote, *prices, **more):
    lines = [{"description": "Work", "unit_price_idr": price} for price in prices]
    return staff_api.patch(quote["url"], {"items": [], "extra_lines": lines, **more})


def codes(cautions):
    return [caution["code"] for caution in cautions]


def test_numbers_count_up_and_start_again_at_the_workshops_new_year(api, staff_api, design):
    numbers = []
    for moment in ("2027-10-05 09:00", "2027-12-31 23:30", "2028-01-01 00:30"):
        with at(moment):
            numbers.append(issue(staff_api, ask_for(api, design).json()).json()["number"])

    assert numbers == ["001/SPH/X/2027", "002/SPH/XII/2027", "001/SPH/I/2028"]


def test_a_cancelled_quote_keeps_its_number_from_others(api, staff_api, design, issued):
    staff_api.post(issued["url"] + "status/", {"status": "cancelled"})

    assert issue(staff_api, ask_for(api, design).json()).json()["number"].startswith("002/")


def test_issuing_twice_changes_nothing(staff_api, issued):
    assert issue(staff_api, issued).json() == issued


def test_a_late_second_tap_does_not_undo_an_acceptance(staff_api, accepted):
    assert issue(staff_api, accepted).json()["status"] == "accepted"


def test_nothing_that_changes_later_touches_an_issued_quote(api, staff_api, issued):
    before, pdf = api.get(issued["url"]).json(), issued["revisions"][0]["pdf_url"]
    text = pdf_text(api.get(pdf).content)

    set_price("RESIN", 90_000)
    set_workshop(name="Renamed", vat_registered=True, down_payment_percent=10, profit_percent=50)
    lines_only(staff_api, issued, "5.00")

    assert api.get(issued["url"]).json() == before
    assert pdf_text(api.get(pdf).content) == text


def test_a_change_makes_a_revision_and_the_old_one_stays_readable(api, staff_api, issued):
    staff_api.patch(issued["url"], {"delivery_idr": "150000.00"})
    revised = issue(staff_api, issued).json()

    assert revised["number"] == issued["number"] + "-R1"
    assert Decimal(revised["total_idr"]) == Decimal(issued["total_idr"]) + 150_000
    assert revised["revisions"][0] == issued["revisions"][0]
    assert f"Replaced by {revised['number']}" in pdf_text(api.get(issued["revisions"][0]["pdf_url"]).content)


def test_a_new_price_counts_until_the_quote_is_issued_and_staff_are_told(staff_api, waiting):
    seen = waiting["estimate"]["total_idr"]
    set_price("RESIN", 90_000)

    assert issue(staff_api, waiting, total_idr=seen).status_code == 409
    assert Decimal(issue(staff_api, waiting).json()["total_idr"]) > Decimal(seen)


def test_tax_is_worked_out_once_on_the_sum_however_often_it_is_saved(staff_api, waiting):
    """3 × 1,005 × 11 % is 331.65; line by line it would be 3 × 111."""
    set_workshop(vat_registered=True)
    for _save in range(2):
        lines_only(staff_api, waiting, 1005, 1005, 1005)
    letter = issue(staff_api, waiting).json()["letter"]

    assert (letter["vat_base_idr"], letter["vat_idr"], letter["total_idr"]) == ("2764.00", "332.00", "3347.00")
    assert (letter["down_payment_idr"], letter["balance_idr"]) == ("1674.00", "1673.00")
    assert letter["amount_in_words"] == "tiga ribu tiga ratus empat puluh tujuh rupiah"


def test_discounts_come_off_the_lines_and_tax_covers_delivery(staff_api, waiting):
    """2,000,000 − 5 % − 50,000 + 150,000 is 2,000,000, and 11 % of that is 220,000."""
    set_workshop(vat_registered=True)
    lines_only(staff_api, waiting, 2_000_000, discount_percent=5, discount_idr=50_000, delivery_idr=150_000)

    assert issue(staff_api, waiting).json()["total_idr"] == "2220000.00"


def test_a_discount_warns_just_below_direct_cost_whatever_the_delivery(staff_api, waiting):
    copy = staff_api.get(waiting["url"]).json()["workshop"]
    room = Decimal(copy["letter"]["total_idr"]) - Decimal(copy["direct_cost_idr"])

    for discount, warned in ((room, False), (room + 1, True)):
        changed = staff_api.patch(waiting["url"], {"discount_idr": str(discount), "delivery_idr": 900_000}).json()
        assert ("below_direct_cost" in codes(changed["workshop"]["warnings"])) == warned
    assert issue(staff_api, waiting).status_code == 200


@pytest.mark.parametrize(
    ("prices", "more", "words"),
    [
        ([], {}, "Add a boat"),
        ([5], {"discount_idr": 6}, "more than the price"),
        (["999999999999.99"] * 2, {}, "at most"),
    ],
)
def test_a_quote_that_makes_no_sense_is_not_issued(staff_api, waiting, prices, more, words):
    lines_only(staff_api, waiting, *prices, **more)

    assert words in issue(staff_api, waiting).json()["non_field_errors"][0]
    assert Quote.objects.get().number is None


@pytest.mark.parametrize("fault", ["no price", "another unit"])
def test_a_missing_price_stops_the_quote_and_names_the_material(api, staff_api, waiting, fault):
    if fault == "no price":
        Price.objects.filter(material__code="RESIN").delete()
    else:
        Material.objects.filter(code="RESIN").update(unit="kaleng")

    assert api.get(waiting["url"]).json()["estimate"]["total_idr"] is None
    assert "Polyester resin" in issue(staff_api, waiting).json()["non_field_errors"][0]


def test_staff_price_by_hand_what_has_no_standard_price(api, staff_api, started):
    quote = ask_for(api, boat_design(60, breadth_m=11, draught_m=3)).json()
    assert issue(staff_api, quote).status_code == 400

    staff_api.patch(quote["url"], {"items": [{**quote["items"][0], "unit_price_idr": "80000000.00"}]})
    assert issue(staff_api, quote).json()["total_idr"] == "80000000.00"


def test_staff_are_warned_of_a_design_that_fails_a_check(api, staff_api, started):
    quote = ask_for(api, boat_design(rudder={"stock_diameter_mm": 16})).json()

    assert "check_failed" in codes(staff_api.get(quote["url"]).json()["workshop"]["warnings"])


def test_a_change_made_on_an_old_version_is_refused_but_a_repeat_is_not(staff_api, waiting):
    assert [staff_api.patch(waiting["url"], {"version": 1, "delivery_idr": 5}).status_code for _tap in "12"] == [
        200,
        200,
    ]
    assert staff_api.patch(waiting["url"], {"version": 1, "delivery_idr": 9, "items": []}).status_code == 409
    assert issue(staff_api, waiting, version=1).status_code == 409
    assert (Quote.objects.get().adjustments["delivery_idr"], Item.objects.count()) == ("5", 1)


def test_the_adjustments_that_were_read_can_be_sent_back_unchanged(staff_api, waiting):
    copy = staff_api.patch(waiting["url"], {"extra_lines": [{"description": "Paint", "unit_price_idr": 5}]}).json()

    assert staff_api.patch(waiting["url"], copy["workshop"]["adjustments"]).json() == copy


def test_a_quote_can_be_accepted_on_its_last_day_and_not_after(api, staff_api, design):
    with at("2027-10-05 23:00"):
        first, second = (issue(staff_api, ask_for(api, design).json()).json() for _quote in range(2))
    assert first["valid_until"] == "2027-11-04"

    with at("2027-11-04 23:59"):
        assert api.post(first["url"] + "accept/", {"revision": 0}).json()["status"] == "accepted"
    with at("2027-11-05 00:00"):
        assert api.post(second["url"] + "accept/", {"revision": 0}).status_code == 409
        assert [api.get(each["url"]).json()["status"] for each in (first, second)] == ["accepted", "expired"]
        assert [each["id"] for each in staff_api.get("/api/v1/quotes/?status=expired").json()["results"]] == [
            second["id"]
        ]
        assert issue(staff_api, second).json()["valid_until"] == "2027-12-05"


def test_a_quote_valid_only_today_can_be_issued_and_accepted(api, staff_api, waiting):
    staff_api.patch(waiting["url"], {"valid_days": 0})
    issue(staff_api, waiting)

    assert api.post(waiting["url"] + "accept/", {"revision": 0}).json()["status"] == "accepted"


def test_only_the_revision_that_was_read_can_be_accepted(api, staff_api, issued):
    staff_api.patch(issued["url"], {"delivery_idr": 900_000})
    issue(staff_api, issued)

    assert api.post(issued["url"] + "accept/", {"revision": 0}).status_code == 409
    assert api.post(issued["url"] + "accept/", {"revision": 1}).status_code == 200


@pytest.mark.parametrize(("first", "other"), [("accept/", "decline/"), ("decline/", "accept/")])
def test_an_answer_can_be_repeated_but_not_reversed(api, issued, first, other):
    answers = [api.post(issued["url"] + act, {"revision": 0}).status_code for act in (first, first, other)]

    assert (answers, Event.objects.count()) == ([200, 200, 409], 3)


def test_nothing_is_accepted_or_built_before_its_time(api, staff_api, waiting):
    assert api.post(waiting["url"] + "accept/", {"revision": 0}).status_code == 409
    issue(staff_api, waiting)
    assert staff_api.post(waiting["url"] + "status/", {"status": "building"}).status_code == 409


def test_an_order_moves_on_and_can_no_longer_be_revised(api, staff_api, accepted):
    for status in ("building", "ready"):
        staff_api.post(accepted["url"] + "status/", {"status": status})
        assert api.get(accepted["url"]).json()["status"] == status
        assert issue(staff_api, accepted).status_code == staff_api.patch(accepted["url"], {}).status_code == 409


def test_the_pdf_is_the_letter_with_its_letterhead_and_shows_text_as_text(api, staff_api, waiting):
    logo = io.BytesIO()
    Image.new("RGB", (60, 30), "red").save(logo, "PNG")
    set_workshop(name="Bengkel Contoh", city="Makassar", bank_account="Bank Contoh 000", logo=logo.getvalue())
    markup = '#panic("x") *bold* <b>'
    lines_only(staff_api, waiting, 1_001_000, remarks=markup)
    with at("2027-10-05 09:00"):
        url = issue(staff_api, waiting).json()["revisions"][0]["pdf_url"]
    set_workshop(logo=None)

    answer = api.get(url + "?lang=id")
    text, picture = pdf_text(answer.content), pypdfium2.PdfDocument(answer.content)[0].render().to_pil()
    for expected in ("Bengkel Contoh", "Makassar, 5 Oktober 2027", "001/SPH/X/2027", "Koperasi Contoh", markup):
        assert expected in text
    assert "Rp1.001.000" in text
    assert "satu juta seribu rupiah" in text
    assert "001-sph-x-2027.pdf" in answer["Content-Disposition"]
    assert (255, 0, 0) in {colour for _count, colour in picture.convert("RGB").getcolors(10**6)}


def test_the_whatsapp_link_carries_the_total_and_the_private_link(issued):
    link = urlsplit(issued["workshop"]["whatsapp_url"])
    (text,) = parse_qs(link.query)["text"]

    assert (link.netloc, link.path) == ("wa.me", "/6281234567890")
    assert issued["page_url"] in text
    assert f"Rp{Decimal(issued['total_idr']):,.0f}" in text


def test_erasing_leaves_no_name_anywhere_and_keeps_the_amounts(api, staff_api, design):
    contact = {**CONTACT, "village": "Desa Contoh", "note": "Pesan Contoh"}
    items = [{"design": str(design.id), "model": 2, "name": "Anggota Contoh"}]
    quote = issue(staff_api, api.post("/api/v1/quotes/", {"contact": contact, "items": items}).json()).json()
    api.post(quote["url"] + "decline/", {"revision": 0, "reason": "Alasan Contoh"})

    assert staff_api.delete(quote["url"] + "contact/").status_code == 204

    stored = [list(model.objects.values()) for model in (Quote, Item, Revision, QuotedRudder, Event)]
    everything = json.dumps(stored, default=str) + pdf_text(api.get(quote["revisions"][0]["pdf_url"]).content)
    assert "Contoh" not in everything
    assert "81234567890" not in everything
    assert api.get(quote["url"]).json()["total_idr"] == quote["total_idr"]

"""The pages, with no JavaScript: forms are posted as a browser would."""

import io
import re
import uuid

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from costing.quotes.models import Event, Item, Quote
from tests.costing.quotes.asking import CONTACT, at, boat_design, issue, pdf_text, set_price

BOAT = {"boat.length_m": "9,5", "boat.breadth_m": "120 cm", "boat.draught_m": "0,45", "model": 2, "once": "a"}
LIST = "Nama;Panjang;Lebar;Sarat;Buritan\nSatu;8,6;1,2;0,45;lancip\nDua;8,7;120;0,45;\nTiga;8,9;1,2;0,45;\n"


@pytest.fixture
def visitor(started):
    client = Client()
    client.cookies["django_language"] = "en"
    return client


@pytest.fixture
def staff(staff_client):
    staff_client.cookies["django_language"] = "en"
    return staff_client


@pytest.fixture
def draft(visitor):
    visitor.post("/quotes/", {"once": "a"})
    return Quote.objects.get().get_absolute_url()


def upload(visitor, draft, text, model=2):
    file = SimpleUploadedFile("anggota.csv", text.encode())
    return visitor.post(draft + "members/", {"file": file, "model": model}, follow=True).text


def staff_page(quote):
    return f"/staff/quotes/{quote['id']}/"


def test_one_boat_from_its_design_to_the_private_link_tapping_everything_twice(visitor, design):
    def twice(url, data):
        first, second = (visitor.post(url, data)["Location"] for _tap in range(2))
        assert first == second
        return first

    assert f'action="/designs/{design.id}/quote/"' in visitor.get(design.get_absolute_url()).text
    contact = twice(f"/designs/{design.id}/quote/", {"model": 2, "quantity": 1, "once": "a"})
    check = twice(contact, CONTACT)
    assert all(answer in visitor.get(check).text for answer in CONTACT.values())
    link = twice(check, {})

    assert "Waiting for a price" in visitor.get(link).text
    assert (Quote.objects.count(), Item.objects.count(), Event.objects.count()) == (1, 1, 1)
    assert link in visitor.get("/quotes/").text
    assert link not in Client().get("/quotes/").text


def test_a_pointed_stern_is_offered_only_the_model_that_fits(visitor):
    page = visitor.get(boat_design(stern="pointed").get_absolute_url()).text

    assert re.findall(r'type="radio" name="model" value="(.)"( checked)?', page) == [("2", " checked")]


def test_a_second_design_can_join_the_unsent_request(visitor, design, draft):
    for _tap in range(2):
        visitor.post(f"/designs/{design.id}/quote/", {"model": 1, "next": "add", "once": "b"})

    assert (Quote.objects.count(), Item.objects.count()) == (1, 1)


def test_a_refused_form_keeps_what_was_typed(visitor, draft):
    contact = visitor.post(draft + "contact/", {**CONTACT, "phone": "0411 123456", "name": ""}).text
    boat = visitor.post(draft + "boats/add/", {**BOAT, "boat.stern": "pointed", "model": 1}).text

    assert all(words in contact for words in ("Koperasi Contoh", "0411 123456", "Fill this in"))
    assert all(words in boat for words in ("120 cm", "Choose model 2"))
    assert not Item.objects.exists()


def test_boats_are_added_changed_and_removed(visitor, draft):
    for once in "aab":
        visitor.post(draft + "boats/add/", {**BOAT, "once": once})
    first, second = Item.objects.all()
    visitor.post(f"{draft}boats/{first.id}/", {**BOAT, "boat.length_m": "10", "quantity": 2, "name": "<b>Satu"})
    visitor.post(f"{draft}boats/{second.id}/remove/")

    assert list(Item.objects.values_list("design__length_m", "quantity")) == [(10, 2)]
    assert "&lt;b&gt;Satu" in visitor.get(draft + "boats/").text


def test_changing_a_boat_keeps_what_the_page_does_not_ask(visitor, draft):
    design = boat_design(outriggers=True, propeller_diameter_m=0.2, rudder={"balance_ratio": 0.18})
    visitor.post(f"/designs/{design.id}/quote/", {"model": 2, "next": "add"})
    visitor.post(f"{draft}boats/{Item.objects.get().id}/", BOAT)

    changed = Item.objects.get().design
    assert (changed.length_m, changed.boat.propeller_diameter_m, changed.rudder.blade.balance_ratio) == (9.5, 0.2, 0.18)


def test_a_bad_row_is_named_and_can_be_mended_on_the_page(visitor, draft):
    page = upload(visitor, draft, LIST, model=1)
    assert all(words in page for words in ("Row 3: Dua", "Did you mean 120 cm?", "model 2 was taken"))
    assert list(Item.objects.values_list("name", "model")) == [("Satu", 2), ("Tiga", 1)]

    mend = re.search(r'href="([^"]+\?row=\w+)"', page)[1]
    assert 'value="8,7"' in visitor.get(mend).text
    assert "Row 3" not in visitor.post(mend, {**BOAT, "name": "Dua"}, follow=True).text
    assert Item.objects.count() == 3


def test_a_mended_file_adds_only_what_was_missing(visitor, draft):
    upload(visitor, draft, LIST)
    page = upload(visitor, draft, LIST.replace("120", "1,2"))

    assert "Boats added: 1. Already on the list: 2." in page
    assert "could not be used" not in page


def test_a_file_that_cannot_be_read_changes_nothing(visitor, draft):
    upload(visitor, draft, LIST)

    assert "PDF or a photo" in upload(visitor, draft, "%PDF-1.7")
    assert "Row 3: Dua" in visitor.get(draft + "boats/").text


@pytest.mark.parametrize("language", ["id", "en"])
def test_the_empty_list_is_read_once_it_is_filled_in(visitor, draft, language):
    book = openpyxl.load_workbook(io.BytesIO(visitor.get(f"/quotes/members.xlsx?lang={language}").content))
    book.active.append(["Satu", "A", 9.5, 1.2, 0.45, 0.8, 9, 13, "datar", 1])
    book.save(filled := io.BytesIO())
    visitor.post(draft + "members/", {"file": SimpleUploadedFile("list", filled.getvalue()), "model": 2})

    item = Item.objects.get()
    sizes = {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.45, "depth_m": 0.8, "speed_knots": 9, "engine_hp": 13}
    assert (item.name, item.model, item.design.given["boat"]) == ("Satu, A", 1, sizes | {"stern": "transom"})


def test_a_fleet_is_offered_shared_moulds_and_sees_the_saving_again_before_sending(visitor, draft):
    upload(visitor, draft, LIST.replace("120", "1,2"))
    saving = re.search('"price">(Rp[0-9,]+)', visitor.post(draft + "boats/", follow=True).text)[1]
    visitor.post(draft + "moulds/", {"share": "yes"})

    assert f"taken {saving} off" in visitor.post(draft + "contact/", CONTACT, follow=True).text


def test_an_unfinished_request_leads_to_what_is_missing_and_is_not_sent(visitor, staff, draft):
    assert visitor.post(draft + "check/")["Location"] == draft + "boats/"
    visitor.post(draft + "boats/add/", BOAT)
    assert visitor.post(draft + "check/")["Location"] == draft + "contact/"
    assert staff.get(f"/staff{draft}").status_code == 404


def test_once_it_is_sent_only_staff_can_change_it(visitor, staff, waiting):
    link, item = f"/quotes/{waiting['id']}/", Item.objects.get()
    for step, data in (("boats/add/", BOAT), (f"boats/{item.id}/remove/", {}), ("contact/", {**CONTACT, "name": "X"})):
        assert visitor.post(link + step, data)["Location"] == link
    assert (Quote.objects.get().version, Quote.objects.get().name) == (1, CONTACT["name"])

    staff.post(f"{link}boats/{item.id}/", {**BOAT, "unit_price_idr": "2,5 jt"})
    assert "Rp2,500,000" in staff.get(staff_page(waiting)).text
    assert "Rp2,500,000" not in visitor.get(link).text


def test_strangers_get_no_staff_page_and_no_other_quotes_boat(visitor, draft, waiting):
    for page in ("", "contact/", "preview.pdf", "work-order/", "work-order.pdf", "status/", "erase/"):
        assert "/login/" in visitor.post(staff_page(waiting) + page)["Location"]
    assert visitor.get(f"{draft}boats/{Item.objects.get().id}/").status_code == 404
    assert visitor.get(f"/quotes/{uuid.uuid4()}/").status_code == 404


def test_page_pdf_and_api_show_one_total_and_the_customer_no_cost(visitor, issued):
    total = f"Rp{int(issued['total_idr'].removesuffix('.00')):,}"
    page = visitor.get(issued["page_url"])

    assert total in page.text
    assert total in pdf_text(visitor.get(issued["page_url"] + "0.pdf").content)
    assert not re.search("cost|margin|profit", page.text, re.IGNORECASE)
    assert "noindex" in page["X-Robots-Tag"]


def test_a_customer_who_read_an_old_revision_is_sent_to_the_new_one(visitor, staff_api, issued):
    staff_api.patch(issued["url"], {"delivery_idr": 5})
    issue(staff_api, issued)
    page = visitor.post(issued["page_url"] + "accept/", {"revision": 0}).text

    assert "has revised this quote" in page
    assert "Yes, I accept" not in page


def test_an_expired_quote_says_so_and_cannot_be_accepted(visitor, issued):
    with at("2099-01-01 09:00"):
        page = visitor.get(issued["page_url"] + "accept/", follow=True).text

    assert "Ask the workshop to renew it" in page
    assert "accept/" not in page


def test_staff_see_why_a_customer_declined(visitor, staff, issued):
    visitor.post(issued["page_url"] + "decline/", {"revision": 0, "reason": "Too dear"})

    assert "Too dear" in staff.get(staff_page(issued)).text


def test_what_staff_typed_is_saved_but_not_issued_unseen(staff, waiting):
    typed = {"version": 1, "total_idr": waiting["estimate"]["total_idr"], "delivery_idr": "80.000", "issue": "yes"}
    page = staff.post(staff_page(waiting), typed, follow=True).text
    assert (Quote.objects.get().status, "Rp80,000" in page) == ("waiting", True)

    typed |= {name: re.search(f'name="{name}" value="([^"]+)', page)[1] for name in ("version", "total_idr")}
    assert [staff.post(staff_page(waiting), typed).status_code for _tap in range(2)] == [302, 302]
    assert Quote.objects.get().revisions.get().letters["id"]["delivery_idr"] == "80000.00"


def test_a_double_tap_on_issue_does_not_issue_what_the_first_only_saved(staff, waiting):
    typed = {"version": 1, "total_idr": waiting["estimate"]["total_idr"], "remarks": "New", "issue": "yes"}

    assert [staff.post(staff_page(waiting), typed).status_code for _tap in range(2)] == [302, 302]
    assert Quote.objects.get().status == "waiting"


def test_a_price_that_moved_or_a_colleagues_change_is_told_and_typing_is_kept(staff, staff_api, waiting):
    set_price("RESIN", 90_000)
    seen = {"version": 1, "total_idr": waiting["estimate"]["total_idr"], "issue": "yes"}
    assert "Prices changed" in staff.post(staff_page(waiting), seen).text

    staff_api.patch(waiting["url"], {"delivery_idr": 5})
    page = staff.post(staff_page(waiting), {"version": 1, "discount_idr": "77rb"}).text
    assert all(words in page for words in ("Someone changed", "77rb"))


def test_the_first_page_shows_a_quote_while_it_needs_staff(staff, staff_api, api, waiting):
    def cards():
        return re.findall(
            r"<h2>([^<]+) \(1\)</h2>\s*<ul[^>]*>\s*<li><a href=\"/staff/quotes/", staff.get("/staff/").text
        )

    assert cards() == ["Requests waiting for a price"]
    issue(staff_api, waiting)
    assert cards() == []
    staff_api.patch(waiting["url"], {"valid_days": 5})
    issue(staff_api, waiting)
    assert cards() == ["Quotes about to expire"]
    api.post(waiting["url"] + "accept/", {"revision": 1})
    assert cards() == ["Orders to start"]
    staff.post(staff_page(waiting) + "status/", {"status": "building"})
    assert cards() == ["Jobs in hand"]


def test_the_erase_button_clears_every_page(visitor, staff, accepted):
    staff.post(staff_page(accepted) + "erase/")

    for page in (staff_page(accepted), staff_page(accepted) + "work-order/", "/staff/quotes/", accepted["page_url"]):
        assert "Contoh" not in staff.get(page).content.decode()


def test_a_preview_is_marked_and_takes_no_number(staff, waiting):
    assert "Preview, not issued" in pdf_text(staff.get(staff_page(waiting) + "preview.pdf").content)
    assert Quote.objects.get().number is None

import io
import json
import uuid
from datetime import timedelta
from decimal import Decimal

import pytest
from django.contrib.auth.models import User
from django.utils import timezone

from costing.quotes.inputs import Contact, Line
from costing.quotes.models import Quote
from costing.quotes.requesting import drop_abandoned_drafts, quote_of_lines, start_draft
from tests.conftest import api_of
from tests.costing.quotes.asking import CONTACT, ask_for, boat_design, issue
from tests.spreadsheets import xlsx

QUOTES = "/api/v1/quotes/"


def test_a_visitor_asks_and_gets_a_private_link(api, design):
    answer = ask_for(api, design, quantity=3)

    quote = answer.json()
    assert (answer.status_code, quote["status"], quote["number"]) == (201, "waiting", None)
    assert quote["page_url"] == f"http://testserver/quotes/{quote['id']}/"
    assert quote["contact"]["phone"] == "+6281234567890"
    assert api.get(quote["url"]).json() == quote


def test_the_estimate_is_the_price_that_the_design_shows(api, design):
    each = api.get(f"/api/v1/designs/{design.id}/costs/?quantity=3").json()["model_2"]["price_idr"]

    assert Decimal(ask_for(api, design, quantity=3).json()["estimate"]["total_idr"]) == 3 * Decimal(each)


def test_two_requests_without_a_number_do_not_clash(api, design):
    assert ask_for(api, design).json()["id"] != ask_for(api, design).json()["id"]


def test_a_repeat_with_the_same_key_gives_the_same_quote(api, design):
    first, second = ask_for(api, design, key="k"), ask_for(api, design, key="k")

    assert (second.status_code, second.json(), Quote.objects.count()) == (201, first.json(), 1)


def test_the_same_key_with_another_body_is_refused(api, design):
    ask_for(api, design, key="k")
    answer = ask_for(api, design, key="k", quantity=2)

    assert (answer.status_code, list(answer.json()), Quote.objects.count()) == (400, ["Idempotency-Key"], 1)


def test_a_refused_request_does_not_use_up_its_key(api, started):
    pointed = boat_design(stern="pointed")

    assert "pointed stern" in ask_for(api, pointed, model=1, key="k").json()["items"][0]["model"][0]
    assert ask_for(api, pointed, model=2, key="k").status_code == 201


def test_each_fault_of_a_request_is_named_in_its_place(api, design):
    items = [{"design": str(design.id), "model": 1}, {"design": str(design.id), "model": 3, "quantity": 0, "qty": 1}]
    faults = api.post(QUOTES, {"contact": {**CONTACT, "phone": "(0411) 123456"}, "items": items}).json()

    assert "landline" in faults["contact"]["phone"][0]
    assert [sorted(item) for item in faults["items"]] == [[], ["model", "qty", "quantity"]]


@pytest.mark.parametrize("items", [[], [{"design": str(uuid.UUID(int=1)), "model": 1}], [{}] * 501, "boats"])
def test_a_request_needs_boats_that_exist(api, items):
    answer = api.post(QUOTES, {"contact": CONTACT, "items": items})

    assert (answer.status_code, list(answer.json()), Quote.objects.count()) == (400, ["items"], 0)


def test_a_visitor_cannot_set_a_price(api, design):
    items = [{"design": str(design.id), "model": 1, "unit_price_idr": "1.00"}]

    assert "unit_price_idr" in api.post(QUOTES, {"contact": CONTACT, "items": items}).json()["items"][0]


def test_a_visitor_sees_no_cost_and_no_unissued_change(api, staff_api, waiting):
    staff_api.patch(waiting["url"], {"discount_percent": 40, "remarks": "Not decided"})

    assert api.get(waiting["url"]).json() == waiting
    assert not any(word in json.dumps(waiting) for word in ("cost", "margin", "profit", "overhead"))


def test_a_link_opens_one_quote_and_nothing_else(api, waiting):
    assert api.get(QUOTES).status_code == 401
    assert api.get(f"{QUOTES}{uuid.uuid4()}/").status_code == 404
    assert api.patch(waiting["url"], {}).status_code == 401
    assert api.delete(waiting["url"] + "contact/").status_code == 401
    assert {api.post(waiting["url"] + act).status_code for act in ("issue/", "status/")} == {401}


def test_a_program_lists_only_its_own_quotes_and_has_its_own_keys(api, staff_api, design):
    program = api_of(User.objects.create_user("program"))
    theirs, own = ask_for(api, design, key="1").json(), ask_for(program, design, key="1", quantity=2).json()

    assert [quote["id"] for quote in program.get(QUOTES).json()["results"]] == [own["id"]]
    assert "workshop" not in program.get(theirs["url"]).json()
    assert staff_api.get(QUOTES).json()["count"] == 2


def test_staff_search_the_list(staff_api, waiting):
    expected = {"search=koperasi contoh": 1, "search=0812-3456": 1, "search=%25": 0, "status=issued": 0}

    assert {query: staff_api.get(f"{QUOTES}?{query}").json()["count"] for query in expected} == expected


def test_the_list_takes_no_query_for_each_quote(api, staff_api, design, django_assert_num_queries):
    for _quote in range(3):
        issue(staff_api, ask_for(api, design).json())
    with django_assert_num_queries(2):
        staff_api.get(QUOTES)


def test_a_members_list_becomes_the_items_of_a_request(api, started):
    rows = [["Nama", "Panjang", "Lebar", "Sarat"], ["A", 9, 1.2, 0.4], ["B", "?", 1.2, 0.4], ["C", 9, 1.2, 0.4]]
    listed = api.post("/api/v1/member-lists/", {"file": io.BytesIO(xlsx(rows))}, format="multipart").json()

    assert [(row["line"], row["name"], row["kept"]) for row in listed["remarks"]] == [(3, "B", False)]
    quote = api.post(QUOTES, {"contact": CONTACT, "items": listed["items"]}).json()
    assert [item["name"] for item in quote["items"]] == ["A", "C"]


def test_other_work_is_quoted_as_plain_lines(staff_api, keeper, started):
    lines = [Line(description="Plate", quantity=Decimal("1250.5"), unit="kg", unit_price_idr=Decimal(30_000))]
    asked = {"subject": "Replating", "lines": lines, "contact": Contact(**CONTACT), "by": keeper, "key": "once"}
    quote = quote_of_lines(**asked)

    letter = staff_api.post(f"{QUOTES}{quote.id}/issue/").json()["letter"]
    assert (letter["subject"], letter["total_idr"]) == ("Replating", "37515000.00")
    assert not any("blade" in term for term in letter["terms"])
    assert quote_of_lines(**asked) == quote


def test_only_drafts_are_dropped_and_only_after_thirty_days(waiting):
    old, recent = start_draft(), start_draft()
    Quote.objects.update(changed_at=timezone.now() - timedelta(days=31))
    Quote.objects.filter(id=recent.id).update(changed_at=timezone.now() - timedelta(days=29))

    drop_abandoned_drafts()

    assert Quote.objects.count() == 2
    assert not Quote.objects.filter(id=old.id).exists()

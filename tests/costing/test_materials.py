from datetime import timedelta

import pytest

from costing.models import Material, Price, Workshop
from costing.starter import load_starter_prices
from tests.costing.catalogue import item, price, route

pytestmark = pytest.mark.usefixtures("started")
ENGLISH = {"Accept-Language": "en"}


def days_on(days):
    return str(Workshop.today() + timedelta(days=days))


def test_anyone_reads_the_catalogue_but_only_staff_its_prices(api, staff_api):
    (public,), (own,) = (
        each.get("/api/v1/materials/", {"code": "resin"}).json()["results"] for each in (api, staff_api)
    )

    assert set(own) - set(public) == {"price_idr", "dated", "basis", "source", "status", "weight_percent"}
    assert (own["price_idr"], own["dated"], own["status"]) == ("40000.00", "2026-12-01", "estimated")


def test_a_visitor_reaches_nothing_private(api, client):
    routes = ["changes/", "recipe/", "workshop/", "workshop/logo/", "price-imports/", "materials/export.csv"]
    pages = ["prices/", "prices/new/", "prices/changes/", "prices/export.xlsx", "prices/imports/", "recipe/", "costs/"]

    assert {api.get(f"/api/v1/{each}").status_code for each in routes} == {401}
    assert {api.get(route("RESIN") + "prices/").status_code, api.patch(route("RESIN"), {}).status_code} == {401}
    assert {client.get(f"/staff/{each}").status_code for each in [*pages, f"prices/{item('RESIN').pk}/"]} == {302}


def test_the_latest_date_up_to_today_is_in_force_and_then_the_latest_entered(staff_api):
    for amount, days in (("1", 0), ("2", 0), ("3", 1), ("4", -1)):
        staff_api.post(route("RESIN") + "prices/", {"price_idr": amount, "dated": days_on(days)})

    assert price("RESIN") == 2
    assert staff_api.get(route("RESIN") + "prices/").json()["count"] == 5


def test_a_change_says_who_made_it_and_a_withdrawn_price_stays_in_the_history(staff_api):
    added = staff_api.post(route("RESIN") + "prices/", {"price_idr": 42000.5}).json()
    staff_api.delete(f"{route('RESIN')}prices/{added['id']}/")

    changes = staff_api.get("/api/v1/changes/", headers=ENGLISH).json()["results"]

    assert [(change["entered_by"], change["message"]) for change in changes] == [
        ("keeper", "Price of Rp42,000.50 withdrawn"),
        ("keeper", "Price from Rp40,000 to Rp42,000.50"),
    ]
    assert (price("RESIN"), item("RESIN").prices.count()) == (40_000, 2)


def test_a_packs_price_is_divided_by_what_it_holds(staff_api):
    staff_api.patch(route("BAR-25"), {"price_idr": "1200000", "for_quantity": 6})

    assert price("BAR-25") == 200_000


def test_a_new_unit_leaves_the_old_price_behind(staff_api):
    answer = staff_api.patch(route("BAR-25"), {"unit": "Btg"}).json()

    assert (answer["unit"], answer["price_idr"], answer["status"]) == ("batang", None, "missing")


@pytest.mark.parametrize(
    ("body", "key"),
    [
        ({"price_idr": "35.000"}, "price_idr"),
        ({"price_idr": 0}, "price_idr"),
        ({"price_idr": 1e13}, "price_idr"),
        ({"dated": "2026-12-01"}, "price_idr"),
        ({"name": "Resin lain", "price_idr": 1, "dated": "besok"}, "dated"),
        ({"price_idr": 1, "dated": "2099-01-01"}, "dated"),
        ({"prise_idr": 1}, "prise_idr"),
        ({"code": "RESIN-2"}, "code"),
        ({"name": "BEDAK  talk"}, "name"),
        ({"name": "123"}, "name"),
        ([], "non_field_errors"),
    ],
)
def test_bad_input_names_its_key_and_changes_nothing(staff_api, body, key):
    answer = staff_api.patch(route("RESIN"), body)

    assert (answer.status_code, list(answer.json())) == (400, [key])
    assert (item("RESIN").name, price("RESIN")) == ("Resin poliester", 40_000)


def test_an_item_is_added_removed_and_put_back(staff_api):
    added = staff_api.post("/api/v1/materials/", {"name": "Pigmen", "code": "PIG", "unit": "kg", "price_idr": "90000"})

    assert staff_api.post("/api/v1/materials/", {"name": "Lain", "code": "pig"}).status_code == 400
    assert staff_api.delete(added.json()["url"]).status_code == 204
    assert staff_api.get("/api/v1/materials/", {"code": "PIG"}).json()["count"] == 0
    assert staff_api.post(added.json()["url"] + "restore/").status_code == 204
    assert price("PIG") == 90_000
    assert staff_api.delete(route("RESIN")).status_code == 400


def test_starting_again_leaves_the_workshops_catalogue_alone(staff_api):
    staff_api.delete(route("BAR-60"))
    before = Material.objects.current().count(), Price.objects.count()

    load_starter_prices()

    assert (Material.objects.current().count(), Price.objects.count()) == before


def test_prices_to_check_come_heaviest_first_and_leave_once_confirmed(staff_api):
    def to_check():
        return staff_api.get("/api/v1/materials/", {"view": "check"}).json()["results"]

    rows = to_check()
    weights = [row["weight_percent"] for row in rows if row["weight_percent"]]
    staff_api.patch(rows[0]["url"], {"price_idr": rows[0]["price_idr"]})

    assert (weights, sum(weights)) == (sorted(weights, reverse=True), pytest.approx(100))
    assert to_check()[0] == rows[1]
    Price.objects.filter(material=rows[0]["id"]).update(dated=days_on(-181))
    assert (to_check()[0]["id"], to_check()[0]["status"]) == (rows[0]["id"], "stale")


def test_a_list_takes_as_many_queries_whatever_its_length(staff_api, django_assert_max_num_queries):
    with django_assert_max_num_queries(8):
        assert len(staff_api.get("/api/v1/materials/").json()["results"]) == 50


def edit_in_place(client, code, typed, **more):
    return client.post("/staff/prices/?lang=en", {"material": item(code).pk, "price_idr": typed, **more})


@pytest.mark.parametrize(
    ("typed", "stored"), [("80.000", "80000.00"), ("Rp 41.013,75", "41013.75"), ("45rb", "45000.00")]
)
def test_a_price_is_edited_in_place_as_people_type_it_and_a_double_tap_is_harmless(staff_client, typed, stored):
    answers = [edit_in_place(staff_client, "RESIN", typed) for _tap in range(2)]

    assert [answer.status_code for answer in answers] == [302, 302]
    assert (str(price("RESIN")), item("RESIN").prices.count()) == (stored, 2)


def test_what_cannot_be_read_is_kept_in_its_box(staff_client):
    page = edit_in_place(staff_client, "TOOL-ROLLER", "mahal").text

    assert 'id="id_price_idr" value="mahal"' in page
    assert price("TOOL-ROLLER") == 60_000


def test_a_price_far_from_the_last_is_asked_about_once(staff_client):
    assert "far from the present Rp40,000" in edit_in_place(staff_client, "RESIN", "13,75").text
    assert price("RESIN") == 40_000
    edit_in_place(staff_client, "RESIN", "13,75", sure="13,75")
    assert str(price("RESIN")) == "13.75"


def test_an_items_page_plots_its_history_and_keeps_its_name_as_text(staff_client):
    form = {"name": "<b>Ø</b> baru", "kind": "material", "unit": "kg", "price_idr": "5.000"}
    address = staff_client.post("/staff/prices/new/", form).url
    staff_client.post(address, {"price_idr": "4.000", "dated": days_on(-30)})

    page = staff_client.get(address).text

    assert 'class="chart"' in page
    assert "<b>Ø" not in page
    assert "&lt;b&gt;Ø" in staff_client.get("/staff/prices/", {"search": "BARU ø"}).text
    assert "&lt;b&gt;Ø" in staff_client.get("/staff/prices/changes/").text


def test_the_staffs_first_page_names_the_heaviest_unchecked_price(staff_client):
    assert "Stainless 304 round bar" in staff_client.get("/staff/?lang=en").text

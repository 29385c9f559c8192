import json

import pytest

from costing.models import Workshop
from design.models import Boat
from rudderweb.showing import rupiah
from tests.costing.catalogue import BOAT, costs_route, line_of, money, route

pytestmark = pytest.mark.usefixtures("started")


def test_a_visitor_sees_prices_and_amounts_but_no_cost(api, staff_api):
    address = costs_route(api)

    public, own = api.get(address).json(), staff_api.get(address).json()

    assert public["model_1"]["price_idr"] == own["model_1"]["price_idr"]
    assert set(public["model_1"]) == {"price_idr", "subtotal_idr", "vat_idr", "total_idr", "fit", "warnings", "lines"}
    assert "_idr" not in json.dumps(public["model_1"]["lines"])
    assert [warning["code"] for warning in public["warnings"]] == ["estimated_prices"]
    assert sum(money(line["cost_idr"]) for line in own["model_2"]["lines"]) == money(own["model_2"]["direct_cost_idr"])
    assert own["model_2"]["margin_percent"] == pytest.approx(100 / 11, abs=0.04)  # a tenth on cost, rounded up


def test_a_changed_price_counts_at_once_and_a_changed_pack_changes_nothing(staff_api):
    address = costs_route(staff_api)
    before = line_of(staff_api.get(address).json()["model_1"], "BRUSH")

    staff_api.patch(route("BRUSH"), {"price_idr": "12000", "pack_size": 12})

    assert (before["cost_idr"], line_of(staff_api.get(address).json()["model_1"], "BRUSH")["cost_idr"]) == (
        "19600.00",
        "24000.00",
    )


def test_an_item_priced_in_another_unit_stops_the_price_and_is_named(api, staff_api):
    staff_api.patch(route("PLATE-5"), {"unit": "lembar", "price_idr": "5000000"})

    answer = api.get(costs_route(api), headers={"Accept-Language": "en"}).json()

    assert (answer["model_1"]["price_idr"], answer["model_1"]["total_idr"]) == (None, None)
    assert [(each["code"], "plate 5 mm" in each["message"]) for each in answer["warnings"]] == [("missing_price", True)]


def test_a_batch_is_cheaper_each_and_is_taxed_once(api):
    Workshop.objects.update(vat_registered=True)
    address = costs_route(api)

    one, ten = (api.get(address, {"quantity": quantity}).json()["model_2"] for quantity in (1, 10))

    assert money(ten["price_idr"]) < money(one["price_idr"])
    assert money(ten["total_idr"]) == money(ten["price_idr"]) * 10 * 111 / 100


@pytest.mark.parametrize("query", ["quantity=0", "quantity=-1", "quantity=2.5", "quantity=10001", "quantity=", "qty=3"])
def test_a_bad_quantity_is_refused(api, query):
    answer = api.get(f"{costs_route(api)}?{query}")

    assert (answer.status_code, list(answer.json())) == (400, [query.partition("=")[0]])


def test_every_catalogue_boat_has_a_price_or_a_reason(api):
    answers = [api.get(costs_route(api, boat.pk)).json()["model_2"] for boat in Boat.objects.all()]

    assert all(bool(model["price_idr"]) != bool(model["warnings"]) for model in answers)
    assert {bool(model["price_idr"]) for model in answers} == {True, False}


def test_page_report_cost_sheet_and_api_agree(api, client, staff_client):
    address = costs_route(api)
    design_id, answer = address.split("/")[-3], api.get(address).json()
    pages = [client.get(f"/designs/{design_id}/?lang=en"), staff_client.get(f"/staff/costs/{design_id}/?lang=en")]

    assert api.get(address.replace("costs/", "report/")).json()["sections"]["costing"]["model_1"] == answer["model_1"]
    for page in pages:
        assert all(
            rupiah(answer[model]["price_idr"]).removeprefix("Rp") in page.text for model in ("model_1", "model_2")
        )


def test_the_result_page_shows_no_cost_and_says_why_there_is_no_price(api, staff_api, client):
    address = costs_route(api, BOAT | {"stern": "pointed"})
    own = staff_api.get(address).json()["model_2"]
    page = client.get(f"/designs/{address.split('/')[-3]}/?lang=en").text
    staff_api.delete(route("POM"))

    assert "Does not fit a pointed stern" in page
    assert rupiah(own["price_idr"]) in page
    assert not any(rupiah(own[name]) in page for name in ("direct_cost_idr", "full_cost_idr", "material_idr"))
    assert "no price for POM" in client.get(f"/designs/{address.split('/')[-3]}/?lang=en").text


def test_the_cost_sheet_plots_break_even_once_the_fixed_costs_are_known(staff_client):
    before = staff_client.get("/staff/costs/?lang=en").text
    Workshop.objects.update(fixed_cost_idr=3_000_000)

    assert ("State the workshop" in before, 'class="chart"' in before) == (True, False)
    assert 'class="chart"' in staff_client.get("/staff/costs/?quantity=5").text
    assert staff_client.get("/staff/costs/?format=pdf").content.startswith(b"%PDF")
    assert staff_client.get("/staff/costs/?format=xlsx").content.startswith(b"PK")

import re
from decimal import Decimal
from io import BytesIO

import pytest
from django.urls import reverse
from openpyxl import load_workbook

from costing.yard import rates
from design.services import create_design
from tests.design.sheets.cargo_ship import cargo_ship

RATES = {
    "wage_per_hour_idr": "40000", "steel_price_per_kg_idr": "15000", "scrap_percent": "20",
    "outfit_price_per_t_idr": "50000000", "machinery_price_per_t_idr": "130000000",
}  # fmt: skip
# A form's tokens spell "Rp" by chance now and then.
RANDOM_TOKENS = re.compile(r'name="(csrfmiddlewaretoken|once)" value="[^"]+"')


@pytest.fixture
def ship(db):
    rates.add_list(rates.BUILDING, RATES, by=None)
    return cargo_ship()


def sheet_of(client, boat):
    return client.get(reverse("api-vessel-sheet", args=[boat.id])).json()


def sections_of(client, design):
    return client.get(reverse("api-design-report", args=[design.id])).json()["sections"]


def test_the_weights_feed_the_cost_at_the_yards_rates(staff_api, ship):
    sheet = sheet_of(staff_api, ship)
    steel_kg, cost = round(1000 * sheet["weights"]["figures"]["steel_t"]), sheet["build_cost"]

    assert Decimal(cost["figures"]["steel_material_idr"]) == steel_kg * 18_000
    assumed = {each["field"] for each in cost["assumptions"]}
    assert ("steel_hours_per_t" in assumed, "scrap_percent" in assumed) == (True, False)


def test_a_ships_subcontract_carries_overhead_and_profit(staff_client, staff_api, ship):
    before = Decimal(sheet_of(staff_api, ship)["build_cost"]["figures"]["price_idr"])

    staff_client.post(reverse("staff-boat-building", args=[ship.id]), {"subcontract_idr": "400 juta"})

    assert Decimal(sheet_of(staff_api, ship)["build_cost"]["figures"]["price_idr"]) - before == 550_000_000


def test_a_report_prices_its_saved_weights_at_todays_rates(staff_api, ship):
    design = create_design({"boat": ship.id})
    before = sections_of(staff_api, design)

    rates.add_list(rates.BUILDING, RATES | {"steel_price_per_kg_idr": "30000"}, by=None)

    after = sections_of(staff_api, design)
    steel_before, steel_after = (
        Decimal(each["build_cost"]["figures"]["steel_material_idr"]) for each in (before, after)
    )
    assert (after["vessel"], steel_after) == (before["vessel"], 2 * steel_before)


def test_only_staff_see_the_cost_in_any_form(client, api, staff_client, staff_api, ship):
    design = create_design({"boat": ship.id})

    for browser, program, is_staff in ((client, api, False), (staff_client, staff_api, True)):
        workbook = load_workbook(
            BytesIO(program.get(reverse("api-vessel-sheet", args=[ship.id]), {"format": "xlsx"}).content)
        )
        seen = [
            "build_cost" in sheet_of(program, ship),
            "build_cost" in sections_of(program, design),
            "Rp" in RANDOM_TOKENS.sub("", browser.get(reverse("vessel-sheet", args=[ship.id])).text),
            'id="build_cost"' in browser.get(reverse("design-report", args=[design.id])).text,
            any("Rp" in cell.number_format for page in workbook for row in page.iter_rows() for cell in row),
        ]
        assert seen == [is_staff] * 5


def test_without_rates_the_sheet_leads_staff_to_them(staff_client, staff_api, db):
    ship = cargo_ship()

    assert "build_cost" not in sheet_of(staff_api, ship)
    assert (
        reverse("staff-boat-building", args=[ship.id]) in staff_client.get(reverse("vessel-sheet", args=[ship.id])).text
    )

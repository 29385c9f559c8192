import io
from decimal import Decimal

import openpyxl
import pytest

from costing.quotes.models import Item
from design.models import Design
from tests.costing.quotes.asking import ask_for, boat_design, issue, pdf_text, set_price


@pytest.fixture
def fleet(started):
    return [boat_design(length_m) for length_m in (8.6, 8.7, 8.9, 13)]


def test_shared_moulds_save_what_they_say_and_every_blade_suits_its_boat(api, fleet):
    own, shared = (ask_for(api, *fleet, share_moulds=share).json()["estimate"] for share in (False, True))
    built = [Design.objects.get(id=line["design"]) for line in shared["lines"]]

    assert Decimal(own["total_idr"]) - Decimal(shared["total_idr"]) == Decimal(shared["mould_saving_idr"]) > 0
    assert len({design.rudder.blade for design in built}) < len({design.rudder.blade for design in fleet})
    assert built[-1] == fleet[-1]
    for design, alone in zip(built, fleet, strict=True):
        assert (design.boat.length_m, design.passed) == (alone.boat.length_m, True)
        assert design.area_m2 >= alone.result.figures["recommended_area_m2"]


def test_a_blade_that_an_engineer_fixed_is_left_alone(api, fleet):
    fixed = boat_design(8.6, rudder={"balance_ratio": 0.2})
    ask_for(api, fixed, *fleet, share_moulds=True)

    assert Item.objects.get(design=fixed).shared_design is None


def test_moulds_are_planned_again_when_a_boat_leaves(api, staff_api, fleet):
    quote = ask_for(api, *fleet, share_moulds=True).json()
    left = staff_api.patch(quote["url"], {"items": quote["items"][:1]}).json()["estimate"]

    assert (left["lines"][0]["design"], left["mould_saving_idr"]) == (str(fleet[0].id), None)


def test_the_work_order_is_of_what_was_accepted_and_for_staff_only(api, staff_api, design):
    quote = issue(staff_api, ask_for(api, design, quantity=3).json()).json()
    url = quote["url"] + "work-order/"
    assert staff_api.get(url).status_code == 409
    staff_api.patch(quote["url"], {"items": [{**quote["items"][0], "quantity": 50}]})
    api.post(quote["url"] + "accept/", {"revision": 0})

    order = staff_api.get(url).json()
    stock = next(cut for cut in order["cuts"] if cut["part"] == "Stock")
    bar = next(each for each in order["shopping"] if each["code"] == f"BAR-{design.stock_diameter_mm:g}")
    assert (stock["pieces"], order["moulds"][0]["blades"], order["moulds"][0]["moulds"]) == (3, 3, 1)
    assert bar["needed"] == pytest.approx(3 * design.rudder.stock.length_m * 1.05, abs=1e-5)
    assert bar["to_buy"] == bar["packs"] * 0.5 >= bar["needed"] > (bar["packs"] - 1) * 0.5
    assert api.get(url).status_code == 401


def test_the_work_order_shops_at_todays_prices(staff_api, accepted):
    set_price("RESIN", 90_000)
    order = staff_api.get(accepted["url"] + "work-order/").json()

    resin = next(each for each in order["shopping"] if each["code"] == "RESIN")
    assert Decimal(resin["cost_idr"]) == 90_000 * resin["packs"]


def test_a_large_order_as_pdf_and_spreadsheet(api, staff_api, started):
    designs = [boat_design(7 + step / 2, name=f"={step}+1") for step in range(7)]
    quote = issue(staff_api, ask_for(api, *designs).json()).json()
    api.post(quote["url"] + "accept/", {"revision": 0})

    text = pdf_text(staff_api.get(quote["url"] + "work-order/?format=pdf").content)
    assert all(part in text for part in ("Shopping list", "Cut list", "Hours of work", "Cut the stock … mm long"))
    book = openpyxl.load_workbook(io.BytesIO(staff_api.get(quote["url"] + "work-order/?format=xlsx").content))
    named = [cell for sheet in book for row in sheet for cell in row if str(cell.value).startswith("=")]
    assert [cell.data_type for cell in named] == ["s"] * 7

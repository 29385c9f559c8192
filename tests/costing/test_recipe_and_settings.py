import io
import re
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from costing.models import Change, Workshop
from costing.pricing.starter_recipe import STARTER_RECIPE
from costing.recipes import current_recipe
from tests.costing.catalogue import costs_route, line_of, money

pytestmark = pytest.mark.usefixtures("started")
RECIPE, WORKSHOP = "/api/v1/recipe/", "/api/v1/workshop/"


def boxes(page):
    """What a browser would send of the text boxes, hidden boxes and ticked choices."""
    tags = re.findall(r"<input [^>]*>", page.text)
    sent = (tag for tag in tags if " checked" in tag or 'type="text"' in tag or 'type="hidden"' in tag)
    return {re.search(r' name="([^"]+)"', tag)[1]: re.search(r' value="([^"]*)"', tag)[1] for tag in sent}


def save_button(page):
    return {"save": re.search(r'name="save" value="(\w+)"', page.text)[1]}


def with_more_brushes(api):
    recipe = api.get(RECIPE).json()
    next(line for line in recipe["lines"] if line["item"] == "BRUSH")["constant"] = "102"
    return recipe


def test_a_recipes_effect_is_shown_before_it_is_saved_and_then_comes_true(staff_api):
    recipe, address = with_more_brushes(staff_api), costs_route(staff_api)

    effect = staff_api.post(RECIPE + "preview/", recipe).json()["model_1"]

    assert staff_api.get(address).json()["model_1"]["price_idr"] == effect["before_idr"]
    assert abs(money(effect["after_idr"]) - money(effect["before_idr"]) - 100 * 9800 * Decimal("1.21")) < 1000
    assert staff_api.put(RECIPE, recipe).json()["version"] > recipe["version"]
    assert staff_api.get(address).json()["model_1"]["price_idr"] == effect["after_idr"]
    assert str(Change.objects.first()).startswith("Recipe: BRUSH changed")


def test_a_recipe_edited_from_an_old_version_is_not_saved_over_the_new(staff_api):
    old = staff_api.get(RECIPE).json()
    staff_api.put(RECIPE, with_more_brushes(staff_api))

    assert staff_api.put(RECIPE, old | {"allowances": {"glass_percent": 20}}).status_code == 409
    assert current_recipe()[1].allowances.glass_percent == 15
    assert staff_api.get(f"{RECIPE}{old['version']}/").json()["lines"] == old["lines"]


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"constant": "__import__('os')"}, "constant"),
        ({"constant": "2*3"}, "constant"),
        ({"terms": [{"coefficient": 1, "measure": "skin_m2.__class__"}]}, "terms"),
        ({"item": "NO-SUCH-ITEM"}, "item"),
        ({"life_hours": 10}, "life_hours"),
    ],
)
def test_a_recipe_holds_only_numbers_and_known_names(staff_api, change, key):
    recipe = staff_api.get(RECIPE).json()
    recipe["lines"][0] |= change

    answer = staff_api.put(RECIPE, recipe)

    assert (answer.status_code, list(answer.json()["lines"][0])) == (400, [key])


def test_a_line_is_added_on_the_page_only_as_it_was_shown(staff_client, staff_api):
    address = f"/staff/recipe/{current_recipe()[0]}/new/material/"
    typed = {"group": "consumables", "item": "POM", "constant": "0,5"}
    typed |= {"terms.1.coefficient": "2", "terms.1.measure": "area_m2"}
    shown = staff_client.post(address, typed)

    assert staff_client.post(address, typed | save_button(shown) | {"constant": "5"}).status_code == 200
    assert current_recipe()[1] == STARTER_RECIPE
    assert staff_client.post(address, typed | save_button(shown)).status_code == 302
    lines = staff_api.get(costs_route(staff_api, span_m=0.4, mean_chord_m=0.3)).json()["model_1"]["lines"]
    assert [line["quantity"] for line in lines if (line["code"], line["group"]) == ("POM", "consumables")] == [0.74]


def test_a_removed_line_comes_back_with_the_earlier_version(staff_client, staff_api):
    first, original = current_recipe()
    address = f"/staff/recipe/{first}/lines/0/"
    staff_client.post(address, {"remove": "yes"} | save_button(staff_client.post(address, {"remove": "yes"})))

    assert current_recipe()[1].lines == original.lines[1:]
    restore = f"/staff/recipe/{current_recipe()[0]}/restore/{first}/"
    assert restore in staff_client.get("/staff/recipe/").text
    staff_client.post(restore, save_button(staff_client.get(restore)))
    assert current_recipe()[1] == original


def test_the_waste_of_the_designs_parts_is_the_workshops_to_set(staff_client, staff_api):
    address = f"/staff/recipe/{current_recipe()[0]}/waste/"
    typed = boxes(staff_client.get(address)) | {"glass_percent": "25 %"}

    staff_client.post(address, typed | save_button(staff_client.post(address, typed)))

    assert line_of(staff_api.get(costs_route(staff_api)).json()["model_1"], "MAT-450")["waste_percent"] == 25


def test_only_a_manager_changes_settings(staff_api, staff_client, manager_api):
    assert staff_api.patch(WORKSHOP, {"profit_percent": 20}).status_code == 403
    assert staff_client.get("/staff/settings/").status_code == 403
    assert manager_api.patch(WORKSHOP, {"profit_percent": 20}).json()["profit_percent"] == "20.00"
    assert list(manager_api.patch(WORKSHOP, {"profit_percent": 100, "profit_basis": "margin"}).json()) == [
        "profit_percent"
    ]


def test_the_effect_of_registering_for_vat_is_eleven_per_cent(staff_api):
    effect = staff_api.post(WORKSHOP + "preview/", {"vat_registered": True}).json()["model_2"]

    assert money(effect["after_idr"]) == money(effect["before_idr"]) * Decimal("1.11")
    assert not Workshop.current().vat_registered


def test_a_form_left_open_does_not_undo_another_managers_change(manager_client, manager_api):
    typed = boxes(manager_client.get("/staff/settings/")) | {"fixed_cost_idr": "3 juta"}
    manager_api.patch(WORKSHOP, {"overhead_percent": 12})

    shown = manager_client.post("/staff/settings/", typed)
    assert Workshop.current().fixed_cost_idr is None
    manager_client.post("/staff/settings/", typed | save_button(shown))

    assert (Workshop.current().fixed_cost_idr, Workshop.current().overhead_percent) == (3_000_000, 12)


def test_the_letterhead_takes_a_logo_and_keeps_only_its_pixels(manager_client, manager_api):
    photo = io.BytesIO()
    Image.new("RGB", (1200, 300), "navy").save(photo, "JPEG")
    typed = boxes(manager_client.get("/staff/settings/letterhead/")) | {"name": "Bengkel Contoh"}

    manager_client.post("/staff/settings/letterhead/", typed | {"logo": SimpleUploadedFile("a.jpg", photo.getvalue())})
    refused = manager_api.put(WORKSHOP + "logo/", {"logo": SimpleUploadedFile("a.png", b"<svg/>")}, format="multipart")

    logo = Image.open(io.BytesIO(manager_api.get(WORKSHOP + "logo/").content))
    assert (Workshop.current().name, logo.format, logo.size) == ("Bengkel Contoh", "PNG", (600, 150))
    assert list(refused.json()) == ["logo"]

import io
import re

import openpyxl
import pypdfium2
import pytest

from design.models import Boat, Design
from design.services import create_design

TYPED = {"boat.length_m": "9,5", "boat.breadth_m": "1,2", "boat.draught_m": "40 cm"}
BOAT = {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.4}
MARKUP = "=A1 <b>#strong[x]</b> &"

pytestmark = pytest.mark.usefixtures("started")


def test_three_typed_measurements_give_the_design_that_the_api_gives(client, api):
    page = client.post("/", TYPED, follow=True)

    assert page.context["design"].result.figures == api.post("/api/v1/designs/", {"boat": BOAT}).json()["figures"]
    assert "Kemudi baru Anda" in page.text


@pytest.mark.parametrize(
    ("box", "typed", "advice"),
    [
        ("boat.length_m", "sembilan", "Write this in digits"),
        ("boat.length_m", "0", "between 3 and 400 m"),
        ("boat.draught_m", "40", "Did you mean 40 cm?"),
        ("boat.draught_m", "", "or the height of the hull"),
    ],
)
def test_bad_input_is_told_at_its_box_and_nothing_typed_is_lost(client, box, typed, advice):
    sent = TYPED | {box: typed, "boat.name": "Sinar Laut"}
    page = client.post("/?lang=en", sent)

    assert list(page.context["form"].errors) == [box]
    assert page.text.count(advice) >= 2  # in the summary and at the box
    assert all(f'name="{name}" value="{text}"' in page.text for name, text in sent.items())
    assert not Design.objects.exists()


def test_a_double_tap_makes_one_design_and_a_changed_form_another(client):
    first, second = (client.post("/", TYPED | {"once": "token"}).url for _tap in range(2))
    changed = client.post("/", TYPED | {"once": "token", "boat.length_m": "9"}).url

    assert first == second != changed
    assert Design.objects.count() == 2


def test_every_catalogue_boat_gets_its_page_and_its_report(client):
    for boat in Boat.objects.all():
        page = client.post("/", {"kind": boat.id}, follow=True)
        report = client.get(f"/designs/{page.context['design'].id}/report/")

        assert page.context["design"].catalogue_boat == boat
        assert (page.status_code, report.status_code) == (200, 200)


def test_each_assumption_links_to_a_box_that_changes_it(client):
    design = create_design({"boat": BOAT})
    boxes = re.findall(r'/change/#([\w-]+)"', client.get(design.get_absolute_url()).text)
    form = client.get(f"/designs/{design.id}/change/").text
    changed = client.post(f"/designs/{design.id}/change/", TYPED | {"rudder.span_m": "35 cm"}, follow=True)

    assert len(boxes) >= len(design.result.assumptions) > 5
    assert [box for box in boxes if f'id="{box}"' not in form] == []
    assert changed.context["design"].rudder.blade.span_m == 0.35
    assert Design.objects.get(id=design.id).rudder == design.rudder


def test_a_weak_rudder_says_so_in_the_answer_and_in_the_pdf(client):
    design = create_design({"boat": BOAT, "rudder": {"stock_diameter_mm": 12}})
    pdf = pypdfium2.PdfDocument(client.get(f"/designs/{design.id}/report/?format=pdf&lang=en").content)

    assert "Do not build it like this" in client.get(design.get_absolute_url()).text
    assert "Fail" in "".join(page.get_textpage().get_text_range() for page in pdf)


def test_a_boats_name_stays_text_in_every_form_of_the_report(client, api):
    design = create_design({"boat": BOAT | {"name": MARKUP}})
    route = f"/api/v1/designs/{design.id}/report/"
    cell = openpyxl.load_workbook(io.BytesIO(api.get(route, {"format": "xlsx"}).content)).active["A1"]

    assert api.get(route).json()["title"] == MARKUP
    assert (cell.value, cell.data_type) == (MARKUP, "s")
    assert MARKUP in pypdfium2.PdfDocument(api.get(route, {"format": "pdf"}).content)[0].get_textpage().get_text_range()
    for page in ("", "report/", "change/"):
        assert "<b>#strong" not in client.get(f"/designs/{design.id}/{page}").text


def test_an_unchanged_report_is_not_sent_again(api):
    route = f"/api/v1/designs/{create_design({'boat': BOAT}).id}/report/"
    known = {"If-None-Match": api.get(route)["ETag"]}

    assert api.get(route, headers=known).status_code == 304
    assert api.get(route, headers=known | {"Accept-Language": "id"}).status_code == 200


def test_a_missing_report_is_refused_in_json_whatever_was_asked_for(api):
    response = api.get("/api/v1/designs/00000000-0000-4000-8000-000000000000/report/?format=pdf")

    assert (response.status_code, response["Content-Type"]) == (404, "application/json")

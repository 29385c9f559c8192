import io
import re
from uuid import uuid4

import pypdfium2
import pytest
from django.urls import reverse

from design.plans.showing import model_svg, stern_svg
from design.services import create_design, draft_design
from tests.design.drawing.subjects import SHIP, SMALL_BOAT

SIGNATURES = {"pdf": b"%PDF", "svg": b"<svg", "png": b"\x89PNG", "dxf": b"  0\nSECTION", "stl": b"Rudderweb"}


@pytest.fixture
def design(db):
    return create_design({"boat": {**SMALL_BOAT, "name": 'Sinar "<Bahari>"'}}, owner=None)


@pytest.fixture
def ship(db):
    return create_design({"boat": SHIP}, owner=None)


def test_the_page_links_to_files_that_all_open(client, design):
    page = client.get(reverse("design-drawings", args=[design.id])).content.decode()
    addresses = set(re.findall(rf'(?:href|src)="(/designs/{design.id}/drawings/[^"]+)"', page))

    assert "Gambar kerja dan mal" in page
    assert "<Bahari>" not in page
    assert len(addresses) == 5 + 8 + 1
    for address in addresses:
        assert client.get(address).content.startswith(SIGNATURES[address[-3:]])


def test_the_api_lists_files_offsets_and_parts(api, design):
    address = reverse("api-design-drawings", args=[design.id])
    response = api.get(address, HTTP_ACCEPT_LANGUAGE="en")
    listed = response.json()
    dxf = next(file for file in listed["files"] if file["name"] == "cutting.dxf")

    download = api.get(dxf["url"], HTTP_ACCEPT=dxf["media_type"])

    assert download["Content-Disposition"] == 'attachment; filename="sinar-bahari-cutting.dxf"'
    assert listed["offsets"]["top"][-1]["x_mm"] == pytest.approx(330)
    assert listed["models"][1]["parts"][1] == {
        "number": 2,
        "key": "stock",
        "name": "Stock",
        "count": 1,
        "made_of": "Stainless steel 304",
        "size": "Ø25 × 1004",
        "material": "BAR-25",
    }
    assert api.get(address, HTTP_ACCEPT_LANGUAGE="en", HTTP_IF_NONE_MATCH=response["ETag"]).status_code == 304


@pytest.mark.parametrize(("language", "words"), [("id", "Bukaan kulit"), ("en", "Shell expansion")])
def test_a_file_is_lettered_in_the_language_asked_for(api, design, language, words):
    response = api.get(reverse("api-design-file", args=[design.id, "shell.svg"]), HTTP_ACCEPT_LANGUAGE=language)

    assert words in response.content.decode()


@pytest.mark.parametrize("route", ["design-file", "api-design-file"])
def test_an_unknown_design_or_file_is_not_found(client, ship, route):
    for design_id, name in ((uuid4(), "blade.svg"), (ship.id, "model-1.svg"), (ship.id, "blade.exe")):
        assert client.get(reverse(route, args=[design_id, name])).status_code == 404


def test_too_many_templates_are_refused_with_the_reason(client, api, ship):
    refusal = api.get(reverse("api-design-file", args=[ship.id, "templates-a4.pdf"]), HTTP_ACCEPT_LANGUAGE="en")
    page = client.get(reverse("design-file", args=[ship.id, "templates-a4.pdf"]), follow=True).content.decode()

    assert refusal.status_code == 400
    assert "Use the offsets or the DXF" in refusal.json()["paper"][0]
    assert "batasnya 200" in page
    assert "templates-a4.pdf" not in page


def test_the_link_preview_needs_no_account(client, design):
    response = client.get(reverse("design-picture", args=[design.id]))

    assert response["Content-Type"] == "image/png"
    assert response.content.startswith(SIGNATURES["png"])


def test_an_unsaved_design_has_pictures_that_can_stand_inline(db):
    draft = draft_design({"boat": SMALL_BOAT})

    for svg in (stern_svg(draft), model_svg(draft, 1), model_svg(draft, 2)):
        assert svg.startswith("<svg")
        assert not re.search(r"\b(style|id)=|<style|<script", svg)
    assert model_svg(draft_design({"boat": SHIP}), 1) == ""


def test_the_report_holds_the_drawings_and_the_steps(api, design):
    address = f"/api/v1/designs/{design.id}/report/"

    sections = api.get(address, HTTP_ACCEPT_LANGUAGE="en").json()["sections"]
    pdf = pypdfium2.PdfDocument(io.BytesIO(api.get(address, {"format": "pdf"}, HTTP_ACCEPT_LANGUAGE="en").content))

    assert sections["drawings"]["files"][0]["name"] == "drawings.pdf"
    assert "Swing the rudder 35°" in sections["building"]["model_2"][-1]
    assert sum("Sizes in mm" in page.get_textpage().get_text_range() for page in pdf) == 8


@pytest.mark.parametrize(
    ("name", "query", "label"),
    [
        ("rudder-section", {"mean_chord_m": "0,4", "thickness_m": "0,05"}, ">400 mm<"),
        ("rudder-area", {"length_m": "9", "draught_m": "0,5", "span_m": "0,47", "mean_chord_m": "0,405"}, ">40,5 cm<"),
    ],
)
def test_a_calculations_page_draws_its_answer(client, db, name, query, label):
    assert label in client.get(f"/calculations/{name}/", query).content.decode()

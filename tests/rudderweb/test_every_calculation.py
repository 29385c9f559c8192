import re
from html import unescape

import pytest
from django.core.management import call_command
from django.utils import translation

from rudderweb.calculations.routes import answer
from rudderweb.calculations.stored import plain
from rudderweb.registry import gather

each_calculation = pytest.mark.parametrize("calculation", gather("CALCULATIONS"), ids=lambda each: each.name)


@each_calculation
def test_the_example_gives_figures_and_sourced_steps(calculation, api):
    response = api.post(f"/api/v1/calculations/{calculation.name}/", plain(calculation.example))

    assert response.status_code == 200
    assert set(calculation.headline) <= set(response.data["figures"])
    assert response.data["steps"]
    assert all(step["source"] and step["formula"] and step["label"] for step in response.data["steps"])


@each_calculation
def test_the_page_gives_the_figures_of_the_route(calculation, client, db):
    address = f"/calculations/{calculation.name}/"
    example = re.search(r'secondary" href="(\?[^"]+)"', client.get(address).text)[1]
    page = client.get(address + unescape(example))

    assert plain(page.context["result"].figures) == plain(answer(calculation, plain(calculation.example)).figures)


@each_calculation
def test_no_formula_reads_as_python(calculation):
    steps = answer(calculation, plain(calculation.example)).steps

    assert not [
        step.formula for step in steps if not step.in_words and re.search(r"\*|math\.|return|\bif\b", step.formula)
    ]


def test_the_schema_builds_without_warnings(tmp_path, db):
    with translation.override("en"):
        call_command("spectacular", validate=True, fail_on_warn=True, file=tmp_path / "schema.yaml")

    assert "/api/v1/calculations/rudder-area/" in (tmp_path / "schema.yaml").read_text()


@pytest.mark.parametrize(("header", "message"), [("id-ID,en;q=0.5", "Isi bagian ini."), ("fr", "Fill this in.")])
def test_api_messages_follow_accept_language(api, header, message):
    response = api.post("/api/v1/calculations/unit-price/", {}, headers={"Accept-Language": header})

    assert response.json() == {"lines": [message]}


def test_pages_are_indonesian_until_the_reader_switches(client, db):
    assert '<html lang="id">' in client.get("/calculations/", headers={"Accept-Language": "en"}).text
    client.get("/calculations/?lang=en")
    assert '<html lang="en">' in client.get("/calculations/").text

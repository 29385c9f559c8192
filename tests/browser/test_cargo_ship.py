"""A ship is entered once, and its weights reach its heel in a turn."""

import re

import pytest

from tests.chromium import log_in, tap
from tests.costing.quotes.asking import pdf_text

pytestmark = pytest.mark.browser

TYPED = {
    "name": "KM Contoh", "length_m": "77", "waterline_length_m": "72", "breadth_m": "12.5", "depth_m": "6.5",
    "draught_m": "480 cm", "block_coefficient": "0.7", "speed_knots": "11", "engine_hp": "1500",
}  # fmt: skip
UNFOLD = "document.querySelectorAll('form details').forEach(fold => fold.open = true)"


def fill(page, boxes):
    page.evaluate(UNFOLD)
    for name, text in boxes.items():
        page.fill(f"[name='{name}']", text)


def report_from_sheet(page):
    """GM on the sheet, and the largest heel in the report."""
    gm_m = float(re.search(r"GM\s+([\d.]+)\sm", page.inner_text("main"))[1])
    tap(page, "Design its rudder")
    page.wait_for_selector("figure.chart svg")
    tap(page, "Design report")
    turns = page.locator("table", has_text="Largest heel").first
    return gm_m, float(re.findall(r"([\d.]+)°", turns.locator("tbody tr").first.inner_text())[-1])


def test_from_its_dimensions_to_a_report_with_its_heel(server, page):
    log_in(page, server.url)
    page.goto(f"{server.url}/staff/boats/new/?lang=en")
    fill(page, TYPED)
    page.check("[name=fishing][value=no]")
    tap(page, "Save")
    tap(page, "KM Contoh")
    tap(page, "Its weights, stability and tonnage")
    sheet = page.url
    gm_m, heel_deg = report_from_sheet(page)
    printed = pdf_text(page.request.get(page.url + "?format=pdf").body())

    page.goto(sheet)
    tap(page, "Change the particulars")
    fill(page, {"deckhouse_tiers": "4", "poop_length_m": "20", "forecastle_length_m": "10"})
    tap(page, "Save")
    gm_with_erections_m, heel_with_erections_deg = report_from_sheet(page)

    assert 0 < gm_with_erections_m < gm_m
    assert 0 < heel_deg < heel_with_erections_deg < 10
    assert all(part in printed for part in ("Lightship", "Largest heel", f"{heel_deg}°"))

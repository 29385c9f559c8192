import io
import math
import re
from datetime import date
from decimal import Decimal
from xml.etree import ElementTree

import openpyxl
import pypdfium2
import pytest
from django.template.loader import render_to_string

from rudderweb.charts.figure import plotly_json
from rudderweb.charts.model import Chart, Note, Series
from rudderweb.charts.svg import chart_svg
from rudderweb.reports.blocks import Facts, Number, Paragraph, Picture, Section, Table, Verdict
from rudderweb.reports.document import Document
from rudderweb.reports.pdf import pdf_of
from rudderweb.reports.spreadsheet import spreadsheet_of

MARKUP = "=1+1 #strong[x] <b>&"
ANGLES = [math.radians(degrees) for degrees in range(0, 361, 5)]
CIRCLE = Series(MARKUP, [30 + 10 * math.cos(angle) for angle in ANGLES], [10 * math.sin(angle) for angle in ANGLES])
CHART = Chart(title=MARKUP, x_label="x", y_label="y", series=[CIRCLE], notes=[Note(0, 0, MARKUP)], equal_axes=True)
BLOCKS = [
    Paragraph(MARKUP, "bad"),
    Facts([(MARKUP, Number(0.1883, "m²"))]),
    Table(["What", "Price", "Check"], [[MARKUP, Number(Decimal(35000), "Rp"), Verdict("Fail", "bad")]], [["Total"]]),
    Picture(lambda: chart_svg(CHART), "A circle"),
]
DOCUMENT = Document(title=MARKUP, link="https://example.org/", sections=[Section(key="a", title="A/B", blocks=BLOCKS)])


def test_markup_stays_text_in_a_pdf():
    text = pypdfium2.PdfDocument(pdf_of(DOCUMENT))[0].get_textpage().get_text_range()

    assert text.count(MARKUP) >= 4
    assert "Rp35,000" in text


def test_a_spreadsheet_holds_numbers_as_numbers_and_no_formula():
    cells = [cell for row in openpyxl.load_workbook(io.BytesIO(spreadsheet_of(DOCUMENT))).active for cell in row]

    assert [cell.data_type for cell in cells if cell.value == MARKUP] == ["s"] * 4
    assert {0.1883, 35000} <= {cell.value for cell in cells}


def test_markup_stays_text_on_a_page_and_in_plotly():
    assert "<b>&" not in render_to_string("components/document.html", {"document": DOCUMENT})
    assert plotly_json(CHART)["data"][0]["name"] == "=1+1 #strong[x] &lt;b&gt;&amp;"


def test_equal_axes_draw_a_circle_round():
    outline = max((path.get("d", "") for path in ElementTree.fromstring(chart_svg(CHART))), key=len)
    xs, ys = zip(*(map(float, point) for point in re.findall(r"[ML]([\d.]+) ([\d.]+)", outline)), strict=True)

    assert max(xs) - min(xs) == pytest.approx(max(ys) - min(ys), abs=0.2)  # points are rounded to 0.1


@pytest.mark.parametrize(("xs", "ys"), [([], []), ([date(2026, 10, 5)], [35000.0]), ([0, 1, None], [0, 0, None])])
def test_a_chart_with_next_to_nothing_in_it_is_still_drawn(xs, ys):
    drawn = chart_svg(Chart(title="", x_label="", y_label="", series=[Series("", xs, ys, "steps")]))

    assert len(ElementTree.fromstring(drawn)) > 4
    assert "nan" not in drawn

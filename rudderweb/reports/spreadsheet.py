"""A document as a workbook: a sheet for each section, in which numbers are numbers and no text is a formula."""

import io
import math
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

from rudderweb.calculations.checking import UNPRINTABLE
from rudderweb.calculations.presenting import ShownValue
from rudderweb.reports.blocks import Block, Cell, Facts, Heading, Items, Number, Paragraph, Section, Table
from rudderweb.reports.cells import cell_text
from rudderweb.reports.document import Document
from rudderweb.showing import decimal_mark, number, translate
from rudderweb.units import unit_of

CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
WIDEST_COLUMN = 60

_Row = tuple[Sequence[Cell], bool]


def spreadsheet_of(document: Document) -> bytes:
    from openpyxl import Workbook  # slow to import

    workbook = Workbook()
    workbook.remove(workbook.active)
    opening: list[Block] = [Heading(document.title), *map(Paragraph, filter(None, (*document.lines, document.link)))]
    for section in (*document.chapters, *_workings(document)):
        sheet = workbook.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", section.title)[:29])
        _fill(sheet, [row for block in (*opening, *section.blocks) for row in _rows(block)])
        opening = []
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def _workings(document: Document) -> Iterator[Section]:
    head = [_("Figure"), _("Value"), _("Formula"), _("Inputs"), _("Source"), _("Evidence")]
    blocks: list[Block] = []
    for title, steps in document.workings:
        rows = [
            (
                step.figure.label,
                _as_cell(step.figure),
                step.formula,
                "; ".join(f"{each.symbol} {each.label}: {each.text}".strip() for each in step.inputs),
                step.source,
                step.evidence_label,
            )
            for step in steps
        ]
        blocks += [Heading(title), Table(head, rows)]
    if blocks:
        yield Section(key="steps", title=_("How it was worked out"), blocks=blocks)


def _as_cell(figure: ShownValue) -> Cell:
    is_number = isinstance(figure.value, int | float | Decimal) and not isinstance(figure.value, bool)
    return Number(figure.value, unit_of(figure.name)) if is_number else figure.text


def _rows(block: Block) -> list[_Row]:
    """Each row's cells, and whether it is bold. Pictures are left out."""
    gap: _Row = ((), False)
    if isinstance(block, Heading | Paragraph):
        return [((block.text,), isinstance(block, Heading))]
    if isinstance(block, Items):
        return [*(((entry,), False) for entry in block.entries), gap]
    if isinstance(block, Facts):
        return [*((row, False) for row in block.rows), gap]
    if isinstance(block, Table):
        return [(block.head, True), *((row, False) for row in block.rows), *((row, True) for row in block.totals), gap]
    return []


def _fill(sheet: Any, rows: Sequence[_Row]) -> None:
    from openpyxl.styles import Alignment, Font

    strong, wrapped = (
        Font(name="Calibri", size=11, bold=True, color="0B3954"),
        Alignment(wrap_text=True, vertical="top"),
    )
    widths: dict[str, int] = {}
    for line, (cells, bold) in enumerate(rows, 1):
        for column, value in enumerate(cells, 1):
            cell = sheet.cell(line, column)
            _write(cell, value)
            if bold:
                cell.font = strong
            if len(cells) > 1:
                cell.alignment = wrapped
                widths[cell.column_letter] = max(widths.get(cell.column_letter, 8), len(cell_text(value)))
    for letter, width in widths.items():
        sheet.column_dimensions[letter].width = min(width + 3, WIDEST_COLUMN)


def _write(cell: Any, value: Cell) -> None:
    if isinstance(value, Number) and value.value is not None and math.isfinite(value.value):
        cell.value, cell.number_format = value.value, _number_format(value)
    else:
        cell.value = UNPRINTABLE.sub("", cell_text(value))
        cell.data_type = "s"  # or openpyxl would make a formula of a text that begins with "="


def _number_format(value: Number) -> str:
    if value.unit == "Rp":
        return '"Rp"#,##0'
    places = len(number(value.value, value.decimals).partition(decimal_mark())[2])
    unit = translate(value.unit).replace('"', "")
    return "#,##0" + ("." + "0" * places if places else "") + (f'" {unit}"' if unit else "")

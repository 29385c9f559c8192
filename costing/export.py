"""The catalogue as a price list that imports again unchanged. Text stays text, also where it begins with `=`."""

import csv
import io
import re
from collections.abc import Iterator
from typing import Any

from django.http import HttpResponse
from django.utils.translation import get_language

from costing.models import Material, Workshop

# These are the reader's own key words, so a translation must not change them.
_HEADINGS = {
    "id": ("Kode", "Nama", "Spesifikasi", "Satuan", "Harga", "Tanggal"),
    "en": ("Code", "Name", "Specification", "Unit", "Price", "Date"),
}
_WIDTHS = {"A": 16, "B": 56, "C": 24, "D": 10, "E": 16, "F": 12}
_COMPUTED = re.compile(r"'*[=+\-@]")
CONTENT_TYPES = {"xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "csv": "text/csv"}


def export_response(kind: str) -> HttpResponse:
    disposition = f'attachment; filename="harga-{Workshop.today()}.{kind}"'
    content = _workbook() if kind == "xlsx" else _text()
    return HttpResponse(content, content_type=CONTENT_TYPES[kind], headers={"Content-Disposition": disposition})


def _rows() -> Iterator[tuple[Any, ...]]:
    yield _HEADINGS.get(get_language() or "id", _HEADINGS["id"])
    materials = Material.objects.current()
    in_force = materials.prices(Workshop.today()).values_list("material_id", "price_idr", "dated")
    prices = {material_id: rest for material_id, *rest in in_force}
    for material_id, *texts in materials.order_by("id").values_list("id", "code", "name", "specification", "unit"):
        yield *texts, *prices.get(material_id, ("", ""))


def _workbook() -> bytes:
    import openpyxl  # slow to import
    from openpyxl.cell import WriteOnlyCell

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Harga")
    sheet.freeze_panes = "A2"
    for letter, width in _WIDTHS.items():
        sheet.column_dimensions[letter].width = width

    def cell(value: Any) -> Any:
        if not isinstance(value, str) or not value:
            return value or None
        written = WriteOnlyCell(sheet, value)
        written.data_type = "s"
        return written

    for row in _rows():
        sheet.append([cell(value) for value in row])
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _text() -> bytes:
    """As Excel expects it in the reader's language, so that a price is a number when the file is opened."""
    indonesian = get_language() == "id"

    def cell(value: Any) -> str:
        if isinstance(value, str):
            return "'" * bool(_COMPUTED.match(value)) + value
        return str(value).removesuffix(".00").replace(".", "," if indonesian else ".")

    saved = io.StringIO()
    csv.writer(saved, delimiter=";" if indonesian else ",").writerows(map(cell, row) for row in _rows())
    return saved.getvalue().encode("utf-8-sig")

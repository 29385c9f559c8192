"""A surveyor's list of plates, from a spreadsheet or pasted cells to the boxes of the replating form.

Nothing is priced here. Each cell goes on as text with its column's unit, so that the form's own checks show what
is wrong at the box where it can be mended. Whatever had to be interpreted is told in a notice.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from costing.pricing.yard.plate_words import Column, column_of, is_total, location_of
from costing.pricing.yard.replating import MOST_PLATES
from rudderweb.reading.cells import MOST_TITLE_ROWS, Grid, Row
from rudderweb.reading.numbers import read_number, unambiguous
from rudderweb.reading.tables import read_grids
from rudderweb.wording import Message, Refused, _

SIZES = ("length_m", "width_m", "thickness_mm")
_BLANK = {"", "-", "–", "—"}
_LONGEST_NOTE = 120
_LONGEST_PLATE_M = 100

_SKIPPED = _("Left out, having no sizes or being a total: line %(lines)s.")
_INHERITED = _("Having no location, these take the one above: line %(lines)s.")
_UNKNOWN = _("Choose the location of line %(lines)s. What the list calls it is kept in the note.")
_IN_MILLIMETRES = _("Length and width have no unit, and are read as millimetres: line %(lines)s.")
_MASS_IGNORED = _("The mass is worked out from the sizes, not taken from the list: line %(lines)s.")
_MASS_OF_ONE = _("Check that the mass is that of one plate, not of them all: line %(lines)s.")

Header = dict[str, tuple[int, Column]]


@dataclass(frozen=True)
class PlateList:
    """`rows` hold the text of each box, by the name of its field in `Plate`."""

    rows: list[dict[str, str]]
    notices: list[Message]


def read_plate_list(content: bytes | str) -> PlateList:
    """Raises `Refused` under `file`."""
    grids = read_grids(content, lambda rows: _find_header(rows) is not None)
    tables = [(grid, found) for grid in grids if (found := _find_header(grid.rows))]
    if not tables:
        text = _("No header was found. Name the columns: location, then length, width and thickness, or mass.")
        raise Refused("file", text)
    (grid, (start, header)), *others = tables
    reader = _Reader(header)
    rows = reader.rows_of(grid.rows[start:])
    if not rows:
        raise Refused("file", _("There is no plate under the header."))
    if len(rows) > MOST_PLATES:
        raise Refused("file", _("A job can have at most %(most)s lines. Split the list."), most=MOST_PLATES)
    return PlateList(rows, [*_other_sheets(grid, len(others)), *reader.notices()])


def _other_sheets(grid: Grid, count: int) -> list[Message]:
    text = _("Only the sheet %(name)s was read. Upload each other sheet by itself to add it.")
    return [Message(text, {"name": grid.name})] if count else []


def _find_header(rows: Sequence[Row]) -> tuple[int, Header] | None:
    """Where the plates start, and the columns. A header may go on in a second row, with sizes or units."""
    for index, row in enumerate(rows[:MOST_TITLE_ROWS]):
        header = _columns([row])
        if "location" not in header:
            continue
        below = rows[index + 1 : index + 2]
        if below and not any(re.search(r"\d", below[0].text(place)) for place in range(len(below[0].cells))):
            continued = _columns([row, *below])
            if continued != header and not below[0].text(header["location"][0]) and _is_enough(continued):
                return index + 2, continued
        if _is_enough(header):
            return index + 1, header
    return None


def _columns(rows: Sequence[Row]) -> Header:
    header: Header = {}
    for place in range(max(len(row.cells) for row in rows)):
        titles = [row.text(place) for row in rows]
        if column := column_of(" ".join(titles)) or column_of(titles[-1]):
            header.setdefault(column.name, (place, column))
    if "location" not in header and "description" in header:
        header["location"] = header.pop("description")
    return header


def _is_enough(header: Header) -> bool:
    has_sizes = all(size in header for size in SIZES) or "sizes" in header
    return "location" in header and (has_sizes or "mass_kg" in header or "total_mass" in header)


class _Reader:
    def __init__(self, header: Header) -> None:
        self.header = header
        self.lines_of: dict[str, list[int]] = defaultdict(list)
        self.above = ""

    def rows_of(self, rows: Sequence[Row]) -> list[dict[str, str]]:
        plates = {row.line: boxes for row in rows if (boxes := self._plate(row))}
        bare = [
            (line, boxes, size)
            for line, boxes in plates.items()
            for size in SIZES[:2]
            if boxes.get(size, "")[-1:].isdigit()
        ]
        # No plate is over 100 m long, so such a list is in millimetres throughout.
        if any(_number(boxes[size]) > _LONGEST_PLATE_M for _line, boxes, size in bare):
            for _line, boxes, size in bare:
                boxes[size] += " mm"
            self.lines_of[_IN_MILLIMETRES] = sorted({line for line, _boxes, _size in bare})
        return list(plates.values())

    def notices(self) -> list[Message]:
        return [Message(text, {"lines": _ranges(lines)}) for text, lines in self.lines_of.items()]

    def _plate(self, row: Row) -> dict[str, str]:
        place, amounts = self._text(row, "location"), self._sizes(row)
        has_mass = self._text(row, "mass_kg") or self._text(row, "total_mass")
        texts = [row.text(index) for index in range(len(row.cells))]
        sums_up = (is_total(place) and not location_of(place)) or (not amounts and any(map(is_total, texts)))
        only_units = not place and not re.search(r"\d", " ".join(texts))
        if sums_up or only_units or not (amounts or has_mass) or _is_enough(_columns([row])):
            self.above = "" if sums_up else place or self.above
            self.lines_of[_SKIPPED].append(row.line)
            return {}
        if not place and self.above:
            self.lines_of[_INHERITED].append(row.line)
        place = self.above = place or self.above
        location = location_of(place)
        if not location:
            self.lines_of[_UNKNOWN].append(row.line)
        notes = ["" if location else place, self._text(row, "description"), self._text(row, "note")]
        boxes = {"location": location, "count": self._text(row, "count"), **amounts}
        if len(amounts) < len(SIZES) and has_mass:
            boxes = self._by_mass(row, location, notes)
        elif has_mass:
            self.lines_of[_MASS_IGNORED].append(row.line)
        return boxes | {"note": ", ".join(filter(None, notes))[:_LONGEST_NOTE]}

    def _by_mass(self, row: Row, location: str, notes: list[str]) -> dict[str, str]:
        count, one = self._text(row, "count"), self._text(row, "mass_kg")
        notes += [" × ".join(self._sizes(row).values())]
        if one:
            if count not in ("", "1") and not self.header["mass_kg"][1].of_one and "total_mass" not in self.header:
                self.lines_of[_MASS_OF_ONE].append(row.line)
            return {"location": location, "mass_kg": one, "count": count}
        notes += [f"{count} ×" if count not in ("", "1") else ""]
        return {"location": location, "mass_kg": self._text(row, "total_mass"), "count": ""}

    def _sizes(self, row: Row) -> dict[str, str]:
        sizes = {size: self._text(row, size) for size in SIZES}
        if together := self._text(row, "sizes", with_unit=False):
            parts = re.split(r"\s*[x×*]\s*", together, maxsplit=2, flags=re.IGNORECASE)
            # A unit at the very end is that of the thickness alone: 6 x 1.5 x 10 mm.
            unit = self.header["sizes"][1].unit
            for size, part in zip(SIZES, parts, strict=False):
                sizes[size] = sizes[size] or _with_unit(part, "" if size == "thickness_mm" else unit)
        return {size: text for size, text in sizes.items() if text}

    def _text(self, row: Row, name: str, with_unit: bool = True) -> str:
        if name not in self.header:
            return ""
        place, column = self.header[name]
        cell = row.cell(place)
        # A spreadsheet's own number must not be read as text, in which 1.525 is ambiguous.
        text = (
            unambiguous(round(cell, 6).normalize(), ".")
            if isinstance(cell, Decimal) and abs(cell) < 10**15
            else row.text(place)
        )
        if name == "count":
            text = re.sub(r"(?i)\s*(lembar|lbr|buah|bh|pcs|pc|x)\.?$", "", text)
        return "" if text in _BLANK else _with_unit(text, column.unit if with_unit else "")


def _with_unit(text: str, unit: str) -> str:
    return f"{text} {unit}" if unit and text[-1:].isdigit() else text


def _number(text: str) -> Decimal:
    """The smaller reading, or 0 for a text that the form will refuse anyway."""
    try:
        return read_number(text, "m", (0, 0))
    except Refused:
        return Decimal(0)


def _ranges(lines: list[int]) -> str:
    """`3–7, 12`."""
    runs: list[list[int]] = []
    for line in lines:
        if runs and line == runs[-1][1] + 1:
            runs[-1][1] = line
        else:
            runs.append([line, line])
    written = [str(first) if first == last else f"{first}–{last}" for first, last in runs]
    return ", ".join(written[:30]) + (", …" if len(written) > 30 else "")

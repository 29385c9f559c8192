"""One price as it is written in a list, and how its column settles whether `35.000` is thousands or a decimal."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from costing.pricing.money import MOST_PRICE_IDR, cents
from rudderweb.reading.cells import Cell

DecimalMark = Literal[",", "."]

_CURRENCY = r"(?:rp\.?|idr|rupiah)"
_PRICE = re.compile(
    rf"@? ?{_CURRENCY}? ?@? ?(?P<number>[0-9][0-9., '’]*?|-) ?(?:[.,] ?[-–]+)? ?(?P<scale>rb|ribu|k|jt|juta)?\.? ?"
    rf"{_CURRENCY}? ?(?:(?:/|per ) ?(?P<unit>[^\W\d][^/]*))?"
)
_READINGS: dict[DecimalMark, re.Pattern[str]] = {
    ",": re.compile(r"([1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ '’]\d{3})+|\d+)(?:,(\d+))?"),
    ".": re.compile(r"([1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ '’]\d{3})+|\d+)(?:\.(\d+))?"),
}
_SCALES = {"rb": 1000, "ribu": 1000, "k": 1000, "jt": 10**6, "juta": 10**6}
_LONGEST = 80
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，", "0123456789.,")


@dataclass(frozen=True, slots=True)
class PriceCell:
    """`amount` takes a doubtful mark as grouping; `as_decimal` is the other reading, and `mark` is that mark.

    Where only one reading is possible, `mark` is the decimal mark that it proves, if any.
    """

    amount: Decimal
    as_decimal: Decimal | None = None
    mark: DecimalMark | None = None
    unit: str = ""

    def settled(self, decimal_mark: DecimalMark | None) -> Decimal:
        return self.as_decimal if self.as_decimal is not None and self.mark == decimal_mark else self.amount


def read_price_cell(cell: Cell) -> PriceCell | None:
    """None for anything that is not one amount. An empty cell reads as zero."""
    if isinstance(cell, Decimal):
        return PriceCell(cell) if cell >= 0 else None
    if cell == "":
        return PriceCell(Decimal(0))
    if not isinstance(cell, str) or len(cell) > _LONGEST:
        return None
    if not (found := _PRICE.fullmatch((cell if cell.isascii() else cell.translate(_FULL_WIDTH)).lower())):
        return None
    number, unit = found["number"].strip(), found["unit"] or ""
    if number == "-":  # zero in a spreadsheet's accounting format
        return PriceCell(Decimal(0))
    readings = {mark: value for mark in _READINGS if (value := _reading(number, mark)) is not None}
    if not readings:
        return None
    least, most = min(readings.values()), max(readings.values())
    if scale := _SCALES.get(found["scale"]):
        # Nobody writes 1.250 jt for a billion and a quarter, nor 1.250rb for 1,250.
        return PriceCell((most if scale == 1000 else least) * scale, unit=unit)
    if len(readings) == 1:
        return PriceCell(most, mark=next(iter(readings)), unit=unit)
    return PriceCell(most, unit=unit) if least == most else PriceCell(most, least, "," if "," in number else ".", unit)


def _reading(number: str, mark: DecimalMark) -> Decimal | None:
    found = _READINGS[mark].fullmatch(number)
    return Decimal(re.sub(r"\D", "", found[1]) + "." + (found[2] or "0")) if found else None


def votes_of(cells: Iterable[PriceCell | None]) -> set[DecimalMark]:
    return {cell.mark for cell in cells if cell and cell.mark and cell.as_decimal is None}


def usable_price(amount: Decimal) -> Decimal | None:
    """To the cent; None if that is nothing, or more than can be stored."""
    return cents(amount) if Decimal("0.005") <= amount <= MOST_PRICE_IDR else None

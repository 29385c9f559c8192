"""A supplier's price list, as it came, read into priced rows. Nothing here knows the workshop's catalogue."""

import re
from collections import Counter
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Literal

from costing.pricing.lists.headers import Table, guessed_table, has_header, has_letter, tables_in
from costing.pricing.lists.price_cells import DecimalMark, PriceCell, read_price_cell, usable_price, votes_of
from costing.pricing.trade_units import canonical_unit
from rudderweb.calculations.result import Caution
from rudderweb.reading.cells import MOST_ROWS, Grid, Row, column_letter, too_many_rows
from rudderweb.reading.dates import date_in
from rudderweb.reading.tables import read_grids
from rudderweb.wording import Message, Refused, _

Reason = Literal["no_name", "total_row", "no_price", "unreadable_price", "duplicate"]
REASONS: dict[Reason, str] = {
    "no_name": _("No name"),
    "total_row": _("A total"),
    "no_price": _("No price"),
    "unreadable_price": _("The price cannot be read"),
    "duplicate": _("The same as an earlier row"),
}

MOST_CODE_CHARACTERS = 60
MOST_NAME_CHARACTERS = 500

_TOTAL = re.compile(r"(jumlah|total|sub[ -]?total|grand total|ppn|dibulatkan|pembulatan|terbilang)\b", re.IGNORECASE)
_REST_OF_A_NUMBER = re.compile(r"[0-9]{1,3}(\.[0-9]+)?( ?(rb|ribu|k|jt|juta))?")


@dataclass(frozen=True, slots=True, kw_only=True)
class ListedPrice:
    """`written` is the price's own cell; `ambiguous` if it could have been read another way."""

    sheet: str
    line: int
    code: str
    name: str
    specification: str
    unit: str
    price_idr: Decimal
    written: str
    ambiguous: bool = False

    @property
    def identity(self) -> tuple[str, str, str]:
        return self.name.casefold(), self.specification.casefold(), self.unit


@dataclass(frozen=True, slots=True)
class SkippedRow:
    sheet: str
    line: int
    reason: Reason
    name: str
    written: str


@dataclass
class PriceList:
    """`columns` gives the heading of each column, by letter. `title_date` is only ever offered, never taken."""

    rows: list[ListedPrice] = field(default_factory=list)
    skipped: list[SkippedRow] = field(default_factory=list)
    warnings: list[Caution] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    price_column: str = ""
    title_date: date | None = None

    def warn(self, code: str, text: str, /, **values: object) -> None:
        """Once for each code: the first place stands for all."""
        if all(warning.code != code for warning in self.warnings):
            self.warnings.append(Caution(code, Message(text, values)))


def read_price_list(
    content: bytes | str, *, price_column: int | None = None, decimal_mark: DecimalMark | None = None
) -> PriceList:
    """`content` is a file, or pasted cells. Raises `Refused` under `file`."""
    needs_price = price_column is None
    grids = read_grids(content, partial(has_header, needs_price=needs_price))
    found = PriceList()
    tables = [(grid, table) for grid in grids for table in tables_in(grid.rows, needs_price)]
    if not tables and (isinstance(content, str) or not needs_price) and (guess := guessed_table(grids[0].rows)):
        tables = [(grids[0], guess)]
        found.warn("no_header", _("There is no header row, so the columns were told by what they hold: check them"))
    if not tables:
        raise Refused(
            "file",
            _("No header row was found. It needs a name column and a price column, such as “Nama barang” and “Harga”"),
        )
    if sum(len(table.rows) for _grid, table in tables) > MOST_ROWS:
        raise too_many_rows()
    seen: set[object] = set()
    for grid, table in tables:
        column = _price_column(found, table) if price_column is None else price_column
        found.price_column = found.price_column or column_letter(column)
        found.columns = {column_letter(at): text for at, text in sorted(table.headings.items())} | found.columns
        _read_table(found, grid, table.around(column), column, decimal_mark, seen)
    if not found.rows:
        raise _nothing_priced(found)
    found.title_date = _title_date(*tables[0])
    _warn_of_the_whole(found)
    return found


def _price_column(found: PriceList, table: Table) -> int:
    first, *others = table.columns("price")
    if others:
        found.warn(
            "several_price_columns",
            _("There are several price columns. Column %(letter)s, “%(heading)s”, was taken"),
            letter=column_letter(first),
            heading=table.headings[first],
        )
    return first


def _read_table(
    found: PriceList, grid: Grid, table: Table, column: int, decimal_mark: DecimalMark | None, seen: set[object]
) -> None:
    width = max(table.headings) + 1
    cells = [
        None if grid.delimiter == "," and _split_at_its_comma(row, column, width) else read_price_cell(row.cell(column))
        for row in table.rows
    ]
    votes = votes_of(cells)
    if len(votes) > 1:
        found.warn("mixed_number_formats", _("Some prices are written 1.234,50 and others 1,234.50: check each one"))
    mark = decimal_mark or (votes.pop() if len(votes) == 1 else None)
    name_at, code_at = table.name_column(), table.column("code")
    unit_at, specification_at = table.column("unit"), table.column("specification")
    for row, cell in zip(table.rows, cells, strict=True):
        name, written = row.text(name_at)[:MOST_NAME_CHARACTERS].rstrip(), row.text(column)[:80]
        unit = canonical_unit(row.text(unit_at) or (cell.unit if cell else ""))
        price = usable_price(cell.settled(mark)) if cell else None
        if cell is None or price is None or not has_letter(name) or (not unit and _TOTAL.match(name)):
            found.skipped.append(SkippedRow(grid.name, row.line, _reason(name, unit, cell), name, written))
            continue
        listed = ListedPrice(
            sheet=grid.name,
            line=row.line,
            code=row.text(code_at)[:MOST_CODE_CHARACTERS].rstrip(),
            name=name,
            specification=row.text(specification_at)[:MOST_NAME_CHARACTERS].rstrip(),
            unit=unit,
            price_idr=price,
            written=written,
            ambiguous=cell.as_decimal is not None,
        )
        if (listed.identity, price) in seen:
            found.skipped.append(SkippedRow(grid.name, row.line, "duplicate", name, written))
            continue
        seen.add((listed.identity, price))
        found.rows.append(listed)
        if listed.ambiguous and cell.mark == mark and not decimal_mark:
            found.warn(
                "ambiguous_number",
                _("“%(written)s” in row %(line)s was read as %(price_idr)s, like the other decimals in its column"),
                written=written,
                line=str(row.line),
                price_idr=price,
            )


def _split_at_its_comma(row: Row, column: int, width: int) -> bool:
    """`Resin,kg,35,000` typed without quotes has a cell too many, and must not be read as Rp 35."""
    return len(row.cells) > width and bool(_REST_OF_A_NUMBER.fullmatch(row.text(column + 1))) and column < width


def _reason(name: str, unit: str, cell: PriceCell | None) -> Reason:
    if not has_letter(name):
        return "no_name"
    if not unit and _TOTAL.match(name):
        return "total_row"
    return "no_price" if cell and not cell.amount else "unreadable_price"


def _nothing_priced(found: PriceList) -> Refused:
    if unread := [row for row in found.skipped if row.reason == "unreadable_price"]:
        return Refused(
            "file",
            _("No price in column %(letter)s can be read: row %(line)s has “%(written)s”"),
            letter=found.price_column,
            line=str(unread[0].line),
            written=unread[0].written,
        )
    return Refused(
        "file",
        _("No row has both a name and a price in column %(letter)s. If prices are formulas, save the file again"),
        letter=found.price_column,
    )


def _title_date(grid: Grid, table: Table) -> date | None:
    titles = [row for row in grid.rows[:50] if not table.rows or row.line < table.rows[0].line]
    dates = (date_in(row.text(column)) for row in titles for column in range(len(row.cells)))
    return next(filter(None, dates), None)


def _warn_of_the_whole(found: PriceList) -> None:
    if unread := [row for row in found.skipped if row.reason == "unreadable_price"]:
        found.warn(
            "unreadable_prices",
            _("Prices that cannot be read are left out: %(count)s, such as “%(written)s” in row %(line)s"),
            count=len(unread),
            written=unread[0].written,
            line=str(unread[0].line),
        )
    times = Counter(row.identity for row in found.rows)
    if twice := [row for row in found.rows if times[row.identity] > 1]:
        found.warn(
            "conflicting_prices",
            _("Rows that give one item different prices: %(count)s, such as “%(name)s”"),
            count=len(twice),
            name=twice[0].name,
        )
    if 2 * sum(row.price_idr < 1000 for row in found.rows) > len(found.rows):
        found.warn("suspect_scale", _("Most prices are under Rp1,000. Is the list in thousands, or the column wrong?"))

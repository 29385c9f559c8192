"""What every table is read into, whatever it came from, and the limits on its size."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from rudderweb.wording import Refused, _

MOST_BYTES = 5 * 1024**2
MOST_UNPACKED_BYTES = 50 * 1024**2
MOST_ROWS = 20_000
MOST_TITLE_ROWS = 200
MOST_COLUMNS = 100
MOST_CHARACTERS = 1000

Cell = str | Decimal | date

# Control characters and lone surrogates cannot be stored; the rest are invisible, and would keep equal names apart.
_UNSEEN = re.compile(
    "[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ud800-\udfff\ufeff\ufffe\uffff]"
)
# How CSV files keep a spreadsheet from computing with a text: '=text and ="007".
_GUARDED = re.compile(r"""'('*[=+\-@].*)|="([^"]*)\"""")
_EMPTY = {"-", "–", "—"}


@dataclass(frozen=True, slots=True)
class Row:
    """`line` is the number that a spreadsheet shows. Only a spreadsheet has cells other than text; empty is ""."""

    line: int
    cells: tuple[Cell, ...]

    def cell(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    def text(self, column: int | None) -> str:
        return text_of(self.cell(column))


@dataclass(frozen=True)
class Grid:
    """The filled rows of one sheet. A text has no `name`, and only a text has a `delimiter`."""

    name: str
    rows: list[Row]
    delimiter: str = ""


def tidy(text: str) -> str:
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _UNSEEN.sub("", text))
    return " ".join(text.split())


def typed_cell(text: str) -> str:
    """A cell of a delimited text."""
    text = tidy(text)
    if text[:1] in ("'", "=") and (guarded := _GUARDED.fullmatch(text)):
        return guarded[1] or guarded[2].strip()
    return text


def filled_row(line: int, cells: Iterable[Cell]) -> Row | None:
    kept = [cell if not isinstance(cell, str) else "" if cell in _EMPTY else cell[:MOST_CHARACTERS] for cell in cells]
    while kept and kept[-1] == "":
        kept.pop()
    return Row(line, tuple(kept)) if kept else None


def text_of(cell: Cell) -> str:
    """A number is written without a needless `.0`, so that the code 101 stays `101`."""
    if isinstance(cell, str):
        return cell
    return format(cell.normalize(), "f") if isinstance(cell, Decimal) else cell.isoformat()


def column_letter(column: int) -> str:
    """A for 0, AA for 26."""
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


COLUMN_OF_LETTER = {column_letter(column): column for column in range(MOST_COLUMNS)}


def too_many_rows() -> Refused:
    return Refused("file", _("The table has more than %(most)s filled rows: split it into parts"), most=MOST_ROWS)

"""Finding the tables of a price list, and what each of their columns holds."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Literal

from costing.pricing.lists.price_cells import read_price_cell
from costing.pricing.trade_units import KNOWN_UNITS, canonical_unit
from rudderweb.reading.cells import MOST_COLUMNS, Cell, Row, text_of

Role = Literal["ignored", "price", "code", "unit", "name", "specification"]

# The first line that holds one of its words gives a heading its role: "Jumlah Harga" is no price.
_WORDS: tuple[tuple[Role, str], ...] = (
    ("ignored", "jumlah jml total subtotal volume vol qty koefisien stok kelompok kategori rekening keterangan ket"),
    ("ignored", "lama diskon supplier pemasok tanggal tgl quantity old discount category date"),
    ("price", "harga hrg price ssh upah tarif"),
    ("code", "kode kd code sku"),
    ("unit", "satuan sat unit uom"),
    ("name", "nama uraian name"),
    ("specification", "spesifikasi spek ukuran merek merk specification size"),
    ("name", "komponen jenis barang brg bahan material produk deskripsi item description product"),
)
_ROLES = [(role, frozenset(words.split())) for role, words in _WORDS]
# An item such as "Bahan … Upah" must not start a new table.
_SURE_PRICE_WORDS = frozenset({"harga", "hrg", "price"})
_CURRENCY_NOTE = re.compile(r"\(? ?(rp|idr|rupiah)\.? ?\)?", re.IGNORECASE)
_YEAR = re.compile(r"(ta |tahun )?20[0-9]{2}", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d_]+")
_LONGEST_HEADING = 120


@dataclass
class Table:
    """`headings` holds every column that the header names, `roles` those that it gives a meaning."""

    headings: dict[int, str]
    roles: dict[int, Role]
    rows: list[Row] = field(default_factory=list)

    def columns(self, role: Role) -> list[int]:
        return sorted(column for column, own in self.roles.items() if own == role)

    def column(self, role: Role) -> int | None:
        return min(self.columns(role), default=None)

    def around(self, price_column: int) -> "Table":
        """Where two tables stand side by side, the one that this price column belongs to."""
        names = [at for at in self.columns("name") if at < price_column]
        edge = max((at for at in self.columns("price") if names and names[0] < at < names[-1]), default=-1)
        after = [at for at in self.columns("name") if names and at > price_column]
        twin = min((at for at in after if self.headings[at] == self.headings[names[-1]]), default=MOST_COLUMNS)
        return replace(self, roles={at: role for at, role in self.roles.items() if edge < at < twin})

    def name_column(self) -> int:
        """The leftmost, unless it only numbers the rows or names their groups while another tells them apart."""
        candidates = self.columns("name")
        if len(candidates) == 1:
            return candidates[0]
        distinct = [len({text for row in self.rows if has_letter(text := row.text(at))}) for at in candidates]
        return next(at for at, count in zip(candidates, distinct, strict=True) if 2 * count >= max(distinct))


def has_letter(text: str) -> bool:
    return bool(_WORD.search(text))


def has_header(rows: Sequence[Row], needs_price: bool = True) -> bool:
    return any(_header_at(rows, index, needs_price, later=False) for index in range(len(rows)))


def tables_in(rows: Sequence[Row], needs_price: bool = True) -> Iterator[Table]:
    """Rows above the first header are titles, and belong to no table."""
    table, index = None, 0
    while index < len(rows):
        if header := _header_at(rows, index, needs_price, later=table is not None):
            if table:
                yield table
            table, index = header
        else:
            if table:
                table.rows.append(rows[index])
            index += 1
    if table:
        yield table


def guessed_table(rows: Sequence[Row]) -> Table | None:
    """For cells pasted without their header: the first column of words names, the last column of amounts prices."""
    roles: dict[int, Role] = {}
    for column in range(max(len(row.cells) for row in rows)):
        texts = [text for row in rows[:200] if (text := row.text(column))]
        if 2 * sum(read_price_cell(text) is not None for text in texts) > len(texts):
            if "name" in roles.values():
                roles[column] = "price"
        elif 2 * sum(canonical_unit(text) in KNOWN_UNITS for text in texts) > len(texts):
            roles[column] = "unit"
        elif texts:
            roles[column] = "name"
    prices = [column for column, role in roles.items() if role == "price"]
    roles |= dict.fromkeys(prices[:-1], "ignored")
    return Table(dict.fromkeys(roles, ""), roles, list(rows)) if prices else None


def _header_at(rows: Sequence[Row], index: int, needs_price: bool, later: bool) -> tuple[Table, int] | None:
    """The table that starts here, and the index of its first row."""
    headings = _filled(rows[index])
    if len(headings) < 2 or any(map(_is_number, reversed(headings.values()))):  # prices stand to the right
        return None
    texts = {column: text_of(cell) for column, cell in headings.items()}
    roles = {column: role for column, text in texts.items() if (role := _role_of(text))}
    if "name" not in roles.values():
        return None
    end = index + 1
    while end < min(index + 3, len(rows)) and _continues_header(rows[end]):
        for column, cell in _filled(rows[end]).items():
            texts[column] = f"{texts.get(column, '')} {text_of(cell)}".strip()
            if column not in roles and (role := _role_of(text_of(cell))):
                roles[column] = role
        end += 1
    prices = [column for column, role in roles.items() if role == "price"]
    if later and not any(_SURE_PRICE_WORDS & _words(texts[column]) for column in prices):
        return None
    if prices:
        roles |= {column: "price" for column, text in texts.items() if column > min(prices) and _YEAR.fullmatch(text)}
    return (Table(texts, roles), end) if prices or not needs_price else None


def _continues_header(row: Row) -> bool:
    texts = [text_of(cell) for cell in _filled(row).values()]
    if all(map(_YEAR.fullmatch, texts)):
        return True
    if any(map(_is_number, _filled(row).values())) or any(_YEAR.fullmatch(text) for text in texts):
        return False  # "Bahan perekat; 2000" is an item
    return all(_role_of(text) or _CURRENCY_NOTE.fullmatch(text) for text in texts)


def _filled(row: Row) -> dict[int, Cell]:
    return {column: cell for column, cell in enumerate(row.cells) if cell != ""}


def _is_number(cell: Cell) -> bool:
    return read_price_cell(cell) is not None and not _YEAR.fullmatch(text_of(cell))


def _words(text: str) -> frozenset[str]:
    """`HargaSatuan` and `harga_satuan` are two words each."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)
    return frozenset(_WORD.findall(f"{text} {spaced}".lower()))


@lru_cache(maxsize=256)
def _role_of(text: str) -> Role | None:
    words = _words(text[:_LONGEST_HEADING])
    return next((role for role, own in _ROLES if own & words), None)

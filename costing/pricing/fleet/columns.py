"""Finding the header of a members' list, and what each of its columns holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from rudderweb.reading.cells import Row

# A column's role is the first here that has one of its words.
_ROLES = [
    (role, set(words.split()))
    for role, words in (
        ("", "nik ktp kk kusuka telp telepon phone wa whatsapp handphone alamat address keterangan ket catatan notes"),
        ("", "harga price berat gt tahun tanggal tgl abk crew jaring tangkap cadik baling propeller ayah ibu istri"),
        ("model", "model dudukan"),
        ("stern", "buritan stern belakang"),
        ("", "kemudi rudder"),
        ("speed_knots", "kecepatan speed laju knot knots"),
        ("engine_hp", "mesin engine daya tenaga power pk"),
        ("waterline_length_m", "lwl waterline garis"),
        ("draught_m", "sarat syarat draught draft draf terendam under"),
        ("length_m", "panjang pjg pj length loa"),
        ("breadth_m", "lebar lbr breadth beam width"),
        ("depth_m", "tinggi tgi dalam kedalaman depth height"),
        ("quantity", "jumlah jml qty quantity banyaknya"),
        ("", "no nomor number id kode jenis tipe type bahan status kelompok kub koperasi desa village"),
        ("sizes", "ukuran dimensi size dimensions"),
        ("owner", "pemilik anggota nelayan owner member"),
        ("boat", "kapal perahu boat vessel"),
        ("owner", "nama name"),
    )
]
_SIDES = {"length_m", "breadth_m", "depth_m", "draught_m"}
_NOT_POWER = {"merk", "merek", "brand", "jenis", "tipe", "type", "jumlah", "jml", "no", "nomor"}
# L is the breadth (lebar) beside a P (panjang), and the length beside a B. T is tinggi, or the draught.
_INDONESIAN_LETTERS = {"p": "length_m", "l": "breadth_m", "t": "depth_m", "d": "depth_m", "h": "depth_m"}
_ENGLISH_LETTERS = {"l": "length_m", "b": "breadth_m", "w": "breadth_m", "t": "draught_m"}
_UNIT = re.compile(r"(?<![a-z])(cm|mm|m|meter|mtr|ft|feet|kaki|km/jam|km/h|kw|pk|hp|knots?)(?![a-z])")
TIMES = re.compile(r"[x×*]", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    unit: str


@dataclass(frozen=True)
class Header:
    """`columns` are by role. A `sizes` column holds `9 x 1,2 x 0,8`, in the order of `sides`."""

    columns: dict[str, Column]
    sides: tuple[str, ...]
    rows_below: int


def has_header(rows: Sequence[Row]) -> bool:
    return any(header_at(rows, place) for place in range(len(rows)))


def header_at(rows: Sequence[Row], place: int) -> Header | None:
    """The header whose row names the measurements; the rows just above and below may name the rest, or the units."""
    row = rows[place]
    if not _is_heading(row):
        return None
    roles = _roles([row.text(index) for index in range(len(row.cells))])
    above = rows[place - 1] if place and _is_heading(rows[place - 1]) else Row(0, ())
    below = rows[place + 1] if place + 1 < len(rows) and _is_subheading(rows[place + 1]) else Row(0, ())
    spelt_out = {"length_m", "breadth_m"} <= set(roles)
    if not spelt_out and ("sizes" not in roles or "length_m" in _roles(list(map(str, below.cells)))):
        return None
    columns: dict[str, Column] = {}
    over = ""
    for index in range(max(len(row.cells), len(above.cells))):
        over, own = above.text(index) or over, row.text(index)
        role = roles[index] if own else _role(above.text(index))
        if own and role not in _SIDES and _role(over) == "engine_hp":
            role = _role(f"{over} {own}")
        elif own and role == "owner" and _words(own) <= {"nama", "name"} and _role(over) == "boat":
            role = "boat"
        elif _words(over) & {"kemudi", "rudder", "jaring", "cadik"} and role in _SIDES:
            role = ""
        if role:
            units = (_UNIT.search(text.lower()) for text in (below.text(index), own, over))
            unit = next((found[1] for found in units if found), "")
            columns.setdefault(role, Column(index, own or over, unit))
    if spelt_out:
        columns.pop("sizes", None)
        if not {"length_m", "breadth_m"} <= set(columns):
            return None
    return Header(columns, () if spelt_out else _sides(columns["sizes"].heading), 1 if below.cells else 0)


def _is_heading(row: Row) -> bool:
    filled = [cell for cell in row.cells if cell != ""]
    return len(filled) > 1 and all(isinstance(cell, str) and not cell[0].isdigit() for cell in filled)


def _is_subheading(row: Row) -> bool:
    texts = [row.text(index) for index, cell in enumerate(row.cells) if cell != ""]
    units_only = all(_UNIT.fullmatch(text.lower().strip("()[]. ")) for text in texts)
    return units_only or (_is_heading(row) and "length_m" in _roles(texts))


def _words(text: str) -> set[str]:
    return set(re.findall("[a-z]+", text.lower()))


def _role(text: str) -> str:
    words = _words(text)
    role = next((role for role, known in _ROLES if words & known), "")
    if len(_named_sides(text)) > 1 or re.search(r"\b[pl] ?[x×] ?[lb] ?[x×]", text.lower()):
        return "sizes"
    if role == "engine_hp" and words & _NOT_POWER and not words & {"pk", "hp", "daya"}:
        return ""
    if role == "quantity" and words & {"anggota", "tanggungan", "anak", "keluarga", "simpanan"}:
        return ""
    return role


def _named_sides(text: str) -> list[str]:
    parts = re.split(r"\s[x×]\s|×", text.lower())
    found = [next((role for role, known in _ROLES if _words(part) & known and role in _SIDES), "") for part in parts]
    return [role for role in found if role]


def _roles(texts: Sequence[str]) -> list[str]:
    """Single letters take their meaning from their neighbours."""
    letters = ["".join(re.findall("[a-z]+", _UNIT.sub("", text.lower()))) for text in texts]
    meanings = _INDONESIAN_LETTERS | ({} if "p" in letters else _ENGLISH_LETTERS)
    if "t" in letters and ("h" in letters or "d" in letters):
        meanings["t"] = "draught_m"
    elif letters.count("d") > 1 or ("h" in letters and "d" in letters):
        letters = [
            "s" if text.startswith("d") and key == "d" else key for text, key in zip(texts, letters, strict=True)
        ]
    meanings["s"] = "draught_m"
    return [meanings.get(letter) or _role(text) for letter, text in zip(letters, texts, strict=True)]


def _sides(heading: str) -> tuple[str, ...]:
    """Where the heading does not say, the order is that of a boat's papers: length, breadth, depth."""
    letters = re.search(r"\b[a-z](?: ?[x×] ?[a-z]){2,3}\b", heading, re.IGNORECASE)
    sides = _roles(TIMES.split(letters[0].replace(" ", ""))) if letters else _named_sides(heading)
    return tuple(sides) if len(sides) > 2 and set(sides) <= _SIDES else ("length_m", "breadth_m", "depth_m")

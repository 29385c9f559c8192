"""What lists of plates call their columns and locations, in Indonesian and English."""

import re
from dataclasses import dataclass

from costing.pricing.yard.tariff import LOCATIONS

_TITLES = {
    "location": "location, lokasi, letak, posisi, position, bagian, area, lokasi pekerjaan",
    "description": "uraian, uraian pekerjaan, pekerjaan, description, item, nama",
    "length_m": "length, panjang, p, pjg",
    "width_m": "width, breadth, lebar, l, w",
    "thickness_mm": "thickness, thick, thk, tebal, ketebalan, t, tbl",
    "sizes": "size, sizes, dimensions, ukuran, dimensi, ukuran p x l x t, p x l x t, l x w x t",
    "count": "count, quantity, qty, number of, jumlah, jml, banyak, banyaknya, lembar, pcs, jumlah lembar",
    "mass_kg": "mass, weight, berat, massa",
    "total_mass": "total mass, total weight, berat total, total berat, jumlah berat, massa total",
    "note": "note, notes, remark, remarks, catatan, keterangan, ket, gading, frame, frames",
}
_COLUMNS = {title: name for name, titles in _TITLES.items() for title in titles.split(", ")}
_UNITS = {
    "mm": "mm",
    "cm": "cm",
    "m": "m",
    "meter": "m",
    "kg": "kg",
    "ton": "t",
    "tonnes": "t",
    "inch": "in",
    "ft": "ft",
}
_OF_ONE = {"satuan", "per", "each", "unit", "one", "satu"}
_OF_STEEL = {"plate", "plates", "plating", "pelat", "plat"}
_ASIDE = _OF_STEEL | {"kiri", "kanan", "port", "starboard", "ps", "sb", "stbd", "the", "and", "dan"}

# Only whole names are matched: "lambung kamar mesin" must not pass for "lambung", at two thirds of its price.
_OTHER_NAMES = {
    "side_shell": "lambung sisi, lambung, sisi, shell, side",
    "bottom": "alas, dasar",
    "keel": "lunas",
    "deck": "geladak, dek, geladak utama, main deck",
    "tank_top": "alas dalam, tanktop, inner bottom",
    "engine_room_shell_deck": "kamar mesin lambung sisi geladak, lambung kamar mesin, geladak kamar mesin",
    "bulkhead": "sekat, bulkheads",
    "peak_keel": "lunas ceruk haluan buritan, lunas ceruk, lunas ceruk haluan, lunas ceruk buritan",
    "double_bottom_internals": "konstruksi dalam tangki dasar ganda, internal double bottom",
    "room_internals": "konstruksi dalam ruangan selubung, konstruksi dalam ruangan",
    "mixed_frames": "gading campuran",
    "peak_internals": "konstruksi dalam ceruk haluan buritan, konstruksi dalam ceruk",
    "stem_sternpost": "linggi haluan buritan, linggi, linggi haluan, linggi buritan, stem, sternpost",
    "bulbous_bow": "haluan gembung, bulb",
    "engine_room_bottom_internals": "konstruksi alas kamar mesin sistem propulsi, konstruksi alas kamar mesin",
}


@dataclass(frozen=True)
class Column:
    """`of_one` says that the title itself calls a mass that of one plate."""

    name: str
    unit: str = ""
    of_one: bool = False


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text[:200].casefold())


def _key(text: str) -> str:
    return " ".join(word for word in _words(text) if word not in _ASIDE)


_LOCATION_OF = {
    _key(name): location
    for location, label in LOCATIONS.items()
    for name in (location, label, *_OTHER_NAMES[location].split(", "))
}


def column_of(title: str) -> Column | None:
    words = _words(title)
    unit = next((_UNITS[word] for word in words if word in _UNITS), "")
    if len(words) > 1 and words[-1] == "t" and _COLUMNS.get(" ".join(words[:-1]), "").endswith(("mass", "_kg")):
        words, unit = words[:-1], "t"
    of_one = bool(_OF_ONE & set(words))
    ignored = {*_UNITS, *_OF_STEEL, *((*_OF_ONE, "of", "lembar") if of_one else ())}
    name = _COLUMNS.get(" ".join(word for word in words if word not in ignored))
    return Column(name, unit, of_one) if name else None


def location_of(text: str) -> str:
    """The tariff's code for this name, or nothing."""
    return _LOCATION_OF.get(_key(text), "")


def is_total(text: str) -> bool:
    return bool({"total", "jumlah", "subtotal"} & set(_words(text)[:2]))

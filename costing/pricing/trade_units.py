"""The units that suppliers sell by, under one spelling each.

`m'` is a running metre, `lb` a sheet (lembar) and `hr` a day (hari). A batang, kaleng, zak or dus has no fixed size,
so nothing here converts one unit to another.
"""

import re
from functools import lru_cache

MOST_UNIT_CHARACTERS = 40

_SPELLINGS = {
    "kg": "kilo kilogram kgr",
    "g": "gr gram",
    "m": "m' m’ m` m′ m1 meter metre mtr",
    "m3": "kubik",
    "liter": "l lt ltr litre",
    "set": "stel",
    "pasang": "psg",
    "buah": "bh pcs pc biji",
    "lembar": "lbr lb",
    "batang": "btg bt lonjor",
    "roll": "rol gulung",
    "kaleng": "klg",
    "botol": "btl",
    "ls": "lumpsum",
    "dus": "dos box kotak",
    "pak": "pack",
    "zak": "sak",
    "lusin": "lsn",
    "hari": "hr",
    "oh": "hok",
}
_CANONICAL = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}
KNOWN_UNITS = frozenset({*_SPELLINGS, "m2", "ml", "ton", "unit", "tube", "jam", "oj"})
_RAISED = str.maketrans("¹²³", "123")


@lru_cache(maxsize=1024)
def canonical_unit(written: str) -> str:
    """An unknown unit is kept, in lower case."""
    unit = re.sub(r"^(per |/ ?)+", "", " ".join(written.lower().translate(_RAISED).split()))
    unit = unit[:MOST_UNIT_CHARACTERS].rstrip(". ")
    return _CANONICAL.get(unit, unit)

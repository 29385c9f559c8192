"""Numbers as people type them: `9,5`, `9.5 m`, `950 cm`, `Rp 35.000,-`, `35rb`."""

import re
import unicodedata
from decimal import Decimal
from typing import Any

from rudderweb.wording import Message, Refused, _

LONGEST_NUMBER = 60

_SIZES = [
    {"m meter metre meters metres mtr": "1", "cm senti sentimeter centimeter": "0.01", "mm milimeter": "0.001"}
    | {'in inch inci "': "0.0254", "ft feet kaki": "0.3048"},
    {"m2": "1", "cm2": "0.0001", "mm2": "0.000001"},
    {"m3": "1", "l liter litre": "0.001", "cm3": "0.000001", "mm3": "0.000000001"},
    {"knots knot kn kt kts": "1852", "km/jam km/h kmh kph km/j": "1000", "m/s": "3600"},
    {"kw": "1", "hp pk dk": "0.7355"},
    {"kg kilo": "1", "t ton tonnes": "1000", "g gram": "0.001"},
    {"n": "1", "kn": "1000"},
    {"n·m nm n.m": "1", "kn·m knm": "1000"},
    {"mpa n/mm2": "1"},
    {"° deg derajat degrees o": "1"},
    {"% persen percent": "1"},
    {"s detik sec": "1", "min menit": "60", "hours hour h jam": "3600"},
    {"days day hari": "1"},
    {"1/s rps": "60", "rpm": "1"},
    {"rp rupiah idr": "1", "rb ribu k": "1000", "jt juta": "1000000", "miliar milyar": "1000000000"},
]
_FAMILIES = [{word: Decimal(size) for words, size in sizes.items() for word in words.split()} for sizes in _SIZES]
_TYPED = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,]| (?=[0-9]))*)(?P<power>e[-+]?[0-9]{1,2})? ?(?P<unit>.*)"
)


def read_number(text: str, unit: str = "", between: tuple[Any, Any] | None = None) -> Decimal:
    """The number in `unit`. Where `1.200` could be read both ways, `between` may settle it; if not, it is refused.

    A refusal names no field: the caller knows it.
    """
    if len(text) > LONGEST_NUMBER:
        raise Refused("", _("Use at most %(high)s characters."), high=LONGEST_NUMBER)
    cleaned = _plain(text)
    if unit == "Rp":
        cleaned = re.sub(r"^(rp|idr)\.? ?|[.,]-+$", "", cleaned)
    typed = _TYPED.fullmatch(cleaned)
    spellings = _spellings(typed["digits"]) if typed else []
    if not typed or not spellings:
        raise Refused("", _("Write this in digits, such as 9.5."))
    typed_size, size = _sizes(typed["unit"].rstrip("."), unit)
    readings = [Decimal(typed["sign"] + digits + (typed["power"] or "")) * typed_size / size for digits in spellings]
    if unit == "Rp" and typed_size == size:
        return readings[-1]  # rupiah have no third decimal
    possible = [value for value in readings if between is None or between[0] <= value <= between[1]] or readings[:1]
    if len(possible) > 1:
        small, large = spellings
        text = _("This can be read two ways. Write %(small)s for the smaller number, or %(large)s for the larger.")
        raise Refused("", text, small=unambiguous(Decimal(small), "," if "," in cleaned else "."), large=large)
    return possible[0]


def unambiguous(value: float | Decimal, decimal_mark: str) -> str:
    """A number for a form's box, written so that it is read back the same: 1.125 gains a zero."""
    digits = format(Decimal(str(value)), "f")
    digits = digits.rstrip("0").rstrip(".") if "." in digits else digits
    return (digits + "0" * (len(_spellings(digits.lstrip("-"))) - 1)).replace(".", decimal_mark)


def _plain(text: str) -> str:
    visible = "".join(sign for sign in text if unicodedata.category(sign) != "Cf")
    return " ".join(unicodedata.normalize("NFKC", visible).lower().replace("−", "-").replace("–", "-").split())


def _spellings(digits: str) -> list[str]:
    """Each way to read the digits, the smaller first."""
    found = []
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        found.append(digits.replace(",", "."))
    if grouped := re.fullmatch(r"([1-9][0-9]{0,2}([., ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?", digits):
        found.append(grouped[1].replace(grouped[2], "") + (f".{grouped[3]}" if grouped[3] else ""))
    return found


def _sizes(typed: str, unit: str) -> tuple[Decimal, Decimal]:
    wanted = _plain(unit)
    if typed in ("", wanted):
        return Decimal(1), Decimal(1)
    for family in _FAMILIES:
        if typed in family and wanted in family:
            return family[typed], family[wanted]
    if not unit:
        raise Refused("", _("Write only the number, without “%(typed)s”."), typed=typed)
    raise Refused("", _("“%(typed)s” is not a unit for this. Give it in %(unit)s."), typed=typed, unit=Message(unit))

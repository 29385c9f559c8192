"""Texts, numbers, money and dates as the reader's language writes them."""

import math
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Any

from django.utils import dateformat, timezone
from django.utils.translation import get_language, gettext

from rudderweb.wording import Message

NOTHING = "–"
_SWAP_MARKS = str.maketrans(",.", ".,")
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def decimal_mark() -> str:
    return "," if get_language() == "id" else "."


def translate(text: str) -> str:
    """A marked text. gettext alone would answer an empty one with the catalogue's header."""
    return _translated(get_language(), str(text)) if text else ""


@lru_cache(maxsize=8192)
def _translated(language: str, text: str) -> str:
    """One result has hundreds of labels and sources, and gettext looks through several catalogues for each."""
    return gettext(text)


def say(message: Message | str) -> str:
    if isinstance(message, str):
        return translate(message)
    text = translate(message.text)
    return text % {name: _place(name, value) for name, value in message.values.items()} if message.values else text


def _place(name: str, value: Any) -> str:
    if isinstance(value, Message):
        return say(value)
    if name.endswith("_idr"):
        return rupiah(value)
    if isinstance(value, date):
        return day(value)
    return number(value) if isinstance(value, int | float | Decimal) else str(value)


def number(value: float | Decimal | str | None, decimals: int | None = None) -> str:
    """To four significant digits unless `decimals` is given. A Decimal keeps up to six decimals of its own."""
    if value is None or value == "" or not math.isfinite(float(value)):
        return NOTHING
    exact = Decimal(str(value))
    places = decimals
    if places is None:
        places = min(12, max(0, 3 - exact.adjusted())) if isinstance(value, float) else 6
    rounded = exact.quantize(Decimal(1).scaleb(-places), context=_WIDE)
    # Four digits stay ungrouped, so that 1200 cannot be taken for 1.2.
    digits = format(rounded.copy_abs(), ",f" if abs(rounded) >= 10_000 else "f")
    if decimals is None and "." in digits:
        digits = digits.rstrip("0").rstrip(".")
    return _local("−" * (rounded < 0) + digits)


def rupiah(value: Decimal | int | str | None) -> str:
    """`Rp2.322.000`, with sen only where there are some."""
    if value is None or value == "":
        return NOTHING
    amount = Decimal(str(value)).quantize(Decimal("0.01"), context=_WIDE)
    return "−" * (amount < 0) + "Rp" + _local(format(amount.copy_abs(), ",f").removesuffix(".00"))


def measure(value: Any, unit: str = "", decimals: int | None = None) -> str:
    """A number with its unit, kept on one line."""
    if unit == "Rp":
        return rupiah(value)
    written = number(value, decimals)
    if not unit or written == NOTHING:
        return written
    return written + ("" if unit == "°" else "\N{NO-BREAK SPACE}") + translate(unit)


def day(moment: date | None) -> str:
    """`5 Oktober 2026`."""
    if moment is None:
        return NOTHING
    return dateformat.format(timezone.localtime(moment) if isinstance(moment, datetime) else moment, "j F Y")


def _local(digits: str) -> str:
    return digits.translate(_SWAP_MARKS) if decimal_mark() == "," else digits

"""Rounding rupiah. A half goes up, as on an invoice, and not to the even digit as with Python's `round`."""

from contextlib import AbstractContextManager
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal, localcontext
from typing import Literal

from rudderweb.calculations.formula import unwritten

Rounding = Literal["up", "down", "nearest"]

ZERO = Decimal("0.00")
TOO_MUCH_IDR = Decimal(10) ** 15
MOST_PRICE_IDR = Decimal("999999999999.99")  # of one item: SQLite keeps 15 digits

_WIDE = Context(prec=80)
_MODES = {"up": ROUND_CEILING, "down": ROUND_FLOOR, "nearest": ROUND_HALF_UP}


def exactly() -> AbstractContextManager[Context]:
    """Room for every digit of a product of the largest inputs; the usual 28 would round it silently."""
    return localcontext(_WIDE)


@unwritten
def cents(amount: Decimal) -> Decimal:
    return amount.quantize(ZERO, ROUND_HALF_UP, _WIDE)


@unwritten
def whole_rupiah(amount: Decimal) -> Decimal:
    """Still with two decimals, like all money."""
    return cents(amount.to_integral_value(ROUND_HALF_UP))


def rounded_to(amount: Decimal, step: int, rounding: Rounding) -> Decimal:
    return cents((amount / step).to_integral_value(_MODES[rounding]) * step)

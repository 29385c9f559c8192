"""Value-added tax (PPN): worked out once, on a subtotal, and never line by line."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from costing.pricing.money import ZERO, cents, whole_rupiah

BaseFraction = Literal["11/12", "1"]


@dataclass(frozen=True)
class Tax:
    """Only a registered business (PKP) may charge PPN."""

    registered: bool = False
    percent: Decimal = Decimal(12)
    base_fraction: BaseFraction = "11/12"

    @property
    def twelfths(self) -> int:
        return int(Fraction(self.base_fraction) * 12) if self.registered else 0


@dataclass(frozen=True)
class Totals:
    subtotal_idr: Decimal
    vat_base_idr: Decimal = ZERO
    vat_idr: Decimal = ZERO

    @property
    def total_idr(self) -> Decimal:
        return self.subtotal_idr + self.vat_idr


def vat_base_idr(subtotal_idr: Decimal, taxed_twelfths: int) -> Decimal:
    """The tax base (DPP).

    Source (read): published accounts of the Minister of Finance's regulation PMK 131/2024.
    """
    return whole_rupiah(subtotal_idr * taxed_twelfths / 12)


def vat_idr(subtotal_idr: Decimal, taxed_twelfths: int, vat_percent: Decimal) -> Decimal:
    """From the subtotal, not from the rounded base, so that it is rounded only once.

    Source (read): published accounts of the Minister of Finance's regulation PMK 131/2024.
    """
    return whole_rupiah(subtotal_idr * taxed_twelfths * vat_percent / (12 * 100))


def taxed(subtotal_idr: Decimal, tax: Tax) -> Totals:
    base, vat = vat_base_idr(subtotal_idr, tax.twelfths), vat_idr(subtotal_idr, tax.twelfths, tax.percent)
    return Totals(cents(subtotal_idr), base, vat)

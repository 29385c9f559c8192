"""From a quote's lines to what the customer pays, and the number under which it is issued."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from costing.pricing.money import ZERO, cents, exactly, whole_rupiah
from costing.pricing.tax import Tax, taxed

_ROMAN_MONTHS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")


@dataclass(frozen=True, kw_only=True)
class Sums:
    """`subtotal_idr` is the lines, less the discount, plus delivery: what tax is charged on."""

    lines_idr: Decimal
    discount_idr: Decimal
    delivery_idr: Decimal
    subtotal_idr: Decimal
    vat_base_idr: Decimal
    vat_idr: Decimal
    total_idr: Decimal
    down_payment_idr: Decimal
    balance_idr: Decimal


def sum_up(
    lines_idr: Decimal,
    *,
    tax: Tax,
    down_payment_percent: Decimal,
    discount_percent: Decimal = ZERO,
    discount_idr: Decimal = ZERO,
    delivery_idr: Decimal = ZERO,
) -> Sums:
    """The two discounts add up, and neither touches delivery."""
    with exactly():
        discount = min(lines_idr, whole_rupiah(lines_idr * discount_percent / 100)) + discount_idr
        totals = taxed(lines_idr - discount + delivery_idr, tax)
        down_payment = min(totals.total_idr, whole_rupiah(totals.total_idr * down_payment_percent / 100))
        return Sums(
            lines_idr=cents(lines_idr),
            discount_idr=cents(discount),
            delivery_idr=cents(delivery_idr),
            subtotal_idr=totals.subtotal_idr,
            vat_base_idr=totals.vat_base_idr,
            vat_idr=totals.vat_idr,
            total_idr=totals.total_idr,
            down_payment_idr=down_payment,
            balance_idr=totals.total_idr - down_payment,
        )


def quote_number(serial: int, issued_on: date) -> str:
    """`001/SPH/X/2026`, as on many an Indonesian surat penawaran harga."""
    return f"{serial:03}/SPH/{_ROMAN_MONTHS[issued_on.month - 1]}/{issued_on.year}"

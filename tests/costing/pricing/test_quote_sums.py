from datetime import date
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from costing.pricing.quote_sums import quote_number, sum_up
from costing.pricing.tax import Tax

AMOUNTS, SHARES = st.decimals(0, 10**11, places=2), st.decimals(0, 100, places=2)


def test_a_number_has_at_least_three_digits_and_a_roman_month():
    assert quote_number(1, date(2026, 10, 5)) == "001/SPH/X/2026"
    assert quote_number(1234, date(2027, 4, 1)) == "1234/SPH/IV/2027"


def test_half_a_rupiah_of_down_payment_goes_up():
    sums = sum_up(Decimal(1001), tax=Tax(), down_payment_percent=Decimal(50))

    assert (sums.down_payment_idr, sums.balance_idr) == (501, 500)


@given(AMOUNTS, AMOUNTS, SHARES, SHARES, st.booleans())
def test_the_rows_of_a_letter_add_up_and_none_is_negative(lines, delivery, discount, down, registered):
    sums = sum_up(
        lines, tax=Tax(registered), down_payment_percent=down, discount_percent=discount, delivery_idr=delivery
    )

    assert lines - sums.discount_idr + delivery + sums.vat_idr == sums.total_idr
    assert sums.down_payment_idr + sums.balance_idr == sums.total_idr
    assert min(vars(sums).values()) >= 0

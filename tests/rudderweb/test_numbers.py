from decimal import Decimal

import pytest
from django.utils import translation
from hypothesis import given
from hypothesis import strategies as st

from rudderweb.reading.numbers import read_number, unambiguous
from rudderweb.showing import measure, number, rupiah
from rudderweb.wording import Refused


@pytest.mark.parametrize(
    ("typed", "unit", "meant"),
    [
        ("9,5", "m", "9.5"),
        ("9.5 m", "m", "9.5"),
        ("950 cm", "m", "9.5"),
        (" 9,5 Meter ", "m", "9.5"),
        ("\u200e９，５", "m", "9.5"),
        (",4", "m", "0.4"),
        ("0,125", "m", "0.125"),
        ('1"', "mm", "25.4"),
        ("1880 cm2", "m²", "0.188"),
        ("18,52 km/jam", "knots", "10"),
        ("6 kn", "knots", "6"),
        ("6 kN", "N", "6000"),
        ("24 PK", "hp", "24"),
        ("−35°", "°", "-35"),
        ("1.234.567,5", "", "1234567.5"),
        ("1,234,567.5", "", "1234567.5"),
        ("12 500", "kg", "12500"),
        ("2e7", "", "20000000"),
        ("Rp 35.000,-", "Rp", "35000"),
        ("Rp35.000,50", "Rp", "35000.50"),
        ("35rb", "Rp", "35000"),
        ("1,5 jt", "Rp", "1500000"),
    ],
)
def test_every_unambiguous_spelling_is_read(typed, unit, meant):
    assert read_number(typed, unit) == Decimal(meant)


@pytest.mark.parametrize(("between", "meant"), [((0, 30), "1.2"), ((100, 5000), "1200")])
def test_the_range_settles_a_number_that_reads_two_ways(between, meant):
    assert read_number("1.200", "m", between) == Decimal(meant)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("sembilan", "digits"),
        ("1,2,3", "digits"),
        ("9 5", "digits"),
        ("nan", "digits"),
        ("9 kg", "not a unit"),
        ("9-10", "not a unit"),
        ("1.200", "Write 1.2 for the smaller number, or 1200"),
        ("9" * 61, "at most 60"),
    ],
)
def test_what_cannot_be_read_says_why(typed, cause):
    with pytest.raises(Refused, match=cause):
        read_number(typed, "m")


@given(st.decimals(-(10**9), 10**9, places=3), st.sampled_from(",."))
def test_a_number_put_in_a_box_is_read_back_the_same(value, mark):
    assert read_number(unambiguous(value, mark)) == value


@given(st.text("0123456789.,-+ eRprbjtcm²", max_size=12), st.sampled_from(["", "m", "Rp"]))
def test_any_text_is_read_or_refused(text, unit):
    try:
        assert read_number(text, unit).is_finite()
    except Refused as refusal:
        refused = str(refusal.message)
        assert refused.endswith(".")


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("id", ["9,5\xa0m", "Rp2.322.000", "Rp0,50", "197.927", "0,1883", "1182", "−2,50", "0", "–"]),
        ("en", ["9.5\xa0m", "Rp2,322,000", "Rp0.50", "197,927", "0.1883", "1182", "−2.50", "0", "–"]),
    ],
)
def test_numbers_are_written_as_the_language_does(language, expected):
    with translation.override(language):
        money = [rupiah(Decimal("2322000.00")), rupiah("0.5")]
        plain = [
            number(197_927.02),
            number(0.188312),
            number(1182.4),
            number(-2.495, 2),
            number(-0.001, 0),
            number(None),
        ]
        assert [measure(9.5, "m"), *money, *plain] == expected

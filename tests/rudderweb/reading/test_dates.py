from datetime import date

import pytest

from rudderweb.reading.dates import date_in, read_date


@pytest.mark.parametrize(
    "text", ["05/10/2026", "5-10-26", "05.10.2026", "5 Okt 2026", "5 OKTOBER 2026", "2026-10-05", "October 5, 2026"]
)
def test_the_day_comes_first(text):
    assert read_date(text) == date(2026, 10, 5)


def test_a_month_or_a_year_alone_is_its_first_day():
    assert [read_date(text) for text in ("2026-12", "Nop 2026", "2025")] == [
        date(2026, 12, 1),
        date(2026, 11, 1),
        date(2025, 1, 1),
    ]


@pytest.mark.parametrize("text", ["", "31/02/2026", "10/25/2026", "besok", "5/10", "05/10/0001"])
def test_what_is_no_date_is_not_guessed(text):
    assert read_date(text) is None


def test_a_date_is_found_in_a_title_but_not_in_a_budget_year_or_a_code():
    assert date_in("Berlaku 1 Pebruari 2026, harga dapat berubah") == date(2026, 2, 1)
    assert date_in("Standar harga TA 2026") is None
    assert date_in("Kode 1.1.12.01.0004") is None

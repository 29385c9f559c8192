import pytest

from costing.quotes.phones import mobile_number, whatsapp_link
from rudderweb.wording import Refused


@pytest.mark.parametrize(
    "typed",
    [
        *("0812-3456-7890", "+62 812 3456 7890", "+62 (0)812 3456 7890", "6281234567890", "81234567890"),
        *("0062 812.3456.7890", "62 0812 3456 7890", "\u202a+62 812\u20113456\u20117890\u202c", "'081234567890"),
    ],
)
def test_one_number_however_it_is_written(typed):
    assert mobile_number(typed) == "+6281234567890"


def test_a_number_from_abroad_needs_its_country_code():
    assert mobile_number("+60 12-345 6789") == "+60123456789"


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("6,28123E+12", "cut digits"),
        ("(0411) 123456", "landline"),
        ("0812 34", "whole"),
        ("0812345678901234", "whole"),
        ("0812 3456 789O", "whole"),
        ("081234567890 / 081298765432", "one whole"),
    ],
)
def test_what_whatsapp_cannot_reach_is_refused(typed, cause):
    with pytest.raises(Refused, match=cause):
        mobile_number(typed)


def test_the_text_of_a_link_stays_text():
    assert whatsapp_link("+6281234567890", "A&B #1/\n") == "https://wa.me/6281234567890?text=A%26B%20%231%2F%0A"

import math

import pytest

from rudderweb.calculations.presenting import present
from rudderweb.calculations.result import Quantity
from rudderweb.calculations.sheet import Sheet
from rudderweb.calculations.stored import plain, result_from

SYMBOLS = {"torque_nm": "Q", "factor": "k", "diameter_mm": "d", "nested": "n", "stepped": "s", "unsourced": "u"}
VOCABULARY = {name: Quantity(symbol, name) for name, symbol in SYMBOLS.items()}


def diameter_mm(torque_nm, factor):
    """Source (read): A rule."""
    return 4.2 * (torque_nm * factor) ** (1 / 3)


def nested(torque_nm, factor):
    """Source (ours): A rule."""
    return (torque_nm - (factor - 1)) / (2 * math.sqrt(factor + 1))


def unsourced(factor):
    """It names no source."""
    return factor


@pytest.mark.parametrize(
    ("rule", "formula"), [(diameter_mm, "d = 4.2 ∛(Q k)"), (nested, "n = (Q − (k − 1))/(2 √(k + 1))")]
)
def test_the_formula_shown_is_the_rules_own_body(rule, formula):
    sheet = Sheet(VOCABULARY)
    sheet.step(rule, torque_nm=1000, factor=8)

    assert sheet.result().steps[0].formula.replace("·", " ") == formula


def test_a_rule_without_a_source_cannot_be_a_step():
    with pytest.raises(TypeError, match="Source"):
        Sheet(VOCABULARY).step(unsourced, factor=1)


def test_a_stored_result_reads_as_the_one_that_was_computed():
    sheet = Sheet(VOCABULARY)
    sheet.step(diameter_mm, torque_nm=1000, factor=8)
    sheet.warn("large", "Over %(limit)s mm", limit=50.5)
    shown = present(result_from(plain(sheet.result())))

    assert shown == present(sheet.result())
    assert shown["figures"] == {"diameter_mm": pytest.approx(84)}
    assert (shown["steps"][0]["unit"], shown["steps"][0]["evidence"]) == ("mm", "read")
    assert shown["warnings"] == [{"code": "large", "message": "Over 50.5 mm"}]

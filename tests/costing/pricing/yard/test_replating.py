from decimal import Decimal

import pytest

from costing.pricing.yard.replating import Plate, ReplatingInputs, price_plates
from rudderweb.wording import Refused

SIZES = {"length_m": Decimal(6), "width_m": Decimal("1.5"), "thickness_mm": Decimal(10)}


def test_29_000_rupiah_a_kilogram_times_100_110_and_300_percent():
    """IPERINDO's tariff of 2015, with made-up quantities. Two plates of 6 × 1.5 m × 10 mm weigh 1,413 kg."""
    plates = (
        Plate(location="side_shell", mass_kg=Decimal(1000)),
        Plate(location="bottom", count=2, **SIZES),
        Plate(location="bulbous_bow", mass_kg=Decimal(100)),
    )

    result, lines = price_plates(ReplatingInputs(plates=plates))

    assert [line.cost_idr for line in lines] == [29_000_000, 45_074_700, 8_700_000]
    assert result.figures == {"mass_kg": 2513, "cost_idr": 82_774_700, "mean_rate_per_kg_idr": Decimal("32938.60")}
    assert result.warning_codes == {"prices_of_2015"}


def test_a_yards_own_rate_and_factor_apply_to_each_of_the_plates_counted():
    given = ReplatingInputs(
        plates=(Plate(location="keel", mass_kg=Decimal(10), count=3),), base_rate_per_kg_idr=Decimal(40_000)
    )

    result, _lines = price_plates(given, {"keel": Decimal(125)})

    assert result.figures["cost_idr"] == 1_500_000
    assert not result.warnings


@pytest.mark.parametrize(
    ("given", "field"),
    [({}, "length_m"), (SIZES | {"thickness_mm": None}, "thickness_mm"), (SIZES | {"mass_kg": Decimal(5)}, "mass_kg")],
)
def test_a_plate_needs_all_its_sizes_or_its_mass(given, field):
    with pytest.raises(Refused) as refusal:
        Plate(location="deck", **given)

    assert refusal.value.field == field

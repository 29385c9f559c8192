import random
from decimal import Decimal

import pytest

from costing.pricing.yard.build_cost import BuildCostInputs, estimate_build_cost
from costing.pricing.yard.pictures import PARTS_OF_PRICE
from rudderweb.wording import Refused


def cost(**given):
    return estimate_build_cost(BuildCostInputs(**{name: Decimal(str(value)) for name, value in given.items()}))


def test_one_subcontract_counts_as_direct_labour_and_the_other_as_overhead():
    """Made-up prices, worked through apart from this code."""
    expected = {
        "steel_material_idr": 4_107_400_000,
        "main_material_idr": 17_662_900_000,
        "auxiliary_material_idr": 410_740_000,
        "direct_material_idr": 18_073_640_000,
        "labour_hours": 44_309,
        "own_labour_idr": 1_550_815_000,
        "direct_labour_idr": 1_950_815_000,
        "direct_cost_idr": 20_024_455_000,
        "production_overhead_idr": 3_253_668_250,
        "administration_overhead_idr": 2_002_445_500,
        "overhead_idr": 5_256_113_750,
        "production_cost_idr": 25_280_568_750,
        "profit_idr": 2_528_056_875,
        "price_idr": 27_808_625_625,
    }

    result = cost(
        steel_t=373.4,
        outfit_t=94.3,
        machinery_t=77.6,
        outfit_price_per_t_idr=45_000_000,
        machinery_price_per_t_idr=120_000_000,
        wage_per_hour_idr=35_000,
        subcontract_idr=400_000_000,
        specialist_subcontract_idr=250_000_000,
    )

    assert {name: result.figures[name] for name in expected} == expected
    assert result.warning_codes == {"prices_of_2015"}


def test_half_a_cent_goes_up():
    result = cost(steel_t=1, steel_hours_per_t=0.5, wage_per_hour_idr=0.01, steel_price_per_kg_idr=15_000)

    assert result.figures["own_labour_idr"] == Decimal("0.01")
    assert not result.warnings


def test_the_parts_add_up_to_the_price_to_the_cent():
    draw = random.Random(2015)
    prices = ("wage_per_hour_idr", "steel_price_per_kg_idr", "outfit_price_per_t_idr", "machinery_price_per_t_idr")
    for _ in range(60):
        masses = {name: round(10 ** draw.uniform(0, 6), 9) for name in ("steel_t", "outfit_t", "machinery_t")}
        money = {
            name: round(draw.uniform(0, 1e7), 2) for name in (*prices, "subcontract_idr", "specialist_subcontract_idr")
        }

        figures = cost(**masses, **money, profit_percent=12.35).figures

        assert sum(figures[part] for part in PARTS_OF_PRICE) == figures["price_idr"]
        assert figures["price_idr"].as_tuple().exponent == -2


@pytest.mark.parametrize("group", ["outfit", "machinery"])
def test_a_mass_without_its_price_is_refused(group):
    with pytest.raises(Refused) as refusal:
        cost(steel_t=100, wage_per_hour_idr=35_000, **{f"{group}_t": 5})

    assert refusal.value.field == f"{group}_price_per_t_idr"

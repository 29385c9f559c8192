import numpy as np
import pytest

from design.vessel.capacity import CapacityInputs, estimate_capacity
from design.vessel.capacity_rules import hold_share
from rudderweb.wording import Refused
from tests.design.vessel.ships import COASTER, SOFIA, SOFIA_HOLD, random_hulls


def capacity(**given):
    return estimate_capacity(CapacityInputs(**given))


def test_hold_of_a_coaster_with_standard_sheer():
    """Worked out from the method's formulas apart from this code, to five digits."""
    expected = {
        "capacity_depth_m": 7.0917,
        "deck_block_coefficient": 0.73187,
        "under_deck_volume_m3": 4671.2,
        "end_spaces_m3": 725.58,
        "hold_double_bottom_m3": 385.89,
        "hatchway_volume_m3": 230.4,
        "grain_capacity_m3": 3718.9,
        "bale_capacity_m3": 3347.0,
    }

    figures = capacity(**COASTER, standard_sheer=True, hatch_length_m=36, hatch_breadth_m=8).figures

    assert {name: figures[name] for name in expected} == pytest.approx(expected, rel=1e-4)


def test_grain_capacity_of_a_real_double_skin_ship():
    """The sum of her 18 hold parts. The side tanks' width and the cofferdam are inferred from the same tables."""
    figures = capacity(**SOFIA, **SOFIA_HOLD, side_tank_width_m=1.335, other_deductions_m3=295).figures

    assert figures["grain_capacity_m3"] == pytest.approx(13_757, rel=0.03)


@pytest.mark.parametrize("fullness", [0.35, 0.6, 0.85, 0.98])
def test_the_holds_share_is_the_integral_of_the_area_curve(fullness):
    positions = np.linspace(15, 93, 20_001)
    areas = 1 - np.abs(positions / 50 - 1) ** (fullness / (1 - fullness))

    assert hold_share(100, 15, 93, fullness) == pytest.approx(areas.mean() * 78 / (100 * fullness), rel=1e-3)


def test_a_box_holds_its_own_volume():
    bare = {"camber_m": 0, "double_bottom_height_m": 0, "structure_percent": 0, "hold_start_m": 10, "hold_end_m": 60}

    assert capacity(**COASTER | bare | {"block_coefficient": 1}).figures["grain_capacity_m3"] == pytest.approx(4062.5)


def test_the_spaces_add_up_to_the_volume_under_deck():
    for hull in random_hulls():
        figures = capacity(**hull, side_tank_width_m=0.3, structure_percent=0).figures
        spaces = ("end_spaces_m3", "hold_double_bottom_m3", "side_tanks_m3", "grain_capacity_m3")

        whole_m3 = figures["under_deck_volume_m3"] + figures["hatchway_volume_m3"]
        assert sum(figures[name] for name in spaces) == pytest.approx(whole_m3)
        assert min(figures.values()) >= 0


@pytest.mark.parametrize(("field", "value"), [("side_tank_width_m", 6.2), ("other_deductions_m3", 9000)])
def test_the_deduction_that_leaves_no_hold_is_named(field, value):
    with pytest.raises(Refused) as refusal:
        capacity(**COASTER, **{field: value})

    assert refusal.value.field == field


def test_a_small_boat_gets_its_figure_with_a_warning():
    result = capacity(length_m=16, breadth_m=4, depth_m=2, draught_m=1, block_coefficient=0.5)

    assert result.warning_codes == {"length_outside_method"}
    assert result.figures["hold_double_bottom_m3"] == 0

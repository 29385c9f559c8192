import pytest

from design.vessel.stability import StabilityInputs, assess_stability
from rudderweb.wording import Refused

BOAT = {"length_m": 9, "breadth_m": 1.6, "draught_m": 0.4, "block_coefficient": 0.5}


def stability(**given):
    return assess_stability(StabilityInputs(**given))


def test_metacentre_of_the_s175_container_ship():
    """ShipX hydrostatics: github.com/cybergalactic/MSS, commit 736a3d1, HYDRO/vessels_shipx/s175/input.hyd."""
    figures = stability(
        length_m=175, breadth_m=25.4, draught_m=9.5, block_coefficient=0.569, waterplane_coefficient=0.709, kg_m=9.55
    ).figures

    assert figures["displacement_t"] == pytest.approx(24_609.62, rel=0.002)
    assert figures["km_m"] == pytest.approx(10.546, rel=0.015)
    assert figures["gm_m"] == pytest.approx(0.996, abs=0.15)


@pytest.mark.parametrize(("block", "kb_m", "bm_m"), [(1, 0.2, 1.6**2 / (12 * 0.4)), (0.5, 0.8 / 3, 1.6**2 / (6 * 0.4))])
def test_a_box_and_a_v_shaped_prism_come_out_exactly(block, kb_m, bm_m):
    figures = stability(**BOAT | {"block_coefficient": block}, waterplane_coefficient=1, kg_m=0.3).figures

    assert (figures["kb_m"], figures["bm_m"]) == pytest.approx((kb_m, bm_m))


def test_a_boat_with_nothing_but_its_dimensions():
    """Worked out from the method's formulas apart from this code, to five digits."""
    expected = {"kb_m": 0.22857, "bm_m": 0.48762, "kg_m": 0.56, "gm_m": 0.15619, "roll_period_s": 3.7338}

    result = stability(**BOAT, depth_m=0.8)

    assert {name: result.figures[name] for name in expected} == pytest.approx(expected, rel=1e-4)
    assert result.warning_codes == {"waterplane_estimated", "kg_estimated", "gm_below_minimum"}


def test_slack_tanks_can_leave_a_boat_unstable_and_without_a_roll_period():
    result = stability(**BOAT, kg_m=0.56, free_surface_correction_m=0.2)

    assert result.figures["roll_period_s"] is None
    assert {"unstable", "gm_below_minimum"} <= result.warning_codes


@pytest.mark.parametrize(
    ("more", "field"), [({}, "kg_m"), ({"kg_m": 0.5, "waterplane_coefficient": 0.4}, "waterplane_coefficient")]
)
def test_refusals_name_their_field(more, field):
    with pytest.raises(Refused) as refusal:
        stability(**BOAT, **more)

    assert refusal.value.field == field

import pytest

from design.rudder.small_craft import SmallCraftInputs, size_small_craft
from rudderweb.wording import Refused

STUDY = {"length_m": 8.5, "speed_knots": 6, "span_m": 0.47, "mean_chord_m": 0.4}
STUDY |= {"bearing_gap_m": 0.05, "bearing_spacing_m": 0.3}


def strength(**given):
    return size_small_craft(SmallCraftInputs(**given))


def picked(result, expected):
    return {name: result.figures[name] for name in expected}


def test_the_spade_of_gerrs_example():
    """Gerr, Boat Mechanical Systems Handbook, ch. 11: 8,512 lb on levers of 23.8 and 3.64 in needs a 3.75 in stock.

    The blade is made up to give those levers, and the stress is inferred from his tables.
    """
    blade = {"span_m": 1, "mean_chord_m": 0.7, "balance_ratio": 0.16792, "bearing_gap_m": 0.10452}
    figures = strength(length_m=20, speed_knots=30, design_force_n=37863, design_stress_mpa=268.4, **blade).figures

    assert (figures["bending_moment_nm"], figures["design_torque_nm"]) == pytest.approx((22889, 3500.7), rel=0.001)
    assert figures["required_diameter_mm"] == pytest.approx(95.25, rel=0.01)  # he prints quarters of an inch


def test_the_40_by_47_cm_blade_in_a_seaway():
    """Worked by hand from ISO 12215-8: F = 23 × 8.5 × 6.15² × 0.85 × 0.188, on levers of 0.285 and 0.04 m."""
    result = strength(**STUDY)

    expected = {
        "force_seaway_n": 1181.6,
        "force_turning_n": 813.58,
        "design_torque_nm": 47.264,
        "bending_moment_nm": 336.76,
        "required_diameter_mm": 26.074,
        "stock_diameter_mm": 28.575,
        "stock_utilisation": 0.75947,
        "stock_length_m": 0.826,
        "stock_mass_kg": 4.1847,
        "neck_bearing_force_n": 2304.1,
        "upper_bearing_force_n": 1122.5,
        "tiller_force_n": 59.08,
        "tang_width_mm": 40,
        "tang_thickness_mm": 6,
        "tang_mass_kg": 0.7584,
    }
    assert picked(result, expected) == pytest.approx(expected, rel=1e-4)
    assert (result.figures["stock_size"], result.figures["pintle_diameter_mm"]) == ("1⅛″", None)
    assert not result.warnings


def test_turning_governs_a_fast_boat_with_a_tapered_plate_on_galvanised_pipe():
    """Worked by hand from ISO 12215-8."""
    blade = {"span_m": 0.45, "mean_chord_m": 0.3, "taper_ratio": 0.6, "balance_ratio": 0.1, "profile": "single_plate"}
    result = strength(length_m=9, speed_knots=18, rudder_type="transom_hung", stock_material="galvanised_pipe", **blade)

    expected = {
        "force_seaway_n": 898.41,
        "design_force_n": 2533.5,
        "design_torque_nm": 155.17,
        "bending_moment_nm": 636.53,
        "design_stress_mpa": 160,
        "stock_diameter_mm": 59.8,
        "stock_wall_mm": 3.6,
        "stock_utilisation": 0.56648,
        "pintle_diameter_mm": 26.871,
        "shortest_tiller_m": 1.1756,
    }
    assert picked(result, expected) == pytest.approx(expected, rel=1e-4)
    assert result.warning_codes == {"stock_will_rust", "heavy_tiller"}


def test_a_heel_bearing_takes_most_of_the_bending():
    """1000 N on 0.47 + 0.05 m: M = 520/7, and the pintle carries 600 N."""
    result = strength(**STUDY, rudder_type="heel_bearing", design_force_n=1000)

    expected = {"bending_moment_nm": 74.286, "neck_bearing_force_n": 947.62, "pintle_diameter_mm": 9.4115}
    assert picked(result, expected) == pytest.approx(expected, rel=1e-4)
    assert result.figures["stock_length_m"] == pytest.approx(0.47 + 0.05 + 0.3 + 0.1)


def test_a_close_hull_raises_the_force_unless_the_blade_hangs_behind_it():
    open_n = strength(**STUDY).figures["design_force_n"]

    assert strength(**STUDY, close_under_hull=True).figures["design_force_n"] == pytest.approx(open_n / 0.85)
    assert strength(**STUDY, close_under_hull=True, rudder_type="transom_hung").figures["design_force_n"] == open_n
    assert strength(**STUDY, design_category="A").figures["design_force_n"] == pytest.approx(1.4 * open_n)


def test_the_stock_reaches_the_lowest_tang_of_a_tall_blade():
    """Five tangs on 1.2 m: the lowest is 1.0 m down, beyond 0.8 of the span."""
    figures = strength(length_m=12, speed_knots=8, span_m=1.2, mean_chord_m=0.5).figures

    assert figures["tang_count"] == 5
    assert figures["stock_in_blade_m"] == pytest.approx(1.0 + figures["tang_width_mm"] / 2000)


@pytest.mark.parametrize(
    ("given", "code"),
    [
        ({"stock_diameter_mm": 26}, "stock_too_weak"),
        ({"bearing_spacing_m": 0.05}, "bearing_too_long"),
        ({"profile": "flap"}, "profile_not_covered"),
    ],
)
def test_a_weakness_is_warned_of(given, code):
    assert strength(**STUDY | given).warning_codes == {code}


def test_beyond_the_listed_sizes_the_stock_is_null():
    result = strength(length_m=23, speed_knots=40, area_m2=2)

    assert "no_stock_size" in result.warning_codes
    assert (result.figures["stock_diameter_mm"], result.figures["tang_width_mm"]) == (None, None)
    assert result.figures["required_diameter_mm"] > 101.6


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"mean_chord_m": None}, "area_m2"),
        ({"rudder_type": "semi_spade"}, "rudder_type"),
        ({"stock_material": "galvanised_pipe", "stock_form": "bar"}, "stock_form"),
        ({"stock_form": "pipe", "stock_diameter_mm": 40}, "stock_wall_mm"),
        ({"stock_form": "bar", "stock_diameter_mm": 40, "stock_wall_mm": 3}, "stock_wall_mm"),
        ({"stock_diameter_mm": 40, "stock_wall_mm": 20}, "stock_wall_mm"),
        ({"stock_material": "mild_steel", "stock_diameter_mm": 40, "stock_wall_mm": 1}, "stock_wall_mm"),
        ({"stock_wall_mm": 3}, "stock_diameter_mm"),
    ],
)
def test_the_impossible_is_refused_at_its_field(given, field):
    with pytest.raises(Refused) as refusal:
        strength(**STUDY | given)

    assert refusal.value.field == field

import pytest

from design.rudder.loads import LoadsInputs, size_by_class
from rudderweb.wording import Refused

# Irmiyana, Maulidi, Siswanti and Iswidodo, Analisis Penentuan Sistem Kemudi pada Kapal Kargo 14.715 DWT Berdasarkan
# BKI Class, Politeknik Negeri Madura.
CARGO = {"area_m2": 24.025, "mean_chord_m": 3.7, "speed_knots": 15.7}
CARGO |= {"yield_strength_mpa": 280, "tensile_strength_mpa": 400}
PLAIN = {"span_m": 2, "mean_chord_m": 1, "speed_knots": 10}


def loads(**given):
    return size_by_class(LoadsInputs(**given))


def test_the_studys_own_torque_gives_its_own_torsion_diameter():
    assert loads(**CARGO, design_torque_nm=197_927.02).figures["torsion_diameter_mm"] == pytest.approx(234.27, abs=0.05)


def test_the_cargo_ship_worked_by_hand_from_iacs_ur_s10():
    """The study itself prints 309.6 kN, from an aspect factor of 0.45 that the rule cannot give."""
    layout = {"bearing_gap_m": 0, "bearing_spacing_m": 4, "draught_m": 9.51}
    figures = loads(**CARGO, **layout, balance_ratio=0.23, position="outside_jet").figures

    expected = {
        "aspect_factor": 1.2516,
        "force_ahead_n": 860_990,
        "force_astern_n": 156_540,
        "torque_ahead_nm": 318_570,
        "torque_astern_nm": 249_060,
        "torsion_diameter_mm": 274.55,
        "bending_moment_nm": 2_795_300,
        "stock_diameter_mm": 595.06,
        "neck_bearing_force_n": 1_559_800,
        "bolt_diameter_mm": 150.62,
        "plate_thickness_mm": 14.441,
        "web_thickness_mm": 10.109,
        "tiller_modulus_mm3": 2_367_300,
        "stock_power_kw": 12.907,
        "motor_power_kw": 36.878,
    }
    assert {name: figures[name] for name in expected} == pytest.approx(expected, rel=1e-4)
    assert figures["power_steering_required"] is figures["powered_auxiliary_required"] is True


def test_a_slow_ship_is_designed_for_a_higher_speed_both_ways():
    figures = loads(**PLAIN | {"speed_knots": 7, "astern_speed_knots": 1}).figures

    assert (figures["design_speed_knots"], figures["design_astern_speed_knots"]) == (9, 4.5)


def test_a_double_ender_is_governed_by_its_torque_astern():
    """132 × 2 × 10² × 4/3 × 0.8 = 28,160 N, on a lever of 0.46 m."""
    assert loads(**PLAIN, astern_speed_knots=10).figures["design_torque_nm"] == pytest.approx(12_953.6)


@pytest.mark.parametrize(
    ("steel", "factor"),
    [
        ({"yield_strength_mpa": 200}, 1.175),
        ({"yield_strength_mpa": 355}, 0.7339),
        ({"yield_strength_mpa": 355, "tensile_strength_mpa": 400}, 0.8769),
        ({"yield_strength_mpa": 900}, 0.6143),
    ],
)
def test_strong_steel_earns_a_limited_credit(steel, factor):
    assert loads(**PLAIN, **steel).figures["material_factor"] == pytest.approx(factor, abs=1e-4)


def test_a_single_plate_on_a_heel_bearing():
    """F = 132 × 2 × 10² × 4/3 = 35,200 N, of which the pintle takes 0.6."""
    figures = loads(**PLAIN, profile="single_plate", rudder_type="heel_bearing").figures

    assert (figures["plate_thickness_mm"], figures["web_thickness_mm"]) == (11.5, None)
    assert figures["pintle_diameter_mm"] == pytest.approx(50.86, abs=0.01)


def test_more_than_eight_bolts_do_not_thin_the_flange():
    eight, twelve = (loads(**PLAIN, bolt_count=count).figures for count in (8, 12))

    assert twelve["flange_thickness_mm"] == eight["flange_thickness_mm"] > twelve["bolt_diameter_mm"]


def test_a_boat_is_told_that_the_rule_is_not_for_it():
    assert loads(**PLAIN, length_m=20).warning_codes == {"below_class_length"}


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"rudder_type": "transom_hung"}, "rudder_type"),
        ({"yield_strength_mpa": 500, "tensile_strength_mpa": 300}, "tensile_strength_mpa"),
        ({"bolt_radius_mm": 30}, "bolt_radius_mm"),
    ],
)
def test_the_impossible_is_refused_at_its_field(given, field):
    with pytest.raises(Refused) as refusal:
        loads(**PLAIN | given)

    assert refusal.value.field == field

from dataclasses import replace

import pytest

from design.rudder.design_inputs import DesignInputs, StockPolicy
from design.whole import design_whole
from rudderweb.calculations.checking import Refusals, checked
from rudderweb.wording import Refused

BOAT = {"length_m": 10, "waterline_length_m": 9.3, "breadth_m": 1.15, "draught_m": 0.42}
CARGO = {"length_m": 128, "waterline_length_m": 120.3, "breadth_m": 19.8, "draught_m": 9.51}
CARGO |= {"speed_knots": 15.7, "fishing": False}


def design(boat=BOAT, policy=None, **rudder):
    return design_whole(checked(DesignInputs, {"boat": boat, "rudder": rudder}), policy or StockPolicy())


def failed(geometry):
    return {check.key for check in geometry.rudder_checks if not check.passed}


def obstacles(geometry):
    return {obstacle.code for obstacle in geometry.rudder.obstacles}


def assumed(result):
    return {assumption.field: assumption.value for assumption in result.assumptions}


def test_a_9_m_boat_worked_by_hand():
    """F = 23 × 9.3 × 6.15² × 0.85 × 0.14 = 962.7 N; M = 288.8 N·m; 25 mm would work at 0.97, 28 mm works at 0.69."""
    geometry, result = design()

    blade, stock = geometry.rudder.blade, geometry.rudder.stock
    assert (blade.span_m, blade.mean_chord_m, blade.thickness_m) == pytest.approx((0.40, 0.35, 0.0525))
    assert (result.figures["design_force_n"], result.figures["bending_moment_nm"]) == pytest.approx(
        (962.7, 288.8), abs=0.05
    )
    assert (stock.diameter_mm, stock.length_m, stock.stocked) == (28, 1.02, True)
    assert result.figures["stock_utilisation"] == pytest.approx(0.69, abs=0.005)
    assert (failed(geometry), obstacles(geometry), result.warnings) == (set(), set(), ())


def test_the_workshops_cap_and_bars_decide_the_stock():
    assert design(policy=StockPolicy(utilisation_cap=1))[0].rudder.stock.diameter_mm == 25
    assert design(policy=StockPolicy(bar_sizes_mm=(50, 30)))[0].rudder.stock.diameter_mm == 30


def test_the_load_stays_the_same_up_to_the_covered_speed_and_grows_beyond():
    figures = design()[1].figures

    def force_n(knots):
        return design(BOAT | {"speed_knots": knots})[1].figures["design_force_n"]

    assert force_n(figures["covered_speed_knots"]) == pytest.approx(figures["design_force_n"])
    assert force_n(figures["covered_speed_knots"] + 0.1) > 1.01 * figures["design_force_n"]


def test_a_strong_engine_raises_the_assumed_speed():
    """2.53 t is 5,582 lb; with 40 hp, 10.665/∛139.5 × √30.5 ft = 11.4 knots."""
    assert assumed(design(BOAT | {"engine_hp": 40})[1])["boat.speed_knots"] == 12
    assert assumed(design(BOAT | {"engine_hp": 5})[1])["boat.speed_knots"] == 6
    assert design(BOAT | {"engine_hp": 40, "speed_knots": 7})[0].boat.speed_knots == 7


def test_a_high_lift_blade_is_designed_for_its_greater_force():
    naca, flap = (design(profile=profile)[0].rudder.loads.force_n for profile in ("naca", "flap"))

    assert flap / naca == pytest.approx(1.7 / 1.1)


def test_one_sound_fixture_is_enough():
    geometry = design()[0]
    broken = [replace(each, checks=(replace(each.checks[0], value=1e9),)) for each in geometry.fixtures]

    assert replace(geometry, fixtures=(broken[0], geometry.fixtures[1])).passed is True
    assert replace(geometry, fixtures=tuple(broken)).passed is False


def test_the_hulls_depth_will_do_for_the_draught():
    geometry, result = design({"length_m": 10, "breadth_m": 1.2, "depth_m": 0.9})

    assert assumed(result)["boat.draught_m"] == geometry.boat.draught_m == 0.45
    assert geometry.rudder.blade.span_m + geometry.rudder.bearings.height_m == pytest.approx(0.9 + 0.1)


def test_the_tiller_of_a_deep_boat_of_unknown_depth_stands_above_the_water():
    rudder = design({"length_m": 14, "breadth_m": 4, "draught_m": 1.8})[0].rudder

    assert rudder.blade.span_m + rudder.bearings.height_m == pytest.approx(1.8 + 0.4)


def test_what_was_given_is_kept_and_is_no_assumption():
    given = {"area_m2": 0.1883, "span_m": 0.47, "thickness_m": 0.05, "stock_diameter_mm": 32, "bearing_gap_m": 0}
    geometry, result = design(BOAT | {"draught_m": 0.5}, **given)

    blade = geometry.rudder.blade
    assert (blade.area_m2, blade.span_m, blade.thickness_m) == pytest.approx((0.1883, 0.47, 0.05))
    assert (geometry.rudder.stock.diameter_mm, geometry.rudder.bearings.gap_m) == (32, 0)
    assert not {f"rudder.{name}" for name in given} & set(assumed(result))


def test_a_tiny_boat_gets_the_smallest_blade():
    assert design({"length_m": 4, "breadth_m": 0.7, "draught_m": 0.3})[0].rudder.blade.area_m2 == pytest.approx(0.075)


def test_the_blade_thickens_to_cover_a_fast_boats_stock():
    rudder = design(BOAT | {"speed_knots": 20})[0].rudder
    thinner = design(BOAT | {"speed_knots": 20}, thickness_ratio=rudder.blade.thickness_ratio - 0.01)[0]

    assert rudder.blade.thickness_ratio > 0.15
    assert rudder.laminate.stock_cover_mm >= 3
    assert (failed(thinner), obstacles(thinner)) == ({"stock_room_mm"}, {"stock_does_not_fit"})


def test_a_tapered_blade_covers_its_stock_at_the_narrow_end():
    """At 0.8 of the span the chord is 0.35 × 2/1.4 × 0.52 = 0.26 m, and NACA 00 is 0.9563 t thick at 0.2 c."""
    geometry = design(taper_ratio=0.4, thickness_ratio=0.15)[0]

    assert geometry.rudder.laminate.stock_cover_mm == pytest.approx((0.9563 * 39 - 28) / 2 - 3.578, abs=0.01)
    assert "stock_room_mm" in failed(geometry)


@pytest.mark.parametrize(
    ("rudder", "keys", "passed"),
    [
        ({"area_m2": 0.12}, {"area_m2"}, True),
        ({"aspect_ratio": 0.7}, {"aspect_ratio"}, True),
        ({"span_m": 0.45}, {"span_m"}, True),
        ({"stock_diameter_mm": 25}, {"stock_reserve_mpa"}, True),
        ({"tiller_length_m": 0.2}, {"tiller_force_n"}, True),
        ({"balance_ratio": 0.03}, {"nose_room_mm"}, True),
        ({"propeller_to_rudder_m": 0.02, "propeller_to_hull_m": 0.1}, {"propeller_to_rudder_m"}, True),
        ({"balance_ratio": 0.3}, {"balance_ratio"}, False),
        ({"stock_diameter_mm": 22}, {"stock_stress_mpa", "stock_reserve_mpa"}, False),
        ({"bearing_spacing_m": 0.06}, {"bearing_pressure_mpa"}, False),
        ({"tang_width_mm": 30, "tang_thickness_mm": 4}, {"tang_stress_mpa"}, False),
        ({"plies": ["csm450"]}, {"skin_thickness_mm", "skin_glass_kg_m2"}, False),
        ({"profile": "single_plate", "thickness_m": 0.002}, {"skin_thickness_mm"}, False),
    ],
)
def test_each_check_can_fail(rudder, keys, passed):
    geometry, result = design(**rudder)

    assert failed(geometry) == keys
    assert passed or (geometry.passed is False and result.warnings)


def test_the_tangs_of_a_pointed_blade_must_stay_inside_it():
    assert "tang_room_mm" in failed(design(taper_ratio=0.2, span_m=0.8, mean_chord_m=0.4)[0])


@pytest.mark.parametrize(
    ("boat", "rudder", "code"),
    [
        ({}, {"stock_material": "ss316"}, "stock_not_stocked"),
        ({}, {"stock_diameter_mm": 30}, "stock_not_stocked"),
        ({}, {"rudder_type": "heel_bearing"}, "needs_heel"),
        ({}, {"profile": "single_plate"}, "plate_blade"),
        ({}, {"profile": "fish_tail"}, "no_section"),
        ({}, {"rudder_type": "semi_spade"}, "area_only"),
        ({"propeller_count": 2}, {}, "twin_rudders"),
    ],
)
def test_what_the_workshop_does_not_build_says_why(boat, rudder, code):
    assert obstacles(design(BOAT | boat, **rudder)[0]) == {code}


def test_a_semi_spade_gets_its_size_and_no_verdict_on_its_strength():
    geometry, result = design(rudder_type="semi_spade")

    assert (geometry.passed, result.figures["stock_diameter_mm"], result.warning_codes) == (None, None, {"area_only"})


def test_a_plate_blade_is_a_cantilever_behind_its_stock():
    """962.7 N × 0.35 m × 0.8³/3 = 57.5 N·m on 400 mm of plate at 195 MPa needs 2.10 mm."""
    geometry, result = design(profile="single_plate")

    assert result.figures["required_thickness_mm"] == pytest.approx(2.10, abs=0.01)
    assert geometry.rudder.blade.thickness_m == pytest.approx(0.003)


def test_todays_rudder_is_hindered_on_the_side_that_turns_worse():
    present = design(BOAT | {"turns_worse": "port"})[0].boat.present_rudder

    assert (present.offset_m, present.area_m2) == pytest.approx((0.575, 0.14))
    assert (present.max_angle_port_deg, present.immersion_port) == (22, 0.7)
    assert (present.max_angle_starboard_deg, present.immersion_starboard) == (35, 1)


@pytest.mark.parametrize(
    ("stated", "offset_m"),
    [
        ({"place": "port"}, -0.575),
        ({"place": "port", "offset_m": 0.3}, -0.3),
        ({"offset_m": -0.2}, -0.2),
        ({"place": "centre"}, 0),
    ],
)
def test_todays_rudder_hangs_where_its_owner_says(stated, offset_m):
    assert design(BOAT | {"present_rudder": stated})[0].boat.present_rudder.offset_m == offset_m


def test_a_boat_may_have_no_rudder_yet():
    assert design(BOAT | {"present_rudder": {"place": "none"}})[0].boat.present_rudder is None


def test_a_fishing_boats_area_does_not_halve_at_24_m():
    def area_m2(waterline_m, **more):
        boat = {"length_m": 26, "waterline_length_m": waterline_m, "breadth_m": 6, "draught_m": 2.4}
        return design(boat | more)[1].figures["recommended_area_m2"]

    assert area_m2(24) == pytest.approx(area_m2(23.99), rel=0.001)
    assert area_m2(24, fishing=False) == pytest.approx(area_m2(24) / 2)


def test_a_ship_takes_the_class_rule():
    """The cargo ship of test_loads, whose stock is 595.06 mm."""
    blade = {"area_m2": 24.025, "mean_chord_m": 3.7, "balance_ratio": 0.23, "position": "outside_jet"}
    steel = {"yield_strength_mpa": 280, "tensile_strength_mpa": 400, "bearing_gap_m": 0, "bearing_spacing_m": 4}
    geometry, result = design(CARGO, **blade, **steel)

    assert result.figures["rule_diameter_mm"] == pytest.approx(595.06, abs=0.01)
    assert (geometry.rudder.stock.diameter_mm, geometry.rudder.laminate, geometry.fixtures) == (600, None, ())
    assert obstacles(geometry) == {"steel_rudder"}
    assert "below_recommended_area" in result.warning_codes  # its area is that of a hollow profile


def test_a_large_spade_needs_more_plate_for_its_bending_than_for_the_water():
    geometry, result = design(CARGO)
    for_water_only = design(CARGO, plate_thickness_mm=result.figures["pressure_plate_mm"])[0]

    assert geometry.passed
    assert failed(for_water_only) == {"skin_thickness_mm"}


def test_a_ships_thin_stock_fails():
    geometry, result = design(CARGO, stock_diameter_mm=400)

    assert "stock_stress_mpa" in failed(geometry)
    assert "stock_too_weak" in result.warning_codes


def test_a_ship_of_unknown_speed_is_warned():
    assert "speed_assumed" in design(CARGO | {"speed_knots": None})[1].warning_codes


@pytest.mark.parametrize(
    ("boat", "rudder", "field"),
    [
        (BOAT | {"draught_m": None}, {}, "boat.draught_m"),
        (BOAT | {"breadth_m": 115}, {}, "boat.breadth_m"),
        (BOAT | {"depth_m": 0.4}, {}, "boat.draught_m"),
        (BOAT | {"waterline_length_m": 11}, {}, "boat.waterline_length_m"),
        (BOAT | {"gm_m": 0.3}, {}, "boat.kg_m"),
        (BOAT | {"present_rudder": {"area_m2": 12}}, {}, "boat.present_rudder.area_m2"),
        (BOAT, {"span_m": 25}, "rudder.span_m"),
        (BOAT, {"area_m2": 18}, "rudder.area_m2"),
        (BOAT, {"stock_diameter_mm": 2500}, "rudder.stock_diameter_mm"),
        (BOAT, {"bearing_gap_m": 10}, "rudder.bearing_gap_m"),
        (BOAT, {"propeller_to_hull_m": 5}, "rudder.propeller_to_hull_m"),
        (BOAT, {"tang_width_mm": 30}, "rudder.tang_thickness_mm"),
        (BOAT, {"bolt_count": 8}, "rudder.bolt_count"),
        (BOAT, {"rudder_type": "semi_spade", "stock_diameter_mm": 30}, "rudder.stock_diameter_mm"),
        (BOAT, {"profile": "single_plate", "plies": ["csm450"]}, "rudder.plies"),
        (BOAT, {"stock_material": "galvanised_pipe", "stock_form": "bar"}, "rudder.stock_form"),
        (CARGO, {"tiller_length_m": 1}, "rudder.tiller_length_m"),
        (CARGO, {"rudder_type": "transom_hung"}, "rudder.rudder_type"),
    ],
)
def test_the_impossible_is_refused_at_its_field(boat, rudder, field):
    with pytest.raises((Refused, Refusals), match=f"^{field}: "):
        design(boat, **rudder)

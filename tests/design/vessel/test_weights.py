from math import pi

import pytest

from design.vessel import steel_rules, weight_rules
from design.vessel.weight_inputs import WeightInputs
from design.vessel.weights import estimate_weights
from rudderweb.wording import Refused
from tests.design.vessel.ships import COASTER, LANDING_CRAFT, SOFIA, SOFIA_HOLD, random_hulls


def weigh(**given):
    return estimate_weights(WeightInputs(**{"engine_power_kw": 1100} | given))


def test_every_group_of_a_twin_engine_landing_craft():
    """Worked out from the method's formulas apart from this code, to five digits."""
    expected = {
        "steel_volume_m3": 2565.2,
        "basic_hull_steel_t": 295.34,
        "double_bottom_t": 40.305,
        "engine_seats_t": 0.74101,
        "hull_steel_t": 343.77,
        "forecastle_t": 12.675,
        "poop_t": 29.25,
        "deckhouse_t": 16.784,
        "steel_t": 402.48,
        "hatch_covers_t": 0,
        "accommodation_t": 47.362,
        "miscellaneous_outfit_t": 46.974,
        "outfit_t": 94.336,
        "engines_t": 7.2375,
        "gearboxes_t": 1.1424,
        "shafting_t": 1.4091,
        "propellers_t": 1.0332,
        "generators_t": 2.9689,
        "other_machinery_t": 63.84,
        "machinery_t": 77.631,
        "margin_t": 11.489,
        "lightship_t": 585.93,
        "lightship_kg_m": 3.227,
        "lightship_lcg_m": 25.468,
        "displacement_t": 1902.8,
        "deadweight_t": 1316.9,
        "fuel_t": 37.078,
        "fresh_water_t": 11.9,
        "crew_and_stores_t": 2.4,
        "payload_t": 1264.4,
        "kg_m": 2.6735,
        "lcg_m": 32.875,
    }

    result = weigh(**LANDING_CRAFT, engine_power_kw=456, engine_count=2, engine_speed_rpm=1900, gear_ratio=5.95)

    assert {name: result.figures[name] for name in expected} == pytest.approx(expected, rel=1e-4)
    assert not result.warnings


def test_a_real_cargo_ship_comes_out_a_little_light_and_low():
    """Her engine and erections are not in her data, and are assumed."""
    erections = {"forecastle_length_m": 10, "poop_length_m": 18, "deckhouse_tiers": 3, "deckhouse_length_m": 10}
    engine = {"engine_power_kw": 4300, "engine_speed_rpm": 600, "gear_ratio": 4, "propeller_diameter_m": 4.2}

    figures = weigh(**SOFIA, **SOFIA_HOLD, **erections, **engine).figures

    assert figures["lightship_t"] == pytest.approx(3230.55, rel=0.05)
    assert figures["deadweight_t"] == pytest.approx(10_890, rel=0.015)
    assert figures["lightship_kg_m"] == pytest.approx(7.81, rel=0.11)
    assert figures["lightship_lcg_m"] == pytest.approx(59.84, abs=5.5)


def test_shafting_weighs_what_a_steel_bar_of_its_diameter_does():
    diameter_m = 0.115 * (0.97 * 1000 / 200) ** (1 / 3)

    assert weight_rules.shafting_t(1, 1000, 600, 3, 7) == pytest.approx(7.85 * pi / 4 * diameter_m**2 * 7, rel=0.01)


@pytest.mark.parametrize(("length_m", "tonnes"), [(100, 13), (130, 11.5), (200, 10)])
def test_a_forecastle_is_lighter_for_its_volume_on_a_long_ship(length_m, tonnes):
    assert steel_rules.forecastle_t(100, length_m) == pytest.approx(tonnes)


def test_direct_drive_has_no_gearbox_and_a_makers_mass_is_kept():
    figures = weigh(**COASTER, gear_ratio=1, engine_count=2, engine_mass_t=12.5).figures

    assert (figures["gearboxes_t"], figures["engines_t"]) == (0, 25)


def test_deck_cargo_raises_the_centre_by_its_share_of_the_displacement():
    low, high = (weigh(**COASTER, cargo_kg_m=height_m).figures for height_m in (3, 8))

    assert high["kg_m"] - low["kg_m"] == pytest.approx(5 * low["payload_t"] / low["displacement_t"])


def test_a_ship_heavier_than_its_displacement_has_no_loaded_centre():
    result = weigh(**COASTER | {"draught_m": 0.8})

    assert "no_payload" in result.warning_codes
    assert (result.figures["kg_m"], result.figures["lcg_m"]) == (None, None)


def test_a_short_deep_ship_is_warned_of_twice():
    assert weigh(**COASTER | {"length_m": 50}).warning_codes == {"length_outside_method", "length_depth_ratio_low"}


def test_only_assumptions_that_were_used_are_listed():
    def assumed(**given):
        return {assumption.field for assumption in weigh(**COASTER, **given).assumptions}

    assert "poop_height_m" in assumed(poop_length_m=10)
    assert "poop_height_m" not in assumed()


def test_parts_add_up_to_their_totals():
    totals = {
        "steel_t": "hull_steel_t forecastle_t poop_t deckhouse_t",
        "outfit_t": "hatch_covers_t accommodation_t miscellaneous_outfit_t",
        "machinery_t": "engines_t gearboxes_t shafting_t propellers_t generators_t other_machinery_t",
        "lightship_t": "steel_t outfit_t machinery_t margin_t",
        "deadweight_t": "payload_t fuel_t lubricating_oil_t fresh_water_t crew_and_stores_t",
        "displacement_t": "lightship_t deadweight_t",
    }
    for hull in random_hulls():
        figures = weigh(**hull).figures
        for total, parts in totals.items():
            assert figures[total] == pytest.approx(sum(figures[part] for part in parts.split()))
        assert 0 < figures["lightship_lcg_m"] < hull["length_m"]


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"length_m": 23.9}, "length_m"),
        ({"draught_m": 6.5}, "draught_m"),
        ({"forecastle_length_m": 40, "poop_length_m": 40}, "poop_length_m"),
        ({"hold_end_m": 73}, "hold_end_m"),
        ({"hold_start_m": 70}, "hold_end_m"),
        ({"hatch_breadth_m": 13}, "hatch_breadth_m"),
        ({"deckhouse_length_m": 80}, "deckhouse_length_m"),
        ({"double_bottom_height_m": 6.5}, "double_bottom_height_m"),
        ({"midship_coefficient": 0.6}, "midship_coefficient"),
        ({"depth_m": 2, "draught_m": 1}, "depth_m"),
    ],
)
def test_an_impossible_ship_is_refused_by_the_field_at_fault(change, field):
    with pytest.raises(Refused) as refusal:
        weigh(**COASTER | change)

    assert refusal.value.field == field

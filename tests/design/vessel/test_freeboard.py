import pytest

from design.vessel import freeboard_rules as rules
from design.vessel.freeboard import FreeboardInputs, assign_freeboard
from rudderweb.wording import Refused
from tests.design.vessel.ships import COASTER, LANDING_CRAFT, SOFIA, random_hulls


def freeboard(**given):
    return assign_freeboard(FreeboardInputs(**given))


def test_corrections_of_a_31_m_ship():
    """The course example "Cálculo de francobordo" (scribd.com/document/419938673), its erection as a forecastle."""
    expected = {
        "tabular_freeboard_mm": 259.071,
        "length_correction_mm": 19.786,
        "block_correction_mm": 0,
        "depth_correction_mm": 105.247,
    }

    figures = freeboard(
        length_m=31.119,
        depth_m=3.694,
        deck_thickness_mm=4,
        draught_m=3.139,
        freeboard_block_coefficient=0.577,
        forecastle_length_m=9.7,
        forecastle_height_m=1.8,
    ).figures

    assert {name: figures[name] for name in expected} == pytest.approx(expected, abs=0.05)


def test_load_lines_of_a_real_ship():
    """Her erections and sheer are not in her data, and are left out."""
    figures = freeboard(**SOFIA, displacement_t=14_121, immersion_t_per_cm=19.91).figures

    assert figures["summer_draught_m"] == pytest.approx(7.997, rel=0.015)
    assert figures["seasonal_allowance_mm"] == pytest.approx(166, abs=2)
    assert figures["fresh_water_allowance_mm"] == pytest.approx(177, abs=1)
    assert figures["minimum_bow_area_m2"] == pytest.approx(82, abs=0.6)


def test_a_landing_craft_with_sheer_passes_under_the_text_in_force():
    """Worked out from the regulations apart from this code, to a tenth of a millimetre."""
    expected = {
        "tabular_freeboard_mm": 644.0,
        "length_correction_mm": 13.1,
        "block_correction_mm": 9.7,
        "depth_correction_mm": 0.0,
        "superstructure_deduction_mm": 145.5,
        "sheer_deficiency_mm": -70.0,
        "sheer_correction_mm": 0.0,
        "summer_freeboard_mm": 521.3,
        "tropical_freeboard_mm": 448.8,
        "winter_freeboard_mm": 593.8,
        "winter_north_atlantic_freeboard_mm": 643.8,
        "fresh_freeboard_mm": 448.8,
        "tropical_fresh_freeboard_mm": 376.4,
        "actual_freeboard_mm": 600.0,
        "minimum_bow_height_mm": 3138.5,
        "bow_height_mm": 4683.3,
        "minimum_bow_area_m2": 14.605,
    }

    result = freeboard(**LANDING_CRAFT)

    assert {name: result.figures[name] for name in expected} == pytest.approx(expected, abs=0.06)
    assert (result.figures["freeboard_verdict"], result.figures["bow_height_verdict"]) == ("pass", "pass")
    assert not result.warnings


def test_a_full_landing_craft_without_sheer_fails_under_the_1966_text():
    """Worked out from the regulations apart from this code, to a tenth of a millimetre."""
    expected = {
        "tabular_freeboard_mm": 644.0,
        "length_correction_mm": 27.3,
        "block_correction_mm": 83.9,
        "depth_correction_mm": 0.0,
        "superstructure_deduction_mm": 73.5,
        "sheer_deficiency_mm": 338.6,
        "sheer_correction_mm": 212.3,
        "summer_freeboard_mm": 894.0,
        "tropical_freeboard_mm": 829.3,
        "winter_freeboard_mm": 958.7,
        "winter_north_atlantic_freeboard_mm": 1008.7,
        "fresh_freeboard_mm": 829.3,
        "tropical_fresh_freeboard_mm": 764.6,
        "actual_freeboard_mm": 600.0,
        "minimum_bow_height_mm": 2814.9,
        "bow_height_mm": 600.0,
    }
    change = {"block_coefficient": 0.85, "forecastle_length_m": 3, "standard_sheer": False, "edition": "1966"}

    result = freeboard(**LANDING_CRAFT | change)

    assert {name: result.figures[name] for name in expected} == pytest.approx(expected, abs=0.06)
    assert result.figures["minimum_bow_area_m2"] is None
    assert result.warning_codes == {"freeboard_too_small", "bow_too_low"}


def test_a_forecastle_of_exactly_seven_hundredths_earns_its_deduction_and_its_bow_height():
    """0.07 × 100 is 7.000000000000001 in floating point."""
    exact, short = (freeboard(**COASTER | {"length_m": 100}, forecastle_length_m=m).figures for m in (7, 6.99))

    assert exact["superstructure_deduction_mm"] == pytest.approx(0.049 * (860 + 210 * 15 / 37))
    assert short["superstructure_deduction_mm"] == 0
    assert exact["bow_height_mm"] - short["bow_height_mm"] == pytest.approx(2500)


@pytest.mark.parametrize(
    ("forecastle_m", "ship_type", "edition", "percent"),
    [
        (10, "B", "1988", 41),
        (0, "A", "1988", 41),
        (0, "A", "1966", 41),
        (10, "B", "1966", 32),
        (0, "B", "1966", 27),
        (45, "B", "1966", 36),
    ],
)
def test_deduction_for_superstructures_over_half_the_length(forecastle_m, ship_type, edition, percent):
    assert rules.deduction_percent(100, 50, forecastle_m, ship_type, edition) == pytest.approx(percent)


@pytest.mark.parametrize(
    ("aft_mm", "forward_mm", "deficiency_mm"), [(150, 100, 50), (40, 300, 30), (62.5, 300, -6.25), (80, 300, -40)]
)
def test_an_excess_of_sheer_in_one_half_offsets_the_other_only_as_regulation_38_allows(
    aft_mm, forward_mm, deficiency_mm
):
    assert rules.sheer_deficiency_mm(100, aft_mm, forward_mm) == pytest.approx(deficiency_mm)


def test_a_tanker_has_its_own_table_and_no_length_correction():
    figures = freeboard(**COASTER | {"length_m": 70}, ship_type="A").figures

    assert (figures["tabular_freeboard_mm"], figures["length_correction_mm"]) == (706, 0)


def test_a_bow_that_passes_only_at_the_lighter_draught_is_pointed_out():
    result = freeboard(**COASTER | {"draught_m": 2.8})

    assert result.figures["bow_height_verdict"] == "pass"
    assert result.warning_codes == {"bow_limits_draught"}


def test_a_long_poop_is_told_of_credits_left_out():
    assert "credit_not_taken" in freeboard(**COASTER, poop_length_m=30).warning_codes


@pytest.mark.parametrize("edition", ["1966", "1988"])
@pytest.mark.parametrize("ship_type", ["A", "B"])
def test_freeboard_never_falls_as_the_block_coefficient_rises_and_the_marks_keep_their_order(ship_type, edition):
    marks = ("tropical_fresh", "tropical", "summer", "winter", "winter_north_atlantic")
    for hull in random_hulls(25):
        rule = {"ship_type": ship_type, "edition": edition}
        fuller = [
            freeboard(**hull | rule | {"block_coefficient": block}).figures for block in (0.4, 0.67, 0.7, 0.85, 1)
        ]

        summer_mm = [figures["summer_freeboard_mm"] for figures in fuller]
        assert summer_mm == sorted(summer_mm)
        assert summer_mm[0] < summer_mm[-1] or summer_mm[-1] == 50
        marks_mm = [fuller[0][f"{mark}_freeboard_mm"] for mark in marks]
        assert marks_mm == sorted(marks_mm)


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"length_m": 23.9}, "length_m"),
        ({"length_m": 366}, "length_m"),
        ({"block_coefficient": None}, "block_coefficient"),
        ({"depth_m": 1, "draught_m": 0.5}, "depth_m"),
    ],
)
def test_what_the_convention_does_not_cover_is_refused(change, field):
    with pytest.raises(Refused) as refusal:
        freeboard(**COASTER | change)

    assert refusal.value.field == field

import pytest

from design.rudder.laminate import LaminateInputs, lay_laminate
from rudderweb.wording import Refused

BLADE = {"span_m": 0.47, "mean_chord_m": 0.4, "thickness_m": 0.05}


def laminate(**given):
    return lay_laminate(LaminateInputs(**given))


def test_the_seven_plies_of_iso_12215_5_annex_h():
    figures = laminate(plies=("csm300", "csm300", "wr500", "csm450", "wr800", "csm450", "wr800")).figures

    assert figures["glass_content"] == pytest.approx(0.384, abs=0.001)
    assert figures["laminate_thickness_mm"] == pytest.approx(6.219, abs=0.005)
    assert figures["flexural_strength_mpa"] == pytest.approx(181, abs=0.5)
    assert figures["core_kg"] is None


def test_net_quantities_of_the_40_by_47_cm_blade_worked_by_hand():
    result = laminate(**BLADE, length_m=8.5, design_force_n=1182, stock_diameter_mm=28.575)

    expected = {
        "laminate_thickness_mm": 3.5781,
        "required_thickness_mm": 1.5244,
        "skin_area_m2": 0.3839,
        "rib_area_m2": 0.045277,
        "laminate_area_m2": 0.54358,
        "csm_kg": 0.65229,
        "woven_roving_kg": 0.32615,
        "resin_kg": 1.8753,
        "gelcoat_kg": 0.24678,
        "catalyst_kg": 0.031832,
        "core_volume_m3": 0.0044948,
        "mass_kg": 3.3702,
        "stock_cover_mm": 6.0408,
    }
    assert {name: result.figures[name] for name in expected} == pytest.approx(expected, rel=1e-4)
    assert result.extras["plies"] == ["csm300", "csm450", "wr600", "csm450"]
    assert not result.warnings


@pytest.mark.parametrize("given", [{"length_m": 17}, BLADE | {"design_force_n": 9000}])
def test_plies_are_added_in_pairs_until_both_minima_are_met(given):
    result = laminate(**given)

    assert result.extras["plies"][4:] == ["wr600", "csm450"]
    assert not result.warnings
    assert laminate(**given, plies=tuple(result.extras["plies"][:4])).warning_codes == {"skin_too_thin"}


def test_a_load_that_no_stack_carries_ends_at_forty_plies_with_a_warning():
    result = laminate(**BLADE, design_force_n=1e7)

    assert (result.figures["ply_count"], result.warning_codes) == (40, {"skin_too_thin"})


def test_a_stock_that_does_not_fit_is_warned_of():
    assert laminate(**BLADE, stock_diameter_mm=45).warning_codes == {"stock_does_not_fit"}


def test_a_panel_says_that_it_has_no_use_for_a_force():
    assert laminate(design_force_n=1000).warning_codes == {"not_a_blade"}


def test_plies_are_read_as_a_shop_writes_them():
    assert laminate(plies=("CSM 450", "WR-600")).extras["plies"] == ["csm450", "wr600"]


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"plies": ("csm45",)}, "plies"),
        ({"plies": ("wr1300",)}, "plies"),
        ({"plies": ("kevlar300",)}, "plies"),
        ({"span_m": 0.4}, "mean_chord_m"),
        (BLADE | {"area_m2": 1}, "area_m2"),
    ],
)
def test_the_impossible_is_refused_at_its_field(given, field):
    with pytest.raises(Refused) as refusal:
        laminate(**given)

    assert refusal.value.field == field

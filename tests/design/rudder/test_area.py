import pytest

from design.rudder.area import AreaInputs, size_area
from rudderweb.wording import Refused

BOAT = {"length_m": 9, "breadth_m": 1.2, "draught_m": 0.5}


def area(**given):
    return size_area(AreaInputs(**given))


def test_bki_area_of_a_14715_dwt_cargo_ship():
    """Irmiyana, Maulidi, Siswanti and Iswidodo, Analisis Penentuan Sistem Kemudi pada Kapal Kargo 14.715 DWT."""
    figures = area(length_m=120.3, draught_m=9.51, profile="hollow", position="outside_jet", balance_ratio=0.23).figures

    assert figures["area_m2"] == pytest.approx(24.025, abs=0.002)
    assert figures["balance_area_m2"] == pytest.approx(5.53, abs=0.01)
    assert figures["dnv_area_m2"] is None


def test_planform_of_km_gendees():
    """Lines Plan KM Gendees, Diploma III Teknik Perkapalan, Universitas Diponegoro, part G."""
    figures = area(length_m=114.5, draught_m=7.2, profile="hollow", aspect_ratio=2, balance_ratio=0.23).figures

    assert figures["area_m2"] == pytest.approx(11.54, abs=0.005)
    assert (figures["span_m"], figures["mean_chord_m"]) == pytest.approx((4.8, 2.4), abs=0.01)


def test_dnv_area_of_a_bulk_carrier():
    """A course report, Perhitungan Diameter Rudder Stock. It puts 107.83 m inside the bracket, which adds 1 %."""
    figures = area(length_m=109.04, breadth_m=19.6, draught_m=8.1103, method="dnv").figures

    assert figures["area_m2"] == pytest.approx(16.148, rel=0.012)


def test_the_workboat_rule_governs_a_9_m_boat():
    """By hand: L·T = 4.5 m², of which 1.75 %, 1 % × (1 + 25 × 0.1333²) and 3.5 %; R = 0.125 m with three blades."""
    result = area(**BOAT, propeller_diameter_m=0.25)

    expected = {
        "bki_area_m2": 0.07875,
        "dnv_area_m2": 0.065,
        "area_m2": 0.1575,
        "span_m": 0.43474,
        "thickness_m": 0.054343,
        "propeller_to_rudder_m": 0.025,
        "propeller_to_sternpost_m": 0.0725,
        "propeller_to_hull_m": 0.0525,
        "propeller_to_heel_m": 0.00875,
    }
    assert {name: result.figures[name] for name in expected} == pytest.approx(expected, rel=1e-4)
    assert result.figures["governing_method"] == "workboat"
    assert not result.warnings


@pytest.mark.parametrize(
    ("given", "factor"),
    [
        ({"ship_type": "tug_or_trawler"}, 1.7),
        ({"ship_type": "large_bulk_or_tanker"}, 0.9),
        ({"rudder_type": "semi_spade"}, 0.9),
        ({"rudder_type": "semi_spade", "profile": "flap"}, 0.7),
        ({"profile": "flap", "high_lift": False}, 1),
        ({"rudder_count": 2}, 0.8),
    ],
)
def test_bki_factors(given, factor):
    assert area(length_m=40, draught_m=2.5, **given).figures["area_m2"] == pytest.approx(1.75 * factor)


def test_two_rudders_outside_the_jet_share_a_larger_dnv_area():
    assert area(**BOAT, rudder_count=2, position="outside_jet").figures["dnv_area_m2"] == pytest.approx(0.065 * 1.3 / 2)


def test_the_blade_of_the_fishing_boat_study_is_had_by_overrides():
    """Noor, Desain dan Biaya Produksi Kemudi Perahu Fiberglass, Universitas Hasanuddin, 2021: 40 × 47 × 5 cm."""
    figures = area(**BOAT, area_m2=0.1883, span_m=0.47, thickness_m=0.05).figures

    assert figures["mean_chord_m"] == pytest.approx(0.40, abs=0.001)
    assert figures["thickness_m"] == 0.05


def test_only_the_usual_aspect_ratio_is_cut_to_the_draught():
    shallow = {"length_m": 12, "draught_m": 0.3}

    assert area(**shallow).figures["span_m"] == 0.3
    assert "deeper_than_keel" in area(**shallow, aspect_ratio=1.2).warning_codes


def test_a_side_and_an_aspect_ratio_fix_the_blade():
    assert area(**BOAT, span_m=0.48, aspect_ratio=1.2).figures["mean_chord_m"] == pytest.approx(0.4)
    assert area(**BOAT, mean_chord_m=0.4, aspect_ratio=1.2).figures["span_m"] == pytest.approx(0.48)


def test_a_tapered_blade_keeps_its_mean_chord():
    figures = area(**BOAT, mean_chord_m=0.4, taper_ratio=0.6).figures

    assert (figures["root_chord_m"], figures["tip_chord_m"]) == pytest.approx((0.5, 0.3))


@pytest.mark.parametrize(
    ("given", "code"),
    [
        ({"area_m2": 0.15}, "below_recommended_area"),
        ({"aspect_ratio": 0.7}, "unusual_aspect_ratio"),
        ({"balance_ratio": 0.26}, "overbalanced"),
    ],
)
def test_an_unusual_blade_is_warned_of(given, code):
    assert area(**BOAT, **given).warning_codes == {code}


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"draught_m": 3.1}, "draught_m"),
        ({"breadth_m": 10}, "breadth_m"),
        ({"breadth_m": None, "method": "dnv"}, "breadth_m"),
        ({"area_m2": 0.2, "span_m": 0.47, "mean_chord_m": 0.4}, "area_m2"),
        ({"area_m2": 0.2, "span_m": 0.4, "aspect_ratio": 2}, "aspect_ratio"),
        ({"area_m2": 0.2, "span_m": 20}, "span_m"),
        ({"thickness_m": 0.5}, "thickness_m"),
        ({"thickness_ratio": 0.02}, "thickness_ratio"),
    ],
)
def test_the_impossible_is_refused_at_its_field(given, field):
    with pytest.raises(Refused) as refusal:
        area(**BOAT | given)

    assert refusal.value.field == field

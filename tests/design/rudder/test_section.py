import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from design.rudder.outline import DRAWN_PROFILES, Section
from design.rudder.section import SectionInputs, shape_section


def section(**asked):
    return shape_section(SectionInputs(**asked))


def test_naca_0012_as_abbott_and_von_doenhoff_tabulate_it():
    """Theory of Wing Sections, Appendix I, as recomputed by Public Domain Aeronautical Software."""
    result = section(mean_chord_m=1, thickness_ratio=0.12, station_ratio=0.1)

    assert result.figures["half_thickness_mm"] == pytest.approx(46.828, abs=0.01)
    assert result.figures["nose_radius_mm"] == pytest.approx(15.87, abs=0.01)
    assert result.figures["trailing_edge_mm"] == pytest.approx(2.52, abs=0.01)
    assert result.figures["volume_m3"] is None
    offsets = {row["x_mm"]: row["half_thickness_mm"] for row in result.extras["offsets"]}
    assert (offsets[0], offsets[100], offsets[1000]) == pytest.approx((0, 46.828, 1.26), abs=0.01)


@pytest.mark.parametrize("ratio", [0.06, 0.15, 0.30])
def test_the_perimeter_agrees_with_quadrature(ratio):
    """With x = u², the arc's integrand is a polynomial under a root, with no singularity at the nose."""

    def arc(u):
        slope = 5 * ratio * (0.2969 - 0.2520 * u - 1.4064 * u**3 + 1.7058 * u**5 - 0.8120 * u**7)
        return math.hypot(2 * u, slope)

    assert section(mean_chord_m=1, thickness_ratio=ratio).figures["perimeter_m"] == pytest.approx(
        2 * quad(arc, 0, 1)[0], rel=1e-5
    )


@given(st.sampled_from(DRAWN_PROFILES), st.floats(0.1, 5), st.floats(0.06, 0.3), st.floats(0.2, 1.5))
def test_the_volume_is_the_sum_of_thin_slices(profile, chord_m, ratio, taper):
    figures = section(mean_chord_m=chord_m, thickness_ratio=ratio, profile=profile, span_m=2, taper_ratio=taper).figures

    unit_area = 2 * quad(Section(profile, 1, ratio).half_thickness_m, 0, 1, points=[0.4])[0]
    root_m = 2 * chord_m / (1 + taper)
    volume = quad(lambda depth: unit_area * (root_m * (1 - (1 - taper) * depth / 2)) ** 2, 0, 2)[0]
    assert figures["volume_m3"] == pytest.approx(volume, rel=1e-6)
    assert (figures["developed_root_width_m"] + figures["developed_tip_width_m"]) * 2 == pytest.approx(
        figures["skin_area_m2"]
    )


def test_a_plate_is_a_rectangle():
    figures = section(mean_chord_m=0.4, thickness_m=0.006, profile="single_plate").figures

    assert (figures["perimeter_m"], figures["section_area_m2"]) == pytest.approx((0.8, 0.0024))
    assert (figures["nose_radius_mm"], figures["trailing_edge_mm"], figures["half_thickness_mm"]) == pytest.approx(
        (0, 6, 3)
    )


def test_the_shell_modulus_of_a_box_is_that_of_its_two_flanges():
    """Two plates c wide and t thick, h apart: Z = c·t·h."""
    assert Section("single_plate", 2.0, 0.1).shell_modulus_m2 == pytest.approx(2.0 * 0.2)

"""Whole answers: figures, warnings and verdicts.

Figures that name no paper were worked out with a separate implementation of the same equations, to four digits.
"""

import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from rudderweb.wording import Refused
from simulation.mmg import kvlcc2, measurements, validation
from simulation.mmg.coefficients import Coefficients
from simulation.mmg.manoeuvres import simulate
from simulation.mmg.runs import coefficients_of, figures_of
from simulation.mmg.wageningen import thrust_coefficient
from tests.simulation.mmg import examples
from tests.simulation.mmg.examples import BOAT, FERRY, TANKER, TRAWLER, request, with_coefficients, with_rudder


@pytest.mark.parametrize("record", measurements.KVLCC2_PAPER, ids=lambda row: f"{row.manoeuvre}{row.rudder_angle_deg}")
def test_kvlcc2_as_its_paper_simulated_it(record):
    """Yasukawa & Yoshimura (2015), tables 4 and 5. The paper does not print the resistance that it used."""
    result = simulate(record.request(kvlcc2.PUBLISHED, kvlcc2.SPEED_KNOTS))

    assert {name: result.figures[name] for name in record.figures} == pytest.approx(record.figures, rel=0.035)


@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        (request(), {"tactical_diameter_per_length": 2.478, "propeller_rps": 29.9, "resistance_n": 218.4}),
        (request(), {"max_rudder_force_n": 646.0, "steady_speed_ratio": 0.4718, "froude_number": 0.3285}),
        (request(examples.SHORT_TILLER, angle=-35), {"tactical_diameter_per_length": 6.528}),
        (request(TRAWLER, 9), {"advance_per_length": 3.521, "tactical_diameter_per_length": 3.435}),
        (request(TRAWLER, 9, method="yoshimura_ma_2003"), {"advance_per_length": 3.252, "transfer_per_length": 1.314}),
        (request(kvlcc2.PUBLISHED, 2.292), {"steady_drift_deg": 18.99, "time_to_90_s": 27.04}),
        (request(kvlcc2.PUBLISHED, 1.04, weather={"water_depth_m": 0.598}), {"tactical_diameter_per_length": 4.732}),
        (request(replace(FERRY, gm_m=0.3, kg_m=4.4), 11, -20), {"steady_heel_deg": 10.81, "max_heel_deg": 26.79}),
        (request(TANKER, 15.5, -10, "initial_turning"), {"initial_turning_per_length": 1.945}),
        (request(TANKER, 15.5, None, "stopping"), {"track_reach_per_length": 13.42, "time_to_stop_s": 1211}),
        (request(TANKER, 15.5, 10, "zigzag"), {"second_overshoot_deg": 18.12, "second_overshoot_limit_deg": 40}),
    ],
)
def test_worked_examples(asked, expected):
    figures = simulate(asked).figures

    assert {name: figures[name] for name in expected} == pytest.approx(expected, rel=2e-3)


def test_wageningen_thrust_of_a_b4_70_screw():
    assert thrust_coefficient(0.6, 1.0, 0.70, 4) == pytest.approx(0.22555, abs=1e-5)


def test_a_given_coefficient_replaces_its_estimate_inside_the_others_too():
    known = coefficients_of(request(with_coefficients(TRAWLER, m_y=0.2, w_p0=0.3), 9))

    assert known["x_vr"] == pytest.approx(1.91 * 0.15 - 0.08 - 0.2)
    assert known["kappa"] == pytest.approx(0.55 / (2.26 - 1.82 * 0.7))


@pytest.mark.parametrize(
    ("asked", "codes"),
    [
        (request(TANKER, 15.5), ""),
        (request(TANKER, 15.5, 40), "rudder_angle_limited"),
        (request(TANKER, 15.5, weather={"water_depth_m": 80}), "shallow_water"),
        (request(TANKER, 15.5, None, "stopping"), "rough_stopping_model"),
        (request(TANKER, 40), "high_froude_number"),
        (request(TANKER, 30, weather={"water_depth_m": 45}), "high_froude_number shallow_water"),
        (request(with_rudder(TANKER, offset_m=5), 15.5), "rudder_outside_slipstream"),
        (request(with_rudder(TANKER, stall_angle_deg=15), 15.5), "rudder_stall"),
        (request(replace(TANKER, gm_m=0.3, kg_m=24), 15.5), "large_heel"),
        (request(TRAWLER, 9), "estimated_coefficients below_imo_length"),
        (request(), "estimated_coefficients outside_regression_range below_imo_length"),
    ],
)
def test_each_warning_is_raised_by_its_cause_alone(asked, codes):
    assert simulate(asked).warning_codes == set(codes.split())


def test_a_vessel_that_spins_almost_on_the_spot_is_flagged():
    result = simulate(request(with_coefficients(TRAWLER, y_vvv=-0.1, y_vrr=-0.05, n_vvr=-0.1), 9))

    assert result.figures["steady_drift_deg"] > 45
    assert "large_drift" in result.warning_codes


@pytest.mark.parametrize(
    ("asked", "verdict"),
    [
        (request(TANKER, 15.5), "pass"),
        (request(TANKER, 15.5, 30), "not_applicable"),
        (request(with_rudder(TANKER, max_angle_starboard_deg=30), 15.5, 30), "pass"),
        (request(TANKER, 15.5, weather={"current_speed_knots": 0.1}), "not_applicable"),
        (request(TANKER, 15.5, 20, "zigzag"), "pass"),
        (request(TANKER, 15.5, 20, "zigzag", heading_change_deg=10), "not_applicable"),
        (request(with_rudder(TANKER, max_angle_port_deg=15), 15.5, 20, "zigzag"), "not_applicable"),
        (request(TANKER, 15.5, None, "stopping"), "unproven"),
        (request(TANKER, 15.5, None, "stopping", astern_rps_ratio=0.4), "fail"),
        (request(examples.SHORT_TILLER, angle=-35), "fail"),
        (request(TRAWLER, 9, None, "zigzag"), "unproven"),
        (request(TRAWLER, 9), "unproven"),
        (request(with_rudder(TRAWLER, rate_deg_s=7), 9), "pass"),
        (request(with_rudder(TRAWLER, rate_deg_s=7), 9, method="yoshimura_ma_2003"), "unproven"),
        (request(), "unproven"),
    ],
)
def test_imo_verdicts(asked, verdict):
    assert simulate(asked).figures["imo_verdict"] == verdict


def test_a_capsize_ends_the_run_at_45_degrees():
    result = simulate(request(replace(FERRY, gm_m=0.03, kg_m=4.67), 11))

    assert result.figures["max_heel_deg"] == pytest.approx(45)
    assert abs(result.extras["track"]["heel_deg"][-1]) == pytest.approx(45)
    assert result.figures["steady_diameter_m"] is None
    assert result.figures["imo_verdict"] == "fail"
    assert {"large_heel", "manoeuvre_incomplete"} <= result.warning_codes


def test_a_turn_that_never_closes_ends_after_600_lengths():
    result = simulate(request(with_rudder(BOAT, area_m2=1e-5)))

    assert result.extras["track"]["time_s"][-1] == pytest.approx(600 * 9 / (6 * 1852 / 3600))
    assert "manoeuvre_incomplete" in result.warning_codes


def test_the_imo_set_has_a_row_for_each_limit_and_side():
    result = simulate(request(TANKER, 15.5, manoeuvre="imo"))

    rows = {(row["rudder_angle_deg"], row["figure"]): row for row in result.extras["criteria"]}
    assert len(rows) == 13
    assert rows[-10, "initial_turning_per_length"]["value"] == pytest.approx(1.945, rel=2e-3)
    assert [rows[10, f"{which}_overshoot_deg"]["limit"] for which in ("first", "second")] == [20, 40]
    assert [key for key, row in rows.items() if row["verdict"] != "pass"] == [(0, "track_reach_per_length")]
    assert result.figures["imo_verdict"] == "unproven"


def test_the_imo_set_fails_on_the_worse_side_alone():
    result = simulate(request(examples.SHORT_TILLER, manoeuvre="imo"))

    diameters = [row for row in result.extras["criteria"] if row["figure"] == "tactical_diameter_per_length"]
    assert [(row["rudder_angle_deg"], row["verdict"]) for row in diameters] == [(35, "unproven"), (-22, "fail")]
    assert result.figures["imo_verdict"] == "fail"


def test_a_sweep_gets_the_same_figures_as_a_whole_answer():
    assert figures_of(request(FERRY, 11)).items() <= simulate(request(FERRY, 11)).figures.items()


@pytest.mark.parametrize(
    ("make", "field"),
    [
        (lambda: replace(BOAT, draught_m=40), "draught_m"),
        (lambda: replace(BOAT, breadth_m=6), "breadth_m"),
        (lambda: replace(BOAT, trim_m=-0.2), "trim_m"),
        (lambda: replace(BOAT, gm_m=0.3), "kg_m"),
        (lambda: with_rudder(BOAT, area_m2=1883), "rudder.area_m2"),
        (lambda: with_rudder(BOAT, count=2), "offset_m"),
        (lambda: Coefficients(k_0=0.3, k_2=-0.1), "k_1"),
        (lambda: request(speed_knots=19), "speed_knots"),
        (lambda: request(angle=0.5), "rudder_angle_deg"),
        (lambda: request(weather={"water_depth_m": 0.47}), "environment.water_depth_m"),
        (lambda: request(weather={"wind_speed_knots": 5}), "vessel.windage"),
        (lambda: request(with_coefficients(BOAT, k_0=0.3, k_1=0.3, k_2=5)), "vessel.coefficients.k_0"),
    ],
)
def test_what_cannot_be_simulated_is_refused_at_its_field(make, field):
    with pytest.raises(Refused) as refusal:
        make()

    assert refusal.value.field == field


def test_a_value_at_its_very_limit_is_accepted():
    assert request(replace(BOAT, trim_m=0.48), weather={"water_depth_m": 0.48}).shallow


def test_a_request_is_checked_without_numba_or_scipy():
    modules = "simulation.mmg.request, simulation.mmg.vocabulary, simulation.mmg.kvlcc2"
    code = f"import sys, {modules}; sys.exit(any(name in sys.modules for name in ('numba', 'scipy')))"

    assert subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[3], check=False).returncode == 0


def test_the_validation_page_is_up_to_date():
    written = (Path(__file__).parents[3] / "docs/validation.md").read_text(encoding="utf-8")
    fresh, decimal = validation.page(), re.compile(r"\d+\.\d\d")

    assert decimal.sub("", written) == decimal.sub("", fresh)
    # Another processor may round the last digit the other way.
    assert [*map(float, decimal.findall(written))] == pytest.approx([*map(float, decimal.findall(fresh))], abs=0.011)

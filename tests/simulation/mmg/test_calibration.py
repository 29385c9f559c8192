"""All trials here are synthetic: they show that the method works where the model is right, not that the model is."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from rudderweb.wording import Refused
from simulation.mmg.bands import sample
from simulation.mmg.calibration import calibrate, fit
from simulation.mmg.circles import find_circles
from simulation.mmg.factors import Calibration, FittedFactor
from simulation.mmg.gps import read_fixes
from simulation.mmg.manoeuvres import simulate
from simulation.mmg.runs import figures_of
from simulation.mmg.trial import Measured, Trial
from tests.simulation.mmg import examples
from tests.simulation.mmg.examples import request
from tests.simulation.mmg.trials import gpx, logged, sailed, true_boat

DIAMETER = "tactical_diameter_m"
# Changed one by one, and not in the groups that the fit can vary.
TRUTH = true_boat(request(), n_r=1.2, n_vvr=1.15, y_v=0.9, y_vvv=1.2, f_alpha=0.8, a_h=0.85, m_y=1.1, r_0=1.2)


@cache
def true_track():
    return sailed(TRUTH(35))


def trial_of(track, speed_knots=6):
    return Trial(request=request(speed_knots=speed_knots), circlings=find_circles(read_fixes(gpx(track))))


def typed(*diameters, vessel=examples.BOAT, **more):
    measured = (Measured(side=side, figure=DIAMETER, metres=m) for side, m in zip((1, -1), diameters, strict=False))
    return Trial(request=request(vessel), measured=tuple(measured), **more)


def calibrated(calibration, angle=35, vessel=examples.BOAT):
    return request(replace(vessel, calibration=calibration), angle=angle)


def width(asked):
    band = sample(asked, 400).bands()[DIAMETER]
    return band["high"] / band["low"]


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_a_noisy_drifting_track_at_35_degrees_predicts_the_turn_at_20_within_5_percent(seed):
    truth = TRUTH(20).turning_figures(tolerance=1e-6)
    assert figures_of(request(angle=20))[DIAMETER] < 0.85 * truth[DIAMETER]

    asked = calibrated(fit(trial_of(logged(true_track(), seed), speed_knots=5)).calibration, angle=20)

    figures, band = figures_of(asked), sample(asked, 400).bands()[DIAMETER]
    for name in ("advance_m", DIAMETER, "steady_diameter_m"):
        assert figures[name] == pytest.approx(truth[name], rel=0.05)
    assert band["low"] < truth[DIAMETER] < band["high"]


def test_the_answer_gives_the_drift_the_speed_and_the_fit_over_each_track():
    result = calibrate(trial_of(logged(true_track()), speed_knots=4))

    starboard, port = result.extras["turns"]
    assert (starboard["side"], port["side"]) == ("starboard", "port")
    assert starboard["measured_m"] == pytest.approx(TRUTH(35).turning_figures()["steady_diameter_m"], rel=0.05)
    assert starboard["gps"]["drift_knots"] == pytest.approx(0.5, abs=0.05)
    assert starboard["gps"]["drift_towards_deg"] == pytest.approx(np.degrees(2), abs=5)
    assert starboard["gps"]["approach_speed_knots"] == pytest.approx(6, rel=0.05)
    assert starboard["gps"]["misfit_m"] < 2  # the noise put in is 1.6 m
    assert len(port["gps"]["fitted"]["east_m"]) == len(port["gps"]["measured"]["east_m"])
    assert not result.warnings


def test_circles_with_no_run_in_still_fix_the_steady_diameter():
    result = calibrate(trial_of(logged(true_track())[70:190]))

    (turn,) = result.extras["turns"]
    assert turn["fitted_m"] == pytest.approx(TRUTH(35).turning_figures()["steady_diameter_m"], rel=0.06)
    assert result.warning_codes == {"no_straight_approach", "one_side_only"}


def test_the_band_narrows_only_as_far_as_the_data_warrant():
    by_gps, by_eye = fit(trial_of(logged(true_track()))).calibration, fit(typed(27)).calibration

    assert 1.1 <= width(calibrated(by_gps)) < width(calibrated(by_eye)) < width(request())
    assert width(calibrated(by_gps)) < width(calibrated(by_gps, angle=10))
    assert width(calibrated(by_gps.for_another_rudder())) > 1.49


def test_a_trial_that_agrees_with_the_estimate_moves_nothing():
    estimated = figures_of(request())[DIAMETER]

    calibration = fit(typed(estimated, estimated)).calibration

    assert [factor.shift for factor in calibration.factors] == pytest.approx([0] * len(calibration.factors), abs=1e-3)


def test_a_guessed_blade_takes_the_blame_and_not_the_hull():
    def new_rudder_m(blade_known):
        found = fit(typed(50, 50, vessel=examples.SIDE_RUDDER, blade_known=blade_known)).calibration
        return figures_of(calibrated(found.for_another_rudder()))[DIAMETER]

    assert figures_of(request())[DIAMETER] < new_rudder_m(blade_known=False) < new_rudder_m(blade_known=True)


def test_a_side_rudder_keeps_the_difference_that_was_measured_between_its_sides():
    starboard, port = calibrate(typed(34, 48, vessel=examples.SIDE_RUDDER, blade_known=False)).extras["turns"]

    assert (starboard["fitted_m"], port["fitted_m"]) == pytest.approx((34, 48), rel=0.07)


def test_a_trial_far_from_the_estimate_is_flagged():
    assert "far_from_estimate" in calibrate(typed(40, 40)).warning_codes


def test_turns_that_no_boat_makes_are_refused():
    with pytest.raises(Refused, match="No boat of these dimensions"):
        calibrate(typed(10, 100))


def test_a_calibrated_answer_shows_each_corrected_coefficient_as_a_step():
    result = simulate(calibrated(fit(typed(27)).calibration))

    estimate, corrected = (step.value for step in result.steps if step.figure == "f_alpha")
    assert corrected == result.extras["coefficients"]["f_alpha"] < estimate


@pytest.mark.parametrize("covariances", [((1.0,), (1.0,)), ((1.0, 2.0), (2.0, 1.0)), ((1.0, 0.5), (0.0, 1.0))])
def test_a_garbled_calibration_is_refused(covariances):
    names = ("wake", "resistance")
    factors = tuple(FittedFactor(name=n, shift=0, covariance=row) for n, row in zip(names, covariances, strict=True))

    with pytest.raises(Refused, match="copy it whole"):
        Calibration(method="yoshimura_masumoto_2011", factors=factors)


def test_a_calibration_is_refused_with_the_other_regression():
    with pytest.raises(Refused, match="holds for yoshimura_masumoto_2011 alone"):
        replace(calibrated(fit(typed(27)).calibration), method="yoshimura_ma_2003")

from dataclasses import replace

import numpy as np
import pytest

from simulation.mmg import kvlcc2
from simulation.mmg.bands import ratio_band, sample, sample_alike
from simulation.mmg.manoeuvres import simulate
from tests.simulation.mmg import examples
from tests.simulation.mmg.examples import BOAT, FERRY, request, with_rudder

DIAMETER = "tactical_diameter_per_length"


def test_the_band_holds_the_tank_test_and_is_narrow_enough_to_use():
    """MARIN measured 3.09 and 3.34 lengths."""
    extras = simulate(request(kvlcc2.FROM_PARTICULARS, 2.292, samples=1500)).extras

    assert extras["samples_completed"] >= 0.95 * 1500
    for name, measured in (("advance_per_length", 3.09), (DIAMETER, 3.34)):
        band = extras["bands"][name]
        assert band["low"] < measured < band["high"] < 2 * band["low"]


def test_the_band_of_an_overshoot_is_as_wide_as_the_known_misses():
    """From particulars the model gives 5.6°, where MARIN measured 21.9°."""
    bands = simulate(request(kvlcc2.FROM_PARTICULARS, 2.292, 10, "zigzag", samples=200)).extras["bands"]

    assert bands["second_overshoot_deg"]["high"] > 21.9


def test_the_same_request_always_gets_the_same_band():
    assert sample(request(), 50).bands() == sample(request(), 50).bands()


def test_given_coefficients_are_not_varied_and_the_answer_says_so():
    result = simulate(request(kvlcc2.PUBLISHED, 2.292, samples=20))

    band = result.extras["bands"][DIAMETER]
    assert band["low"] == pytest.approx(band["high"], rel=1e-3)
    assert "band_omits_model_error" in result.warning_codes


def test_two_rudders_on_the_same_samples_differ_more_surely_than_either_is_known():
    small, large = sample_alike([request(), request(with_rudder(BOAT, area_m2=0.25))], 300)

    ratio, alone = ratio_band(large, small, DIAMETER), small.percentiles()[DIAMETER]
    assert ratio["high"] < 1
    assert ratio["high"] / ratio["low"] < 1 + (alone["high"] / alone["low"] - 1) / 4


def test_a_side_rudder_turns_wider_in_nearly_every_sample():
    centre, side = sample_alike([request(), request(examples.SIDE_RUDDER)], 300)

    assert ratio_band(centre, side, DIAMETER)["high"] < 0.85


def test_where_one_regression_diverges_the_other_is_sampled_alone():
    beamy = with_rudder(replace(BOAT, breadth_m=3.8, draught_m=0.8, block_coefficient=0.65), area_m2=0.3)
    assert "manoeuvre_incomplete" in simulate(request(beamy)).warning_codes

    samples = sample(request(beamy), 200)

    assert samples.methods == ("yoshimura_ma_2003",)
    assert samples.completed >= 190


def test_samples_that_capsize_are_left_out_and_told_of():
    asked = request(replace(FERRY, gm_m=0.28, kg_m=4.4), 11, samples=100)

    result, samples = simulate(asked), sample(asked, 100)

    assert 5 < samples.capsized < 100
    assert np.isnan(samples.figures["max_heel_deg"]).sum() == 100 - result.extras["samples_completed"]
    assert {"samples_incomplete", "samples_capsized"} <= result.warning_codes


def test_with_no_sample_completed_there_is_no_band():
    extras = simulate(request(replace(FERRY, gm_m=0.03, kg_m=4.67), 11, samples=5)).extras

    assert (extras["bands"], extras["samples_completed"]) == ({}, 0)


def test_progress_rises_to_the_end_over_the_whole_imo_set():
    told = []

    simulate(request(manoeuvre="imo", samples=10), told.append)

    assert told == pytest.approx([number / 9 for number in range(1, 10)])


def test_raising_in_the_progress_callback_cancels():
    def cancel(share):
        raise InterruptedError(share)

    with pytest.raises(InterruptedError, match=r"^0\.1$"):
        simulate(request(samples=10_000), cancel)

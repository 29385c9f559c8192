"""The compiled kernel against a second implementation under SciPy, and against what must hold for any vessel."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rudderweb.calculations.stored import plain
from simulation.mmg import kvlcc2, runs
from simulation.mmg.coefficients import HULL_DERIVATIVES, Coefficients
from simulation.mmg.manoeuvres import simulate
from simulation.mmg.packing import gates_of, pack
from simulation.mmg.runs import coefficients_of, figures_of
from simulation.mmg.vessel import Propeller, Rudder, Vessel, Windage
from tests.simulation.mmg import examples
from tests.simulation.mmg.examples import BOAT, FERRY, request, with_coefficients, with_propeller, with_rudder
from tests.simulation.mmg.plain_model import PlainModel

WEATHER = {"wind_speed_knots": 15, "wind_from_deg": 70, "current_speed_knots": 0.8, "current_towards_deg": -130}
TURNS = {
    "published coefficients": request(kvlcc2.PUBLISHED, 2.292, -35),
    "side rudder, short tiller": request(examples.SHORT_TILLER, angle=-35),
    "stalled": request(with_rudder(examples.SIDE_RUDDER, max_angle_starboard_deg=55), angle=55),
    "half in the slipstream": request(with_rudder(with_propeller(BOAT, offset_m=0.3), offset_m=0.37)),
    "two rudders, one screw off centre": request(
        with_rudder(with_propeller(BOAT, offset_m=-0.3), count=2, offset_m=0.3)
    ),
    "twin, heel acting on the hull": request(with_coefficients(FERRY, y_phi=-0.05, n_phi=-0.04), 11),
    "wind and current": request(examples.WINDY_BOAT, 4, weather=WEATHER),
}


@pytest.mark.parametrize("asked", TURNS.values(), ids=TURNS)
def test_a_turn_agrees_with_solve_ivp(asked):
    expected = PlainModel(asked, coefficients_of(asked)).turning_figures(tolerance=1e-8)

    figures = figures_of(asked)

    assert {name: figures[name] for name in expected} == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    "asked",
    [
        request(kvlcc2.PUBLISHED, 2.292, -10, "zigzag"),
        request(examples.SHORT_TILLER, 6, 30, "zigzag", heading_change_deg=15),
        request(with_rudder(BOAT, rate_deg_s=1), 6, 30, "zigzag", heading_change_deg=5),
    ],
    ids=["tanker", "unequal sides", "reversed while the rudder still moves"],
)
def test_a_zigzag_agrees_with_solve_ivp(asked):
    expected = PlainModel(asked, coefficients_of(asked)).zigzag_figures()

    figures = figures_of(asked)

    assert {name: figures[name] for name in expected} == pytest.approx(expected, abs=1e-3)


def test_the_whole_track_and_the_peak_of_heel_agree_with_solve_ivp():
    asked = TURNS["wind and current"]
    solved = PlainModel(asked, coefficients_of(asked)).turn(dense_output=True, tolerance=1e-8)

    result = simulate(asked)

    track = result.extras["track"]
    states = solved.sol(track["time_s"])
    assert track["x_m"] == pytest.approx(states[3], abs=1e-3)
    assert track["y_m"] == pytest.approx(states[4], abs=1e-3)
    assert track["heel_deg"] == pytest.approx(np.degrees(states[6]), abs=1e-3)
    heel = np.degrees(solved.sol(np.linspace(0, solved.t[-1], 100_000))[6])
    assert result.figures["max_heel_deg"] == pytest.approx(np.abs(heel).max(), abs=1e-3)


@pytest.mark.parametrize("vessel", [BOAT, FERRY, kvlcc2.PUBLISHED], ids=["boat", "twin", "tanker"])
def test_with_the_rudder_amidships_a_vessel_holds_speed_and_course(vessel):
    asked = request(vessel, 2)
    known = coefficients_of(asked)
    records = pack(asked, known)
    records["order"] = 0

    state = runs.run_packed(asked, known, records, gates_of(asked), runs.PRECISE, np.array([50.0])).tracks[0, 0]

    assert state[:6] == pytest.approx([1, 0, 0, 50, 0, 0], abs=1e-6)


@pytest.mark.parametrize("manoeuvre", ["turning", "zigzag", "initial_turning"])
def test_a_mirrored_vessel_gives_the_same_figures(manoeuvre):
    def figures(side):
        this, that = ("port", "starboard")[::side]
        plus, minus = ("plus", "minus")[::side]
        vessel = with_propeller(examples.WINDY_BOAT, offset_m=0.1 * side)
        vessel = with_rudder(vessel, offset_m=0.15 * side, **{f"max_angle_{this}_deg": 22, f"immersion_{that}": 0.7})
        sided = {f"gamma_r_{plus}": 0.5, f"gamma_r_{minus}": 0.3, f"c_2_{plus}": 1.3, f"c_2_{minus}": 1.1}
        weather = WEATHER | {name: side * WEATHER[name] for name in ("wind_from_deg", "current_towards_deg")}
        return figures_of(request(with_coefficients(vessel, c_1=2, **sided), 6, 25 * side, manoeuvre, weather))

    assert None not in figures(1).values()
    assert figures(1) == pytest.approx(figures(-1), rel=1e-6)


def test_one_rudder_between_close_screws_turns_alike_both_ways():
    vessel = with_propeller(BOAT, count=2, offset_m=0.05)

    assert figures_of(request(vessel, angle=35)) == pytest.approx(figures_of(request(vessel, angle=-35)), rel=1e-6)


@pytest.mark.parametrize("asked", TURNS.values(), ids=TURNS)
def test_samples_are_integrated_to_a_thousandth(asked):
    quick = runs.run(asked, coefficients_of(asked), effort=runs.QUICK).first_figures()
    converged = runs.run(asked, coefficients_of(asked), effort=runs.Effort(1e-11, 10**6, 0)).first_figures()

    for name in ("advance_m", "tactical_diameter_m", "steady_diameter_m"):
        assert quick[name] == pytest.approx(converged[name], rel=1e-3)
        assert figures_of(asked)[name] == pytest.approx(converged[name], rel=1e-6)


def test_froude_scaling_and_density_change_no_angle_and_no_figure_in_lengths():
    model, scale = with_coefficients(FERRY, r_0=0.02), 9
    sizes = {name: getattr(model, name) * scale for name in ("length_m", "breadth_m", "draught_m", "gm_m", "kg_m")}
    ship = replace(
        model,
        **sizes,
        propeller=Propeller(count=2, offset_m=1.9 * scale, diameter_m=1.2 * scale),
        rudder=Rudder(count=2, offset_m=1.9 * scale, area_m2=1.2 * scale**2, span_m=1.4 * scale, rate_deg_s=4 / 3),
    )

    small, large = figures_of(request(model, 11)), figures_of(request(ship, 33, weather={"water_density_kg_m3": 1000}))

    alike = [name for name in small if name.endswith(("_per_length", "_deg", "_ratio"))]
    assert [large[name] for name in alike] == pytest.approx([small[name] for name in alike], rel=1e-6)


def test_a_current_carries_the_calm_track_along():
    calm = simulate(request()).extras["track"]
    carried = simulate(request(weather={"current_speed_knots": 1, "current_towards_deg": 30})).extras["track"]

    run = np.array(calm["time_s"]) * 1852 / 3600
    assert carried["x_m"] == pytest.approx(calm["x_m"] + run * math.sqrt(3) / 2, abs=1e-4)
    assert carried["y_m"] == pytest.approx(calm["y_m"] + run / 2, abs=1e-4)


def test_stopping_with_an_instant_reversal_has_a_closed_form():
    result = simulate(request(FERRY, 11, manoeuvre="stopping", reversal_time_s=0, weather={"current_speed_knots": 3}))

    resistance, revolutions = result.figures["resistance_n"], result.figures["propeller_rps"]
    astern = 2 * 1025 * 1.2**4 * 0.7 * result.extras["coefficients"]["k_0"] * (0.7 * revolutions) ** 2
    mass, speed = 1.05 * 1025 * 0.62 * 31 * 8.7 * 2, 11 * 1852 / 3600
    reach = mass * speed**2 / (2 * resistance) * math.log(1 + resistance / astern)
    assert result.figures["track_reach_per_length"] * 31 == pytest.approx(reach, rel=1e-6)
    assert result.extras["track"]["x_m"][-1] == pytest.approx(reach, rel=1e-6)


@st.composite
def any_request(draw):
    def between(low, high):
        return draw(st.floats(low, high))

    length = between(1, 500)
    breadth = length / between(1.7, 25)
    draught = breadth / between(0.7, 13)
    wild = draw(st.dictionaries(st.sampled_from(HULL_DERIVATIVES), st.floats(-100, 100), max_size=2))
    roll = {"gm_m": between(0.01, 1) * min(breadth, 200), "kg_m": min(draught, 200)} if draw(st.booleans()) else {}
    vessel = Vessel(
        length_m=length,
        breadth_m=breadth,
        draught_m=draught,
        block_coefficient=between(0.25, 0.95),
        trim_m=between(-0.3, 1.2) * draught,
        propeller=Propeller(
            diameter_m=min(max(between(0, 1.5) * draught, 0.001), 30), offset_m=between(-1, 1) * breadth
        ),
        rudder=Rudder(area_m2=min(between(1e-9, 0.2) * length * draught, 5000), span_m=min(draught, 100)),
        windage=Windage(lateral_area_m2=length * breadth / 2, frontal_area_m2=breadth**2 / 2),
        coefficients=Coefficients(**wild),
        **roll,
    )
    weather = {"wind_speed_knots": draw(st.sampled_from([0, 10, 100])), "water_depth_m": between(1.2, 10) * draught}
    manoeuvre = draw(st.sampled_from(["turning", "zigzag", "initial_turning", "stopping"]))
    return request(vessel, between(0.02, 1) * 6 * math.sqrt(length), between(1, 60), manoeuvre, weather, samples=3)


@settings(max_examples=20)
@given(any_request())
def test_any_accepted_request_gets_a_finite_track_and_says_when_it_ended_early(asked):
    result = simulate(asked)

    json.dumps([result.figures, result.extras], allow_nan=False)
    json.dumps(plain(result))
    assert len({len(column) for column in result.extras["track"].values()}) == 1
    assert 200 <= len(result.extras["track"]["time_s"]) <= 2000
    assert (None in result.figures.values()) == ("manoeuvre_incomplete" in result.warning_codes)

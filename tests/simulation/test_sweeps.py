import pytest

from design.services import create_design
from tests.simulation.jobs import BOAT, FERRY, FERRY_TURN, assumed, codes, finished, refused, started

pytestmark = pytest.mark.django_db

ANGLES = {"simulation": FERRY_TURN, "input": "rudder_angle_deg", "first": -20, "last": 20, "points": 5}


def with_area(area_m2, **changes):
    return FERRY_TURN | {"vessel": FERRY | {"rudder": FERRY["rudder"] | {"area_m2": area_m2}}} | changes


def test_each_point_is_the_run_that_could_have_been_asked_for_and_an_impossible_one_is_named(api):
    answer = finished(api, "sweeps", ANGLES)
    alone = finished(api, "simulations", FERRY_TURN | {"rudder_angle_deg": 10})

    assert [point["value"] for point in answer["points"]] == [-20, -10, 0, 10, 20]
    assert answer["points"][3]["figures"].items() <= alone["figures"].items()
    assert answer["points"][2]["figures"] == {}
    assert "point_left_out" in codes(answer)


def test_a_current_carries_the_turn_along_by_its_speed_times_the_time(api):
    simulation = FERRY_TURN | {"environment": {"current_towards_deg": 90}}
    body = {"simulation": simulation, "input": "environment.current_speed_knots", "first": 0, "last": 2, "points": 2}
    calm, carried = (point["figures"] for point in finished(api, "sweeps", body)["points"])

    drift_m = 2 * 1852 / 3600 * calm["time_to_180_s"]
    assert carried["tactical_diameter_m"] == pytest.approx(calm["tactical_diameter_m"] + drift_m)


def test_a_count_is_swept_in_whole_numbers(api):
    body = ANGLES | {"input": "vessel.propeller.blades", "first": 3, "last": 5, "points": 11}

    assert [point["value"] for point in finished(api, "sweeps", body)["points"]] == [3, 4, 5]


@pytest.mark.parametrize(
    ("route", "body", "key", "words"),
    [
        ("sweeps", ANGLES | {"last": 70}, "last", "−60 and 60"),
        ("sweeps", ANGLES | {"last": -20}, "last", "differ"),
        ("sweeps", ANGLES | {"input": "colour"}, "input", "speed_knots"),
        ("sweeps", ANGLES | {"input": "environment.wind_speed_knots", "first": 0}, "last", "windage"),
        ("sweeps", ANGLES | {"points": 61}, "points", "60"),
        ("sweeps", ANGLES | {"simulation": None}, "simulation", "Fill"),
        ("sweeps", ANGLES | {"simulation": 7}, "simulation", "object"),
        ("sweeps", ANGLES | {"simulation": FERRY_TURN | {"samples": 501}}, "simulation", "500"),
        ("sweeps", ANGLES | {"simulation": FERRY_TURN | {"manoeuvre": "imo"}}, "simulation", "one manoeuvre"),
        ("sweeps/rudder-area", {"simulation": FERRY_TURN, "largest_m2": 13}, "largest_m2", "12.4"),
        ("sweeps/rudder-area", {"simulation": FERRY_TURN, "smallest_m2": 4}, "smallest_m2", "less than"),
        ("sweeps/port-starboard", {"simulation": FERRY_TURN, "speeds_knots": [5, 90]}, "speeds_knots", "planing"),
        ("sweeps/port-starboard", {"simulation": FERRY_TURN | {"manoeuvre": "zigzag"}}, "simulation", "turning"),
    ],
)
def test_a_sweep_that_cannot_be_run_is_refused_with_the_cause(api, route, body, key, words):
    assert words in str(refused(api, route, body)[key])


def test_staff_may_ask_for_more_points(staff_api):
    assert started(staff_api, "sweeps", ANGLES | {"points": 200})["status"] == "queued"


def test_the_largest_area_keeps_heel_within_the_limit_and_a_little_more_does_not(api):
    limit = finished(api, "simulations", with_area(1.5))["figures"]["max_heel_deg"]
    answer = finished(api, "sweeps/rudder-area", {"simulation": FERRY_TURN, "max_heel_deg": limit, "points": 4})

    assert 1.485 <= answer["figures"]["largest_area_m2"] <= 1.5  # to three digits, rounded down
    assert answer["figures"]["cautious_area_m2"] is None


def test_the_cautious_area_keeps_the_whole_band_within_the_limit(api):
    limit = finished(api, "simulations", with_area(1.0, samples=40))["bands"]["max_heel_deg"]["high"]
    body = {"simulation": FERRY_TURN | {"samples": 40}, "max_heel_deg": limit, "points": 3}
    figures = finished(api, "sweeps/rudder-area", body)["figures"]

    assert figures["cautious_area_m2"] == pytest.approx(1.0, abs=0.02)
    assert figures["largest_area_m2"] > figures["cautious_area_m2"]


@pytest.mark.parametrize(
    ("vessel", "limit", "largest", "code"),
    [
        ({}, 0.5, None, "heel_over_limit"),
        ({}, 30, 3.0, "heel_limit_not_reached"),
        ({"gm_m": 0.03, "kg_m": 4.67}, 40, None, "manoeuvre_incomplete"),
        ({"gm_m": None, "kg_m": None}, 10, None, "no_roll"),
    ],
)
def test_an_area_sweep_says_when_it_finds_no_edge(api, vessel, limit, largest, code):
    body = {"simulation": FERRY_TURN | {"vessel": FERRY | vessel}, "max_heel_deg": limit, "points": 3}
    answer = finished(api, "sweeps/rudder-area", body)

    assert (answer["figures"]["largest_area_m2"], code in codes(answer)) == (largest, True)


def test_the_new_rudder_turns_alike_to_both_sides_and_a_hindered_one_does_not(api):
    design = create_design({"boat": BOAT | {"turns_worse": "port"}})
    answer = finished(api, "sweeps/port-starboard", {"simulation": {"design": design.id}})
    ratios = {
        rudder: [row[f"{name}_ratio"] for row in answer["points"] if row["rudder"] == rudder]
        for rudder, name in (("designed", "advance"), ("present", "tactical_diameter"))
    }

    assert assumed(answer)["speeds_knots"] == [2.4, 3.6, 4.8, 6]
    assert ratios["designed"] == pytest.approx([1] * 4)
    assert min(ratios["present"]) > 1.3

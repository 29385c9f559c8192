import math
from uuid import uuid4

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from design.models import Boat
from design.rudder.design_inputs import StockPolicy
from design.services import create_design, draft_design
from rudderweb.calculations.checking import Refusals
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused
from simulation.asking import ask_of_design, rudders_of
from simulation.mmg import kvlcc2
from tests.simulation.jobs import BOAT, FERRY, FERRY_TURN, assumed, codes, finished, refused

pytestmark = pytest.mark.django_db


def vessel_for(boat, which="designed", **rudder):
    return ask_of_design(draft_design({"boat": BOAT | boat, "rudder": rudder}), which).request.vessel


def test_kvlcc2_turns_as_published(api):
    """Yasukawa & Yoshimura (2015) simulate 3.26 and 3.26 lengths to port. Their r_0 is printed for another size."""
    body = {"vessel": plain(kvlcc2.PUBLISHED), "manoeuvre": "turning", "speed_knots": 2.292, "rudder_angle_deg": -35}
    answer = finished(api, "simulations", body)

    assert answer["figures"]["advance_per_length"] == pytest.approx(3.26, rel=0.01)
    assert answer["figures"]["tactical_diameter_per_length"] == pytest.approx(3.26, rel=0.01)
    assert len({len(column) for column in answer["track"].values()}) == 1
    assert assumed(answer)["environment.water_density_kg_m3"] == 1025


def test_todays_side_rudder_turns_as_an_independent_integration_has_it(api):
    """4.03 lengths to starboard and 6.53 to port, with a propeller of less blade area than a design's: hence 1 %."""
    boat = {"length_m": 9.6, "waterline_length_m": 9, "breadth_m": 1.1, "draught_m": 0.4, "block_coefficient": 0.5}
    boat |= {"propeller_blades": 2, "turns_worse": "port", "present_rudder": {"area_m2": 0.1883, "span_m": 0.47}}
    body = {"design": create_design({"boat": boat}).id, "rudder": "present"}
    right, left = (finished(api, "simulations", body | {"rudder_angle_deg": angle}) for angle in (35, -35))

    assert right["figures"]["tactical_diameter_per_length"] == pytest.approx(4.03, rel=0.01)
    assert left["figures"]["tactical_diameter_per_length"] == pytest.approx(6.53, rel=0.01)
    assert assumed(left)["boat.present_rudder.max_angle_port_deg"] == 22
    assert "rudder_angle_limited" in codes(left)


def test_a_fast_boat_turns_at_a_froude_number_of_045_unless_told_otherwise(api):
    body = {"design": create_design({"boat": BOAT | {"speed_knots": 15}}).id}
    usual, asked = finished(api, "simulations", body), finished(api, "simulations", body | {"speed_knots": 12})

    assert usual["figures"]["froude_number"] == pytest.approx(0.45, abs=0.001)
    assert "speed_knots" in assumed(usual).keys() - assumed(asked).keys()
    assert asked["track"]["speed_knots"][0] == 12


@pytest.mark.parametrize(
    ("boat", "year"), [({}, "2011"), ({"breadth_m": 2.7, "draught_m": 0.8}, "2003"), ({"breadth_m": 2.5}, "2003")]
)
def test_a_beamy_or_shallow_hull_takes_the_older_regression_for_both_rudders(boat, year):
    pair, _notes = rudders_of(draft_design({"boat": BOAT | boat}))

    assert [request.method[-4:] for request in pair.by_name.values()] == [year, year]


def test_only_the_wetted_part_of_a_blade_steers():
    """Chords of 0.4 and 0.2 m over 0.6 m: the lowest 0.4 m is a trapezoid of 1/3 and 0.2 m."""
    rudder = vessel_for({}, span_m=0.6, mean_chord_m=0.3, taper_ratio=0.5).rudder

    assert (rudder.span_m, rudder.area_m2) == (0.4, pytest.approx(0.4 * (1 / 3 + 0.2) / 2))


@pytest.mark.parametrize("boat", [{}, {"propeller_count": 2}, {"propeller_count": 2, "rudder_count": 1}])
def test_a_rudder_that_the_design_places_outside_the_stream_gets_none(boat):
    assert vessel_for(boat, position="outside_jet").rudder_outside_slipstream


def test_twin_rudders_stand_behind_twin_screws():
    vessel = vessel_for({"propeller_count": 2})

    assert vessel.rudder.positions_m == vessel.propeller.positions_m == (0.3, -0.3)


def test_a_boat_rolls_only_with_a_measured_gm():
    assert not vessel_for({"depth_m": 0.8}).rolls
    assert vessel_for({"gm_m": 0.3, "kg_m": 0.4}).gm_m == 0.3


def test_every_catalogue_boat_gets_a_whole_turn_with_either_rudder(started, api):
    for boat in Boat.objects.all():
        design = create_design({"boat": boat.id})
        for rudder in ("designed", "present"):
            answer = finished(api, "simulations", {"design": design.id, "rudder": rudder})
            assert answer["track"]["heading_deg"][-1] == pytest.approx(720), (boat.code, rudder)


def between(low, high):
    return st.floats(math.log(low), math.log(high)).map(math.exp)


@given(between(3, 400), between(1.5, 30), between(0.5, 20), between(1, 50), st.sampled_from([1, 2]), between(0.1, 1.5))
def test_no_boat_that_can_be_saved_is_refused(length_m, slenderness, flatness, speed_knots, screws, propeller_share):
    breadth_m = 0.92 * length_m / slenderness
    boat = {"length_m": length_m, "breadth_m": breadth_m, "draught_m": breadth_m / flatness, "speed_knots": speed_knots}
    boat |= {"propeller_count": screws, "propeller_diameter_m": propeller_share * boat["draught_m"]}
    try:
        design = draft_design({"boat": boat}, policy=StockPolicy())
    except (Refused, Refusals):
        assume(False)

    for which in ("designed", "present"):
        asked = ask_of_design(design, which)
        altered = (asked.request.vessel.breadth_m, asked.request.vessel.draught_m) != (breadth_m, boat["draught_m"])
        assert asked.request.froude_number <= 0.45
        assert not altered or "proportions_adjusted" in asked.notes.warning_codes


@pytest.mark.parametrize(
    ("body", "key", "words"),
    [
        ({}, "vessel", "Fill"),
        ([], "non_field_errors", "object"),
        ({"design": "9"}, "design", "exactly"),
        ({"design": str(uuid4())}, "design", "no design"),
        ({"design": str(uuid4()), "vessel": FERRY}, "vessel", "not both"),
        (FERRY_TURN | {"rudder": "present"}, "rudder", "vessel.rudder"),
        (FERRY_TURN | {"sample": 5}, "sample", "samples"),
        (FERRY_TURN | {"vessel": FERRY | {"gm_m": -1}}, "vessel", "gm_m"),
    ],
)
def test_bad_input_is_refused_by_name_before_anything_is_queued(api, body, key, words):
    assert words in str(refused(api, "simulations", body)[key])


@pytest.mark.parametrize(
    ("changes", "key"),
    [({"rudder": "present"}, "rudder"), ({"rudder": "old"}, "rudder"), ({"spead_knots": None}, "spead_knots")],
)
def test_so_is_bad_input_about_a_design(api, changes, key):
    design = create_design({"boat": BOAT | {"present_rudder": {"place": "none"}}})

    assert list(refused(api, "simulations", {"design": design.id} | changes)) == [key]


def test_one_stored_result_reads_in_either_language(api):
    english = finished(api, "simulations", FERRY_TURN)
    indonesian = api.get(english["url"], HTTP_ACCEPT_LANGUAGE="id").json()

    assert codes(indonesian) == codes(english)
    assert not [warning for warning in indonesian["warnings"] if warning in english["warnings"]]


def test_a_run_is_not_found_among_sweeps(api):
    assert api.get(finished(api, "simulations", FERRY_TURN)["url"].replace("simulations", "sweeps")).status_code == 404

import pytest

from design.models import Design
from design.services import create_design
from simulation.analyses.questions import DESIGN_SAMPLES
from tests.simulation.jobs import BOAT, codes, finished, refused, started

pytestmark = pytest.mark.django_db


def design_id(boat=None, **rudder):
    return create_design({"boat": BOAT | (boat or {}), "rudder": rudder}).id


def band_top(api, design, figure="tactical_diameter_m"):
    return finished(api, "simulations", {"design": design, "samples": DESIGN_SAMPLES})["bands"][figure]["high"]


def test_the_blade_found_meets_the_goal_once_saved_and_a_narrower_one_does_not(api):
    goal = 0.96 * band_top(api, design_id())
    asked = {"design": design_id(stock_material="ss316", thickness_m=0.06), "tactical_diameter_m": goal}
    answer = finished(api, "best-rudders", asked)
    saved, again = (api.post(answer["url"] + "design/") for _tap in range(2))
    design, found = Design.objects.get(id=saved.json()["id"]), answer["figures"]

    assert (saved.status_code, again.json()) == (201, saved.json())
    assert design.given["rudder"] == {"stock_material": "ss316"} | {
        key: found[key] for key in ("span_m", "mean_chord_m")
    }
    assert design.passed
    assert band_top(api, design.id) == found["widest_turn_m"] <= goal
    assert band_top(api, design_id(span_m=found["span_m"], mean_chord_m=found["mean_chord_m"] - 0.01)) > goal


def test_an_easy_goal_never_gives_less_than_the_recommended_area(api):
    figures = finished(api, "best-rudders", {"design": design_id(), "tactical_diameter_m": 500})["figures"]

    assert 1 <= figures["area_m2"] / figures["recommended_area_m2"] < 1.04


def test_the_blade_keeps_within_the_depth(api):
    body = {"design": design_id(), "tactical_diameter_m": 500, "max_span_m": 0.255}

    assert finished(api, "best-rudders", body)["figures"]["span_m"] == 0.25


def test_where_no_blade_will_do_it_says_so_and_names_the_nearest_within_the_limits(api):
    answer = finished(api, "best-rudders", {"design": design_id(), "tactical_diameter_m": 5, "max_tiller_force_n": 35})

    assert (answer["figures"]["found"], answer["figures"]["area_m2"]) == (False, None)
    assert {"goal_not_met", "left_out_tiller"} <= codes(answer)
    assert answer["nearest"]["tiller_force_n"] <= 35
    assert api.post(answer["url"] + "design/").status_code == 400


def test_a_blade_that_heels_the_boat_too_much_is_left_out(api):
    design = design_id({"gm_m": 0.25, "kg_m": 0.45})
    body = {"design": design, "tactical_diameter_m": 500, "max_tiller_force_n": 30}
    heel = band_top(api, design, "max_heel_deg")

    assert finished(api, "best-rudders", body | {"max_heel_deg": 1.1 * heel})["figures"]["found"]
    assert "left_out_heel" in codes(finished(api, "best-rudders", body | {"max_heel_deg": 0.5 * heel}))


def test_a_limit_that_could_not_be_kept_is_refused_rather_than_ignored(api):
    ship = design_id({"length_m": 60, "breadth_m": 11, "draught_m": 4})
    goal = {"tactical_diameter_m": 100}

    assert "GM" in refused(api, "best-rudders", goal | {"design": design_id(), "max_heel_deg": 5})["max_heel_deg"][0]
    assert "max_tiller_force_n" in refused(api, "best-rudders", goal | {"design": ship, "max_tiller_force_n": 90})


def test_an_unfinished_search_cannot_be_saved(api):
    job = started(api, "best-rudders", {"design": design_id(), "tactical_diameter_m": 30})

    assert api.post(job["url"] + "design/").status_code == 400

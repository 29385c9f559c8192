import csv
import html
import re

import pytest

from design.models import Boat, Design
from design.services import create_design
from rudderweb.calculations.form import typed_form
from simulation.analyses.varying import sweepable
from simulation.mmg.request import MANOEUVRES, Request
from simulation.models import Job
from simulation.showing.tracks import Trace, track_chart
from tests.simulation.jobs import BOAT, FERRY, FERRY_TURN, work_off

pytestmark = pytest.mark.django_db


def sent(visitor, address, boxes):
    """The address and the page of the finished job."""
    answer = visitor.post(address, boxes)
    assert answer.status_code == 302, re.findall('class="error".*', answer.text)
    work_off()
    page = visitor.get(answer.url)
    assert page.status_code == 200
    return answer.url, html.unescape(page.text).replace("\N{NO-BREAK SPACE}", " ")


def run(visitor, changes=None, **boxes):
    return sent(visitor, "/bench/", typed_form(Request, FERRY_TURN | (changes or {})) | boxes)


def id_of(address):
    return re.search("[0-9a-f-]{36}", address)[0]


def boxes_of(page):
    texts = re.findall(r'<input[^>]* name="([^"]+)"[^>]* value="([^"]+)"', page)
    return {name: text for name, text in texts if name.partition(".")[0] in Request.__annotations__}


def test_every_number_of_the_model_has_one_box(visitor):
    page = visitor.get("/bench/").text

    assert {path: page.count(f'name="{path}"') for path in sweepable()} == dict.fromkeys(sweepable(), 1)


def test_an_example_runs_with_one_tap(visitor):
    """Yasukawa & Yoshimura's KVLCC2 model, by an independent integration: 22.84 m."""
    assert "Tactical diameter 22.8 m" in sent(visitor, "/bench/?example=kvlcc2", {})[1]


def test_every_catalogue_boat_fills_the_form_so_that_it_is_accepted(started, visitor):
    for boat in Boat.objects.all():
        boxes = boxes_of(visitor.get(f"/bench/?boat={boat.id}").text) | {"manoeuvre": "turning"}
        boxes.pop("method", None)
        assert visitor.post("/bench/", boxes).status_code == 302, boat.code


@pytest.mark.parametrize("manoeuvre", MANOEUVRES)
def test_each_manoeuvre_has_a_page_and_a_file(visitor, manoeuvre):
    address, page = run(visitor, {"manoeuvre": manoeuvre, "samples": 10})
    rows = list(csv.DictReader(visitor.get(address + "track.csv").text.splitlines()))

    assert "Speed (knots)" in page
    assert ("MSC.137(76), in degrees" in page) == (manoeuvre == "imo")
    assert (float(rows[0]["speed_knots"]), float(rows[0]["x_m"])) == (11, 0)
    assert sum(float(row["time_s"]) == 0 for row in rows) == (9 if manoeuvre == "imo" else 1)


def test_a_capsize_is_shown_as_far_as_it_went(visitor):
    _address, page = run(visitor, {"vessel": FERRY | {"gm_m": 0.03, "kg_m": 4.67}, "samples": 10})

    assert "may capsize" in page
    assert "45.0°" in page


def test_runs_are_compared_by_what_differs(visitor):
    first, _page = run(visitor)
    _address, page = run(visitor, {"rudder_angle_deg": 20}, compare="yes", **{"with": [id_of(first), "nonsense"]})

    assert re.search(r"Run 2.*Run 1.*Rudder angle\s*</t.*?20°.*?35°", page, re.S)
    assert "Run 2" not in run(visitor, {"rudder_angle_deg": 20}, **{"with": id_of(first)})[1]


def test_a_refusal_keeps_what_was_typed_and_unfolds_its_box(visitor):
    boxes = typed_form(Request, FERRY_TURN) | {"environment.wind_speed_knots": "20 knots"}
    page = visitor.post("/bench/", boxes).text

    assert 'value="20 knots"' in page
    assert '<details id="id_vessel-windage" open>' in page
    assert not Job.objects.exists()


def test_a_waiting_run_can_be_cancelled_and_its_inputs_are_kept(visitor):
    address = visitor.post("/bench/", typed_form(Request, FERRY_TURN)).url
    job = f"/jobs/{id_of(address)}/"
    assert (visitor.get(job + "progress/").status_code, visitor.get(address + "track.csv").status_code) == (202, 404)

    page = visitor.post(job + "cancel/", {"back": address}, follow=True).text
    assert ("was cancelled" in page, 'value="8.7"' in page) == (True, True)
    assert visitor.get(job + "progress/").status_code == 204
    assert visitor.post(job + "cancel/", {"back": "//example.org/"}).url == "/bench/"


@pytest.mark.parametrize("query", ["run=1", "example=x", "boat=0", "design=", "sweep=x"])
def test_a_mangled_link_is_not_found(visitor, query):
    assert visitor.get(f"/bench/?{query}").status_code == 404


def test_a_hull_is_drawn_to_scale_along_its_heading():
    track = {"time_s": [0, 1], "x_m": [100, 100], "y_m": [20, 20], "heading_deg": [90, 90]}
    hull = next(each for each in track_chart([Trace("", track, 10, 2)]).series if each.kind == "shape")

    assert (hull.xs[0], hull.ys[0]) == pytest.approx((25, 100))  # the bow, pointing to starboard
    assert max(filter(None, hull.ys)) - min(filter(None, hull.ys)) == pytest.approx(2)


@pytest.mark.parametrize(
    ("name", "boxes", "words"),
    [
        ("rudder-area", {"max_heel_deg": "3", "points": "3"}, "keeps heel within 3° is"),
        ("port-starboard", {"speeds_knots": ""}, "Port over starboard"),
        ("any-input", {"input": "vessel.gm_m", "first": "1", "last": "2", "points": "3"}, "Metacentric height GM (m)"),
    ],
)
def test_a_run_can_be_swept_and_the_range_changed(visitor, name, boxes, words):
    run_id = id_of(run(visitor, {"manoeuvre": "zigzag", "samples": 5})[0])
    assert "31 × 8.7 × 2 m" in visitor.get(f"/bench/sweeps/{name}/?run={run_id}").text
    address, page = sent(visitor, f"/bench/sweeps/{name}/?run={run_id}", boxes)

    assert words in page
    assert sent(visitor, f"/bench/sweeps/{name}/?sweep={id_of(address)}", boxes)[1].count("<svg") == page.count("<svg")
    assert 'value="8.7"' in visitor.get(f"/bench/?sweep={id_of(address)}").text


def test_a_goal_becomes_a_design_in_one_step(visitor):
    design = create_design({"boat": BOAT})
    address, page = sent(visitor, f"/designs/{design.id}/best-rudder/", {"tactical_diameter_m": "60 m"})
    saved = visitor.post(address + "save/")

    assert "within 60 m" in page
    assert saved.url == Design.objects.exclude(id=design.id).get().get_absolute_url()


def test_a_goal_that_nothing_meets_is_said_plainly(visitor):
    boxes = {"tactical_diameter_m": "30", "max_span_m": "5 cm"}
    _address, page = sent(visitor, f"/designs/{create_design({'boat': BOAT}).id}/best-rudder/", boxes)

    assert "No blade can be counted on" in page
    assert "Save it" not in page

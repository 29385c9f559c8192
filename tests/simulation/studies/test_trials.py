"""A trial from the form or the API, through a job, to the design that carries it."""

from functools import cache

import pypdfium2
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from design.models import Boat, Design
from design.rudder.design_inputs import DesignInputs
from design.services import create_design
from rudderweb.calculations.form import typed_form
from simulation.asking import ask_of_design
from simulation.jobs.working import work_on
from simulation.mmg.runs import figures_of
from simulation.models import Job
from tests.simulation.mmg.trials import drawn, gpx, logged, sailed, true_boat

BOAT = {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.4, "speed_knots": 5}
ROUTE = "/api/v1/calibrations/"


@pytest.fixture
def design(db):
    return create_design({"boat": BOAT})


@cache
def recording(asked):
    return gpx(logged(sailed(true_boat(asked, f_alpha=0.75, n_r=1.15)(35))))


def track_file(design, content=None):
    return SimpleUploadedFile("uji.gpx", content or recording(ask_of_design(design).request))


def finished(api, **body):
    accepted = api.post(ROUTE, body, format="multipart" if "file" in body else "json")
    assert accepted.status_code == 202, accepted.json()
    work_on(accepted.json()["id"])
    return api.get(accepted.json()["url"]).json()


def calibrated(api, design, rudder="designed", **more):
    answer = finished(api, design=str(design.id), rudder=rudder, diameter="tactical", **more)
    return Design.objects.get(id=api.post(answer["url"] + "save/").json()["id"])


def diameter_m(design, which="designed"):
    return figures_of(ask_of_design(design, which).request)["tactical_diameter_m"]


def test_a_gps_track_becomes_a_new_design_that_turns_as_the_boat_did(api, design):
    truth = true_boat(ask_of_design(design).request, f_alpha=0.75, n_r=1.15)(35).turning_figures(tolerance=1e-6)

    answer = finished(api, design=str(design.id), rudder="designed", rudder_angle_deg="35", file=track_file(design))
    saved = api.post(answer["url"] + "save/")

    new = Design.objects.get(id=saved.json()["id"])
    assert saved.status_code == 201
    assert diameter_m(new) == pytest.approx(truth["tactical_diameter_m"], rel=0.05)
    assert diameter_m(design) < 0.9 * truth["tactical_diameter_m"]
    assert answer["bands"]["starboard"]["after"]["value"] == pytest.approx(diameter_m(new))
    assert api.post(answer["url"] + "save/").json()["id"] == str(new.id)


def test_the_place_of_a_trial_is_not_stored(api, design):
    finished(api, design=str(design.id), rudder="designed", file=track_file(design))

    for circling in Job.objects.get().inputs["circlings"]:
        assert (circling["north_m"][0], circling["east_m"][0]) == (0, 0)
        assert not any("lat" in key or "lon" in key for key in circling)


def test_a_catalogue_boat_is_never_altered(api, started):
    boat = Boat.objects.get(code="PAMBUT-8")
    before = Boat.objects.filter(id=boat.id).values().get()

    new = calibrated(api, create_design({"boat": boat.id}), diameter_port_m=28)

    assert new.catalogue_boat == boat
    assert Boat.objects.filter(id=boat.id).values().get() == before
    assert ask_of_design(create_design({"boat": boat.id})).request.vessel.calibration is None


def test_a_trial_with_todays_rudder_leaves_the_new_blade_an_estimate(api, design):
    new = calibrated(api, design, "present", diameter_port_m=50, diameter_starboard_m=50)

    assert diameter_m(new, "present") == pytest.approx(50, rel=0.05)
    assert ask_of_design(new, "present").request.vessel.calibration.tried_this_rudder
    assert not ask_of_design(new).request.vessel.calibration.tried_this_rudder


def test_a_calibration_follows_a_resized_rudder_and_outlives_its_job(api, design):
    new = calibrated(api, design, diameter_port_m=30)
    Job.objects.all().delete()

    resized = create_design(new.given | {"rudder": {"area_m2": 0.2}})

    assert (
        ask_of_design(resized).request.vessel.calibration == ask_of_design(new).request.vessel.calibration is not None
    )


@pytest.mark.parametrize("page", ["design-change", "design-engineer"])
def test_the_pages_that_change_a_design_keep_its_calibration(api, client, design, page):
    new = calibrated(api, design, diameter_port_m=30)

    shown = client.get(reverse(page, args=[new.id])).content.decode()
    client.post(
        reverse(page, args=[new.id]), typed_form(DesignInputs, new.given) | {"boat.name": "Bintang", "save": ""}
    )

    assert f'name="calibration" value="{new.given["calibration"]}"' in shown
    assert diameter_m(Design.objects.get(name="Bintang")) == diameter_m(new) != diameter_m(design)


def test_another_hull_drops_the_calibration_and_says_so(api, design):
    new = calibrated(api, design, diameter_port_m=30)

    asked = ask_of_design(create_design(new.given | {"boat": BOAT | {"breadth_m": 1.5}}))

    assert asked.request.vessel.calibration is None
    assert "calibration_not_used" in asked.notes.warning_codes


def test_a_design_cannot_name_a_calibration_that_does_not_exist(api, design):
    refused = api.post("/api/v1/designs/", {"boat": BOAT, "calibration": str(design.id)})

    assert refused.json() == {"calibration": ["There is no finished calibration with this id."]}
    assert Design.objects.count() == 1


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({}, "file"),
        ({"file": "a.gpx"}, "file"),
        ({"diameter_port_m": 3}, "diameter_port_m"),
        ({"diameter_port_m": 30, "rudder": None}, "rudder"),
        ({"diameter_port_m": 30, "design": None}, "design"),
        ({"diameter_port_m": 30, "rudder_angle_deg": 50}, "rudder_angle_deg"),
        ({"diameter_port_m": 30, "speed_knots": 40}, "speed_knots"),
        ({"diameter_left_m": 30}, "diameter_left_m"),
    ],
)
def test_a_bad_trial_is_refused_before_it_is_queued(api, design, body, field):
    refused = api.post(ROUTE, {"design": str(design.id), "rudder": "designed"} | body)

    assert (refused.status_code, list(refused.json())) == (400, [field])
    assert not Job.objects.exists()


@pytest.mark.parametrize("angle", ["nan", "inf", "tiga"])
def test_a_multipart_number_must_be_a_number(api, design, angle):
    body = {"design": design.id, "rudder": "designed", "rudder_angle_deg": angle}

    assert list(api.post(ROUTE, body, format="multipart").json()) == ["rudder_angle_deg"]


def test_the_track_of_a_much_larger_vessel_is_refused(api, design):
    file = track_file(design, gpx(drawn((0, 60), (1, 3), diameter_m=400, speed_m_s=5)))

    refused = api.post(ROUTE, {"design": design.id, "rudder": "designed", "file": file}, format="multipart")

    assert "400 m across" in refused.json()["file"][0]


def test_a_trial_that_cannot_be_fitted_fails_with_its_reason_and_cannot_be_saved(api, design):
    answer = finished(api, design=str(design.id), rudder="designed", diameter_port_m=8, diameter_starboard_m=200)

    assert (answer["status"], answer["error"]["code"]) == ("failed", "refused")
    assert api.post(answer["url"] + "save/").status_code == 400


def test_the_pages_lead_from_the_form_to_the_new_design(client, design):
    posted = client.post(reverse("trial", args=[design.id]), {"rudder": "designed", "file": track_file(design)})
    assert b"<progress" in client.get(posted.url).content
    work_on(Job.objects.get().id)

    page = client.get(posted.url).content.decode()
    saved = client.post(posted.url + "save/")

    assert "Model sekarang berputar seperti perahu Anda" in page
    assert page.count("Hanyut sebesar 0,5") == 2
    new = Design.objects.exclude(id=design.id).get()
    assert saved.url.startswith(new.get_absolute_url())
    assert posted.url in client.get(reverse("trial", args=[new.id])).content.decode()


def test_a_refused_form_keeps_what_was_typed_and_names_the_cause(client, design):
    body = {"rudder": "present", "diameter_port_m": "31,5", "file": track_file(design, gpx(drawn((0, 100))))}

    page = client.post(reverse("trial", args=[design.id]), body).content.decode()

    assert "Tidak ada putaran dalam jalur ini" in page
    assert 'value="31,5"' in page


@pytest.mark.parametrize(("language", "words"), [("id", "baju pelampung"), ("en", "life jacket")])
def test_the_guide_is_one_page(client, db, settings, language, words):
    client.cookies[settings.LANGUAGE_COOKIE_NAME] = language

    (page,) = pypdfium2.PdfDocument(client.get(reverse("trial-guide-file")).content)

    assert words in page.get_textpage().get_text_range()
    assert words in client.get(reverse("trial-guide")).content.decode()

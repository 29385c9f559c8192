from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.utils import timezone

from design import catalogue, services
from design.models import Boat, Design
from design.rudder.design_inputs import StockPolicy
from tests.conftest import api_of

BOAT = {"length_m": 10, "waterline_length_m": 9.3, "breadth_m": 1.15, "draught_m": 0.42}
DESIGNS, BOATS = "/api/v1/designs/", "/api/v1/boats/"
ENGLISH = {"Accept-Language": "en"}


@pytest.fixture
def client_api(db):
    return api_of(User.objects.create_user("cooperative"))


def test_a_visitor_gets_a_design_and_can_read_it_again(api):
    made = api.post(DESIGNS, {"boat": BOAT})

    assert made.status_code == 201
    figures = made.json()["figures"]
    # 3.5 % of 9.3 × 0.42 is 0.1367 m²; √(1.2 × 0.1367) = 0.405, cut to 0.40; 0.1367/0.40 = 0.342, raised to 0.35.
    assert (figures["span_m"], figures["mean_chord_m"], figures["stock_diameter_mm"]) == (0.40, 0.35, 28)
    assert made["Location"] == made.json()["url"]
    assert api.get(made.json()["url"]).json() == made.json()


def test_the_request_of_a_design_makes_the_same_design_again(api):
    first = api.post(DESIGNS, {"boat": BOAT | {"depth_m": None}, "rudder": {"plies": ["csm450"] * 4}}).json()
    second = api.post(DESIGNS, first["request"]).json()

    assert second["id"] != first["id"]
    assert second["figures"] == first["figures"]


def test_a_saved_design_gives_back_the_geometry_that_was_worked_out(db):
    made = services.create_design({"boat": BOAT | {"rudder_count": 2}})
    read = Design.objects.get(id=made.id)

    assert read.geometry == made.geometry
    assert read.inputs.boat.rudder_count == 2
    assert read.result.figures == made.result.figures


def test_every_catalogue_boat_gets_a_design_and_only_the_two_largest_are_not_for_sale(api, started):
    boats = api.get(BOATS).json()["results"]
    designs = {boat["code"]: api.post(DESIGNS, {"boat": boat["id"]}).json() for boat in boats}

    assert len(designs) == 11
    assert all(design["passed"] for design in designs.values())
    assert all(boat["source"] for boat in boats)
    told = {code: {warning["code"] for warning in design["warnings"]} for code, design in designs.items()}
    assert "too_big_for_fibreglass" in told["RAWAI-TUNA-24"]
    assert "steel_rudder" in told["KMP-SULTAN-MURHUM"]
    not_for_sale = {design.catalogue_boat.code for design in Design.objects.all() if design.rudder.obstacles}
    assert not_for_sale == {"RAWAI-TUNA-24", "KMP-SULTAN-MURHUM"}


def test_a_catalogue_boat_can_be_named_by_its_code(api, started):
    design = api.post(DESIGNS, {"boat": "katir-u-10"}, headers=ENGLISH).json()

    assert design["name"] == "U-hull outrigger boat, 10 m, ministry design"


@pytest.mark.parametrize("key", [999, -1, 1.5, True, "", "nothing", "\x00", 10**30, "²"])
def test_a_boat_that_the_catalogue_lacks_is_refused(api, started, key):
    answer = api.post(DESIGNS, {"boat": key})

    assert (answer.status_code, list(answer.json())) == (400, ["boat"])


def test_centimetres_typed_as_metres_are_asked_about(api):
    answer = api.post(DESIGNS, {"boat": {"length_m": 9, "breadth_m": 1.2, "draught_m": 40}}, headers=ENGLISH)

    assert answer.status_code == 400
    assert "Did you mean 40 cm?" in answer.json()["boat"]["draught_m"][0]


def test_a_refusal_that_arises_in_the_design_is_nested_as_the_request(api):
    answer = api.post(DESIGNS, {"boat": BOAT, "rudder": {"thickness_m": 5}})

    assert list(answer.json()["rudder"]) == ["thickness_m"]
    assert not Design.objects.exists()


def test_a_weak_design_is_saved_and_fails_in_plain_sight(api):
    design = api.post(DESIGNS, {"boat": BOAT, "rudder": {"stock_diameter_mm": 19}}).json()

    stock = next(check for check in design["checks"] if check["key"] == "stock_stress_mpa")
    assert (design["passed"], stock["passed"]) == (False, False)
    assert stock["advice"]
    assert "stock_too_weak" in {warning["code"] for warning in design["warnings"]}


def test_the_fixtures_checks_join_the_table_where_they_fit_the_stern(api):
    def models(stern):
        return {check["model"] for check in api.post(DESIGNS, {"boat": BOAT | {"stern": stern}}).json()["checks"]}

    assert models("transom") == {None, 1, 2}
    assert models("pointed") == {None, 2}


def test_a_design_outlives_changes_to_its_boat_and_to_the_settings(api, staff_api, started):
    boat = Boat.objects.get(code="KATIR-U-10")
    before = api.post(DESIGNS, {"boat": boat.id}).json()

    staff_api.patch(f"{BOATS}{boat.id}/", {"draught_m": 0.6})
    services.set_stock_policy(StockPolicy(bar_sizes_mm=(50,)))
    assert api.post(DESIGNS, {"boat": boat.id}).json()["stock_diameter_mm"] == 50
    assert staff_api.delete(f"{BOATS}{boat.id}/").status_code == 204

    assert api.get(before["url"]).json() == before | {"catalogue_boat": None}


@pytest.mark.parametrize("method", ["put", "patch", "delete"])
def test_not_even_staff_can_change_a_design(staff_api, method):
    url = staff_api.post(DESIGNS, {"boat": BOAT}).json()["url"]

    assert getattr(staff_api, method)(url, {}).status_code == 405


def test_an_etag_spares_the_body_and_differs_by_language(api):
    url = api.post(DESIGNS, {"boat": BOAT}).json()["url"]
    etag = api.get(url, headers=ENGLISH)["ETag"]

    again = api.get(url, headers=ENGLISH | {"If-None-Match": etag})
    assert (again.status_code, again.content) == (304, b"")
    assert api.get(url, headers={"Accept-Language": "id", "If-None-Match": etag}).status_code == 200


def test_a_list_holds_only_ones_own_designs(api, client_api, staff_api):
    api.post(DESIGNS, {"boat": BOAT})
    own = client_api.post(DESIGNS, {"boat": BOAT}).json()

    assert api.get(DESIGNS).status_code == 401
    assert [design["id"] for design in client_api.get(DESIGNS).json()["results"]] == [own["id"]]
    assert staff_api.get(DESIGNS).json()["count"] == 2
    assert staff_api.get(DESIGNS, {"mine": "true"}).json()["count"] == 0


def test_a_lists_etag_changes_with_a_new_design(client_api):
    etag = client_api.get(DESIGNS)["ETag"]
    assert client_api.get(DESIGNS, headers={"If-None-Match": etag}).status_code == 304

    client_api.post(DESIGNS, {"boat": BOAT})
    assert client_api.get(DESIGNS, headers={"If-None-Match": etag}).status_code == 200


def test_a_list_is_filtered(client_api, django_assert_num_queries):
    client_api.post(DESIGNS, {"boat": BOAT | {"name": "Sinar Laut"}})
    weak = {
        "boat": {"name": "Bintang", "length_m": 12, "breadth_m": 2, "depth_m": 1},
        "rudder": {"stock_diameter_mm": 22},
    }
    old = client_api.post(DESIGNS, weak).json()
    Design.objects.filter(id=old["id"]).update(created_at="2025-03-01T00:00:00Z")

    def names(**filters):
        return [design["name"] for design in client_api.get(DESIGNS, filters).json()["results"]]

    with django_assert_num_queries(2):
        assert names() == ["Sinar Laut", "Bintang"]
    for filters in ({"name": "laut"}, {"max_length_m": 10}, {"passed": "true"}, {"created_after": "2025-06-01"}):
        assert names(**filters) == ["Sinar Laut"]
    for filters in ({"min_length_m": 11}, {"passed": "false"}, {"created_before": "2025-06-01"}):
        assert names(**filters) == ["Bintang"]


@pytest.mark.parametrize("filters", [{"nme": "x"}, {"min_length_m": "nan"}, {"created_after": "soon"}, {"passed": "2"}])
def test_a_bad_filter_is_refused(client_api, filters):
    answer = client_api.get(DESIGNS, filters)

    assert (answer.status_code, list(answer.json())) == (400, list(filters))


def test_opening_a_design_notes_the_day(api):
    design = services.create_design({"boat": BOAT})
    Design.objects.update(opened_at=timezone.now() - timedelta(days=300))

    api.get(f"{DESIGNS}{design.id}/")

    assert timezone.now() - Design.objects.get().opened_at < timedelta(hours=1)


def test_only_staff_keep_the_catalogue(api, client_api, staff_api):
    entry = BOAT | {"name": "Jolloro"}
    url = staff_api.post(BOATS, entry).json()["url"]

    for stranger, status in ((api, 401), (client_api, 403)):
        assert stranger.get(url).json()["name"] == "Jolloro"
        answers = [stranger.post(BOATS, entry), stranger.put(url, entry), stranger.patch(url, {}), stranger.delete(url)]
        assert [answer.status_code for answer in answers] == [status] * 4


def test_a_boat_can_be_sent_back_as_it_was_read_and_patched(staff_api):
    boat = staff_api.post(BOATS, BOAT | {"name": "Jolloro", "speed_knots": 9}).json()

    assert staff_api.put(boat["url"], boat).json() == boat
    assert staff_api.patch(boat["url"], {"speed_knots": None}).json() == boat | {"speed_knots": None}
    assert list(staff_api.patch(boat["url"], {"draught_m": 42}).json()) == ["draught_m"]


@pytest.mark.parametrize("code", ["cadik-8", "12", "two words"])
def test_a_code_must_be_free_and_unlike_an_id(staff_api, started, code):
    assert list(staff_api.post(BOATS, BOAT | {"name": "Jolloro", "code": code}).json()) == ["code"]


def test_removed_starter_boats_stay_away(started):
    Boat.objects.all().delete()

    catalogue.load_starter_boats()

    assert not Boat.objects.exists()

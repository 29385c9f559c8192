import pytest
from django.urls import reverse

from design.models import Boat
from design.sheets import services
from tests.design.sheets.cargo_ship import PARTICULARS, cargo_ship

ENGLISH = {"Accept-Language": "en"}


@pytest.fixture
def ship(db):
    return cargo_ship()


def route(name, boat):
    return reverse(name, args=[boat.id])


def test_the_sheet_gives_what_the_separate_calculation_gives(api, staff_api, ship):
    hull = {"length_m": 72, "breadth_m": 12.5, "depth_m": 6.5, "draught_m": 4.8, "block_coefficient": 0.7}

    assert staff_api.put(route("api-vessel-particulars", ship), PARTICULARS).json() == PARTICULARS
    sheet = api.get(route("api-vessel-sheet", ship)).json()

    for part in ("capacity", "freeboard"):
        assert sheet[part]["figures"] == api.post(f"/api/v1/calculations/{part}/", hull | PARTICULARS).json()["figures"]
    assert sheet["simulation"]["kg_m"] == sheet["weights"]["figures"]["kg_m"]
    assert sheet["left_out"] == {}


@pytest.mark.parametrize(
    "given", [{"poop_lenght_m": 5}, {"hold_end_m": 80}, {"side_tank_width_m": 7}, {"length_m": 90}]
)
def test_particulars_that_do_not_fit_are_refused_and_the_old_ones_stay(staff_api, ship, given):
    services.save_particulars(ship, PARTICULARS)

    answer = staff_api.put(route("api-vessel-particulars", ship), given)

    assert (answer.status_code, answer.json().keys()) == (400, given.keys())
    assert services.particulars_of(ship) == PARTICULARS


def test_only_staff_change_a_sheet(api, client, ship):
    assert api.put(route("api-vessel-particulars", ship), PARTICULARS).status_code == 401
    assert client.post(route("staff-vessel-sheet", ship), {"poop_length_m": "14"}).status_code == 302
    assert services.particulars_of(ship) == {}


def test_staff_type_particulars_as_they_would_say_them(staff_client, ship):
    staff_client.post(
        route("staff-vessel-sheet", ship), {"poop_length_m": "14,5", "hatch_height_m": "80 cm", "kg_m": ""}
    )

    assert services.particulars_of(ship) == {"poop_length_m": 14.5, "hatch_height_m": 0.8}


def test_a_refused_form_keeps_what_was_typed(staff_client, ship):
    page = staff_client.post(route("staff-vessel-sheet", ship), {"poop_length_m": "70", "forecastle_length_m": "7,5"})

    assert page.context["form"].errors.keys() == {"poop_length_m"}
    assert 'value="7,5"' in page.text


def test_a_small_boat_is_asked_only_what_its_sheet_reads_or_already_holds(staff_client, started):
    boat = Boat.objects.get(code="KKP-10GT")
    services.save_particulars(boat, {"hatch_length_m": 2})

    page = staff_client.get(route("staff-vessel-sheet", boat)).text

    assert ['name="kg_m"' in page, 'name="hatch_length_m"' in page, 'name="gear_ratio"' in page] == [True, True, False]


def test_every_starter_boat_has_a_page_with_its_tonnage(client, api, started):
    for boat in Boat.objects.all():
        assert 'id="tonnage"' in client.get(route("vessel-sheet", boat)).text
        assert route("vessel-sheet", boat) in client.get(reverse("vessel-sheets")).text


def test_a_small_boat_is_told_its_gt_and_why_the_rest_is_left_out(api, started):
    """13.5 × 2.8 × 1.45 × 0.7 × 0.25 = 9.59, for a ministry design sold as 10 GT."""
    sheet = api.get(route("api-vessel-sheet", Boat.objects.get(code="KKP-10GT")), headers=ENGLISH).json()

    assert sheet["tonnage"]["figures"]["gross_tonnage"] == 9
    assert (sheet["stability"], sheet["simulation"]) == (None, None)
    assert sheet["left_out"]["freeboard"] == "The Load Line Convention does not cover boats under 24 m."


def test_a_name_stays_text(client, db):
    assert "<script>x" not in client.get(route("vessel-sheet", cargo_ship(name="<script>x</script>"))).text


@pytest.mark.parametrize(("kind", "start"), [("pdf", b"%PDF"), ("xlsx", b"PK")])
def test_the_sheet_is_a_file_too(api, ship, kind, start):
    assert api.get(route("api-vessel-sheet", ship), {"format": kind}).content.startswith(start)


@pytest.mark.django_db
def test_a_whole_number_written_with_a_point_is_that_number(staff_api):
    def lightship_t(tiers):
        staff_api.put(f"/api/v1/boats/{ship.id}/particulars/", {"deckhouse_tiers": tiers})
        return staff_api.get(f"/api/v1/boats/{ship.id}/sheet/").json()["weights"]["figures"]["lightship_t"]

    ship = cargo_ship()

    assert lightship_t(0) < lightship_t(3.0) == lightship_t(3)

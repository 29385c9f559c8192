import re
from uuid import uuid4

import pytest
from django.urls import reverse

from design import services
from design.models import Boat, Design, DesignSettings
from design.showing.sections import boat_section, rudder_section
from rudderweb.reports.blocks import Paragraph, Table, Verdict

BOAT = {"length_m": 10, "breadth_m": 1.2, "draught_m": 0.4}
FERRY = {"length_m": 36, "breadth_m": 8.7, "draught_m": 1.65, "speed_knots": 11, "fishing": False}
TYPED = {"boat.length_m": "10", "boat.breadth_m": "1,2", "boat.draught_m": "40 cm"}
MARKUP = "<script>alert(1)</script>"


@pytest.fixture
def design(db):
    return services.create_design({"boat": BOAT | {"name": MARKUP}})


@pytest.fixture
def client(client, db):
    client.get("/?lang=en", follow=True)
    return client


def engineer_url(design):
    return reverse("design-engineer", args=[design.id])


def test_the_engineers_page_shows_one_table_for_the_rudder_and_both_models(client, design):
    html = client.get(engineer_url(design)).text

    assert html.count('<table class="checks">') == 1
    assert re.findall(r'scope="rowgroup" colspan="5">(.*?)<', html) == ["Rudder", "Model 1", "Model 2"]
    assert "<svg" in html
    assert MARKUP not in html


def test_a_change_is_checked_without_being_saved(client, design):
    html = client.post(engineer_url(design), TYPED | {"rudder.stock_diameter_mm": "19"}).text

    assert "Do not build this as it stands" in html
    assert Design.objects.count() == 1


def test_saving_makes_one_new_design_and_offers_the_comparison(client, started):
    before = services.create_design({"boat": "KATIR-U-10"})
    once = re.search(r'name="once" value="([^"]+)"', client.get(engineer_url(before)).text)[1]

    for _tap in range(2):
        page = client.post(
            engineer_url(before), TYPED | {"rudder.span_m": "35 cm", "save": "", "once": once}, follow=True
        )

    new = Design.objects.exclude(id=before.id).get()
    assert (new.rudder.blade.span_m, new.catalogue_boat) == (0.35, before.catalogue_boat)
    assert f"{reverse('design-compare', args=[new.id])}?other={before.id}" in page.text
    assert Design.objects.get(id=before.id).geometry == before.geometry


def test_an_impossible_change_is_refused_at_its_box_and_all_that_was_typed_stays(client, design):
    page = client.post(engineer_url(design), TYPED | {"rudder.thickness_m": "0,5", "save": ""})

    assert list(page.context["form"].errors) == ["rudder.thickness_m"]
    assert 'value="40 cm"' in page.text
    assert 'value="0,5"' in page.text
    assert Design.objects.count() == 1


def test_only_the_boxes_that_apply_are_asked_unless_they_hold_something(client, design):
    ferry = services.create_design({"boat": FERRY})

    assert "rudder.bolt_count" not in client.get(engineer_url(design)).text
    assert "rudder.tiller_length_m" not in client.get(engineer_url(ferry)).text
    assert 'name="rudder.bolt_count"' in client.post(engineer_url(design), TYPED | {"rudder.bolt_count": "8"}).text


@pytest.mark.parametrize("boat", [BOAT, FERRY])
@pytest.mark.parametrize(
    ("rudder", "said"),
    [
        ({"rudder_type": "semi_spade"}, "We give its size only"),
        ({"profile": "flap"}, "no section or laminate"),
        ({"profile": "single_plate", "rudder_type": "heel_bearing"}, "Force on the heel bearing"),
    ],
)
def test_every_kind_of_rudder_has_its_page_and_says_what_it_lacks(client, db, boat, rudder, said):
    assert said in client.get(engineer_url(services.create_design({"boat": boat, "rudder": rudder}))).text


def test_a_design_can_be_begun_on_the_engineers_page(client, db):
    assert client.get(reverse("engineer")).status_code == 200

    client.post(reverse("engineer"), TYPED | {"save": ""})

    assert Design.objects.get().boat.draught_m == 0.4


def test_a_comparison_takes_a_pasted_link_and_marks_what_differs(client, design):
    other = services.create_design({"boat": BOAT, "rudder": {"stock_diameter_mm": 19}})

    page = client.get(
        reverse("design-compare", args=[design.id]), {"other": f"https://example.org{engineer_url(other)}"}
    )

    pairs = {pair.label: pair for _title, group in page.context["particulars"] for pair in group}
    assert (pairs["Stock diameter"].first.value, pairs["Stock diameter"].second.value) == (28, 19)
    assert (pairs["Stock diameter"].differs, pairs["Span"].differs) == (True, False)
    assert '<span class="tag bad">Fail' in page.text
    assert MARKUP not in page.text


def test_a_boat_and_a_ship_can_be_compared(client, design):
    page = client.get(
        reverse("design-compare", args=[design.id]), {"other": services.create_design({"boat": FERRY}).id}
    )

    assert "Flange thickness" in page.text
    assert "Laminate thickness" in page.text


@pytest.mark.parametrize("link", ["", "my boat", "1a914985-c3b4-48c0-a4dd-735a2a767e61"])
def test_a_link_that_leads_to_no_design_is_refused(client, design, link):
    assert list(client.get(reverse("design-compare", args=[design.id]), {"other": link}).context["form"].errors) == [
        "other"
    ]


@pytest.mark.parametrize("route", ["design-engineer", "design-compare"])
def test_a_wrong_id_is_not_found(client, db, route):
    assert client.get(reverse(route, args=[uuid4()])).status_code == 404


def test_the_report_shows_a_failure_in_its_summary_and_in_its_table(db):
    section = rudder_section(None, services.create_design({"boat": BOAT, "rudder": {"stock_diameter_mm": 19}}))

    table = next(block for block in section.blocks if isinstance(block, Table))
    assert next(row for row in table.rows if row[0] == "Stress in the stock")[-1] == Verdict("Fail", "bad")
    assert any(isinstance(block, Paragraph) and block.tone == "bad" for block in section.summary)
    assert section.data["passed"] is False


def test_the_report_sums_up_in_a_customers_words(design):
    assert "39 cm high, 34 cm wide and 5.1 cm thick" in rudder_section(None, design).summary[0].text
    assert boat_section(None, design).data["waterline_length_m"] == pytest.approx(9.2)


@pytest.mark.parametrize("route", ["staff-boats", "staff-boat-new", "staff-designs", "staff-stock-sizes"])
def test_staff_pages_are_closed_to_visitors(client, manager_client, started, design, route):
    assert client.get(reverse(route)).status_code == 302
    page = manager_client.get(reverse(route))
    assert page.status_code == 200
    assert MARKUP not in page.text


def test_staff_add_change_and_remove_a_boat(client, staff_client):
    typed = {"name": "Jolloro", "length_m": "9,5", "breadth_m": "120 cm", "draught_m": "0,4"}
    staff_client.post(reverse("staff-boat-new"), typed)
    boat = Boat.objects.get()
    assert boat.measurements == {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.4}

    refused = staff_client.post(reverse("staff-boat", args=[boat.id]), typed | {"draught_m": "40"})
    assert list(refused.context["form"].errors) == ["draught_m"]
    staff_client.post(reverse("staff-boat", args=[boat.id]), typed | {"speed_knots": "9"})
    staff_client.post(reverse("staff-boat-design", args=[boat.id]))
    assert Design.objects.get().boat.speed_knots == 9

    client.post(reverse("staff-boat-remove", args=[boat.id]))
    assert Boat.objects.exists()
    staff_client.post(reverse("staff-boat-remove", args=[boat.id]))
    assert (Boat.objects.count(), Design.objects.count()) == (0, 1)


def test_only_a_manager_sets_the_stock_sizes(staff_client, manager_client):
    typed = {"bar_sizes_mm": "30; 25,4; 30", "utilisation_cap": "0,7"}

    assert staff_client.post(reverse("staff-stock-sizes"), typed).status_code == 403
    assert manager_client.post(reverse("staff-stock-sizes"), typed | {"bar_sizes_mm": "1"}).context["form"].errors
    manager_client.post(reverse("staff-stock-sizes"), typed)

    policy = DesignSettings.policy()
    assert (policy.bar_sizes_mm, policy.utilisation_cap) == ((25.4, 30), 0.7)

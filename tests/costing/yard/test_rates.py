from datetime import timedelta

import pytest
from django.urls import reverse

from costing.models import Workshop
from costing.yard import rates
from costing.yard.models import RateList

pytestmark = pytest.mark.django_db


def add_tariff(rate, days=0):
    day = Workshop.today() + timedelta(days=days)
    return rates.add_list(rates.REPLATING, {"base_rate_per_kg_idr": rate, "valid_from": str(day)}, by=None)


def codes():
    return [caution.code for caution in rates.cautions_about(rates.tariff_in_force())]


def test_a_new_yard_has_iperindos_tariff_with_a_warning_and_no_building_rates():
    assert (rates.tariff_in_force().rates["base_rate_per_kg_idr"], codes()) == ("29000.00", ["prices_of_2015"])
    assert rates.in_force(rates.BUILDING) is None


def test_the_list_in_force_is_the_latest_whose_day_has_come():
    add_tariff("41000")
    corrected = add_tariff("42000")
    add_tariff("35000", days=-400)
    add_tariff("50000", days=1)

    assert (rates.tariff_in_force(), codes()) == (corrected, [])


def test_an_old_list_is_called_stale():
    add_tariff("35000", days=-400)

    assert codes() == ["stale_rates"]


def test_only_a_list_not_yet_in_force_can_be_withdrawn(staff_client):
    today, coming = add_tariff("42000"), add_tariff("50000", days=1)
    assert reverse("staff-yard-withdraw", args=[coming.id]) in staff_client.get(reverse("staff-yard-rates")).text

    for each in (today, coming):
        staff_client.post(reverse("staff-yard-withdraw", args=[each.id]))

    assert list(RateList.objects.all()) == [today]


def test_staff_enter_a_tariff_as_they_write_money_and_dates_and_a_second_tap_adds_nothing(staff_client):
    for _tap in range(2):
        typed = {"base_rate_per_kg_idr": "Rp 42.500", "keel_percent": "122,5", "valid_from": "5 Oktober 2020"}
        staff_client.post(reverse("staff-yard-replating"), typed)

    saved = RateList.objects.get()
    assert (str(saved.valid_from), saved.rates["base_rate_per_kg_idr"]) == ("2020-10-05", "42500.00")
    assert (saved.rates["keel_percent"], saved.rates["bottom_percent"]) == ("122.5", "110")


def test_lists_are_added_and_read_by_the_api(staff_api):
    url = reverse("api-yard-replating")

    assert staff_api.post(url, {"base_rate_per_kg_idr": "42000", "valid_from": "31/2/2026"}).json().keys() == {
        "valid_from"
    }
    added = staff_api.post(url, {"base_rate_per_kg_idr": "42000.00", "valid_from": "2026-02-01"})

    assert (added.status_code, added.json()["valid_from"]) == (201, "2026-02-01")
    assert staff_api.get(url).json()["results"] == [added.json()]
    assert staff_api.get(reverse("api-yard-building")).json()["results"] == []


@pytest.mark.parametrize(
    "route", ["staff-replating", "staff-yard-rates", "staff-yard-building", "staff-yard-replating"]
)
def test_the_yards_pages_are_for_staff(client, staff_client, route):
    assert (client.get(reverse(route)).status_code, staff_client.get(reverse(route)).status_code) == (302, 200)


@pytest.mark.parametrize("route", ["api-yard-building", "api-yard-replating", "api-replating-quotes"])
def test_the_yards_routes_are_for_staff(api, route):
    assert (api.get(reverse(route)).status_code, api.post(reverse(route), {}).status_code) == (401, 401)

import re

import pytest
from django.contrib.auth.models import User
from django.test import Client
from rest_framework.authtoken.models import Token
from rest_framework.test import APIClient

from rudderweb.accounts.models import ApiClient

GOOD = "kemudi dari serat kaca"


def with_token(key):
    client = APIClient()
    client.credentials(HTTP_AUTHORIZATION=f"Token {key}")
    return client


def is_recognised(key):
    return with_token(key).get("/api/v1/clients/").status_code != 401


def shown_token(answer):
    assert "no-store" in answer["Cache-Control"]
    return re.search(r'id="token">(\w+)<', answer.text)[1]


def test_a_manager_makes_an_account_that_can_log_in_but_not_manage(manager_client, client):
    made = manager_client.post("/staff/accounts/new/", {"username": "sari", "role": "staff", "password": GOOD})
    assert made.status_code == 302

    assert client.post("/staff/login/", {"username": "sari", "password": GOOD}).url == "/staff/"
    assert client.get("/staff/accounts/").status_code == 200
    assert client.get("/staff/accounts/new/").status_code == 403


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"password": "12345678"}, "password"),
        ({"password": "x" * 201}, "password"),
        ({"username": "MANAGER"}, "username"),
        ({"username": "two words"}, "username"),
        ({"role": "owner"}, "role"),
    ],
)
def test_page_and_api_refuse_the_same_bad_account(manager_client, manager_api, change, field):
    given = {"username": "sari", "role": "staff", "password": GOOD} | change

    assert list(manager_api.post("/api/v1/staff-accounts/", given).json()) == [field]
    assert list(manager_client.post("/staff/accounts/new/", given).context["form"].errors) == [field]
    assert User.objects.count() == 1


@pytest.mark.parametrize("change", [{"role": "staff"}, {"active": False}])
def test_the_last_manager_stays_until_there_is_another(manager, manager_api, change):
    route = f"/api/v1/staff-accounts/{manager.pk}/"
    assert list(manager_api.patch(route, change).json()) == list(change)

    manager_api.post("/api/v1/staff-accounts/", {"username": "sari", "role": "manager", "password": GOOD})
    assert manager_api.patch(route, change).json().items() >= change.items()


@pytest.mark.parametrize("change", [{"active": False}, {"password": GOOD}])
def test_closing_an_account_or_resetting_its_password_ends_its_session_and_token(
    keeper, staff_client, manager_api, change
):
    key = Token.objects.create(user=keeper).key
    assert is_recognised(key)

    answer = manager_api.patch(f"/api/v1/staff-accounts/{keeper.pk}/", change)

    assert "password" not in answer.json()
    assert not is_recognised(key)
    assert staff_client.get("/staff/").status_code == 302


def test_editing_an_account_without_a_password_keeps_the_old_one(keeper, manager_client):
    before = keeper.password
    given = {"username": "keeper", "name": "Sari", "role": "manager", "active": "on", "password": ""}
    manager_client.post(f"/staff/accounts/{keeper.pk}/", given)

    keeper.refresh_from_db()
    assert (keeper.password, keeper.first_name, keeper.is_superuser) == (before, "Sari", True)


def test_changing_ones_password_needs_the_present_one_and_keeps_this_session(keeper, client):
    keeper.set_password("the old one")
    keeper.save()
    client.force_login(keeper)
    given = {"present": "the old one", "password": GOOD, "again": GOOD}

    for wrong in ("present", "again"):
        assert list(client.post("/staff/accounts/password/", given | {wrong: "no"}).context["form"].errors) == [wrong]
    assert client.post("/staff/accounts/password/", given).status_code == 302

    keeper.refresh_from_db()
    assert keeper.check_password(GOOD)
    assert client.get("/staff/").status_code == 200


def test_a_clients_token_is_shown_once_and_can_be_renewed_and_revoked_on_its_page(staff_client):
    first = shown_token(staff_client.post("/staff/accounts/clients/new/", {"name": "KUD", "requests_a_minute": "1200"}))
    made = ApiClient.objects.get()
    page = f"/staff/accounts/clients/{made.pk}/"
    assert made.requests_a_minute == 1200
    assert is_recognised(first)
    assert first not in staff_client.get(page).text + staff_client.get("/staff/accounts/").text

    second = shown_token(staff_client.post(page, {"renew": ""}))
    assert (is_recognised(first), is_recognised(second)) == (False, True)

    staff_client.post(page, {"revoke": ""})
    assert not is_recognised(second)


def test_the_same_through_the_api(staff_api):
    made = staff_api.post("/api/v1/clients/", {"name": "KUD"}).json()
    route = f"/api/v1/clients/{made['id']}/"
    assert with_token(made["token"]).get("/api/v1/clients/").status_code == 403
    assert "token" not in staff_api.patch(route, {"requests_a_minute": 5}).json()

    renewed = staff_api.post(f"{route}token/").json()
    assert (is_recognised(made["token"]), is_recognised(renewed["token"])) == (False, True)

    assert staff_api.delete(f"{route}token/").status_code == 204
    assert not is_recognised(renewed["token"])
    assert staff_api.get(route).json().items() >= {"has_token": False, "requests_a_minute": 5}.items()


def test_staff_make_and_revoke_a_token_of_their_own(staff_client):
    key = shown_token(staff_client.post("/staff/accounts/token/", {"renew": ""}))
    assert with_token(key).get("/api/v1/clients/").status_code == 200

    staff_client.post("/staff/accounts/token/", {"revoke": ""})
    assert not is_recognised(key)


def log_in(password, address="127.0.0.1", name="sari", **headers):
    return Client(REMOTE_ADDR=address).post("/staff/login/", {"username": name, "password": password}, headers=headers)


def test_five_wrong_passwords_lock_that_name_out_from_that_address_alone(db):
    User.objects.create_user("sari", password=GOOD, is_staff=True)
    assert [log_in("wrong").status_code for _ in range(5)] == [200, 200, 200, 200, 429]

    locked = log_in(GOOD, x_forwarded_for="127.0.0.9")
    assert (locked.status_code, locked["Retry-After"]) == (429, "900")
    assert "15 menit" in locked.text
    assert log_in(GOOD, "127.0.0.2").status_code == 302


def test_trying_many_names_from_one_address_is_slowed(db):
    statuses = [log_in("wrong", name=f"guess{number}").status_code for number in range(40)]

    assert statuses[:30] == [200] * 30
    assert 429 in statuses


def test_a_session_cannot_be_used_from_another_site(manager):
    client = Client(enforce_csrf_checks=True)
    client.force_login(manager)

    assert client.post("/staff/accounts/token/", {"renew": ""}).status_code == 403
    assert client.post("/api/v1/clients/", {"name": "KUD"}, content_type="application/json").status_code == 403
    assert not Token.objects.exists()


@pytest.mark.django_db
def test_the_log_in_page_says_how_to_make_the_first_account_until_there_is_one(client, request):
    assert "createsuperuser" in client.get("/staff/login/").text
    request.getfixturevalue("keeper")
    assert "createsuperuser" not in client.get("/staff/login/").text

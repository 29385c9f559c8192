"""Every route, by every method, as each kind of user, against the table of who may do what."""

import re

import pytest
from django.db import transaction
from rest_framework.test import APIClient

from rudderweb.accounts import services
from tests.whole.access_table import ROLES, ROWS
from tests.whole.everything import all_routes

WORKSHOPS_OWN = re.compile(rb'"(direct_cost_idr|full_cost_idr|overhead_idr|profit_idr|cost_idr)"')


def test_every_route_has_exactly_one_row():
    assert sorted(name for name, _least in ROWS) == sorted(route.name for route in all_routes())


def tried(user, method, address):
    """The answer, with whatever it changed taken back."""
    with transaction.atomic():
        client = APIClient()
        if user:
            client.force_login(user)
        answer = client.generic(method, address)
        transaction.set_rollback(True)
    return answer


def methods_of(route):
    if view := getattr(route.callback, "cls", None):
        return [method for method in view().allowed_methods if method not in ("HEAD", "OPTIONS")]
    return ["GET", "POST"]


def is_refusal(answer):
    return answer.status_code in (401, 403) or answer.get("Location", "").startswith("/staff/login/?next=")


def faults_of(route, method, answer, may, is_staff):
    if not may and not is_refusal(answer) and answer.status_code != 405:
        yield f"let in ({answer.status_code})"
    if may and (is_refusal(answer) or answer.status_code >= 500):
        yield f"kept out ({answer.status_code})"
    if may and method == "GET" and answer.status_code == 404 and route.name != "api-missing":
        yield "finds nothing, so the trial shows nothing"
    is_data = not answer.streaming and route.name.startswith("api-") and route.name != "api-schema"
    if is_data and not is_staff and WORKSHOPS_OWN.search(answer.content):
        yield "sees the workshop's costs"


@pytest.mark.slow
def test_each_user_gets_exactly_what_the_table_allows(everything, keeper, manager):
    stranger = services.add_client(name="Another program").user
    users = dict(zip(ROLES, (None, stranger, everything.owner, keeper, manager), strict=True))
    table, faults = dict(ROWS), []
    for route in all_routes():
        for method in methods_of(route):
            least = table[route.name][method != "GET"]
            for role, user in users.items():
                answer = tried(user, method, everything.address(route))
                may = ROLES.index(role) >= ROLES.index(least)
                found = faults_of(route, method, answer, may, bool(user and user.is_staff))
                faults += [f"{method} {route.name}: {role} {fault}" for fault in found]

    assert not faults, "\n".join(faults)


def test_an_api_client_lists_only_what_it_made(everything):
    stranger = services.add_client(name="Another program").user

    def counts(user):
        return [tried(user, "GET", f"/api/v1/{route}/").json()["count"] for route in ("designs", "quotes")]

    assert (counts(everything.owner), counts(stranger)) == ([2, 1], [0, 0])

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.test import RequestFactory
from hypothesis import given
from hypothesis import strategies as st

from rudderweb.accounts.addresses import client_address
from rudderweb.accounts.allowances import Allowances, Rate
from rudderweb.accounts.services import add_client
from rudderweb.calculations.stored import plain
from rudderweb.registry import gather
from tests.conftest import api_of


def calculate(client, **headers):
    calculation = gather("CALCULATIONS")[0]
    return client.post(f"/api/v1/calculations/{calculation.name}/", plain(calculation.example), headers=headers)


@given(st.lists(st.floats(0, 20), max_size=200))
def test_no_pattern_of_requests_beats_the_burst_plus_the_rate(pauses):
    now = 0.0
    allowances, granted = Allowances(clock=lambda: now), 0
    for pause in pauses:
        now += pause
        granted += not allowances.spend("someone", Rate(5, 60))
        assert granted <= 5 + now * 5 / 60 + 1e-9


def test_a_refusal_costs_nothing_and_names_the_true_wait():
    now = 0
    allowances, rates = Allowances(clock=lambda: now), (Rate(2, 64), Rate(4, 4096))
    assert [allowances.spend("someone", *rates) for _ in range(4)] == [0, 0, 32, 32]

    now = 64
    assert [allowances.spend("someone", *rates) for _ in range(3)] == [0, 0, 1024 - 64]


def test_threads_at_once_get_exactly_the_allowance():
    allowances = Allowances(clock=lambda: 0)
    with ThreadPoolExecutor(8) as threads:
        waits = list(threads.map(lambda _: allowances.spend("someone", Rate(20, 60)), range(160)))

    assert waits.count(0) == 20


def test_only_so_many_addresses_are_remembered():
    allowances = Allowances(most_kept=2, clock=lambda: 0)

    assert [bool(allowances.spend(who, Rate(1, 60))) for who in "aabca"] == [False, True, False, False, False]


@pytest.mark.parametrize(
    ("proxies", "forwarded", "expected"),
    [
        (0, "192.0.2.1", "127.0.0.1"),
        (1, "192.0.2.1", "192.0.2.1"),
        (1, "198.51.100.7, 192.0.2.1", "192.0.2.1"),
        (2, "198.51.100.7, 192.0.2.1, 192.0.2.2", "192.0.2.1"),
        (1, "192.0.2.1:50123", "192.0.2.1"),
        (1, "[2001:db8:1:2:3:4:5:6]:443", "2001:db8:1:2::"),
        (1, "::ffff:192.0.2.1", "192.0.2.1"),
        (1, "198.51.100.7, unknown", "127.0.0.1"),
        (1, "", "127.0.0.1"),
    ],
)
def test_the_address_is_the_one_that_our_own_proxy_saw(settings, proxies, forwarded, expected):
    settings.PROXIES = proxies

    assert client_address(RequestFactory().get("/", headers={"X-Forwarded-For": forwarded})) == expected


@pytest.mark.parametrize(("proxies", "added_by_proxy"), [(0, ""), (1, ", 192.0.2.1")])
def test_a_forged_forwarding_header_does_not_get_round_the_rate(api, settings, proxies, added_by_proxy):
    settings.PROXIES, settings.VISITOR_REQUESTS_A_MINUTE = proxies, 2
    answers = [calculate(api, x_forwarded_for=f"198.51.100.{number}{added_by_proxy}") for number in range(3)]

    assert [answer.status_code for answer in answers] == [200, 200, 429]
    assert 1 <= int(answers[-1]["Retry-After"]) <= 30


def test_each_client_has_its_own_rate_and_staff_have_none(api, staff_api, settings):
    settings.VISITOR_REQUESTS_A_MINUTE = 1
    slow, quick = (api_of(add_client(name="KUD", requests_a_minute=rate).user) for rate in (2, 3))

    served = [[calculate(client).status_code for _ in range(4)].count(200) for client in (api, slow, quick, staff_api)]

    assert served == [1, 2, 3, 4]

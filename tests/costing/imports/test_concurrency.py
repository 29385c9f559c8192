"""Two people at once, on a real PostgreSQL, each through a connection of their own."""

import json

import pytest

from tests.servers import ROOT, Server

pytestmark = pytest.mark.slow
RACE = "from tests.costing.imports.race import main; main()"


@pytest.fixture(scope="module")
def races(postgres, tmp_path_factory):
    installation = Server(tmp_path_factory.mktemp("races"), DATABASE_URL=postgres.new_database())
    installation.manage("migrate")
    return json.loads(
        installation.manage("shell", "--no-imports", "--command", RACE, PYTHONPATH=str(ROOT)).splitlines()[-1]
    )


def test_of_two_lists_applied_at_once_the_second_is_told_that_the_price_has_changed(races):
    assert races["two lists"] == {"outcomes": [1, 409], "added": 1}


def test_one_list_applied_twice_at_once_adds_its_prices_once(races):
    assert races["one list twice"] == {"outcomes": [1, 1], "added": 1}


def test_without_the_lock_one_price_would_silently_bury_the_other(races):
    assert races["without the lock"] == {"outcomes": [1, 1], "added": 2}

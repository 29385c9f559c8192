"""Several people at one quote, or at the next number, on a real PostgreSQL."""

import json

import pytest

from tests.servers import ROOT, Server

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def races(postgres, tmp_path_factory):
    site = Server(tmp_path_factory.mktemp("quote-races"), DATABASE_URL=postgres.new_database(), PYTHONPATH=str(ROOT))
    site.manage("migrate")
    return json.loads(site.manage("shell", "--no-imports", "-c", "from tests.costing.quotes.race import main; main()"))


def test_a_request_sent_twice_at_once_is_one_quote(races):
    assert races["one key"] == [["done", "done"], 1]


def test_quotes_issued_at_once_get_consecutive_numbers(races):
    assert races["four quotes"] == [["done"] * 4, [1, 2, 3, 4]]


def test_a_quote_issued_twice_at_once_has_one_revision(races):
    assert races["one quote twice"] == [["done", "done"], 1]


def test_of_two_answers_at_once_one_counts_and_the_other_is_told(races):
    assert races["accept and decline"] == ["Outdated", "done"]


def test_no_adjustment_is_lost(races):
    assert (races["changes kept"], races["one version"]) == (2, ["Outdated", "done"])


def test_without_the_locks_these_races_do_happen(races):
    assert races["numbers without the lock"] == ["IntegrityError", "done"]
    assert races["changes kept without the lock"] == 1

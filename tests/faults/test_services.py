"""Redis and PostgreSQL fail under the commands of docker-compose.yml."""

import signal
from contextlib import contextmanager

import pytest
import redis
import requests

from tests.compose import SERVICES
from tests.journey import made, new_design, new_simulation, quote_request
from tests.servers import wait_for

pytestmark = pytest.mark.slow


def test_every_health_check_passes(composed):
    for name in (name for name, service in SERVICES.items() if "profiles" not in service):
        wait_for(lambda name=name: composed.is_healthy(name), f"{name} to be healthy")
    assert composed.call(f"{composed.url}/healthz/")[1].items() >= {"database": True, "worker": True}.items()


@contextmanager
def stopped(server):
    server.stop()
    try:
        yield
    finally:
        server.start()


@contextmanager
def frozen(server):
    server.process.send_signal(signal.SIGSTOP)
    try:
        yield
    finally:
        server.process.send_signal(signal.SIGCONT)


@pytest.mark.parametrize("fault", [stopped, frozen])
def test_without_redis_all_but_simulating_works_and_that_catches_up(composed, trial, fault):
    running = trial(composed).started()
    with fault(composed.redis):
        design, job = new_design(composed), new_simulation(composed)
        assert composed.call(f"{design['url']}costs/")[1]["model_1"]["price_idr"]
        made(composed, "quotes/", quote_request(design["id"]))
        assert requests.get(f"{composed.url}/designs/{design['id']}/", timeout=60).status_code == 200
        assert composed.call(job["url"])[1]["status"] == "queued"
        assert running.finished()["status"] == "done"

    assert composed.finished(job)["status"] == "done"
    assert len(running.starts) == 1
    side_by_side = [trial(composed).started() for _ in range(2)]
    assert [job.row["status"] for job in side_by_side] == ["running"] * 2, "the worker has all its places again"


def test_jobs_whose_messages_are_flushed_are_sent_again(composed, trial):
    running = [trial(composed).started() for _ in range(2)]
    waiting = [trial(composed) for _ in range(3)]
    with redis.Redis.from_url(composed.redis.url) as broker:
        assert broker.llen("quick") >= 3
        broker.flushall()

    assert [(job.finished()["status"], len(job.starts)) for job in running + waiting] == [("done", 1)] * 5


def test_while_postgresql_is_down_pages_say_so_and_afterwards_nothing_is_lost(composed, trial):
    design = new_design(composed)
    running = [trial(composed).started() for _ in range(2)]
    waiting = new_simulation(composed)

    with stopped(composed.postgres):
        running[0].release()  # its result cannot be stored
        page = requests.get(f"{composed.url}/designs/{design['id']}/", timeout=60)
        assert (page.status_code, "Basis data tidak menjawab" in page.text) == (503, True)
        status, answer = composed.call(design["url"])
        assert (status, "The database is not answering" in answer["detail"]) == (503, True)
        assert not composed.is_healthy("web")

    assert composed.call(design["url"]) == (200, design)
    assert [job.finished()["status"] for job in running] == ["done"] * 2
    assert composed.finished(waiting)["status"] == "done"
    assert design["id"][:8] in composed.log
    assert design["id"] not in composed.log
    assert waiting["id"] not in composed.log

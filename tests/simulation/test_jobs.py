"""The protocol, step by step in one process. tests/faults does the same to real workers."""

import subprocess
import sys
from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.utils import timezone
from kombu.exceptions import OperationalError

from design.models import Design
from design.services import create_design
from rudderweb.celery import app
from rudderweb.wording import Refused
from simulation.jobs import submitting, working
from simulation.jobs.pulse import beat
from simulation.jobs.recovery import recover_jobs, requeue_at_start
from simulation.mmg import manoeuvres
from simulation.models import Job, Pulse
from tests.conftest import api_of
from tests.servers import ROOT, Server
from tests.simulation.jobs import BOAT, FERRY, FERRY_TURN, finished, refused, started, work_off

pytestmark = pytest.mark.django_db

LONG_AGO = timezone.now() - timedelta(days=2)


@pytest.fixture
def sent(monkeypatch):
    """The id and queue of each message."""
    messages = []
    monkeypatch.setattr(app, "send_task", lambda task, args, queue, **options: messages.append((*args, queue)))
    return messages


@pytest.fixture
def job(api):
    return Job.objects.get(id=started(api, "simulations", FERRY_TURN)["id"])


def read(api, job):
    return api.get(f"/api/v1/simulations/{job.id}/").json()


def while_running(monkeypatch, act):
    """Have `act(progress)` happen in the middle of the next runs."""
    simulate = manoeuvres.simulate
    monkeypatch.setattr(working, "REPORT_EVERY_S", 0)
    monkeypatch.setattr(manoeuvres, "simulate", lambda request, progress: (act(progress), simulate(request))[1])


def test_only_the_id_is_sent_and_only_after_the_commit(api, sent, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        job = started(api, "simulations", FERRY_TURN)
        assert not sent

    assert sent == [(job["id"], "quick")]
    assert job.keys() == {"id", "url", "page_url", "status", "progress_percent"}


def test_a_broker_that_is_down_loses_no_job(api, monkeypatch, request, django_capture_on_commit_callbacks):
    def down(*arguments, **options):
        raise OperationalError

    monkeypatch.setattr(app, "send_task", down)
    with django_capture_on_commit_callbacks(execute=True):
        job = started(api, "simulations", FERRY_TURN)
    sent = request.getfixturevalue("sent")
    recover_jobs()
    recover_jobs()

    assert sent == [(job["id"], "quick")]


def test_a_job_that_nobody_took_is_sent_again_after_a_while(job, sent):
    recover_jobs()
    assert not sent

    Job.objects.update(sent_at=LONG_AGO)
    recover_jobs()
    assert len(sent) == 1


def test_of_two_workers_one_gets_the_job(job):
    assert [working.claim(job) is not None for _worker in range(2)] == [True, False]


def test_a_worker_that_lost_its_lease_stores_nothing(api, job, sent, monkeypatch):
    def taken_over(progress):
        Job.objects.update(lease_until=LONG_AGO)
        recover_jobs()
        working.claim(Job.objects.get())

    while_running(monkeypatch, taken_over)
    work_off()

    assert Job.objects.values_list("status", "attempts", "result").get() == ("running", 2, None)


def test_a_job_fails_aloud_after_its_third_lost_worker(api, job, sent):
    statuses = []
    for _attempt in range(3):
        working.claim(Job.objects.get())
        recover_jobs()
        assert read(api, job)["status"] == "running"
        Job.objects.update(lease_until=LONG_AGO)
        recover_jobs()
        statuses.append(read(api, job)["status"])

    assert statuses == ["queued", "queued", "failed"]
    assert read(api, job)["error"]["code"] == "worker_lost"


@pytest.mark.parametrize(("redis_url", "status"), [("", "queued"), ("redis://127.0.0.1:1", "running")])
def test_a_restart_requeues_at_once_unless_workers_may_be_elsewhere(api, job, sent, settings, redis_url, status):
    settings.REDIS_URL = redis_url
    working.claim(job)
    requeue_at_start()
    recover_jobs()

    assert (read(api, job)["status"], len(sent)) == (status, int(status == "queued"))


@pytest.mark.parametrize(
    ("error", "code", "told"),
    [(ZeroDivisionError("secret"), "simulation_failed", "fault of ours"), (Refused("", "Why"), "refused", "Why")],
)
def test_an_error_fails_the_job_at_once(api, job, monkeypatch, error, code, told):
    def broken(progress):
        raise error

    while_running(monkeypatch, broken)
    work_off()
    answer = read(api, job)

    assert (answer["status"], answer["error"]["code"]) == ("failed", code)
    assert told in answer["error"]["message"]


def test_progress_is_shown_and_a_cancelled_job_stops_at_its_next_report(api, job, monkeypatch):
    seen = []

    def cancelled_halfway(progress):
        progress(0.5)
        seen.append(read(api, job)["progress_percent"])
        api.post(f"/api/v1/simulations/{job.id}/cancel/")
        progress(0.6)
        seen.append("went on")

    while_running(monkeypatch, cancelled_halfway)
    work_off()

    assert (seen, read(api, job)["error"]["code"]) == ([50], "cancelled")


def test_a_job_past_its_time_is_stopped(api, job, monkeypatch):
    monkeypatch.setitem(working.TIME_LIMIT_S, "quick", -1)
    while_running(monkeypatch, lambda progress: progress(0.1))
    work_off()

    assert read(api, job)["error"]["code"] == "timed_out"


def test_cancelling_leaves_a_finished_job_as_it_is(api):
    done = finished(api, "simulations", FERRY_TURN)

    assert api.post(done["url"] + "cancel/").json() == done


def test_an_accounts_job_is_cancelled_by_itself_or_staff_only(api, staff_api):
    owner, stranger = (api_of(User.objects.create_user(name)) for name in ("owner", "stranger"))
    address = started(owner, "simulations", FERRY_TURN)["url"] + "cancel/"

    assert [client.post(address).status_code for client in (api, stranger, owner, staff_api)] == [403, 403, 200, 200]


def test_an_identical_request_is_done_at_once_with_its_own_assumptions(api):
    first = finished(api, "simulations", FERRY_TURN)
    again = started(api, "simulations", FERRY_TURN | {"speed_knots": 11.0, "vessel": FERRY | {"trim_m": 0}})

    assert (again["status"], again["track"]) == ("done", first["track"])
    assert [each["field"] for each in first["assumptions"] if each not in again["assumptions"]] == ["vessel.trim_m"]
    assert started(api, "simulations", FERRY_TURN | {"speed_knots": 10.9})["status"] == "queued"


def test_a_result_of_an_older_method_is_not_reused(api, monkeypatch):
    finished(api, "simulations", FERRY_TURN)
    monkeypatch.setattr(submitting, "METHOD_VERSION", "next")

    assert started(api, "simulations", FERRY_TURN)["status"] == "queued"


@pytest.mark.parametrize(
    ("changes", "queue"),
    [
        ({"samples": 400}, "quick"),
        ({"samples": 3000}, "long"),
        ({"samples": 400, "manoeuvre": "imo"}, "long"),
        ({"samples": 400, "speed_knots": 0.5}, "long"),  # many rolls to a ship's length, so many time steps
    ],
)
def test_long_jobs_keep_out_of_the_visitors_queue(api, changes, queue):
    assert Job.objects.get(id=started(api, "simulations", FERRY_TURN | changes)["id"]).queue == queue


def test_staff_may_ask_for_more_samples_than_visitors(api, staff_api):
    assert "5000" in refused(api, "simulations", FERRY_TURN | {"samples": 5001})["samples"][0]
    started(staff_api, "simulations", FERRY_TURN | {"samples": 10_000})


def test_neither_one_visitor_nor_many_can_fill_the_queue(api, staff_api, settings):
    settings.MOST_WAITING_JOBS = 5

    def post(address):
        return api.post("/api/v1/simulations/", FERRY_TURN, REMOTE_ADDR=f"192.0.2.{address}")

    assert [post(address).status_code for address in (1, 1, 2, 3, 4, 5, 6)] == [202, 429, 202, 202, 202, 202, 429]
    assert post(6)["Retry-After"] == "60"
    started(staff_api, "simulations", FERRY_TURN)


def test_opening_a_run_keeps_it_and_its_design(api):
    job = started(api, "simulations", {"design": create_design({"boat": BOAT}).id})
    for model in (Job, Design):
        model.objects.update(opened_at=LONG_AGO)
    api.get(job["url"])

    assert min(Job.objects.get().opened_at, Design.objects.get().opened_at) > LONG_AGO


def test_health_and_the_staffs_first_page_say_whether_every_queue_has_a_worker(staff_client, job):
    def alive():
        said = staff_client.get("/healthz/").json()
        assert ("calculator is not running" in staff_client.get("/staff/?lang=en", follow=True).text) != said["worker"]
        return said["worker"]

    beat(["quick"])
    assert not alive()
    beat(["quick", "long"])
    assert alive()
    Pulse.objects.filter(queue="long").update(seen_at=LONG_AGO)
    assert not alive()


def test_the_web_process_and_an_idle_long_worker_never_load_the_kernel():
    script = (
        "import sys, django; django.setup(); import rudderweb.urls, simulation.tasks;"
        "from rudderweb.registry import gather; gather('JOB_KINDS');"
        "assert not {'numba', 'scipy'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


@pytest.mark.slow
def test_a_job_goes_through_real_redis_and_postgresql(tmp_path, redis, postgres):
    server = Server(tmp_path, REDIS_URL=redis.url, DATABASE_URL=postgres.new_database()).start()
    try:
        quick, long = (server.finished(server.call("simulations/", FERRY_TURN | {"samples": n})[1]) for n in (0, 3000))
        again = server.call("simulations/", FERRY_TURN)[1]
    finally:
        server.stop()

    assert quick["track"] == long["track"] == again["track"]
    assert long["samples_completed"] > 2850
    assert not list(tmp_path.glob("*.sqlite3"))

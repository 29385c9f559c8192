"""Every accepted job ends once, as done or failed, whatever happens to the processes."""

import psutil
import pytest

from tests.journey import made, new_design, new_simulation, quote_request
from tests.servers import family_of, is_gone, kill_all, wait_for

pytestmark = pytest.mark.slow


def test_a_job_whose_worker_is_killed_is_finished_by_another(installation, trial):
    job = trial(installation).started()
    [worker] = [process for process in installation.processes() if process.pid == job.starts[0]]

    worker.kill()

    assert job.finished().items() >= {"status": "done", "attempts": 2}.items()
    assert len(set(job.starts)) == 2


def test_after_everything_is_killed_a_restart_finishes_running_and_waiting_jobs(installation, trial):
    running = [trial(installation).started() for _ in range(2)]
    waiting = [new_simulation(installation) for _ in range(3)]
    quote = made(installation, "quotes/", quote_request(new_design(installation)["id"]))
    assert [installation.call(job["url"])[1]["status"] for job in waiting] == ["queued"] * 3

    installation.kill()
    installation.start()

    assert [(job.finished()["status"], len(job.starts)) for job in running] == [("done", 2)] * 2
    assert [installation.finished(job)["status"] for job in waiting] == ["done"] * 3
    assert installation.call(quote["url"]) == (200, quote)


def test_a_message_delivered_again_during_and_after_a_job_changes_nothing(installation, trial):
    job = trial(installation).started()
    job.send_again()
    trial(installation).finished()  # queued behind the copy, which has therefore been delivered
    ending = job.finished()
    job.send_again()
    trial(installation).finished()

    assert job.row == ending
    assert (ending["status"], len(job.starts)) == ("done", 1)


def test_a_job_that_kills_its_worker_each_time_fails_after_three_and_others_go_on(installation, trial):
    job = trial(installation, fatal=True)

    ending = job.finished()

    assert (ending["status"], ending["error"]["code"], len(job.starts)) == ("failed", "worker_lost", 3)
    assert installation.finished(new_simulation(installation))["status"] == "done"


def test_two_workers_on_one_redis_share_the_jobs_and_run_none_twice(composed, trial):
    second = composed.launch("worker")
    try:
        jobs = [trial(composed) for _ in range(12)]
        wait_for(lambda: sum(bool(job.starts) for job in jobs) == 4, "both workers to be full")
        for job in jobs:
            job.send_again()

        assert [(job.finished()["status"], len(job.starts)) for job in jobs] == [("done", 1)] * 12
        workers = {psutil.Process(job.starts[0]).ppid() for job in jobs}
        assert workers == {container.pid for container in composed.containers("worker")}
    finally:
        kill_all(family_of(second))


@pytest.mark.parametrize("ending", ["terminate", "kill"])
def test_serve_leaves_no_worker_behind(embedded, ending):
    wait_for(lambda: len(embedded.processes()) >= 3, "both workers")
    processes = embedded.processes()

    getattr(embedded.process, ending)()

    wait_for(lambda: all(map(is_gone, processes)), "the workers to end")
    assert embedded.process.wait() == {"terminate": 0, "kill": -9}[ending]
    embedded.start()


def test_a_second_serve_on_the_same_data_is_refused_and_harms_nothing(embedded):
    assert "already running" in embedded.attempt("serve", "--port", embedded.port).stderr
    assert embedded.finished(new_simulation(embedded))["status"] == "done"

"""What Celery knows of jobs. Only a worker imports this."""

import os
from importlib import import_module
from threading import Event, Thread
from typing import Any

from celery import shared_task
from celery.signals import worker_init, worker_ready

from rudderweb.registry import gather
from simulation.jobs.pulse import beat_until, beating
from simulation.jobs.submitting import TASK
from simulation.jobs.working import work_on


@shared_task(name=TASK)
def run_job(job_id: str) -> None:
    work_on(job_id)


@worker_init.connect
def give_way_to_pages(**signal: Any) -> None:
    """On a small server, someone waiting for a page comes before a simulation."""
    if hasattr(os, "nice"):
        os.nice(5)


@worker_init.connect
def warm_up(sender: Any, **signal: Any) -> None:
    """Visitors wait for the quick queue. A worker of the long one alone stays small until it has work."""
    if "quick" in sender.app.amqp.queues.consume_from:
        # The first compilation outlasts one beat, and pages would say that no worker is running.
        with beating(["quick"]):
            gather("JOB_KINDS")
            import_module("simulation.mmg.runs").warm()


@worker_ready.connect
def start_pulse(sender: Any, **signal: Any) -> None:
    Thread(target=beat_until, args=(Event(), list(sender.app.amqp.queues.consume_from)), daemon=True).start()

"""A worker's side of a job: claim it, keep the lease, store the ending once. No transaction is held meanwhile."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from threading import Event, Thread
from typing import Any

from django.conf import settings
from django.db import Error, connection
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.module_loading import import_string

from design.rudder.saved import restored
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused
from simulation.jobs.endings import fail
from simulation.jobs.kind import kind_named
from simulation.models import Job, Status

logger = logging.getLogger(__name__)

TIME_LIMIT_S = {"quick": 120, "long": 600}
REPORT_EVERY_S = 0.25


class _NoLongerOurs(Exception):
    """The job was cancelled, or given to another worker."""


class _OutOfTime(Exception):
    pass


def work_on(job_id: str) -> None:
    job = Job.objects.filter(id=job_id, status=Status.QUEUED).only("kind", "queue", "inputs", "attempts").first()
    if job is None or (ours := claim(job)) is None:
        return
    deadline = time.monotonic() + TIME_LIMIT_S[job.queue]
    try:
        with _lease_renewed(ours, deadline):
            kind = kind_named(job.kind)
            inputs: Any = restored(kind.inputs, job.inputs)
            result = plain(import_string(kind.work)(inputs, _Progress(ours, deadline)))
    except _NoLongerOurs:
        pass
    except _OutOfTime:
        fail(ours, "timed_out")
    except Refused as refusal:
        fail(ours, "refused", refusal.message)
    except Error:
        raise  # not the job's fault: it comes back when its lease ends
    except Exception:
        logger.exception("A job of the kind %s failed", job.kind)
        fail(ours, "simulation_failed")
    else:
        ours.update(status=Status.DONE, result=result, progress_percent=100, finished_at=timezone.now())


def claim(job: Job) -> QuerySet[Job] | None:
    """None if another worker was first. Otherwise a query that finds the row for as long as this attempt holds it."""
    row, attempt = Job.objects.filter(id=job.id), job.attempts + 1
    won = row.filter(status=Status.QUEUED, attempts=job.attempts).update(
        status=Status.RUNNING, attempts=attempt, progress_percent=0, lease_until=_lease_end()
    )
    return row.filter(status=Status.RUNNING, attempts=attempt) if won else None


def _lease_end() -> datetime:
    return timezone.now() + timedelta(seconds=settings.JOB_LEASE_S)


class _Progress:
    def __init__(self, ours: QuerySet[Job], deadline: float) -> None:
        self._ours, self._deadline, self._reported = ours, deadline, time.monotonic()

    def __call__(self, share: float) -> None:
        now = time.monotonic()
        if now > self._deadline:
            raise _OutOfTime
        if now - self._reported >= REPORT_EVERY_S:
            self._reported = now
            if not self._ours.update(progress_percent=min(int(100 * share), 99)):
                raise _NoLongerOurs


@contextmanager
def _lease_renewed(ours: QuerySet[Job], deadline: float) -> Iterator[None]:
    """By a thread, since compiling the kernel on a slow machine outlasts a lease. A job that hangs still loses it."""
    ended = Event()

    def renew() -> None:
        while not ended.wait(settings.JOB_LEASE_S / 3) and time.monotonic() < deadline:
            try:
                ours.update(lease_until=_lease_end())
            except Error:
                logger.warning("A lease could not be renewed, and will be tried again")
            finally:
                connection.close()

    Thread(target=renew, daemon=True).start()
    try:
        yield
    finally:
        ended.set()

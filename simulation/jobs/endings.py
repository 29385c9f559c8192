"""The ways in which a job fails, each with a code for programs and a message for people."""

from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from rudderweb.calculations.stored import message_from, plain
from rudderweb.showing import say
from rudderweb.wording import Message, _
from simulation.models import UNFINISHED, Job, Status

FAILURES = {
    "cancelled": _("This calculation was cancelled."),
    "timed_out": _("This calculation took too long and was stopped. Ask for fewer samples or points."),
    "worker_lost": _("This calculation was interrupted three times, so we gave up. Please try again."),
    "simulation_failed": _("This calculation failed through a fault of ours, not of your figures."),
}


def fail(jobs: QuerySet[Job], code: str, message: Message | None = None) -> int:
    """A job that has already ended keeps its ending."""
    error = {"code": code, "message": plain(message or Message(FAILURES[code]))}
    return jobs.filter(status__in=UNFINISHED).update(status=Status.FAILED, error=error, finished_at=timezone.now())


def cancel(job: Job) -> None:
    """Its worker, if it has one, stops at its next report of progress."""
    fail(Job.objects.filter(id=job.id), "cancelled")
    job.refresh_from_db()


def error_of(job: Job) -> dict[str, str]:
    error: Any = job.error
    return {"code": error["code"], "message": say(message_from(error["message"]))}

"""Accepting a job, and waking a worker for it."""

import hashlib
import json
import logging
from typing import Any
from uuid import UUID

from django.conf import settings
from django.db import transaction
from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext as _
from rest_framework.exceptions import Throttled

from design.models import Design
from rudderweb.accounts.addresses import requester
from rudderweb.accounts.roles import has_role, owner_of
from rudderweb.calculations.result import Result
from rudderweb.calculations.stored import plain
from rudderweb.celery import app
from simulation.jobs.kind import JobKind, Queue
from simulation.mmg.request import METHOD_VERSION
from simulation.models import Job, Status

logger = logging.getLogger(__name__)

TASK = "simulation.run_job"
# Of settings.MOST_WAITING_JOBS, the share that each queue may hold, and that one requester may have of it.
_QUEUE_SHARE, _OWN_SHARE = {"quick": 1.0, "long": 0.1}, 0.2


class QueueFull(Throttled):
    def __init__(self) -> None:
        super().__init__(detail=_("Too many calculations are waiting. Please try again in a minute."))
        self.wait = 60


def submit(
    request: HttpRequest,
    kind: JobKind,
    inputs: Any,
    *,
    queue: Queue,
    design: Design | None = None,
    asked: Any = None,
    notes: Result | None = None,
) -> Job:
    """A job of the caller's own. It is done at once if the same inputs have been worked out by the same method."""
    stored = plain(inputs)
    job = Job(
        kind=kind.name,
        queue=queue,
        inputs=stored,
        fingerprint=_fingerprint(kind, stored),
        owner=owner_of(request),
        requester=requester(request),
        design=design,
        asked=plain(asked),
        notes=plain(notes),
    )
    alike = Job.objects.filter(fingerprint=job.fingerprint, status=Status.DONE)
    job.result = next(iter(alike.values_list("result", flat=True)[:1]), None)
    if job.result is not None:
        job.status, job.progress_percent, job.finished_at = Status.DONE, 100, timezone.now()
    elif has_role(request.user, "staff") or _has_room_for(job):
        job.sent_at = timezone.now()
    else:
        raise QueueFull
    job.save(force_insert=True)
    if job.pending:
        transaction.on_commit(lambda: wake_worker(job.id, queue), robust=True)
    return job


def wake_worker(job_id: UUID, queue: str) -> bool:
    """Whether the broker took the message. If it did not, the next sweep tries again."""
    try:
        app.send_task(TASK, args=[str(job_id)], queue=queue, ignore_result=True)
    except Exception as error:  # each broker fails in its own way, and none may fail the request
        logger.warning("The broker did not take a job, which stays queued: %s", type(error).__name__)
        Job.objects.filter(id=job_id).update(sent_at=None)
        return False
    return True


def _has_room_for(job: Job) -> bool:
    waiting = Job.objects.filter(status=Status.QUEUED, queue=job.queue)
    most = settings.MOST_WAITING_JOBS * _QUEUE_SHARE[job.queue]
    return waiting.count() < most and waiting.filter(requester=job.requester).count() < most * _OWN_SHARE


def _fingerprint(kind: JobKind, inputs: Any) -> str:
    written = json.dumps([kind.name, kind.version, METHOD_VERSION, inputs], sort_keys=True)
    return hashlib.sha256(written.encode()).hexdigest()

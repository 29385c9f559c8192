"""Starting runs, and opening and cancelling jobs. `given` is a request as JSON; each may raise Refusals or Refused."""

from collections.abc import Iterable
from typing import Any
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from design.models import Design
from design.services import open_design
from rudderweb.accounts.roles import has_role
from rudderweb.registry import once_a_request
from simulation import kinds
from simulation.allowance import queue_for, queue_for_design, refuse_beyond
from simulation.asking import read_simulation, rudders_of
from simulation.jobs.endings import cancel
from simulation.jobs.kind import JobKind
from simulation.jobs.submitting import submit
from simulation.models import Job


def start_run(request: HttpRequest, given: Any) -> Job:
    asked = read_simulation(given)
    refuse_beyond(request.user, "samples", "samples", asked.request.samples)
    queue = queue_for(asked.request)
    return submit(request, kinds.RUN, asked.request, queue=queue, design=asked.design, asked=given, notes=asked.notes)


@once_a_request
def comparison_of(request: HttpRequest, design: Design) -> Job:
    """A design's turns, started when they are first wanted. They are then kept, as its other figures are."""
    kept = design.jobs.filter(kind=kinds.COMPARISON.name).defer("inputs").order_by("-created_at").first()
    if kept is None:
        return start_comparison(request, design)
    kept.note_opened()
    return kept


def start_comparison(request: HttpRequest, design: Design) -> Job:
    pair, notes = rudders_of(design)
    return submit(request, kinds.COMPARISON, pair, queue=queue_for_design(pair.designed), design=design, notes=notes)


def open_job(job_id: UUID, among: Iterable[JobKind]) -> Job:
    """The job or a 404. Whoever holds the id may read it, and that keeps it and its design from being removed."""
    job = get_object_or_404(Job, id=job_id, kind__in=[kind.name for kind in among])
    if job.note_opened() and job.design_id:
        open_design(job.design_id)
    return job


def may_cancel(user: Any, job: Job) -> bool:
    return job.owner_id in (None, user.pk) or has_role(user, "staff")


def cancel_job(request: HttpRequest, job: Job) -> None:
    if not may_cancel(request.user, job):
        raise PermissionDenied
    cancel(job)

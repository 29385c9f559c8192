"""A job that has no result yet, on any page: how far it is, cancelling it, or why it failed."""

from datetime import timedelta
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from simulation.jobs.endings import error_of
from simulation.jobs.pulse import served_queues, worker_health
from simulation.models import Job, Status
from simulation.services import cancel_job, may_cancel

_SOON = timedelta(seconds=5)


def waiting_context(request: HttpRequest, job: Job) -> dict[str, Any]:
    """For simulation/waiting.html, which says nothing of a job that is done."""
    if not job.pending:
        return {"job": job, "failure": None if job.done else error_of(job)["message"]}
    poll_url = reverse("job-progress", args=[job.id])
    return {"job": job, "waiting": progress_of(job), "poll_url": poll_url, "may_cancel": may_cancel(request.user, job)}


def progress_of(job: Job) -> dict[str, Any]:
    """`refresh_s` is for a page without JavaScript."""
    text, refresh_s = _("Working it out…"), 2
    if job.status == Status.QUEUED and timezone.now() - job.created_at > _SOON:
        text, refresh_s = _("Waiting for its turn behind other calculations…"), 5
        if job.queue not in served_queues():
            text = _("The calculator is not running just now. Nothing is lost: the answer comes when it is back.")
            refresh_s = 30
        elif job.sent_at is None:
            text = _("The calculator cannot be reached just now. Nothing is lost: we keep trying.")
            refresh_s = 30
    return {"text": text, "percent": job.progress_percent, "refresh_s": refresh_s}


def worker_warning(request: HttpRequest) -> str:
    """For the staff's first page."""
    health = worker_health()
    return "" if health["worker"] else render_to_string("simulation/no_worker.html", health)


@never_cache
@require_safe
def job_progress(request: HttpRequest, job_id: UUID) -> HttpResponse:
    """202 until it has ended, then 204."""
    job = get_object_or_404(Job.objects.defer("asked", "inputs", "notes", "result"), id=job_id)
    return JsonResponse(progress_of(job), status=202) if job.pending else HttpResponse(status=204)


@require_POST
def job_cancel(request: HttpRequest, job_id: UUID) -> HttpResponse:
    cancel_job(request, get_object_or_404(Job, id=job_id))
    back = request.POST.get("back", "")
    return redirect(back if back.startswith("/") and url_has_allowed_host_and_scheme(back, None) else "bench")

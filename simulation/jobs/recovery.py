"""Bringing back jobs whose worker or message was lost."""

from datetime import timedelta

from django.conf import settings
from django.db.models import Q
from django.utils import timezone

from simulation.jobs.endings import fail
from simulation.jobs.submitting import wake_worker
from simulation.models import Job, Pulse, Status

MOST_ATTEMPTS = 3
_MOST_SENT_AT_ONCE = 200


def recover_jobs() -> None:
    now = timezone.now()
    lapsed = Job.objects.filter(status=Status.RUNNING, lease_until__lte=now)
    if lapsed.exists():
        fail(lapsed.filter(attempts__gte=MOST_ATTEMPTS), "worker_lost")
        lapsed.update(status=Status.QUEUED, sent_at=None, progress_percent=0)
    long_ago = now - timedelta(seconds=settings.JOB_LEASE_S)
    unheard = Job.objects.filter(Q(sent_at=None) | Q(sent_at__lte=long_ago), status=Status.QUEUED)
    for job_id, queue in unheard.order_by("created_at").values_list("id", "queue")[:_MOST_SENT_AT_ONCE]:
        if unheard.filter(id=job_id).update(sent_at=now) and not wake_worker(job_id, queue):
            break


def requeue_at_start() -> None:
    """The embedded workers and their broker ended with the last server. With Redis, workers elsewhere may be busy."""
    Job.objects.filter(status=Status.QUEUED).update(sent_at=None)
    if not settings.REDIS_URL:
        Job.objects.filter(status=Status.RUNNING).update(lease_until=timezone.now())
        Pulse.objects.all().delete()

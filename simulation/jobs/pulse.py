"""Whether workers are alive. They say so in the database, since the embedded broker cannot ask them."""

import logging
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from datetime import timedelta
from threading import Event, Thread
from typing import Any

from django.conf import settings
from django.db import Error, connection
from django.utils import timezone

from simulation.models import Job, Pulse, Status

logger = logging.getLogger(__name__)

BEAT_EVERY_S = 5
SILENT_AFTER = timedelta(seconds=4 * BEAT_EVERY_S)


def beat(queues: Collection[str]) -> None:
    pulses = [Pulse(queue=queue, seen_at=timezone.now()) for queue in queues]
    Pulse.objects.bulk_create(pulses, update_conflicts=True, unique_fields=["queue"], update_fields=["seen_at"])


def beat_until(ended: Event, queues: Collection[str]) -> None:
    while not ended.is_set():
        try:
            beat(queues)
        except Error:
            logger.warning("The worker cannot reach the database, and will try again")
            connection.close()
        ended.wait(BEAT_EVERY_S)
    connection.close()


@contextmanager
def beating(queues: Collection[str]) -> Iterator[None]:
    """Leaves no thread and no connection behind, so that the worker may then fork."""
    ended = Event()
    thread = Thread(target=beat_until, args=(ended, queues), daemon=True)
    thread.start()
    try:
        yield
    finally:
        ended.set()
        thread.join()


def served_queues() -> set[str]:
    return set(Pulse.objects.filter(seen_at__gte=timezone.now() - SILENT_AFTER).values_list("queue", flat=True))


def worker_health() -> dict[str, Any]:
    return {
        "worker": served_queues() >= set(settings.WORKER_THREADS),
        "jobs_waiting": Job.objects.filter(status=Status.QUEUED).count(),
    }

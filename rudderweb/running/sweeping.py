"""Housekeeping in loops of its own: a scheduled task would wait in the very queue that it is meant to repair."""

import logging
from threading import Event, Thread

from django.conf import settings
from django.db import close_old_connections

from rudderweb.registry import gather

logger = logging.getLogger(__name__)


def start_housekeeping(stopped: Event) -> list[Thread]:
    """Chores have a thread to themselves, so that a long backup never holds up a lost job."""
    loops = {"SWEEPS": settings.SWEEP_EVERY_S, "CHORES": settings.CHORES_EVERY_S}
    threads = [Thread(target=_repeat, args=(stopped, *loop), daemon=True) for loop in loops.items()]
    for thread in threads:
        thread.start()
    return threads


def _repeat(stopped: Event, parts: str, every_s: float) -> None:
    while not stopped.is_set():
        for duty in gather(parts):
            try:
                close_old_connections()
                duty()
            except Exception:
                logger.exception("%s failed, and will be tried again", duty.__name__)
        stopped.wait(every_s)

"""Housekeeping in a loop of its own: a scheduled task would wait in the very queue that it is meant to repair."""

import logging
from threading import Event

from django.conf import settings
from django.db import close_old_connections

from rudderweb.registry import gather

logger = logging.getLogger(__name__)


def sweep_until(stopped: Event) -> None:
    while not stopped.is_set():
        for sweep in gather("SWEEPS"):
            try:
                close_old_connections()
                sweep()
            except Exception:
                logger.exception("%s failed, and will be tried again", sweep.__name__)
        stopped.wait(settings.SWEEP_EVERY_S)

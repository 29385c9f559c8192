import signal
from contextlib import suppress
from threading import Event
from typing import Any

from django.core.management.base import BaseCommand

from rudderweb.running.sweeping import start_housekeeping


class Command(BaseCommand):
    help = "Send lost jobs again, remove what has expired and make the daily backup. Run beside `serve --web-only`."

    def handle(self, *args: Any, **options: Any) -> None:
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        with suppress(KeyboardInterrupt):
            for thread in start_housekeeping(Event()):
                thread.join()

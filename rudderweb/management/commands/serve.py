import gc
import signal
import sys
from argparse import ArgumentParser
from contextlib import closing, suppress
from pathlib import Path
from threading import Event, Thread
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management.base import BaseCommand, CommandError
from django.core.wsgi import get_wsgi_application
from django.db import OperationalError, connection
from waitress import create_server

from rudderweb.backups.saving import BackupError
from rudderweb.running.data_folder import claim
from rudderweb.running.preparing import back_up_before_upgrade, bring_up_to_date, run_apart
from rudderweb.running.static_files import collect_if_changed
from rudderweb.running.sweeping import start_housekeeping
from rudderweb.running.worker import keep_worker_until, open_queues

_WAITRESS = {
    "ident": "Rudderweb",
    "threads": 4,
    # A browser keeps up to six connections open, and waitress's own limit is 100.
    "connection_limit": 800,
    "asyncore_use_poll": True,
    "channel_timeout": 60,
    # Above our own limit, so that a file that is somewhat too large gets our page instead of a broken connection.
    "max_request_body_size": 2 * settings.LARGEST_REQUEST_MB * 2**20,
    # Django reads these, and believes them only as far as the settings say.
    "clear_untrusted_proxy_headers": False,
}


class Command(BaseCommand):
    help = "Prepare the database, then run the web server and its Celery workers."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--web-only", action="store_true", help="the workers and `sweep` are run separately")

    def handle(self, *args: Any, host: str, port: int, web_only: bool, **options: Any) -> None:
        if web_only and not settings.REDIS_URL:
            raise CommandError("Separate workers need Redis. Set REDIS_URL, or leave out --web-only.")
        lock = claim(settings.DATA_DIR)
        if not lock:
            raise CommandError(f"Rudderweb is already running on {settings.DATA_DIR}.")
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        stopped = Event()
        with closing(lock), suppress(KeyboardInterrupt):
            self._prepare()
            server = self._listen(host, port)
            try:
                if not web_only:
                    self._start_workers(stopped)
                self._announce(host, port)
                # What is loaded by now stays for good, so the collector need not walk through it again and again.
                gc.freeze()
                server.run()
            finally:
                stopped.set()

    def _prepare(self) -> None:
        try:
            if backup := back_up_before_upgrade():
                self.stdout.write(f"Upgrading the database. Its backup is {backup}")
        except OperationalError as error:
            raise CommandError(f"The database cannot be opened: {error}") from error
        except (BackupError, OSError) as error:
            raise CommandError(f"The database was left as it is. {error}") from error
        bring_up_to_date(run_apart)
        collect_if_changed()

    def _listen(self, host: str, port: int) -> Any:
        try:
            return create_server(get_wsgi_application(), host=host, port=port, **_WAITRESS)
        except (OSError, ValueError, OverflowError) as error:
            raise CommandError(f"Cannot listen on {host}:{port} ({error}). Choose another with --port.") from error

    def _start_workers(self, stopped: Event) -> None:
        open_queues()
        for queue in settings.WORKER_THREADS:
            Thread(target=keep_worker_until, args=(stopped, queue)).start()
        start_housekeeping(stopped)

    def _announce(self, host: str, port: int) -> None:
        self.stdout.write(f"Rudderweb is at http://{host}:{port}/\nIts data is in {settings.DATA_DIR}")
        if not settings.BEHIND_TLS and host not in ("127.0.0.1", "localhost", "::1"):
            self.stdout.write("Passwords travel unencrypted. For the internet, see TLS in docs/operating.md.")
        if not User.objects.filter(is_staff=True).exists():
            program = f"{sys.executable} {sys.argv[0]}" if Path(sys.argv[0]).suffix == ".py" else sys.argv[0]
            self.stdout.write(f"There is no staff account yet. Make the first with:\n  {program} createsuperuser")
        connection.close()
        self.stdout.flush()

import signal
import sys
from argparse import ArgumentParser
from contextlib import suppress
from pathlib import Path
from threading import Event, Thread
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management.base import BaseCommand, CommandError
from django.core.wsgi import get_wsgi_application
from waitress import create_server

from rudderweb.running.preparing import prepare
from rudderweb.running.sweeping import sweep_until
from rudderweb.running.worker import keep_worker_until, open_queues


class Command(BaseCommand):
    help = "Prepare the database, then run the web server and its Celery workers."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=8000)

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        prepare()
        try:
            server = create_server(get_wsgi_application(), host=host, port=port, threads=4, ident="Rudderweb")
        except (OSError, ValueError) as error:
            raise CommandError(f"Cannot listen on {host}:{port} ({error}). Choose another with --port.") from error
        open_queues()
        stopped = Event()
        keepers = [Thread(target=keep_worker_until, args=(stopped, queue)) for queue in settings.WORKER_THREADS]
        try:
            for thread in (*keepers, Thread(target=sweep_until, args=(stopped,), daemon=True)):
                thread.start()
            self._announce(f"http://{host}:{port}/")
            with suppress(KeyboardInterrupt):
                server.run()
        finally:
            stopped.set()

    def _announce(self, address: str) -> None:
        self.stdout.write(f"Rudderweb is at {address}\nIts data is in {settings.DATA_DIR}")
        if not User.objects.filter(is_staff=True).exists():
            program = f"{sys.executable} {sys.argv[0]}" if Path(sys.argv[0]).suffix == ".py" else sys.argv[0]
            self.stdout.write(f"There is no staff account yet. Make the first with:\n  {program} createsuperuser")
        self.stdout.flush()

"""The Celery workers that `serve` keeps, one for each queue."""

import os
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing

from django.conf import settings

from rudderweb.celery import app


def open_queues() -> None:
    """Start the embedded broker afresh, before any worker: two processes cannot create it at once."""
    if settings.REDIS_URL:
        return
    for file in settings.DATA_DIR.glob(f"{settings.BROKER_FILE.name}*"):
        file.unlink()
    with app.connection_for_write() as connection:
        for queue in settings.WORKER_THREADS:
            app.amqp.queues[queue](connection.default_channel).declare()


def forget_delivered_messages() -> None:
    """The embedded broker keeps them for ever, and reads through them all each time a worker looks for work."""
    if not settings.REDIS_URL and settings.BROKER_FILE.exists():
        with closing(sqlite3.connect(settings.BROKER_FILE)) as broker, broker:
            broker.execute("DELETE FROM kombu_message WHERE NOT visible")


def keep_worker_until(stopped: threading.Event, queue: str) -> None:
    command = [sys.executable, "-m", __name__, queue]
    while not stopped.is_set():
        with subprocess.Popen(command, stdin=subprocess.PIPE, cwd=settings.PACKAGE_DIR.parent) as worker:
            while not stopped.wait(0.2) and worker.poll() is None:
                pass
            worker.kill()
        stopped.wait(1)


def _exit_with_parent() -> None:
    """The pipe closes however the parent ends, so no worker is left behind."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


def _work(queue: str) -> None:
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    pool = ["--pool=threads", f"--concurrency={settings.WORKER_THREADS[queue]}", f"--queues={queue}"]
    app.worker_main(["--quiet", "worker", *pool, "--without-gossip", "--without-mingle", "--without-heartbeat"])


if __name__ == "__main__":
    _work(sys.argv[1])

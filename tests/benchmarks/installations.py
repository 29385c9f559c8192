"""Fresh installations of both set-ups, and timing requests to them."""

import shutil
import statistics
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

from tests.compose import Compose
from tests.journey import new_simulation
from tests.servers import Postgres, Server

SET_UPS = ("SQLite", "PostgreSQL and Redis")


@contextmanager
def installation(set_up=SET_UPS[0], **settings):
    """Running, with its workers ready and a manager's `token`."""
    with tempfile.TemporaryDirectory() as folder, ExitStack() as ending:
        if set_up == SET_UPS[0]:
            site = Server(folder, **settings)
        else:
            postgres = Postgres().start(durable=True)
            ending.callback(shutil.rmtree, postgres.folder)
            ending.callback(postgres.stop)
            site = Compose(Path(folder), postgres, **settings)
        ending.callback(site.stop)
        site.token = site.start().add_manager()
        site.finished(new_simulation(site))
        site.wait_for_workers()
        yield site


def seconds(act):
    start = time.perf_counter()
    act()
    return time.perf_counter() - start


def median_ms(act, repeats=30):
    act()
    return 1000 * statistics.median(seconds(act) for _repeat in range(repeats))

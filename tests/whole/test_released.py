"""What an earlier release stored still opens, and what its API promised still holds."""

import json
import sqlite3
import urllib.request
from contextlib import closing

import pytest

from tests.api_changes import breaking_changes
from tests.servers import Server
from tests.whole.release import RELEASED, current_schema, unpacked

each_release = pytest.mark.parametrize("release", sorted(RELEASED.glob("[0-9]*")), ids=lambda folder: folder.name)
PAGES = (
    "designs/{design_id}/",
    "designs/{design_id}/report/?format=pdf",
    "designs/{calibrated}/turning/",
    "bench/runs/{run}/",
    "bench/sweeps/{sweep}/",
    "best-rudders/{search}/",
    "calibrations/{calibration}/",
    "quotes/{quote_id}/",
    "quotes/{quote_id}/0.pdf",
    "quotes/{draft}/boats/",
    "boats/{boat_id}/sheet/",
)


def installation_of(release, folder):
    with closing(sqlite3.connect(folder / "rudderweb.sqlite3")) as database:
        database.executescript(unpacked(release / "database.sql.xz").decode())
    # However old the release grows, its designs must not be cleared away as unopened.
    return Server(folder, RUDDERWEB_KEEP_UNOPENED_DAYS="36500"), json.loads(unpacked(release / "answers.json.xz"))


def holds(now, then):
    """Keys may have been added; all else is as it was."""
    if isinstance(then, dict):
        return isinstance(now, dict) and all(key in now and holds(now[key], value) for key, value in then.items())
    if isinstance(then, list):
        return isinstance(now, list) and len(now) == len(then) and all(map(holds, now, then))
    return now == then


@each_release
def test_the_api_breaks_no_client(release):
    assert breaking_changes(json.loads((release / "openapi.json").read_text()), current_schema()) == []


@pytest.mark.slow
@each_release
def test_the_database_opens_whole(release, tmp_path):
    site, kept = installation_of(release, tmp_path)
    site.start()
    try:
        token = site.add_manager()
        for route, then in kept["answers"].items():
            status, now = site.call(route, token=token)
            assert status == 200, route
            assert [key for key in then if not holds(now.get(key), then[key])] == [], route
        for page in PAGES:
            with urllib.request.urlopen(f"{site.url}/{page.format(**kept['ids'])}") as answer:
                assert answer.status == 200, page
    finally:
        site.stop()

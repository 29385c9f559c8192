"""Backups of running installations, compared by Django's own dumpdata."""

import json
import zipfile

import pytest

from tests.journey import made, new_design, new_simulation, quote_request
from tests.servers import Server

pytestmark = pytest.mark.slow

# Makes an API client, which is a row in each of three tables, just before each table is read.
BACKUP_AMID_WRITES = """
import pathlib, requests
from rudderweb.backups import saving

def read_rows(table, read=saving.read_rows, post=requests.post):
    post("{url}/api/v1/clients/", json=dict(name="KUD"), headers=dict(Authorization="Token {token}")).raise_for_status()
    return read(table)

saving.read_rows = read_rows
saving.save_backup(pathlib.Path("{file}"))
"""


def contents(server):
    rows = json.loads(server.manage("dumpdata", "--exclude", "sessions", "--exclude", "simulation.pulse"))
    return {(row["model"], str(row["pk"])): row["fields"] for row in rows}


def test_a_workshop_moves_from_sqlite_to_postgresql_and_back_with_every_row(tmp_path, postgres):
    first = Server(tmp_path / "first")
    first.manage("demo")
    token = first.add_manager()
    try:
        first.start()
        job = first.finished(new_simulation(first))
        quote = made(first, "quotes/", quote_request(new_design(first)["id"]))
        first.wait_until_idle()
        first.manage("backup", tmp_path / "sqlite.zip")
    finally:
        first.stop()
    second, third = Server(tmp_path / "second", DATABASE_URL=postgres.new_database()), Server(tmp_path / "third")

    second.manage("restore", tmp_path / "sqlite.zip")
    second.manage("backup", tmp_path / "postgresql.zip")
    third.manage("restore", tmp_path / "postgresql.zip")

    assert contents(first) == contents(second) == contents(third)
    second.port, second.url = first.port, first.url
    try:
        second.start()
        assert second.call(job["url"]) == (200, job)
        assert second.call(quote["url"]) == (200, quote)
        made(second, "staff-accounts/", {"username": "sari", "role": "staff", "password": "next in sequence"}, token)
    finally:
        second.stop()


def test_a_backup_is_of_one_moment_and_holds_no_writer_up(installation, tmp_path):
    file, token = tmp_path / "backup.zip", installation.token
    before = installation.call("clients/", token=token)[1]["count"]

    installation.manage("shell", "-c", BACKUP_AMID_WRITES.format(url=installation.url, token=token, file=file))

    with zipfile.ZipFile(file) as archive:
        tables = ("accounts_apiclient", "auth_user", "authtoken_token")
        rows = [archive.read(f"{table}.jsonl").count(b"\n") for table in tables]
    assert rows == [before, before + 1, before + 1]  # the manager has an account and a token too
    assert installation.call("clients/", token=token)[1]["count"] > before + 10


def test_restoring_under_a_running_server_is_all_or_nothing_and_keeps_what_it_replaces(installation, tmp_path):
    whole, damaged = tmp_path / "whole.zip", tmp_path / "damaged.zip"
    earlier = new_design(installation)
    installation.manage("backup", whole)
    later = new_design(installation)
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(damaged, "w") as copy:
        for name in source.namelist():
            copy.writestr(
                name, source.read(name).partition(b"\n")[2] if name == "auth_permission.jsonl" else source.read(name)
            )

    def statuses():
        return [installation.call(design["url"])[0] for design in (earlier, later)]

    assert "--replace" in installation.attempt("restore", whole).stderr
    assert "rows of auth_permission are missing" in installation.attempt("restore", damaged, "--replace").stderr
    assert statuses() == [200, 200]

    said = installation.manage("restore", whole, "--replace")
    assert statuses() == [200, 404]

    installation.manage("restore", said.splitlines()[0].partition(" kept in ")[2], "--replace")
    assert statuses() == [200, 200]
    assert installation.finished(new_simulation(installation))["status"] == "done"


def test_serve_backs_up_before_it_migrates_and_that_older_backup_restores(tmp_path):
    old, new = Server(tmp_path / "old"), Server(tmp_path / "new")
    old.manage("migrate", "auth")
    old.manage("migrate", "authtoken")
    token = old.add_manager()

    old.start().stop()

    [backup] = (old.folder / "backups").glob("*before-upgrade*")
    assert "design_design.jsonl" not in zipfile.ZipFile(backup).namelist()
    new.manage("restore", backup)
    restored = contents(new)
    assert ("authtoken.token", token) in restored
    assert any(model == "design.boat" for model, _key in restored)

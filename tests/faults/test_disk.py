"""The disk refuses a write in the middle of applying a price list."""

import resource
import sqlite3
from contextlib import closing, contextmanager

import psutil
import psycopg
import pytest
import requests

pytestmark = pytest.mark.slow

ROWS = 3000


@contextmanager
def files_cannot_grow(server):
    """The kernel refuses the web process's writes past 200 kB, which is part of the way through the list."""
    with closing(sqlite3.connect(server.folder / "rudderweb.sqlite3", timeout=60)) as database:
        assert database.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0] == 0
    web = psutil.Process(server.process.pid)
    usual = web.rlimit(resource.RLIMIT_FSIZE)
    web.rlimit(resource.RLIMIT_FSIZE, (200_000, usual[1]))
    try:
        yield
    finally:
        web.rlimit(resource.RLIMIT_FSIZE, usual)


@contextmanager
def postgresql_reports_a_full_disk(server):
    """Its own error, raised by a trigger once the materials and half of the prices have been written."""
    with psycopg.connect(server.environment["DATABASE_URL"], autocommit=True) as database:
        database.execute(
            f"""
            CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
            CREATE TRIGGER refuse BEFORE INSERT ON costing_price
                FOR EACH ROW WHEN (NEW.price_idr = {1000 + ROWS // 2}) EXECUTE FUNCTION refuse()
            """
        )
        try:
            yield
        finally:
            database.execute("DROP FUNCTION refuse CASCADE")


@pytest.mark.parametrize(
    ("set_up", "fault"), [("embedded", files_cannot_grow), ("composed", postgresql_reports_a_full_disk)]
)
def test_no_price_list_is_half_applied(request, set_up, fault):
    server = request.getfixturevalue(set_up)
    listing = "Nama,Satuan,Harga\n" + "".join(f"Barang uji {row},buah,{1000 + row}\n" for row in range(ROWS))
    preview = requests.post(
        f"{server.url}/api/v1/price-imports/",
        files={"file": ("daftar.csv", listing)},
        headers={"Authorization": f"Token {server.token}"},
        timeout=120,
    ).json()

    def apply():
        return server.call(f"{preview['url']}apply/", {}, server.token)

    def materials():
        return server.call("materials/", token=server.token)[1]["count"]

    before = materials()
    with fault(server):
        status, answer = apply()
        assert (status, "Its disk is full" in answer["detail"]) == (503, True)
        assert materials() == before

    assert apply()[1]["created"] == ROWS
    assert materials() == before + ROWS

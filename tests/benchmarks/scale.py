"""Lists and estimates with 100,000 designs and 10,000 quotes, and a tenth of that: python -m tests.benchmarks.scale"""

import re
from uuid import uuid4

import requests

from tests.benchmarks.installations import SET_UPS, installation, median_ms
from tests.journey import made, new_boat, new_design, quote_request
from tests.servers import PASSWORD, ROOT

TIMED = {
    "staff's first page": "/staff/",
    "designs, page": "/staff/designs/",
    "designs, API": "/api/v1/designs/",
    "quotes, page": "/staff/quotes/",
    "quotes, API": "/api/v1/quotes/",
    "an estimate": "/api/v1/designs/{design}/costs/",
    "a result page": "/designs/{design}/",
}


def add_copies(designs, quotes):
    """Run inside the installation. One quote in fifty is still open, as in a workshop that keeps up."""
    from django.db import connection, transaction

    from costing.quotes.models import Item, Quote, Revision
    from design.models import Design
    from rudderweb.backups.tables import columns_of, read_rows, write_rows

    def copy(model, changes):
        names = list(columns_of(model))
        first = dict(zip(names, next(read_rows(model)), strict=True))
        write_rows(model, names, (list((first | change).values()) for change in changes))

    start = Revision.objects.latest("id").id + 1
    ids = {number: str(uuid4()) for number in range(start, start + quotes)}
    statuses = ["waiting", "building", *["ready", "declined", "issued", "ready"] * 24, "ready", "ready"]
    with transaction.atomic():
        copy(Design, ({"id": str(uuid4())} for _each in range(designs)))
        copy(Quote, (
            {"id": id_, "serial": n, "number": str(n), "current_id": n, "status": statuses[n % 100]}
            for n, id_ in ids.items()
        ))  # fmt: skip
        lapsed = {"valid_until": "2020-01-01"}
        copy(Revision, ({"id": n, "quote_id": id_, "number": str(n), **lapsed} for n, id_ in ids.items()))
        copy(Item, ({"id": n, "quote_id": id_} for n, id_ in ids.items()))
    if connection.vendor == "postgresql":
        connection.cursor().execute("VACUUM ANALYZE")  # as autovacuum would have done over the years


def logged_in(site):
    session, address = requests.Session(), f"{site.url}/staff/login/"
    token = re.search('name="csrfmiddlewaretoken" value="([^"]+)"', session.get(address).text)[1]
    session.post(address, {"username": "manager", "password": PASSWORD, "csrfmiddlewaretoken": token})
    return session


def times(site, design):
    staff = logged_in(site)

    def timed(path):
        address = site.url + path.format(design=design)
        assert staff.get(address, allow_redirects=False).status_code == 200
        return median_ms(lambda: staff.get(address))

    saving = median_ms(lambda: made(site, "designs/", {"boat": new_boat()}))
    return {name: timed(path) for name, path in TIMED.items()} | {"a new design": saving}


def main():
    for set_up in SET_UPS:
        with installation(set_up, RUDDERWEB_DAILY_BACKUPS="0") as site:
            design, measured = new_design(site)["id"], []
            made(site, made(site, "quotes/", quote_request(design))["url"] + "issue/", {}, site.token)
            for designs in (10_000, 90_000):
                code = f"from tests.benchmarks.scale import add_copies; add_copies({designs}, {designs // 10})"
                site.manage("shell", "-c", code, PYTHONPATH=str(ROOT))
                measured.append(times(site, design))
        print(f"{set_up} (target: at most 1.5 times)")
        for name, few in measured[0].items():
            print(f"  {name:20}{few:6.1f} ms, then {measured[1][name]:6.1f} ms: {measured[1][name] / few:.2f} times")


if __name__ == "__main__":
    main()

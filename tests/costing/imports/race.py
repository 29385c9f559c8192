"""Run by test_concurrency inside an installation on PostgreSQL."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from unittest.mock import patch

from django.db import connection

from costing.changes import Outdated
from costing.imports import applying
from costing.imports.inputs import ApplyOptions, ReadingOptions
from costing.imports.previewing import start_import
from costing.models import Price, Workshop
from costing.starter import load_starter_prices


def listing(price):
    return start_import(f"Kode;Nama;Harga\nRESIN;Resin;{price}", "", ReadingOptions(), by="keeper")


def apply(one):
    try:
        return applying.apply_import(one.pk, ApplyOptions(), by="keeper")["updated"]
    except Outdated as outdated:
        return outdated.status_code
    finally:
        connection.close()


def race(*listings):
    """Each waits for the other just after checking its preview: the worst moment. Under the lock, the wait runs out."""
    check, meeting = applying._refuse_if_outdated, threading.Barrier(2)

    def check_then_wait(*arguments):
        check(*arguments)
        with suppress(threading.BrokenBarrierError):
            meeting.wait(2)

    with patch.object(applying, "_refuse_if_outdated", check_then_wait), ThreadPoolExecutor(2) as people:
        outcomes = sorted(people.map(apply, listings))
    return {"outcomes": outcomes, "added": Price.objects.filter(batch__in=[each.pk for each in listings]).count()}


def main():
    load_starter_prices()
    found = {"two lists": race(listing(41000), listing(42000)), "one list twice": race(*[listing(43000)] * 2)}
    with patch.object(Workshop, "locked", Workshop.current):
        found["without the lock"] = race(listing(44000), listing(45000))
    print(json.dumps(found))

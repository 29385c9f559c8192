"""Run by test_concurrency inside an installation on PostgreSQL."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from threading import Barrier, BrokenBarrierError
from unittest.mock import patch

from django.db import IntegrityError, connection

from costing.changes import Outdated
from costing.models import Workshop
from costing.quotes import issuing, progress, requesting
from costing.quotes.inputs import Answer, Contact, QuoteRequest, RequestedItem
from costing.quotes.models import Quote
from costing.starter import load_starter_prices
from tests.costing.quotes.asking import CONTACT, boat_design

SAVE = Quote.save


def race(*acts):
    """Each has read what it needs and waits for the other before it writes. Under a lock, the wait runs out."""
    meeting = Barrier(len(acts), timeout=1.5)

    def meet_then_save(quote, **options):
        with suppress(BrokenBarrierError):
            meeting.wait()
        SAVE(quote, **options)

    def outcome(act):
        try:
            act()
            return "done"
        except (Outdated, IntegrityError) as error:
            return type(error).__name__
        finally:
            connection.close()

    with patch.object(Quote, "save", meet_then_save), ThreadPoolExecutor(len(acts)) as people:
        return sorted(people.map(outcome, acts))


def main():
    load_starter_prices()
    request = QuoteRequest(contact=Contact(**CONTACT), items=(RequestedItem(design=boat_design().id, model=2),))
    found = {}

    def new():
        return requesting.request_quote(request).id

    def issue(quote_id):
        return partial(issuing.issue_quote, quote_id, by="keeper")

    def adjust(quote_id, **changes):
        return partial(issuing.adjust_quote, quote_id, changes, by="keeper")

    def two_adjustments():
        quote_id = new()
        race(adjust(quote_id, delivery_idr=5), adjust(quote_id, discount_idr=7))
        adjusted = Quote.objects.get(id=quote_id).adjustments
        return sum(adjusted[name] == value for name, value in (("delivery_idr", "5"), ("discount_idr", "7")))

    found["one key"] = [race(*[partial(requesting.request_quote, request, key="k")] * 2), Quote.objects.count()]
    outcomes = race(*(issue(new()) for _quote in range(4)))
    found["four quotes"] = [outcomes, sorted(Quote.objects.exclude(serial=None).values_list("serial", flat=True))]
    one = new()
    found["one quote twice"] = [race(issue(one), issue(one)), Quote.objects.get(id=one).revisions.count()]
    answers = (partial(progress.answer_quote, one, Answer(revision=0), accept=accept) for accept in (True, False))
    found["accept and decline"] = race(*answers)
    one = new()
    found["one version"] = race(*(adjust(one, version=1, delivery_idr=amount) for amount in (5, 7)))
    found["changes kept"] = two_adjustments()
    with patch.object(Workshop, "locked", Workshop.current):
        found["numbers without the lock"] = race(issue(new()), issue(new()))
    with patch.object(issuing, "locked", lambda quote_id: Quote.objects.get(id=quote_id)):
        found["changes kept without the lock"] = two_adjustments()
    print(json.dumps(found))

"""No page or route asks the database more often because it holds more."""

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.test.utils import CaptureQueriesContext

from costing.quotes.models import Item
from tests.journey import CONTACT, new_boat, quote_request
from tests.whole.everything import all_routes, posted

pytestmark = pytest.mark.slow


def add_rows(everything, api, count):
    ids = everything.ids
    designs = [posted(api, "designs/", {"boat": new_boat()})["id"] for _each in range(count)]
    for design in designs:
        User.objects.create_user(f"staff {design}", is_staff=True)
        Item.objects.create(quote_id=ids["draft"], design_id=design, model=1, quantity=1)
        posted(api, "boats/", new_boat() | {"name": design})
        posted(api, "clients/", {"name": design})
        posted(api, "materials/", {"name": design, "unit": "kg", "price_idr": "1000"})
        posted(api, f"materials/{ids['material_id']}/prices/", {"price_idr": str(40_000 + Item.objects.count())})
        posted(api, "price-imports/", {"cells": f"Nama;Harga\n{design};5.000"}, format="multipart")
        posted(api, "yard/replating-tariffs/", {"base_rate_per_kg_idr": str(40_000 + Item.objects.count())})
        _waiting, issued, accepted = (posted(api, "quotes/", quote_request(design))["url"] for _each in range(3))
        posted(api, issued + "issue/", {})
        posted(api, accepted + "issue/", {})
        posted(api, accepted + "accept/", {"revision": 0})
    url, items = f"/api/v1/quotes/{ids['quote_id']}/", [{"design": design, "model": 1} for design in designs]
    assert api.patch(url, {"items": items, "contact": CONTACT}).status_code == 200
    ids["revision"] = api.post(url + "issue/", {}).json()["letter"]["revision"]
    assert api.post(url + "accept/", {"revision": ids["revision"]}).status_code == 200


def query_counts(everything, client):
    counts = {}
    for route in all_routes():
        if route.name != "api-schema":
            with CaptureQueriesContext(connection) as queries:
                client.get(everything.address(route))
            counts[route.name] = len(queries)
    return counts


def test_query_counts_do_not_grow_with_the_rows(everything, manager_api, manager_client):
    add_rows(everything, manager_api, 2)
    few = query_counts(everything, manager_client)
    add_rows(everything, manager_api, 7)
    many = query_counts(everything, manager_client)

    assert {name: (few[name], count) for name, count in many.items() if count > few[name]} == {}
    assert few["staff-quotes"] > 2

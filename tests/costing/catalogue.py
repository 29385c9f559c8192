"""Short ways to the catalogue and to a design's price, for the costing tests."""

from decimal import Decimal

from django.core.files.uploadedfile import SimpleUploadedFile

from costing.catalogue import price_of
from costing.models import Material

BOAT = {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.4}


def item(code):
    return Material.objects.current().get(code=code)


def price(code):
    in_force = price_of(item(code))
    return in_force and in_force.price_idr


def route(code):
    return f"/api/v1/materials/{item(code).pk}/"


def costs_route(api, boat=BOAT, **rudder):
    return api.post("/api/v1/designs/", {"boat": boat, "rudder": rudder}).json()["url"] + "costs/"


def line_of(model, code):
    return next(line for line in model["lines"] if line["code"] == code)


def money(text):
    assert isinstance(text, str)
    return Decimal(text)


def upload(api, content, **options):
    file = SimpleUploadedFile("list.csv", content.encode() if isinstance(content, str) else content)
    return api.post("/api/v1/price-imports/", {"file": file, **options}, format="multipart")

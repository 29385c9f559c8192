"""The prices and the recipe that a new installation starts from."""

import csv
from decimal import Decimal
from functools import cache
from importlib.resources import files

from django.db import transaction
from django.utils.translation import get_language

from costing.catalogue import indexed
from costing.models import Material, Price, RecipeVersion, Workshop
from costing.pricing.starter_recipe import STARTER_RECIPE
from rudderweb.calculations.stored import plain
from rudderweb.reading.dates import read_date


def starter_rows() -> list[dict[str, str]]:
    text = files("costing").joinpath("data/starter-prices.csv").read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))


def source_in_readers_language(source: str) -> str:
    """A starter price's credit is stored in English."""
    return _indonesian_sources().get(source, source) if get_language() == "id" else source


@cache
def _indonesian_sources() -> dict[str, str]:
    return {row["source"]: row["source_id"] for row in starter_rows()}


@transaction.atomic
def load_starter_prices() -> None:
    """Only into an empty catalogue: what a workshop has changed or removed stays so."""
    Workshop.locked()
    if not RecipeVersion.objects.exists():
        RecipeVersion.objects.create(content=plain(STARTER_RECIPE))
    if Material.objects.exists():
        return
    rows = starter_rows()
    materials = Material.objects.bulk_create(
        indexed(
            Material(
                code=row["code"],
                name=row["name_id"],
                name_en=row["name_en"],
                kind=row["kind"],
                unit=row["unit"],
                pack_size=Decimal(row["pack_size"]),
            )
        )
        for row in rows
    )
    Price.objects.bulk_create(
        Price(
            material=material,
            price_idr=Decimal(row["price_idr"]),
            unit=material.unit,
            dated=read_date(row["dated"]) or Workshop.today(),
            basis=row["basis"],
            source=row["source"],
        )
        for material, row in zip(materials, rows, strict=True)
    )

"""Keeping the catalogue of boats."""

import csv
from importlib.resources import files
from typing import Any

from django.db import IntegrityError, transaction

from design.models import Boat, DesignSettings
from design.rudder.catalogue_inputs import ENTRY_FIELDS, CatalogueBoatInputs
from design.rudder.saved import without_nulls
from rudderweb.calculations.checking import UNPRINTABLE, checked
from rudderweb.calculations.inputs import input_at
from rudderweb.wording import Refused, _


def find_boat(key: int | float | str) -> Boat:
    """By id or by code."""
    text = UNPRINTABLE.sub("?", str(key)).strip()
    by_id = text.isascii() and text.isdigit() and len(text) < 10
    found = Boat.objects.filter(id=int(text)) if by_id else Boat.objects.filter(code=text.upper()).exclude(code="")
    if boat := found.first():
        return boat
    raise Refused(
        "boat", _("The catalogue has no such boat. Give an id or a code from it, or the boat's measurements.")
    )


def save_boat(given: Any, boat: Boat | None = None) -> Boat:
    """Add a boat, or replace all that is known of one. Designs made from it earlier keep their own copy."""
    entry, boat = checked(CatalogueBoatInputs, given), boat or Boat()
    boat.code, boat.name, boat.name_en = entry.code.upper(), entry.name, entry.name_en
    boat.hull_material, boat.source, boat.length_m = entry.hull_material or "", entry.source, entry.length_m
    boat.measurements = {name: value for name, value in without_nulls(given).items() if name not in ENTRY_FIELDS}
    try:
        with transaction.atomic():
            boat.save()
    except IntegrityError:
        raise Refused("code", _("Another boat has this code. Choose a different one.")) from None
    return boat


def starter_boats() -> list[dict[str, Any]]:
    with files("design").joinpath("data/starter-boats.csv").open(encoding="utf-8") as table:
        return [{name: _typed(name, text) for name, text in row.items() if text} for row in csv.DictReader(table)]


def _typed(name: str, text: str) -> Any:
    kind = input_at(CatalogueBoatInputs, name).type
    return text == "yes" if kind is bool else kind(text)


@transaction.atomic
def load_starter_boats() -> None:
    """Once only, so that boats which staff have removed stay away."""
    DesignSettings.objects.get_or_create(pk=1)
    first_time = DesignSettings.objects.filter(pk=1, starter_boats_loaded=False).update(starter_boats_loaded=True)
    if first_time and not Boat.objects.exists():
        for entry in starter_boats():
            save_boat(entry)

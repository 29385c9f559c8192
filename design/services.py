"""Making, saving and opening designs."""

from collections.abc import Mapping, Sequence
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.crypto import salted_hmac

from design.catalogue import find_boat
from design.models import Boat, Design, DesignSettings
from design.rudder.design_inputs import DesignInputs, StockPolicy
from design.rudder.designing import METHOD_VERSION
from design.rudder.saved import without_nulls
from design.whole import design_whole
from rudderweb.calculations.checking import checked
from rudderweb.calculations.stored import plain
from rudderweb.registry import gather

_SAVED_AT_ONCE = 20


def draft_design(given: Any, *, catalogue_boat: Boat | None = None, policy: StockPolicy | None = None) -> Design:
    """A design that is not saved. `given` is a request as JSON; its `boat` may be a catalogue boat's id or code.

    Raises Refusals or Refused.
    """
    if isinstance(given, Mapping) and isinstance(given.get("boat"), int | float | str):
        catalogue_boat = find_boat(given["boat"])
        given = {**given, "boat": catalogue_boat.given}
    geometry, result = design_whole(checked(DesignInputs, given), policy or DesignSettings.policy())
    design = Design(
        catalogue_boat=catalogue_boat,
        method_version=METHOD_VERSION,
        name=geometry.boat.name,
        length_m=geometry.boat.length_m,
        area_m2=result.figures["area_m2"],
        stock_diameter_mm=result.figures["stock_diameter_mm"],
        passed=geometry.passed,
        given=without_nulls(plain(given)),
    )
    design.geometry, design.result = geometry, result
    return design


def create_design(
    given: Any,
    *,
    owner: User | None = None,
    catalogue_boat: Boat | None = None,
    policy: StockPolicy | None = None,
    once: str = "",
) -> Design:
    """To edit a design, pass its changed `given` and its `catalogue_boat`.

    `once` is a page's random token: the same request with the same token gives the same design.
    """
    design = draft_design(given, catalogue_boat=catalogue_boat, policy=policy)
    if once:
        design.id = UUID(bytes=salted_hmac("design", repr((once, design.given, owner))).digest()[:16], version=4)
    return save_design(design, owner=owner)


def save_design(design: Design, *, owner: User | None = None) -> Design:
    """Keep a design from `draft_design`."""
    design.owner = owner
    design.saved_geometry, design.saved_result = plain(design.geometry), plain(design.result)
    try:
        with transaction.atomic():
            design.save(force_insert=True)
            for keep in gather("DESIGN_SAVED"):
                keep(design)
    except IntegrityError:
        if not (earlier := Design.objects.filter(id=design.id).first()):
            raise
        return earlier
    return design


def save_designs(designs: Sequence[Design], *, owner: User | None = None) -> None:
    """A few to a transaction: each commit waits for the disk, and one long transaction would hold others up."""
    for first in range(0, len(designs), _SAVED_AT_ONCE):
        with transaction.atomic():
            for design in designs[first : first + _SAVED_AT_ONCE]:
                save_design(design, owner=owner)


def open_design(design_id: UUID) -> Design:
    """The design or a 404. Whoever holds the id may read it; the day on which someone last did is noted."""
    design, now = get_object_or_404(Design, id=design_id), timezone.now()
    if now - design.opened_at > timedelta(days=1):
        Design.objects.filter(id=design.id).update(opened_at=now)
    return design


def set_stock_policy(policy: StockPolicy) -> None:
    sizes = sorted(set(policy.bar_sizes_mm))
    DesignSettings.objects.update_or_create(
        pk=1, defaults={"bar_sizes_mm": sizes, "utilisation_cap": policy.utilisation_cap}
    )

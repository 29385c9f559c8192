"""Changing the workshop's settings and logo."""

import io
from collections.abc import Mapping
from copy import copy
from typing import Any

from django.db import transaction

from costing.changes import differences, record
from costing.inputs import PricingInputs, WorkshopInputs
from costing.models import Workshop
from rudderweb.calculations.checking import checked
from rudderweb.calculations.stored import plain
from rudderweb.wording import Message, Refused, _

MOST_LOGO_BYTES = 5 * 1024**2
MOST_LOGO_PIXELS = 25_000_000
_LOGO_SIDE_PX = 600


def settings_of(workshop: Workshop) -> dict[str, Any]:
    return {name: plain(getattr(workshop, name)) for name in WorkshopInputs.__dataclass_fields__}


def with_settings(workshop: Workshop, changes: Mapping[str, Any]) -> Workshop:
    """An unsaved copy. `changes` is JSON, and holds only the keys to change."""
    given, changed = checked(WorkshopInputs, settings_of(workshop) | dict(changes)), copy(workshop)
    for name in WorkshopInputs.__dataclass_fields__:
        setattr(changed, name, getattr(given, name))
    return changed


@transaction.atomic
def save_settings(changes: Mapping[str, Any], *, by: str, pricing_reviewed: bool = False) -> Workshop:
    """Only what is named changes, so two managers who change different settings lose nothing."""
    before = Workshop.locked()
    after = with_settings(before, changes)
    after.pricing_reviewed |= pricing_reviewed or any(name in PricingInputs.__dataclass_fields__ for name in changes)
    for difference in differences(WorkshopInputs, before, after):
        record(by, difference)
    after.save()
    return after


def save_logo(content: bytes | None, *, by: str) -> None:
    logo = None if content is None else _as_small_png(content)
    with transaction.atomic():
        Workshop.locked()
        Workshop.objects.update(logo=logo)
        record(by, Message(_("Logo changed") if logo else _("Logo removed")))


def _as_small_png(content: bytes) -> bytes:
    """Drawn anew, so that only pixels reach a page or a PDF."""
    from PIL import Image, ImageOps  # few requests need it

    too_large = Refused("logo", _("A logo may have at most 5 MB and 25 million pixels"))
    if len(content) > MOST_LOGO_BYTES:
        raise too_large
    saved = io.BytesIO()
    try:
        picture = Image.open(io.BytesIO(content), formats=["PNG", "JPEG", "WEBP"])
        if picture.width * picture.height > MOST_LOGO_PIXELS:
            raise Image.DecompressionBombError
        upright = ImageOps.exif_transpose(picture).convert("RGBA")
        upright.thumbnail((_LOGO_SIDE_PX, _LOGO_SIDE_PX))
        upright.info.clear()
        upright.save(saved, "PNG")
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError):
        raise Refused("logo", _("This picture cannot be read: send a PNG or a JPEG")) from None
    return saved.getvalue()

"""Applying a preview, exactly as it was shown, and undoing it. Each is one transaction."""

from collections import Counter
from decimal import Decimal
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Exists, OuterRef

from costing.catalogue import index_of
from costing.changes import Outdated, record
from costing.imports.inputs import ApplyOptions
from costing.imports.inserting import insert_like
from costing.imports.models import PriceImport
from costing.imports.previewing import catalogue_for
from costing.models import Change, Material, Price, Workshop
from costing.recipes import current_recipe
from rudderweb.wording import Message, _

Rows = list[dict[str, Any]]


@transaction.atomic
def apply_import(import_id: UUID, options: ApplyOptions, *, by: str) -> dict[str, int]:
    """A repeat changes nothing, and gives the same counts."""
    Workshop.locked()
    listing = PriceImport.objects.select_for_update().defer("content").get(pk=import_id)
    if listing.status == "undone":
        raise Outdated(_("This list has been undone. Upload it again to apply it anew"))
    if listing.outcome is not None:
        return listing.outcome
    if options.revision not in (None, listing.revision):
        raise Outdated(_("Someone changed this preview meanwhile. Look at it again"))
    rows: Rows = listing.preview["rows"]
    new = [row for row in rows if row["action"] == "create" and options.create]
    known = [row for row in rows if row["material"] and row["action"] != "conflict"]
    _refuse_if_outdated(listing, known, new)

    renewed = [row for row in known if row["action"] == "update" or options.confirm_unchanged]
    priced = {row["material"]: row for row in renewed} | _create_materials(listing, new)
    insert_like(
        Price(dated=listing.dated, source=str(listing), batch=listing.pk, entered_by=by),
        ("material_id", "price_idr", "unit"),
        ((key, row["new_price_idr"], row["material_unit"]) for key, row in priced.items()),
    )

    actions = Counter(row["action"] for row in rows)
    outcome = {
        "created": len(new),
        "updated": actions["update"],
        "unchanged": actions["unchanged"],
        "conflicts": actions["conflict"],
    }
    PriceImport.objects.filter(pk=import_id).update(status="applied", outcome=outcome)
    text = _("Price list “%(name)s” applied. New prices: %(updated)s; new items: %(created)s")
    record(by, Message(text, {"name": str(listing), **outcome}))
    return outcome


@transaction.atomic
def undo_import(import_id: UUID, *, by: str) -> None:
    """Its prices are withdrawn, so later ones stand. Its new items go too, unless they have been put to use."""
    Workshop.locked()
    listing = PriceImport.objects.select_for_update().defer("content", "preview").get(pk=import_id)
    if listing.status == "preview":
        raise Outdated(_("This list has not been applied, so there is nothing to undo"))
    if listing.status == "undone":
        return
    Price.objects.filter(batch=import_id).update(withdrawn=True)
    priced = Exists(Price.objects.filter(material=OuterRef("pk"), withdrawn=False))
    edited = Exists(Change.objects.filter(material=OuterRef("pk")))
    unused = Material.objects.filter(~priced, ~edited, batch=import_id)
    unused.exclude(code__in={line.item for line in current_recipe()[1].lines}).update(retired=True)
    PriceImport.objects.filter(pk=import_id).update(status="undone")
    record(by, Message(_("Price list “%(name)s” undone"), {"name": str(listing)}))


def _refuse_if_outdated(listing: PriceImport, known: Rows, new: Rows) -> None:
    entries = {entry.id: entry for entry in catalogue_for(listing)}
    codes = {entry.code.casefold() for entry in entries.values() if entry.code}
    names = {(entry.name.casefold(), entry.specification.casefold()) for entry in entries.values()}

    def moved(row: dict[str, Any]) -> bool:
        entry, before = entries.get(row["material"]), row["old_price_idr"] and Decimal(row["old_price_idr"])
        return entry is None or (entry.price_idr, entry.unit) != (before, row["material_unit"])

    def added(row: dict[str, Any]) -> bool:
        return (
            row["material_code"].casefold() in codes
            or (row["name"].casefold(), row["specification"].casefold()) in names
        )

    if changed := next(filter(moved, known), None) or next(filter(added, new), None):
        text = _("“%(name)s” has changed in the catalogue meanwhile. Nothing was applied: read the list again")
        raise Outdated(text, name=changed["name"])


def _create_materials(listing: PriceImport, rows: Rows) -> dict[int, dict[str, Any]]:
    """Each row, by the id of its new item."""
    texts = [(row["name"], row["specification"], row["unit"], row["material_code"]) for row in rows]
    items = [(*index_of(*item), *item, "labour" if item[2] in ("oh", "oj") else "material") for item in texts]
    columns = ("identity", "search_text", "name", "specification", "unit", "code", "kind")
    insert_like(Material(batch=listing.pk), columns, items)
    ids = dict(Material.objects.filter(batch=listing.pk).values_list("identity", "id"))
    return {ids[item[0]]: row for item, row in zip(items, rows, strict=True)}

"""Reading a list and matching it to the catalogue. No price changes here."""

import hashlib
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from typing import Any
from uuid import UUID

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from costing.changes import Outdated, record
from costing.estimates import price_book
from costing.imports.inputs import LinkInputs, ReadingOptions
from costing.imports.models import PriceImport, SupplierLink
from costing.inputs import price_date
from costing.models import Material, Workshop
from costing.pricing.lists.matching import Entry, Identity, Match, PackLink, match_rows, match_warnings
from costing.pricing.lists.reader import ListedPrice, read_price_list
from costing.sample import Effect, effects_of
from rudderweb.calculations.result import Caution
from rudderweb.calculations.stored import message_from, plain
from rudderweb.reading.cells import COLUMN_OF_LETTER, MOST_BYTES, tidy
from rudderweb.wording import Message, Refused, _

PREVIEWS_KEPT = timedelta(days=30)
_LISTED = tuple(ListedPrice.__dataclass_fields__)


def uploaded(file: UploadedFile | None, cells: str) -> tuple[bytes | str, str]:
    """The content and its name. A byte past the limit is enough for the reader to refuse a file."""
    if file and cells.strip():
        raise Refused("file", _("Send a file or pasted cells, not both"))
    if file is None and not cells.strip():
        raise Refused("file", _("Choose a file, or paste the cells"))
    return (cells, "") if file is None else (file.read(MOST_BYTES + 1), file.name or "")


def start_import(content: bytes | str, file_name: str, options: ReadingOptions, *, by: str) -> PriceImport:
    pasted = isinstance(content, str)
    stored = content.encode(errors="replace") if isinstance(content, str) else content
    listing = PriceImport(content=stored, pasted=pasted, file_name=tidy(file_name)[:200], entered_by=by)
    _read(listing, options)
    listing.save(force_insert=True)
    return listing


def forget_old_previews() -> None:
    PriceImport.objects.filter(status="preview", entered_at__lt=timezone.now() - PREVIEWS_KEPT).only("id").delete()


def read_again(import_id: UUID, options: ReadingOptions) -> PriceImport:
    """With other options, or against a catalogue that has changed."""
    listing = _open(import_id)
    _read(listing, options)
    _replace_preview(listing)
    return listing


def options_of(listing: PriceImport) -> dict[str, Any]:
    chosen = {name: plain(getattr(listing, name)) for name in ReadingOptions.__dataclass_fields__}
    return {name: value for name, value in chosen.items() if value}


@transaction.atomic
def link_row(import_id: UUID, given: LinkInputs, *, by: str) -> PriceImport:
    """Without a material, the row's link is forgotten."""
    Workshop.locked()
    listing = _open(import_id)
    rows = [_listed(row) for row in listing.preview["rows"]]
    if given.row >= len(rows):
        raise Refused("row", _("The list has only %(count)s rows"), count=len(rows))
    row, supplier = rows[given.row], listing.supplier.casefold()
    key = hashlib.sha256("\n".join((supplier, *row.identity)).encode()).hexdigest()[:32]
    SupplierLink.objects.filter(key=key).delete()
    if given.material is not None:
        material, units = _link_target(row, given)
        name, specification, unit = row.identity
        SupplierLink.objects.create(
            key=key,
            supplier=supplier,
            name=name,
            specification=specification,
            unit=unit,
            material=material,
            material_unit=material.unit,
            units_per_pack=units,
        )
        values = {"name": row.name, "units": float(units), "unit": material.unit}
        record(by, Message(_("Linked to a supplier's “%(name)s”, which holds %(units)s %(unit)s"), values), material)
    listing.preview |= _matched(listing, rows)
    _replace_preview(listing)
    return listing


def catalogue_for(listing: PriceImport) -> list[Entry]:
    """With the prices that the list's own would follow."""
    materials = Material.objects.current()
    in_force = materials.prices(max(listing.dated, Workshop.today())).values_list("material_id", "price_idr", "dated")
    prices: dict[int, tuple[Decimal | None, date | None]] = {key: (price, dated) for key, price, dated in in_force}
    items = materials.values_list("id", "code", "name", "name_en", "specification", "unit")
    return [Entry(*item, *prices.get(item[0], (None, None))) for item in items]


def warnings_of(listing: PriceImport) -> list[Caution]:
    saved = (*listing.preview["reading_warnings"], *listing.preview["matching_warnings"])
    return [Caution(each["code"], message_from(each["message"])) for each in saved]


def effects_of_import(listing: PriceImport) -> list[Effect]:
    now = price_book()
    items = dict(now.items)
    for row in listing.preview["rows"]:
        item = items.get(row["material_code"])
        if item and row["action"] == "update" and (item.dated is None or item.dated <= listing.dated):
            items[item.code] = replace(item, price_idr=Decimal(row["new_price_idr"]))
    return effects_of(replace(now, items=items), now)


def _open(import_id: UUID) -> PriceImport:
    listing = PriceImport.objects.get(pk=import_id)
    if listing.status != "preview":
        raise Outdated(_("This list has already been applied. Upload it again to read it anew"))
    return listing


def _replace_preview(listing: PriceImport) -> None:
    """Reading takes seconds and holds no lock, so the row is only replaced if it is still as it was."""
    values = {name: getattr(listing, name) for name in (*ReadingOptions.__dataclass_fields__, "preview")}
    unchanged = PriceImport.objects.filter(pk=listing.pk, status="preview", revision=listing.revision)
    if not unchanged.update(revision=F("revision") + 1, **values):
        raise Outdated(_("Someone changed this preview meanwhile. Look at it again"))
    listing.revision += 1


def _read(listing: PriceImport, options: ReadingOptions) -> None:
    listing.supplier, listing.dated = tidy(options.supplier), price_date(options.dated, Workshop.today())
    listing.price_column, listing.decimal_mark = options.price_column.upper(), options.decimal_mark or ""
    content = bytes(listing.content)
    found = read_price_list(
        content.decode() if listing.pasted else content,
        price_column=COLUMN_OF_LETTER.get(listing.price_column),
        decimal_mark=options.decimal_mark,
    )
    listing.preview = _matched(listing, found.rows) | {
        "skipped": plain(found.skipped),
        "reading_warnings": plain(found.warnings),
        "columns": found.columns,
        "price_column": found.price_column,
        "title_date": plain(found.title_date),
    }


def _matched(listing: PriceImport, rows: list[ListedPrice]) -> dict[str, Any]:
    remembered = SupplierLink.objects.filter(supplier=listing.supplier.casefold(), material_unit=F("material__unit"))
    links: dict[Identity, PackLink] = {
        (link.name, link.specification, link.unit): PackLink(link.material_id, link.units_per_pack)
        for link in remembered
    }
    matches = match_rows(rows, catalogue_for(listing), links)
    return {
        "rows": [_stored(row, match) for row, match in zip(rows, matches, strict=True)],
        "matching_warnings": plain(match_warnings(rows, matches, listing.dated)),
    }


def _stored(row: ListedPrice, match: Match) -> dict[str, Any]:
    entry = match.entry
    return {name: getattr(row, name) for name in _LISTED} | {
        "price_idr": str(row.price_idr),
        "action": match.action,
        "conflict": match.conflict,
        "matched_by": match.matched_by,
        "material": entry.id if entry else None,
        "material_code": entry.code if entry else match.new_code,
        "material_name": entry.name if entry else "",
        "material_unit": entry.unit if entry else row.unit,
        "units_per_pack": float(match.units_per_pack) if match.units_per_pack else None,
        "old_price_idr": plain(entry.price_idr) if entry else None,
        "new_price_idr": None if match.action == "conflict" else str(match.price_idr),
    }


def _listed(stored: dict[str, Any]) -> ListedPrice:
    listed: dict[str, Any] = {name: stored[name] for name in _LISTED} | {"price_idr": Decimal(stored["price_idr"])}
    return ListedPrice(**listed)


def _link_target(row: ListedPrice, given: LinkInputs) -> tuple[Material, Decimal]:
    material = Material.objects.current().filter(pk=given.material or 0).first()
    if material is None:
        raise Refused("material", _("Choose an item of the catalogue"))
    if given.units_per_pack is None and row.unit != material.unit:
        text = _("Say how many %(unit)s the price in the list buys")
        raise Refused("units_per_pack", text, unit=material.unit or "?")
    return material, given.units_per_pack or Decimal(1)

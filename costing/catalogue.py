"""Changing the catalogue and its prices. `by` is the name of the account that does so."""

import hashlib
from dataclasses import replace

from django.db import transaction

from costing.changes import differences, record
from costing.inputs import ItemInputs, PriceInputs, price_date
from costing.models import Material, Price, Workshop
from costing.pricing.lists.price_cells import usable_price
from costing.pricing.trade_units import canonical_unit
from costing.recipes import current_recipe
from rudderweb.reading.cells import tidy
from rudderweb.wording import Message, Refused, _

ITEM_FIELDS = tuple(ItemInputs.__dataclass_fields__)


def index_of(name: str, specification: str, unit: str, code: str, name_en: str = "") -> tuple[str, str]:
    """An item's `identity` and `search_text`."""
    identity = hashlib.sha256("\n".join((name, specification, unit)).casefold().encode()).hexdigest()[:32]
    return identity, f"{name} {specification} {name_en} {code}".casefold()


def indexed(item: Material) -> Material:
    item.identity, item.search_text = index_of(item.name, item.specification, item.unit, item.code, item.name_en)
    return item


def price_of(material: Material) -> Price | None:
    return Material.objects.filter(pk=material.pk).prices(Workshop.today()).first()


@transaction.atomic
def add_material(given: ItemInputs, price: PriceInputs | None, *, by: str) -> Material:
    Workshop.locked()
    material = _saved(Material(), _tidied(given))
    record(by, Message(_("Added to the catalogue")), material)
    if price:
        add_price(material.pk, price, by=by)
    return material


@transaction.atomic
def change_material(material_id: int, given: ItemInputs, price: PriceInputs | None, *, by: str) -> Material:
    """A new unit leaves the item without a price until one is given in that unit."""
    Workshop.locked()
    material, given = Material.objects.get(pk=material_id), _tidied(given)
    if given.code != material.code:
        _refuse_if_in_recipe(material, "code")
    for difference in list(differences(ItemInputs, material, given)):
        record(by, difference, material)
    _saved(material, given)
    if price:
        add_price(material_id, price, by=by)
    return material


@transaction.atomic
def set_retired(material_id: int, retired: bool, *, by: str) -> None:
    """A retired item leaves the catalogue, and keeps its history."""
    Workshop.locked()
    material = Material.objects.get(pk=material_id)
    if material.retired == retired:
        return
    if retired:
        _refuse_if_in_recipe(material, "")
    material.retired = retired
    _refuse_twins(material)
    material.save()
    record(by, Message(_("Removed from the catalogue") if retired else _("Put back in the catalogue")), material)


@transaction.atomic
def add_price(material_id: int, given: PriceInputs, *, by: str) -> Price:
    """A second tap adds nothing."""
    Workshop.locked()
    material, dated = Material.objects.get(pk=material_id), price_date(given.dated, Workshop.today())
    amount = usable_price(given.price_idr / given.for_quantity)
    if amount is None:
        raise Refused("for_quantity", _("The conversion gives no usable price"))
    before = Material.objects.filter(pk=material_id).prices(dated).first()
    values = {"price_idr": amount, "dated": dated, "basis": given.basis, "source": tidy(given.source)}
    if before and all(getattr(before, name) == value for name, value in values.items()):
        return before
    text = _("Price from %(old_idr)s to %(new_idr)s") if before else _("Price set at %(new_idr)s")
    if before and before.price_idr == amount:
        text = _("Price confirmed at %(new_idr)s")
    record(by, Message(text, {"old_idr": before and before.price_idr, "new_idr": amount}), material)
    return Price.objects.create(material=material, unit=material.unit, entered_by=by, **values)


@transaction.atomic
def withdraw_price(price: Price, *, by: str) -> None:
    """It stays in the history, and the price before it counts again."""
    Workshop.locked()
    if Price.objects.filter(pk=price.pk, withdrawn=False).update(withdrawn=True):
        record(by, Message(_("Price of %(old_idr)s withdrawn"), {"old_idr": price.price_idr}), price.material)


def _tidied(given: ItemInputs) -> ItemInputs:
    """As a price list's cells are, so that an export matches its own items."""
    texts = {name: tidy(getattr(given, name)) for name in ("name", "name_en", "specification", "code", "unit")}
    texts = {name: "" if text in ("-", "–", "—") else text for name, text in texts.items()}
    if not any(map(str.isalpha, texts["name"])):
        raise Refused("name", _("A name needs at least one letter"))
    return replace(given, **texts | {"unit": canonical_unit(texts["unit"])})  # type: ignore[arg-type]


def _saved(material: Material, given: ItemInputs) -> Material:
    for name in ITEM_FIELDS:
        setattr(material, name, getattr(given, name))
    _refuse_twins(indexed(material))
    material.save()
    return material


def _refuse_twins(material: Material) -> None:
    if material.retired:
        return
    others = Material.objects.current().exclude(pk=material.pk)
    if material.code and (twin := others.filter(code__iexact=material.code).first()):
        raise Refused("code", _("%(item)s already has this code"), item=str(twin))
    if others.filter(identity=material.identity).exists():
        raise Refused("name", _("The catalogue already has an item of this name, specification and unit"))


def _refuse_if_in_recipe(material: Material, field: str) -> None:
    if not material.retired and any(line.item == material.code for line in current_recipe()[1].lines):
        raise Refused(field, _("The recipe uses %(code)s: change the recipe first"), code=material.code)

"""Today's price of a design. Nothing is cached, so a changed price counts at once."""

from collections.abc import Iterable
from functools import reduce
from operator import or_
from typing import Any, cast

from django.db.models import Q
from django.utils.translation import get_language

from costing.models import Material, Price, Workshop
from costing.pricing.estimate import Estimate, estimate
from costing.pricing.measures import PART_CODE_PREFIXES
from costing.pricing.price_book import Item, PriceBook
from costing.pricing.recipe import Recipe
from costing.recipes import current_recipe
from design.models import Design
from design.whole import Geometry

Rows = Iterable[dict[str, Any]]
_NO_PRICE: dict[str, Any] = {"price_idr": None, "dated": None, "basis": "own"}


def used_in_rudders(recipe: Recipe) -> Q:
    """Imported lists may bring thousands of other items, which no estimate needs to load."""
    named = Q(code__in={line.item for line in recipe.lines})
    return reduce(or_, (Q(code__startswith=prefix) for prefix in PART_CODE_PREFIXES), named)


def price_book(workshop: Workshop | None = None, recipe: Recipe | None = None) -> PriceBook:
    """Load it once for many estimates. An unsaved `workshop` or `recipe` shows what a change would do."""
    workshop, recipe, today = workshop or Workshop.current(), recipe or current_recipe()[1], Workshop.today()
    materials = Material.objects.current().filter(used_in_rudders(recipe))
    named = ("code", "name", "name_en", "kind", "unit", "pack_size")
    rows = cast(Rows, materials.values(*named, price=materials.price_in_force("id", today)))
    in_force = Price.objects.filter(id__in=[row["price"] for row in rows]).order_by()
    prices = {price.pop("id"): price for price in cast(Rows, in_force.values("id", *_NO_PRICE))}
    items = {row["code"]: Item(**prices.get(row.pop("price"), _NO_PRICE), **row) for row in rows}
    return PriceBook(
        items=items, recipe=recipe, terms=workshop.terms, tax=workshop.tax, dated=today, language=get_language() or "id"
    )


def estimate_design(design: Design | Geometry, model: int, blades: int = 1, book: PriceBook | None = None) -> Estimate:
    """The price of one, where `blades` of this size share a mould. The design need not be saved."""
    return estimate(design.rudder, design.fixtures, model, book or price_book(), blades=blades)

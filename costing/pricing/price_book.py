"""All that a workshop knows about its costs on one day, apart from any design."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Literal

from costing.pricing.analysis import Kind, Terms
from costing.pricing.recipe import Recipe
from costing.pricing.tax import Tax
from rudderweb.wording import _

Basis = Literal["own", "read", "estimated"]
BASES = {
    "own": _("The workshop's own price"),
    "read": _("Starter price, from a published list"),
    "estimated": _("Estimate, not checked with a seller"),
}


@dataclass(frozen=True, kw_only=True)
class Item:
    """`price_idr` is for one `unit`, whatever the pack; it is None, with its date, where no price is in force."""

    code: str
    name: str
    name_en: str = ""
    kind: Kind = "material"
    unit: str
    pack_size: Decimal = Decimal(1)
    price_idr: Decimal | None = None
    dated: date | None = None
    basis: Basis = "own"

    def name_in(self, language: str) -> str:
        return self.name_en if self.name_en and language.startswith("en") else self.name


@dataclass(frozen=True, kw_only=True)
class PriceBook:
    """`items` are by code. `language` picks the names that lines and warnings carry."""

    items: Mapping[str, Item]
    recipe: Recipe
    terms: Terms
    tax: Tax
    dated: date
    language: str = "id"

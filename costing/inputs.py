"""What staff may enter about an item, a price and the workshop: one declaration for the pages and the API."""

import re
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Literal

from costing.pricing.analysis import BASE_FRACTIONS, KINDS, PROFIT_BASES, ROUNDINGS, Kind, ProfitBasis
from costing.pricing.money import MOST_PRICE_IDR, Rounding
from costing.pricing.tax import BaseFraction
from costing.pricing.unit_price import check_margin
from rudderweb.calculations.inputs import ask
from rudderweb.reading.dates import read_date
from rudderweb.wording import Refused, _

MOST_DAYS_AHEAD = 366
MOST_QUANTITY = 10_000


def price_date(text: str, today: date) -> date:
    """Today, if nothing is written."""
    dated = read_date(text) if text.strip() else today
    if dated is None:
        raise Refused("dated", _("Write the day first, such as 5/10/2026, or as 2026-10-05"))
    if (dated - today).days > MOST_DAYS_AHEAD:
        raise Refused("dated", _("%(day)s is more than a year ahead: check the year"), day=dated)
    return dated


@dataclass(frozen=True, kw_only=True)
class ItemInputs:
    name: str = ask(_("Name"), between=(1, 500))
    specification: str = ask(_("Specification"), between=(0, 500), default="")
    name_en: str = ask(_("Name in English"), between=(0, 500), default="")
    code: str = ask(_("Code"), hint=_("The recipe knows an item by its code."), between=(0, 60), default="")
    kind: Kind = ask(_("Kind of cost"), choices=KINDS, default="material")
    unit: str = ask(_("Unit"), hint=_("Such as kg, m or lembar."), between=(0, 40), default="")
    pack_size: Decimal = ask(
        _("Pack size"), hint=_("The least amount sold, in the same unit"), up_to=10**6, decimals=6, default=Decimal(1)
    )


@dataclass(frozen=True, kw_only=True)
class PriceDetails:
    for_quantity: Decimal = ask(
        _("Units that this price buys"), hint=_("6 for a bar of 6 m."), up_to=10**6, decimals=6, default=Decimal(1)
    )
    dated: str = ask(_("In force from"), hint=_("Day first. Empty means today."), between=(0, 40), default="")
    basis: Literal["own", "estimated"] = ask(
        _("How sure is it"), choices={"own": _("From a seller"), "estimated": _("My estimate")}, default="own"
    )
    source: str = ask(_("Seller or source"), between=(0, 500), default="")


@dataclass(frozen=True, kw_only=True)
class PriceInputs(PriceDetails):
    price_idr: Decimal = ask(_("Price"), up_to=MOST_PRICE_IDR)


@dataclass(frozen=True, kw_only=True)
class MaterialInputs(PriceDetails, ItemInputs):
    """An item, and with it a new price if one is given."""

    price_idr: Decimal | None = ask(_("Price"), up_to=MOST_PRICE_IDR, default=None)

    def __post_init__(self) -> None:
        if self.price_idr is None and (self.dated or self.source or self.for_quantity != 1 or self.basis != "own"):
            raise Refused("price_idr", _("Give the price that these details belong to"))

    @property
    def price(self) -> PriceInputs | None:
        details = {name: getattr(self, name) for name in PriceDetails.__dataclass_fields__}
        return PriceInputs(price_idr=self.price_idr, **details) if self.price_idr else None


@dataclass(frozen=True, kw_only=True)
class PricingInputs:
    overhead_percent: Decimal = ask(
        _("Overhead rate"), hint=_("On the direct cost: power, rent, masks, rags."), between=(0, 1000)
    )
    profit_percent: Decimal = ask(_("Profit rate"), between=(0, 1000))
    profit_basis: ProfitBasis = ask(_("Profit is"), choices=PROFIT_BASES)
    round_to_idr: int = ask(_("Rounding step"), between=(1, 10**6))
    rounding: Rounding = ask(_("Rounding"), choices=ROUNDINGS)
    vat_registered: bool = ask(_("Registered for VAT (PKP)"), hint=_("Only a registered business may charge VAT"))
    vat_percent: Decimal = ask(_("VAT rate"), between=(0, 100))
    vat_base_fraction: BaseFraction = ask(_("VAT is charged on"), choices=BASE_FRACTIONS)
    fixed_cost_idr: Decimal | None = ask(
        _("Fixed costs a month"),
        hint=_("Rent, salaries, selling and administration."),
        between=(0, MOST_PRICE_IDR),
        default=None,
    )
    variable_overhead_percent: Decimal = ask(_("Share of overhead that is variable"), between=(0, 100))
    stale_after_days: int = ask(_("A price is stale after"), between=(1, 3650))

    def __post_init__(self) -> None:
        check_margin(self.profit_basis, self.profit_percent)


@dataclass(frozen=True, kw_only=True)
class LetterheadInputs:
    name: str = ask(_("Name of the workshop"), between=(0, 200), default="")
    address: str = ask(_("Address"), between=(0, 300), default="")
    city: str = ask(_("Town"), hint=_("Stands before the date of a letter."), between=(0, 100), default="")
    phone: str = ask(_("WhatsApp number"), between=(0, 40), default="")
    email: str = ask(_("Email address"), between=(0, 200), default="")
    tax_number: str = ask(_("Tax number (NPWP)"), between=(0, 40), default="")
    bank_account: str = ask(_("Bank account"), hint=_("Bank, number and holder."), between=(0, 200), default="")
    signer_name: str = ask(_("Who signs quotes"), between=(0, 100), default="")
    signer_title: str = ask(_("Their position"), between=(0, 100), default="")
    quote_valid_days: int = ask(_("A quote is valid for"), between=(1, 365))
    down_payment_percent: Decimal = ask(_("Down payment"), between=(0, 100))
    lead_time_days: int = ask(_("Usual time to build"), between=(1, 730))
    quote_terms: str = ask(_("Further terms on every quote"), between=(0, 2000), default="")

    def __post_init__(self) -> None:
        if self.email and not re.fullmatch(r"[^@\s]+@[^@\s]+\.[^@\s]+", self.email):
            raise Refused("email", _("Write an address such as bengkel@example.com"))
        if self.phone and not 8 <= sum(map(str.isdecimal, self.phone)) <= 15:
            raise Refused("phone", _("Write one number, such as 0812-3456-7890"))


@dataclass(frozen=True, kw_only=True)
class WorkshopInputs(PricingInputs, LetterheadInputs):
    def __post_init__(self) -> None:
        PricingInputs.__post_init__(self)
        LetterheadInputs.__post_init__(self)


@dataclass(frozen=True, kw_only=True)
class OrderSize:
    quantity: int = ask(_("Rudders in the order"), between=(1, MOST_QUANTITY), default=1)

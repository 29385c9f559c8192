"""The rules of a unit-price analysis (AHSP): from lines of quantity × price to a selling price."""

from dataclasses import dataclass
from decimal import Decimal
from math import ceil
from typing import Literal

from costing.pricing.money import Rounding, cents, rounded_to
from rudderweb.wording import _

Kind = Literal["material", "labour", "equipment"]
ProfitBasis = Literal["markup", "margin"]

KINDS: dict[Kind, str] = {"labour": _("Labour"), "material": _("Materials"), "equipment": _("Equipment")}
PROFIT_BASES = {"markup": _("Markup: a share of the cost"), "margin": _("Margin: a share of the price")}
ROUNDINGS = {"up": _("Round up"), "down": _("Round down"), "nearest": _("To the nearest")}
BASE_FRACTIONS = {"11/12": _("11/12 of the price"), "1": _("The whole price (luxury goods)")}


def line_idr(quantity: Decimal, waste_percent: Decimal, unit_price_idr: Decimal, shared_over: int) -> Decimal:
    """Pro rata: what is left of a pack serves the next job.

    Source (read): Indonesian unit-price analysis (AHSP) for building works.
    """
    return cents(quantity * (1 + waste_percent / 100) * unit_price_idr / shared_over)


def whole_packs_line_idr(
    quantity: Decimal,
    waste_percent: Decimal,
    unit_price_idr: Decimal,
    shared_over: int,
    pack_size: Decimal,
    batch_size: int,
) -> Decimal:
    """The batch buys whole packs, and each product bears its share. Dividing last keeps a half cent exact.

    Source (ours): a convention of this project.
    """
    packs = ceil(quantity * (1 + waste_percent / 100) * batch_size / pack_size)
    return cents(packs * pack_size * unit_price_idr / (batch_size * shared_over))


def direct_cost_idr(labour_idr: Decimal, material_idr: Decimal, equipment_idr: Decimal) -> Decimal:
    """Source (read): Indonesian unit-price analysis (AHSP) for building works."""
    return labour_idr + material_idr + equipment_idr


def overhead_idr(direct_cost_idr: Decimal, overhead_percent: Decimal) -> Decimal:
    """Source (read): Indonesian unit-price analysis (AHSP) for building works."""
    return cents(direct_cost_idr * overhead_percent / 100)


def full_cost_idr(direct_cost_idr: Decimal, overhead_idr: Decimal) -> Decimal:
    """Source (read): full costing after Mulyadi, as quoted in Noor (2021)."""
    return direct_cost_idr + overhead_idr


def profit_by_markup_idr(full_cost_idr: Decimal, profit_percent: Decimal) -> Decimal:
    """Source (derived): markup is profit over cost; margin is profit over price."""
    return cents(full_cost_idr * profit_percent / 100)


def profit_by_margin_idr(full_cost_idr: Decimal, profit_percent: Decimal) -> Decimal:
    """Source (derived): markup is profit over cost; margin is profit over price."""
    return cents(full_cost_idr * profit_percent / (100 - profit_percent))


PROFIT_RULES = {"markup": profit_by_markup_idr, "margin": profit_by_margin_idr}


def price_before_rounding_idr(full_cost_idr: Decimal, profit_idr: Decimal) -> Decimal:
    """Source (read): full costing after Mulyadi, as quoted in Noor (2021)."""
    return full_cost_idr + profit_idr


def price_idr(price_before_rounding_idr: Decimal, round_to_idr: int, rounding: Rounding) -> Decimal:
    """In words: The price, rounded to a multiple of the step.

    Source (ours): a convention of this project.
    """
    return rounded_to(price_before_rounding_idr, round_to_idr, rounding)


def markup_percent(price_idr: Decimal, full_cost_idr: Decimal) -> float:
    """Source (derived): markup is profit over cost; margin is profit over price."""
    return float(100 * (price_idr - full_cost_idr) / full_cost_idr)


def margin_percent(price_idr: Decimal, full_cost_idr: Decimal) -> float:
    """Source (derived): markup is profit over cost; margin is profit over price."""
    return float(100 * (price_idr - full_cost_idr) / price_idr)


@dataclass(frozen=True, kw_only=True)
class Terms:
    """What a workshop adds to its direct cost."""

    overhead_percent: Decimal = Decimal(10)
    profit_percent: Decimal = Decimal(10)
    profit_basis: ProfitBasis = "markup"
    round_to_idr: int = 1000
    rounding: Rounding = "up"


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """One product's way from cost to price."""

    labour_idr: Decimal
    material_idr: Decimal
    equipment_idr: Decimal
    direct_cost_idr: Decimal
    overhead_idr: Decimal
    full_cost_idr: Decimal
    profit_idr: Decimal
    price_before_rounding_idr: Decimal
    price_idr: Decimal
    markup_percent: float | None
    margin_percent: float | None


def analyse(terms: Terms, *, labour: Decimal, material: Decimal, equipment: Decimal) -> Analysis:
    direct = direct_cost_idr(labour, material, equipment)
    overhead = overhead_idr(direct, terms.overhead_percent)
    full = full_cost_idr(direct, overhead)
    profit = PROFIT_RULES[terms.profit_basis](full, terms.profit_percent)
    unrounded = price_before_rounding_idr(full, profit)
    price = price_idr(unrounded, terms.round_to_idr, terms.rounding)
    return Analysis(
        labour_idr=labour,
        material_idr=material,
        equipment_idr=equipment,
        direct_cost_idr=direct,
        overhead_idr=overhead,
        full_cost_idr=full,
        profit_idr=profit,
        price_before_rounding_idr=unrounded,
        price_idr=price,
        markup_percent=markup_percent(price, full) if full else None,
        margin_percent=margin_percent(price, full) if price else None,
    )

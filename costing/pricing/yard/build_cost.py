"""The `build-cost` calculation. It uses only what it is given, never the yard's stored rates."""

# `_ask_rate` declares a field, as `ask` does.
# ruff: noqa: RUF009

from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from costing.pricing.money import ZERO, exactly
from costing.pricing.yard import build_rules as rules
from costing.pricing.yard.pictures import money_bars
from costing.pricing.yard.quantities import QUANTITIES
from costing.pricing.yard.tariff import PLATE_PRICE_PER_KG_IDR
from design.vessel.working import carried
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Calculation, Sheet
from rudderweb.wording import Refused, _

_LABOUR, _ON_TOP, _SUBCONTRACT = _("Hours and waste"), _("Overhead and profit"), _("Subcontract")
_PLACEHOLDER = _("Our placeholder; set the yard's own")
_IN_ORDER: tuple[Callable[..., Decimal], ...] = (
    rules.steel_material_idr,
    rules.outfit_material_idr,
    rules.machinery_material_idr,
    rules.main_material_idr,
    rules.auxiliary_material_idr,
    rules.direct_material_idr,
    rules.labour_hours,
    rules.own_labour_idr,
    rules.direct_labour_idr,
    rules.direct_cost_idr,
    rules.production_overhead_idr,
    rules.administration_overhead_idr,
    rules.overhead_idr,
    rules.production_cost_idr,
    rules.profit_idr,
    rules.price_idr,
)


def _ask_rate(name: str, most: int, default: int, group: str, because: str = _PLACEHOLDER) -> Any:
    return ask(QUANTITIES[name].label, between=(0, most), default=Decimal(default), because=because, group=group)


@dataclass(frozen=True, kw_only=True)
class BuildRates:
    """What a yard charges, whatever the ship."""

    wage_per_hour_idr: Decimal = ask(_("Wage per hour"), between=(0, 10**8))
    steel_price_per_kg_idr: Decimal | None = ask(_("Price of steel per kg"), between=(0, 10**7), default=None)
    outfit_price_per_t_idr: Decimal | None = ask(_("Price of outfit per tonne"), between=(0, 10**11), default=None)
    machinery_price_per_t_idr: Decimal | None = ask(
        _("Price of machinery per tonne"), between=(0, 10**11), default=None
    )
    scrap_percent: Decimal = _ask_rate("scrap_percent", 100, 10, _LABOUR)
    auxiliary_material_percent: Decimal = _ask_rate("auxiliary_material_percent", 100, 10, _LABOUR)
    steel_hours_per_t: Decimal = _ask_rate("steel_hours_per_t", 10_000, 60, _LABOUR)
    outfit_hours_per_t: Decimal = _ask_rate("outfit_hours_per_t", 10_000, 150, _LABOUR)
    machinery_hours_per_t: Decimal = _ask_rate("machinery_hours_per_t", 10_000, 100, _LABOUR)
    production_overhead_percent: Decimal = _ask_rate("production_overhead_percent", 200, 15, _ON_TOP)
    administration_overhead_percent: Decimal = _ask_rate("administration_overhead_percent", 200, 10, _ON_TOP)
    profit_percent: Decimal = _ask_rate(
        "profit_percent", 200, 10, _ON_TOP, _("The low end of the usual 10 to 15 percent")
    )


@dataclass(frozen=True, kw_only=True)
class _Masses:
    steel_t: Decimal = ask(_("Steel"), between=(0, 10**6), decimals=15)
    outfit_t: Decimal = ask(
        _("Outfit"), between=(0, 10**6), decimals=15, default=Decimal(0), because=_("Taken as none")
    )
    machinery_t: Decimal = ask(
        _("Machinery"), between=(0, 10**6), decimals=15, default=Decimal(0), because=_("Taken as none")
    )


@dataclass(frozen=True, kw_only=True)
class Subcontracts:
    subcontract_idr: Decimal = _ask_rate("subcontract_idr", 10**14, 0, _SUBCONTRACT, _("Taken as none"))
    specialist_subcontract_idr: Decimal = _ask_rate(
        "specialist_subcontract_idr", 10**14, 0, _SUBCONTRACT, _("Taken as none")
    )


@dataclass(frozen=True, kw_only=True)
class BuildCostInputs(Subcontracts, BuildRates, _Masses):
    def __post_init__(self) -> None:
        for group in ("outfit", "machinery"):
            if getattr(self, f"{group}_t") and getattr(self, f"{group}_price_per_t_idr") is None:
                raise Refused(f"{group}_price_per_t_idr", _("Give this price, since its mass is above 0."))


def estimate_build_cost(given: BuildCostInputs) -> Result:
    sheet = Sheet(QUANTITIES, BuildCostInputs)
    steel_price = given.steel_price_per_kg_idr
    if steel_price is None:
        steel_price = sheet.assume("steel_price_per_kg_idr", PLATE_PRICE_PER_KG_IDR, _("IPERINDO's tariff of 2015"))
        sheet.warn("prices_of_2015", _("The steel price is that of 2015. Give today's."))
    priced = replace(
        given,
        steel_price_per_kg_idr=steel_price,
        outfit_price_per_t_idr=given.outfit_price_per_t_idr or ZERO,
        machinery_price_per_t_idr=given.machinery_price_per_t_idr or ZERO,
    )
    with exactly():
        for rule in _IN_ORDER:
            carried(sheet, rule, priced)
    # Only money travels as a decimal string.
    sheet.show(labour_hours=float(sheet.figures["labour_hours"]))
    return sheet.result()


BUILD_COST = Calculation(
    "build-cost",
    _("Cost of a new ship"),
    BuildCostInputs,
    estimate_build_cost,
    summary=_("Material, labour, subcontract, overhead and profit, from the ship's weights. An estimate, before tax."),
    topic=_("Costs"),
    headline=("price_idr", "production_cost_idr", "labour_hours"),
    example={
        "steel_t": 620,
        "outfit_t": 170,
        "machinery_t": 105,
        "wage_per_hour_idr": "40000",
        "steel_price_per_kg_idr": "15000",
        "outfit_price_per_t_idr": "50000000",
        "machinery_price_per_t_idr": "130000000",
    },
    picture=lambda given, result, say: money_bars(result.figures, say),
)

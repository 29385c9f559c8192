"""From a ship's weights to its price. Each product is rounded to the cent, and the rounded amounts are added."""

from decimal import Decimal

from costing.pricing.money import cents


def steel_material_idr(steel_t: Decimal, scrap_percent: Decimal, steel_price_per_kg_idr: Decimal) -> Decimal:
    """Source (read): Indonesian shipyard costing, as a university thesis sets it out."""
    return cents(steel_t * 1000 * (1 + scrap_percent / 100) * steel_price_per_kg_idr)


def outfit_material_idr(outfit_t: Decimal, outfit_price_per_t_idr: Decimal) -> Decimal:
    """Source (read): Indonesian shipyard costing, as a university thesis sets it out."""
    return cents(outfit_t * outfit_price_per_t_idr)


def machinery_material_idr(machinery_t: Decimal, machinery_price_per_t_idr: Decimal) -> Decimal:
    """Source (read): Indonesian shipyard costing, as a university thesis sets it out."""
    return cents(machinery_t * machinery_price_per_t_idr)


def main_material_idr(
    steel_material_idr: Decimal, outfit_material_idr: Decimal, machinery_material_idr: Decimal
) -> Decimal:
    """Source (derived): The sum of its parts."""
    return steel_material_idr + outfit_material_idr + machinery_material_idr


def auxiliary_material_idr(steel_material_idr: Decimal, auxiliary_material_percent: Decimal) -> Decimal:
    """Source (read): Indonesian shipyard costing, as a university thesis sets it out."""
    return cents(steel_material_idr * auxiliary_material_percent / 100)


def direct_material_idr(main_material_idr: Decimal, auxiliary_material_idr: Decimal) -> Decimal:
    """Source (derived): The sum of its parts."""
    return main_material_idr + auxiliary_material_idr


def labour_hours(
    steel_t: Decimal,
    steel_hours_per_t: Decimal,
    outfit_t: Decimal,
    outfit_hours_per_t: Decimal,
    machinery_t: Decimal,
    machinery_hours_per_t: Decimal,
) -> Decimal:
    """Source (read): Indonesian shipyard costing, as a university thesis sets it out."""
    return steel_t * steel_hours_per_t + outfit_t * outfit_hours_per_t + machinery_t * machinery_hours_per_t


def own_labour_idr(labour_hours: Decimal, wage_per_hour_idr: Decimal) -> Decimal:
    """Source (read): Indonesian shipyard costing, as a university thesis sets it out."""
    return cents(labour_hours * wage_per_hour_idr)


def direct_labour_idr(own_labour_idr: Decimal, subcontract_idr: Decimal) -> Decimal:
    """Source (derived): The sum of its parts."""
    return own_labour_idr + subcontract_idr


def direct_cost_idr(direct_material_idr: Decimal, direct_labour_idr: Decimal) -> Decimal:
    """Source (derived): The sum of its parts."""
    return direct_material_idr + direct_labour_idr


def production_overhead_idr(
    direct_cost_idr: Decimal, production_overhead_percent: Decimal, specialist_subcontract_idr: Decimal
) -> Decimal:
    """Source (read): Indonesian shipyard costing, as a university thesis sets it out."""
    return cents(direct_cost_idr * production_overhead_percent / 100) + specialist_subcontract_idr


def administration_overhead_idr(direct_cost_idr: Decimal, administration_overhead_percent: Decimal) -> Decimal:
    """Source (read): Indonesian shipyard costing, as a university thesis sets it out."""
    return cents(direct_cost_idr * administration_overhead_percent / 100)


def overhead_idr(production_overhead_idr: Decimal, administration_overhead_idr: Decimal) -> Decimal:
    """Source (derived): The sum of its parts."""
    return production_overhead_idr + administration_overhead_idr


def production_cost_idr(direct_cost_idr: Decimal, overhead_idr: Decimal) -> Decimal:
    """Source (derived): The sum of its parts."""
    return direct_cost_idr + overhead_idr


def profit_idr(production_cost_idr: Decimal, profit_percent: Decimal) -> Decimal:
    """Source (read): Indonesian shipyard costing, as a university thesis sets it out."""
    return cents(production_cost_idr * profit_percent / 100)


def price_idr(production_cost_idr: Decimal, profit_idr: Decimal) -> Decimal:
    """Source (derived): The sum of its parts."""
    return production_cost_idr + profit_idr

"""Where the money goes."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from costing.pricing.yard.quantities import QUANTITIES
from costing.pricing.yard.tariff import LOCATIONS
from design.vessel.pictures.bars import Bar, draw_bars
from design.vessel.pictures.canvas import ACCENT, NAVY, SEA, Canvas, Translate
from rudderweb.wording import _

PARTS_OF_PRICE = {
    **dict.fromkeys(
        ("steel_material_idr", "outfit_material_idr", "machinery_material_idr", "auxiliary_material_idr"), NAVY
    ),
    **dict.fromkeys(("direct_labour_idr", "production_overhead_idr", "administration_overhead_idr"), SEA),
    "profit_idr": ACCENT,
}


def money_bars(figures: Mapping[str, Any], say: Translate) -> str:
    return _bars(((QUANTITIES[name].label, figures[name], colour) for name, colour in PARTS_OF_PRICE.items()), say)


def location_bars(costs_idr: Mapping[str, Decimal], say: Translate) -> str:
    dearest_first = sorted(costs_idr.items(), key=lambda entry: -entry[1])
    return _bars(((LOCATIONS[location], cost, NAVY) for location, cost in dearest_first), say)


def _bars(parts: Iterable[tuple[str, Decimal, str]], say: Translate) -> str:
    canvas = Canvas(_("Where the money goes"), say)
    bars = [Bar(label, amount, f"Rp{canvas.number(amount)}", colour) for label, amount, colour in parts if amount]
    return canvas.svg(max(1, draw_bars(canvas, bars)))

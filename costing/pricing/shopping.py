"""What a whole order takes: materials in whole packs, and hours of work."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import ceil

from costing.pricing.estimate import CostLine, Estimate
from costing.pricing.money import cents, exactly
from costing.pricing.recipe import MATERIAL_GROUPS, WORK_STEPS
from design.rudder.geometry import Blade


@dataclass(frozen=True)
class Batch:
    blade: Blade
    estimate: Estimate
    quantity: int


@dataclass(frozen=True, kw_only=True)
class Purchase:
    """`needed` includes waste. Without a price in this unit, the cost is None."""

    code: str
    name: str
    unit: str
    needed: Decimal
    pack_size: Decimal
    packs: int
    to_buy: Decimal
    cost_idr: Decimal | None


@dataclass(frozen=True)
class Work:
    step: str
    trade: str
    hours: Decimal


def moulds_needed(batches: Sequence[Batch], blades_per_mould: int) -> dict[Blade, tuple[int, int]]:
    """For each size, its blades and its moulds."""
    blades: Counter[Blade] = Counter()
    for batch in batches:
        blades[batch.blade] += batch.quantity
    return {blade: (count, ceil(count / blades_per_mould)) for blade, count in blades.items()}


def shopping_list(batches: Sequence[Batch], blades_per_mould: int) -> list[Purchase]:
    """Each material is added up over the whole order, and only then rounded up to packs."""
    needs: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    samples: dict[tuple[str, str], CostLine] = {}
    with exactly():
        for line, times in _times_needed(batches, blades_per_mould):
            if line.group in MATERIAL_GROUPS:
                needs[line.code, line.unit] += line.gross_quantity * times
                samples.setdefault((line.code, line.unit), line)
        groups = list(MATERIAL_GROUPS)
        order = sorted(samples, key=lambda key: (groups.index(samples[key].group), key))
        return [_purchase(samples[key], needs[key]) for key in order]


def hours_of_work(batches: Sequence[Batch], blades_per_mould: int) -> list[Work]:
    hours: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    for line, times in _times_needed(batches, blades_per_mould):
        if line.group in WORK_STEPS and line.hours:
            hours[line.group, line.name] += line.hours * times
    return [Work(step, trade, total) for step in WORK_STEPS for (of, trade), total in hours.items() if of == step]


def _times_needed(batches: Sequence[Batch], blades_per_mould: int) -> list[tuple[CostLine, int]]:
    moulds = {blade: count for blade, (_blades, count) in moulds_needed(batches, blades_per_mould).items()}
    counted = []
    for batch in batches:
        # The first batch of a size brings all its moulds.
        own_moulds = moulds.pop(batch.blade, 0)
        counted += [(line, own_moulds if line.for_mould else batch.quantity) for line in batch.estimate.lines]
    return [(line, times) for line, times in counted if times]


def _purchase(line: CostLine, needed: Decimal) -> Purchase:
    pack_size = line.item.pack_size if line.item and line.item.unit == line.unit else Decimal(1)
    packs, price = ceil(needed / pack_size), line.unit_price_idr
    return Purchase(
        code=line.code,
        name=line.name,
        unit=line.unit,
        needed=needed,
        pack_size=pack_size,
        packs=packs,
        to_buy=packs * pack_size,
        cost_idr=cents(packs * pack_size * price) if price else None,
    )

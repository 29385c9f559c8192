"""The sample boat, on which staff see what a price weighs and what a change would do."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from costing.estimates import estimate_design, price_book
from costing.pricing.estimate import MODEL_NUMBERS, Estimate
from costing.pricing.price_book import PriceBook
from costing.pricing.tax import taxed
from design.sample import sample_design
from rudderweb.calculations.result import Caution


def sample_estimates(book: PriceBook) -> list[Estimate]:
    return [estimate_design(sample_design(), model, book=book) for model in MODEL_NUMBERS]


def weights_percent(estimates: list[Estimate]) -> dict[str, float]:
    """Each code's share of what the priced lines of both models cost."""
    costs: dict[str, Decimal] = defaultdict(Decimal)
    for line in (line for priced in estimates for line in priced.lines):
        costs[line.code] += line.cost_idr or 0
    total = sum(costs.values()) or 1
    return {code: float(100 * cost / total) for code, cost in costs.items()}


@dataclass(frozen=True)
class Effect:
    """What the customer pays for one rudder, tax included, before and after a change."""

    model: int
    before_idr: Decimal | None
    after_idr: Decimal | None
    warnings: tuple[Caution, ...]

    @property
    def change_idr(self) -> Decimal | None:
        return self.after_idr - self.before_idr if self.after_idr and self.before_idr else None


def effects_of(changed: PriceBook, now: PriceBook | None = None) -> list[Effect]:
    now = now or price_book()
    return [
        Effect(after.model, _paid(before, now), _paid(after, changed), after.obstacles)
        for before, after in zip(sample_estimates(now), sample_estimates(changed), strict=True)
    ]


def _paid(priced: Estimate, book: PriceBook) -> Decimal | None:
    return taxed(priced.price_idr, book.tax).total_idr if priced.price_idr else None

"""A quote's working copy at today's prices. Nothing here writes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import TypeVar

from costing.estimates import estimate_design, price_book
from costing.models import Workshop
from costing.pricing.estimate import Estimate
from costing.pricing.money import MOST_PRICE_IDR, ZERO
from costing.pricing.price_book import PriceBook
from costing.pricing.quote_sums import Sums, sum_up
from costing.quotes.inputs import Adjustments
from costing.quotes.models import Item, Quote, QuotedRudder
from design.models import Design
from design.rudder.geometry import Blade
from rudderweb.calculations.checking import checked
from rudderweb.calculations.result import Caution
from rudderweb.wording import Message, _

Row = TypeVar("Row", Item, QuotedRudder)
_BOATS_NAMED = 5


@dataclass(frozen=True, kw_only=True)
class PricedRudder:
    """`design` is the one that would be built, and `blades` counts those of its size in the quote."""

    item: Item
    design: Design
    blades: int
    estimate: Estimate
    unit_price_idr: Decimal | None

    @property
    def total_idr(self) -> Decimal | None:
        return None if self.unit_price_idr is None else self.unit_price_idr * self.item.quantity

    @property
    def title(self) -> str:
        return self.item.name or self.design.title


def with_designs(rows: Iterable[Row]) -> list[Row]:
    """Loads each design once, however many rows name it, and without its long list of steps."""
    loaded = list(rows)
    links = [(row, name) for row in loaded for name in ("design", "shared_design") if getattr(row, f"{name}_id", None)]
    designs = Design.objects.defer("saved_result").in_bulk({getattr(row, f"{name}_id") for row, name in links})
    for row, name in links:
        setattr(row, name, designs[getattr(row, f"{name}_id")])
    return loaded


def blade_counts(orders: Iterable[tuple[Design, int]]) -> Counter[Blade]:
    counts: Counter[Blade] = Counter()
    for design, quantity in orders:
        counts[design.rudder.blade] += quantity
    return counts


def adjustments_of(quote: Quote) -> Adjustments:
    return replace(checked(Adjustments, quote.adjustments), subject=quote.subject)


class Offer:
    """Until they are issued, what staff have adjusted is theirs alone: a customer's estimate is not `adjusted`."""

    def __init__(self, quote: Quote, *, adjusted: bool = True, workshop: Workshop | None = None) -> None:
        self.quote, self.adjusted = quote, adjusted
        self.workshop = workshop or Workshop.current()
        self.book: PriceBook = price_book(self.workshop)
        self.items = with_designs(Item.objects.filter(quote=quote))
        self.adjustments = adjustments_of(quote) if adjusted else Adjustments()

    @cached_property
    def on_own_moulds(self) -> list[PricedRudder]:
        return self._priced([item.design for item in self.items])

    @cached_property
    def on_shared_moulds(self) -> list[PricedRudder]:
        return self._priced([item.shared_design or item.design for item in self.items])

    @property
    def rudders(self) -> list[PricedRudder]:
        return self.on_shared_moulds if self.quote.share_moulds else self.on_own_moulds

    def _priced(self, designs: Sequence[Design]) -> list[PricedRudder]:
        counts = blade_counts((design, item.quantity) for design, item in zip(designs, self.items, strict=True))
        estimates: dict[tuple[Design, int], Estimate] = {}
        priced = []
        for item, design in zip(self.items, designs, strict=True):
            blades, key = counts[design.rudder.blade], (design, item.model)
            estimate = estimates[key] = estimates.get(key) or estimate_design(design, item.model, blades, self.book)
            price = item.unit_price_idr if self.adjusted and item.unit_price_idr else estimate.price_idr
            priced.append(
                PricedRudder(item=item, design=design, blades=blades, estimate=estimate, unit_price_idr=price)
            )
        return priced

    @cached_property
    def mould_saving_idr(self) -> Decimal:
        """What sharing takes off the rudders' prices, before tax, whether or not it was chosen."""
        if not any(item.shared_design for item in self.items):
            return ZERO
        pairs = zip(self.on_own_moulds, self.on_shared_moulds, strict=True)
        return sum(
            (own.total_idr - shared.total_idr for own, shared in pairs if own.total_idr and shared.total_idr), ZERO
        )

    @cached_property
    def sums(self) -> Sums | None:
        """None while any rudder lacks a price: a missing price is never zero."""
        totals = [line.total_idr for line in self.rudders] + [line.total_idr for line in self.adjustments.extra_lines]
        if not totals or None in totals:
            return None
        return sum_up(
            sum(filter(None, totals), ZERO),
            tax=self.book.tax,
            down_payment_percent=self.workshop.down_payment_percent,
            discount_percent=self.adjustments.discount_percent,
            discount_idr=self.adjustments.discount_idr,
            delivery_idr=self.adjustments.delivery_idr,
        )

    @property
    def direct_cost_idr(self) -> Decimal:
        """Of the rudders that have an estimate."""
        return self._cost("direct_cost_idr")

    @property
    def full_cost_idr(self) -> Decimal:
        return self._cost("full_cost_idr")

    def _cost(self, name: str) -> Decimal:
        costed = [each for each in self.rudders if each.estimate.analysis]
        return sum((getattr(each.estimate.analysis, name) * each.item.quantity for each in costed), ZERO)

    @property
    def revenue_idr(self) -> Decimal | None:
        """What the costed rudders bring in. They bear the whole discount, since the cost of other lines is unknown."""
        costed = [each.total_idr or ZERO for each in self.rudders if each.estimate.analysis]
        return sum(costed, ZERO) - self.sums.discount_idr if self.sums and costed else None

    @property
    def profit_idr(self) -> Decimal | None:
        return None if self.revenue_idr is None else self.revenue_idr - self.full_cost_idr

    @property
    def margin_percent(self) -> float | None:
        revenue, profit = self.revenue_idr, self.profit_idr
        return float(100 * profit / revenue) if profit is not None and revenue and revenue > 0 else None

    @cached_property
    def obstacles(self) -> list[Caution]:
        """Why it cannot be issued."""
        unpriced = [(why, each) for each in self.rudders if not each.unit_price_idr for why in each.estimate.obstacles]
        found = list(_by_reason(unpriced))
        if not self.items and not self.adjustments.extra_lines:
            found.append(_caution("nothing_quoted", _("Add a boat or a line first.")))
        if self.sums and self.sums.discount_idr > self.sums.lines_idr:
            found.append(_caution("discount_too_large", _("The discount is more than the price.")))
        if self.sums and max(self.sums.total_idr, self.sums.lines_idr) > MOST_PRICE_IDR:
            found.append(
                _caution("total_too_large", _("A quote can be for at most %(most_idr)s."), most_idr=MOST_PRICE_IDR)
            )
        return found

    @cached_property
    def warnings(self) -> list[Caution]:
        """For staff, before they issue."""
        found = list(_by_reason([(_WEAK, each) for each in self.rudders if not _is_sound(each)]))
        if self.revenue_idr is not None and self.revenue_idr < self.direct_cost_idr:
            text = _("The rudders bring in %(revenue_idr)s, which is below their direct cost of %(cost_idr)s.")
            found.append(
                _caution("below_direct_cost", text, revenue_idr=self.revenue_idr, cost_idr=self.direct_cost_idr)
            )
        if any(each.estimate.rests_on_starter_prices and not each.item.unit_price_idr for each in self.rudders):
            text = _("Some material prices are starter prices or estimates. Once issued, the price binds you.")
            found.append(_caution("starter_prices", text))
        if not self.workshop.name:
            found.append(_caution("no_letterhead", _("The letterhead has no workshop name yet.")))
        return found


def _caution(code: str, text: str, /, **values: object) -> Caution:
    return Caution(code, Message(text, values))


_WEAK = _caution("check_failed", _("The design fails a check of strength or fit"))


def _is_sound(rudder: PricedRudder) -> bool:
    checks = rudder.design.geometry.checks_by_model()
    return all(check.passed or check.advisory for model, check in checks if model in (None, rudder.item.model))


def _by_reason(troubles: Iterable[tuple[Caution, PricedRudder]]) -> Iterator[Caution]:
    """One missing price may stop two hundred boats: it is said once."""
    reasons: dict[str, tuple[Caution, list[str]]] = {}
    for why, rudder in troubles:
        reasons.setdefault(str(why.message), (why, []))[1].append(rudder.title)
    for why, titles in reasons.values():
        boats = "; ".join(titles[:_BOATS_NAMED]) + ("; …" if len(titles) > _BOATS_NAMED else "")
        yield _caution(why.code, _("%(what)s: %(why)s"), what=boats, why=why.message)

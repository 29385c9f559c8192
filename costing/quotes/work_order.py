"""What it takes to build the revision that was accepted, by today's recipe, packs and prices."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from costing.changes import Outdated
from costing.estimates import estimate_design, price_book
from costing.pricing import shopping
from costing.pricing.money import ZERO
from costing.quotes.letters import issued_letter
from costing.quotes.models import ORDERED, Quote, QuotedRudder
from costing.quotes.offers import with_designs
from design.fixtures import building
from design.fixtures.fixture import Fixture
from design.rudder.geometry import Blade
from rudderweb.wording import Message, _

_BOUGHT_WHOLE = ("BOLT-", "LOCK-PIN")
DIFFERS = "…"


@dataclass(frozen=True)
class Job:
    """`number` is the line's on the quote. Without a `fixture` there is no standard way to build it."""

    number: int
    rudder: QuotedRudder
    batch: shopping.Batch

    @property
    def fixture(self) -> Fixture | None:
        return self.batch.estimate.fixture if self.batch.estimate.lines else None

    @property
    def title(self) -> str:
        return self.rudder.name or self.rudder.design.title

    @property
    def steps(self) -> list[Message]:
        fixture = self.fixture
        return [*building.blade_steps(self.rudder.design.rudder), *building.fixture_steps(fixture)] if fixture else []


@dataclass(frozen=True, kw_only=True)
class Cut:
    """`made_of` and `part` are marked texts; `size` is in millimetres."""

    made_of: str
    part: str
    size: str
    pieces: int
    for_lines: tuple[int, ...]


class WorkOrder:
    def __init__(self, quote: Quote) -> None:
        if quote.status not in ORDERED or not quote.current:
            raise Outdated(_("There is a work order once the customer has accepted."))
        self.quote, self.letter, book = quote, issued_letter(quote.current), price_book()
        self.jobs = [
            Job(
                number,
                each,
                shopping.Batch(
                    each.design.rudder.blade, estimate_design(each.design, each.model, 1, book), each.quantity
                ),
            )
            for number, each in enumerate(with_designs(quote.current.rudders.all()), 1)
        ]
        self.standard = [job for job in self.jobs if job.fixture]
        batches, per_mould = [job.batch for job in self.standard], book.recipe.allowances.blades_per_mould
        self.moulds: dict[Blade, tuple[int, int]] = shopping.moulds_needed(batches, per_mould)
        self.purchases = shopping.shopping_list(batches, per_mould)
        self.work = shopping.hours_of_work(batches, per_mould)

    @property
    def purchases_idr(self) -> Decimal | None:
        costs = [purchase.cost_idr for purchase in self.purchases]
        return None if None in costs else sum(filter(None, costs), ZERO)

    @property
    def hours(self) -> Decimal:
        return sum((work.hours for work in self.work), Decimal(0))

    @cached_property
    def cuts(self) -> list[Cut]:
        """Equal pieces of the whole order together, by material, so that each bar or plate is picked up once."""
        pieces: dict[tuple[str, str, str], list[tuple[int, int]]] = defaultdict(list)
        for job in self.standard:
            for part in job.fixture.parts if job.fixture else ():
                if part.material and not part.material.startswith(_BOUGHT_WHOLE):
                    pieces[part.made_of, part.name, part.size].append((job.number, part.count * job.rudder.quantity))
        return [
            Cut(
                made_of=made_of,
                part=part,
                size=size,
                pieces=sum(count for _number, count in uses),
                for_lines=tuple(number for number, _count in uses),
            )
            for (made_of, part, size), uses in sorted(pieces.items())
        ]


def common_steps(jobs: list[Job]) -> list[Message]:
    """The steps of several rudders as one list. A figure in which they differ is left open."""
    order: list[str] = []
    values: dict[str, dict[str, object]] = {}
    for job in jobs:
        place = 0
        for step in job.steps:
            if step.text not in values:
                order.insert(place, step.text)
            known = values.setdefault(step.text, dict(step.values))
            known |= {name: DIFFERS for name, value in step.values.items() if known[name] != value}
            place = order.index(step.text) + 1
    return [Message(text, values[text]) for text in order]

"""The price of one rudder on one fixture. A missing price is never zero: it leaves the whole without a price."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from costing.pricing.analysis import KINDS, Analysis, Kind, analyse, line_idr
from costing.pricing.measures import six_decimals
from costing.pricing.money import MOST_PRICE_IDR, ZERO, exactly
from costing.pricing.price_book import Item, PriceBook
from costing.pricing.recipe import MATERIAL_GROUPS, MOULD_GROUPS
from costing.pricing.take_off import Need, take_off
from design.fixtures.fixture import Fixture
from design.rudder.geometry import Rudder
from rudderweb.calculations.result import Caution
from rudderweb.wording import Message, _

MODEL_NUMBERS = (1, 2)

_BY_THE_DAY = ("oh", "hari")
_BY_THE_HOUR = ("oj", "jam")


@dataclass(frozen=True, kw_only=True)
class CostLine:
    """`quantity` is net, in `unit`, and is the whole mould's where `shared_over` blades share it.

    `hours` is set for work and tools. `item` is None where the catalogue lacks the code; `cost_idr`, for one rudder,
    is None where there is no price in this unit.
    """

    group: str
    kind: Kind
    code: str
    name: str
    quantity: Decimal
    unit: str
    waste_percent: Decimal
    shared_over: int
    hours: Decimal | None
    item: Item | None
    cost_idr: Decimal | None

    @property
    def gross_quantity(self) -> Decimal:
        return self.quantity * (1 + self.waste_percent / 100)

    @property
    def for_mould(self) -> bool:
        return self.group in MOULD_GROUPS

    @property
    def unit_price_idr(self) -> Decimal | None:
        return self.item.price_idr if self.item and self.cost_idr is not None else None


@dataclass(frozen=True, kw_only=True)
class Estimate:
    """Without an `analysis` there is no price, and `obstacles` say why."""

    model: int
    fixture: Fixture | None = None
    lines: tuple[CostLine, ...] = ()
    analysis: Analysis | None = None
    obstacles: tuple[Caution, ...] = ()

    @property
    def price_idr(self) -> Decimal | None:
        return self.analysis.price_idr if self.analysis else None

    @property
    def unpriced(self) -> list[CostLine]:
        return [line for line in self.lines if line.cost_idr is None]

    @property
    def rests_on_starter_prices(self) -> bool:
        """Or on a price that staff marked as an estimate."""
        return any(line.item and line.item.basis != "own" for line in self.lines)

    @property
    def oldest_price_date(self) -> date | None:
        return min((line.item.dated for line in self.lines if line.item and line.item.dated), default=None)


def estimate(rudder: Rudder, fixtures: Sequence[Fixture], model: int, book: PriceBook, *, blades: int = 1) -> Estimate:
    """The price of one, where `blades` of this size in the order share a mould."""
    fixture = next((fixture for fixture in fixtures if fixture.model == model), None)
    obstacles = _obstacles(rudder, fixture)
    if obstacles or fixture is None:
        return Estimate(model=model, fixture=fixture, obstacles=obstacles)
    shared_over = min(blades, book.recipe.allowances.blades_per_mould)
    with exactly():
        lines = tuple(_costed(need, book, shared_over) for need in take_off(rudder, fixture, book.recipe))
        if missing := {line.code: _missing(line) for line in lines if line.cost_idr is None}:
            return Estimate(model=model, fixture=fixture, lines=lines, obstacles=tuple(missing.values()))
        sums = {str(kind): sum((line.cost_idr or ZERO for line in lines if line.kind == kind), ZERO) for kind in KINDS}
        analysis = analyse(book.terms, **sums)
    if not 0 < analysis.price_idr <= MOST_PRICE_IDR:
        fault = _caution("price_out_of_range", _("The workshop's prices or rounding give no sensible price"))
        return Estimate(model=model, fixture=fixture, lines=lines, obstacles=(fault,))
    return Estimate(model=model, fixture=fixture, lines=lines, analysis=analysis)


def _obstacles(rudder: Rudder, fixture: Fixture | None) -> tuple[Caution, ...]:
    if rudder.obstacles:
        return rudder.obstacles
    stock = rudder.stock
    standard = stock and stock.stocked and (stock.material, stock.form) == ("ss304", "bar")
    if fixture is None or not standard:
        text = _("The workshop's prices are for a fibreglass blade on a solid stock of stainless steel 304")
        return (_caution("not_a_standard_rudder", text),)
    if fixture.fit == "does_not_fit":
        return (_caution("does_not_fit_stern", _("This model does not fit a pointed stern")),)
    failed = (check for check in fixture.checks if not (check.passed or check.advisory))
    text = _("On this boat it fails a check: %(check)s")
    return tuple(_caution("fixture_check_failed", text, check=Message(check.label)) for check in failed)


def _costed(need: Need, book: PriceBook, shared_over: int) -> CostLine:
    item = book.items.get(need.code)
    quantity, unit = _in_trade_units(need, item, book.recipe.allowances.working_day_hours)
    sharing = shared_over if need.group in MOULD_GROUPS else 1
    price = item.price_idr if item and item.unit == unit else None
    return CostLine(
        group=need.group,
        kind=item.kind if item else "material" if need.is_material else "equipment" if need.life_hours else "labour",
        code=need.code,
        name=item.name_in(book.language) if item else need.code,
        quantity=quantity,
        unit=unit,
        waste_percent=need.waste_percent,
        shared_over=sharing,
        hours=None if need.group in MATERIAL_GROUPS else need.amount,
        item=item,
        cost_idr=line_idr(quantity, need.waste_percent, price, sharing) if price else None,
    )


def _in_trade_units(need: Need, item: Item | None, working_day_hours: Decimal) -> tuple[Decimal, str]:
    """Tools are worn, not bought: their quantity is the share of their life that the job takes."""
    if need.is_material:
        return need.amount, need.unit
    if need.life_hours:
        return six_decimals(need.amount / need.life_hours), item.unit if item else "unit"
    if item and item.unit in _BY_THE_HOUR:
        return need.amount, item.unit
    return six_decimals(need.amount / working_day_hours), item.unit if item and item.unit in _BY_THE_DAY else "oh"


def _missing(line: CostLine) -> Caution:
    if line.item and line.item.unit != line.unit:
        text = _("%(item)s is needed per %(needed)s, but is priced per %(priced)s")
        return _caution("missing_price", text, item=line.name, needed=line.unit, priced=line.item.unit or "?")
    return _caution("missing_price", _("The workshop has no price for %(item)s"), item=line.name)


def _caution(code: str, text: str, /, **values: object) -> Caution:
    return Caution(code, Message(text, values))

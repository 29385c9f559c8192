"""The `unit-price` calculation. It uses only what it is given, never the workshop's prices or settings."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from costing.pricing import analysis as rules
from costing.pricing.analysis import BASE_FRACTIONS, KINDS, PROFIT_BASES, ROUNDINGS, Kind, ProfitBasis
from costing.pricing.money import TOO_MUCH_IDR, ZERO, Rounding, cents, exactly
from costing.pricing.quantities import QUANTITIES
from costing.pricing.tax import BaseFraction, Tax, vat_base_idr, vat_idr
from costing.pricing.words import amount_in_words
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Calculation, Sheet
from rudderweb.wording import Refused, _

_OUR_CHOICE = _("Our choice; set your own")
_MOST = 10**9


@dataclass(frozen=True, kw_only=True)
class Line:
    kind: Kind = ask(_("Kind of cost"), choices=KINDS)
    name: str = ask(_("Item"), between=(0, 200), default="")
    quantity: Decimal = ask(_("Quantity for one product"), between=(0, _MOST), decimals=6)
    unit: str = ask(_("Unit"), between=(0, 40), default="")
    price_idr: Decimal = ask(_("Price of one unit"), between=(0, 10**15))
    waste_percent: Decimal = ask(
        _("Waste"), between=(0, 100), decimals=6, default=Decimal(0), because=_("Nothing is wasted")
    )
    pack_size: Decimal = ask(
        _("Pack size"),
        hint=_("The least amount sold, in the same unit"),
        up_to=_MOST,
        decimals=6,
        default=Decimal(1),
        because=_("Sold by the single unit"),
    )
    whole_packs: bool = ask(_("Charge whole packs"), default=False, because=_("Leftovers serve the next job"))
    shared_over: int = ask(
        _("Products that share it"),
        hint=_("For a mould or a jig"),
        between=(1, _MOST),
        default=1,
        because=_("Each product bears the whole line"),
    )


@dataclass(frozen=True, kw_only=True)
class UnitPriceInputs:
    lines: tuple[Line, ...] = ask(_("Cost lines"), between=(1, 200))
    batch_size: int = ask(_("Products in the batch"), between=(1, _MOST), default=1, because=_("A single product"))
    overhead_percent: Decimal = ask(
        _("Overhead rate"),
        hint=_("On the direct cost"),
        between=(0, 1000),
        decimals=6,
        default=Decimal(10),
        because=_OUR_CHOICE,
    )
    profit_percent: Decimal = ask(
        _("Profit rate"), between=(0, 10_000), decimals=6, default=Decimal(10), because=_OUR_CHOICE
    )
    profit_basis: ProfitBasis = ask(_("Profit is"), choices=PROFIT_BASES, default="markup", because=_OUR_CHOICE)
    round_to_idr: int = ask(
        _("Rounding step"), between=(1, _MOST), default=1000, because=_OUR_CHOICE, group=_("Rounding")
    )
    rounding: Rounding = ask(_("Rounding"), choices=ROUNDINGS, default="up", because=_OUR_CHOICE, group=_("Rounding"))
    vat_registered: bool = ask(
        _("Registered for VAT (PKP)"),
        default=False,
        because=_("Only a registered business may charge VAT"),
        group=_("Tax"),
    )
    vat_percent: Decimal = ask(
        _("VAT rate"),
        between=(0, 100),
        decimals=6,
        default=Decimal(12),
        because=_("As in PMK 131/2024"),
        group=_("Tax"),
    )
    vat_base_fraction: BaseFraction = ask(
        _("VAT is charged on"), choices=BASE_FRACTIONS, default="11/12", because=_("As in PMK 131/2024"), group=_("Tax")
    )

    def __post_init__(self) -> None:
        check_margin(self.profit_basis, self.profit_percent)


def check_margin(profit_basis: str, profit_percent: Decimal) -> None:
    if profit_basis == "margin" and profit_percent >= 100:
        raise Refused("profit_percent", _("A margin is a share of the price, so it must be under 100 per cent"))


def subtotal_idr(price_idr: Decimal, batch_size: int) -> Decimal:
    """Source (derived): a sum."""
    return price_idr * batch_size


def total_idr(subtotal_idr: Decimal, vat_idr: Decimal) -> Decimal:
    """Source (derived): a sum."""
    return subtotal_idr + vat_idr


def price_unit(given: UnitPriceInputs) -> Result:
    sheet = Sheet(QUANTITIES, UnitPriceInputs)
    with exactly():
        price = _price(sheet, given, _direct_cost(sheet, given))
        total = _total(sheet, given, price)
    if total >= TOO_MUCH_IDR:
        raise Refused("lines", _("The total must be under 1,000 trillion rupiah: check the quantities and prices"))
    sheet.show(amount_in_words=amount_in_words(total))
    return sheet.result()


def _direct_cost(sheet: Sheet, given: UnitPriceInputs) -> Decimal:
    sums = dict.fromkeys(KINDS, ZERO)
    for number, line in enumerate(given.lines, 1):
        name = line.name or f"#{number}"
        sums[line.kind] += _line_cost(sheet, name, line, given.batch_size)
        if not line.price_idr:
            sheet.warn("zero_price", _("%(item)s costs nothing: is its price missing?"), item=name)
    totals = {f"{kind}_idr": amount for kind, amount in sums.items()}
    for figure, amount in totals.items():
        sheet.state(figure, amount, how=_("The sum of the lines of this kind"), source=_("a sum"), evidence="derived")
    return sheet.step(rules.direct_cost_idr, **totals)


def _line_cost(sheet: Sheet, name: str, line: Line, batch_size: int) -> Decimal:
    rule: Callable[..., Decimal] = rules.whole_packs_line_idr if line.whole_packs else rules.line_idr
    packing = {"pack_size": line.pack_size, "batch_size": batch_size} if line.whole_packs else {}
    return sheet.row_step(
        name,
        "line_idr",
        rule,
        quantity=line.quantity,
        waste_percent=line.waste_percent,
        unit_price_idr=cents(line.price_idr),
        shared_over=line.shared_over,
        **packing,
    )


def _price(sheet: Sheet, given: UnitPriceInputs, direct: Decimal) -> Decimal:
    overhead = sheet.step(rules.overhead_idr, direct_cost_idr=direct, overhead_percent=given.overhead_percent)
    full = sheet.step(rules.full_cost_idr, direct_cost_idr=direct, overhead_idr=overhead)
    profit_rule = rules.PROFIT_RULES[given.profit_basis]
    profit = sheet.step_as("profit_idr", profit_rule, full_cost_idr=full, profit_percent=given.profit_percent)
    unrounded = sheet.step(rules.price_before_rounding_idr, full_cost_idr=full, profit_idr=profit)
    price = sheet.step(
        rules.price_idr, price_before_rounding_idr=unrounded, round_to_idr=given.round_to_idr, rounding=given.rounding
    )
    for rule, divisor in ((rules.markup_percent, full), (rules.margin_percent, price)):
        if divisor:
            sheet.step(rule, price_idr=price, full_cost_idr=full)
        else:
            sheet.absent(rule.__name__)
    if price < full:
        sheet.warn("price_below_cost", _("Rounding takes the price below the full cost of %(cost_idr)s"), cost_idr=full)
    return price


def _total(sheet: Sheet, given: UnitPriceInputs, price: Decimal) -> Decimal:
    subtotal = sheet.step(subtotal_idr, price_idr=price, batch_size=given.batch_size)
    twelfths = Tax(given.vat_registered, given.vat_percent, given.vat_base_fraction).twelfths
    sheet.step(vat_base_idr, subtotal_idr=subtotal, taxed_twelfths=twelfths)
    vat = sheet.step(vat_idr, subtotal_idr=subtotal, taxed_twelfths=twelfths, vat_percent=given.vat_percent)
    return sheet.step(total_idr, subtotal_idr=subtotal, vat_idr=vat)


UNIT_PRICE = Calculation(
    "unit-price",
    _("Unit price"),
    UnitPriceInputs,
    price_unit,
    summary=_("From labour, materials and equipment to a selling price, with tax and the amount in words."),
    topic=_("Costs"),
    headline=("price_idr", "full_cost_idr", "total_idr"),
    example={
        "batch_size": 4,
        "lines": [
            {
                "kind": "material",
                "name": "Resin",
                "quantity": 3,
                "unit": "kg",
                "price_idr": "40000",
                "waste_percent": 15,
            },
            {
                "kind": "material",
                "name": "Cetakan",
                "quantity": 1,
                "unit": "set",
                "price_idr": "300000",
                "shared_over": 4,
            },
            {"kind": "labour", "name": "Tukang fiber", "quantity": 1.5, "unit": "oh", "price_idr": "175000"},
        ],
    },
)

"""Variable costing: what each rudder leaves for the fixed costs, and how many rudders cover them."""

from decimal import Decimal

from costing.pricing.estimate import Estimate
from costing.pricing.money import ZERO, cents
from costing.pricing.quantities import QUANTITIES
from rudderweb.calculations.result import Quantity, Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _

_VOCABULARY = QUANTITIES | {
    "tool_wear_idr": Quantity("W", _("Tool wear")),
    "variable_overhead_percent": Quantity("v", _("Share of overhead that is variable")),
    "variable_cost_idr": Quantity("V", _("Variable cost")),
    "contribution_idr": Quantity("M", _("Left for fixed costs and profit")),
    "fixed_cost_idr": Quantity("K", _("Fixed costs a month")),
    "tools_idr": Quantity("I", _("Purchase price of the tools")),
    "break_even_rudders": Quantity("n_0", _("Rudders a month that cover the fixed costs")),
    "payback_rudders": Quantity("n_1", _("Further rudders that pay back the tools")),
    "first_year_rudders": Quantity("n_12", _("Rudders a month that do both within a year")),
}


def variable_cost_idr(
    direct_cost_idr: Decimal, tool_wear_idr: Decimal, overhead_idr: Decimal, variable_overhead_percent: Decimal
) -> Decimal:
    """Tool wear is depreciation, and so a fixed cost.

    Source (ours): a convention of this project.
    """
    return cents(direct_cost_idr - tool_wear_idr + overhead_idr * variable_overhead_percent / 100)


def contribution_idr(price_idr: Decimal, variable_cost_idr: Decimal) -> Decimal:
    """Source (derived): break-even analysis."""
    return price_idr - variable_cost_idr


def break_even_rudders(fixed_cost_idr: Decimal, contribution_idr: Decimal) -> float:
    """Source (derived): break-even analysis."""
    return float(fixed_cost_idr / contribution_idr)


def payback_rudders(tools_idr: Decimal, contribution_idr: Decimal) -> float:
    """Source (derived): break-even analysis."""
    return float(tools_idr / contribution_idr)


def first_year_rudders(fixed_cost_idr: Decimal, tools_idr: Decimal, contribution_idr: Decimal) -> float:
    """Source (derived): break-even analysis."""
    return float((fixed_cost_idr + tools_idr / 12) / contribution_idr)


def break_even(priced: Estimate, fixed_cost_idr: Decimal | None, variable_overhead_percent: Decimal) -> Result:
    """For an estimate that has a price. A fixed cost of None is one that the workshop has not stated."""
    costs, sheet = priced.analysis, Sheet(_VOCABULARY)
    assert costs is not None
    tools = [line for line in priced.lines if line.group == "tools"]
    wear = sum((line.cost_idr or ZERO for line in tools), ZERO)
    purchase = sum({line.code: line.unit_price_idr or ZERO for line in tools}.values(), ZERO)
    sheet.show(tool_wear_idr=wear, tools_idr=purchase, fixed_cost_idr=fixed_cost_idr)
    variable = sheet.step(
        variable_cost_idr,
        direct_cost_idr=costs.direct_cost_idr,
        tool_wear_idr=wear,
        overhead_idr=costs.overhead_idr,
        variable_overhead_percent=variable_overhead_percent,
    )
    left = sheet.step(contribution_idr, price_idr=costs.price_idr, variable_cost_idr=variable)
    sheet.absent("break_even_rudders", "payback_rudders", "first_year_rudders")
    if left <= 0:
        sheet.warn("never_breaks_even", _("The price does not exceed the variable cost: no number of rudders pays"))
        return sheet.result()
    sheet.step(payback_rudders, tools_idr=purchase, contribution_idr=left)
    if fixed_cost_idr is None:
        sheet.warn("no_fixed_cost", _("State the workshop's fixed costs a month to see the break-even point"))
    else:
        sheet.step(break_even_rudders, fixed_cost_idr=fixed_cost_idr, contribution_idr=left)
        sheet.step(first_year_rudders, fixed_cost_idr=fixed_cost_idr, tools_idr=purchase, contribution_idr=left)
    return sheet.result()

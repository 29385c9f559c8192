"""The staff's cost sheet of a design, laid out as an Indonesian unit-price analysis, both models side by side."""

import math
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

from costing.answers import Costs
from costing.pricing.analysis import KINDS, Kind
from costing.pricing.estimate import CostLine, Estimate
from costing.pricing.quantities import QUANTITIES
from costing.pricing.tax import taxed
from rudderweb.calculations.result import Result
from rudderweb.charts.model import ACCENT, INK, SEA, Chart, Series
from rudderweb.charts.svg import chart_svg
from rudderweb.reports.blocks import Block, Cell, Heading, Number, Paragraph, Picture, Section, Table, Verdict
from rudderweb.showing import measure, say, translate
from rudderweb.units import unit_of

_MILLION = 1e6


def model_name(model: int) -> str:
    return _("Model %(number)s") % {"number": model}


class CostSheet:
    def __init__(self, costs: Costs) -> None:
        self.costs = costs
        self.listed = [each for each in costs.estimates if each.lines]
        self.variable: dict[int, Result] = {each.model: costs.break_even(each) for each in costs.priced}

    def sections(self) -> list[Section]:
        chart = self.chart()
        picture = [Picture(lambda: chart_svg(chart), chart.title, 60)] if chart else []
        return [
            Section(key="full", title=_("Full costing"), blocks=[*self.notices(), *self.full_costing()]),
            Section(key="lines", title=_("Labour, materials and equipment"), blocks=self.lines()),
            Section(
                key="variable",
                title=_("Variable costing and break-even"),
                blocks=[*self.variable_costing(), *picture],
                results=list(self.variable.values()),
            ),
        ]

    def notices(self) -> list[Block]:
        notices: list[Block] = [
            Paragraph(f"{model_name(each.model)}: {say(obstacle.message)}", "bad")
            for each in self.costs.estimates
            for obstacle in each.obstacles
        ]
        return notices + [Paragraph(say(note.message), "warn") for note in self.costs.notes]

    def full_costing(self) -> list[Block]:
        priced, terms, tax = self.costs.priced, self.costs.book.terms, self.costs.book.tax
        if not priced:
            return []

        def row(name: str, note: str = "") -> list[Cell]:
            label = QUANTITIES[name]
            symbol = f"{label.symbol}. " if len(label.symbol) == 1 else ""
            cells = [_figure(name, getattr(each.analysis, name)) for each in priced]
            return [symbol + translate(label.label) + (f" ({note})" if note else ""), *cells]

        basis = _("markup") if terms.profit_basis == "markup" else _("margin")
        rows = [row(name) for name in ("labour_idr", "material_idr", "equipment_idr", "direct_cost_idr")]
        rows += [row("overhead_idr", measure(terms.overhead_percent, "%")), row("full_cost_idr")]
        rows += [row("profit_idr", f"{basis} {measure(terms.profit_percent, '%')}")]
        rows += [row(name) for name in ("price_before_rounding_idr", "markup_percent", "margin_percent")]
        totals = [row("price_idr")]
        orders = [taxed((each.price_idr or 0) * Decimal(self.costs.quantity), tax) for each in priced]
        if tax.registered:
            totals.append([_("VAT (PPN)"), *(_money(order.vat_idr) for order in orders)])
        if tax.registered or self.costs.quantity > 1:
            label = _("Total for %(count)s") % {"count": self.costs.quantity}
            totals.append([label, *(_money(order.total_idr) for order in orders)])
        return [Table([_("Amounts in rupiah"), *(model_name(each.model) for each in priced)], rows, totals)]

    def lines(self) -> list[Block]:
        if not self.listed:
            return []
        blocks: list[Block] = [Paragraph(_("In rupiah, for one rudder, with waste and its share of the mould."))]
        for kind, label in KINDS.items():
            blocks += [Heading(f"{QUANTITIES[f'{kind}_idr'].symbol}. {translate(label)}"), self._kind_table(kind)]
        return blocks

    def variable_costing(self) -> list[Block]:
        if not self.variable:
            return []
        results = list(self.variable.values())
        names = ("variable_cost_idr", "contribution_idr", "fixed_cost_idr", "break_even_rudders", "tools_idr")
        rows: list[list[Cell]] = [
            [
                translate(results[0].quantities[name].label),
                *(_figure(name, each.figures[name]) for each in results),
            ]
            for name in (*names, "payback_rudders", "first_year_rudders")
            if any(each.figures[name] is not None for each in results)
        ]
        warnings = dict.fromkeys(say(warning.message) for each in results for warning in each.warnings)
        return [
            Table([_("Amounts in rupiah"), *map(model_name, self.variable)], rows),
            *(Paragraph(text, "warn") for text in warnings),
        ]

    def chart(self) -> Chart | None:
        """Where a model's line crosses a level, that many rudders a month pay for it."""
        paying = {model: each.figures for model, each in self.variable.items() if each.figures["first_year_rudders"]}
        if not paying:
            return None
        most = math.ceil(1.25 * max(figures["first_year_rudders"] for figures in paying.values()))
        first = next(iter(paying.values()))
        fixed, tools = float(first["fixed_cost_idr"]) / _MILLION, float(first["tools_idr"]) / 12 / _MILLION
        series = [
            Series(
                model_name(model), [0, most], [0, most * float(figures["contribution_idr"]) / _MILLION], colour=colour
            )
            for (model, figures), colour in zip(paying.items(), (SEA, ACCENT), strict=False)
        ]
        series += [
            Series(_("Fixed costs"), [0, most], [fixed] * 2, colour=INK, dash="solid", width=1.2),
            Series(_("With the tools, over a year"), [0, most], [fixed + tools] * 2, colour=INK, dash="dot", width=1.5),
        ]
        return Chart(
            title=_("What the rudders of a month leave for the fixed costs"),
            x_label=_("Rudders a month"),
            y_label=_("Million rupiah a month"),
            series=series,
            from_zero=True,
        )

    def _kind_table(self, kind: Kind) -> Table:
        head = [_("Item"), _("Unit"), _("Price of one unit")]
        totals: list[Cell] = [_("Total"), "", ""]
        for each in self.listed:
            head += [
                text % {"number": each.model} for text in (_("Quantity, model %(number)s"), _("Cost, model %(number)s"))
            ]
            totals += ["", _money(getattr(each.analysis, f"{kind}_idr", None))]
        items = {(line.code, line.unit): line for each in self.listed for line in each.lines if line.kind == kind}
        rows: list[list[Cell]] = [
            [
                line.name,
                line.unit,
                _money(line.unit_price_idr),
                *(cell for each in self.listed for cell in _amounts(each, line)),
            ]
            for line in items.values()
        ]
        return Table(head, rows, [totals])


def _money(amount: Decimal | None) -> Number:
    """Always with its sen, so that a column lines up and adds up."""
    return Number(amount, decimals=2)


def _figure(name: str, value: Any) -> Number:
    return _money(value) if name.endswith("_idr") else Number(value, unit_of(name), 1)


def _amounts(priced: Estimate, like: CostLine) -> Iterator[Cell]:
    lines = [line for line in priced.lines if (line.code, line.unit) == (like.code, like.unit)]
    if not lines:
        yield from ("", "")
        return
    yield Number(float(sum(line.gross_quantity / line.shared_over for line in lines)))
    costs = [line.cost_idr for line in lines if line.cost_idr is not None]
    yield _money(sum(costs, Decimal(0))) if costs else Verdict(_("No price"), "bad")

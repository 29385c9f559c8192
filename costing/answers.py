"""An estimate as the API gives it. What things cost the workshop is for staff alone."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import Any

from costing.estimates import estimate_design, price_book
from costing.models import Workshop
from costing.pricing.analysis import Analysis
from costing.pricing.break_even import break_even
from costing.pricing.estimate import MODEL_NUMBERS, CostLine, Estimate
from costing.pricing.price_book import PriceBook
from costing.pricing.tax import taxed
from design.models import Design
from rudderweb.calculations.presenting import present
from rudderweb.calculations.result import Caution, Result
from rudderweb.calculations.stored import plain
from rudderweb.registry import once_a_request
from rudderweb.showing import say
from rudderweb.wording import Message, _


class Costs:
    """Both models of one design, priced once for whatever shows them."""

    def __init__(self, design: Design, quantity: int = 1, workshop: Workshop | None = None) -> None:
        self.design, self.quantity = design, quantity
        self.workshop = workshop or Workshop.current()
        self.book: PriceBook = price_book(self.workshop)
        self.estimates = [estimate_design(design, model, quantity, self.book) for model in MODEL_NUMBERS]
        self.priced = [each for each in self.estimates if each.analysis]

    @property
    def notes(self) -> list[Caution]:
        """What a customer must know about any price that is given."""
        return [Caution(code, Message(text, values)) for code, text, values in self._notes()] if self.priced else []

    def _notes(self) -> Iterator[tuple[str, str, dict[str, Any]]]:
        if any(each.rests_on_starter_prices for each in self.priced):
            text = _("An estimate: the workshop has not confirmed all material prices. The oldest is of %(day)s.")
            oldest = min(day for each in self.priced if (day := each.oldest_price_date))
            yield "estimated_prices", text, {"day": oldest}
        if not all(check.passed or check.advisory for check in self.design.geometry.rudder_checks):
            yield "fails_checks", _("This rudder fails a check. Do not order it before that is mended."), {}
        if "heavy_tiller" in self.design.result.warning_codes:
            yield "steering_gear_excluded", _("This rudder is heavy on a tiller. Steering gear is not included."), {}

    def answer(self, *, for_staff: bool) -> dict[str, Any]:
        obstacles = [obstacle for each in self.estimates for obstacle in each.obstacles]
        return {
            "quantity": self.quantity,
            "dated": plain(self.book.dated),
            **{f"model_{each.model}": self._model(each, for_staff) for each in self.estimates},
            "warnings": warnings_answer([*obstacles, *self.notes]),
        }

    def _model(self, priced: Estimate, for_staff: bool) -> dict[str, Any]:
        totals = taxed(priced.price_idr * self.quantity, self.book.tax) if priced.price_idr else None
        answer = {
            "price_idr": priced.price_idr,
            **{name: getattr(totals, name, None) for name in ("subtotal_idr", "vat_idr", "total_idr")},
            "fit": priced.fixture.fit if priced.fixture else None,
            "warnings": warnings_answer(priced.obstacles),
            "lines": [_line(line, for_staff) for line in priced.lines],
        }
        if for_staff:
            answer |= asdict(priced.analysis) if priced.analysis else dict.fromkeys(Analysis.__dataclass_fields__)
            answer["variable_costing"] = present(self.break_even(priced)) if priced.analysis else None
        return plain(answer)

    def break_even(self, priced: Estimate) -> Result:
        return break_even(priced, self.workshop.fixed_cost_idr, self.workshop.variable_overhead_percent)


def warnings_answer(cautions: Iterable[Caution]) -> list[dict[str, str]]:
    said = dict.fromkeys((caution.code, say(caution.message)) for caution in cautions)
    return [{"code": code, "message": message} for code, message in said]


def _line(line: CostLine, for_staff: bool) -> dict[str, Any]:
    shown = {name: getattr(line, name) for name in ("group", "kind", "code", "name", "unit", "shared_over")}
    shown |= {"quantity": float(line.quantity), "waste_percent": float(line.waste_percent)}
    if for_staff:
        item = line.item if line.unit_price_idr else None
        shown |= {"unit_price_idr": line.unit_price_idr, "cost_idr": line.cost_idr}
        shown |= {"dated": item and item.dated, "basis": item and item.basis}
    return shown


@once_a_request
def costs_of_one(request: object, design: Design) -> Costs:
    return Costs(design)

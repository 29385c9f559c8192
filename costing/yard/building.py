"""What a vessel would cost to build at the yard's rates. For staff alone."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from django.http import HttpRequest
from django.utils.translation import gettext as _

from costing.pricing.yard.build_cost import BuildCostInputs, Subcontracts, estimate_build_cost
from costing.pricing.yard.pictures import money_bars
from costing.yard.models import BoatSubcontracts, RateList
from costing.yard.rates import BUILDING, cautions_about, in_force
from design.models import Boat, Design
from design.rudder.saved import without_nulls
from design.sheets.sections import facts
from design.sheets.services import described_boat, sheet_of_design
from design.vessel.whole_sheet import WholeSheet
from rudderweb.accounts.roles import has_role
from rudderweb.calculations.checking import checked
from rudderweb.calculations.inputs import assumption_for, defaults_taken, input_at
from rudderweb.calculations.presenting import present
from rudderweb.calculations.result import Result
from rudderweb.calculations.stored import plain
from rudderweb.reports.blocks import Block, Paragraph, Picture, Section
from rudderweb.showing import day, translate
from rudderweb.wording import Message

_GROUPS = ("steel_t", "outfit_t", "machinery_t")
_SHOWN = (
    "direct_material_idr",
    "direct_labour_idr",
    "overhead_idr",
    "production_cost_idr",
    "profit_idr",
    "price_idr",
    "labour_hours",
)


def subcontracts_of(boat: Boat | None) -> dict[str, Any]:
    return BoatSubcontracts.objects.filter(boat=boat).values_list("given", flat=True).first() or {}


def save_subcontracts(boat: Boat, given: dict[str, Any]) -> None:
    checked(Subcontracts, given)
    BoatSubcontracts.objects.update_or_create(boat=boat, defaults={"given": without_nulls(plain(given))})


def build_cost(weights: Result, rates: RateList, subcontracts: dict[str, Any]) -> Result:
    """The weights are priced to the kilogram, without the lightship's margin."""
    masses = {group: round(Decimal(weights.figures[group]), 3) for group in _GROUPS}
    amounts = {name: Decimal(str(amount)) for name, amount in (rates.rates | subcontracts).items()}
    result = estimate_build_cost(BuildCostInputs(**masses, **amounts))
    declared = (input_at(BuildCostInputs, name) for name in rates.defaulted)
    assumed = [assumption_for(each, each.name, amounts[each.name], Message(each.question.because)) for each in declared]
    assumptions = (*assumed, *defaults_taken(Subcontracts, subcontracts))
    return replace(
        result, assumptions=assumptions, warnings=cautions_about(rates), extras={"rates_valid_from": rates.valid_from}
    )


def sheet_section(request: HttpRequest, boat: Boat | None, sheet: WholeSheet) -> Section | None:
    if not has_role(request.user, "staff") or "weights" not in sheet.results:
        return None
    title, rates = _("Cost of building, for staff only"), in_force(BUILDING)
    if rates is None:
        text = _("Enter the yard's rates to see what this ship would cost to build.")
        return Section(key="build_cost", title=title, blocks=[Paragraph(text)])
    result = build_cost(sheet.results["weights"], rates, subcontracts_of(boat))
    text = _("From the estimated weights, at the yard's rates of %(day)s. Tax is not included.")
    blocks: list[Block] = [
        Paragraph(text % {"day": day(rates.valid_from)}),
        facts(result, *_SHOWN),
        Picture(lambda: money_bars(result.figures, translate), _("Where the money goes"), 60),
    ]
    return Section(key="build_cost", title=title, blocks=blocks, data=present(result), results=[result])


def report_section(request: HttpRequest, design: Design) -> Section | None:
    """The design's saved weights, at today's rates."""
    if not has_role(request.user, "staff"):
        return None
    section = sheet_section(request, described_boat(design), sheet_of_design(design))
    return section if section and section.results else None

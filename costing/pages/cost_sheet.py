from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from costing.answers import Costs
from costing.cost_sheet import CostSheet, model_name
from costing.inputs import OrderSize
from design.models import Design
from design.sample import sample_design
from design.services import open_design
from rudderweb.accounts.roles import staff_only
from rudderweb.calculations.form import InputForm
from rudderweb.charts.figure import with_plots
from rudderweb.reports.document import Document
from rudderweb.reports.files import CONTENT_TYPES, document_response
from rudderweb.showing import day


@staff_only
@with_plots
def cost_sheet_page(request: HttpRequest, design_id: UUID | None = None) -> HttpResponse:
    """Without a design, of the sample boat."""
    design = open_design(design_id) if design_id else sample_design()
    form = InputForm(OrderSize, request.GET, initial={"quantity": 1})
    costs = Costs(design, form.value.quantity if form.is_valid() else 1)
    sheet = CostSheet(costs)
    title = design.title if design_id else _("Sample boat, 9.5 × 1.2 × 0.4 m")
    if (kind := request.GET.get("format", "")) in CONTENT_TYPES:
        order = _("Prices of %(day)s. Rudders in the order: %(count)s")
        lines = [order % {"day": day(costs.book.dated), "count": costs.quantity}]
        footer = _("For the workshop only")
        document = Document(title=title, kind=_("Cost sheet"), lines=lines, footer=footer, sections=sheet.sections())
        return document_response(document, kind)
    context = {"sheet": sheet, "costs": costs, "form": form, "title": title, "design_id": design_id}
    context |= {"workings": [(model_name(model), result) for model, result in sheet.variable.items()]}
    return render(request, "costing/cost_sheet.html", context | {"recent": Design.objects.listed()[:10]})

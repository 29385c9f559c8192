"""The page on which staff type or upload a list of plates, see its price, and make it a quote."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language, gettext
from django.views.decorators.http import require_http_methods

from costing.pricing.yard.pictures import location_bars
from costing.pricing.yard.plate_list import read_plate_list
from costing.pricing.yard.replating import MOST_PLATES, REPLATING, Plate, cost_by_location
from costing.quotes.locking import digest
from costing.yard.rates import tariff_in_force
from costing.yard.replating_jobs import Customer, Plates, PricedJob, description_of, price_job, quote_job
from rudderweb.accounts.roles import staff_only
from rudderweb.calculations.controls import box_at
from rudderweb.calculations.form import InputForm
from rudderweb.calculations.inputs import inputs_of
from rudderweb.calculations.presenting import shown_figures
from rudderweb.reading.cells import MOST_BYTES
from rudderweb.reports.blocks import Block, Number, Picture, Table
from rudderweb.showing import translate
from rudderweb.wording import Message, Refused, _

_SPARE_ROWS = 2
_FIELDS = [declared.name for declared in inputs_of(Plate)]


@staff_only
@require_http_methods(["GET", "HEAD", "POST"])
def replating(request: HttpRequest) -> HttpResponse:
    plates, notices, pasted = _plates_of(request)
    customer = InputForm(Customer, request.POST)
    wants_quote = "quote" in request.POST and not notices and plates.is_valid()
    if not wants_quote:
        customer.errors.clear()
    elif customer.is_valid():
        user: Any = request.user
        # A second tap finds the same quote; a changed job makes another.
        key = digest(request.POST.get("once", ""), plates.given, customer.given, tariff_in_force().id, get_language())
        try:
            return redirect("staff-quote", quote_job(plates.value.plates, customer.value, by=user, key=key).id)
        except Refused as refusal:
            plates.refuse(refusal)
    job = price_job(plates.value.plates) if plates.is_valid() else None
    context = {
        "form": plates if plates.errors else customer,
        "rows": _rows(plates),
        "customer": customer,
        "notices": notices,
        "pasted": pasted,
        "job": job,
        "headline": shown_figures(job.result, REPLATING.headline) if job else [],
        "tariff": job.tariff if job else tariff_in_force(),
        "priced": _blocks(job) if job else [],
    }
    return render(request, "yard/replating.html", context)


def _plates_of(request: HttpRequest) -> tuple[InputForm[Plates], list[Message], str]:
    """The typed rows, then those of a file or of pasted cells; the reader's notices; and cells that were refused."""
    boxes, pasted, upload = request.POST.dict(), request.POST.get("pasted", ""), request.FILES.get("file")
    contents = [*([upload.read(MOST_BYTES + 1)] if upload else []), *([pasted] if pasted.strip() else [])]
    try:
        lists = [read_plate_list(content) for content in contents]
    except Refused as refusal:
        form = InputForm(Plates, boxes)
        form.is_bound, form.errors = True, {}
        form.refuse(refusal)
        return form, [], pasted
    rows = [row for read in lists for row in read.rows]
    typed = InputForm(Plates, boxes)
    if _count(typed) + len(rows) > MOST_PLATES:
        typed.refuse(Refused("file", _("A job can have at most %(most)s lines. Split the list."), most=MOST_PLATES))
        return typed, [], pasted
    for number, row in enumerate(rows, start=10 * MOST_PLATES):
        boxes |= {f"plates.{number}.{name}": text for name, text in row.items()}
    form = InputForm(Plates, boxes)
    if "plates" in form.errors:
        form.errors["plates"] = gettext("Type a plate, or bring a list.")
    read = [Message(_("Lines read: %(count)s. Check them below."), {"count": len(rows)})] if rows else []
    return form, [*read, *(notice for each in lists for notice in each.notices)], ""


def _count(form: InputForm[Plates]) -> int:
    return len({path.split(".")[1] for path in form.typed})


def _rows(form: InputForm[Plates]) -> list[list[Any]]:
    count = max(_count(form), min(_count(form) + _SPARE_ROWS, MOST_PLATES))
    return [[box_at(form, f"plates.{number}.{name}") for name in _FIELDS] for number in range(count)]


def _blocks(job: PricedJob) -> list[Block]:
    figures = job.result.figures
    table = Table(
        head=[gettext("Plates"), gettext("Steel renewed"), gettext("Location factor"), gettext("Cost before tax")],
        rows=[
            [
                description_of(line.plate),
                Number(line.mass_kg, "kg", 1),
                Number(line.factor_percent, "%"),
                Number(line.cost_idr, "Rp"),
            ]
            for line in job.lines
        ],
        totals=[[gettext("Total"), Number(figures["mass_kg"], "kg", 1), "", Number(figures["cost_idr"], "Rp")]],
    )
    return [
        table,
        Picture(lambda: location_bars(cost_by_location(job.lines), translate), gettext("Where the money goes"), 60),
    ]

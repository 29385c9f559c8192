"""A work order (surat perintah kerja) as the blocks of a page, a PDF and a spreadsheet."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import groupby

from django.utils.translation import gettext as _

from costing.pricing.recipe import WORK_STEPS
from costing.quotes.letters import blade_size, rudder_detail
from costing.quotes.phones import written_number
from costing.quotes.work_order import Job, WorkOrder, common_steps
from design.fixtures import building
from design.fixtures.catalogue import MODELS
from rudderweb.reports.blocks import Block, Heading, Items, Number, Paragraph, Section, Table
from rudderweb.reports.document import Document
from rudderweb.showing import day, say

# With more kinds than this, the steps stand once for each model instead of once for each rudder.
MOST_STEP_LISTS = 6


def work_order_document(order: WorkOrder, link: str) -> Document:
    quote = order.quote
    accepted_at = quote.events.filter(kind="accepted", number=str(quote)).values_list("at", flat=True).first()
    customer = (quote.organisation, quote.name, quote.village, written_number(quote.phone))
    lines = [" · ".join(filter(None, customer)), _("Accepted on %(date)s") % {"date": day(accepted_at)}]
    sections = [Section(key="order", title=_("What to build"), blocks=list(_order(order)))]
    if order.standard:
        sections += [
            Section(key="shopping", title=_("Shopping list"), blocks=_shopping(order)),
            Section(key="cutting", title=_("Cut list"), blocks=list(_cutting(order))),
            Section(key="hours", title=_("Hours of work"), blocks=_hours(order)),
            Section(key="steps", title=_("Build steps"), blocks=list(_steps(order))),
        ]
    kind = _("Work order")
    return Document(
        kind=kind,
        title=str(quote),
        lines=list(filter(None, lines)),
        link=link,
        footer=f"{kind} {quote}",
        sections=sections,
    )


def _order(order: WorkOrder) -> Iterator[Block]:
    rows = [
        (
            str(job.number),
            f"{job.title}: {rudder_detail(job.rudder.design)}",
            str(job.rudder.model),
            Number(job.rudder.quantity),
        )
        for job in order.jobs
    ]
    others = enumerate(order.letter["lines"][len(rows) :], len(rows) + 1)
    rows += [
        (str(place), line["description"], "", Number(Decimal(line["quantity"]), line["unit"])) for place, line in others
    ]
    yield Table([_("No."), _("Description"), _("Model"), _("Quantity")], rows)
    if special := [job.number for job in order.jobs if not job.fixture]:
        text = _("No standard recipe covers no. %(lines)s. Its materials and hours are not counted below.")
        yield Paragraph(text % {"lines": _ranges(special)}, "warn")
    if order.quote.note:
        yield Paragraph(f"{_('Message to the workshop')}: {order.quote.note}")


def _shopping(order: WorkOrder) -> list[Block]:
    rows = [
        (
            each.name,
            Number(float(each.needed), each.unit),
            Number(each.to_buy, each.unit),
            Number(each.packs),
            Number(each.cost_idr, "Rp"),
        )
        for each in order.purchases
    ]
    head = [_("Material"), _("Needed"), _("Buy"), _("Packs"), _("Cost")]
    return [
        Paragraph(_("Waste is included. Each amount is rounded up to whole packs, at today's prices.")),
        Table(head, rows, [(_("Total"), "", "", "", Number(order.purchases_idr, "Rp"))]),
    ]


def _cutting(order: WorkOrder) -> Iterator[Block]:
    lines = defaultdict(list)
    for job in order.standard:
        lines[job.batch.blade].append(job.number)
    rows = [
        (
            blade_size(blade),
            Number(1000 * blade.thickness_m, "mm", 0),
            Number(blades),
            Number(moulds),
            _ranges(lines[blade]),
        )
        for blade, (blades, moulds) in sorted(order.moulds.items(), key=lambda entry: entry[0].area_m2)
    ]
    yield Heading(_("Blades and moulds"))
    yield Table([_("Height × width"), _("Thickness"), _("Blades"), _("Moulds"), _("For no.")], rows)
    for made_of, cuts in groupby(order.cuts, key=lambda cut: cut.made_of):
        yield Heading(say(made_of))
        pieces = [(say(cut.part), cut.size, Number(cut.pieces), _ranges(cut.for_lines)) for cut in cuts]
        yield Table([_("Part"), _("Size, mm"), _("Pieces"), _("For no.")], pieces)


def _hours(order: WorkOrder) -> list[Block]:
    rows = [(say(WORK_STEPS[work.step]), work.trade, Number(work.hours, decimals=1)) for work in order.work]
    return [Table([_("Step"), _("Who"), _("Hours")], rows, [(_("Total"), "", Number(order.hours, decimals=1))])]


def _steps(order: WorkOrder) -> Iterator[Block]:
    yield Paragraph(say(building.UNTRIED), "warn")
    yield Paragraph(say(building.PROTECTION))
    kinds: dict[object, list[Job]] = defaultdict(list)
    for job in order.standard:
        kinds[tuple(map(str, job.steps))].append(job)
    groups = list(kinds.values())
    if len(groups) > MOST_STEP_LISTS:
        yield Paragraph(_("“…” stands for a figure that differs between rudders: take it from each one's drawings."))
        groups = [[job for job in order.standard if job.rudder.model == model] for model in MODELS]
    for jobs in filter(None, groups):
        numbers = _ranges(job.number for job in jobs)
        yield Heading(f"{_('No.')} {numbers} · {say(MODELS[jobs[0].rudder.model].title)}")
        yield Items([say(step) for step in common_steps(jobs)], numbered=True)


def _ranges(numbers: Iterable[int]) -> str:
    """`1–4, 7`."""
    runs = [[number for _place, number in run] for _key, run in groupby(enumerate(numbers), lambda at: at[1] - at[0])]
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)

"""The report's sections `boat` and `rudder`."""

from typing import Any

from django.utils.translation import gettext as _

from design.models import Design
from design.serializers import checks_data
from design.showing.check_rows import check_groups, verdict_of
from design.showing.particulars import boat_rows, rudder_groups, stock_metal
from rudderweb.calculations.presenting import present
from rudderweb.calculations.stored import plain
from rudderweb.reports.blocks import Block, Cell, Facts, Heading, Items, Paragraph, Section, Table
from rudderweb.showing import number, say


def boat_section(request: Any, design: Design) -> Section:
    blocks: list[Block] = [Facts(boat_rows(design))]
    if any(assumed.field.startswith("boat.") for assumed in design.result.assumptions):
        blocks.append(Paragraph(_("Some of these were not given. The list of assumptions says which.")))
    return Section(key="boat", title=_("Boat"), blocks=blocks, data=plain(design.boat))


def rudder_section(request: Any, design: Design) -> Section:
    blocks: list[Block] = [block for title, rows in rudder_groups(design) for block in (Heading(title), Facts(rows))]
    blocks += [Heading(_("Checks")), verdict_of(design), *_check_blocks(design), *limits_of(design)]
    return Section(
        key="rudder",
        title=_("Rudder"),
        blocks=blocks,
        data={**present(design.result), "passed": design.passed, "checks": checks_data(design.geometry)},
        results=[design.result],
        summary=_summary(design),
    )


def _check_blocks(design: Design) -> list[Block]:
    groups = check_groups(design)
    rows: list[list[Cell]] = [
        [
            row.label if group is groups[0] else f"{group.title}: {row.label}",
            *(row.value, row.limit, row.utilisation, row.verdict),
        ]
        for group in groups
        for row in group.rows
    ]
    advice = list(dict.fromkeys(f"{row.label}: {row.advice}" for group in groups for row in group.rows if row.advice))
    table = Table([_("Check"), _("Value"), _("Limit"), _("Utilisation"), _("Verdict")], rows)
    return [table, Items(advice)] if advice else [table]


def limits_of(design: Design) -> list[Block]:
    """What the checks leave out."""
    if design.rudder.stock is None:
        return []
    if design.boat.is_small_craft:
        text = _(
            "The loads follow ISO 12215-8, which is written for pleasure craft and leaves out grounding and going "
            "astern. The blade's layout and the fixtures are our own, and no test backs them."
        )
    else:
        text = _(
            "The loads follow BKI and IACS UR S10; this is no class approval. Our steering power may be a tenth of a "
            "course report's: some put N·m into a formula meant for kgf·m."
        )
    return [Paragraph(text)]


def _summary(design: Design) -> list[Block]:
    rudder, blade, stock = design.rudder, design.rudder.blade, design.rudder.stock
    sizes = {"height": blade.span_m, "width": blade.mean_chord_m, "thickness": blade.thickness_m}
    sentences = [
        _("The new rudder's blade is %(height)s cm high, %(width)s cm wide and %(thickness)s cm thick.")
        % {name: number(round(100 * size_m, 1)) for name, size_m in sizes.items()}
    ]
    if rudder.count > 1:
        sentences.append(_("The boat carries two of them."))
    if stock:
        sentences.append(
            _("It turns on a stock (%(metal)s) %(diameter)s mm across and %(length)s m long.")
            % {"metal": stock_metal(design), "diameter": number(stock.diameter_mm), "length": number(stock.length_m, 2)}
        )
        knots = design.result.figures.get("covered_speed_knots") or design.boat.speed_knots
        sentences.append(
            _("It is sized for speeds up to %(speed)s knots.") % {"speed": number(int(round(10 * knots, 6)) / 10)}
        )
    blocks: list[Block] = [Paragraph(" ".join(sentences)), verdict_of(design)]
    limits = ("too_big_for_fibreglass", "steel_rudder", "area_only", "no_section", "speed_assumed")
    blocks += [Paragraph(say(warning.message)) for warning in design.result.warnings if warning.code in limits]
    if rudder.bearings:
        blocks.append(
            Paragraph(_("Before building, measure on the boat where the two bearings can go: that decides the stock."))
        )
    return blocks

"""A sheet as blocks, which its page, its PDF and the design report all show."""

from dataclasses import replace
from typing import Any

from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext as _

from design.models import Boat, Design
from design.rudder import boat as settled
from design.sheets.services import settle, sheet_of_design
from design.vessel.calculations import CALCULATIONS
from design.vessel.pictures.bars import weight_bars
from design.vessel.pictures.load_line_mark import load_line_mark
from design.vessel.pictures.metacentre import metacentre
from design.vessel.pictures.side_view import side_view
from design.vessel.whole_sheet import PARTS, WholeSheet
from rudderweb.calculations.presenting import present
from rudderweb.calculations.result import Result
from rudderweb.calculations.stored import plain
from rudderweb.registry import made
from rudderweb.reports.blocks import Block, Cell, Facts, Heading, Items, Number, Paragraph, Picture, Section, Verdict
from rudderweb.reports.document import Document
from rudderweb.showing import day, measure, number, say, translate
from rudderweb.units import unit_of

_TITLES = {calculation.name: calculation.title for calculation in CALCULATIONS}
_SHOWN = {
    "weights": ("lightship_t", "deadweight_t", "displacement_t", "payload_t", "lightship_kg_m", "kg_m", "lcg_m"),
    "capacity": ("grain_capacity_m3", "bale_capacity_m3", "under_deck_volume_m3"),
    "freeboard": (
        "summer_freeboard_mm", "summer_draught_m", "actual_freeboard_mm", "freeboard_verdict",
        "minimum_bow_height_mm", "bow_height_mm", "bow_height_verdict",
    ),
    "tonnage": ("gross_tonnage", "net_tonnage", "enclosed_volume_m3", "method"),
    "stability": ("gm_m", "minimum_gm_m", "gm_verdict", "kg_m", "roll_period_s"),
}  # fmt: skip


def facts(result: Result, *names: str) -> Facts:
    """The named figures, leaving out those that do not apply."""
    shown = [name for name in names if result.figures[name] is not None]
    return Facts([(translate(result.quantities[name].label), _cell(result, name)) for name in shown])


def _cell(result: Result, name: str) -> Cell:
    value, unit = result.figures[name], unit_of(name)
    if not isinstance(value, str):
        return Number(value, unit, {"mm": 0, "m": 2}.get(unit))
    words = translate(result.quantities[name].words[value])
    return Verdict(words, "good" if value == "pass" else "bad") if name.endswith("_verdict") else words


def tonnage_in_words(sheet: WholeSheet) -> str:
    """For a small boat's owner. Empty for a ship, whose figures speak for themselves."""
    result = sheet.results.get("tonnage")
    if not result or result.figures["method"] != "domestic":
        return ""
    whole = result.figures["gross_tonnage"]
    size = (
        _("This boat is about %(tonnage)s GT.") % {"tonnage": number(whole)} if whole else _("This boat is under 1 GT.")
    )
    sentences = [
        size,
        _(
            "GT measures the room inside a boat, not its weight. Only the harbour master's measurement counts for its "
            "papers."
        ),
    ]
    for guess in (each for each in result.assumptions if each.field == "depth_m"):
        text = _("We guessed the height of the hull as %(height)s. Measure it for a better figure.")
        sentences.append(text % {"height": measure(guess.value, "m")})
    return " ".join(sentences)


def reasons_left_out(sheet: WholeSheet) -> list[str]:
    return [f"{translate(_TITLES[part])}: {say(reason)}" for part, reason in sheet.left_out.items()]


def overview(sheet: WholeSheet) -> list[Block]:
    blocks: list[Block] = [
        Paragraph(_("Early-design estimates. None replaces a certificate, a measurement or an inclining test."))
    ]
    if profile := sheet.profile:
        centres = sheet.results["weights"].figures if "weights" in sheet.results else {}
        caption = _("Side view, to scale. Bow, stern and rudder are only sketched.")
        blocks.append(Picture(lambda: side_view(profile, centres, translate), caption, 70))
    return blocks


def part_sections(boat: settled.Boat, sheet: WholeSheet) -> list[Section]:
    return [
        Section(key=part, title=translate(_TITLES[part]), blocks=_blocks_of(part, boat, sheet), results=[result])
        for part, result in sheet.results.items()
    ]


def _blocks_of(part: str, boat: settled.Boat, sheet: WholeSheet) -> list[Block]:
    result = sheet.results[part]
    figures = result.figures
    blocks: list[Block] = [facts(result, *_SHOWN[part])]
    if part == "weights":
        blocks.append(Picture(lambda: weight_bars(figures, translate), _("Where the weight goes"), 60))
    elif part == "freeboard":
        caption = _("Load-line mark, to scale. A jagged line stands for a stretch of the side that is left out.")
        blocks.append(Picture(lambda: load_line_mark(figures, translate), caption, 60))
    elif part == "tonnage" and (words := tonnage_in_words(sheet)):
        blocks.insert(0, Paragraph(words))
    elif part == "stability":
        blocks.append(Paragraph(_roll_in_words(sheet)))
        if figures["km_m"] is not None:
            sizes = (boat.breadth_m, boat.draught_m, boat.depth_m)
            caption = _("Midship section, with the heights that decide stability")
            blocks.append(Picture(lambda: metacentre(*sizes, figures, translate), caption, 60))
    return blocks


def _roll_in_words(sheet: WholeSheet) -> str:
    if sheet.stability is None:
        return _("Simulations leave out heel: they use an estimated GM only from 24 m, and if it is at least 0.15 m.")
    if sheet.stability.measured:
        return _("This GM was measured. Simulations use it to work out the heel in a turn.")
    return _("Simulations use this estimated GM for the heel in a turn. A measured one would be much surer.")


def sheet_data(sheet: WholeSheet) -> dict[str, Any]:
    return {
        **{part: present(sheet.results[part]) if part in sheet.results else None for part in PARTS},
        "left_out": {part: say(reason) for part, reason in sheet.left_out.items()},
        "simulation": plain(sheet.stability),
    }


def vessel_section(boat: settled.Boat, sheet: WholeSheet) -> Section:
    blocks = overview(sheet)
    for section in part_sections(boat, sheet):
        blocks += [Heading(section.title), *section.blocks]
    if sheet.left_out:
        blocks += [Heading(_("What is left out, and why")), Items(reasons_left_out(sheet))]
    results = list(sheet.results.values())
    return Section(key="vessel", title=_("The vessel's sheet"), blocks=blocks, data=sheet_data(sheet), results=results)


def report_section(request: HttpRequest, design: Design) -> Section:
    return vessel_section(design.boat, sheet_of_design(design))


def dimensions(boat: settled.Boat) -> Facts:
    sizes = (
        (_("Length overall"), boat.length_m),
        (_("Moulded breadth"), boat.breadth_m),
        (_("Moulded depth"), boat.depth_m),
        (_("Loaded draught"), boat.draught_m),
    )
    rows = [(label, Number(size_m, "m")) for label, size_m in sizes if size_m]
    return Facts([*rows, (_("Block coefficient"), Number(boat.block_coefficient))])


def sheet_document(request: HttpRequest, boat: Boat, sheet: WholeSheet) -> Document:
    filled, assumed = settle(boat)
    own = vessel_section(filled, sheet)
    record = Result(figures={}, quantities={}, assumptions=assumed)
    own = replace(own, blocks=[dimensions(filled), *own.blocks], results=[record, *own.results])
    sections = [own, *made("SHEET_SECTIONS", request, boat, sheet)]
    return Document(title=boat.title, kind=own.title, lines=[day(timezone.now())], footer=boat.title, sections=sections)

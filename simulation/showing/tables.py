"""Turns, bands and the IMO criteria as tables."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from rudderweb.calculations.result import Result
from rudderweb.reports.blocks import Block, Cell, Number, Paragraph, Table, Tone, Verdict
from rudderweb.showing import NOTHING, measure, number, translate
from rudderweb.units import unit_of
from simulation.analyses.vocabulary import VOCABULARY
from simulation.asking import RUDDERS
from simulation.mmg.criteria import VERDICTS

_TONES: dict[str, Tone] = {"pass": "good", "fail": "bad", "unproven": "warn", "not_applicable": "plain"}
_DECIMALS = {"m": 1, "°": 1, "s": 1, "N": 0}


def label_of(figure: str) -> str:
    return translate(VOCABULARY[figure].label)


def figure_cell(figure: str, value: float | None) -> Number:
    return Number(value, unit_of(figure), _DECIMALS.get(unit_of(figure), 2))


def band_text(figure: str, band: Mapping[str, float] | None) -> str:
    if not band:
        return NOTHING
    cell = figure_cell(figure, band["high"])
    dash = "–" if band["low"] >= 0 else " … "
    return f"{number(band['low'], cell.decimals)}{dash}{measure(cell.value, cell.unit, cell.decimals)}"


def verdict_cell(verdict: str) -> Verdict:
    return Verdict(translate(VERDICTS[verdict]), _TONES[verdict])


def side_name(side: str) -> str:
    return _("To port") if side == "port" else _("To starboard")


def turns_table(result: Result) -> Table:
    """Of a comparison."""
    turns = result.extras["turns"]
    diameter = "tactical_diameter_m"
    others = [name for name in ("advance_m", "time_to_180_s", "max_heel_deg") if name in turns[0]["figures"]]
    rows: list[list[Cell]] = [
        [
            f"{translate(RUDDERS[turn['rudder']])}, {side_name(turn['side']).lower()}",
            figure_cell(diameter, turn["figures"][diameter]),
            band_text(diameter, turn["bands"].get(diameter)),
            *(figure_cell(name, turn["figures"][name]) for name in others),
        ]
        for turn in turns
    ]
    return Table([_("Turn"), label_of(diameter), _("Likely range"), *map(label_of, others)], rows)


def imo_blocks(criteria: Sequence[Mapping[str, Any]]) -> list[Block]:
    """A row for each limit, with both sides in it and the worse verdict of the two."""
    tests: dict[tuple[str, str], dict[bool, Mapping[str, Any]]] = {}
    for row in criteria:
        tests.setdefault((_test_name(row), row["figure"]), {})[row["rudder_angle_deg"] < 0] = row
    rows: list[list[Cell]] = []
    for (test, figure), sides in tests.items():
        port, starboard = sides.get(True, sides[False]), sides[False]
        worst = min(port["verdict"], starboard["verdict"], key=("fail", "unproven", "not_applicable", "pass").index)
        values = (port["value"], starboard["value"], starboard["limit"])
        rows.append([test, verdict_cell(worst), *(figure_cell(figure, at) for at in values)])
    note = _(
        "Limits of IMO resolution MSC.137(76), in degrees or in ship lengths (L). “Unproven” is within the limit, but "
        "not by more than the model may err. None of this is a certificate."
    )
    return [
        Table([_("Test"), _("Verdict"), side_name("port"), side_name("starboard"), _("Limit")], rows),
        Paragraph(note),
    ]


def _test_name(row: Mapping[str, Any]) -> str:
    angle = number(abs(row["rudder_angle_deg"]))
    return label_of(row["figure"]) + (f" {angle}°/{angle}°" * (row["manoeuvre"] in ("zigzag", "initial_turning")))

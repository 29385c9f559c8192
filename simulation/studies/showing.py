"""A calibration's result as tables and plots."""

import math
from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from rudderweb.calculations.result import Result
from rudderweb.charts.model import ACCENT, SEA, Chart, Series
from rudderweb.reports.blocks import Cell, Number, Table
from rudderweb.showing import measure, number, translate
from simulation.mmg.factors import FACTORS
from simulation.showing.tracks import metres

_WORTH_LISTING_PERCENT = 2


def _side(side: str) -> str:
    return _("To the left") if side == "port" else _("To the right")


def room_rows(result: Result) -> list[tuple[str, list[tuple[str, str]]]]:
    """For each side, the room to turn round in and its band, before the trial and after it."""
    return [
        (_side(side), [_with_band(result.extras["bands"][side][when]) for when in ("before", "after")])
        for side in ("port", "starboard")
    ]


def _with_band(figure: Mapping[str, float | None]) -> tuple[str, str]:
    band = f"{number(figure['low'], 0)}–{metres(figure['high'])}" if figure["high"] else ""
    return metres(figure["value"]), band


def turns_table(result: Result) -> Table:
    rows: list[tuple[Cell, ...]] = [
        (
            _side(turn["side"]) + (" (GPS)" if turn["gps"] else ""),
            *(Number(turn[name], "m", 1) for name in ("measured_m", "estimated_m", "fitted_m")),
        )
        for turn in result.extras["turns"]
    ]
    return Table([_("Diameter"), _("Measured"), _("Before"), _("After")], rows)


def fit_charts(result: Result) -> list[tuple[Chart, str]]:
    """Each GPS turn with the model over it, and its caption."""
    return [(_fit_chart(turn), _caption(turn)) for turn in result.extras["turns"] if turn["gps"]]


def _fit_chart(turn: Mapping[str, Any]) -> Chart:
    measured, fitted = turn["gps"]["measured"], turn["gps"]["fitted"]
    return Chart(
        title=_side(turn["side"]),
        x_label=_("East (m)"),
        y_label=_("North (m)"),
        series=[
            Series(_("Your track"), measured["east_m"], measured["north_m"], colour=ACCENT, dash="dot", width=2),
            Series(_("The model"), fitted["east_m"], fitted["north_m"], colour=SEA, dash="solid"),
        ],
        equal_axes=True,
        height=330,
    )


def _caption(turn: Mapping[str, Any]) -> str:
    gps = turn["gps"]
    text = _("A drift of %(drift)s is taken out. The model lies about %(misfit)s from the track.")
    return text % {"drift": measure(gps["drift_knots"], "knots", 1), "misfit": measure(gps["misfit_m"], "m", 1)}


def factors_table(result: Result) -> Table | None:
    """Those that the trial moved, the most moved first."""
    changes = [
        (translate(factor.label), 100 * math.expm1(factor.spread * fitted["shift"]))
        for fitted in result.extras["calibration"]["factors"]
        for factor in [FACTORS[fitted["name"]]]
    ]
    moved = sorted((row for row in changes if abs(row[1]) >= _WORTH_LISTING_PERCENT), key=lambda row: -abs(row[1]))
    rows = [(label, Number(percent, "%", 0)) for label, percent in moved]
    return Table([_("Estimate"), _("Changed by")], rows) if rows else None

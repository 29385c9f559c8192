"""Sweeps and searches as plots and tables."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from django.utils.translation import gettext as _

from rudderweb.calculations.result import Result
from rudderweb.charts.model import ACCENT, COLOURS, DASHES, INK, SEA, Chart, Dash, Note, Series
from rudderweb.reports.blocks import Cell, Number, Table
from rudderweb.showing import measure, translate
from rudderweb.units import unit_of
from simulation.asking import RUDDERS
from simulation.ranges import SWEPT_LABELS
from simulation.showing.tables import figure_cell, label_of, side_name

Point = Mapping[str, Any]

# Each is one plot, drawn if the manoeuvre has its first figure.
_PLOTTED = (
    ("tactical_diameter_m",),
    ("advance_m",),
    ("first_overshoot_deg", "second_overshoot_deg"),
    ("initial_turning_per_length",),
    ("track_reach_per_length",),
    ("time_to_stop_s",),
    ("max_heel_deg", "steady_heel_deg"),
    ("max_rudder_force_n",),
)


def input_label(path: str) -> str:
    return _with_unit(translate(SWEPT_LABELS[path]), path.rpartition(".")[2])


def heel_answer(result: Result) -> list[str]:
    """What a sweep of the rudder's area found, in words."""
    figures, points = result.figures, result.extras["points"]
    if "largest_area_m2" not in figures:
        return []
    if figures["heel_limit_deg"] is None:
        return [_("Heel is not simulated, since GM and KG are not known") + "."]
    words = {"limit": measure(figures["heel_limit_deg"], "°"), "area": measure(figures["largest_area_m2"], "m²")}
    if figures["largest_area_m2"] is None:
        return [_("No area of this sweep keeps heel within %(limit)s.") % words]
    said = [_("The largest area of this sweep that keeps heel within %(limit)s is %(area)s a blade.") % words]
    if figures["cautious_area_m2"]:
        area = measure(figures["cautious_area_m2"], "m²")
        said.append(_("To keep the whole likely range of heel within it, take at most %(area)s.") % {"area": area})
    elif "bands" in points[0]:
        said.append(_("That is not sure: at every area the likely range of heel goes beyond the limit."))
    return said


def sweep_charts(result: Result) -> list[Chart]:
    points, charts = result.extras["points"], []
    for figures in _plotted(points):
        series = [each for place, name in enumerate(figures) for each in _curve(points, name, place, len(figures) > 1)]
        label = _with_unit(_short_label(figures), figures[0])
        chart = Chart(title=label, x_label=input_label(result.extras["input"]), y_label=label, series=series)
        charts.append(_with_heel_limit(chart, result) if "max_heel_deg" in figures else replace(chart, from_zero=True))
    return charts


def sweep_table(result: Result) -> Table:
    points, path = result.extras["points"], result.extras["input"]
    names = [name for figures in _plotted(points) for name in figures if name != "max_rudder_force_n"]
    rows: list[list[Cell]] = [
        [Number(point["value"]), *(figure_cell(name, point["figures"].get(name)) for name in names)] for point in points
    ]
    return Table([input_label(path), *map(label_of, names)], rows)


def side_charts(result: Result) -> list[Chart]:
    by_rudder: dict[str, list[Point]] = {}
    for point in result.extras["points"]:
        by_rudder.setdefault(point["rudder"], []).append(point)
    diameters, ratios = [], []
    for rudder, points in by_rudder.items():
        speeds, colour = [point["speed_knots"] for point in points], SEA if rudder == "designed" else ACCENT
        whose = f"{translate(RUDDERS[rudder])}: " * (len(by_rudder) > 1)
        dashes: Sequence[Dash] = DASHES[:2] if rudder == "designed" else DASHES[2:]
        for side, figure, dash in zip(("port", "starboard"), ("tactical_diameter", "advance"), dashes, strict=True):
            widths = [point[side]["figures"]["tactical_diameter_m"] for point in points]
            diameters.append(Series(whose + side_name(side), speeds, widths, "marked_line", colour, dash))
            shares = [point[f"{figure}_ratio"] for point in points]
            ratios.append(Series(whose + label_of(f"{figure}_m"), speeds, shares, "marked_line", colour, dash))
    labels = (_with_unit(label_of("tactical_diameter_m"), "_m"), _("Port over starboard"))
    return [
        Chart(title=label, x_label=input_label("speed_knots"), y_label=label, series=series, from_zero=True)
        for label, series in zip(labels, (diameters, ratios), strict=True)
    ]


def side_table(result: Result) -> Table:
    points, figures = result.extras["points"], ("tactical_diameter", "advance")
    both = len({point["rudder"] for point in points}) > 1
    head, rows = [_("Rudder")] * both + [label_of("speed_knots")], []
    for figure in figures:
        head += [f"{label_of(f'{figure}_m')}, {side_name(side).lower()}" for side in ("port", "starboard")]
        head.append(_("Port over starboard"))
    for point in points:
        row: list[Cell] = [translate(RUDDERS[point["rudder"]])] if both else []
        row.append(Number(point["speed_knots"], unit_of("speed_knots")))
        for figure in figures:
            row += [figure_cell("_m", point[side]["figures"][f"{figure}_m"]) for side in ("port", "starboard")]
            row.append(Number(point[f"{figure}_ratio"], decimals=2))
        rows.append(row)
    return Table(head, rows)


def search_chart(result: Result) -> Chart:
    blades, figures = result.extras["candidates"], result.figures
    if figures["found"]:
        blades = sorted([*blades, figures], key=lambda blade: blade["area_m2"])
    areas = [blade["area_m2"] for blade in blades]
    series = [
        Series(_("Top of the likely range"), areas, [blade["widest_turn_m"] for blade in blades], "marked_line"),
        Series(_("Best estimate"), areas, [blade["tactical_diameter_m"] for blade in blades], colour=SEA, dash="dot"),
        Series(_("Your goal"), areas, [figures["goal_m"]] * len(areas), colour=ACCENT, dash="dash"),
    ]
    label = _with_unit(_("Room to turn round in"), "_m")
    return Chart(title=label, x_label=input_label("vessel.rudder.area_m2"), y_label=label, series=series)


def _plotted(points: Sequence[Point]) -> list[tuple[str, ...]]:
    return [names for names in _PLOTTED if any(point["figures"].get(names[0]) is not None for point in points)]


def _short_label(figures: tuple[str, ...]) -> str:
    short = {
        "max_heel_deg": _("Heel angle"),
        "first_overshoot_deg": _("Overshoot"),
        "max_rudder_force_n": _("Rudder force in this run"),
    }
    return short.get(figures[0]) or label_of(figures[0])


def _with_unit(label: str, name: str) -> str:
    return f"{label} ({translate(unit_of(name))})" if unit_of(name) else label


def _curve(points: Sequence[Point], figure: str, place: int, named: bool) -> list[Series]:
    """The figure's line, over its band if it has one."""
    values, figures = [point["value"] for point in points], [point["figures"].get(figure) for point in points]
    line = Series(label_of(figure) if named else "", values, figures, "marked_line", COLOURS[place], DASHES[place], 2)
    edge: list[tuple[float | None, float | None]] = []
    for banded, stretch in groupby(points, lambda point: figure in point.get("bands", {})):
        ends = [(point["value"], point["bands"][figure]) for point in stretch] if banded else []
        around = [(value, band["low"]) for value, band in ends] + [(value, band["high"]) for value, band in ends[::-1]]
        edge += [*around, around[0], (None, None)] if around else []
    if not edge:
        return [line]
    xs, ys = zip(*edge, strict=True)
    return [Series("" if place else _("Likely range"), xs, ys, "shape", COLOURS[place]), line]


def _with_heel_limit(chart: Chart, result: Result) -> Chart:
    limit, largest = result.figures.get("heel_limit_deg"), result.figures.get("largest_area_m2")
    if limit is None:
        return replace(chart, from_zero=True)
    ends = [result.extras["points"][at]["value"] for at in (0, -1)]
    series = [*chart.series, Series(label_of("heel_limit_deg"), ends, [limit, limit], colour=INK, dash="dot")]
    notes = []
    if largest:
        series.append(Series("", [largest, largest], [0, limit], colour=INK, dash="solid", width=1.2))
        notes.append(Note(largest, 1.07 * limit, measure(largest, "m²")))
    return replace(chart, series=series, notes=notes, from_zero=True)

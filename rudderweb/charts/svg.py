"""A chart as SVG, styled by attributes alone, for a page or a PDF."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from html import escape

from rudderweb.charts.axes import Axis
from rudderweb.charts.model import GRID, INK, Chart, Dash, Series

WIDTH, FONT, LETTER = 400, 14, 7.6
_PATTERNS = {"solid": "none", "dash": "8 5", "dot": "2 4", "dashdot": "9 4 2 4"}


@dataclass(frozen=True)
class _Frame:
    x: Axis
    y: Axis
    left: float
    top: float
    width: float
    height: float

    def place(self, x: float, y: float) -> tuple[float, float]:
        across = self.left + (x - self.x.low) / self.x.span * self.width
        return round(across, 1), round(self.top + (self.y.high - y) / self.y.span * self.height, 1)


def chart_svg(chart: Chart) -> str:
    legend, legend_height = _legend(chart)
    frame = _frame(chart, legend_height + 8)
    parts = [*legend, *_grid(chart, frame), *(_series(frame, *styled) for styled in chart.styled())]
    for note in chart.notes:
        x, y = frame.place(note.x, note.y)
        half = len(note.text) * LETTER / 2
        x = min(max(x, frame.left + half), WIDTH - half)
        parts.append(_text(x, y + 5, note.text, 'font-weight="700" stroke="#fff" stroke-width="4"'))
        parts.append(_text(x, y + 5, note.text, f'font-weight="700" fill="{note.colour}"'))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {frame.top + frame.height + 44:.0f}" role="img" '
        f'aria-label="{escape(chart.title)}" '
        f'font-family="Roboto, system-ui, sans-serif" font-size="{FONT}" fill="{INK}">'
        f"{''.join(parts)}</svg>"
    )


def _points(series: Series) -> Iterator[tuple[float, float] | None]:
    for x, y in zip(series.xs, series.ys, strict=True):
        if x is None or y is None:
            yield None
        else:
            point = (float(x.toordinal() if isinstance(x, date) else x), float(y))
            yield point if all(map(math.isfinite, point)) else None


def _frame(chart: Chart, top: float) -> _Frame:
    points = [point for series in chart.series for point in _points(series) if point]
    points += [(note.x, note.y) for note in chart.notes]
    of_dates = any(isinstance(x, date) for series in chart.series for x in series.xs[:1])
    x = Axis.around([point[0] for point in points], of_dates=of_dates)
    y = Axis.around([point[1] for point in points] + [0.0] * chart.from_zero)
    longest = max(len(label) for _value, label in y.ticks(6))
    left = 28 + LETTER * max(longest, 3)
    width, height = WIDTH - left - 10, float(chart.height)
    if chart.equal_axes:
        height = min(max(width * y.span / x.span, 0.55 * width), 1.15 * width)
        per_unit = min(width / x.span, height / y.span)
        x, y = x.widened_to(width / per_unit), y.widened_to(height / per_unit)
    return _Frame(x, y, left, top, width, height)


def _text(x: float, y: float, text: str, attributes: str = "", anchor: str = "middle") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" {attributes}>{escape(text)}</text>'


def _grid(chart: Chart, frame: _Frame) -> Iterator[str]:
    bottom, lines = frame.top + frame.height, []
    longest = max((len(label) for _value, label in frame.x.ticks(6)), default=1)
    across = min(7, frame.width / (longest * LETTER + 16))
    for value, label in frame.x.ticks(across):
        x = frame.place(value, 0)[0]
        lines.append(f"M{x} {frame.top}V{bottom:.0f}")
        yield _text(min(x, WIDTH - len(label) * LETTER / 2), bottom + 18, label)
    for value, label in frame.y.ticks(across * frame.height / frame.width if chart.equal_axes else 6):
        y = frame.place(0, value)[1]
        lines.append(f"M{frame.left:.0f} {y}h{frame.width:.0f}")
        yield _text(frame.left - 6, y + 5, label, anchor="end")
    yield f'<path d="{"".join(lines)}" stroke="{GRID}" fill="none"/>'
    yield f'<path d="M{frame.left:.0f} {frame.top}V{bottom:.0f}h{frame.width:.0f}" stroke="{INK}" fill="none"/>'
    yield _text(frame.left + frame.width / 2, bottom + 38, chart.x_label)
    yield _text(-(frame.top + frame.height / 2), 13, chart.y_label, 'transform="rotate(-90)"')


def _stroke(series: Series, colour: str, dash: Dash) -> str:
    if series.kind == "shape":
        return f'stroke="{colour}" fill="{colour}" fill-opacity=".2" stroke-linejoin="round"'
    pattern = f'stroke-dasharray="{_PATTERNS[dash]}"'
    return f'stroke="{colour}" stroke-width="{series.width}" {pattern} fill="none" stroke-linejoin="round"'


def _series(frame: _Frame, series: Series, colour: str, dash: Dash) -> str:
    line, dots = [], []
    last: tuple[float, float] | None = None
    for point in _points(series):
        here = frame.place(*point) if point else None
        if here and last and series.kind == "line" and math.dist(here, last) < 1.5:
            continue
        if here:
            x, y = here
            line.append(f"M{x:g} {y:g}" if not last else f"H{x:g}V{y:g}" if series.kind == "steps" else f"L{x:g} {y:g}")
            dots.append(f"M{x:g} {y:g}h.01")
        last = here
    drawn = "" if series.kind == "points" else f'<path d="{"".join(line)}" {_stroke(series, colour, dash)}/>'
    if series.kind in ("points", "marked_line", "steps"):
        drawn += _dots("".join(dots), colour, 3 * series.width)
    return drawn


def _dots(path: str, colour: str, size: float) -> str:
    return f'<path d="{path}" stroke="{colour}" stroke-width="{size}" stroke-linecap="round" fill="none"/>'


def _legend(chart: Chart) -> tuple[list[str], float]:
    named = [styled for styled in chart.styled() if styled[0].name]
    parts, x, y = [], 4.0, 14
    for series, colour, dash in named:
        name = series.name if len(series.name) <= 46 else f"{series.name[:45]}…"
        width = 46 + len(name) * LETTER
        if x > 4 and x + width > WIDTH:
            x, y = 4, y + 20
        sample = f"M{x:.0f} {y - 10}h28v10h-28z" if series.kind == "shape" else f"M{x:.0f} {y - 5}h28"
        if series.kind == "points":
            parts.append(_dots(f"M{x + 14:.0f} {y - 5}h.01", colour, 8))
        else:
            parts.append(f'<path d="{sample}" {_stroke(series, colour, dash)}/>')
        parts.append(_text(x + 34, y, name, anchor="start"))
        x += width
    return parts, y + 4 if named else 0

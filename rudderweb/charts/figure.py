"""A chart as a Plotly figure."""

from datetime import date
from html import escape
from typing import Any

from csp.constants import UNSAFE_INLINE
from csp.decorators import csp_update

from rudderweb.charts.model import GRID, INK, Chart, Dash, Series
from rudderweb.showing import decimal_mark

# Plotly writes its styles into the page, so a view that shows a plot must allow that.
with_plots = csp_update({"style-src": [UNSAFE_INLINE]})

_MODES = {"points": "markers", "marked_line": "lines+markers", "steps": "lines+markers"}


def plotly_json(chart: Chart) -> dict[str, Any]:
    from plotly import graph_objects  # slow to import, and most pages have no plot

    axis = {"gridcolor": GRID, "zeroline": False, "showline": True, "automargin": True, "exponentformat": "none"}
    y_axis = axis | ({"scaleanchor": "x", "scaleratio": 1} if chart.equal_axes else {})
    layout = {
        "font": {"family": "Roboto, system-ui, sans-serif", "size": 14, "color": INK},
        "separators": ",." if decimal_mark() == "," else ".,",
        "margin": {"l": 10, "r": 10, "t": 10, "b": 10},
        "legend": {"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom"},
        "xaxis": axis | {"title": {"text": _text(chart.x_label)}},
        "yaxis": y_axis
        | {"title": {"text": _text(chart.y_label)}, "rangemode": "tozero" if chart.from_zero else "normal"},
        "annotations": [
            {"x": note.x, "y": note.y, "text": _text(note.text), "showarrow": False, "bgcolor": "#fff"}
            | {"font": {"color": note.colour, "weight": 700}}
            for note in chart.notes
        ],
    }
    traces = [graph_objects.Scatter(_trace(*styled)).to_plotly_json() for styled in chart.styled()]
    return {"data": traces, "layout": graph_objects.Layout(layout).to_plotly_json()}


def _text(text: str) -> str:
    """Plotly reads names as a kind of HTML."""
    return escape(text, quote=False)


def _short(value: float | date | None) -> float | str | None:
    if value is None:
        return None
    if isinstance(value, date):
        return value.isoformat()
    return float(f"{value:.5g}") if abs(value) < 1e4 else round(value) if abs(value) < 1e30 else None


def _trace(series: Series, colour: str, dash: Dash) -> dict[str, Any]:
    trace = {
        "name": _text(series.name),
        "x": [_short(x) for x in series.xs],
        "y": [_short(y) for y in series.ys],
        "mode": _MODES.get(series.kind, "lines"),
        "line": {
            "color": colour,
            "dash": dash,
            "width": series.width,
            "shape": "hv" if series.kind == "steps" else "linear",
        },
        "marker": {"color": colour, "size": 3 * series.width},
        "showlegend": bool(series.name),
        "hoverinfo": "x+y+name" if series.name else "skip",
    }
    if series.kind == "shape":
        trace |= {"fill": "toself", "opacity": 0.6, "line": {"color": colour, "width": 1}, "hoverinfo": "skip"}
    return trace

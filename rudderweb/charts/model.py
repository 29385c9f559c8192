"""A plot, described once and drawn twice: as SVG on the server, and by Plotly over it. Texts are already translated."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

NAVY, SEA, WATER, SAND, ACCENT, INK, GRID = "#0b3954", "#0a6c8a", "#dff1f7", "#f4ead5", "#c2410c", "#14212b", "#d5dfe5"
COLOURS = (SEA, ACCENT, NAVY, "#6b3fa0", "#1d6b3a", "#7a5c00")
Dash = Literal["solid", "dash", "dot", "dashdot"]
DASHES: tuple[Dash, ...] = ("solid", "dash", "dot", "dashdot")


@dataclass(frozen=True)
class Series:
    """One without a name stays out of the legend. None breaks a line; a `shape` is a closed, filled outline.

    Colour and dash follow the order of the series unless given, so that no two differ by colour alone.
    """

    name: str
    xs: Sequence[float | date | None]
    ys: Sequence[float | None]
    kind: Literal["line", "steps", "points", "marked_line", "shape"] = "line"
    colour: str = ""
    dash: Dash | None = None
    width: float = 2.5


@dataclass(frozen=True)
class Note:
    x: float
    y: float
    text: str
    colour: str = INK


@dataclass(frozen=True, kw_only=True)
class Chart:
    """`title` is read out to those who cannot see it. `height` is of the plotted area, beside a width of 400."""

    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    notes: Sequence[Note] = ()
    equal_axes: bool = False
    from_zero: bool = False
    height: int = 230

    def styled(self) -> list[tuple[Series, str, Dash]]:
        return [
            (each, each.colour or COLOURS[index % len(COLOURS)], each.dash or DASHES[index % len(DASHES)])
            for index, each in enumerate(self.series)
        ]

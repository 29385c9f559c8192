"""The drawing model: lines, circles and text on a flat sheet, x to the right and y down. Every writer reads this."""

import math
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

_NARROW, _WIDE = " \N{NO-BREAK SPACE}.,:;'!|()[]/-ijlftrI°²³", "mwMW%@…—"


@dataclass(frozen=True)
class Pen:
    """`width` and `dash` are millimetres on paper. `layer` is the DXF layer."""

    stroke: str | None = None
    width: float = 0.25
    fill: str | None = None
    dash: tuple[float, ...] = ()
    layer: str = "MARKS"


@dataclass(frozen=True)
class Box:
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def corners(self) -> list[Point]:
        return [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


@dataclass(frozen=True)
class Line:
    points: tuple[Point, ...]
    pen: Pen
    closed: bool = False


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    pen: Pen

    def as_line(self, count: int = 72) -> Line:
        return Line(tuple(ring(self.centre, self.radius, count)), self.pen, closed=True)


@dataclass(frozen=True)
class Text:
    """`at` lies on the baseline. `upright` text reads from the bottom up."""

    at: Point
    text: str
    size: float
    colour: str
    anchor: Anchor = "start"
    bold: bool = False
    upright: bool = False


Shape = Line | Circle | Text


@dataclass(frozen=True, kw_only=True)
class Drawing:
    """On paper its units are millimetres. Otherwise it stretches to fit, and pens are `pen_scale` times as wide."""

    width: float
    height: float
    shapes: tuple[Shape, ...]
    title: str
    on_paper: bool = True
    pen_scale: float = 1


def ring(centre: Point, radius: float, count: int = 24, up_radius: float | None = None) -> list[Point]:
    angles = (2 * math.pi * index / count for index in range(count))
    return [(centre[0] + radius * math.cos(a), centre[1] + (up_radius or radius) * math.sin(a)) for a in angles]


def convex_hull(points: Iterable[Point]) -> list[Point]:
    """By Andrew's monotone chain; SciPy's takes a second to import."""
    ordered = sorted(set(points))

    def chain(run: list[Point]) -> list[Point]:
        kept: list[Point] = []
        for x, y in run:
            while len(kept) > 1:
                (ax, ay), (bx, by) = kept[-2:]
                if (bx - ax) * (y - ay) - (by - ay) * (x - ax) > 1e-6:
                    break
                kept.pop()
            kept.append((x, y))
        return kept[:-1]

    return chain(ordered) + chain(ordered[::-1]) or ordered


def text_width(text: str, size: float) -> float:
    """A generous estimate that holds for the common sans-serif faces, since a browser picks its own."""

    def share(letter: str) -> float:
        if letter in _NARROW:
            return 0.34
        if letter in _WIDE or ord(letter) > 0x2FF:
            return 1.0
        return 0.7 if letter.isupper() else 0.57

    return size * sum(map(share, text))


def printable(text: str) -> str:
    """One line, without the control and direction characters that XML and DXF cannot hold or would act on."""
    kept = "".join(" " if unicodedata.category(letter)[0] == "C" else letter for letter in text)
    return " ".join(filter(None, kept.split(" ")))

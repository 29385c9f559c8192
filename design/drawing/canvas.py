"""A draughtsman's tools: views at a scale, dimensions, labels and tables."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from design.drawing import pens
from design.drawing.lettering import shortened, wrapped
from design.drawing.outlines import between
from design.drawing.shapes import Anchor, Box, Circle, Drawing, Line, Pen, Point, Shape, Text, text_width

SCALES = (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 75, 100, 150, 200, 300, 500, 1000, 2000, 5000)


@dataclass(frozen=True)
class View:
    """Takes the thing's millimetres, y up, to the sheet at 1 : `scale`. `origin` is where its (0, 0) falls."""

    origin: Point
    scale: float

    def __call__(self, x: float, y: float) -> Point:
        return self.origin[0] + x / self.scale, self.origin[1] - y / self.scale

    def of(self, points: Iterable[Point]) -> list[Point]:
        (left, top), scale = self.origin, self.scale
        return [(left + x / scale, top - y / scale) for x, y in points]

    @classmethod
    def centred(cls, extent: Box, room: Box, scale: float) -> "View":
        return cls((room.centre[0] - extent.centre[0] / scale, room.centre[1] + extent.centre[1] / scale), scale)

    @classmethod
    def filling(cls, extent: Box, room: Box) -> "View":
        return cls.centred(extent, room, max(extent.width / room.width, extent.height / room.height))

    @classmethod
    def to_scale(cls, extent: Box, room: Box) -> "View":
        """At the largest round scale that fits."""
        least = cls.filling(extent, room).scale
        return cls.centred(extent, room, next((scale for scale in SCALES if scale >= least), math.ceil(least)))


class Canvas:
    """`size` is the height of ordinary lettering, by which arrows and gaps are proportioned too."""

    def __init__(self, width: float, height: float, size: float = 3.2, *, on_paper: bool = True) -> None:
        self.width, self.height, self.size, self.on_paper = width, height, size, on_paper
        self.shapes: list[Shape] = []

    def drawing(self, title: str) -> Drawing:
        return Drawing(
            width=self.width,
            height=self.height,
            shapes=tuple(self.shapes),
            title=title,
            on_paper=self.on_paper,
            pen_scale=1 if self.on_paper else self.size / 3.2,
        )

    def line(self, points: Iterable[Point], pen: Pen) -> None:
        self.shapes.append(Line(tuple(points), pen))

    def polygon(self, points: Iterable[Point], pen: Pen) -> None:
        self.shapes.append(Line(tuple(points), pen, closed=True))

    def circle(self, centre: Point, radius: float, pen: Pen) -> None:
        self.shapes.append(Circle(centre, radius, pen))

    def text(
        self,
        at: Point,
        text: str,
        anchor: Anchor = "start",
        *,
        size: float | None = None,
        colour: str = pens.INK,
        bold: bool = False,
        upright: bool = False,
    ) -> None:
        self.shapes.append(Text(at, text, size or self.size, colour, anchor, bold, upright))

    def paragraph(self, at: Point, text: str, width: float, *, colour: str = pens.INK, bold: bool = False) -> float:
        """Returns the baseline of the line that would come next."""
        x, y = at
        for line in wrapped(text, self.size, width):
            self.text((x, y), line, colour=colour, bold=bold)
            y += 1.3 * self.size
        return y

    def across(self, first: Point, second: Point, y: float, label: str, overflow: Anchor = "end") -> None:
        """A level dimension at height `y`. A label that does not fit goes beyond the `overflow` end."""
        left, right = sorted((first[0], second[0]))
        for x, foot in (first, second):
            self._witness((x, foot), (x, y))
        self._arrows((left, y), (right, y))
        gap, write = 0.35 * self.size, partial(self.text, colour=pens.NAVY, bold=not self.on_paper)
        if text_width(label, self.size) + gap < right - left:
            write(((left + right) / 2, y - gap), label, "middle")
        elif overflow == "end":
            write((right + 1.2 * self.size, y + gap), label)
        else:
            write((left - 1.2 * self.size, y + gap), label, "end")

    def upright(self, first: Point, second: Point, x: float, label: str, overflow: Anchor = "end") -> None:
        """An upright dimension at `x`. A label that does not fit goes above it, or with "start" below."""
        top, bottom = sorted((first[1], second[1]))
        for foot, y in (first, second):
            self._witness((foot, y), (x, y))
        self._arrows((x, top), (x, bottom))
        gap, reach = 0.35 * self.size, 1.2 * self.size
        if not self.on_paper:
            self.text((x + 1.4 * gap, (top + bottom) / 2 + gap), label, colour=pens.NAVY, bold=True)
        elif text_width(label, self.size) + gap < bottom - top:
            self.text((x - gap, (top + bottom) / 2), label, "middle", colour=pens.NAVY, upright=True)
        elif overflow == "end":
            self.text((x + gap, top - reach), label, colour=pens.NAVY, upright=True)
        else:
            self.text((x + gap, bottom + reach), label, "end", colour=pens.NAVY, upright=True)

    def labels(self, entries: Sequence[tuple[Point, str]], x: float, room: Box, anchor: Anchor = "start") -> None:
        """A column of labels at `x`, kept apart and inside `room`, each with a leader to its point."""
        entries = sorted(entries, key=lambda entry: entry[0][1])
        width, way = (room.right - x, -1) if anchor == "start" else (x - room.left, 1)
        blocks = [wrapped(label, self.size, width) for _point, label in entries]
        pitch = 1.2 * self.size
        heights = [len(block) * pitch + 0.5 * self.size for block in blocks]
        middles = spread([point[1] for point, _label in entries], heights, room.top, room.bottom)
        for (point, _label), block, y in zip(entries, blocks, middles, strict=True):
            self.leader(point, (x + way * 1.2 * self.size, y), (x + way * 0.3 * self.size, y))
            for index, line in enumerate(block):
                self.text((x, y + (index - (len(block) - 1) / 2) * pitch + 0.33 * self.size), line, anchor)

    def balloons(self, entries: Sequence[tuple[Point, int]], x: float, top: float, bottom: float) -> None:
        """A column of part numbers, likewise."""
        entries = sorted(entries, key=lambda entry: entry[0][1])
        middles = spread([point[1] for point, _number in entries], [2.1 * self.size] * len(entries), top, bottom)
        for (point, number), y in zip(entries, middles, strict=True):
            self.leader(point, (x, y))
            self.balloon((x, y), number)

    def balloon(self, at: Point, number: int | str) -> None:
        self.circle(at, 0.85 * self.size, pens.BALLOON)
        self.text((at[0], at[1] + 0.33 * self.size), str(number), "middle", colour=pens.NAVY, bold=True)

    def leader(self, *points: Point) -> None:
        self.line(points, pens.DIMENSION)
        self.circle(points[0], 0.14 * self.size, pens.ARROW)

    def table(
        self, at: Point, widths: Sequence[float], rows: Sequence[Sequence[str]], figures: Sequence[int] = ()
    ) -> float:
        """The first row is the head; the columns in `figures` are set to the right. Returns the table's lower edge."""
        (left, y), size, pitch = at, 0.9 * self.size, 1.4 * self.size
        for index, row in enumerate(rows):
            x = left
            for column, (cell, width) in enumerate(zip(row, widths, strict=True)):
                anchor: Anchor = "end" if column in figures else "start"
                place = x + width - 1.5 if column in figures else x + 1.5
                text = shortened(cell, size, width - 2)
                self.text((place, y + 0.73 * pitch), text, anchor, size=size, bold=not index)
                x += width
            y += pitch
            self.line([(left, y), (x, y)], pens.RULE if index else pens.THIN)
        return y

    def _witness(self, foot: Point, end: Point) -> None:
        length = math.dist(foot, end)
        if length > 0.5 * self.size:
            over = 0.35 * self.size / length
            self.line([between(foot, end, over), between(foot, end, 1 + over)], pens.DIMENSION)

    def _arrows(self, start: Point, end: Point) -> None:
        length, head = math.dist(start, end), 0.65 * self.size
        if length < 1e-6:
            return
        inward = 1 if length > 2.4 * head else -1
        tail = 0 if inward > 0 else 1.4 * head / length
        self.line([between(start, end, -tail), between(start, end, 1 + tail)], pens.DIMENSION)
        for tip, other in ((start, end), (end, start)):
            x, y = between(tip, other, inward * head / length)
            dx, dy = 0.25 * (y - tip[1]), 0.25 * (tip[0] - x)
            self.polygon([tip, (x + dx, y + dy), (x - dx, y - dy)], pens.ARROW)


def spread(wanted: Sequence[float], sizes: Sequence[float], low: float, high: float) -> list[float]:
    """Middles near the ascending `wanted` ones, where things of these sizes neither touch nor leave the range."""
    clusters: list[tuple[list[float], float]] = []
    for middle, size in zip(wanted, sizes, strict=True):
        # A cluster is the start that each member would like it to have, and its length.
        starts, length = [middle - size / 2], size
        while clusters and _start(*clusters[-1], low, high) + clusters[-1][1] > _start(starts, length, low, high):
            earlier, earlier_length = clusters.pop()
            starts, length = earlier + [start - earlier_length for start in starts], earlier_length + length
        clusters.append((starts, length))
    middles: list[float] = []
    for starts, length in clusters:
        edge = _start(starts, length, low, high)
        for size in sizes[len(middles) : len(middles) + len(starts)]:
            middles.append(edge + size / 2)
            edge += size
    return middles


def _start(starts: list[float], length: float, low: float, high: float) -> float:
    return max(low, min(sum(starts) / len(starts), high - length))

"""Offsetting and clipping of flat outlines."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from design.drawing.shapes import Box, Point, convex_hull, ring


def inset(outline: Sequence[Point], distance: float) -> list[Point]:
    """What is left of a convex outline inside a wall of this thickness; empty if nothing is."""
    hull = convex_hull(outline)
    kept = hull
    for (ax, ay), (bx, by) in pairwise([*hull, hull[0]]):
        length = math.hypot(bx - ax, by - ay)
        nx, ny = (ay - by) / length, (bx - ax) / length
        kept = cut(kept, (nx, ny), nx * ax + ny * ay + distance)
    return kept if len(kept) > 2 else []


def outset(outline: Sequence[Point], distance: float) -> list[Point]:
    """A convex outline with a wall of this thickness laid round it."""
    return convex_hull(point for corner in outline for point in ring(corner, distance, 24))


def strip(start: Point, end: Point, sides: Point) -> list[Point]:
    """A rectangle along a line. `sides` are its long edges' distances to the left of that line."""
    length = math.dist(start, end)
    nx, ny = (start[1] - end[1]) / length, (end[0] - start[0]) / length
    ends = ((start, sides[0]), (end, sides[0]), (end, sides[1]), (start, sides[1]))
    return [(x + nx * side, y + ny * side) for (x, y), side in ends]


def cut(outline: Sequence[Point], normal: Point, least: float) -> list[Point]:
    """The part of an outline that lies at least this far along `normal`."""
    heights = [normal[0] * x + normal[1] * y - least for x, y in outline]
    kept = []
    for index, (point, height) in enumerate(zip(outline, heights, strict=True)):
        before, height_before = outline[index - 1], heights[index - 1]
        if height * height_before < 0:
            kept.append(between(before, point, height_before / (height_before - height)))
        if height >= 0:
            kept.append(point)
    return kept


def cropped(outline: Sequence[Point], box: Box) -> list[Point]:
    for normal, least in (((1, 0), box.left), ((-1, 0), -box.right), ((0, 1), box.top), ((0, -1), -box.bottom)):
        outline = cut(outline, normal, least)
    return list(outline)


def pieces_within(points: Sequence[Point], box: Box) -> Iterator[list[Point]]:
    """The runs of an open line that lie in a box, by the method of Liang and Barsky."""
    run: list[Point] = []
    for start, end in pairwise(points):
        enter, leave = 0.0, 1.0
        for axis, low, high in ((0, box.left, box.right), (1, box.top, box.bottom)):
            step = end[axis] - start[axis]
            if step:
                first, last = sorted(((low - start[axis]) / step, (high - start[axis]) / step))
                enter, leave = max(enter, first), min(leave, last)
            elif not low <= start[axis] <= high:
                leave = -1
        if enter < leave:
            run = run or [between(start, end, enter)]
            run.append(between(start, end, leave))
        if run and (leave < 1 or enter >= leave):
            yield run
            run = []
    if run:
        yield run


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])

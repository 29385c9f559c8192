"""Convex solids, each lofted between two rings. Millimetres: x aft of the stock, y to starboard, z above the blade."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from design.drawing.outlines import strip
from design.drawing.shapes import Point, ring

Vector = tuple[float, float, float]
Finish = Literal["blade", "steel", "bolt", "bush", "wood", "hull", "rail", "bronze"]

COLOURS: dict[Finish, str] = {
    "blade": "#e8641f",
    "steel": "#b7c4cd",
    "bolt": "#62727e",
    "bush": "#2f9fc0",
    "wood": "#b9834a",
    "hull": "#f4ead5",
    "rail": "#0a6c8a",
    "bronze": "#d9b25f",
}


@dataclass(frozen=True)
class Face:
    """Its corners run anticlockwise as seen from outside."""

    corners: tuple[Vector, ...]
    normal: Vector


@dataclass(frozen=True)
class Solid:
    """`part` is a key of the list of parts. A `smooth` solid shows no edges along its side."""

    part: str
    finish: Finish
    first: tuple[Vector, ...]
    second: tuple[Vector, ...]
    smooth: bool = False

    @property
    def corners(self) -> tuple[Vector, ...]:
        return self.first + self.second

    @cached_property
    def bounds(self) -> tuple[tuple[float, float], ...]:
        """Least and greatest x, y and z."""
        return tuple((min(values), max(values)) for values in zip(*self.corners, strict=True))

    @cached_property
    def centre(self) -> Vector:
        x, y, z = (sum(values) / len(values) for values in zip(*self.corners, strict=True))
        return x, y, z

    @cached_property
    def caps(self) -> list[Face]:
        return [self._face(self.first), self._face(self.second)]

    @cached_property
    def sides(self) -> list[Face]:
        a, b = self.first, self.second
        return [self._face((a[index - 1], a[index], b[index], b[index - 1])) for index in range(len(a))]

    def between_heights(self, low: float, high: float) -> "Solid":
        """Only right for a solid with upright sides."""
        first, second = (
            tuple((x, y, min(max(z, low), high)) for x, y, z in ring) for ring in (self.first, self.second)
        )
        return replace(self, first=first, second=second)

    def _face(self, corners: tuple[Vector, ...]) -> Face:
        nx = ny = nz = 0.0
        for (ax, ay, az), (bx, by, bz) in zip(corners, corners[1:] + corners[:1], strict=True):
            nx, ny, nz = nx + (ay - by) * (az + bz), ny + (az - bz) * (ax + bx), nz + (ax - bx) * (ay + by)
        length = math.hypot(nx, ny, nz) or 1
        if dot((nx, ny, nz), corners[0]) < dot((nx, ny, nz), self.centre):
            corners, length = corners[::-1], -length
        return Face(corners, (nx / length, ny / length, nz / length))


def dot(a: Sequence[float], b: Sequence[float]) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def prism(part: str, finish: Finish, plan: Iterable[Point], low: float, high: float, smooth: bool = False) -> Solid:
    """A plan, raised from `low` to `high`."""
    points = list(plan)
    return Solid(part, finish, tuple((x, y, low) for x, y in points), tuple((x, y, high) for x, y in points), smooth)


def fin(part: str, finish: Finish, profile: Iterable[Point], thickness: float, y: float = 0) -> Solid:
    """A side view in x and z, given a thickness."""
    points, half = list(profile), thickness / 2
    return Solid(part, finish, tuple((x, y - half, z) for x, z in points), tuple((x, y + half, z) for x, z in points))


def block(part: str, finish: Finish, xs: Point, ys: Point, zs: Point) -> Solid:
    return prism(part, finish, [(xs[0], ys[0]), (xs[1], ys[0]), (xs[1], ys[1]), (xs[0], ys[1])], *zs)


def wall(part: str, finish: Finish, start: Point, end: Point, sides: Point, zs: Point) -> Solid:
    """An upright slab on a strip of the plan."""
    return prism(part, finish, strip(start, end, sides), *zs)


def cylinder(part: str, finish: Finish, diameter: float, low: float, high: float, x: float = 0) -> Solid:
    """Upright, on the centreline."""
    return prism(part, finish, ring((x, 0), diameter / 2, 20), low, high, smooth=True)


def rod(part: str, finish: Finish, diameter: float, start: Vector, end: Vector, corners: int = 6) -> Solid:
    """Level. With six corners it is a bolt's head."""
    length = math.dist(start, end)
    nx, ny = (start[1] - end[1]) / length, (end[0] - start[0]) / length
    section = ring((0, 0), diameter / 2, corners)
    first, second = (tuple((x + nx * side, y + ny * side, z + up) for side, up in section) for x, y, z in (start, end))
    return Solid(part, finish, first, second, smooth=True)

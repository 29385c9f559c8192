"""Solids seen from one direction and painted from far to near, so that each hides what lies behind it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, groupby, pairwise

from design.drawing import pens
from design.drawing.canvas import Canvas, View
from design.drawing.shapes import Box, Pen, Point, convex_hull
from design.drawing.solids import COLOURS, Face, Solid, Vector, dot

_LIGHT = (-0.1, -0.62, 0.78)
_TOUCHING_MM = 0.01


@dataclass(frozen=True)
class Camera:
    """Looks from the port side, moved aft by `round_deg` and up by `up_deg`."""

    round_deg: float
    up_deg: float

    @cached_property
    def axes(self) -> tuple[Vector, Vector, Vector]:
        """To the right, upward, and towards the viewer."""
        a, b = math.radians(self.round_deg), math.radians(self.up_deg)
        sa, ca, sb, cb = math.sin(a), math.cos(a), math.sin(b), math.cos(b)
        return (ca, sa, 0), (-sa * sb, ca * sb, cb), (sa * cb, -ca * cb, sb)

    def __call__(self, point: Vector) -> Point:
        return self.all([point])[0]

    def all(self, points: Iterable[Vector]) -> list[Point]:
        (a, b, _level), (c, d, e), _towards = self.axes
        return [(a * x + b * y, c * x + d * y + e * z) for x, y, z in points]

    def extent(self, solids: Sequence[Solid]) -> Box:
        return Box.around(self.all(corner for solid in solids for corner in solid.corners))

    def sees(self, face: Face) -> bool:
        return dot(face.normal, self.axes[2]) > 1e-6


SIDE, ASTERN, ABOVE, QUARTER = Camera(0, 0), Camera(90, 0), Camera(0, 90), Camera(38, 20)


def paint(canvas: Canvas, view: View, camera: Camera, solids: Sequence[Solid]) -> None:
    """On paper in pale flat tints; otherwise in full colour, with light and shade. Specks are left out."""
    boxes = [(solid, camera.extent([solid])) for solid in solids]
    seen = [(solid, box) for solid, box in boxes if max(box.width, box.height) >= 0.18 * canvas.size * view.scale]
    for solid in _far_to_near(camera, [solid for solid, _box in seen], [box for _solid, box in seen]):
        _paint_one(canvas, view, camera, solid)


def _paint_one(canvas: Canvas, view: View, camera: Camera, solid: Solid) -> None:
    def flat(corners: Sequence[Vector]) -> list[Point]:
        return _thinned(view.of(camera.all(corners)), canvas)

    def hull(corners: Sequence[Vector]) -> list[Point]:
        return _thinned(convex_hull(view.of(camera.all(corners))), canvas)

    def tint(face: Face | None) -> str:
        if canvas.on_paper:
            return pens.shaded(COLOURS[solid.finish], 1.85 if solid.finish == "blade" else 1.45)
        light = round(4 * dot(face.normal, _LIGHT)) / 4 if face else 0.5
        return pens.shaded(COLOURS[solid.finish], 0.86 + 0.34 * light if solid.finish != "hull" else 0.93 + 0.2 * light)

    ink, width = (pens.INK, 0.22) if canvas.on_paper else (pens.NAVY, 0.16)
    silhouette = hull(solid.corners)
    box = Box.around(silhouette)
    if max(box.width, box.height) < 0.6 * canvas.size or min(box.width, box.height) < 0.25 * canvas.size:
        canvas.polygon(silhouette, Pen(ink, width, tint(None)))
        return
    faces = solid.caps if solid.smooth else solid.caps + solid.sides
    if solid.smooth and not canvas.on_paper and min(box.width, box.height) > 0.7 * canvas.size:
        canvas.polygon(silhouette, Pen(fill=tint(None)))
        for colour, run in groupby(solid.sides, lambda face: camera.sees(face) and tint(face)):
            if colour and colour != tint(None):
                canvas.polygon(hull([corner for face in run for corner in face.corners]), Pen(fill=colour))
        canvas.polygon(silhouette, Pen(ink, width))
    elif solid.smooth:
        canvas.polygon(silhouette, Pen(ink, width, tint(None)))
    for face in filter(camera.sees, faces):
        canvas.polygon(flat(face.corners), Pen(ink, width, tint(face)))


def _thinned(outline: list[Point], canvas: Canvas) -> list[Point]:
    """Without the corners that no eye would miss, which are most of a picture's bytes."""
    kept = outline[:1]
    for (x, y), (bx, by) in pairwise([*outline[1:], outline[0]]):
        ax, ay = kept[-1]
        if abs((bx - ax) * (y - ay) - (by - ay) * (x - ax)) >= 0.012 * canvas.size * math.hypot(bx - ax, by - ay):
            kept.append((x, y))
    return kept


def _far_to_near(camera: Camera, solids: Sequence[Solid], boxes: Sequence[Box]) -> list[Solid]:
    behind: list[list[int]] = [[] for _solid in solids]
    for one, other in combinations(range(len(solids)), 2):
        if boxes[one].overlaps(boxes[other]) and (order := _order(camera.axes[2], solids[one], solids[other])):
            near, far = (other, one) if order > 0 else (one, other)
            behind[near].append(far)
    ordered: list[Solid] = []
    reached: set[int] = set()

    def place(index: int) -> None:
        if index not in reached:
            reached.add(index)
            for far in behind[index]:
                place(far)
            ordered.append(solids[index])

    for index in range(len(solids)):
        place(index)
    return ordered


def _order(towards: Vector, one: Solid, other: Solid) -> int:
    """1 if `other` is in front, -1 if `one` is, 0 if neither can hide the other."""
    votes = set()
    for way, (one_low, one_high), (other_low, other_high) in zip(towards, one.bounds, other.bounds, strict=True):
        apart = (one_high <= other_low + _TOUCHING_MM) - (other_high <= one_low + _TOUCHING_MM)
        if apart and abs(way) > 1e-6:
            votes.add(apart if way > 0 else -apart)
    if votes:
        return sum(votes)
    nearer = dot(towards, other.centre) - dot(towards, one.centre)
    if abs(nearer) < _TOUCHING_MM:
        nearer = max(dot(towards, point) for point in other.corners) - max(dot(towards, point) for point in one.corners)
    return 1 if nearer >= 0 else -1

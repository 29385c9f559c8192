"""Flat pieces at full size, in millimetres with y up: what the templates print and the DXF holds."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from design.drawing import pens
from design.drawing.assembly import section_points
from design.drawing.lettering import Lettering
from design.drawing.outlines import cut, inset, outset
from design.drawing.shapes import Box, Circle, Line, Pen, Point
from design.rudder.geometry import Blade, Rudder
from rudderweb.wording import _

MOULD_SKIN_MM = 3
MARK = Pen(pens.ACCENT, 0.25, dash=(5, 1.5))
HOLE = Pen(pens.INK, 0.3, layer="HOLES")

_FORMER_MARGIN_MM = 30


@dataclass(frozen=True, kw_only=True)
class Pattern:
    """`name` is in the reader's language. The `outline` is closed; `notes` name the marks at their points."""

    name: str
    layer: str
    outline: tuple[Point, ...]
    holes: tuple[Circle, ...] = ()
    marks: tuple[Line | Circle, ...] = ()
    notes: tuple[tuple[Point, str], ...] = ()

    @property
    def box(self) -> Box:
        return Box.around(self.outline)

    def lines(self) -> list[Line | Circle]:
        return [Line(self.outline, Pen(pens.INK, 0.3, layer=self.layer), closed=True), *self.holes, *self.marks]


def mark(*points: Point) -> Line:
    return Line(points, MARK)


def web_depths_m(rudder: Rudder) -> Sequence[float]:
    """Below the blade's top: of the ribs of a fibreglass blade, or the webs or arms of a steel one."""
    if rudder.laminate:
        return rudder.laminate.rib_depths_m
    span_m = rudder.blade.span_m
    if rudder.plating:
        bays = math.ceil(round(span_m / rudder.plating.web_spacing_m, 6))
    else:
        bays = rudder.tangs.count + 1 if rudder.tangs else 1
    return [span_m * bay / bays for bay in range(1, bays)]


def skin_mm(rudder: Rudder) -> float:
    """The shell's thickness; 0 for a blade that is solid, or whose shell is not designed."""
    if rudder.laminate:
        return rudder.laminate.thickness_mm
    return rudder.plating.plate_thickness_mm if rudder.plating and rudder.plating.web_thickness_mm else 0


def blade_patterns(rudder: Rudder, say: Lettering) -> Iterator[Pattern]:
    blade = rudder.blade
    yield outline_pattern(rudder, say)
    if not blade.has_section or blade.profile == "single_plate":
        return
    ends = {0.0: say(_("top")), blade.span_m: say(_("bottom"))}
    for depth_m, where in _distinct(blade, ends, say):
        name = say(_("Section, outside: %(where)s"), where=where)
        yield Pattern(
            name=name, layer="SECTION", outline=tuple(section_points(blade, depth_m)), marks=_axes(blade, depth_m)
        )
    ribs = {depth_m: say(_("%(depth)s mm down"), depth=round(1000 * depth_m)) for depth_m in web_depths_m(rudder)}
    if skin_mm(rudder) and ribs:
        for depth_m, where in _distinct(blade, ribs, say):
            yield from _rib(rudder, depth_m, say(_("Rib, inside the skin: %(where)s"), where=where))
    if rudder.laminate:
        for depth_m, where in _distinct(blade, ends | ribs, say):
            yield _former(blade, depth_m, say(_("Mould former, for 3 mm ply: %(where)s"), where=where))
    yield skin_pattern(rudder, say)


def outline_pattern(rudder: Rudder, say: Lettering) -> Pattern:
    blade = rudder.blade

    def place(station: float, depth_m: float) -> Point:
        return 1000 * blade.x_at(station, depth_m), -1000 * depth_m

    return _marked(rudder, say, say(_("Blade outline")), "OUTLINE", place)


def skin_pattern(rudder: Rudder, say: Lettering) -> Pattern:
    """One side unrolled, with the line over the stock kept upright."""
    blade = rudder.blade

    def place(station: float, depth_m: float) -> Point:
        section = blade.section_at(depth_m)
        return 1000 * (section.girth_m(station) - section.girth_m(blade.balance_ratio)), -1000 * depth_m

    return _marked(rudder, say, say(_("Skin, one side: cut two")), "SKIN", place)


def _marked(rudder: Rudder, say: Lettering, name: str, layer: str, place: Callable[[float, float], Point]) -> Pattern:
    blade, span_m = rudder.blade, rudder.blade.span_m
    uprights = {blade.balance_ratio: (say(_("Stock")), 0.1)}
    if rudder.laminate:
        uprights[rudder.laminate.upright_rib_station] = (say(_("Upright rib")), 0.2)
    marks = [mark(place(station, 0), place(station, span_m)) for station in uprights]
    marks += [mark(place(0, depth_m), place(1, depth_m)) for depth_m in web_depths_m(rudder)]
    notes = [(place(station, share * span_m), label) for station, (label, share) in uprights.items()]
    notes.append((place(0.01, 0.93 * span_m), say(_("Front, bottom"))))
    outline = (place(0, 0), place(1, 0), place(1, span_m), place(0, span_m))
    return Pattern(name=name, layer=layer, outline=outline, marks=tuple(marks), notes=tuple(notes))


def _distinct(blade: Blade, places: dict[float, str], say: Lettering) -> list[tuple[float, str]]:
    """An untapered blade has one section all the way down."""
    return [(min(places), say(_("all alike")))] if blade.taper_ratio == 1 else sorted(places.items())


def _axes(blade: Blade, depth_m: float) -> tuple[Line, ...]:
    half_mm = 1000 * blade.section_at(depth_m).half_thickness_m(blade.balance_ratio)
    chord = mark((1000 * blade.x_at(0, depth_m), 0), (1000 * blade.x_at(1, depth_m), 0))
    return chord, mark((0, -half_mm), (0, half_mm))


def _rib(rudder: Rudder, depth_m: float, name: str) -> Iterator[Pattern]:
    outline = inset(section_points(rudder.blade, depth_m), skin_mm(rudder))
    if not outline:
        return
    box, stock, tangs = Box.around(outline), rudder.stock, rudder.tangs
    marks: list[Line | Circle] = [mark((box.left, 0), (box.right, 0))]
    # These are marks, not holes: cut out first, they would leave too little of the rib to handle.
    if stock and depth_m <= stock.inside_blade_m:
        marks.append(Circle((0, 0), stock.diameter_mm / 2, MARK))
    if tangs:
        marks.append(
            Line(
                tuple(Box(0, -tangs.thickness_mm / 2, 1000 * tangs.length_m, tangs.thickness_mm / 2).corners()),
                MARK,
                True,
            )
        )
    yield Pattern(name=name, layer="RIB", outline=tuple(outline), marks=tuple(marks))


def _former(blade: Blade, depth_m: float, name: str) -> Pattern:
    """A board with half the section cut from its edge, larger by the ply that will line it."""
    half = cut(outset(section_points(blade, depth_m), MOULD_SKIN_MM), (0, -1), 0)
    hollow, box = sorted(half), Box.around(half).grown(_FORMER_MARGIN_MM)
    board = [(box.right, 0.0), (box.right, box.top), (box.left, box.top), (box.left, 0.0)]
    deepest = min(y for _x, y in hollow)
    return Pattern(name=name, layer="MOULD", outline=(*hollow, *board), marks=(mark((0, box.top), (0, deepest)),))

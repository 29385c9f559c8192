"""The steel plates of a fixture, laid flat for cutting."""

import math
from collections.abc import Iterator, Sequence

from design.drawing.assembly import collar_bolt_places, foot_bolt_places, tiller_bolt_places
from design.drawing.patterns import HOLE, MARK, Pattern, mark
from design.drawing.shapes import Box, Circle, Line, Point, ring
from design.fixtures.fixture import Fixture, Hinges, Part
from design.fixtures.sizing import strap_length_mm
from design.fixtures.transom_hung import cheek_length_mm, half_collar_length_mm
from design.rudder.geometry import Rudder

_BOLT_PLAY_MM = 1


def plate_patterns(rudder: Rudder, fixture: Fixture) -> list[tuple[Part, Pattern]]:
    """Unnamed, in the order of the parts. Holes in a bent plate are only marked, to be drilled after bending."""
    shapes = dict(_shapes(rudder, fixture))
    return [(part, shapes[part.key]) for part in fixture.parts if part.key in shapes]


def _plate(outline: Sequence[Point], holes: Sequence[Circle] = (), marks: Sequence[Line | Circle] = ()) -> Pattern:
    return Pattern(name="", layer="PLATE", outline=tuple(outline), holes=tuple(holes), marks=tuple(marks))


def _shapes(rudder: Rudder, fixture: Fixture) -> Iterator[tuple[str, Pattern]]:
    assert rudder.stock
    assert rudder.tangs
    stock_mm, helm, foot, tangs = rudder.stock.diameter_mm, fixture.helm, fixture.foot, rudder.tangs
    yield "tangs", _plate(Box(0, 0, 1000 * tangs.length_m - stock_mm / 2, tangs.width_mm).corners())

    length = strap_length_mm(helm, stock_mm)
    from_ends = [helm.strap_reach_mm - place for place in tiller_bolt_places(helm, stock_mm)]
    places = sorted([*from_ends, *(length - place for place in from_ends)])
    drilled = [Circle((x, helm.strap_width_mm / 2), (helm.bolt_mm + _BOLT_PLAY_MM) / 2, MARK) for x in places]
    yield "strap", _plate(Box(0, 0, length, helm.strap_width_mm).corners(), marks=drilled)

    holes = [
        Circle((foot.width_mm / 2 + x, foot.height_mm / 2 + y), (foot.bolt_mm + _BOLT_PLAY_MM) / 2, HOLE)
        for x, y in foot_bolt_places(foot)
    ]
    yield "feet", _plate(Box(0, 0, foot.width_mm, foot.height_mm).corners(), holes)
    if fixture.hinges:
        yield from _hinge_shapes(fixture, fixture.hinges, stock_mm)
    else:
        radius = fixture.bush.pipe_outside_mm / 2 + 5
        yield "washer", _plate(ring((radius, radius), radius, 96), [Circle((radius, radius), stock_mm / 2 + 0.5, HOLE)])


def _hinge_shapes(fixture: Fixture, hinges: Hinges, stock_mm: float) -> Iterator[tuple[str, Pattern]]:
    bush, foot, thick = fixture.bush, fixture.foot, hinges.collar_thickness_mm
    length, height = half_collar_length_mm(hinges, stock_mm), hinges.collar_height_mm
    extra, ear = (length - hinges.collar_width_mm) / 2, (hinges.collar_width_mm - stock_mm) / 2 - thick
    radius = (hinges.collar_bolt_mm + _BOLT_PLAY_MM) / 2
    drilled = [
        Circle((length / 2 + y + math.copysign(extra, y), up), radius, MARK) for y, up in collar_bolt_places(hinges)
    ]
    bends = [mark((x, 0), (x, height)) for x in (ear, length - ear)]
    yield "collars", _plate(Box(0, 0, length, height).corners(), marks=[*drilled, *bends])

    length, half = cheek_length_mm(hinges, bush), hinges.cheek_width_mm / 2
    seat = [(min(x, length - thick - 1), y) for x, y in _notch(length, stock_mm / 2 + thick, half)]
    pintle = Circle((length - hinges.offset_mm, 0), bush.shaft_mm / 2, HOLE)
    yield "cheeks", _plate([(0, half), (0, -half), *seat], [pintle])

    reach, eye = fixture.standoff_mm - hinges.offset_mm - foot.thickness_mm, bush.pipe_outside_mm / 2
    yield "arms", _plate([(0, foot.width_mm / 2), (0, -foot.width_mm / 2), *_notch(reach, eye, 0.85 * eye)])
    shallow = (bush.length_mm - foot.thickness_mm) / 2
    yield "webs", _plate([(0, 0), (0, -hinges.web_depth_mm), (reach - eye, -shallow), (reach - eye, 0)])


def _notch(centre: float, radius: float, half_width: float) -> list[Point]:
    """An end that is hollowed to sit against a round part."""
    ys = [half_width * math.sin(math.pi * (step / 24 - 0.5)) for step in range(25)]
    return [(centre - math.sqrt(max(radius**2 - y**2, 0)), y) for y in ys]

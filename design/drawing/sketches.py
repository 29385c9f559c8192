"""The pictures on the pages of two calculations: a section, and a blade's outline."""

from collections.abc import Callable
from typing import Any

from design.drawing import pens
from design.drawing.assembly import section_points
from design.drawing.canvas import Canvas, View
from design.drawing.lettering import Lettering
from design.drawing.shapes import Box, Pen
from design.drawing.svg import as_svg
from design.rudder.geometry import Blade
from rudderweb.calculations.result import Result
from rudderweb.wording import _

_FILL = Pen(pens.NAVY, 0.3, "#fbd9c3")
_AXIS = Pen(pens.ACCENT, 0.2, dash=(2.4, 0.7, 0.5, 0.7))


def section_sketch(given: Any, result: Result, translate: Callable[[str], str]) -> str:
    """With the station that was asked about marked on it."""
    say, figures, chord_mm = Lettering(translate), result.figures, 1000 * given.mean_chord_m
    shape = {"thickness_ratio": figures["thickness_ratio"], "profile": given.profile}
    points = section_points(Blade(span_m=1, mean_chord_m=given.mean_chord_m, balance_ratio=0, **shape), 0, 41)
    half = 160 * figures["thickness_ratio"]
    canvas = Canvas(440, 2 * half + 100, 17, on_paper=False)
    view = View((12, half + 48), chord_mm / 320)
    box = Box.around(view.of(points))
    canvas.polygon(view.of(points), _FILL)
    canvas.line([(4, box.centre[1]), (box.right + 8, box.centre[1])], _AXIS)
    canvas.across(view(0, 0), view(chord_mm, 0), box.bottom + 38, _millimetres(chord_mm, say))
    thickest = view(0.3 * chord_mm, 0)[0]
    canvas.upright(
        (thickest, box.top), (thickest, box.bottom), box.right + 14, _millimetres(1000 * figures["thickness_m"], say)
    )
    x, y = view(given.station_ratio * chord_mm, figures["half_thickness_mm"])
    canvas.line([(x, box.centre[1]), (x, y)], Pen(pens.ACCENT, 0.5))
    canvas.leader((x, y), (x, 26))
    label = say(_("Half thickness %(size)s"), size=_millimetres(figures["half_thickness_mm"], say))
    canvas.text((min(max(x, 135), 300), 20), label, "middle", colour=pens.ACCENT, bold=True)
    return as_svg(canvas.drawing(say(_("The section, to scale"))))


def outline_sketch(given: Any, result: Result, translate: Callable[[str], str]) -> str:
    """Standing on the keel's line, against the water's surface."""
    say, figures = Lettering(translate), result.figures
    blade = Blade(
        span_m=figures["span_m"],
        mean_chord_m=figures["mean_chord_m"],
        taper_ratio=figures["tip_chord_m"] / figures["root_chord_m"],
        balance_ratio=figures["stock_from_leading_edge_m"] / figures["mean_chord_m"],
    )
    outline = [(x, blade.span_m - depth) for x, depth in blade.outline()]
    canvas = Canvas(440, 310, 17, on_paper=False)
    view = View.filling(Box.around([*outline, (0, given.draught_m)]), Box(130, 42, 340, 262))
    corners, water = view.of(outline), view(0, given.draught_m)[1]
    box = Box.around(corners)
    canvas.polygon(Box(0, water, canvas.width, canvas.height).corners(), Pen(fill=pens.WATER))
    canvas.line([(0, water), (canvas.width, water)], Pen(pens.SEA, 0.3))
    canvas.text((6, water - 7), say(_("Water level")), size=16, colour=pens.SEA, bold=True)
    canvas.line([(0, box.bottom), (box.left - 8, box.bottom)], pens.DIMENSION)
    canvas.text((6, box.bottom + 19), say(_("Keel")), size=16, colour=pens.NAVY)
    canvas.polygon(corners, _FILL)
    canvas.line([(view(0, 0)[0], box.top - 6), (view(0, 0)[0], box.bottom + 6)], _AXIS)
    canvas.upright(corners[1], corners[2], box.right + 14, say.length(1000 * blade.span_m))
    canvas.across(corners[3], corners[2], box.bottom + 34, say.length(1000 * blade.tip_chord_m))
    if abs(blade.taper_ratio - 1) > 0.005:
        canvas.across(corners[0], corners[1], min(box.top, water) - 14, say.length(1000 * blade.root_chord_m))
    return as_svg(canvas.drawing(say(_("The blade's outline, to scale"))))


def _millimetres(length_mm: float, say: Lettering) -> str:
    return f"{say.number(length_mm, 1 if length_mm < 100 else 0)} mm"

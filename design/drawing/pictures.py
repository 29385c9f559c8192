"""The visitor's pictures: in colour, with few words, and legible on a phone."""

import math
from dataclasses import replace

from design.drawing import pens
from design.drawing.assembly import INBOARD, assembly, lower_fitting, section_points
from design.drawing.canvas import Canvas, View
from design.drawing.lettering import Lettering, shortened, wrapped
from design.drawing.projection import QUARTER, SIDE, paint
from design.drawing.shapes import Box, Drawing, Pen
from design.drawing.solids import COLOURS, Solid
from design.drawing.stern import Stern, stern_of
from design.drawing.subject import Subject
from design.fixtures.catalogue import MODELS
from design.fixtures.fixture import Fixture
from rudderweb.wording import _

_WIDTH, _SIZE = 360, 15
_HULL = Pen(pens.NAVY, 0.3, pens.SAND)
_SKEG = Pen(pens.NAVY, 0.3, "#ddcca6")
_ORANGE = Pen(pens.NAVY, 0.25, COLOURS["blade"])


def rudder_on_stern(subject: Subject, say: Lettering) -> Drawing:
    """From the side and to scale, with the blade's three sizes and the stock's."""
    blade = subject.rudder.blade
    canvas = Canvas(_WIDTH, 400 if blade.has_section else 350, _SIZE, on_paper=False)
    view, stern = _side_scene(canvas, subject, Box(24, 18, 266, 296))
    top_back, tip_back, tip_front = (view(1000 * x, -1000 * depth) for x, depth in blade.outline()[1:])
    span, chord = say.length(1000 * blade.span_m), say.length(1000 * blade.tip_chord_m)
    canvas.upright(top_back, tip_back, max(top_back[0], tip_back[0]) + 14, span)
    canvas.across(tip_front, tip_back, view(0, stern.keel - stern.shoe_depth)[1] + 30, chord)
    if blade.has_section:
        _section_below(canvas, subject, view, say)
    _name_the_parts(canvas, subject, view, stern, say)
    title = say(_("The rudder on the stern, to scale: %(span)s high and %(chord)s wide"), span=span, chord=chord)
    return canvas.drawing(title)


def model_picture(subject: Subject, fixture: Fixture, say: Lettering) -> Drawing:
    """From the port quarter, close enough to show how the rudder is held."""
    canvas = Canvas(_WIDTH, 330, _SIZE, on_paper=False)
    canvas.polygon(Box(0, 0, canvas.width, canvas.height).corners(), Pen(fill=pens.WATER))
    view = _quarter_view(canvas, subject, fixture, Box(190, 16, 338, 316))
    _close_up(canvas, subject, fixture, view)
    return canvas.drawing(say(MODELS[fixture.model].title))


def rudder_in_space(subject: Subject, say: Lettering) -> Drawing:
    """What stands in for the view that can be turned."""
    if subject.usual_fixture:
        return model_picture(subject, subject.usual_fixture, say)
    canvas, solids = Canvas(_WIDTH, 330, _SIZE, on_paper=False), assembly(subject.rudder, None)
    canvas.polygon(Box(0, 0, canvas.width, canvas.height).corners(), Pen(fill=pens.WATER))
    paint(canvas, View.filling(QUARTER.extent(solids), Box(20, 16, 340, 316)), QUARTER, solids)
    return canvas.drawing(say(_("The rudder in three dimensions")))


def link_preview(subject: Subject, say: Lettering) -> Drawing:
    """In the 1.91 : 1 frame that chat programs show beside a link."""
    canvas, blade, stock = Canvas(600, 315, _SIZE, on_paper=False), subject.rudder.blade, subject.rudder.stock
    _side_scene(canvas, subject, Box(20, 22, 280, 290))
    canvas.polygon(Box(310, 0, 600, 315).corners(), Pen(fill=pens.NAVY))
    canvas.text((334, 48), "Rudderweb", size=19, colour="#9fd4e4", bold=True)
    name = subject.boat.name or say(_("Boat of %(length)s m"), length=subject.boat.length_m)
    lines = wrapped(name, 23, 256)
    for index, line in enumerate([*lines[:2], shortened(" ".join(lines[2:]), 23, 256)]):
        canvas.text((334, 94 + 29 * index), line, size=23, colour=pens.WHITE, bold=True)
    canvas.line([(334, 186), (384, 186)], Pen(COLOURS["blade"], 0.9))
    canvas.text((334, 218), say(_("Rudder blade")), size=18, colour=pens.WATER)
    size = f"{say.length(1000 * blade.span_m)} × {say.length(1000 * blade.mean_chord_m)}"
    canvas.text((334, 252), size, size=27, colour=pens.WHITE, bold=True)
    if stock:
        canvas.text((334, 284), _stock_label(stock.diameter_mm, say), size=18, colour=pens.WATER)
    return canvas.drawing(name)


def _quarter_view(canvas: Canvas, subject: Subject, fixture: Fixture, room: Box) -> View:
    """The hull and the tiller run out of the picture."""
    stern, pointed = stern_of(subject, fixture), fixture.seat.pointed
    close = [solid for solid in assembly(subject.rudder, fixture, forward_mm=0) if solid.part not in INBOARD]
    view = View.filling(QUARTER.extent(close), room)
    forward = stern.end - 1.3 * canvas.width * view.scale
    outside = [solid for solid in assembly(subject.rudder, fixture) if solid.part not in INBOARD]
    far_side = [solid for solid in outside if pointed and _behind_the_hull(solid, stern)]
    # A transom is cut to the picture's breadth, so that its edge shows what it is.
    shown = stern if pointed else replace(stern, half_breadth=min(stern.half_breadth, 160 * view.scale))
    for layer in (
        [stern.skeg_solid(forward)],
        stern.propeller_solids(subject.boat.propeller_blades),
        far_side,
        *([solid] for solid in shown.hull_solids(forward, 8 * view.scale)),
        [solid for solid in outside if solid not in far_side],
    ):
        paint(canvas, view, QUARTER, layer)
    return view


def _behind_the_hull(solid: Solid, stern: Stern) -> bool:
    x, y, z = solid.centre
    return x < stern.end and z < stern.sheer and (y > 30 or solid.part == "post_bolts")


def _close_up(canvas: Canvas, subject: Subject, fixture: Fixture, whole: View) -> None:
    """The lower fitting, enlarged: it is where the two models differ."""
    centre, radius = (88, 236), 82
    solids = [solid for solid in lower_fitting(subject.rudder, fixture) if solid.part not in INBOARD]
    middle = QUARTER.extent(solids).centre
    reach = max(math.dist(corner, middle) for solid in solids for corner in QUARTER.all(solid.corners))
    target = whole(*QUARTER((-fixture.standoff_mm, -fixture.foot.width_mm / 2, fixture.seat.lower_mm)))
    canvas.line([centre, target], Pen(pens.NAVY, 0.35))
    canvas.circle(centre, radius, Pen(pens.NAVY, 0.4, pens.WHITE))
    paint(canvas, View.centred(QUARTER.extent(solids), Box.around([centre]), reach / (radius - 5)), QUARTER, solids)


def _side_scene(canvas: Canvas, subject: Subject, room: Box) -> tuple[View, Stern]:
    fixture = subject.usual_fixture
    stern = stern_of(subject, fixture)
    body = SIDE.extent(assembly(subject.rudder, fixture, forward_mm=0))
    corners = [(stern.sternpost - 0.8 * stern.radius, stern.keel - stern.shoe_depth), (stern.end, stern.sheer)]
    extent = Box.around([*body.corners(), *corners])
    view = View.filling(extent, room)
    view = View((room.right - extent.right / view.scale, room.bottom + extent.top / view.scale), view.scale)
    forward, water = -(view.origin[0] + 4) * view.scale, view(0, stern.water)[1]

    canvas.polygon(Box(0, 0, canvas.width, canvas.height).corners(), Pen(fill=pens.SKY))
    canvas.polygon(Box(0, water, canvas.width, canvas.height).corners(), Pen(fill=pens.WATER))
    canvas.line([(0, water), (canvas.width, water)], Pen(pens.SEA, 0.3))
    canvas.polygon(view.of(stern.profile(forward)), _SKEG)
    canvas.polygon(view.of(stern.body(forward)), _HULL)
    left, (right, sheer) = view(forward, 0)[0], view(stern.end, stern.sheer)
    canvas.polygon(Box(left, sheer, right, sheer + 9).corners(), Pen(pens.NAVY, 0.3, pens.SEA))
    canvas.line([(0, water), (right, water)], Pen(pens.SEA, 0.2, dash=(1.2, 1)))
    for piece in stern.propeller_side():
        canvas.polygon(view.of(piece), Pen(pens.NAVY, 0.2, COLOURS["bronze"]))
    solids = assembly(subject.rudder, fixture, forward_mm=-forward)
    hidden = (*INBOARD, "post_bolts")
    paint(canvas, view, SIDE, [solid for solid in solids if solid.part not in hidden and solid.centre[1] < 1])
    return view, stern


def _section_below(canvas: Canvas, subject: Subject, view: View, say: Lettering) -> None:
    blade = subject.rudder.blade
    thickness_mm = 1000 * blade.section_at(blade.span_m).thickness_m
    below = View((view.origin[0], 366), view.scale)
    points = section_points(blade, blade.span_m, 19)
    canvas.polygon(below.of(points), _ORANGE)
    thickest = 1000 * blade.x_at(0.3, blade.span_m)
    back = max(below(1000 * blade.x_at(1, depth), 0)[0] for depth in (0, blade.span_m))
    label = say.length(thickness_mm)
    canvas.upright(below(thickest, thickness_mm / 2), below(thickest, -thickness_mm / 2), back + 14, label)
    nose = below(*points[0])[0]
    lines = wrapped(say(_("Seen from below")), _SIZE, max(nose - 20, 60))
    for index, line in enumerate(lines):
        canvas.text((nose - 10, 371 + 17 * (index - (len(lines) - 1) / 2)), line, "end", colour=pens.NAVY)


def _name_the_parts(canvas: Canvas, subject: Subject, view: View, stern: Stern, say: Lettering) -> None:
    stock, water = subject.rudder.stock, view(0, stern.water)[1]
    canvas.text((8, water - 6), say(_("Water level")), size=14, colour=pens.SEA, bold=True)
    if not stock:
        return
    x, y = view(
        0, 1000 * (stock.length_m - stock.inside_blade_m) - (62 if subject.fixtures else 0.5 * stock.diameter_mm)
    )
    label = _stock_label(stock.diameter_mm, say)
    # Clear of the hull, and of the water's line.
    left = max(x + 28 + stock.diameter_mm / 2 / view.scale, view(stern.end, 0)[0] + 7)
    top, bottom = (2, water - 2) if water > 66 else (water + 2, view(0, 0)[1])
    canvas.labels([((x, y), label)], left, Box(0, top, _WIDTH - 1, bottom))


def _stock_label(diameter_mm: float, say: Lettering) -> str:
    return say(_("Rudder stock %(size)s"), size=f"Ø{say.number(diameter_mm, 1)}\N{NO-BREAK SPACE}mm")

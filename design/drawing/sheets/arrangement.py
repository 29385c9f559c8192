"""The rudder on the stern, from the side and from astern, with the clearances round the propeller."""

from design.drawing import pens
from design.drawing.assembly import INBOARD, assembly
from design.drawing.canvas import View
from design.drawing.projection import ASTERN, SIDE, paint
from design.drawing.shapes import Box, Point
from design.drawing.sheets.frame import LEFT, RIGHT, Sheet
from design.drawing.stern import Stern, stern_of
from rudderweb.wording import _


def arrangement_sheet(sheet: Sheet) -> None:
    subject, say = sheet.subject, sheet.say
    stern = stern_of(subject, subject.usual_fixture)
    _from_the_side(sheet, stern)
    _from_astern(sheet, stern)
    clear = subject.rudder.clearances
    rows = [
        ("a", _("Propeller to rudder"), clear.propeller_to_rudder_m),
        ("b", _("Propeller to sternpost"), clear.propeller_to_sternpost_m),
        ("c", _("Propeller tip to hull"), clear.propeller_to_hull_m),
        ("d", _("Propeller tip to heel"), clear.propeller_to_heel_m),
        ("Ø", _("Propeller"), subject.boat.propeller_diameter_m),
    ]
    cells = [[letter, say(label), say.number(1000 * size_m)] for letter, label, size_m in rows]
    sheet.table((LEFT, 232), (7, 66, 15), [["", say(_("Clearances")), "mm"], *cells], figures=(2,))
    notes = [say(_("A clearance that was not measured is the least allowed. The hull's lines are only a sketch."))]
    if fixture := subject.usual_fixture:
        notes.append(say(_("Shown with model %(model)s."), model=fixture.model))
    if subject.rudder.position != "behind_propeller":
        notes = [say(_("Drawn behind an open propeller, since its own place is not known. The hull is only a sketch."))]
    if not subject.rudder.stock:
        notes.append(say(_("Its stock and supports are not designed here.")))
    sheet.notes(236, *notes, say(_("The blade must swing 35° each way, clear of hull and propeller.")), left=108)


def _from_the_side(sheet: Sheet, stern: Stern) -> None:
    subject, say, fixture = sheet.subject, sheet.say, sheet.subject.usual_fixture
    body = SIDE.extent(assembly(subject.rudder, fixture, forward_mm=0))
    ends = [(stern.sternpost - 1.2 * stern.radius, stern.keel - stern.shoe_depth), (stern.end, stern.sheer)]
    extent = Box.around([*body.corners(), *ends])
    view = View.to_scale(extent, Box(40, 23, 168, 139))
    sheet.caption((LEFT, 18), say(_("From the port side")), view)
    left = max(view(extent.left, 0)[0] - 25, 30)
    forward = (left - view.origin[0]) * view.scale
    for outline in (stern.profile(forward), stern.body(forward)):
        sheet.polygon(view.of(outline), pens.HULL)
    for piece in stern.propeller_side():
        sheet.polygon(view.of(piece), pens.BRONZE)
    solids = assembly(subject.rudder, fixture, forward_mm=-forward)
    paint(sheet, view, SIDE, [solid for solid in solids if solid.part not in INBOARD and solid.centre[1] < 1])

    right, keel, water = view(extent.right, 0)[0], view(0, stern.keel)[1], view(0, stern.water)[1]
    sheet.line([(left, water), (right + 4, water)], pens.WATERLINE)
    sheet.line([(left, keel), (right + 4, keel)], pens.THIN)
    sheet.text((left + 1.5, water - 1.2), say(_("Waterline")), colour=pens.SEA)
    sheet.upright((left, water), (left, keel), left - 5, sheet.mm(stern.water - stern.keel))
    if subject.boat.depth_m:
        sheet.upright(view(forward, stern.sheer), (left, keel), left - 11, sheet.mm(stern.sheer - stern.keel))
    _heights(sheet, view, stern, right)
    _clearances(sheet, view, stern)


def _heights(sheet: Sheet, view: View, stern: Stern, right: float) -> None:
    rudder = sheet.subject.rudder
    top, back = view(0, 0)[1], view(1000 * rudder.blade.x_at(1, 0), 0)
    sheet.upright(back, (right, view(0, stern.keel)[1]), right + 9, sheet.mm(-stern.keel))
    if rudder.bearings:
        neck, upper = view(0, 1000 * rudder.bearings.gap_m), view(0, 1000 * rudder.bearings.height_m)
        sheet.upright(neck, upper, right + 9, sheet.mm(1000 * rudder.bearings.spacing_m))
        sheet.upright(neck, (right, top), right + 17, sheet.mm(1000 * rudder.bearings.gap_m))


def _clearances(sheet: Sheet, view: View, stern: Stern) -> None:
    """These are too small to letter in place, so each is a bar with a leader to its letter."""
    x, z, tip = stern.propeller_x, stern.shaft, stern.shaft + stern.radius
    clear = sheet.subject.rudder.clearances
    outer, inner = z - 0.53 * stern.radius, z + 0.35 * stern.radius
    gaps: dict[str, tuple[Point, Point]] = {
        "b": ((stern.sternpost, inner), (stern.propeller_fore, inner)),
        "c": ((x, tip), (x, tip + 1000 * clear.propeller_to_hull_m)),
        "d": ((x, stern.keel), (x, z - stern.radius)),
        "a": ((stern.propeller_aft, outer), (stern.propeller_aft + 1000 * clear.propeller_to_rudder_m, outer)),
    }
    middles = {}
    for letter, gap in gaps.items():
        sheet.line(view.of(gap), pens.GAP)
        middles[letter] = Box.around(view.of(gap)).centre
    beside = view(stern.sternpost, 0)[0] - 6
    below = view(0, stern.keel - stern.shoe_depth)[1] + 5.5
    places = {
        "b": (beside, max(middles["b"][1], middles["c"][1]) + 6),
        "c": (view(stern.propeller_aft, 0)[0] + 9, middles["c"][1] + 4),
        "d": (middles["d"][0] - 3, below),
        "a": (middles["a"][0] + 4, below),
    }
    for letter, place in places.items():
        sheet.line([middles[letter], place], pens.DIMENSION)
        sheet.balloon(place, letter)


def _from_astern(sheet: Sheet, stern: Stern) -> None:
    subject, boat, fixture = sheet.subject, sheet.subject.boat, sheet.subject.usual_fixture
    solids = assembly(subject.rudder, fixture, forward_mm=0)
    extent = Box.around(
        [*ASTERN.extent(solids).corners(), (-stern.half_breadth, stern.sheer), (stern.half_breadth, stern.keel)]
    )
    room = Box(LEFT + 12, 156, RIGHT - 12, 219)
    view = View.to_scale(extent, room)
    sheet.caption((LEFT, 152), sheet.say(_("From astern")), view)
    offset = 1000 * boat.propeller_offset_m
    sections = [(stern.half_breadth, max(stern.keel, min(stern.arch, stern.corner) - 0.6 * stern.radius))]
    sections += [] if stern.wedge else [(0.8 * stern.half_breadth, stern.corner)]
    sheet.polygon(view.of(Box(-0.15 * stern.radius, stern.keel, 0.15 * stern.radius, stern.sheer).corners()), pens.HULL)
    for half_breadth, bottom in sections:
        sheet.polygon(view.of(stern.section(half_breadth, bottom)), pens.HULL)
    for y in (-offset, offset) if boat.propeller_count == 2 else (0,):
        sheet.circle(view(y, stern.shaft), stern.radius / view.scale, pens.HIDDEN)
        for petal in stern.propeller_blades(boat.propeller_blades, y):
            sheet.polygon(view.of(petal), pens.BRONZE)
    shown = [solid for solid in solids if solid.part not in INBOARD]
    for y in (-offset, offset) if subject.rudder.count == 2 else (0,):
        paint(sheet, View(view(y, 0), view.scale), ASTERN, shown)
    (left, sheer), (right, keel) = view(-stern.half_breadth, stern.sheer), view(stern.half_breadth, stern.keel)
    water = view(0, stern.water)[1]
    sheet.line([(left - 5, water), (right + 5, water)], pens.WATERLINE)
    sheet.line([(view(0, 0)[0], view(0, extent.bottom)[1] - 2), (view(0, 0)[0], keel + 2)], pens.CENTRE)
    sheet.across((left, sheer), (right, sheer), keel + 10.5, sheet.mm(2 * stern.half_breadth))
    if subject.rudder.count == 2:
        sheet.across(view(-offset, stern.keel), view(offset, stern.keel), keel + 5.3, sheet.mm(2 * offset))

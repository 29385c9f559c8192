"""A fixture put together, with its numbered parts; and its parts one by one."""

from collections.abc import Sequence

from design.drawing import pens
from design.drawing.assembly import INBOARD, assembly, foot_places, lower_fitting
from design.drawing.canvas import View
from design.drawing.lettering import shortened
from design.drawing.patterns import Pattern
from design.drawing.plates import plate_patterns
from design.drawing.projection import ABOVE, SIDE, Camera, paint
from design.drawing.shapes import Box, Circle, Pen, Point
from design.drawing.sheets.frame import BOTTOM, LEFT, Sheet
from design.drawing.solids import COLOURS, Solid
from design.drawing.stern import hull_piece
from design.fixtures.fixture import Fixture, Part
from design.fixtures.sizing import TRANSOM_MM
from design.fixtures.supplies import FLANGE_MM
from rudderweb.wording import _

_ON_THE_WHOLE = (
    "blade",
    "stock",
    "tiller",
    "strap",
    "tiller_bolts",
    "tube",
    "washer",
    "lock_pin",
    "post",
    "packer",
    "post_bolts",
)
_FROM_ABOVE = ("collar_bolts", "cheeks", "arms", "pads")
# Where a leader ends, as shares of a part's width and height, for parts whose middle is covered by another.
_POINTED_AT = {
    "eyes": (0.75, 0.8),
    "blade": (0.85, 0.15),
    "bushes": (0.95, 0.5),
    "feet": (0.5, 0.97),
    "cheeks": (0.15, 0.15),
    "arms": (0.35, 0.4),
    "tiller": (0.1, 0.9),
}


def assembly_sheet(sheet: Sheet, fixture: Fixture) -> None:
    say = sheet.say
    rows = [[str(part.number), say(part.name), str(part.count), say(part.made_of), part.size] for part in fixture.parts]
    head = [say(_("No.")), say(_("Part")), say(_("Pieces")), say(_("Material")), say(_("Size"))]
    table_top = BOTTOM - 1.4 * sheet.size * (len(rows) + 1)
    sheet.table((LEFT, table_top), (11, 54, 22, 50, 45), [head, *rows], figures=(0, 2))
    _whole(sheet, fixture, Box(28, 24, 92, table_top - 5))
    _lower_fitting(sheet, fixture, table_top - 5)


def _port_half(fixture: Fixture, solids: list[Solid]) -> list[Solid]:
    """A transom is cut through, and shows what is inside it; the planking of a pointed stern hides that."""
    hidden = INBOARD if fixture.seat.pointed else ("post",)
    return [solid for solid in solids if solid.centre[1] < 1 and solid.part not in hidden]


def _whole(sheet: Sheet, fixture: Fixture, room: Box) -> None:
    subject, seat, rudder = sheet.subject, fixture.seat, sheet.subject.rudder
    assert rudder.tangs
    assert rudder.laminate
    solids = assembly(rudder, fixture, forward_mm=fixture.standoff_mm + 90)
    hull = hull_piece(subject, fixture)
    view = View.to_scale(SIDE.extent(solids + hull), room)
    sheet.caption((LEFT, 18), sheet.say(_("From the port side")), view)
    paint(sheet, view, SIDE, hull[:1])
    paint(sheet, view, SIDE, _port_half(fixture, solids))
    half, reach = rudder.tangs.width_mm / 2, 1000 * rudder.tangs.length_m
    for depth_m in rudder.laminate.rib_depths_m:
        sheet.polygon(view.of(Box(0, -1000 * depth_m - half, reach, -1000 * depth_m + half).corners()), pens.HIDDEN)
    box = Box.around(view.of(SIDE.extent(solids + hull).corners()))
    lower, upper = (view(-fixture.standoff_mm, height) for height in (seat.lower_mm, seat.upper_mm))
    sheet.upright(lower, upper, box.left - 4, sheet.mm(seat.upper_mm - seat.lower_mm))
    sheet.upright(
        view(0, -1000 * rudder.blade.span_m), lower, box.left - 10, sheet.mm(seat.lower_mm + 1000 * rudder.blade.span_m)
    )
    entries = _numbers(fixture, solids, view, SIDE, _ON_THE_WHOLE)
    entries += [
        (view(0.8 * reach, -1000 * rudder.laminate.rib_depths_m[0]), part.number)
        for part in fixture.parts
        if part.key == "tangs"
    ]
    sheet.balloons(entries, box.right + 7, room.top - 2, room.bottom)


def _lower_fitting(sheet: Sheet, fixture: Fixture, bottom: float) -> None:
    subject, say = sheet.subject, sheet.say
    solids = lower_fitting(subject.rudder, fixture)
    low, high = SIDE.extent(solids).top, SIDE.extent(solids).bottom
    hull = [solid.between_heights(low, high) for solid in hull_piece(subject, fixture)]
    middle = 24 + 0.42 * (bottom - 24)
    rooms = {SIDE: Box(112, 25, 183, middle - 6), ABOVE: Box(112, middle + 8, 176, bottom - 12)}
    scale = max(View.to_scale(camera.extent(solids + hull), room).scale for camera, room in rooms.items())
    rest = [part.key for part in fixture.parts if part.key not in _ON_THE_WHOLE + _FROM_ABOVE]
    for camera, caption, keys in ((SIDE, _("Lower fitting"), rest), (ABOVE, _("The same from above"), _FROM_ABOVE)):
        room, extent = rooms[camera], camera.extent(solids + hull)
        view = View.centred(extent, room, scale)
        sheet.caption((110, 18 if camera is SIDE else room.top - 4), say(caption), view)
        paint(sheet, view, camera, hull[:1] if camera is SIDE else hull)
        paint(sheet, view, camera, solids if camera is ABOVE else _port_half(fixture, solids))
        sheet.balloons(_numbers(fixture, solids, view, camera, keys), 192, room.top - 3, room.bottom + 3)
    box = Box.around(view.of(extent.corners()))
    sheet.across(view(-fixture.standoff_mm, 0), view(0, 0), box.bottom + 11, sheet.mm(fixture.standoff_mm))
    if fixture.hinges:
        sheet.across(
            view(-fixture.hinges.offset_mm, 0), view(0, 0), box.bottom + 5.5, sheet.mm(fixture.hinges.offset_mm)
        )
    if fixture.tube:
        port, starboard = (view(*at) for at, _out in foot_places(fixture, fixture.tube))
        sheet.upright(port, starboard, box.left - 4, sheet.mm(2 * fixture.tube.spread_mm))


def _numbers(
    fixture: Fixture, solids: Sequence[Solid], view: View, camera: Camera, keys: Sequence[str]
) -> list[tuple[Point, int]]:
    """For each part, a point on the piece of it that shows best."""
    entries = []
    for part in fixture.parts:
        pieces = [solid for solid in solids if solid.part == part.key and solid.centre[1] < 1]
        if part.key in keys and pieces:
            boxes = [camera.extent([piece]) for piece in pieces]
            box = max(boxes, key=lambda box: round(box.width * box.height))
            across, up = _POINTED_AT.get(part.key, (0.5, 0.5))
            entries.append((view(box.left + across * box.width, box.top + up * box.height), part.number))
    return entries


def parts_sheet(sheet: Sheet, fixture: Fixture) -> None:
    say, plates = sheet.say, plate_patterns(sheet.subject.rudder, fixture)
    height = 56 if len(plates) > 5 else 74
    corners = [(LEFT + 92 * (index % 2), 12 + height * (index // 2)) for index in range(len(plates) + 1)]
    *cells, last = (Box(left, top, left + 90, top + height) for left, top in corners)
    for (part, pattern), cell in zip(plates, cells, strict=True):
        _plate(sheet, part, pattern, cell)
    _bush(sheet, fixture, last)
    if tube := fixture.tube:
        arms = _(
            "The arms are cut long: trim them to the stern. The lower pair is centred %(height)s above the tube's end."
        )
        own = [
            say(arms, height=fixture.seat.lower_mm - tube.bottom_mm),
            say(_("Drill the stock Ø5 for the lock pin, just above the washer.")),
        ]
    else:
        own = [say(_("Grind the hollow ends to fit. Drill the upper pintle Ø5 for the lock pin, 8 from its tip."))]
    sheet.notes(
        last.bottom + 5,
        say(_("Drill the dashed holes after bending. Weld all round, with a fillet as big as the thinner plate.")),
        *own,
        say(_("The bolts' lengths are for a hull %(thickness)s thick."), thickness=TRANSOM_MM),
    )


def _cell(sheet: Sheet, part: Part, cell: Box, extent: Box) -> View:
    view = View.to_scale(extent, Box(cell.left + 9, cell.top + 19, cell.right - 14, cell.bottom - 9))
    sheet.balloon((cell.left + 3, cell.top + 4.5), part.number)
    name = shortened(f"{sheet.say(part.name)} × {part.count}", 3.6, 62)
    sheet.text((cell.left + 8, cell.top + 5.8), f"{name}  (1:{view.scale:g})", size=3.6, colour=pens.NAVY, bold=True)
    sheet.line([(cell.left, cell.bottom), (cell.right, cell.bottom)], pens.RULE)
    return view


def _plate(sheet: Sheet, part: Part, pattern: Pattern, cell: Box) -> None:
    extent, say = pattern.box, sheet.say
    view = _cell(sheet, part, cell, extent)
    sheet.polygon(view.of(pattern.outline), pens.STEEL)
    box = Box.around(view.of(extent.corners()))
    circles = [shape for shape in (*pattern.holes, *pattern.marks) if isinstance(shape, Circle)]
    for shape in pattern.lines()[1:]:
        pen = Pen(pens.INK, 0.25, pens.WHITE) if shape in pattern.holes else pens.HIDDEN
        if isinstance(shape, Circle):
            sheet.circle(view(*shape.centre), shape.radius / view.scale, pen)
        else:
            sheet.line(view.of(shape.points), pen)
    corners = box.corners()
    sheet.across(corners[3], corners[2], box.bottom + 6, sheet.mm(extent.width))
    sheet.upright(corners[1], corners[2], box.right + 7, sheet.mm(extent.height), "start")
    note = say(_("%(thickness)s thick"), thickness=part.size.rpartition(" ")[2])
    if circles:
        note += "; " + say(_("holes Ø%(diameter)s"), diameter=2 * circles[0].radius)
        _hole_places(sheet, view, extent, [circle.centre for circle in circles])
    sheet.text((cell.left + 8, cell.top + 10.3), note)


def _hole_places(sheet: Sheet, view: View, extent: Box, centres: list[Point]) -> None:
    """As a chain from the left and the lower edge. The pieces are symmetrical, so a long row is given to its middle."""
    xs, ys = (sorted({round(centre[axis], 1) for centre in centres}) for axis in (0, 1))
    top, left = view(0, extent.bottom)[1], view(extent.left, 0)[0]
    if len(xs) > 2:
        places = " / ".join(sheet.mm(x - extent.left) for x in xs[: len(xs) // 2])
        sheet.text((left, top - 2), sheet.say(_("From each end: %(places)s"), places=places), colour=pens.NAVY)
    else:
        start = xs[0] if len(xs) == 2 else extent.left
        sheet.across(view(start, ys[-1]), view(xs[-1], ys[-1]), top - 3, sheet.mm(xs[-1] - start))
    if len(ys) == 2:
        sheet.upright(view(xs[0], ys[0]), view(xs[0], ys[1]), left - 4, sheet.mm(ys[1] - ys[0]), "start")


def _bush(sheet: Sheet, fixture: Fixture, cell: Box) -> None:
    """Cut along its axis."""
    bush, part = fixture.bush, next(part for part in fixture.parts if part.key == "bushes")
    bore, body, flange = bush.bore_mm / 2, bush.pipe_bore_mm / 2, bush.pipe_bore_mm / 2 + 2.5
    length = bush.length_mm + FLANGE_MM
    view = _cell(sheet, part, cell, Box(0, -flange, length, flange))
    half = [(0, bore), (0, flange), (FLANGE_MM, flange), (FLANGE_MM, body), (length, body), (length, bore)]
    sheet.polygon(view.of(Box(0, -bore, length, bore).corners()), pens.THIN)
    for side in (-1, 1):
        sheet.polygon(view.of((x, side * y) for x, y in half), Pen(pens.INK, 0.25, pens.shaded(COLOURS["bush"], 1.45)))
    box = Box.around(view.of([(0, -flange), (length, flange)]))
    sheet.across(view(FLANGE_MM, -body), view(length, -body), box.bottom + 6, sheet.mm(bush.length_mm))
    sheet.upright(view(length, -body), view(length, body), box.right + 7, f"Ø{sheet.mm(2 * body)}", "start")
    sheet.upright(view(0, -bore), view(0, bore), box.left - 4, f"Ø{sheet.mm(2 * bore)}", "start")
    note = sheet.say(_("Flange Ø%(diameter)s, %(thickness)s thick"), diameter=2 * flange, thickness=FLANGE_MM)
    sheet.text((cell.left + 8, cell.top + 10.3), note)

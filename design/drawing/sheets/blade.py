"""The blade's outline and sections, and its shell expansion with the table of offsets."""

from design.drawing import pens
from design.drawing.assembly import section_points
from design.drawing.canvas import View
from design.drawing.offsets import offsets_at
from design.drawing.patterns import skin_pattern, web_depths_m
from design.drawing.shapes import Box, Line, Point
from design.drawing.sheets.frame import LEFT, Sheet
from design.rudder.choices import PROFILES
from design.rudder.geometry import Blade
from rudderweb.wording import _


def outline_mm(blade: Blade) -> list[Point]:
    """Top front, top back, bottom back, bottom front."""
    return [(1000 * x, -1000 * depth) for x, depth in blade.outline()]


def blade_sheet(sheet: Sheet) -> None:
    rudder, say = sheet.subject.rudder, sheet.say
    blade, outline = rudder.blade, outline_mm(rudder.blade)
    tapered = blade.taper_ratio != 1
    view = View.to_scale(Box.around(outline), Box(28, 44, 178, 146 if tapered else 168))
    sheet.caption((LEFT, 18), say(_("From the port side")), view)
    corners = view.of(outline)
    box = Box.around(corners)
    sheet.polygon(corners, pens.BLADE)
    if stock := rudder.stock:
        half, stub = stock.diameter_mm / 2, 8 * view.scale
        sheet.polygon(view.of(Box(-half, 0, half, stub).corners()), pens.STEEL)
        if stock.inside_blade_m:
            inside = -1000 * stock.inside_blade_m
            sheet.line(view.of([(-half, 0), (-half, inside), (half, inside), (half, 0)]), pens.HIDDEN)
        sheet.text((view(half, 0)[0] + 2, box.top - 3), f"Ø{sheet.mm(stock.diameter_mm)}", colour=pens.NAVY)
    axis = view(0, 0)[0]
    sheet.line([(axis, box.top - 10), (axis, box.bottom + 3)], pens.CENTRE)
    sheet.across(corners[0], corners[1], box.top - 14, sheet.mm(1000 * blade.root_chord_m))
    sheet.upright(corners[1], corners[2], box.right + 9, sheet.mm(1000 * blade.span_m))
    if blade.balance_ratio:
        sheet.across(corners[3], (axis, box.bottom), box.bottom + 8, sheet.mm(-outline[3][0]), "start")
    sheet.across((axis, box.bottom), corners[2], box.bottom + 8, sheet.mm(outline[2][0]))

    profile = say(PROFILES[blade.profile])
    if blade.profile == "naca":
        profile = f"NACA 00{100 * blade.thickness_ratio:02.0f}"
    facts = _("Area %(area)s m². Profile: %(profile)s. The stock lies at %(balance)s percent of the chord.")
    summary = say(facts, area=say.number(blade.area_m2, 3), profile=profile, balance=100 * blade.balance_ratio)
    if not blade.has_section:
        sheet.notes(200, summary, say(_("The shape of this profile is not known here: take it from its maker.")))
        return
    cuts = [(0.0, _("Section at the top"), 166), (blade.span_m, _("Section at the bottom"), 210)]
    for depth_m, caption, top in cuts if tapered else [(0.0, _("Section, the same at every height"), 192)]:
        _section(sheet, depth_m, say(caption), Box(28, top + 4, 178, top + (30 if tapered else 44)), view)
    sheet.notes(255, summary)


def _section(sheet: Sheet, depth_m: float, caption: str, room: Box, above: View) -> None:
    blade = sheet.subject.rudder.blade
    points, section = section_points(blade, depth_m), blade.section_at(depth_m)
    extent = Box.around(points)
    view = View.to_scale(extent, room)
    if view.scale <= above.scale:
        view = View((above.origin[0], room.centre[1]), above.scale)
    sheet.caption((LEFT, room.top - 3), caption, view)
    sheet.polygon(view.of(points), pens.BLADE)
    box = Box.around(view.of(points))
    sheet.line([(box.left - 3, box.centre[1]), (box.right + 3, box.centre[1])], pens.CENTRE)
    if (stock := sheet.subject.rudder.stock) and depth_m < stock.inside_blade_m:
        sheet.circle(view(0, 0), stock.diameter_mm / 2 / view.scale, pens.HIDDEN)
    thickest = view(1000 * blade.x_at(0.3, depth_m), 0)[0]
    sheet.upright((thickest, box.top), (thickest, box.bottom), box.right + 9, sheet.mm(1000 * section.thickness_m))
    if blade.profile != "single_plate":
        sheet.across(
            (box.left, box.centre[1]), (thickest, box.bottom), box.bottom + 6, sheet.mm(300 * section.chord_m), "start"
        )
        tail = sheet.say(_("Trailing edge %(thickness)s thick"), thickness=2000 * section.half_thickness_m(1))
        sheet.text((max(box.right, thickest + 50), box.bottom + 6), tail, "end", colour=pens.NAVY)


def expansion_sheet(sheet: Sheet) -> None:
    rudder, say = sheet.subject.rudder, sheet.say
    blade, skin = rudder.blade, skin_pattern(rudder, say)
    view = View.to_scale(skin.box, Box(38, 33, 176, 134))
    sheet.caption((LEFT, 18), skin.name, view)
    corners = view.of(skin.outline)
    box = Box.around(corners)
    sheet.polygon(corners, pens.BLADE)
    lines = [shape for shape in skin.marks if isinstance(shape, Line)]
    for line in lines:
        sheet.line(view.of(line.points), pens.CENTRE)
    sheet.across(corners[0], corners[1], box.top - 7, sheet.mm(skin.outline[1][0] - skin.outline[0][0]))
    sheet.upright(corners[1], corners[2], box.right + 9, sheet.mm(1000 * blade.span_m))
    ends = [line.points[1] for line in lines[: 1 + bool(rudder.laminate)]] + [skin.outline[2]]
    for index, end in enumerate(ends):
        if girth := end[0] - skin.outline[3][0]:
            sheet.across(corners[3], view(*end), box.bottom + 6.5 + 5.5 * index, sheet.mm(girth), "start")
    if depths := web_depths_m(rudder):
        bay = f"{len(depths) + 1} × {say.number(1000 * depths[0], 1)}"
        sheet.upright(corners[0], corners[3], box.left - 7, bay)
    sheet.notes(
        160,
        say(_("The lines mark the stock and the ribs. Measure along the skin from the nose, which is on the left.")),
    )

    sheet.caption((LEFT, 170.5), say(_("Table of offsets")))
    head = [say(_("From nose")), say(_("Half thickness")), say(_("Along skin"))]
    depths_m = (0,) if blade.taper_ratio == 1 else (0, blade.span_m)
    rows = [
        [say.number(offsets[0]["station_percent"], 2)]
        + [say.number(at[key], 1, padded=True) for at in offsets for key in ("x_mm", "half_thickness_mm", "girth_mm")]
        for offsets in zip(*(offsets_at(blade, depth_m) for depth_m in depths_m), strict=True)
    ]
    width = 162 / (3 * len(depths_m))
    if len(depths_m) == 2:
        for x, heading in ((115, _("Section at the top")), (196, _("Section at the bottom"))):
            sheet.text((x - 1.5, 170.5), say(heading), "end", bold=True)
    sheet.table(
        (LEFT, 172.5),
        [20, *[width] * (3 * len(depths_m))],
        [[say(_("Percent")), *head * len(depths_m)], *rows],
        range(7),
    )

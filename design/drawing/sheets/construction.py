"""What is inside the blade: cut lengthways and across."""

import math

from design.drawing import pens
from design.drawing.assembly import section_points
from design.drawing.canvas import View
from design.drawing.outlines import cropped, inset
from design.drawing.patterns import skin_mm, web_depths_m
from design.drawing.shapes import Box, Pen, Point
from design.drawing.sheets.blade import outline_mm
from design.drawing.sheets.frame import BOTTOM, LEFT, RIGHT, Sheet
from design.rudder.geometry import Laminate, Plating, Rudder
from rudderweb.wording import _

_FABRICS = {"csm": _("Mat %(weight)s g/m²"), "wr": _("Woven roving %(weight)s g/m²")}
_SOLID_STEEL = Pen(pens.INK, 0.2, pens.GREY)
_VOID = Pen(pens.INK, 0.15, pens.WHITE)
_MOST_PLIES_DRAWN = 8


def construction_sheet(sheet: Sheet) -> None:
    rudder = sheet.subject.rudder
    _lengthways(sheet, rudder)
    if rudder.blade.has_section:
        _across(sheet, rudder)
    if rudder.laminate:
        _plies(sheet, rudder.laminate)
    elif rudder.plating and rudder.stock:
        _coupling(sheet, rudder.plating, rudder.stock.diameter_mm)


def _shell(sheet: Sheet, view: View, outline: list[Point]) -> list[Point]:
    """Draws the skin, and returns the hollow inside it."""
    rudder = sheet.subject.rudder
    hollow = inset(outline, skin_mm(rudder)) if skin_mm(rudder) else []
    sheet.polygon(view.of(outline), pens.GLASS if rudder.laminate else _SOLID_STEEL if hollow else pens.STEEL)
    if hollow:
        sheet.polygon(view.of(hollow), pens.FOAM if rudder.laminate else _VOID)
    return hollow


def _web_mm(rudder: Rudder) -> float:
    return (
        rudder.laminate.thickness_mm if rudder.laminate else (rudder.plating and rudder.plating.web_thickness_mm) or 0
    )


def _upright_station(rudder: Rudder) -> float:
    """A steel blade has its upright web under the stock."""
    return rudder.laminate.upright_rib_station if rudder.laminate else max(rudder.blade.balance_ratio, 0.1)


def _lengthways(sheet: Sheet, rudder: Rudder) -> None:
    blade, say, outline = rudder.blade, sheet.say, outline_mm(rudder.blade)
    view = View.to_scale(Box.around(outline), Box(31, 36, 148, 138))
    sheet.caption((LEFT, 18), say(_("Longitudinal section")), view)
    _shell(sheet, view, outline)
    box, half, depths = Box.around(view.of(outline)), _web_mm(rudder) / 2, web_depths_m(rudder)
    web_pen = pens.GLASS if rudder.laminate else _SOLID_STEEL

    def at(station: float, depth_m: float, aft: float = 0, up: float = 0) -> Point:
        return view(1000 * blade.x_at(station, depth_m) + aft, up - 1000 * depth_m)

    for depth in depths:
        sheet.polygon(
            [at(0, depth, up=half), at(1, depth, up=half), at(1, depth, up=-half), at(0, depth, up=-half)], web_pen
        )
    upright, span = _upright_station(rudder), blade.span_m
    if half:
        sheet.polygon(
            [at(upright, 0, -half), at(upright, 0, half), at(upright, span, half), at(upright, span, -half)], web_pen
        )
    labels = _steelwork(sheet, view, rudder)
    if depths:
        sheet.upright(at(0, 0), at(0, span), box.left - 13, f"{len(depths) + 1} × {say.number(1000 * depths[0], 1)}")
    if half:
        sheet.across(
            at(0, span), at(upright, span), box.bottom + 7, sheet.mm(1000 * upright * blade.tip_chord_m), "start"
        )
    bay = span / (len(depths) + 1)
    if rudder.laminate:
        labels += [
            (at(0.9, depths[-1]), say(_("%(count)s ribs, laid up as the skin"), count=len(depths))),
            (at(upright, 0.7 * bay), say(_("Upright rib"))),
            (at(0.85, span - 0.6 * bay), say(_("Foam core"))),
            (at(1, span - 0.2 * bay), say(_("Seam, taped 50 wide all round"))),
        ]
    elif plating := rudder.plating:
        labels.append(
            (at(1, 0.5 * bay), say(_("Plating %(thickness)s thick"), thickness=math.ceil(plating.plate_thickness_mm)))
        )
        if half:
            labels.append(
                (at(upright, span - 0.4 * bay), say(_("Webs %(thickness)s thick"), thickness=math.ceil(2 * half)))
            )
    sheet.labels(labels, max(box.right + 8, 130), Box(LEFT, 24, RIGHT + 2, 148))


def _steelwork(sheet: Sheet, view: View, rudder: Rudder) -> list[tuple[Point, str]]:
    stock, tangs, say = rudder.stock, rudder.tangs, sheet.say
    if not stock:
        return []
    half, inside, stub = stock.diameter_mm / 2, -1000 * stock.inside_blade_m, 11 * view.scale
    size = say(
        _("Stock Ø%(diameter)s, %(length)s long"), diameter=stock.diameter_mm, length=round(1000 * stock.length_m)
    )
    labels = [(view(0, 0.7 * stub), size)]
    if tangs:
        depths, reach = web_depths_m(rudder), 1000 * tangs.length_m
        for depth in depths:
            tang = Box(0, -1000 * depth - tangs.width_mm / 2, reach, -1000 * depth + tangs.width_mm / 2)
            sheet.polygon(view.of(tang.corners()), pens.STEEL)
        text = _("%(count)s tangs %(width)s × %(thickness)s, welded to the stock")
        named = say(text, count=tangs.count, width=tangs.width_mm, thickness=tangs.thickness_mm)
        labels.append((view(0.9 * reach, -1000 * depths[0]), named))
    sheet.polygon(view.of(Box(-half, inside, half, stub).corners()), pens.STEEL)
    if plating := rudder.plating:
        across = plating.bolt_radius_mm + 1.17 * plating.bolt_diameter_mm
        sheet.polygon(
            view.of(Box(-across, 0, across, min(plating.flange_thickness_mm, 0.5 * stub)).corners()), pens.STEEL
        )
    sheet.line([view(0, 1.15 * stub), view(0, -1000 * rudder.blade.span_m)], pens.CENTRE)
    if inside:
        left = min(view.of(outline_mm(rudder.blade)))[0]
        sheet.upright((left, view(0, 0)[1]), view(-half, inside), left - 6, sheet.mm(-inside))
    return labels


def _across(sheet: Sheet, rudder: Rudder) -> None:
    blade, stock, tangs = rudder.blade, rudder.stock, rudder.tangs
    depth_m = next(iter(web_depths_m(rudder)), 0)
    points = section_points(blade, depth_m, 41)
    view = View.to_scale(Box.around(points), Box(16, 161, 194, 194))
    sheet.caption((LEFT, 157), sheet.say(_("Transverse section")), view)
    hollow = _shell(sheet, view, points)
    x, half = 1000 * blade.x_at(_upright_station(rudder), depth_m), _web_mm(rudder) / 2
    if web := cropped(hollow, Box(x - half, -1e6, x + half, 1e6)):
        sheet.polygon(view.of(web), pens.GLASS if rudder.laminate else _SOLID_STEEL)
    bottom = Box.around(view.of(points)).bottom
    if tangs:
        reach = 1000 * tangs.length_m
        sheet.polygon(view.of(Box(0, -tangs.thickness_mm / 2, reach, tangs.thickness_mm / 2).corners()), pens.STEEL)
        sheet.across(view(0, 0), view(reach, 0), bottom + 6, sheet.mm(reach))
    if stock and stock.inside_blade_m:
        sheet.circle(view(0, 0), stock.diameter_mm / 2 / view.scale, pens.STEEL)
        if stock.wall_mm:
            sheet.circle(view(0, 0), (stock.diameter_mm / 2 - stock.wall_mm) / view.scale, _VOID)


def _plies(sheet: Sheet, laminate: Laminate) -> None:
    say = sheet.say
    sheet.caption(
        (LEFT, 209), say(_("Skin, from the outside in: %(thickness)s thick"), thickness=laminate.thickness_mm)
    )
    names = [say(_("Gelcoat")), *(say(_FABRICS[ply.fabric], weight=ply.weight_g_m2) for ply in laminate.plies)]
    if len(laminate.plies) > _MOST_PLIES_DRAWN:
        sheet.notes(216, ", ".join([names[0], *(ply.name for ply in laminate.plies)]))
        return
    fills = ["#e8641f", *("#f0a878" if ply.fabric == "csm" else "#f7dcae" for ply in laminate.plies)]
    for index, (name, fill) in enumerate(zip(names, fills, strict=True)):
        top, right = 213 + 4.8 * index, 30 + 5 * index
        sheet.polygon(Box(LEFT, top, right, top + 4.8).corners(), Pen(pens.INK, 0.18, fill))
        sheet.text((right + 7, top + 3.5), name)
    sheet.notes(
        216,
        say(_("Bed the stock and tangs in resin and talc. They carry the load; the foam only keeps water out.")),
        say(_("Do not weld or drill the stock near its lower bearing.")),
        left=128,
    )


def _coupling(sheet: Sheet, plating: Plating, stock_mm: float) -> None:
    say, radius = sheet.say, plating.bolt_radius_mm + 1.17 * plating.bolt_diameter_mm
    view = View.to_scale(Box(-radius, -radius, radius, radius), Box(24, 213, 84, BOTTOM))
    sheet.caption((LEFT, 209), say(_("Coupling flange")), view)
    centre = view(0, 0)
    sheet.circle(centre, radius / view.scale, pens.STEEL)
    sheet.circle(centre, stock_mm / 2 / view.scale, pens.OUTLINE)
    sheet.circle(centre, plating.bolt_radius_mm / view.scale, pens.CENTRE)
    turns = [2 * math.pi * index / plating.bolt_count for index in range(plating.bolt_count)]
    bolts = view.of(
        (plating.bolt_radius_mm * math.cos(turn), plating.bolt_radius_mm * math.sin(turn)) for turn in turns
    )
    for bolt in bolts:
        sheet.circle(bolt, plating.bolt_diameter_mm / 2 / view.scale, _VOID)
    holes = _("%(count)s fitted bolts Ø%(diameter)s, on a circle of Ø%(circle)s")
    flange = _("Flange Ø%(diameter)s, %(thickness)s thick")
    labels = [
        (
            bolts[0],
            say(
                holes,
                count=len(bolts),
                diameter=math.ceil(plating.bolt_diameter_mm),
                circle=round(2 * plating.bolt_radius_mm),
            ),
        ),
        (
            view(0.1 * radius, 0.97 * radius),
            say(flange, diameter=round(2 * radius), thickness=math.ceil(plating.flange_thickness_mm)),
        ),
    ]
    sheet.labels(labels, 92, Box(LEFT, 212, RIGHT, BOTTOM - 12))
    sheet.notes(
        BOTTOM - 6,
        say(_("These are the rule's least sizes, rounded up. The yard details welds and stiffeners.")),
        left=92,
    )

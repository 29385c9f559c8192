"""The rudder and its fittings as solids: the one model behind every view of them."""

import math
from collections.abc import Iterator
from dataclasses import replace

from design.drawing.outlines import cut, strip
from design.drawing.shapes import Point, convex_hull, ring
from design.drawing.solids import Finish, Solid, Vector, block, cylinder, fin, prism, rod, wall
from design.fixtures.fixture import Fixture, Foot, Helm, Hinges, Tube
from design.fixtures.sizing import EDGE_MM, PAD_THICKNESS_MM, TRANSOM_MM, post_ends_mm, post_narrowing_mm
from design.fixtures.stock_tube import WASHER_MM
from design.fixtures.supplies import FLANGE_MM
from design.rudder.geometry import Blade, Rudder

# These lie inside the hull, and show only where it is cut away.
INBOARD = ("pads", "whole_post", "nuts")


def section_points(blade: Blade, depth_m: float, count: int = 61) -> list[Point]:
    """Round the section from the nose, in millimetres from the stock. An unknown profile is taken as a rectangle."""
    drawn = blade if blade.has_section else replace(blade, profile="single_plate")
    nose_m = blade.x_at(0, depth_m)
    flank = drawn.section_at(depth_m).flank(2 if drawn.profile == "single_plate" else count)
    side = [(1000 * (nose_m + x), 1000 * y) for x, y in flank]
    return side + [(x, -y) for x, y in reversed(side) if y > 0]


def blade_solid(blade: Blade, count: int = 19) -> Solid:
    top, tip = (
        tuple((x, y, -1000 * depth_m) for x, y in section_points(blade, depth_m, count))
        for depth_m in (0, blade.span_m)
    )
    return Solid("blade", "blade", top, tip, smooth=len(top) > 4)


def assembly(rudder: Rudder, fixture: Fixture | None, *, forward_mm: float = math.inf) -> list[Solid]:
    """The tiller is cut off `forward_mm` ahead of the stock."""
    solids = [blade_solid(rudder.blade)]
    if not rudder.stock:
        return solids
    stock_mm = rudder.stock.diameter_mm
    if fixture is None:
        solids += _bearings(rudder, stock_mm, forward_mm)
    else:
        solids += _helm(fixture.helm, stock_mm, forward_mm)
        for height in (fixture.seat.lower_mm, fixture.seat.upper_mm):
            solids += _hinge(fixture, fixture.hinges, stock_mm, height) if fixture.hinges else ()
            solids += _bracket(fixture, fixture.tube, height) if fixture.tube else ()
        solids += _tube(fixture, fixture.tube) if fixture.tube else ()
        solids += _post(fixture)
    return solids + list(_bare_stock(rudder, solids))


def lower_fitting(rudder: Rudder, fixture: Fixture) -> list[Solid]:
    """With the stock and all else cut off just above and below it."""
    height = fixture.seat.lower_mm
    low, high = height - fixture.foot.height_mm / 2 - 30, height + fixture.foot.height_mm / 2 + 30
    if fixture.hinges:
        high = max(high, height + fixture.bush.length_mm / 2 + fixture.hinges.collar_height_mm + 20)
    return [
        solid.between_heights(low, high)
        for solid in assembly(rudder, fixture)
        if solid.part not in ("blade", "post_bolts") and solid.bounds[2][0] < high - 15 and solid.bounds[2][1] > low
    ]


def foot_places(fixture: Fixture, tube: Tube) -> list[tuple[Point, Point]]:
    """Where each bracket foot meets the hull in plan, and the way out of the hull there."""
    if not fixture.seat.pointed:
        return [((-fixture.standoff_mm, side * tube.spread_mm), (1, 0)) for side in (-1, 1)]
    reach = math.sqrt(tube.arm_length_mm**2 - tube.spread_mm**2)
    slope = math.atan2(tube.spread_mm, reach - fixture.standoff_mm)
    return [((-reach, side * tube.spread_mm), (math.sin(slope), side * math.cos(slope))) for side in (-1, 1)]


def plain_transom_mm(rudder: Rudder) -> float:
    """Where the transom stands for a rudder that hangs behind it on neither of the fixtures."""
    return 1000 * rudder.blade.x_at(0, 0) - 30 - (0.75 * rudder.stock.diameter_mm if rudder.stock else 0)


def _bare_stock(rudder: Rudder, solids: list[Solid]) -> Iterator[Solid]:
    """Only the lengths that nothing surrounds, since solids that pass through each other cannot be painted in order."""
    assert rudder.stock
    top = 1000 * (rudder.stock.length_m - rudder.stock.inside_blade_m)
    around = [solid.bounds[2] for solid in solids if all(low < 0 < high for low, high in solid.bounds[:2])]
    reached = 0.0
    for low, high in [*sorted(around), (top, top)]:
        if min(low, top) > reached + 0.1:
            yield cylinder("stock", "steel", rudder.stock.diameter_mm, reached, min(low, top))
        reached = max(reached, high)


def _bearings(rudder: Rudder, stock_mm: float, forward_mm: float) -> Iterator[Solid]:
    """Plain housings, for a rudder that takes neither of the workshop's fixtures."""
    bearings, plating, stock = rudder.bearings, rudder.plating, rudder.stock
    if not (bearings and stock):
        return
    for part, height in (("neck_bearing", 1000 * bearings.gap_m), ("upper_bearing", 1000 * bearings.height_m)):
        half = bearings.neck_length_mm / 2 if part == "neck_bearing" else 0.4 * stock_mm
        yield cylinder(part, "bush", 1.5 * stock_mm, max(height - half, 0), height + half)
        if rudder.rudder_type == "transom_hung":
            xs = (plain_transom_mm(rudder), -0.75 * stock_mm)
            yield block(part, "steel", xs, (-stock_mm / 2, stock_mm / 2), (height - half / 2, height + half / 2))
    if plating:
        across = 2 * plating.bolt_radius_mm + 2.34 * plating.bolt_diameter_mm
        yield cylinder("flange", "bolt", across, 0, plating.flange_thickness_mm)
    if bearings.heel_force_n and bearings.pintle_diameter_mm:
        tip, pintle = -1000 * rudder.blade.span_m, bearings.pintle_diameter_mm
        yield cylinder("heel_pintle", "bush", pintle, tip - 1.2 * pintle, tip)
    if rudder.tiller:
        top = 1000 * (stock.length_m - stock.inside_blade_m)
        reach = min(1000 * rudder.tiller.length_m, forward_mm)
        yield block("tiller", "steel", (-max(reach, stock_mm), -stock_mm / 2), (-20, 20), (top - 45, top - 5))


def _helm(helm: Helm, stock_mm: float, forward_mm: float) -> Iterator[Solid]:
    butt, half, wall_mm = -stock_mm / 2 - 10, helm.timber_width_mm / 2, helm.strap_thickness_mm
    zs = (helm.height_mm - helm.strap_width_mm / 2, helm.height_mm + helm.strap_width_mm / 2)
    timber_zs = (helm.height_mm - helm.timber_depth_mm / 2, helm.height_mm + helm.timber_depth_mm / 2)
    end = max(min(helm.length_mm, forward_mm), helm.strap_reach_mm)
    yield block("tiller", "wood", (-end, butt), (-half, half), timber_zs)
    bend = [*ring((0, 0), stock_mm / 2 + wall_mm, 20), (butt, half + wall_mm), (butt, -half - wall_mm)]
    yield prism("strap", "steel", convex_hull(bend), *zs, smooth=True)
    yield cylinder("stock", "steel", stock_mm, zs[1], zs[1] + 0.5)
    for side in (-1, 1):
        face = side * (half + wall_mm)
        yield block("strap", "steel", (-helm.strap_reach_mm, butt), (side * half, face), zs)
        for x in tiller_bolt_places(helm, stock_mm):
            y = face if x else side * (stock_mm / 2 + wall_mm)
            yield _head("tiller_bolts", helm.bolt_mm, (-x, y, helm.height_mm), (0, side))


def tiller_bolt_places(helm: Helm, stock_mm: float) -> tuple[float, ...]:
    """Ahead of the stock's axis: one bolt through the stock, and two through the timber."""
    return 0, round(stock_mm / 2 + 45), helm.strap_reach_mm - 20


def collar_bolt_places(hinges: Hinges) -> list[Point]:
    """Across from the centreline, and up from the collar's lower edge."""
    across, rows = hinges.collar_width_mm / 2 - 1.4 * hinges.collar_bolt_mm, hinges.collar_bolt_rows
    return [(side * across, hinges.collar_height_mm * (row + 0.5) / rows) for side in (-1, 1) for row in range(rows)]


def _hinge(fixture: Fixture, hinges: Hinges, stock_mm: float, height: float) -> Iterator[Solid]:
    bush, foot, axis = fixture.bush, fixture.foot, -hinges.offset_mm
    eye_low, eye_high = height - bush.length_mm / 2, height + bush.length_mm / 2
    low = eye_high + FLANGE_MM
    high, thick = low + hinges.collar_height_mm, hinges.collar_thickness_mm
    outside, tip = stock_mm / 2 + thick, high - hinges.pintle_length_mm
    yield cylinder("collars", "steel", 2 * outside, low, high)
    for side in (-1, 1):
        ys = (side * outside, side * hinges.collar_width_mm / 2)
        yield block("collars", "steel", (-thick - 1, -1), ys, (low, high))
        yield block("collars", "steel", (1, thick + 1), ys, (low, high))
        for y, up in collar_bolt_places(hinges):
            yield _head("collar_bolts", hinges.collar_bolt_mm, (side * (thick + 1), y, low + up), (side, 0))
    half = hinges.cheek_width_mm / 2
    for zs in ((low, low + thick), (high - thick, high)):
        yield block("cheeks", "steel", (axis - bush.shaft_mm / 2 - 10, -0.5 * outside), (-half, half), zs)
    for zs in ((tip, eye_low), (low + thick, high - thick), (high, high + 1)):
        yield cylinder("pintles", "bolt", bush.shaft_mm, *zs, axis)
    yield cylinder("bushes", "bush", bush.pipe_bore_mm + 5, eye_high, low, axis)
    yield cylinder("eyes", "steel", bush.pipe_outside_mm, eye_low, eye_high, axis)
    if height == fixture.seat.upper_mm:
        yield rod("lock_pin", "bronze", 5, (axis, -bush.shaft_mm, tip + 8), (axis, bush.shaft_mm, tip + 8))

    root, radius, half = foot.thickness_mm - fixture.standoff_mm, bush.pipe_outside_mm / 2, foot.thickness_mm / 2
    plan = [(root, -foot.width_mm / 2), (axis, -radius), (axis, radius), (root, foot.width_mm / 2)]
    yield prism("arms", "steel", plan, height - half, height + half)
    under = height - half
    web = [(root, under), (axis - radius, under), (axis - radius, eye_low), (root, under - hinges.web_depth_mm)]
    yield fin("webs", "steel", web, foot.thickness_mm)
    yield from _foot(fixture, (-fixture.standoff_mm, 0), (1, 0), height)


def _tube(fixture: Fixture, tube: Tube) -> Iterator[Solid]:
    bush, top = fixture.bush, tube.top_mm + FLANGE_MM
    yield cylinder("tube", "steel", bush.pipe_outside_mm, tube.bottom_mm, tube.top_mm)
    yield cylinder("bushes", "bush", bush.pipe_bore_mm + 5, tube.bottom_mm - FLANGE_MM, tube.bottom_mm)
    yield cylinder("bushes", "bush", bush.pipe_bore_mm + 5, tube.top_mm, top)
    yield cylinder("washer", "steel", bush.pipe_outside_mm + 10, top, top + WASHER_MM)
    for side in (-1, 1):
        start, end = ((side * reach, 0, top + WASHER_MM + 2.5) for reach in (bush.shaft_mm / 2, bush.shaft_mm / 2 + 12))
        yield rod("lock_pin", "bronze", 5, start, end)


def _bracket(fixture: Fixture, tube: Tube, height: float) -> Iterator[Solid]:
    leg, thick, radius = tube.angle_leg_mm, tube.angle_thickness_mm, fixture.bush.pipe_outside_mm / 2
    top = height + leg / 2
    on_post = fixture.seat.post_mm and height == fixture.seat.upper_mm
    for (x, y), off_hull in foot_places(fixture, tube):
        out = (1, 0) if on_post else off_hull
        end = (x + out[0] * fixture.foot.thickness_mm, y + out[1] * fixture.foot.thickness_mm)
        share, inward = 0.7 * radius / math.hypot(*end), math.copysign(1, y)
        for sides, zs in (
            ((-inward * leg / 2, inward * (thick - leg / 2)), (top - leg, top - thick)),
            ((-leg / 2, leg / 2), (top - thick, top)),
        ):
            # Drawn too long, then mitred against the foot.
            beyond = 1 + 0.6 * leg / math.hypot(*end)
            plan = strip((share * end[0], share * end[1]), (beyond * end[0], beyond * end[1]), sides)
            yield prism("arms", "steel", cut(plan, out, out[0] * end[0] + out[1] * end[1]), *zs)
        yield from _foot(fixture, (x, y), out, height)


def foot_bolt_places(foot: Foot) -> list[Point]:
    """Across and up from the plate's middle."""
    across = sorted({-foot.pitch_across_mm / 2, foot.pitch_across_mm / 2})
    return [(y, side * foot.pitch_up_mm / 2) for y in across for side in (-1, 1)]


def _foot(fixture: Fixture, at: Point, out: Point, height: float) -> Iterator[Solid]:
    foot, post = fixture.foot, fixture.seat.post_mm
    planking = 0 if post and fixture.seat.pointed and height == fixture.seat.upper_mm else TRANSOM_MM
    # In a pointed stern the post carries only the upper bracket.
    post = None if fixture.seat.pointed and planking else post

    def place(across: float, away: float = 0) -> Point:
        return at[0] + across * out[1] + away * out[0], at[1] - across * out[0] + away * out[1]

    def slab(part: str, margin: float, faces: Point) -> Solid:
        half, up = foot.width_mm / 2 + margin, foot.height_mm / 2 + margin
        finish: Finish = "wood" if margin else "steel"
        return wall(part, finish, place(-half), place(half), faces, (height - up, height + up))

    yield slab("feet", 0, (0, foot.thickness_mm))
    inside = -planking - (post[0] if post else PAD_THICKNESS_MM)
    if not post:
        yield slab("pads", EDGE_MM, (inside, -TRANSOM_MM))
    for across, up in foot_bolt_places(foot):
        yield _head("hull_bolts", foot.bolt_mm, (*place(across, foot.thickness_mm), height + up), out)
        yield _head("nuts", foot.bolt_mm, (*place(across, inside), height + up), (-out[0], -out[1]))


def _post(fixture: Fixture) -> Iterator[Solid]:
    """Twice: whole, for where the hull is cut away, and what shows of it above the sheer."""
    seat, face, narrowing = fixture.seat, -fixture.standoff_mm, 0.0
    if not seat.post_mm:
        return
    (thick, width), (bottom, top) = seat.post_mm, post_ends_mm(seat, fixture.foot)
    ys, back = (-width / 2, width / 2), face - TRANSOM_MM
    if fixture.tube and seat.pointed:
        face = back = foot_places(fixture, fixture.tube)[0][0][0]
        narrowing = post_narrowing_mm(fixture.foot)
    else:
        yield block("packer", "wood", (back, face), ys, (seat.sheer_mm, top))
    half = (width - narrowing) / 2
    yield block("whole_post", "wood", (back - thick, back), (-half, half), (bottom, top))
    yield block("post", "wood", (back - thick, back), ys, (seat.sheer_mm, top))
    for y in (20 - half, half - 20):
        for z in (seat.sheer_mm - 25, seat.sheer_mm - 65):
            yield _head("post_bolts", fixture.foot.bolt_mm, (face, y, z), (1, 0))


def _head(part: str, bolt_mm: float, at: Vector, out: Point) -> Solid:
    height = 0.7 * bolt_mm
    return rod(part, "bolt", 1.75 * bolt_mm, at, (at[0] + out[0] * height, at[1] + out[1] * height, at[2]))

"""A stern round the rudder. Its heights and the propeller's place are the design's; its lines are only a sketch."""

import math
from dataclasses import dataclass

from design.drawing.assembly import foot_places, plain_transom_mm
from design.drawing.outlines import cut, inset
from design.drawing.shapes import Point, ring
from design.drawing.solids import Solid, block, fin, prism, rod, wall
from design.drawing.subject import Subject
from design.fixtures.fixture import Fixture
from design.fixtures.mounting import sheer_height_m
from design.fixtures.sizing import EDGE_MM, TRANSOM_MM


@dataclass(frozen=True, kw_only=True)
class Stern:
    """Millimetres, as for solids.

    `end` is the transom's x, `corner` its lower edge, and `arch` the hull's underside over the propeller. A pointed
    stern widens by `wedge` to each side for each millimetre forward.
    """

    keel: float
    water: float
    sheer: float
    half_breadth: float
    end: float
    corner: float
    arch: float
    sternpost: float
    radius: float
    shaft: float
    propeller_fore: float
    propeller_aft: float
    shoe_depth: float
    wedge: float | None

    @property
    def propeller_x(self) -> float:
        return (self.propeller_fore + self.propeller_aft) / 2

    def profile(self, forward: float) -> list[Point]:
        """The hull from the side, as far forward as x = `forward`."""
        post, over = self.sternpost, min(self.propeller_fore, self.end)
        top = self.shaft + 0.45 * self.radius
        curve = [
            (over - (over - post) * math.sin(angle), top + (self.arch - top) * math.cos(angle))
            for angle in (math.pi * step / 12 for step in range(7))
        ]
        shoe = [(post, self.keel)]
        if self.shoe_depth:
            heel, under = self.shoe_depth, self.keel - self.shoe_depth
            shoe = [
                (post, self.keel),
                (heel, self.keel),
                (heel, under),
                (post - 4 * heel, under),
                (post - 8 * heel, self.keel),
            ]
        behind = [(self.end, self.sheer), (self.end, self.corner), (min(self.propeller_aft, self.end), self.arch)]
        return [(forward, self.sheer), *behind, *curve, *((max(x, forward), z) for x, z in shoe), (forward, self.keel)]

    def body(self, forward: float) -> list[Point]:
        """The hull above its skeg, whose bottom sweeps up from the keel to the stern."""
        aft = min(self.end, self.propeller_aft) if self.corner >= self.arch else self.sternpost
        low = max(self.corner, self.arch) if self.end < 0 else self.arch
        shares = [step / 10 for step in range(11)]
        run = max(aft - forward, 2 * (low - self.keel))
        sweep = [(aft - share * run, low - 0.85 * (low - self.keel) * share**2 * (3 - 2 * share)) for share in shares]
        outline = [
            (aft - run, self.sheer),
            (self.end, self.sheer),
            (self.end, self.corner),
            (min(self.propeller_aft, self.end), low),
            *sweep,
        ]
        return cut(outline, (1, 0), forward)

    def section(self, half_breadth: float, bottom: float) -> list[Point]:
        """A round-bilged section in y and z, from the port sheer to the starboard one."""
        angles = (math.pi * step / 16 for step in range(17))
        depth = self.sheer - bottom
        return [
            (
                -half_breadth * math.copysign(abs(math.cos(a)) ** 0.6, math.cos(a)),
                self.sheer - depth * math.sin(a) ** 0.6,
            )
            for a in angles
        ]

    def propeller_side(self) -> list[list[Point]]:
        """Shaft, two blades and hub, from the side."""
        x, z, radius, half = self.propeller_x, self.shaft, self.radius, (self.propeller_aft - self.propeller_fore) / 2
        shaft = [
            (self.sternpost, z - 0.07 * radius),
            (x, z - 0.07 * radius),
            (x, z + 0.07 * radius),
            (self.sternpost, z + 0.07 * radius),
        ]
        blades = [ring((x, z + side * 0.53 * radius), half, 16, 0.47 * radius) for side in (-1, 1)]
        hub = [(x - half, z - 0.17 * radius), (x + 0.6 * half, z - 0.14 * radius), (x + 1.2 * half, z)]
        return [shaft, *blades, hub + [(along, 2 * z - up) for along, up in hub[1::-1]]]

    def propeller_blades(self, count: int, y: float) -> list[list[Point]]:
        """From astern, in y and z."""
        petal = ring((0.53 * self.radius, 0), 0.47 * self.radius, 16, 0.75 * self.radius / max(count, 3))
        turns = [2 * math.pi * index / count + 0.5 for index in range(count)]
        return [
            [
                (y + a * math.cos(turn) - b * math.sin(turn), self.shaft + a * math.sin(turn) + b * math.cos(turn))
                for a, b in petal
            ]
            for turn in turns
        ]

    def propeller_solids(self, count: int) -> list[Solid]:
        x, z, radius = self.propeller_x, self.shaft, self.radius
        solids = [rod("propeller", "steel", 0.14 * radius, (self.sternpost, 0, z), (x - 1, 0, z), 12)]
        for petal in self.propeller_blades(count, 0):
            fore, aft = (tuple((at, y, up) for y, up in petal) for at in (x - 1, x + 1))
            solids.append(Solid("propeller", "bronze", fore, aft, smooth=True))
        return [*solids, rod("propeller", "bronze", 0.3 * radius, (x + 1, 0, z), (self.propeller_aft, 0, z), 12)]

    def skeg_solid(self, forward: float) -> Solid:
        top = max(self.corner, self.arch)
        profile = [(forward, top), (self.sternpost, top), (self.sternpost, self.keel), (forward, self.keel)]
        return fin("hull", "hull", profile, 0.3 * self.radius)

    def hull_solids(self, forward: float, rail: float) -> list[Solid]:
        """The hull, a painted rail of this height along its top, and the deck within the rail."""
        if self.wedge:
            shoulder = max(self.end - self.half_breadth / self.wedge, forward + 1)
            half = self.wedge * (self.end - shoulder)
            side = [(self.end, 12), (shoulder, half), (forward, half)]
            plan = [(x, -y) for x, y in reversed(side)] + side
            hull = prism("hull", "hull", plan, self.corner, self.sheer)
        else:
            aft = tuple((self.end, y, z) for y, z in self.section(0.72 * self.half_breadth, self.corner))
            fore = tuple((forward, y, z) for y, z in self.section(self.half_breadth, (self.corner + self.keel) / 2))
            plan = [corner[:2] for corner in (aft[0], aft[-1], fore[-1], fore[0])]
            hull = Solid("hull", "hull", aft, fore, smooth=True)
        deck = inset(plan, 1.5 * rail)
        return [
            hull,
            prism("hull", "rail", plan, self.sheer - rail, self.sheer),
            *([prism("hull", "hull", deck, self.sheer - 0.1, self.sheer)] if deck else []),
        ]


def hull_piece(subject: Subject, fixture: Fixture) -> list[Solid]:
    """What a fixture is bolted to: a strip of the transom, or of the planking on each side of a pointed stern."""
    stern, post = stern_of(subject, fixture), fixture.seat.post_mm
    spread = fixture.tube.spread_mm if fixture.tube else 0
    half = max(spread + fixture.foot.width_mm / 2 + EDGE_MM, post[1] / 2 if post else 0) + 15
    zs = (stern.corner, stern.sheer)
    if not stern.wedge:
        return [block("hull", "hull", (stern.end - TRANSOM_MM, stern.end), (-half, half), zs)]
    ends = {side: (stern.end - half / stern.wedge, side * half) for side in (-1, 1)}
    return [wall("hull", "hull", (stern.end, 0), end, (0, side * TRANSOM_MM), zs) for side, end in ends.items()]


def stern_of(subject: Subject, fixture: Fixture | None) -> Stern:
    boat, rudder = subject.boat, subject.rudder
    blade, clear, bearings = rudder.blade, rudder.clearances, rudder.bearings
    keel, radius = -1000 * blade.span_m, 500 * boat.propeller_diameter_m
    shaft = keel + 1000 * clear.propeller_to_heel_m + radius
    aft = 1000 * (blade.x_at(0, min(max(-shaft / 1000, 0), blade.span_m)) - clear.propeller_to_rudder_m)
    fore, arch = aft - 0.3 * radius, shaft + radius + 1000 * clear.propeller_to_hull_m
    wedge = None
    if fixture:
        end, corner = -fixture.standoff_mm, fixture.seat.lower_mm - fixture.foot.height_mm / 2 - 30
        if fixture.tube and fixture.seat.pointed:
            (x, y), _out = foot_places(fixture, fixture.tube)[1]
            wedge = y / (end - x)
    else:
        # A counter overhangs the blade, unless the rudder hangs behind the transom.
        behind = rudder.rudder_type == "transom_hung"
        end = plain_transom_mm(rudder) if behind else 1000 * blade.x_at(1.1, 0)
        corner = max(arch, 500 * bearings.gap_m if bearings else -0.05 * keel)
    pintle = bearings.pintle_diameter_mm if bearings and bearings.heel_force_n else None
    return Stern(
        keel=keel,
        water=keel + 1000 * boat.draught_m,
        sheer=max(keel + 1000 * sheer_height_m(rudder, boat), max(corner, arch) + 50),
        half_breadth=500 * boat.breadth_m,
        end=end,
        corner=corner,
        arch=arch if fixture else max(arch, min(corner, 0)),
        sternpost=min(fore - 1000 * clear.propeller_to_sternpost_m, end - 1),
        radius=radius,
        shaft=shaft,
        propeller_fore=fore,
        propeller_aft=aft,
        shoe_depth=1.5 * pintle if pintle else 0,
        wedge=wedge,
    )

"""The ship from starboard, to scale: erections, hold and centres of gravity. Bow and stern are only sketched."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from design.vessel.hull import Hull
from design.vessel.hull_inputs import HullInputs
from design.vessel.pictures.canvas import ACCENT, INK, NAVY, SAND, SEA, WATER, WHITE, WIDTH, Canvas, Point, Translate
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _

_STEEL = "#c9d6de"
_TALLEST = 190


@dataclass(frozen=True, kw_only=True)
class Profile:
    """All that the side view shows of a hull. Saved sheets hold it, so a field added later needs a default."""

    length_m: float
    depth_m: float
    draught_m: float
    sheer_aft_m: float
    sheer_forward_m: float
    forecastle_length_m: float
    forecastle_height_m: float
    poop_length_m: float
    poop_height_m: float
    deckhouse_tiers: int
    deckhouse_length_m: float
    deckhouse_tier_height_m: float
    hold_start_m: float
    hold_end_m: float
    double_bottom_height_m: float
    hatch_length_m: float
    hatch_height_m: float

    def deck_m(self, position_m: float) -> float:
        """The deck's height on a parabola from amidships to each perpendicular."""
        along = max(-1, min(1, 2 * position_m / self.length_m - 1))
        return self.depth_m + along**2 * (self.sheer_forward_m if along > 0 else self.sheer_aft_m)


def profile_of(given: HullInputs) -> Profile:
    hull = Hull(given, Sheet({}, type(given)))
    return Profile(
        length_m=hull.length_m,
        depth_m=hull.depth_m,
        draught_m=hull.draught_m,
        sheer_aft_m=hull.sheer_aft_m,
        sheer_forward_m=hull.sheer_forward_m,
        forecastle_length_m=hull.forecastle.length_m,
        forecastle_height_m=hull.forecastle.height_m,
        poop_length_m=hull.poop.length_m,
        poop_height_m=hull.poop.height_m,
        deckhouse_tiers=hull.deckhouse_tiers,
        deckhouse_length_m=hull.deckhouse_tier.length_m,
        deckhouse_tier_height_m=hull.deckhouse_tier.height_m,
        hold_start_m=hull.hold_ends_m[0],
        hold_end_m=hull.hold_ends_m[1],
        double_bottom_height_m=hull.double_bottom_height_m,
        hatch_length_m=hull.hatches.length_m,
        hatch_height_m=hull.hatches.height_m,
    )


def side_view(ship: Profile, figures: Mapping[str, Any], say: Translate) -> str:
    canvas = Canvas(_("Side view, to scale"), say)
    return canvas.svg(draw_side_view(canvas, ship, figures))


def draw_side_view(canvas: Canvas, ship: Profile, figures: Mapping[str, Any]) -> float:
    """Marks whichever centres of gravity `figures` holds. Returns the height reached."""
    centres = [
        (label, fill, figures[position], figures[height])
        for label, fill, position, height in (
            (_("Lightship"), WHITE, "lightship_lcg_m", "lightship_kg_m"),
            (_("Loaded"), ACCENT, "lcg_m", "kg_m"),
        )
        if figures.get(position) is not None
    ]
    view = _View(canvas, ship, highest_m=max((centre[3] for centre in centres), default=0))
    view.draw()
    y = view.draw_key()
    for label, fill, position_m, height_m in centres:
        y += 24
        for point in (view.at(position_m, height_m), (9, y - 5)):
            canvas.circle(point, 5, fill, INK, 1.5)
        place = f"KG {canvas.number(height_m, 2)} m, LCG {canvas.number(position_m, 1)} m"
        canvas.text(26, y, f"{canvas.say(label)}: {place}")
    return y + 10


class _View:
    def __init__(self, canvas: Canvas, ship: Profile, highest_m: float) -> None:
        self.canvas, self.ship = canvas, ship
        house_m = ship.poop_height_m + ship.deckhouse_tiers * ship.deckhouse_tier_height_m
        ends_m = (ship.sheer_aft_m + house_m, ship.sheer_forward_m + ship.forecastle_height_m, ship.hatch_height_m)
        top_m = max(highest_m, ship.depth_m + max(ends_m))
        self.scale = min((WIDTH - 60) / ship.length_m, _TALLEST / top_m)
        self.left, self.keel = (WIDTH - self.scale * ship.length_m) / 2 - 3, 12 + top_m * self.scale
        self.stern_m = -0.035 * ship.length_m

    def at(self, position_m: float, height_m: float) -> Point:
        return self.left + position_m * self.scale, self.keel - height_m * self.scale

    def draw(self) -> None:
        canvas, ship = self.canvas, self.ship
        waterline = self.at(0, ship.draught_m)[1]
        canvas.box(0, waterline, WIDTH, self.keel - waterline + 10, WATER)
        self._erections()
        outline = self._outline()
        canvas.shape(outline, _STEEL)
        floor_m = min(ship.double_bottom_height_m, ship.depth_m)
        floor = [self.at(ship.hold_end_m, floor_m), self.at(ship.hold_start_m, floor_m)]
        canvas.shape([*self._deck(ship.hold_start_m, ship.hold_end_m), *floor], SAND, NAVY, 0.7)
        canvas.shape(outline, "none", NAVY, 1.6)
        chord_m = min(0.012 * ship.length_m, 0.3 * ship.draught_m)
        blade = [(-1.5, 0.8), (0.7, 0.76), (0.5, 0.06), (-1.3, 0.06)]
        canvas.shape([self.at(along * chord_m, up * ship.draught_m) for along, up in blade], NAVY)
        canvas.line((0, waterline), (WIDTH, waterline), SEA, 1, "6 3")

    def draw_key(self) -> float:
        canvas, ship, y = self.canvas, self.ship, self.keel + 20
        aft, forward = self.at(0, 0)[0], self.at(ship.length_m, 0)[0]
        canvas.line((aft, y), (forward, y))
        for x in (aft, forward):
            canvas.line((x, y - 5), (x, y + 5))
        sizes = (("L", ship.length_m), ("D", ship.depth_m), ("T", ship.draught_m))
        written = "  ·  ".join(f"{symbol} {canvas.number(size_m, 2)} m" for symbol, size_m in sizes)
        canvas.text(WIDTH / 2, y + 19, written, anchor="middle")
        y += 48
        keys = [(2.0, SAND, _("Hold and hatches"))]
        if ship.forecastle_length_m or ship.poop_length_m or ship.deckhouse_tiers:
            keys.append((WIDTH / 2 - 30, WHITE, _("Superstructures")))
        for x, fill, label in keys:
            canvas.box(x, y - 12, 14, 14, fill, NAVY)
            canvas.text(x + 24, y, canvas.say(label))
        return y

    def _stem_m(self, height_m: float) -> float:
        """A raked stem through the forward perpendicular at the waterline."""
        ship = self.ship
        rake = min(0.4, 0.05 * ship.length_m / (ship.deck_m(ship.length_m) + ship.forecastle_height_m))
        return ship.length_m + rake * (height_m - ship.draught_m)

    def _deck(self, start_m: float, end_m: float, above_m: float = 0) -> list[Point]:
        positions_m = (start_m + (end_m - start_m) * step / 16 for step in range(17))
        return [self.at(position_m, self.ship.deck_m(position_m) + above_m) for position_m in positions_m]

    def _outline(self) -> list[Point]:
        length_m, draught_m = self.ship.length_m, self.ship.draught_m
        keel_end_m = self._stem_m(0)
        below = [
            (self._stem_m(0.25 * draught_m), 0.25 * draught_m),
            (keel_end_m - 0.004 * length_m, 0.07 * draught_m),
            (keel_end_m - 0.018 * length_m, 0),
            (0.035 * length_m, 0),
            (0.028 * length_m, 0.55 * draught_m),
            (0.015 * length_m, 0.76 * draught_m),
            (0.8 * self.stern_m, 0.92 * draught_m),
        ]
        return [
            *self._deck(self.stern_m, self._stem_m(self.ship.deck_m(length_m))),
            *(self.at(*point) for point in below),
        ]

    def _on_deck(self, start_m: float, end_m: float, height_m: float, fill: str) -> None:
        self.canvas.shape([*self._deck(start_m, end_m, height_m), *self._deck(end_m, start_m)], fill, NAVY)

    def _erections(self) -> None:
        ship = self.ship
        self._deckhouse()
        if ship.poop_length_m:
            self._on_deck(self.stern_m, ship.poop_length_m, ship.poop_height_m, WHITE)
        if ship.forecastle_length_m:
            start_m, bow_m = ship.length_m - ship.forecastle_length_m, ship.deck_m(ship.length_m)
            top = self._deck(start_m, self._stem_m(bow_m + ship.forecastle_height_m), ship.forecastle_height_m)
            self.canvas.shape([*top, *self._deck(self._stem_m(bow_m), start_m)], WHITE, NAVY)
        if ship.hatch_length_m:
            start_m = (ship.hold_start_m + ship.hold_end_m - ship.hatch_length_m) / 2
            start_m = max(0, min(start_m, ship.length_m - ship.hatch_length_m))
            self._on_deck(start_m, start_m + ship.hatch_length_m, ship.hatch_height_m, SAND)

    def _deckhouse(self) -> None:
        ship = self.ship
        start_m = max(0, ship.poop_length_m - ship.deckhouse_length_m) / 2
        width, tier = ship.deckhouse_length_m * self.scale, ship.deckhouse_tier_height_m * self.scale
        x, floor = self.at(start_m, ship.deck_m(start_m) + ship.poop_height_m)
        for level in range(ship.deckhouse_tiers):
            top = floor - (level + 1) * tier
            # The lowest tier reaches down to the deck, which sheer lets fall away under it.
            self.canvas.box(x, top, width, tier if level else self.at(0, ship.depth_m)[1] - top, WHITE, NAVY)
            if level == ship.deckhouse_tiers - 1:
                self.canvas.box(x + 0.4 * width, top + 0.25 * tier, 0.55 * width, 0.3 * tier, SEA)

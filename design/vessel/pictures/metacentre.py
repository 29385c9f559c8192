"""The heights of buoyancy, gravity and the metacentre on a sketch of the midship section."""

from collections.abc import Mapping
from math import cos, pi, sin
from typing import Any

from design.vessel.pictures.canvas import ACCENT, INK, NAVY, SAND, SEA, WATER, WHITE, WIDTH, Canvas, Translate
from rudderweb.wording import _

_MIDDLE, _LABELS_X = 160, 345


def metacentre(
    breadth_m: float, draught_m: float, depth_m: float | None, figures: Mapping[str, Any], say: Translate
) -> str:
    canvas = Canvas(_("Midship section, with the heights that decide stability"), say)
    depth_m = depth_m or 1.3 * draught_m
    points = sorted(
        [(figures["km_m"], "KM", WHITE), (figures["kg_m"], "KG", ACCENT), (figures["kb_m"], "KB", SEA)], reverse=True
    )
    top_m = max(depth_m, points[0][0])
    scale = min(290 / breadth_m, 220 / top_m)
    keel = 18 + top_m * scale
    half, waterline, deck = breadth_m * scale / 2, keel - draught_m * scale, keel - depth_m * scale
    bilge = min(half, draught_m * scale) * 0.4
    turn = (step * pi / 16 for step in range(9))
    side = [(half, deck), *((half - bilge * (1 - cos(angle)), keel - bilge * (1 - sin(angle))) for angle in turn)]
    canvas.box(0, waterline, 2 * _MIDDLE, keel - waterline + 12, WATER)
    section = [*((_MIDDLE + x, y) for x, y in side), *((_MIDDLE - x, y) for x, y in reversed(side))]
    canvas.shape(section, SAND, NAVY, 2)
    canvas.line((0, waterline), (2 * _MIDDLE, waterline), SEA, 1, "6 3")
    canvas.line((_MIDDLE, 4), (_MIDDLE, keel + 8), INK, 0.7, "10 3 2 3")
    label_y = 0.0
    for height_m, symbol, fill in points:
        y = keel - height_m * scale
        label_y = max(y, label_y + 18) if label_y else y
        canvas.line((_MIDDLE, y), (_LABELS_X - 5, label_y), INK, 0.7)
        canvas.circle((_MIDDLE, y), 5, fill, INK, 1.5)
        canvas.text(_LABELS_X, label_y + 5, f"{symbol} {canvas.number(height_m, 2)} m")
    bottom = max(keel + 12, label_y + 5) + 26
    colour = INK if figures["gm_verdict"] == "pass" else ACCENT
    canvas.text(WIDTH / 2, bottom, f"GM {canvas.number(figures['gm_m'], 2)} m", "middle", 18, colour, bold=True)
    return canvas.svg(bottom + 8)

"""The deck line, ring and load lines of the starboard side, to scale, by regulations 4 to 6 of the convention."""

from collections.abc import Mapping
from typing import Any

from design.vessel.pictures.canvas import ACCENT, INK, NAVY, SEA, WHITE, WIDTH, Canvas, Translate
from rudderweb.wording import _

SCALE = 0.36
_BAR_MM, _RING_MM, _RING_LINE_MM, _DECK_LINE_MM, _COMB_MM, _LOAD_LINE_MM = 25, 300, 450, 300, 540, 230
_RING_X, _DECK_Y = 112, 30
# More side than this between the deck line and the marks is cut out of the picture.
_LONGEST_GAP_MM = 450
_LINES = {
    "TF": "tropical_fresh_freeboard_mm",
    "F": "fresh_freeboard_mm",
    "T": "tropical_freeboard_mm",
    "S": "summer_freeboard_mm",
    "W": "winter_freeboard_mm",
    "WNA": "winter_north_atlantic_freeboard_mm",
}
_NAMES = {
    "TF": _("Tropical fresh"),
    "F": _("Fresh water"),
    "T": _("Tropical"),
    "S": _("Summer"),
    "W": _("Winter"),
    "WNA": _("North Atlantic"),
}


def load_line_mark(figures: Mapping[str, Any], say: Translate) -> str:
    canvas = Canvas(_("Load-line mark, to scale"), say)
    lines_mm = {letters: figures[name] for letters, name in _LINES.items()}
    if lines_mm["WNA"] == lines_mm["W"]:
        del lines_mm["WNA"]  # Ships over 100 m carry no such line.
    highest_mm = min(lines_mm["TF"], lines_mm["S"] - _RING_MM / 2)
    cut_mm = highest_mm - _LONGEST_GAP_MM / 2 if highest_mm > _LONGEST_GAP_MM else 0
    deck_y = _DECK_Y - SCALE * min(0, highest_mm)

    def y_of(freeboard_mm: float) -> float:
        return deck_y + (freeboard_mm - cut_mm) * SCALE

    bottom = y_of(max(*lines_mm.values(), lines_mm["S"] + _RING_MM / 2)) + 44
    canvas.box(0, 0, WIDTH, bottom, NAVY)
    actual_mm = figures["actual_freeboard_mm"]
    # A waterline above the marks, in the part that is cut out, is drawn at the cut.
    cut_y = deck_y + 34
    surface = max(y_of(actual_mm), cut_y) if cut_mm else y_of(actual_mm)
    if surface < bottom:
        canvas.box(0, surface, WIDTH, bottom - surface, SEA)
    else:
        canvas.box(0, bottom - 12, WIDTH, 12, SEA)
        _cut(canvas, bottom - 14)
    if cut_mm:
        _cut(canvas, cut_y)
    _bar(canvas, _RING_X - _DECK_LINE_MM * SCALE / 2, deck_y, _DECK_LINE_MM)
    canvas.text(_RING_X + _DECK_LINE_MM * SCALE / 2 + 8, deck_y + 9, say(_("Deck line")), fill=WHITE)
    summer_y = y_of(lines_mm["S"])
    canvas.circle((_RING_X, summer_y), (_RING_MM - _BAR_MM) * SCALE / 2, "none", WHITE, _BAR_MM * SCALE)
    _bar(canvas, _RING_X - _RING_LINE_MM * SCALE / 2, summer_y, _RING_LINE_MM)
    _comb(canvas, {letters: y_of(freeboard_mm) for letters, freeboard_mm in lines_mm.items()})
    return canvas.svg(_key(canvas, lines_mm, figures, bottom))


def _bar(canvas: Canvas, x: float, upper_edge: float, length_mm: float) -> None:
    canvas.box(x, upper_edge, length_mm * SCALE, _BAR_MM * SCALE, WHITE)


def _cut(canvas: Canvas, y: float) -> None:
    teeth = [(x, y + (4 if x % 24 else -4)) for x in range(0, WIDTH + 1, 12)]
    canvas.shape([*((x, top - 4) for x, top in teeth), *((x, top + 4) for x, top in reversed(teeth))], WHITE)


def _comb(canvas: Canvas, edges: Mapping[str, float]) -> None:
    bar, reach = _BAR_MM * SCALE, _LOAD_LINE_MM * SCALE
    upright = _RING_X + _COMB_MM * SCALE - bar / 2
    top = min(edges.values())
    canvas.box(upright, top, bar, max(edges.values()) - top + bar, WHITE)
    last_baseline = {True: -20.0, False: -20.0}
    for letters, edge in edges.items():
        aft = "F" in letters
        _bar(canvas, upright - reach if aft else upright + bar, edge, _LOAD_LINE_MM)
        # On a small ship the lines lie closer than their letters can.
        baseline = last_baseline[aft] = max(edge + bar + 1, last_baseline[aft] + 15)
        x = upright - reach - 4 if aft else upright + bar + reach + 6
        canvas.text(x, baseline, letters, "end" if aft else "start", size=16, fill=WHITE, bold=True)


def _key(canvas: Canvas, lines_mm: Mapping[str, float], figures: Mapping[str, Any], top: float) -> float:
    for place, (letters, freeboard_mm) in enumerate(lines_mm.items()):
        x, y = place // 3 * (WIDTH / 2 + 6), top + 24 + place % 3 * 22
        canvas.text(x, y, letters, bold=True)
        canvas.text(x + (44 if place > 2 else 28), y, canvas.say(_NAMES[letters]))
        canvas.text(x + WIDTH / 2 - (6 if place > 2 else 14), y, f"{canvas.number(freeboard_mm)} mm", anchor="end")
    loaded = f"{canvas.say(_('Freeboard at the loaded draught'))}: {canvas.number(figures['actual_freeboard_mm'])} mm"
    canvas.box(0, top + 84, 14, 14, SEA)
    canvas.text(24, top + 96, loaded, fill=INK if figures["freeboard_verdict"] == "pass" else ACCENT, bold=True)
    return top + 106

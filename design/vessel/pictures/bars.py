"""Where a total goes: a labelled bar for each of its parts."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from design.vessel.pictures.canvas import ACCENT, NAVY, SEA, WATER, WIDTH, Canvas, Translate
from design.vessel.quantities import WEIGHTS
from rudderweb.wording import _

_ROW = 42
_WEIGHT_COLOURS = {
    **dict.fromkeys(("steel_t", "outfit_t", "machinery_t", "margin_t"), NAVY),
    "consumables_t": SEA,
    "payload_t": ACCENT,
}


class Bar(NamedTuple):
    """`label` is a marked text, and `written` the amount with its unit."""

    label: str
    amount: float | Decimal
    written: str
    colour: str


def draw_bars(canvas: Canvas, bars: Sequence[Bar], top: float = 0) -> float:
    """Each bar is its part's share of the whole width. Returns the height reached."""
    total = sum(float(bar.amount) for bar in bars)
    for row, bar in enumerate(bars):
        share, y = float(bar.amount) / total if total else 0, top + row * _ROW
        label = canvas.say(bar.label)
        figure = f"{bar.written} · {canvas.number(100 * share)} %"
        room = 58 - len(figure)
        canvas.text(0, y + 17, label if len(label) <= room else label[: room - 1] + "…")
        canvas.text(WIDTH, y + 17, figure, anchor="end", bold=True)
        canvas.box(0, y + 23, WIDTH, 11, WATER)
        canvas.box(0, y + 23, WIDTH * share, 11, bar.colour)
    return top + len(bars) * _ROW


def draw_weights(canvas: Canvas, figures: Mapping[str, Any], top: float = 0) -> float:
    bars = [
        Bar(WEIGHTS[name].label, figures[name], f"{canvas.number(figures[name], 1)} t", colour)
        for name, colour in _WEIGHT_COLOURS.items()
        if figures[name] > 0
    ]
    return draw_bars(canvas, bars, top)


def weight_bars(figures: Mapping[str, Any], say: Translate) -> str:
    canvas = Canvas(_("Where the weight goes"), say)
    return canvas.svg(draw_weights(canvas, figures))

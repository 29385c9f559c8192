"""The colours and line styles that all drawings share."""

from functools import cache

from design.drawing.shapes import Pen

NAVY, SEA, WATER, SAND, ACCENT, INK, WHITE = "#0b3954", "#0a6c8a", "#dff1f7", "#f4ead5", "#c2410c", "#14212b", "#fff"
SKY, GREY = "#f7fbfd", "#5b6770"

FRAME = Pen(INK, 0.5)
OUTLINE = Pen(INK, 0.45)
THIN = Pen(INK, 0.18)
RULE = Pen("#b8c2c9", 0.15)
HIDDEN = Pen(INK, 0.22, dash=(1.6, 1))
CENTRE = Pen(ACCENT, 0.18, dash=(5, 1, 1, 1))
DIMENSION = Pen(NAVY, 0.18)
ARROW = Pen(fill=NAVY)
WATERLINE = Pen(SEA, 0.3, dash=(3, 1.2))
BALLOON = Pen(NAVY, 0.25, WHITE)
GAP = Pen(ACCENT, 0.7)

BLADE = Pen(INK, 0.45, "#fdeee4")
HULL = Pen(GREY, 0.3, "#faf5ea")
STEEL = Pen(INK, 0.25, "#cfd8de")
GLASS = Pen(INK, 0.2, "#f0a878")
FOAM = Pen(INK, 0.15, "#fbf6dc")
BRONZE = Pen(INK, 0.2, "#d9b25f")


@cache
def shaded(colour: str, light: float) -> str:
    """A six-digit colour, darker below a `light` of 1 and paler above it."""
    channels = [int(colour[index : index + 2], 16) for index in (1, 3, 5)]
    lit = [value * light if light <= 1 else value + (255 - value) * (light - 1) for value in channels]
    return "#" + "".join(f"{round(value):02x}" for value in lit)

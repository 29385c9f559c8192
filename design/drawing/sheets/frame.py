"""An A4 sheet with its border and title block."""

from design.drawing import pens
from design.drawing.canvas import Canvas, View
from design.drawing.lettering import Lettering, shortened
from design.drawing.shapes import Box, Pen, Point
from design.drawing.subject import NOT_SOUND, Subject
from rudderweb.wording import _

BORDER = Box(10, 10, 200, 287)
LEFT, RIGHT, BOTTOM = 14, 196, 259

_BLOCK_TOP, _BLOCK_MIDDLE = 266, 277.5


class Sheet(Canvas):
    """`scale` is that of the first view captioned, which the title block states."""

    def __init__(self, subject: Subject, say: Lettering) -> None:
        super().__init__(210, 297)
        self.subject, self.say = subject, say
        self.scale: float | None = None

    def mm(self, length_mm: float) -> str:
        return self.say.number(length_mm, 1 if length_mm < 100 else 0)

    def caption(self, at: Point, text: str, view: View | None = None) -> None:
        self.scale = self.scale or (view.scale if view else None)
        self.text(at, f"{text}  (1:{view.scale:g})" if view else text, size=3.6, colour=pens.NAVY, bold=True)

    def notes(self, top: float, *texts: str, left: float = LEFT, right: float = RIGHT) -> None:
        for text in texts:
            top = self.paragraph((left, top), text, right - left) + 0.8

    def close(self, title: str, number: int, count: int) -> None:
        subject, say = self.subject, self.say
        if not subject.sound:
            self.text((LEFT, _BLOCK_TOP - 2), say(NOT_SOUND), colour=pens.ACCENT, bold=True)
        self.polygon(Box(BORDER.left, _BLOCK_TOP, 46, BORDER.bottom).corners(), Pen(fill=pens.NAVY))
        self.text((28, 275), "Rudderweb", "middle", size=5, colour=pens.WHITE, bold=True)
        self.text((28, 281), say(_("Sizes in mm")), "middle", size=2.8, colour=pens.WHITE)
        boat = subject.boat.name or say(_("Boat of %(length)s m"), length=subject.boat.length_m)
        self._cell(46, 118, _BLOCK_TOP, say(_("Drawing")), title, bold=True)
        self._cell(118, 200, _BLOCK_TOP, say(_("Boat")), boat)
        cells = (
            (46, 90, say(_("Scale on A4")), f"1:{self.scale:g}" if self.scale else say(_("As noted"))),
            (90, 118, say(_("Design")), subject.reference),
            (118, 156, say(_("Date")), subject.dated),
            (156, 182, say(_("Method")), subject.method),
            (182, 200, say(_("Sheet")), f"{number}/{count}"),
        )
        for left, right, label, value in cells:
            self._cell(left, right, _BLOCK_MIDDLE, label, value)
        self._scale_bar()
        self.polygon(BORDER.corners(), pens.FRAME)
        self.text(
            (BORDER.left, 291),
            say(_("Not approved by a classification society. Check the sizes on the boat before cutting.")),
            size=2.5,
            colour=pens.GREY,
        )

    def _cell(self, left: float, right: float, top: float, label: str, value: str, bold: bool = False) -> None:
        bottom = _BLOCK_MIDDLE if top == _BLOCK_TOP else BORDER.bottom
        self.polygon(Box(left, top, right, bottom).corners(), pens.THIN)
        self.text((left + 1.5, top + 3.1), label, size=2.3, colour=pens.GREY)
        size = 3.8 if bold else 3
        self.text((left + 1.5, bottom - 2.3), shortened(value, size, right - left - 2), size=size, bold=bold)

    def _scale_bar(self) -> None:
        """It stays true where the sheet is shrunk, as in a report or on a screen."""
        if self.scale:
            self.polygon(Box(68, 283.3, 78, 284.7).corners(), Pen(pens.INK, 0.15, pens.INK))
            self.polygon(Box(78, 283.3, 88, 284.7).corners(), Pen(pens.INK, 0.15))
            self.text((88, 282.2), f"{20 * self.scale:g} mm", "end", size=2.3)

"""A narrow SVG, styled by attributes alone, whose texts and numbers are in the reader's language."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from xml.sax.saxutils import escape, quoteattr

from rudderweb.wording import _

Translate = Callable[[str], str]
Point = tuple[float, float]

WIDTH = 480
NAVY, SEA, WATER, SAND, ACCENT, INK, WHITE = "#0b3954", "#0a6c8a", "#dff1f7", "#f4ead5", "#c2410c", "#14212b", "#fff"


class Canvas:
    """`title` is a marked text; every other text is given already translated, by `say`."""

    def __init__(self, title: str, say: Translate) -> None:
        self.say, self._title = say, say(title)
        self._elements: list[str] = []
        # The catalogue's spelling of this sample gives the language's two separators.
        sample = say(_("1,234.5"))
        self._separators = str.maketrans(",.-", f"{sample[1]}{sample[5]}−")

    def number(self, value: float | Decimal, decimals: int = 0) -> str:
        """Four digits stay ungrouped, as on the pages."""
        grouping = "," if abs(float(value)) >= 10_000 else ""
        return f"{value:z{grouping}.{decimals}f}".translate(self._separators)

    def box(self, x: float, y: float, width: float, height: float, fill: str, stroke: str = "none") -> None:
        self._add("rect", x=x, y=y, width=width, height=height, fill=fill, stroke=stroke)

    def shape(self, points: Iterable[Point], fill: str, stroke: str = "none", width: float = 1.0) -> None:
        corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        self._add("polygon", points=corners, fill=fill, stroke=stroke, stroke_width=width, stroke_linejoin="round")

    def line(self, start: Point, end: Point, stroke: str = INK, width: float = 1.0, dash: str = "none") -> None:
        (x1, y1), (x2, y2) = start, end
        self._add("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=stroke, stroke_width=width, stroke_dasharray=dash)

    def circle(self, centre: Point, radius: float, fill: str, stroke: str = "none", width: float = 1.0) -> None:
        self._add("circle", cx=centre[0], cy=centre[1], r=radius, fill=fill, stroke=stroke, stroke_width=width)

    def text(
        self,
        x: float,
        y: float,
        words: str,
        anchor: str = "start",
        size: float = 15,
        fill: str = INK,
        bold: bool = False,
    ) -> None:
        weight = "bold" if bold else "normal"
        self._add("text", escape(words), x=x, y=y, text_anchor=anchor, font_size=size, fill=fill, font_weight=weight)

    def svg(self, height: float) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height:.0f}" role="img" '
            f'aria-label={quoteattr(self._title)} font-family="sans-serif">{"".join(self._elements)}</svg>'
        )

    def _add(self, tag: str, content: str = "", /, **attributes: float | str) -> None:
        written = " ".join(
            f'{name.replace("_", "-")}="{value if isinstance(value, str) else round(value, 2)}"'
            for name, value in attributes.items()
        )
        self._elements.append(f"<{tag} {written}>{content}</{tag}>")

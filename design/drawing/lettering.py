"""Words and numbers on a drawing, in the reader's language."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from design.drawing.shapes import printable, text_width
from rudderweb.wording import _

# Its translation tells the reader's decimal mark.
_A_HALF = _("0.5")


@dataclass(frozen=True)
class Lettering:
    """`translate` turns a marked text into the reader's language; `str` leaves it in English."""

    translate: Callable[[str], str] = str

    def __call__(self, text: str, /, **values: Any) -> str:
        written = {name: value if isinstance(value, str) else self.number(value, 1) for name, value in values.items()}
        return self.translate(text) % written if values else self.translate(text)

    def number(self, value: float, decimals: int = 0, *, padded: bool = False) -> str:
        """Halves round up, as on the pages. Never grouped: on a drawing, 1.200 could be read either way."""
        text = f"{math.floor(value * 10**decimals + 0.5 + 1e-9) / 10**decimals:.{decimals}f}"
        if decimals and not padded:
            text = text.rstrip("0").rstrip(".")
        return text.replace(".", self.translate(_A_HALF)[1]).replace("-", "−")

    def length(self, length_mm: float) -> str:
        """As read from a tape measure."""
        if length_mm >= 2000:
            return f"{self.number(length_mm / 1000, 2)} m"
        return f"{self.number(length_mm / 10, 1 if length_mm < 1000 else 0)} cm"


def shortened(text: str, size: float, width: float) -> str:
    text = printable(text)
    if text_width(text, size) <= width:
        return text
    while text and text_width(f"{text}…", size) > width:
        text = text[:-1]
    return f"{text.rstrip()}…"


def wrapped(text: str, size: float, width: float) -> list[str]:
    lines: list[str] = []
    for word in printable(text).split(" "):
        if lines and text_width(f"{lines[-1]} {word}", size) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(shortened(word, size, width))
    return lines

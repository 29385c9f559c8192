"""What a document is made of. The same blocks become a page, a PDF and a spreadsheet.

Every text here is already in the reader's language, and is shown as text, never as markup.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal

from rudderweb.calculations.result import Result

Tone = Literal["plain", "good", "warn", "bad"]


@dataclass(frozen=True)
class Number:
    """A cell that stays a number in a spreadsheet. `unit` "Rp" writes it as rupiah."""

    value: float | Decimal | None
    unit: str = ""
    decimals: int | None = None


@dataclass(frozen=True)
class Verdict:
    """A cell that stands out: "Pass", "Fail"."""

    text: str
    tone: Tone


Cell = str | Number | Verdict


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    """With a tone other than plain, a boxed notice."""

    text: str
    tone: Tone = "plain"


@dataclass(frozen=True)
class Items:
    entries: Sequence[str]
    numbered: bool = False


@dataclass(frozen=True)
class Facts:
    """Label and value, a pair a line."""

    rows: Sequence[tuple[str, Cell]]


@dataclass(frozen=True)
class Table:
    """`totals` are closing rows, in bold."""

    head: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    totals: Sequence[Sequence[Cell]] = ()


@dataclass(frozen=True)
class Picture:
    """An SVG of our own making, its texts escaped and its styles in attributes. `draw` runs only if it is shown."""

    draw: Callable[[], str]
    caption: str
    width_percent: int = 100


Block = Heading | Paragraph | Items | Facts | Table | Picture


@dataclass(frozen=True, kw_only=True)
class Section:
    """`data` is the section's JSON. The assumptions, warnings and steps of `results` close the document."""

    key: str
    title: str
    blocks: Sequence[Block]
    data: Mapping[str, Any] = field(default_factory=dict)
    results: Sequence[Result] = ()
    summary: Sequence[Block] = ()

"""The one shape in which every calculation, design and simulation answers."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from rudderweb.wording import Message

Evidence = Literal["read", "derived", "recalled", "ours"]


@dataclass(frozen=True)
class Quantity:
    """How a named quantity is shown: `d_t`, "Stock diameter for torsion". `words` label the values of a text."""

    symbol: str
    label: str
    words: Mapping[str, str] = field(default_factory=dict)


Vocabulary = Mapping[str, Quantity]


@dataclass(frozen=True, kw_only=True)
class Step:
    figure: str
    value: Any
    inputs: Mapping[str, Any]
    formula: str
    in_words: bool
    source: str
    evidence: Evidence
    subject: str = ""


@dataclass(frozen=True)
class Assumption:
    field: str
    label: str
    value: Any
    reason: Message
    choice_label: str = ""


@dataclass(frozen=True)
class Caution:
    """An entry of `warnings`."""

    code: str
    message: Message


@dataclass(frozen=True, kw_only=True)
class Result:
    """`quantities` names every figure and step input. `extras` stand beside `figures` in an answer."""

    figures: Mapping[str, Any]
    quantities: Vocabulary
    steps: tuple[Step, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    warnings: tuple[Caution, ...] = ()
    extras: Mapping[str, Any] = field(default_factory=dict)

    @property
    def warning_codes(self) -> set[str]:
        return {warning.code for warning in self.warnings}

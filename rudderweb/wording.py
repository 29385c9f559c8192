"""Text that is written in English where it arises, without Django, and translated only when shown."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any


def _(text: str) -> str:
    """Mark a text for translation and return it unchanged."""
    return text


@dataclass(frozen=True)
class Message:
    """A marked text and the values of its `%(name)s` places.

    Numbers are written in the reader's language when shown, a value named `…_idr` as rupiah. A value that is itself
    a Message is translated; any other text is left as it is.
    """

    text: str
    values: Mapping[str, Any] = field(default_factory=dict)

    def __str__(self) -> str:
        return self.text % self.values if self.values else self.text


class Refused(ValueError):
    """An input that cannot be used. `field` is its name, dotted where it lies deeper: `rudder.area_m2`."""

    def __init__(self, field: str, text: str, /, **values: Any) -> None:
        self.field = field
        self.message = Message(text, values)
        super().__init__(f"{field}: {self.message}")

    def under(self, parent: str) -> "Refused":
        """The same refusal, for a request that holds this input inside `parent`."""
        return Refused(f"{parent}.{self.field}", self.message.text, **self.message.values)

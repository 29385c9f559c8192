"""Taking an input as it was given, or a default that is then listed among the assumptions."""

from dataclasses import dataclass
from typing import Any, TypeVar

from rudderweb.calculations.sheet import Sheet

T = TypeVar("T")


@dataclass(frozen=True)
class Defaults:
    """`prefix` is where `given` lies in the request, such as "rudder."."""

    sheet: Sheet
    given: object
    prefix: str = ""

    def take(self, field: str, default: T, because: str, /, **values: Any) -> T:
        value = getattr(self.given, field)
        return self.sheet.assume(self.prefix + field, default, because, **values) if value is None else value

"""A result as plain JSON and back, in no language yet, so that a saved one reads the same later and in either."""

import dataclasses
import math
from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Any
from uuid import UUID

from rudderweb.calculations.result import Assumption, Caution, Quantity, Result, Step
from rudderweb.wording import Message

_AS_THEY_ARE = (str, bool, int)


def plain(value: Any, message: Callable[[Message], str] | None = None) -> Any:
    """Any value as JSON holds it: money as a decimal string, a dataclass as an object, and never NaN.

    `message` writes each Message as a text; without it, one stays an object that can be translated later.
    """
    if value is None or isinstance(value, _AS_THEY_ARE):
        return value
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if message and isinstance(value, Message):
        return message(value)
    if (names := _field_names(type(value))) is not None:  # type: ignore[arg-type]
        value = {name: getattr(value, name) for name in names}
    if isinstance(value, (dict, Mapping)):
        # Most values are texts, and a design has thousands: they are spared the call.
        return {key: inner if type(inner) is str else plain(inner, message) for key, inner in value.items()}
    if isinstance(value, Decimal):
        return format(value, "f")
    if isinstance(value, UUID | date):
        return str(value)
    if hasattr(value, "tolist"):
        return plain(value.tolist())
    return [plain(inner, message) for inner in value]


@cache
def _field_names(kind: type) -> tuple[str, ...] | None:
    return tuple(field.name for field in dataclasses.fields(kind)) if dataclasses.is_dataclass(kind) else None


def message_from(saved: Mapping[str, Any]) -> Message:
    values = {
        name: message_from(value) if isinstance(value, Mapping) else value for name, value in saved["values"].items()
    }
    return Message(saved["text"], values)


def result_from(saved: Mapping[str, Any]) -> Result:
    """The reverse of `plain(result)`. Money stays a decimal string."""
    return Result(
        figures=saved["figures"],
        quantities={name: Quantity(**quantity) for name, quantity in saved["quantities"].items()},
        steps=tuple(Step(**step) for step in saved["steps"]),
        assumptions=tuple(
            Assumption(**{**entry, "reason": message_from(entry["reason"])}) for entry in saved["assumptions"]
        ),
        warnings=tuple(Caution(entry["code"], message_from(entry["message"])) for entry in saved["warnings"]),
        extras=saved["extras"],
    )

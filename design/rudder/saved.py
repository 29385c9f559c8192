"""Frozen dataclasses back from the JSON that `plain` made of them."""

import dataclasses
from functools import cache
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, get_args, get_origin, get_type_hints

from rudderweb.calculations.stored import message_from
from rudderweb.wording import Message

T = TypeVar("T")


def restored(kind: type[T], saved: dict[str, Any]) -> T:
    """A field that the saved form lacks takes its default, so old rows still load."""
    hints = _hints(kind)  # type: ignore[arg-type]
    return kind(**{name: _value(hints[name], value) for name, value in saved.items()})


@cache
def _hints(kind: type) -> dict[str, Any]:
    return get_type_hints(kind)


def _value(hint: Any, saved: Any) -> Any:
    if saved is None:
        return None
    if get_origin(hint) in (Union, UnionType):
        hint = next(part for part in get_args(hint) if part is not NoneType)
    if hint is Message:
        return message_from(saved)
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        return restored(hint, saved)
    if get_origin(hint) is tuple:
        parts = get_args(hint)
        parts = (parts[0],) * len(saved) if parts[-1] is Ellipsis else parts
        return tuple(_value(part, inner) for part, inner in zip(parts, saved, strict=True))
    # A request is kept as it came, and may write a whole number as 2.0.
    return int(saved) if hint is int else saved


def without_nulls(given: dict[str, Any]) -> dict[str, Any]:
    """A request without the keys that stand for an input left out."""
    return {
        name: without_nulls(value) if isinstance(value, dict) else value
        for name, value in given.items()
        if value is not None
    }

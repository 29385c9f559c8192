"""Frozen dataclasses back from the JSON that `plain` made of them."""

import dataclasses
from collections.abc import Callable
from functools import cache, partial
from itertools import cycle
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, get_args, get_origin, get_type_hints

from rudderweb.calculations.stored import message_from
from rudderweb.wording import Message

T = TypeVar("T")
Reader = Callable[[Any], Any]


def restored(kind: type[T], saved: dict[str, Any]) -> T:
    """A field that the saved form lacks takes its default, so old rows still load."""
    values = dict(saved)
    for name, read in _readers(kind):  # type: ignore[arg-type]
        if values.get(name) is not None:
            values[name] = read(values[name])
    return kind(**values)


@cache
def _readers(kind: type) -> list[tuple[str, Reader]]:
    """Worked out once for each class, since a fleet's quote restores tens of thousands of objects."""
    return [(name, read) for name, hint in get_type_hints(kind).items() if (read := _reader(hint))]


def _reader(hint: Any) -> Reader | None:
    """None where JSON holds the value as it is."""
    if get_origin(hint) in (Union, UnionType):
        hint = next(part for part in get_args(hint) if part is not NoneType)
    if hint is Message:
        return message_from
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        return partial(restored, hint)
    if get_origin(hint) is tuple:
        readers = [_reader(part) for part in get_args(hint) if part is not Ellipsis]
        return partial(_as_tuple, readers) if any(readers) else tuple
    # A request is kept as it came, and may write a whole number as 2.0.
    return int if hint is int else None


def _as_tuple(readers: list[Reader | None], saved: list[Any]) -> tuple[Any, ...]:
    return tuple(read(inner) if read and inner is not None else inner for read, inner in zip(cycle(readers), saved))


def without_nulls(given: dict[str, Any]) -> dict[str, Any]:
    """A request without the keys that stand for an input left out."""
    return {
        name: without_nulls(value) if isinstance(value, dict) else value
        for name, value in given.items()
        if value is not None
    }

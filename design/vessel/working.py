"""Steps whose arguments are already known by name, for the long chains of sums on a vessel's sheet."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache
from inspect import signature
from typing import Any, TypeVar

from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _

T = TypeVar("T")


def carried(sheet: Sheet, rule: Callable[..., T], given: object = None, /, *, figure: str = "", **known: Any) -> T:
    """Take a step, each argument from the first that has its name: `known`, the sheet's figures, then `given`."""
    at_hand = sheet.figures | known
    inputs = {name: at_hand[name] if name in at_hand else getattr(given, name) for name in _arguments(rule)}
    return sheet.step_as(figure or rule.__name__, rule, **inputs)


def given_or_step(sheet: Sheet, rule: Callable[..., float], given: object) -> float:
    """The input that has the rule's name; if it was left out, the rule's estimate, listed as an assumption."""
    value: float | None = getattr(given, rule.__name__)
    if value is not None:
        return sheet.given(rule.__name__, value)
    return sheet.assume(rule.__name__, carried(sheet, rule, given), _("Estimated; see the steps"))


def published(sheet: Sheet, figures: Iterable[str]) -> Result:
    """The result with these figures alone. Programs come to rely on figures, so the rest stay among the steps."""
    return replace(sheet.result(), figures={name: sheet.figures[name] for name in figures})


@cache
def _arguments(rule: Callable[..., Any]) -> tuple[str, ...]:
    return tuple(signature(rule).parameters)

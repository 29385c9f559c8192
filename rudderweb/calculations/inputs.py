"""Declaring an input once: its label, bounds and default feed the page, the route and the schema alike."""

import dataclasses
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from rudderweb.calculations.result import Assumption
from rudderweb.wording import Message, _


@dataclass(frozen=True, kw_only=True)
class Question:
    label: str
    hint: str = ""
    between: tuple[Any, Any] | None = None
    above_low: bool = False
    because: str = ""
    choices: Mapping[Any, str] = dataclasses.field(default_factory=dict)
    decimals: int = 2
    group: str = ""


def ask(
    label: str,
    *,
    hint: str = "",
    between: tuple[Any, Any] | None = None,
    up_to: Any = None,
    default: Any = MISSING,
    because: str = "",
    choices: Mapping[Any, str] | None = None,
    decimals: int = 2,
    group: str = "",
) -> Any:
    """A field of a frozen, keyword-only dataclass of inputs.

    The field's type is float, int, Decimal, bool, str, UUID, a Literal, another such dataclass or a tuple of one of
    these, with `| None` where it may be absent.

    between:  the closed range of a number, or of the length of a text or a tuple. One of the three needs it, or:
    up_to:    the range of a number that must be above zero.
    because:  why the default is taken. A default of None needs none: it is either no value, or worked out by the
              calculation and told with `Sheet.assume`.
    choices:  the label of each value of a Literal.
    decimals: the most that a Decimal may have.
    group:    a heading under which a page folds the field away.
    """
    question = Question(
        label=label,
        hint=hint,
        between=between if up_to is None else (0, up_to),
        above_low=up_to is not None,
        because=because,
        choices=choices or {},
        decimals=decimals,
        group=group,
    )
    return dataclasses.field(default=default, metadata={Question: question})


@dataclass(frozen=True)
class Input:
    """One declared field, with its type taken apart."""

    name: str
    question: Question
    type: Any
    options: tuple[Any, ...]
    many: bool
    nullable: bool
    default: Any

    @property
    def required(self) -> bool:
        return self.default is MISSING

    @property
    def nested(self) -> bool:
        return dataclasses.is_dataclass(self.type)


def inputs_of(declaration: type) -> tuple[Input, ...]:
    """The fields of a dataclass that were declared with `ask`."""
    return _declared(declaration)


@cache
def _declared(declaration: type) -> tuple[Input, ...]:
    hints = get_type_hints(declaration)
    return tuple(
        _taken_apart(field, hints[field.name])
        for field in dataclasses.fields(declaration)
        if Question in field.metadata
    )


def _taken_apart(field: dataclasses.Field[Any], hint: Any) -> Input:
    nullable = get_origin(hint) in (Union, UnionType)
    if nullable:
        (hint,) = (part for part in get_args(hint) if part is not NoneType)
    many = get_origin(hint) is tuple
    if many:
        hint = get_args(hint)[0]
    options = get_args(hint) if get_origin(hint) is Literal else ()
    kind = type(options[0]) if options else hint
    return Input(field.name, field.metadata[Question], kind, options, many, nullable, field.default)


def defaults_taken(declaration: type, given: Mapping[str, Any]) -> tuple[Assumption, ...]:
    """An assumption for each input that `given` leaves to its declared default. The rows of a list share theirs."""
    return tuple({assumption.field: assumption for assumption in _defaults(declaration, given, "")}.values())


def _defaults(declaration: type, given: Mapping[str, Any], prefix: str) -> Iterator[Assumption]:
    for declared in inputs_of(declaration):
        path, value = prefix + declared.name, given.get(declared.name)
        if declared.nested and declared.many:
            for row in value or ():
                yield from _defaults(declared.type, row, f"{path}[].")
        elif declared.nested:
            if isinstance(value, Mapping) or (value is None and not declared.nullable):
                yield from _defaults(declared.type, value or {}, f"{path}.")
        elif value is None and declared.default not in (None, MISSING, "", ()):
            reason = Message(declared.question.because or _("The usual value"))
            yield assumption_for(declared, path, declared.default, reason)


def assumption_for(declared: Input, path: str, value: Any, reason: Message) -> Assumption:
    choice = declared.question.choices.get(value, "") if declared.options else ""
    return Assumption(path, declared.question.label, value, reason, choice)


def input_at(declaration: type, path: str) -> Input:
    """The declared field at a dotted path, which may hold a row's number."""
    name, _dot, rest = path.partition(".")
    if name.isdecimal():
        return input_at(declaration, rest)
    declared = {entry.name: entry for entry in inputs_of(declaration)}[name.removesuffix("[]")]
    return input_at(declared.type, rest) if rest else declared

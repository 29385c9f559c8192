"""Declared inputs on a page. Boxes are named by dotted path (`lines.0.name`), and checked as JSON is."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Generic, TypeVar

from django.utils.translation import gettext

from rudderweb.calculations.checking import Refusals, checked, length_range
from rudderweb.calculations.inputs import Input, inputs_of
from rudderweb.calculations.stored import plain
from rudderweb.reading.numbers import read_number, unambiguous
from rudderweb.showing import decimal_mark, say, translate
from rudderweb.units import unit_of
from rudderweb.wording import Refused

T = TypeVar("T")

ADD_ROW = "add-row"
_TRUTH = {"yes": True, "no": False}


@dataclass(frozen=True)
class Problem:
    """A line of the error summary, which links to the box with this id."""

    id: str
    label: str
    message: str


class InputForm(Generic[T]):
    """`data` is request.GET or request.POST; `initial` is JSON-like, or the dataclass, and fills an unbound form.

    When valid, `value` is the dataclass and `given` the same request as JSON. `typed` keeps every box as it was typed.
    """

    value: T

    def __init__(self, declaration: type[T], data: Any = None, *, initial: Any = None) -> None:
        self.declaration = declaration
        self.errors: dict[str, str] = {}
        self.typed: dict[str, str] = {}
        self.given: dict[str, Any] = {}
        self.adding = data.get(ADD_ROW, "") if data else ""
        names = {declared.name for declared in inputs_of(declaration)}
        self.is_bound = any(key.partition(".")[0] in names for key in data or ())
        if not self.is_bound:
            self.typed = {path: text for path, text in typed_form(declaration, plain(initial) or {}).items() if text}
            return
        texts = {key: "; ".join(data.getlist(key)) if hasattr(data, "getlist") else data[key] for key in data}
        self.given = self._read(declaration, {key: text for key, text in texts.items() if text.strip()}, "")
        try:
            self.value = checked(declaration, self.given)
        except Refusals as refusals:
            unread = bool(self.errors)
            for refusal in refusals.each:
                # A box that could not be read looks empty to the checks, whose verdict on the rest may rest on that.
                if not unread or refusal.field in self.typed or self._is_required(refusal.field):
                    self.refuse(refusal)
        if self.adding:
            self.errors.clear()

    def is_valid(self) -> bool:
        return self.is_bound and not self.errors and not self.adding

    def refuse(self, refusal: Refused) -> None:
        """Show a refusal at its box, such as one raised later by the calculation."""
        path = ".".join(re.findall(r"[^.\[\]]+", refusal.field))
        self.errors.setdefault(re.sub(r"\.\d+$", "", path), say(refusal.message))

    def uses(self, path: str) -> bool:
        """Whether anything at or under this path was typed or refused, so that its fold should stand open."""
        return any(f"{key}.".startswith(f"{path}.") for key in (*self.typed, *self.errors, self.adding))

    @property
    def problems(self) -> list[Problem]:
        return [Problem(box_id(path), ", ".join(self._labels(path)), message) for path, message in self.errors.items()]

    def _along(self, path: str) -> Iterator[Input | int]:
        declaration: Any = self.declaration
        for name in path.split("."):
            if name.isdecimal():
                yield int(name)
            elif declaration and (declared := {each.name: each for each in inputs_of(declaration)}.get(name)):
                declaration = declared.type if declared.nested else None
                yield declared

    def _is_required(self, path: str) -> bool:
        return any(isinstance(last, Input) and last.required for last in list(self._along(path))[-1:])

    def _labels(self, path: str) -> Iterator[str]:
        parts = list(self._along(path))
        for part in parts:
            if isinstance(part, int):
                yield gettext("row %(number)s") % {"number": part + 1}
            elif part.many or part is parts[-1]:
                yield translate(part.question.label)

    def _read(self, declaration: type, texts: Mapping[str, str], prefix: str) -> dict[str, Any]:
        given: dict[str, Any] = {}
        for declared in inputs_of(declaration):
            name, path = declared.name, prefix + declared.name
            inside = _under(texts, name) if declared.nested else {}
            if declared.nested and declared.many:
                if rows := self._rows(declared, inside, path):
                    given[name] = rows
            elif declared.nested:
                if (inner := self._read(declared.type, inside, f"{path}.")) or declared.required:
                    given[name] = inner
            elif name in texts:
                self.typed[path] = texts[name]
                try:
                    given[name] = _read_box(declared, texts[name].strip())
                except Refused as refusal:
                    self.errors[path] = say(refusal.message)
        return given

    def _rows(self, declared: Input, texts: Mapping[str, str], path: str) -> list[dict[str, Any]]:
        """Rows left empty are dropped, and the rest numbered anew."""
        rows: dict[int, dict[str, str]] = {}
        for key, text in texts.items():
            if found := re.fullmatch(r"([0-9]{1,5})\.(.+)", key):
                rows.setdefault(int(found[1]), {})[found[2]] = text
        numbers = sorted(rows)[: length_range(declared)[1] + 1]
        return [self._read(declared.type, rows[old], f"{path}.{new}.") for new, old in enumerate(numbers)]


def box_id(path: str) -> str:
    return "id_" + path.replace(".", "-")


def typed_form(declaration: type, given: Mapping[str, Any], prefix: str = "") -> dict[str, str]:
    """A JSON request as the boxes of a page would hold it. As a query string, it is a link to the answer."""
    typed: dict[str, str] = {}
    for declared in inputs_of(declaration):
        value, path = given.get(declared.name), prefix + declared.name
        if value is None:
            continue
        if declared.nested:
            for place, row in (
                {f"{path}.{n}.": row for n, row in enumerate(value)}.items() if declared.many else [(f"{path}.", value)]
            ):
                typed |= typed_form(declared.type, row, place)
        else:
            typed[path] = "; ".join(_as_typed(declared, one) for one in (value if declared.many else [value]))
    return typed


def _as_typed(declared: Input, value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if declared.type in (float, int, Decimal) and not declared.options:
        return unambiguous(value, decimal_mark())
    return str(value)


def _under(texts: Mapping[str, str], name: str) -> dict[str, str]:
    return {key.removeprefix(f"{name}."): text for key, text in texts.items() if key.startswith(f"{name}.")}


def _read_box(declared: Input, text: str) -> Any:
    if not declared.many:
        return _read_one(declared, text)
    parts = re.split(r"[;,\n]" if declared.type is str else r";|,?\s+(?=[-\d])", text)
    return [_read_one(declared, part.strip()) for part in parts if part.strip()]


def _read_one(declared: Input, text: str) -> Any:
    if declared.options:
        return next((option for option in declared.options if str(option) == text), text)
    if declared.type is bool:
        return _TRUTH.get(text, text)
    if declared.type not in (float, int, Decimal):
        return text
    value = read_number(text, unit_of(declared.name), None if declared.many else declared.question.between)
    if declared.type is int and value == int(value):
        return int(value)
    return format(value.normalize(), "f") if declared.type is Decimal else float(value)

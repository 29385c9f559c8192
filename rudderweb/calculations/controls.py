"""What a template needs to draw an InputForm: its boxes, gathered into groups and rows."""

from collections.abc import Collection
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

from rudderweb.calculations.checking import length_range
from rudderweb.calculations.form import InputForm, box_id
from rudderweb.calculations.inputs import Input, input_at, inputs_of
from rudderweb.showing import translate
from rudderweb.units import unit_of

MOST_RADIOS = 4


@dataclass(frozen=True)
class Option:
    value: str
    label: str
    chosen: bool


@dataclass(frozen=True, kw_only=True)
class Box:
    template = "components/box.html"
    name: str
    id: str
    label: str
    hint: str
    unit: str
    optional: bool
    kind: str
    inputmode: str
    text: str
    error: str
    options: list[Option]


@dataclass(kw_only=True)
class Group:
    """`adds` is the path of the list to which its button adds a row."""

    template = "components/group.html"
    label: str
    id: str = ""
    hint: str = ""
    error: str = ""
    folded: bool = False
    open: bool = False
    adds: str = ""
    members: list["Box | Group"] = field(default_factory=list)


def box_at(form: InputForm[Any], path: str) -> Box:
    return _box(form, input_at(form.declaration, path), path)


def controls_at(form: InputForm[Any], path: str = "", skip: Collection[str] = ()) -> list[Box | Group]:
    declaration = input_at(form.declaration, path).type if path else form.declaration
    return _members(form, declaration, f"{path}." if path else "", skip)


def _members(form: InputForm[Any], declaration: type, prefix: str, skip: Collection[str]) -> list[Box | Group]:
    members: list[Box | Group] = []
    groups: dict[str, Group] = {}
    for declared in inputs_of(declaration):
        path, heading = prefix + declared.name, declared.question.group
        if path in skip:
            continue
        control = _nested(form, declared, path, skip) if declared.nested else _box(form, declared, path)
        if heading:
            group = groups.setdefault(heading, Group(label=translate(heading), folded=True))
            group.members.append(control)
            group.open |= form.uses(path)
        else:
            members.append(control)
    return [*members, *groups.values()]


def _nested(form: InputForm[Any], declared: Input, path: str, skip: Collection[str]) -> Group:
    group = Group(
        label=translate(declared.question.label),
        id=box_id(path),
        hint=translate(declared.question.hint),
        error=form.errors.get(path, ""),
        folded=not declared.required,
        open=form.uses(path),
    )
    if not declared.many:
        group.members = _members(form, declared.type, f"{path}.", skip)
        return group
    filled = len({key.removeprefix(f"{path}.").partition(".")[0] for key in form.typed if key.startswith(f"{path}.")})
    count = max(1, filled + (form.adding == path))
    for index in range(count):
        members = _members(form, declared.type, f"{path}.{index}.", skip)
        label = f"{group.label} {index + 1}"
        group.members.append(Group(label=label, id=box_id(f"{path}.{index}"), members=members))
    group.adds = path if count < length_range(declared)[1] else ""
    return group


def _box(form: InputForm[Any], declared: Input, path: str) -> Box:
    question, text = declared.question, form.typed.get(path, "")
    choices = {str(option): translate(question.choices.get(option, "")) or str(option) for option in declared.options}
    if declared.type is bool:
        choices = {"yes": _("Yes"), "no": _("No")}
    kind = "number" if declared.type in (float, int, Decimal) and not declared.many else "text"
    if choices:
        kind = "checkbox" if declared.many else "radio" if len(choices) <= MOST_RADIOS else "select"
    if kind == "select" or (kind == "radio" and not declared.required and declared.default != "unknown"):
        choices = {"": _("Not stated"), **choices}
    takes_minus = not question.between or question.between[0] < 0
    hint = translate(question.hint)
    if declared.many and not choices:
        hint = f"{hint} {_('Put a semicolon between entries.')}".strip()
    return Box(
        name=path,
        id=box_id(path),
        label=translate(question.label),
        hint=hint,
        unit=translate(unit_of(declared.name)),
        optional=not declared.required,
        kind=kind,
        inputmode="" if kind != "number" or takes_minus else "numeric" if declared.type is int else "decimal",
        text=text,
        error=form.errors.get(path, ""),
        options=[Option(value, label, value in text.split("; ")) for value, label in choices.items()],
    )

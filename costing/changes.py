"""Recording who changed what, and refusing a change that rests on what someone else has since replaced."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from rest_framework.exceptions import APIException

from costing.models import Change, Material
from rudderweb.calculations.inputs import Input, inputs_of
from rudderweb.calculations.stored import plain
from rudderweb.showing import NOTHING, say
from rudderweb.units import unit_of
from rudderweb.wording import Message, _


class Outdated(APIException):
    """Nothing was changed. The API answers 409."""

    status_code = 409

    def __init__(self, text: str, /, **values: Any) -> None:
        super().__init__(say(Message(text, values)))


def record(by: str, what: Message, material: Material | None = None) -> None:
    Change.objects.create(entered_by=by, what=plain(what), material=material)


def differences(declaration: type, before: Any, after: Any) -> Iterator[Message]:
    """One message for each declared field in which two objects differ."""
    for declared in inputs_of(declaration):
        old, new = getattr(before, declared.name), getattr(after, declared.name)
        if old != new:
            values = {"label": Message(declared.question.label), "old": _shown(declared, old)}
            yield Message(_("%(label)s: from %(old)s to %(new)s"), values | {"new": _shown(declared, new)})


def _shown(declared: Input, value: Any) -> Message | str:
    unit = unit_of(declared.name)
    if value is None or value == "":
        return NOTHING
    if isinstance(value, bool):
        return Message(_("Yes") if value else _("No"))
    if declared.options:
        return Message(declared.question.choices[value])
    if unit == "Rp":
        return Message("%(value_idr)s", {"value_idr": value})
    if isinstance(value, Decimal | int):
        return Message("%(value)s %(unit)s" if unit else "%(value)s", {"value": float(value), "unit": Message(unit)})
    return f"“{value}”"

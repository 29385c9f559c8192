"""The one validation of declared inputs: from JSON-like data to the dataclass, or to every reason why not."""

import difflib
import math
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any, TypeVar
from uuid import UUID

from rudderweb.calculations.inputs import Input, inputs_of
from rudderweb.units import unit_of
from rudderweb.wording import Message, Refused, _

T = TypeVar("T")

MOST_ROWS = 200
LONGEST_TEXT = 200
DECIMAL_TEXT = r"-?[0-9]{1,20}(\.[0-9]{1,20})?"
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


class Refusals(ValueError):
    """Every input that cannot be used, each with its dotted path."""

    def __init__(self, refusals: Iterable[Refused]) -> None:
        self.each = list(refusals)
        super().__init__("; ".join(map(str, self.each)))


def checked(declaration: type[T], data: Any) -> T:
    """Also the reverse of `plain(inputs)`. Null stands for an input left out."""
    refusals: list[Refused] = []
    built = _object(declaration, data, "", refusals)
    if refusals:
        raise Refusals(refusals)
    return built


def unknown_keys(data: Iterable[str], known: Iterable[str]) -> list[Refused]:
    names, refusals = list(known), []
    for key in [UNPRINTABLE.sub("?", key[:80]) for key in data if key not in names][:20]:
        if alike := difflib.get_close_matches(key, names, 1):
            refusals.append(Refused(key, _("There is no such key. Did you mean %(key)s?"), key=alike[0]))
        else:
            refusals.append(Refused(key, _("There is no such key. The keys are: %(keys)s."), keys=", ".join(names)))
    return refusals


def length_range(declared: Input) -> tuple[int, int]:
    """How many rows a list may have, or how many characters a text."""
    return declared.question.between or (0, MOST_ROWS if declared.many else LONGEST_TEXT)


def _at(path: str, refusal: Refused) -> Refused:
    return Refused(".".join(filter(None, (path, refusal.field))), refusal.message.text, **refusal.message.values)


def _object(declaration: type, data: Any, path: str, refusals: list[Refused]) -> Any:
    if not isinstance(data, Mapping):
        refusals.append(Refused(path, _("Give an object of keys and values.")))
        return None
    before, values = len(refusals), {}
    refusals += [_at(path, each) for each in unknown_keys(data, (entry.name for entry in inputs_of(declaration)))]
    for declared in inputs_of(declaration):
        inner = f"{path}.{declared.name}".lstrip(".")
        if data.get(declared.name) is not None:
            values[declared.name] = (_list if declared.many else _one)(declared, data[declared.name], inner, refusals)
        elif declared.required:
            refusals.append(Refused(inner, _("Choose one.") if declared.options else _("Fill this in.")))
    if len(refusals) == before:
        try:
            return declaration(**values)
        except Refused as refusal:
            refusals.append(_at(path, refusal))
    return None


def _list(declared: Input, rows: Any, path: str, refusals: list[Refused]) -> Any:
    low, high = length_range(declared)
    if isinstance(rows, list | tuple) and low <= len(rows) <= high:
        return tuple(_one(declared, row, f"{path}.{index}", refusals) for index, row in enumerate(rows))
    refusals.append(Refused(path, _("Give a list of %(low)s to %(high)s entries."), low=low, high=high))
    return None


def _one(declared: Input, value: Any, path: str, refusals: list[Refused]) -> Any:
    if declared.nested:
        return _object(declared.type, value, path, refusals)
    try:
        return (_option if declared.options else _CHECKS[declared.type])(declared, value)
    except Refused as refusal:
        refusals.append(_at(path, refusal))
        return None


def _option(declared: Input, value: Any) -> Any:
    if isinstance(value, bool) or value not in declared.options:
        raise Refused("", _("Choose one of: %(options)s."), options=", ".join(map(str, declared.options)))
    return declared.options[declared.options.index(value)]


def _truth(declared: Input, value: Any) -> bool:
    if not isinstance(value, bool):
        raise Refused("", _("Give true or false."))
    return value


def _text(declared: Input, value: Any) -> str:
    if not isinstance(value, str) or UNPRINTABLE.search(value):
        raise Refused("", _("Give ordinary text."))
    low, high = (1, LONGEST_TEXT) if declared.many else length_range(declared)
    if len(value) > high:
        raise Refused("", _("Use at most %(high)s characters."), high=high)
    if len(value.strip()) < low:
        raise Refused("", _("Fill this in."))
    return value.strip()


def _identifier(declared: Input, value: Any) -> UUID:
    try:
        return UUID(str(value))
    except ValueError:
        raise Refused("", _("Give the id exactly as you received it.")) from None


def _real(declared: Input, value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal):
        raise Refused("", _("Give a number, without quotes."))
    too_large = isinstance(value, int) and abs(value) > 1e100
    return _in_range(declared, math.inf if too_large else float(value))


def _whole(declared: Input, value: Any) -> int:
    if not _real(declared, value).is_integer():
        raise Refused("", _("Give a whole number."))
    return int(value)


def _decimal(declared: Input, value: Any) -> Decimal:
    if isinstance(value, str) and not re.fullmatch(DECIMAL_TEXT, value):
        raise Refused("", _('Give digits and at most one decimal point, such as "35000.00".'))
    if not isinstance(value, str):
        _real(declared, value)
    exact = Decimal(str(value))
    if -int(exact.as_tuple().exponent) > declared.question.decimals:
        text = _("Use at most %(decimals)s decimals, and no mark between thousands.")
        raise Refused("", text, decimals=declared.question.decimals)
    return _in_range(declared, exact)


def _in_range(declared: Input, value: Any) -> Any:
    question = declared.question
    low, high = (-1e12, 1e12) if declared.many or not question.between else question.between
    kind = Decimal if isinstance(value, Decimal) else float
    above_low = question.above_low and not declared.many
    # Dividing by a positive number that is next to nothing would overflow.
    if kind(str(low)) <= value <= kind(str(high)) and not (above_low and value < 1e-12):
        return value
    raise out_of_range(low, high, unit_of(declared.name), above_low=above_low)


def out_of_range(low: Any, high: Any, unit: str, *, above_low: bool = False) -> Refused:
    text = _("This must be between %(low)s and %(high)s.")
    if above_low:
        text = _("This must be more than %(low)s and at most %(high)s.")
    top = {"value": Decimal(str(high)), "unit": Message(unit)}
    return Refused("", text, low=Decimal(str(low)), high=Message("%(value)s %(unit)s", top) if unit else top["value"])


_CHECKS = {bool: _truth, str: _text, UUID: _identifier, float: _real, int: _whole, Decimal: _decimal}

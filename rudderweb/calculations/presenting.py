"""A result in the reader's language: as the API gives it, and as pages and documents show it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext

from rudderweb.calculations.inputs import defaults_taken
from rudderweb.calculations.result import Assumption, Quantity, Result, Step
from rudderweb.calculations.sheet import USERS_INPUT
from rudderweb.calculations.stored import plain
from rudderweb.showing import NOTHING, measure, say, translate
from rudderweb.units import unit_of
from rudderweb.wording import _

EVIDENCE = {
    "read": _("Read in the source"),
    "derived": _("Derived"),
    "recalled": _("Recalled, not verified"),
    "ours": _("Our own choice"),
}


def with_defaults(result: Result, declaration: type, given: Mapping[str, Any]) -> Result:
    """The result, also listing as assumptions the declared defaults that the request `given` left standing."""
    assumed = {entry.field: entry for entry in (*defaults_taken(declaration, given), *result.assumptions)}
    return replace(result, assumptions=tuple(assumed.values()))


def present(result: Result) -> dict[str, Any]:
    return {
        "figures": plain(result.figures),
        "steps": [
            {
                "figure": step.figure,
                "label": _step_label(result, step),
                "symbol": result.quantities[step.figure].symbol,
                "formula": translate(step.formula) if step.in_words else step.formula,
                "inputs": plain(step.inputs),
                "value": plain(step.value),
                "unit": translate(unit_of(step.figure)),
                "source": translate(step.source),
                "evidence": step.evidence,
            }
            for step in result.steps
        ],
        "assumptions": [
            {
                "field": each.field,
                "label": translate(each.label),
                "value": plain(each.value),
                "reason": say(each.reason),
            }
            for each in result.assumptions
        ],
        "warnings": [{"code": each.code, "message": say(each.message)} for each in result.warnings],
        **plain(result.extras, message=say),
    }


def written(name: str, value: Any, words: Mapping[str, str] | None = None) -> str:
    """Any figure as a text, with the unit that its name ends in."""
    if isinstance(value, bool):
        return gettext("Yes") if value else gettext("No")
    if isinstance(value, str) and not (unit_of(name) and _is_decimal(value)):
        return translate(words[value]) if words and value in words else value
    if isinstance(value, Mapping):
        return "; ".join(f"{key} {written(key, inner)}" for key, inner in value.items())
    if isinstance(value, list | tuple):
        return "; ".join(written(name, inner, words) for inner in value) or NOTHING
    if value is None or isinstance(value, int | float | Decimal | str):
        return measure(value, unit_of(name))
    return written(name, plain(value), words)


def _is_decimal(text: str) -> bool:
    return text.removeprefix("-").replace(".", "", 1).isdecimal()


@dataclass(frozen=True)
class ShownValue:
    name: str
    symbol: str
    label: str
    text: str
    value: Any


@dataclass(frozen=True)
class ShownStep:
    figure: ShownValue
    formula: str
    in_words: bool
    inputs: list[ShownValue]
    source: str
    evidence: str
    evidence_label: str


@dataclass(frozen=True)
class ShownAssumption:
    field: str
    label: str
    text: str
    reason: str


def shown_figures(result: Result, names: Iterable[str] | None = None) -> list[ShownValue]:
    """The named figures, or all, leaving out those that do not apply."""
    chosen = result.figures if names is None else names
    return [_shown(result, name, result.figures[name]) for name in chosen if result.figures.get(name) is not None]


def shown_steps(result: Result) -> list[ShownStep]:
    return [
        ShownStep(
            figure=replace(_shown(result, step.figure, step.value), label=_step_label(result, step)),
            formula=translate(step.formula) if step.in_words else step.formula,
            in_words=step.in_words,
            inputs=[_shown(result, name, value) for name, value in step.inputs.items()],
            source=translate(step.source),
            evidence=step.evidence,
            evidence_label=translate(_("Not checked by us") if step.source == USERS_INPUT else EVIDENCE[step.evidence]),
        )
        for step in result.steps
    ]


def shown_assumptions(assumptions: Iterable[Assumption]) -> list[ShownAssumption]:
    return [
        ShownAssumption(
            each.field,
            translate(each.label),
            translate(each.choice_label) or written(each.field.rpartition(".")[2], each.value),
            say(each.reason),
        )
        for each in assumptions
    ]


def _shown(result: Result, name: str, value: Any) -> ShownValue:
    quantity = result.quantities.get(name, Quantity("", name))
    return ShownValue(name, quantity.symbol, translate(quantity.label), written(name, value, quantity.words), value)


def _step_label(result: Result, step: Step) -> str:
    label = translate(result.quantities[step.figure].label)
    return f"{label}: {step.subject}" if step.subject else label

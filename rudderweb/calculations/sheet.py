"""The working sheet on which a calculation writes its steps, and the declaration that publishes it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, ParamSpec, TypeVar

from rudderweb.calculations.formula import formula_of, local_names
from rudderweb.calculations.inputs import assumption_for, input_at
from rudderweb.calculations.result import Assumption, Caution, Evidence, Quantity, Result, Step, Vocabulary
from rudderweb.calculations.rules import read_rule
from rudderweb.wording import Message, _

P = ParamSpec("P")
T = TypeVar("T")

USERS_INPUT = _("Your input")


class Sheet:
    """`vocabulary` gives the symbol and label of every figure and rule argument; `inputs` is the input dataclass."""

    def __init__(self, vocabulary: Vocabulary, inputs: type | None = None) -> None:
        self._vocabulary, self._inputs = vocabulary, inputs
        self.figures: dict[str, Any] = {}
        self._quantities: dict[str, Quantity] = {}
        self._steps: list[Step] = []
        self._assumptions: dict[str, Assumption] = {}
        self._warnings: list[Caution] = []

    def step(self, rule: Callable[P, T], /, *args: P.args, **inputs: P.kwargs) -> T:
        """Call a rule with keywords, and record its value as the figure of the rule's own name."""
        return self.step_as(rule.__name__, rule, *args, **inputs)

    def step_as(self, figure: str, rule: Callable[P, T], /, *args: P.args, **inputs: P.kwargs) -> T:
        """The same, under another name."""
        value = self.row_step("", figure, rule, *args, **inputs)
        self.figures[figure] = value
        return value

    def row_step(self, subject: str, figure: str, rule: Callable[P, T], /, *args: P.args, **inputs: P.kwargs) -> T:
        """A step for one row of a list, which adds no figure. `subject` names the row, and is not translated."""
        if args:
            raise TypeError("Give a rule its inputs by keyword: the step shows their names")
        value = rule(*args, **inputs)
        notes = read_rule(rule)[0]
        formula = notes.in_words
        if not formula:
            names: list[str] = [*dict(inputs), *(name for name in local_names(rule) if name in self._vocabulary)]
            self._name(names)
            symbols = tuple((name, self._vocabulary[name].symbol) for name in names)
            formula = formula_of(rule, self._vocabulary[figure].symbol, symbols)
        self._record(
            Step(
                figure=figure,
                value=value,
                inputs=dict(inputs),
                formula=formula,
                in_words=bool(notes.in_words),
                source=notes.source,
                evidence=notes.evidence,
                subject=subject,
            )
        )
        return value

    def state(self, figure: str, value: T, /, *, how: str, source: str, evidence: Evidence, **inputs: Any) -> T:
        """Record a figure that no single rule gives: one looked up, chosen or integrated. `how` says so in words."""
        step = Step(
            figure=figure, value=value, inputs=inputs, formula=how, in_words=True, source=source, evidence=evidence
        )
        self._record(step)
        self.figures[figure] = value
        return value

    def given(self, figure: str, value: T) -> T:
        """Record a figure that the user fixed."""
        return self.state(figure, value, how=_("As given"), source=USERS_INPUT, evidence="read")

    def show(self, **figures: Any) -> None:
        """Add figures that need no step of their own."""
        self._name(figures)
        self.figures.update(figures)

    def absent(self, *figures: str) -> None:
        """Add figures that do not apply."""
        self.show(**dict.fromkeys(figures))

    def assume(self, path: str, value: T, because: str, /, **values: Any) -> T:
        """Say that the input at this dotted path was left out, and which value was worked out for it."""
        if self._inputs is None:
            raise TypeError("A sheet that assumes needs its inputs: Sheet(vocabulary, Inputs)")
        self._assumptions[path] = assumption_for(input_at(self._inputs, path), path, value, Message(because, values))
        return value

    def warn(self, code: str, text: str, /, **values: Any) -> None:
        caution = Caution(code, Message(text, values))
        if caution not in self._warnings:
            self._warnings.append(caution)

    def include(self, result: Result, *, rename: Mapping[str, str] | None = None) -> None:
        """Take over another result's figures, steps and warnings. `rename` keeps apart figures of the same name."""
        names = rename or {}
        self._quantities |= {name: own for name, own in result.quantities.items() if name not in self._quantities}
        self._quantities |= {new: result.quantities[old] for old, new in names.items() if old in result.quantities}
        self.figures |= {names.get(name, name): value for name, value in result.figures.items()}
        self._steps += [replace(step, figure=names.get(step.figure, step.figure)) for step in result.steps]
        self._warnings += [warning for warning in result.warnings if warning not in self._warnings]

    def result(self, **extras: Any) -> Result:
        return Result(
            figures=dict(self.figures),
            quantities=dict(self._quantities),
            steps=tuple(self._steps),
            assumptions=tuple(self._assumptions.values()),
            warnings=tuple(self._warnings),
            extras=extras,
        )

    def _record(self, step: Step) -> None:
        self._name([step.figure, *step.inputs])
        self._steps.append(step)

    def _name(self, names: Iterable[str]) -> None:
        for name in names:
            if name not in self._quantities:
                self._quantities[name] = self._vocabulary[name]


@dataclass(frozen=True)
class Calculation:
    """All that a page, a route, a schema and a report section need.

    topic:    the heading under which the index lists it.
    headline: the figures that its page shows first.
    example:  a request that works, offered on its page and in the schema.
    unasked:  inputs that the API accepts but this calculation does not read, so its page leaves them out.
    picture:  draws an SVG from the inputs and the result; its third argument translates a marked text.
    """

    name: str
    title: str
    inputs: type
    run: Callable[[Any], Result]
    summary: str = field(kw_only=True)
    topic: str = field(kw_only=True)
    headline: tuple[str, ...] = field(kw_only=True)
    example: Mapping[str, Any] = field(kw_only=True)
    unasked: tuple[str, ...] = field(default=(), kw_only=True)
    picture: Callable[[Any, Result, Callable[[str], str]], str] | None = field(default=None, kw_only=True)

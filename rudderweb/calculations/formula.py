"""A rule's body written as an engineer would write it, so that the formula shown is the one that ran.

`4.2 * (torque_nm * material_factor) ** (1 / 3)` becomes `4.2·∛(Q·k)`. The notation is the same in every language:
`_` lowers and `^` raises what follows, `;` parts arguments, and cases carry their conditions in square brackets.
"""

import ast
import math
import re
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import cache
from typing import Any, Literal

from rudderweb.calculations.rules import read_rule

_CASES, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_Written = tuple[str, int]

_OPERATORS: dict[type, _Written] = {
    ast.Add: (" + ", _SUM),
    ast.Sub: (" − ", _SUM),
    ast.Mult: ("·", _PRODUCT),
    ast.Div: ("/", _PRODUCT),
}
_RELATIONS: dict[type, tuple[str, str]] = {
    ast.Lt: ("<", "≥"),
    ast.LtE: ("≤", ">"),
    ast.Gt: (">", "≤"),
    ast.GtE: ("≥", "<"),
    ast.Eq: ("=", "≠"),
    ast.NotEq: ("≠", "="),
}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_ROOTS = {"sqrt": "√", "cbrt": "∛"}
_FUNCTIONS = {name: name for name in ("min", "max", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "round")}
_FUNCTIONS |= {"log": "ln", "log10": "log_10", "radians": "rad", "degrees": "deg"}
_CONVERSIONS = {"float", "int", "Decimal", "str"}
_RAISED = {"2": "²", "3": "³", "4": "⁴"}


class NoFormula(TypeError):
    """The body holds something that has no notation."""


@cache
def formula_of(rule: Callable[..., Any], symbol: str, symbols: tuple[tuple[str, str], ...]) -> str:
    """`symbol = …`, then a line for each local name. A local that `symbols` lacks is written out where it is used."""
    _notes, body = read_rule(rule)
    writer = _Writer(dict(symbols), rule.__globals__)
    try:
        written = writer.body(body)[0]
    except NoFormula as error:
        raise NoFormula(f"{rule.__name__}: {error}; simplify it, or add 'In words: …' to its docstring") from None
    return "\n".join([f"{symbol} = {written}" if symbol else written, *writer.definitions])


@cache
def local_names(rule: Callable[..., Any]) -> tuple[str, ...]:
    targets = (target for line in read_rule(rule)[1] if isinstance(line, ast.Assign) for target in line.targets)
    return tuple(target.id for target in targets if isinstance(target, ast.Name))


class _Writer:
    def __init__(self, symbols: Mapping[str, str], constants: Mapping[str, Any]) -> None:
        self.symbols, self.constants = symbols, constants
        self.inlined: dict[str, _Written] = {}
        self.definitions: list[str] = []

    def body(self, lines: list[ast.stmt]) -> _Written:
        match lines:
            case [ast.Return(value=ast.expr() as value)]:
                return self.write(value)
            case [ast.Assign(targets=[ast.Name(id=name)], value=value), *rest]:
                if self.symbols.get(name):
                    self.definitions.append(f"{self.symbols[name]} = {self.write(value)[0]}")
                else:
                    self.inlined[name] = self.write(value)
                return self.body(rest)
            case [ast.If(test=test, body=then, orelse=[]), *rest]:
                return self.cases(test, self.body(then), self.body(rest))
        raise NoFormula("only assignments, `if … return` and `return` can be written")

    def write(self, node: ast.expr) -> _Written:
        match node:
            case ast.Constant(value=value):
                return _number(value)
            case ast.Name(id=name) | ast.Attribute(value=ast.Name(id="math" | "np"), attr=name):
                return self.name(name)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return "−" + self.at_least(operand, _PRODUCT), _SUM
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return self.power(left, right)
            case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _OPERATORS:
                return self.arithmetic(left, operator, right)
            case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name), args=arguments, keywords=[]):
                return self.call(name, arguments)
            case ast.IfExp(test=test, body=then, orelse=otherwise):
                return self.cases(test, self.write(then), self.write(otherwise))
            case ast.Compare():
                return self.relation(node), _CASES
        raise NoFormula(f"cannot write `{ast.unparse(node)}`")

    def at_least(self, node: ast.expr, binding: int) -> str:
        text, own = self.write(node)
        return text if own >= binding else f"({text})"

    def name(self, name: str) -> _Written:
        if name in self.inlined:
            return self.inlined[name]
        if self.symbols.get(name):
            return self.symbols[name], _ATOM
        if name == "pi":
            return "π", _ATOM
        if name in self.constants:
            return _number(self.constants[name])
        raise NoFormula(f"`{name}` has no symbol")

    def arithmetic(self, left: ast.expr, operator: ast.operator, right: ast.expr) -> _Written:
        sign, binding = _OPERATORS[type(operator)]
        first = self.at_least(left, binding)
        if isinstance(operator, ast.Mult) and isinstance(left, ast.BinOp) and isinstance(left.op, ast.Div):
            first = f"({first})"  # a/b·c could be misread as a/(b·c)
        return first + sign + self.at_least(right, binding + isinstance(operator, ast.Sub | ast.Div)), binding

    def power(self, base: ast.expr, exponent: ast.expr) -> _Written:
        below, above = self.at_least(base, _ATOM), self.at_least(exponent, _ATOM)
        if root := {"0.5": "√", "(1/2)": "√", "(1/3)": "∛"}.get(above):
            return root + below, _POWER
        return below + _RAISED.get(above, f"^{above}"), _POWER

    def call(self, name: str, arguments: list[ast.expr]) -> _Written:
        # A rounding helper or a change of type says nothing about the formula.
        if name in _CONVERSIONS or getattr(self.constants.get(name), "unwritten", False):
            return self.write(arguments[0])
        if name in _ROOTS:
            return _ROOTS[name] + self.at_least(arguments[0], _ATOM), _POWER
        inside = "; ".join(self.at_least(argument, _SUM) for argument in arguments)
        if name in _FENCES:
            return _FENCES[name][0] + inside + _FENCES[name][1], _ATOM
        if name == "hypot":
            return "√(" + " + ".join(self.at_least(argument, _ATOM) + "²" for argument in arguments) + ")", _POWER
        if name in _FUNCTIONS:
            return f"{_FUNCTIONS[name]}({inside})", _ATOM
        raise NoFormula(f"cannot write a call of `{name}`")

    def cases(self, test: ast.expr, then: _Written, otherwise: _Written) -> _Written:
        last = otherwise[0] if otherwise[1] == _CASES else f"{otherwise[0]} [{self.relation(test, negated=True)}]"
        return f"{then[0]} [{self.relation(test)}]; {last}", _CASES

    def relation(self, test: ast.expr, negated: bool = False) -> str:
        match test:
            case ast.Compare(left=left, ops=[operator], comparators=[right]) if type(operator) in _RELATIONS:
                sign = _RELATIONS[type(operator)][negated]
                return f"{self.at_least(left, _SUM)} {sign} {self.at_least(right, _SUM)}"
        raise NoFormula(f"cannot write the condition `{ast.unparse(test)}`")


def _number(value: Any) -> _Written:
    if isinstance(value, str) and re.fullmatch(r"[\d.]+", value):
        value = Decimal(value)
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal) or not math.isfinite(value):
        raise NoFormula(f"`{value!r}` is no number")
    text = format(Decimal(f"{float(value):.10g}"), "f")
    return text.replace("-", "−"), _SUM if value < 0 else _ATOM


def unwritten(rounding: Callable[..., Any]) -> Any:
    """Mark a rounding function, so that a formula shows only its first argument."""
    rounding.unwritten = True  # type: ignore[attr-defined]
    return rounding


_SCRIPTS = re.compile(r"_([^\W_²³⁴]+)|\^\(([^()]*)\)|\^([\w.,]+)")


def runs_of(formula: str) -> Iterator[tuple[Literal["text", "sub", "super"], str]]:
    """A formula or a symbol in runs of plain, lowered and raised text, for whoever typesets it."""
    position = 0
    for found in _SCRIPTS.finditer(formula):
        yield "text", formula[position : found.start()]
        yield ("sub", found[1]) if found[1] else ("super", found[2] or found[3])
        position = found.end()
    yield "text", formula[position:]

"""One request made from another."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from rudderweb.calculations.checking import checked
from rudderweb.calculations.inputs import Input, inputs_of
from rudderweb.calculations.stored import plain
from simulation.analyses.questions import SIDES
from simulation.mmg.request import Request

_NOT_SWEPT = ("samples", "vessel.calibration")


@cache
def sweepable() -> dict[str, Input]:
    """Every number of a request, by its dotted path."""
    return dict(_numbers(Request, ""))


def _numbers(declaration: type, prefix: str) -> Iterator[tuple[str, Input]]:
    for declared in inputs_of(declaration):
        path = prefix + declared.name
        if path in _NOT_SWEPT:
            continue
        if declared.nested:
            yield from _numbers(declared.type, f"{path}.")
        elif declared.type in (float, int):
            yield path, declared


def varied(request: Request, path: str, value: float) -> Request:
    """Checked as if it had been asked for, so it may raise `Refusals`."""
    node = whole = plain(request)
    *parents, name = path.split(".")
    for parent in parents:
        node[parent] = node[parent] or {}
        node = node[parent]
    node[name] = value
    return checked(Request, whole)


def evenly(first: float, last: float, count: int) -> tuple[float, ...]:
    between = (float(f"{first + (last - first) * step / (count - 1):.10g}") for step in range(1, count - 1))
    return tuple(dict.fromkeys((first, *between, last)))


def to_both_sides(request: Request) -> dict[str, Request]:
    """The turn at the ordered angle, or else with the helm as far over as it goes."""
    angle = abs(request.rudder_angle_deg or 90)
    return {
        side: replace(request, manoeuvre="turning", rudder_angle_deg=request.vessel.rudder.reached_deg(sign * angle))
        for side, sign in SIDES.items()
    }

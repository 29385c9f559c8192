"""What a sweep or a search is asked for, on a page and in the API alike."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _
from simulation.analyses.varying import sweepable

MOST_POINTS, MOST_SPEEDS = 200, 15
_ANY_NUMBER = (-1e6, 1e6)
_ENOUGH_POINTS = _("Enough for a smooth curve")

SweptInput: TypeAlias = Literal[tuple(sweepable())]  # type: ignore[valid-type]
SWEPT_LABELS = {
    path: declared.question.hint if ".coefficients." in path else declared.question.label
    for path, declared in sweepable().items()
}


@dataclass(frozen=True, kw_only=True)
class InputRange:
    input: SweptInput = ask(_("Input to vary"), choices=SWEPT_LABELS)
    first: float = ask(_("First value"), hint=_("In the input's own unit"), between=_ANY_NUMBER)
    last: float = ask(_("Last value"), between=_ANY_NUMBER)
    points: int = ask(_("Number of points"), between=(2, MOST_POINTS), default=11, because=_ENOUGH_POINTS)

    def __post_init__(self) -> None:
        if self.first == self.last:
            raise Refused("last", _("The last value must differ from the first."))


@dataclass(frozen=True, kw_only=True)
class AreaRange:
    max_heel_deg: float = ask(
        _("Limit of heel"),
        between=(0.1, 40),
        default=10.0,
        because=_("The IMO limit for a passenger ship in a turn (recalled, not verified)"),
    )
    smallest_m2: float | None = ask(_("Smallest area"), hint=_("Of one blade"), between=(1e-4, 5000), default=None)
    largest_m2: float | None = ask(_("Largest area"), hint=_("Of one blade"), between=(1e-4, 5000), default=None)
    points: int = ask(_("Number of points"), between=(2, MOST_POINTS), default=11, because=_ENOUGH_POINTS)


@dataclass(frozen=True, kw_only=True)
class Speeds:
    speeds_knots: tuple[float, ...] | None = ask(_("Speeds"), between=(1, MOST_SPEEDS), default=None)


@dataclass(frozen=True, kw_only=True)
class Goal:
    tactical_diameter_m: float = ask(
        _("Room to turn round in"),
        hint=_("The width of a U-turn to either side, followed at the middle of the boat."),
        between=(1, 10_000),
    )
    max_span_m: float | None = ask(
        _("Greatest height of the blade"),
        hint=_("Left empty, the blade stays above the keel and under water."),
        between=(0.05, 30),
        default=None,
    )
    max_tiller_force_n: float | None = ask(
        _("Greatest force on the tiller"),
        hint=_("At the design load. 100 N is like lifting 10 kg."),
        between=(1, 100_000),
        default=None,
    )
    max_heel_deg: float | None = ask(_("Limit of heel"), between=(0.1, 40), default=None)

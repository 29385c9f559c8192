"""How much work one request may ask for, and which queue it joins."""

from dataclasses import dataclass
from typing import Any

from rudderweb.accounts.roles import has_role
from rudderweb.wording import Refused, _
from simulation.jobs.kind import Queue
from simulation.mmg.request import MOST_SAMPLES, Request
from simulation.ranges import MOST_POINTS

_MOST_QUICK_RUNS = 1000
_RUNS_IN_IMO_SET = 9


@dataclass(frozen=True)
class Allowance:
    samples: int
    points: int
    samples_a_point: int


VISITOR = Allowance(samples=5000, points=60, samples_a_point=500)
STAFF = Allowance(samples=MOST_SAMPLES, points=MOST_POINTS, samples_a_point=2000)


def refuse_beyond(user: Any, limit: str, field: str, asked: int) -> None:
    """`limit` names a field of Allowance, `field` the input that asks for so many."""
    for_visitors, for_staff = getattr(VISITOR, limit), getattr(STAFF, limit)
    if asked > (for_staff if has_role(user, "staff") else for_visitors):
        text = _("Here a visitor may ask for at most %(visitors)s, and staff for %(staff)s.")
        raise Refused(field, text, visitors=for_visitors, staff=for_staff)


def queue_for(request: Request) -> Queue:
    runs = request.samples * (_RUNS_IN_IMO_SET if request.manoeuvre == "imo" else 1)
    return "quick" if runs <= _MOST_QUICK_RUNS else "long"

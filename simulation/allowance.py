"""How much work one request may ask for, and which queue it joins."""

import math
from dataclasses import dataclass
from typing import Any

from rudderweb.accounts.roles import has_role
from rudderweb.reading.cells import MOST_ROWS
from rudderweb.wording import Refused, _
from simulation.jobs.kind import Queue
from simulation.mmg.constants import GRAVITY_M_S2
from simulation.mmg.request import MOST_SAMPLES, Request
from simulation.ranges import MOST_POINTS

_MOST_QUICK_RUNS = 2000
_MOST_EFFORT_OF_A_BOAT = 12
_RUNS_IN_IMO_SET = 9


@dataclass(frozen=True)
class Allowance:
    samples: int
    points: int
    samples_a_point: int
    track_points: int


VISITOR = Allowance(samples=5000, points=60, samples_a_point=500, track_points=10_000)
STAFF = Allowance(samples=MOST_SAMPLES, points=MOST_POINTS, samples_a_point=2000, track_points=MOST_ROWS)


def allowance_of(user: Any) -> Allowance:
    return STAFF if has_role(user, "staff") else VISITOR


def refuse_beyond(user: Any, limit: str, field: str, asked: int) -> None:
    """`limit` names a field of Allowance, `field` the input that asks for so many."""
    if asked > getattr(allowance_of(user), limit):
        text = _("Here a visitor may ask for at most %(visitors)s, and staff for %(staff)s.")
        raise Refused(field, text, visitors=getattr(VISITOR, limit), staff=getattr(STAFF, limit))


def queue_for(request: Request) -> Queue:
    runs = request.samples * (_RUNS_IN_IMO_SET if request.manoeuvre == "imo" else 1)
    return "quick" if runs * _effort(request) <= _MOST_QUICK_RUNS else "long"


def queue_for_design(request: Request) -> Queue:
    """A visitor waits for a design's turns, so only a freak of a boat joins the long queue."""
    return "quick" if _effort(request) <= _MOST_EFFORT_OF_A_BOAT else "long"


def _effort(request: Request) -> float:
    """Roughly, the time steps of a run over those of one without roll: a quick roll on a slow vessel needs many."""
    vessel = request.vessel
    roll_rad_s = math.sqrt(GRAVITY_M_S2 * (vessel.gm_m or 0)) / (0.4 * vessel.breadth_m)
    return max(1.0, roll_rad_s * vessel.length_m / request.speed_m_s / 3)

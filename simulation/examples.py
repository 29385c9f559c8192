"""The bench's examples."""

from dataclasses import dataclass

from rudderweb.wording import _
from simulation.mmg import kvlcc2
from simulation.mmg.request import Request
from simulation.mmg.vessel import Propeller, Rudder, Vessel


@dataclass(frozen=True)
class Example:
    title: str
    hint: str
    request: Request


_FERRY = Vessel(
    length_m=31.0,
    breadth_m=8.7,
    draught_m=2.0,
    block_coefficient=0.62,
    gm_m=1.6,
    kg_m=3.1,
    propeller=Propeller(count=2, offset_m=1.9, diameter_m=1.2),
    rudder=Rudder(count=2, offset_m=1.9, area_m2=1.2, span_m=1.4, rate_deg_s=4.0),
)

EXAMPLES = {
    "ferry": Example(
        _("Ferry of 31 m"),
        _("An invented ro-ro with twin screws and rudders. It heels in the turn."),
        Request(vessel=_FERRY, manoeuvre="turning", speed_knots=11.0, samples=400),
    ),
    "kvlcc2": Example(
        _("KVLCC2 tanker, 7 m model"),
        _("With the published coefficients of Yasukawa & Yoshimura (2015)."),
        Request(vessel=kvlcc2.PUBLISHED, manoeuvre="turning", speed_knots=kvlcc2.SPEED_KNOTS),
    ),
}

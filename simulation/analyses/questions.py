"""Each question as a worker receives it, with nothing left open. Jobs store these, so a new field needs a default."""

from dataclasses import dataclass

from design.rudder.design_inputs import DesignInputs, StockPolicy
from simulation.mmg.request import Request

SIDES = {"port": -1, "starboard": 1}
# Enough for a 5th and a 95th percentile to hold still within a few per cent, and quick enough for a visitor.
DESIGN_SAMPLES = 400


@dataclass(frozen=True, kw_only=True)
class RudderPair:
    """The same boat with the designed rudder, and with today's if there is one to compare."""

    designed: Request
    present: Request | None = None

    @property
    def by_name(self) -> dict[str, Request]:
        return {"designed": self.designed} | ({"present": self.present} if self.present else {})


@dataclass(frozen=True, kw_only=True)
class Sweep:
    request: Request
    input: str
    values: tuple[float, ...]


@dataclass(frozen=True, kw_only=True)
class AreaSweep:
    request: Request
    areas_m2: tuple[float, ...]
    max_heel_deg: float


@dataclass(frozen=True, kw_only=True)
class SideSweep:
    rudders: RudderPair
    speeds_knots: tuple[float, ...]


@dataclass(frozen=True, kw_only=True)
class Search:
    """`design` leaves the blade's size open. `request` is the boat's turn, whose rudder each candidate replaces."""

    design: DesignInputs
    policy: StockPolicy
    request: Request
    tactical_diameter_m: float
    max_span_m: float
    max_heel_deg: float | None
    max_tiller_force_n: float | None

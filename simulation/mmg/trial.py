"""What a turning trial brings to a calibration."""

from dataclasses import dataclass, replace
from typing import Literal

from simulation.mmg.circles import Circling
from simulation.mmg.request import Request

Diameter = Literal["steady_diameter_m", "tactical_diameter_m"]


@dataclass(frozen=True, kw_only=True)
class Measured:
    """A diameter that someone measured and typed. `side` is 1 for starboard, −1 for port."""

    side: int
    figure: Diameter
    metres: float


@dataclass(frozen=True, kw_only=True)
class Trial:
    """`request` holds the vessel as it was tried, at the speed for which its turn is to be predicted.

    speed_knots:      on the way into the measured turns, if not the request's. A GPS track gives its own.
    rudder_angle_deg: None for hard over.
    blade_known:      whether the blade's size was measured, and not guessed.
    """

    request: Request
    speed_knots: float | None = None
    rudder_angle_deg: float | None = None
    blade_known: bool = True
    measured: tuple[Measured, ...] = ()
    circlings: tuple[Circling, ...] = ()

    def turn(self, side: int) -> Request:
        """The turn to one side, by the uncalibrated vessel."""
        vessel = replace(self.request.vessel, calibration=None)
        angle = vessel.rudder.reached_deg(side * (self.rudder_angle_deg or 60))
        speed = self.speed_knots or self.request.speed_knots
        return replace(self.request, vessel=vessel, manoeuvre="turning", rudder_angle_deg=angle, speed_knots=speed)

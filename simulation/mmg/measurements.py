"""Published and measured manoeuvres to hold the model against. Positive angles are to starboard."""

from dataclasses import dataclass

from simulation.mmg import kvlcc2
from simulation.mmg.request import Manoeuvre, Request
from simulation.mmg.vessel import Propeller, Rudder, Vessel


@dataclass(frozen=True)
class Record:
    manoeuvre: Manoeuvre
    rudder_angle_deg: float
    figures: dict[str, float]

    def request(self, vessel: Vessel, speed_knots: float) -> Request:
        angle = self.rudder_angle_deg
        return Request(vessel=vessel, manoeuvre=self.manoeuvre, speed_knots=speed_knots, rudder_angle_deg=angle)


def _turn(angle: float, **per_length: float) -> Record:
    return Record("turning", angle, {f"{name}_per_length": value for name, value in per_length.items()})


def _zigzag(angle: float, *overshoots: float) -> Record:
    return Record("zigzag", angle, dict(zip(("first_overshoot_deg", "second_overshoot_deg"), overshoots, strict=False)))


# Yasukawa & Yoshimura (2015), tables 4 and 5: the paper's own simulation of the 7 m model.
KVLCC2_PAPER = (
    _turn(35, advance=3.31, tactical_diameter=3.36),
    _turn(-35, advance=3.26, tactical_diameter=3.26),
    _zigzag(10, 5.2, 15.8),
    _zigzag(20, 10.9),
)

# MARIN's free-running tests for SIMMAN 2008, worked out from the records in M. Alexandersson's repository
# System-identification-of-Vessel-Manoeuvring-Models (commit 4b7ce53). Distances count from the first rudder movement.
KVLCC2_TANK = (
    _turn(35, advance=3.09, transfer=1.36, tactical_diameter=3.34, steady_diameter=2.56),
    _turn(-35, advance=3.01, transfer=1.22, tactical_diameter=3.08, steady_diameter=2.40),
    _zigzag(10, 8.2, 21.9),
    _zigzag(-10, 9.5, 15.0),
    _zigzag(20, 13.7, 14.9),
    _zigzag(-20, 15.1, 13.3),
)

# SSPA's free-running tests of the wPCC car carrier, from the same repository and the same author's PHD (commit
# 70d3b3f). The rudder rate and the pitch ratio are assumed.
WPCC = Vessel(
    length_m=5.015,
    breadth_m=0.9466,
    draught_m=0.2063,
    block_coefficient=0.45,
    lcg_m=-0.24,
    propeller=Propeller(count=2, offset_m=0.2176, diameter_m=0.1214, pitch_ratio=1.2),
    rudder=Rudder(count=2, offset_m=0.2176, area_m2=0.0301, span_m=0.1743, rate_deg_s=14.9),
)
WPCC_TANK = (_turn(35, advance=2.56, tactical_diameter=2.94), _zigzag(10, 2.4, 2.5), _zigzag(20, 7.1, 6.2))

FROM_PARTICULARS = (
    ("KVLCC2", kvlcc2.FROM_PARTICULARS, kvlcc2.SPEED_KNOTS, KVLCC2_TANK),
    ("wPCC", WPCC, 1.87, WPCC_TANK),
)

# KMP Sultan Murhum on trial, as Yuniarsih (2012) reports it.
FERRY_TRIAL_DIAMETER_M = 46.5


def ferry_guess(block_coefficient: float, blade_share: float) -> Request:
    """The ferry's known dimensions and speed, with her unknown form, propellers and rudders guessed."""
    length, draught = 31.05, 1.65
    vessel = Vessel(
        length_m=length,
        breadth_m=8.7,
        draught_m=draught,
        block_coefficient=block_coefficient,
        propeller=Propeller(count=2, offset_m=1.9, diameter_m=1.1),
        rudder=Rudder(count=2, offset_m=1.9, area_m2=blade_share * length * draught, span_m=1.3),
    )
    return Request(vessel=vessel, manoeuvre="turning", speed_knots=11)

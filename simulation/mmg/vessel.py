"""A vessel as the model needs it. Offsets and angles are positive to starboard."""

from dataclasses import dataclass
from typing import Literal

from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _
from simulation.mmg.coefficients import Coefficients
from simulation.mmg.factors import Calibration

WindageType = Literal["fishing_vessel", "ferry", "cargo_vessel", "container_ship", "tanker", "speed_boat"]
WINDAGE_TYPES = {
    "fishing_vessel": _("Fishing vessel"),
    "ferry": _("Ferry"),
    "cargo_vessel": _("Cargo vessel"),
    "container_ship": _("Container ship"),
    "tanker": _("Tanker"),
    "speed_boat": _("Speed boat"),
}
_OFFSET_HINT = _("Positive to starboard. For two, the distance of each from the centreline")
_ON_CENTRELINE = _("On the centreline")
_USUAL_TRAVEL = _("The usual travel")
_WHOLE_BLADE = _("The whole blade stays in the water")
_USUAL_PROPELLER = _("A usual propeller")


@dataclass(frozen=True, kw_only=True)
class Propeller:
    diameter_m: float = ask(_("Propeller diameter"), between=(0.001, 30))
    pitch_ratio: float = ask(_("Pitch ratio"), between=(0.5, 1.4), default=0.8, because=_USUAL_PROPELLER)
    blade_area_ratio: float = ask(_("Blade area ratio"), between=(0.3, 1.05), default=0.55, because=_USUAL_PROPELLER)
    blades: int = ask(_("Number of blades"), between=(2, 7), default=4, because=_USUAL_PROPELLER)
    count: int = ask(_("Number of propellers"), between=(1, 2), default=1)
    offset_m: float = ask(
        _("Propeller's offset"), hint=_OFFSET_HINT, between=(-300, 300), default=0.0, because=_ON_CENTRELINE
    )

    def __post_init__(self) -> None:
        _check_pair(self.count, self.offset_m)

    @property
    def positions_m(self) -> tuple[float, ...]:
        return (self.offset_m, -self.offset_m)[: self.count]


@dataclass(frozen=True, kw_only=True)
class Rudder:
    """Area and span are those of one blade. Port and starboard name the side to which the vessel turns."""

    area_m2: float = ask(_("Rudder area"), hint=_("Of one blade"), up_to=5000)
    span_m: float = ask(_("Rudder span"), between=(0.001, 100))
    count: int = ask(_("Number of rudders"), between=(1, 2), default=1)
    offset_m: float = ask(
        _("Rudder's offset"), hint=_OFFSET_HINT, between=(-300, 300), default=0.0, because=_ON_CENTRELINE
    )
    max_angle_port_deg: float = ask(_("Largest angle to port"), between=(5, 60), default=35.0, because=_USUAL_TRAVEL)
    max_angle_starboard_deg: float = ask(
        _("Largest angle to starboard"), between=(5, 60), default=35.0, because=_USUAL_TRAVEL
    )
    immersion_port: float = ask(
        _("Wetted share of the span, turning to port"), between=(0.1, 1), default=1.0, because=_WHOLE_BLADE
    )
    immersion_starboard: float = ask(
        _("Wetted share of the span, turning to starboard"), between=(0.1, 1), default=1.0, because=_WHOLE_BLADE
    )
    rate_deg_s: float | None = ask(_("Rudder rate"), between=(0.5, 1000), default=None)
    stall_angle_deg: float | None = ask(_("Stall angle"), between=(10, 90), default=None)

    def __post_init__(self) -> None:
        _check_pair(self.count, self.offset_m)

    @property
    def positions_m(self) -> tuple[float, ...]:
        return (self.offset_m, -self.offset_m)[: self.count]

    def reached_deg(self, order_deg: float) -> float:
        """The order, held within the rudder's travel."""
        return max(-self.max_angle_port_deg, min(order_deg, self.max_angle_starboard_deg))


@dataclass(frozen=True, kw_only=True)
class Windage:
    lateral_area_m2: float = ask(_("Side area above water"), up_to=100_000)
    frontal_area_m2: float = ask(_("Front area above water"), up_to=100_000)
    type: WindageType = ask(_("Shape above water"), choices=WINDAGE_TYPES, default="fishing_vessel")
    centre_forward_m: float = ask(_("Centre of the side area, forward of midship"), between=(-250, 250), default=0.0)
    centre_height_m: float | None = ask(_("Centre of the side area, above water"), up_to=200, default=None)


@dataclass(frozen=True, kw_only=True)
class Vessel:
    length_m: float = ask(_("Length between perpendiculars"), between=(1, 500))
    breadth_m: float = ask(_("Breadth"), hint=_("Of the hull, without outriggers"), up_to=300)
    draught_m: float = ask(_("Mean draught"), up_to=430)
    block_coefficient: float = ask(_("Block coefficient"), between=(0.25, 0.95))
    trim_m: float = ask(
        _("Trim"), hint=_("Draught aft minus draught forward"), between=(-130, 520), default=0.0, because=_("Even keel")
    )
    false_keel_depth_m: float = ask(
        _("Depth of a false keel"), between=(0, 215), default=0.0, because=_("No false keel")
    )
    lcg_m: float = ask(_("Centre of gravity, forward of midship"), between=(-75, 75), default=0.0)
    yaw_gyradius_per_length: float = ask(_("Radius of gyration in yaw"), between=(0.15, 0.4), default=0.25)
    gm_m: float | None = ask(_("Metacentric height GM"), hint=_("With KG, it turns roll on"), up_to=200, default=None)
    kg_m: float | None = ask(_("Centre of gravity above the keel, KG"), up_to=200, default=None)
    propeller: Propeller = ask(_("Propeller"))
    rudder: Rudder = ask(_("Rudder"))
    windage: Windage | None = ask(_("Windage"), default=None)
    coefficients: Coefficients = ask(_("Coefficients"), default=Coefficients())
    calibration: Calibration | None = ask(_("Calibration from a trial"), default=None)

    def __post_init__(self) -> None:
        length, breadth, draught = self.length_m, self.breadth_m, self.draught_m
        _check_size("breadth_m", breadth, length / 25, length / 1.7)
        _check_size("draught_m", draught, breadth / 13, breadth / 0.7)
        _check_size("trim_m", self.trim_m, -0.3 * draught, 1.2 * draught)
        _check_size("false_keel_depth_m", self.false_keel_depth_m, 0, draught / 2)
        _check_size("lcg_m", self.lcg_m, -0.15 * length, 0.15 * length)
        _check_size("propeller.diameter_m", self.propeller.diameter_m, 0, 1.5 * draught)
        _check_size("propeller.offset_m", self.propeller.offset_m, -breadth, breadth)
        _check_size("rudder.area_m2", self.rudder.area_m2, 0, 0.2 * length * draught, "m²")
        _check_size("rudder.span_m", self.rudder.span_m, 0, 2 * draught)
        _check_size("rudder.offset_m", self.rudder.offset_m, -breadth, breadth)
        if self.windage:
            _check_size("windage.centre_forward_m", self.windage.centre_forward_m, -length / 2, length / 2)
        if (self.gm_m is None) != (self.kg_m is None):
            missing = "gm_m" if self.gm_m is None else "kg_m"
            raise Refused(missing, _("Roll needs both GM and KG: give both, or neither"))

    @property
    def effective_draught_m(self) -> float:
        return self.draught_m + self.false_keel_depth_m

    @property
    def volume_m3(self) -> float:
        return self.block_coefficient * self.length_m * self.breadth_m * self.draught_m

    @property
    def rolls(self) -> bool:
        return self.gm_m is not None

    @property
    def rudder_rate_deg_s(self) -> float:
        """Unless given: a ship's steering gear by SOLAS from 24 m, a hand tiller below."""
        return self.rudder.rate_deg_s or (2.32 if self.length_m >= 24 else 15.0)

    def in_slipstream(self, rudder_position_m: float) -> bool:
        reach = self.propeller.diameter_m / 2
        return any(abs(rudder_position_m - position) <= reach for position in self.propeller.positions_m)

    def stall_angle_deg(self, rudder_position_m: float) -> float:
        return self.rudder.stall_angle_deg or (45.0 if self.in_slipstream(rudder_position_m) else 35.0)

    @property
    def rudder_outside_slipstream(self) -> bool:
        return not all(self.in_slipstream(position) for position in self.rudder.positions_m)

    @property
    def within_regressions(self) -> bool:
        """Whether the hull is like those that the regressions were fitted to."""
        return (
            2.6 <= self.length_m / self.breadth_m <= 7.1
            and 0.25 <= self.effective_draught_m / self.breadth_m <= 0.46
            and 0.51 <= self.block_coefficient <= 0.65
            and self.trim_m >= 0
        )


def _check_pair(count: int, offset_m: float) -> None:
    if count == 2 and offset_m <= 0:
        raise Refused("offset_m", _("For two, give the distance of each from the centreline, above 0"))


def _check_size(field: str, value: float, low: float, high: float, unit: str = "m") -> None:
    slack = 1e-9 * (high - low)  # a value typed at the very limit must not fall to rounding
    if not low - slack <= value <= high + slack:
        text = _("For a vessel of these dimensions it must be between %(low)s and %(high)s %(unit)s")
        raise Refused(field, text, low=float(f"{low:.4g}"), high=float(f"{high:.4g}"), unit=unit)

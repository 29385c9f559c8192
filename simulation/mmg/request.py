"""What may be asked of the model. Everything that can be refused is refused here, before anything is queued."""

import math
from dataclasses import dataclass
from typing import Literal

from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _
from simulation.mmg.coefficients import METHODS, Method
from simulation.mmg.constants import GRAVITY_M_S2, KNOT_M_S
from simulation.mmg.estimates import estimate
from simulation.mmg.vessel import Vessel

Manoeuvre = Literal["turning", "zigzag", "initial_turning", "stopping", "imo"]
MANOEUVRES = {
    "turning": _("Turning circle"),
    "zigzag": _("Zig-zag"),
    "initial_turning": _("Initial turning"),
    "stopping": _("Stopping"),
    "imo": _("All IMO tests, to both sides"),
}
METHOD_VERSION = 1  # raise it with any change that alters an answer, so that finished runs are not reused
MOST_SAMPLES = 10_000
_CLOCKWISE = _("Clockwise from the approach course")
_CALM = _("Calm water")


@dataclass(frozen=True, kw_only=True)
class Environment:
    water_density_kg_m3: float = ask(_("Water density"), between=(990, 1050), default=1025.0, because=_("Sea water"))
    water_depth_m: float | None = ask(_("Water depth"), hint=_("Leave out for deep water"), up_to=12_000, default=None)
    wind_speed_knots: float = ask(_("Wind speed"), between=(0, 100), default=0.0, because=_CALM)
    wind_from_deg: float = ask(_("Wind from"), hint=_CLOCKWISE, between=(-360, 360), default=0.0)
    current_speed_knots: float = ask(_("Current speed"), between=(0, 10), default=0.0, because=_CALM)
    current_towards_deg: float = ask(_("Current towards"), hint=_CLOCKWISE, between=(-360, 360), default=0.0)


@dataclass(frozen=True, kw_only=True)
class Request:
    vessel: Vessel = ask(_("Vessel"))
    manoeuvre: Manoeuvre = ask(_("Manoeuvre"), choices=MANOEUVRES)
    speed_knots: float = ask(_("Approach speed"), hint=_("Through the water"), between=(0.01, 140))
    rudder_angle_deg: float | None = ask(
        _("Rudder angle"), hint=_("Positive to starboard, negative to port"), between=(-60, 60), default=None
    )
    heading_change_deg: float | None = ask(
        _("Heading change"), hint=_("For a zig-zag or initial turning"), between=(1, 60), default=None
    )
    method: Method = ask(
        _("Regression"), choices=METHODS, default="yoshimura_masumoto_2011", because=_("The newer of the two")
    )
    astern_rps_ratio: float = ask(_("Revolutions astern over ahead"), between=(0.1, 1.5), default=0.7)
    reversal_time_s: float | None = ask(_("Time to reverse the engine"), between=(0, 600), default=None)
    environment: Environment = ask(_("Water and weather"), default=Environment())
    samples: int = ask(
        _("Samples"),
        hint=_("Runs with the estimates varied, which give each figure a band"),
        between=(0, MOST_SAMPLES),
        default=0,
        because=_("No band was asked for"),
    )

    def __post_init__(self) -> None:
        if self.froude_number > 1 + 1e-9:
            text = _("For this length the speed must be at most %(most)s knots: the model does not cover planing")
            raise Refused("speed_knots", text, most=math.floor(100 * self.speed_knots / self.froude_number) / 100)
        if self.manoeuvre not in ("stopping", "imo") and abs(self.order_deg) < 1:
            raise Refused("rudder_angle_deg", _("The rudder angle must be 1° to 60°, to either side"))
        depth, least = self.environment.water_depth_m, 1.2 * self.vessel.effective_draught_m
        if depth is not None and depth < least * (1 - 1e-9):
            text = _("The water must be at least %(least)s m deep, 1.2 times the draught")
            raise Refused("environment.water_depth_m", text, least=math.ceil(round(1000 * least, 6)) / 1000)
        if self.environment.wind_speed_knots > 0 and self.vessel.windage is None:
            raise Refused("vessel.windage", _("Wind needs the vessel's side and front areas above water"))
        if (calibration := self.vessel.calibration) and calibration.method != self.method:
            raise Refused("method", _("The vessel's calibration holds for %(method)s alone"), method=calibration.method)
        known = estimate(self.vessel, self.method, self.speed_m_s, self.environment.water_density_kg_m3)
        if not 0 < known["propeller_rps"] < math.inf:
            text = _("With this thrust curve no propeller speed holds the approach speed: check k_0, k_1 and k_2")
            raise Refused("vessel.coefficients.k_0", text)

    @property
    def speed_m_s(self) -> float:
        return self.speed_knots * KNOT_M_S

    @property
    def froude_number(self) -> float:
        return self.speed_m_s / math.sqrt(GRAVITY_M_S2 * self.vessel.length_m)

    @property
    def order_deg(self) -> float:
        """The first rudder order, before the rudder's travel limits it."""
        if self.rudder_angle_deg is not None:
            return self.rudder_angle_deg
        return 35.0 if self.manoeuvre == "turning" else 10.0

    @property
    def side(self) -> int:
        """1 if the first order is to starboard, −1 if to port."""
        return -1 if self.order_deg < 0 else 1

    @property
    def switch_deg(self) -> float:
        """The heading change that ends an initial turning or reverses a zig-zag's order."""
        return self.heading_change_deg or abs(self.order_deg)

    @property
    def order_clipped(self) -> bool:
        orders = {"stopping": (), "zigzag": (self.order_deg, -self.order_deg)}.get(self.manoeuvre, (self.order_deg,))
        return any(self.vessel.rudder.reached_deg(order) != order for order in orders)

    @property
    def reversal_s(self) -> float:
        if self.reversal_time_s is not None:
            return self.reversal_time_s
        return min(max(self.vessel.length_m / 2, 5.0), 60.0)

    @property
    def shallow(self) -> bool:
        depth = self.environment.water_depth_m
        return depth is not None and depth < 4 * self.vessel.effective_draught_m

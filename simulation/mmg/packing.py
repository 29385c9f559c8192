"""A request and its coefficients as the dimensionless records that the kernel reads."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from simulation.mmg import hull, kernel
from simulation.mmg.coefficients import HULL_DERIVATIVES
from simulation.mmg.constants import AIR_DENSITY_KG_M3, GRAVITY_M_S2, KNOT_M_S
from simulation.mmg.request import Request
from simulation.mmg.shallow import depth_factors

LONGEST_RUN_LENGTHS = 600

_COPIED = (
    *HULL_DERIVATIVES,
    *("r_0", "m_x", "m_y", "y_phi", "n_phi", "k_2", "w_p0", "x_p", "c_1", "c_2_plus", "c_2_minus"),
    *("epsilon", "kappa", "t_r", "a_h", "x_h", "x_r", "l_r", "gamma_r_plus", "gamma_r_minus"),
)
_OF_EACH_BLADE = ("feed_y", "stream", "stall_sin", "stall_cos", "stalled_cos")
_DERIVED = (
    *("order", "rudder_rate", "time_limit", "surge_mass", "sway_mass", "mass_moment", "yaw_inertia"),
    *("thrust_0", "thrust_1", "thrust_scale", "propeller_y", "astern_force", "rudder_y"),
    *("lift_port", "lift_starboard", "per_span_port", "per_span_starboard"),
    *(f"{name}_{blade}" for blade in (1, 2) for name in _OF_EACH_BLADE),
    *("roll_inertia", "roll_damping", "righting", "hull_lever", "rudder_lever"),
    *("air_x", "air_y", "air_side", "air_head", "air_stern", "air_cross", "air_centre", "air_lever"),
)
_SWITCHES = ("stopping", "twin_screws", "twin_rudders", "rolls", "windy")
VESSEL = np.dtype([*((name, "f8") for name in (*_COPIED, *_DERIVED)), *((name, "?") for name in _SWITCHES)], align=True)

# A gate is passed when sense·(state − level) reaches zero. Its order, unless NaN, is then given to the rudder.
GATE = np.dtype([("state", "i8"), ("sense", "f8"), ("level", "f8"), ("order", "f8")], align=True)
OUTCOME = np.dtype([("ending", "i8"), ("time", "f8"), ("heel", "f8"), ("force", "f8"), ("stalled", "?")], align=True)

# Blendermann (1994): drag abeam, ahead and astern, the cross-force parameter, and the heeling moment's factor.
_BLENDERMANN = {
    "fishing_vessel": (0.95, 0.70, 0.70, 0.40, 1.1),
    "ferry": (0.90, 0.45, 0.50, 0.80, 1.1),
    "cargo_vessel": (0.85, 0.65, 0.55, 0.40, 1.7),
    "container_ship": (0.90, 0.55, 0.55, 0.40, 1.4),
    "tanker": (0.70, 0.90, 0.55, 0.40, 3.1),
    "speed_boat": (0.90, 0.55, 0.60, 0.60, 1.1),
}


def gates_of(request: Request) -> np.ndarray:
    side, switch, hold = request.side, math.radians(request.switch_deg), math.nan
    first, opposite = (math.radians(request.vessel.rudder.reached_deg(n * request.order_deg)) for n in (1, -1))
    gates = {
        "turning": [(kernel.HEADING, side, side * math.radians(turned), hold) for turned in (90, 180, 360, 720)],
        "initial_turning": [(kernel.HEADING, side, side * switch, hold)],
        "zigzag": [
            (kernel.HEADING, side, side * switch, opposite),
            (kernel.R, -side, 0, hold),
            (kernel.HEADING, -side, -side * switch, first),
            (kernel.R, side, 0, hold),
        ],
        "stopping": [(kernel.U, -1, 0, hold)],
    }
    return np.array(gates[request.manoeuvre], GATE)


def pack(request: Request, known: Mapping[str, Any], count: int = 1) -> np.ndarray:
    """`known` holds the deep-water coefficients: numbers, or arrays of `count`."""
    known = {"c_1": -1.0, "c_2_plus": 1.0, "c_2_minus": 1.0, **known}  # a negative c_1 selects the other wake law
    if depth := request.environment.water_depth_m:
        known |= {name: known[name] * factor for name, factor in depth_factors(request.vessel, depth).items()}
    fields = {name: known[name] for name in _COPIED}
    for part in (_masses, _propellers, _rudders, _helm, _roll, _wind):
        fields |= part(request, known)
    # Whole rows are copied far faster than single fields are spread over them.
    shared = np.zeros(1, VESSEL)
    varied = {name: value for name, value in fields.items() if isinstance(value, np.ndarray)}
    for name in fields.keys() - varied.keys():
        shared[name] = fields[name]
    records = np.tile(shared.view("u1"), count).view(VESSEL)
    for name, values in varied.items():
        records[name] = values
    return records


def _masses(request: Request, known: Mapping[str, Any]) -> dict[str, Any]:
    mass, lcg = known["mass_ratio"], known["lcg_ratio"]
    return {
        "surge_mass": mass + known["m_x"],
        "sway_mass": mass + known["m_y"],
        "mass_moment": mass * lcg,
        "yaw_inertia": mass * (request.vessel.yaw_gyradius_per_length**2 + lcg**2) + known["j_z"],
    }


def _propellers(request: Request, known: Mapping[str, Any]) -> dict[str, Any]:
    vessel, propeller = request.vessel, request.vessel.propeller
    revolutions = known["propeller_rps"] * propeller.diameter_m / request.speed_m_s
    disc = 2 * propeller.diameter_m**2 / (vessel.length_m * vessel.effective_draught_m)
    return {
        "thrust_0": known["k_0"] * revolutions**2,
        "thrust_1": known["k_1"] * revolutions,
        "thrust_scale": (1 - known["t_p"]) * disc,
        "propeller_y": propeller.offset_m / vessel.length_m,
        "twin_screws": propeller.count == 2,
        "astern_force": propeller.count * disc * known["k_astern"] * (request.astern_rps_ratio * revolutions) ** 2,
    }


def _rudders(request: Request, known: Mapping[str, Any]) -> dict[str, Any]:
    vessel, rudder = request.vessel, request.vessel.rudder
    fields: dict[str, Any] = {"rudder_y": rudder.offset_m / vessel.length_m, "twin_rudders": rudder.count == 2}
    for side, wetted in (("port", rudder.immersion_port), ("starboard", rudder.immersion_starboard)):
        area, span, slope = wetted * rudder.area_m2, wetted * rudder.span_m, known["f_alpha"]
        if vessel.coefficients.f_alpha is None:
            slope = slope * hull.lift_slope(span, area) / hull.lift_slope(rudder.span_m, rudder.area_m2)
        slope = slope * known["starboard_bias"] ** (1 if side == "starboard" else -1)
        fields[f"lift_{side}"] = slope * area / (vessel.length_m * vessel.effective_draught_m)
        fields[f"per_span_{side}"] = 1 / span
    for blade, position in enumerate(rudder.positions_m, start=1):
        feed, stream = position, 0.0
        if vessel.in_slipstream(position):
            gap = min(abs(position - at) for at in vessel.propeller.positions_m)
            # Midway between twin screws it takes their mean flow, so that both turns stay alike.
            nearest = [at for at in vessel.propeller.positions_m if abs(position - at) == gap]
            feed, stream = sum(nearest) / len(nearest), math.sqrt(max(0, vessel.propeller.diameter_m**2 - 4 * gap**2))
        stall = math.radians(vessel.stall_angle_deg(position))
        values = (feed / vessel.length_m, stream, math.sin(stall), math.cos(stall), math.cos(stall + math.radians(1)))
        fields |= {f"{name}_{blade}": value for name, value in zip(_OF_EACH_BLADE, values, strict=True)}
    return fields


def _helm(request: Request, known: Mapping[str, Any]) -> dict[str, Any]:
    unit_s, stopping = request.vessel.length_m / request.speed_m_s, request.manoeuvre == "stopping"
    if stopping:
        order, rate = 1.0, unit_s / max(request.reversal_s, 1e-9 * unit_s)
    else:
        order = math.radians(request.vessel.rudder.reached_deg(request.order_deg))
        rate = math.radians(request.vessel.rudder_rate_deg_s) * unit_s
    return {"order": order, "rudder_rate": rate, "stopping": stopping, "time_limit": LONGEST_RUN_LENGTHS}


def _roll(request: Request, known: Mapping[str, Any]) -> dict[str, Any]:
    vessel, length = request.vessel, request.vessel.length_m
    if vessel.gm_m is None or vessel.kg_m is None:
        return {}
    inertia = 1.2 * known["mass_ratio"] * (0.35 * vessel.breadth_m / length) ** 2
    righting = known["mass_ratio"] * GRAVITY_M_S2 * vessel.gm_m / request.speed_m_s**2
    return {
        "rolls": True,
        "roll_inertia": inertia,
        "righting": righting,
        "roll_damping": 2 * known["roll_extinction"] / math.pi * math.sqrt(righting * inertia),
        "hull_lever": (vessel.kg_m - vessel.draught_m / 2) / length,
        "rudder_lever": (vessel.kg_m - min(vessel.rudder.span_m, vessel.draught_m) / 2) / length,
    }


def _wind(request: Request, known: Mapping[str, Any]) -> dict[str, Any]:
    vessel, windage, weather = request.vessel, request.vessel.windage, request.environment
    if windage is None or weather.wind_speed_knots == 0:
        return {}
    side, head, stern, cross, heeling = _BLENDERMANN[windage.type]
    scale = AIR_DENSITY_KG_M3 / (weather.water_density_kg_m3 * vessel.length_m * vessel.effective_draught_m)
    height = windage.centre_height_m or windage.lateral_area_m2 / (2 * vessel.length_m)
    # The water's velocity through the air, to which the kernel adds the vessel's through the water.
    air = (velocity_m_s(weather.wind_speed_knots, weather.wind_from_deg) + current_m_s(request)) / request.speed_m_s
    return {
        "windy": True,
        "air_x": air.real,
        "air_y": air.imag,
        "air_side": scale * side * windage.lateral_area_m2,
        "air_head": scale * head * windage.frontal_area_m2,
        "air_stern": scale * stern * windage.frontal_area_m2,
        "air_cross": cross,
        "air_centre": windage.centre_forward_m / vessel.length_m,
        "air_lever": (heeling * height + vessel.draught_m - (vessel.kg_m or 0)) / vessel.length_m,
    }


def velocity_m_s(knots: float, towards_deg: float) -> complex:
    """Along the approach course, plus i times to starboard of it."""
    return knots * KNOT_M_S * complex(math.cos(math.radians(towards_deg)), math.sin(math.radians(towards_deg)))


def current_m_s(request: Request) -> complex:
    """A stopping test ignores the current."""
    weather = request.environment
    knots = 0 if request.manoeuvre == "stopping" else weather.current_speed_knots
    return velocity_m_s(knots, weather.current_towards_deg)

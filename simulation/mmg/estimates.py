"""Every coefficient of a vessel in deep water: as given, or else estimated from those that come before it."""

from collections.abc import Callable, Mapping
from functools import cache
from inspect import signature
from types import ModuleType
from typing import Any

import numpy as np

from rudderweb.calculations.sheet import Sheet
from simulation.mmg import hull, propulsion, yoshimura_ma, yoshimura_masumoto
from simulation.mmg.coefficients import HULL_DERIVATIVES, Method
from simulation.mmg.factors import BLADE_FACTORS, FACTORS
from simulation.mmg.vessel import Vessel

Rule = Callable[..., Any]
_REGRESSIONS: dict[Method, ModuleType] = {
    "yoshimura_masumoto_2011": yoshimura_masumoto,
    "yoshimura_ma_2003": yoshimura_ma,
}

# The coefficients of a blade that hangs clear of the hull's wake.
_CLEAR_OF_HULL = {"w_p0": 0.0, "epsilon": 1.0, "gamma_r_plus": 1.0, "gamma_r_minus": 1.0, "l_r": -0.5, "a_h": 0.0}


@cache
def _rules(method: Method) -> tuple[tuple[str, Rule, tuple[str, ...]], ...]:
    """Name, rule and the names that the rule reads, each after all that it reads."""
    of_hull: tuple[Rule, ...] = (
        *(hull.fullness, hull.hull_aspect, hull.damping_aspect, hull.trim_ratio, hull.draught_ratio),
        *(hull.slenderness, hull.mass_ratio, hull.lcg_ratio, hull.m_x, hull.m_y, hull.j_z),
        *(getattr(_REGRESSIONS[method], name) for name in HULL_DERIVATIVES),
        *(hull.w_p0, hull.t_p, hull.epsilon, hull.kappa, hull.t_r, hull.a_h, hull.x_h, hull.l_r, hull.x_r, hull.x_p),
        hull.roll_extinction,
    )
    of_propulsion: tuple[Rule, ...] = (
        *(propulsion.froude_number, propulsion.wetted_surface_m2),
        *(propulsion.friction_coefficient, propulsion.residuary_per_weight, propulsion.r_0, propulsion.resistance_n),
        *(propulsion.k_0, propulsion.k_1, propulsion.k_2, propulsion.k_astern),
        *(propulsion.inflow_m_s, propulsion.thrust_n, propulsion.propeller_rps),
    )
    named: dict[str, Rule] = {
        **{rule.__name__: rule for rule in of_hull},
        "gamma_r_plus": hull.flow_straightening,
        "gamma_r_minus": hull.flow_straightening,
        "f_alpha": hull.lift_slope,
        **{rule.__name__: rule for rule in of_propulsion},
    }
    return tuple((name, rule, tuple(signature(rule).parameters)) for name, rule in named.items())


def estimate(
    vessel: Vessel,
    method: Method,
    speed_m_s: float,
    water_density_kg_m3: float,
    *,
    shifts: np.ndarray | None = None,
    of_other: np.ndarray | None = None,
    clear_of_hull: np.ndarray | None = None,
    sheet: Sheet | None = None,
) -> dict[str, Any]:
    """All coefficients and the self-propulsion point, by name. Each is a number, or an array over the samples.

    shifts:        a row for each of FACTORS, a column for each sample; by default the vessel's calibration, or none.
    of_other:      for each sample, from 0 to 1, how far the hull derivatives lie towards the other regression's.
    clear_of_hull: for each sample, from 0 to 1, how far a side rudder lies outside the hull's wake.
    sheet:         receives a step for each estimate.
    """
    given = vessel.coefficients.given
    known = _particulars(vessel, speed_m_s, water_density_kg_m3) | {"y_phi": 0.0, "n_phi": 0.0} | given
    if shifts is None and vessel.calibration:
        shifts = vessel.calibration.distribution()[0]
    scales = _scales(vessel, shifts) if shifts is not None else {}
    known["starboard_bias"] = 1.0 if "f_alpha" in given else scales.get("starboard_bias", 1.0)
    (other,) = (name for name in _REGRESSIONS if name != method)
    with np.errstate(all="ignore"):
        for (name, rule, reads), (_name, rival, rival_reads) in zip(_rules(method), _rules(other), strict=True):
            if name in given:
                continue
            if rule is propulsion.inflow_m_s and clear_of_hull is not None:
                known |= _moved_out_of_wake(known, given, clear_of_hull)
            inputs = {argument: known[argument] for argument in reads}
            value = sheet.row_step("", name, rule, **inputs) if sheet else rule(**inputs)
            if of_other is not None and rival is not rule:
                value = value + of_other * (rival(*(known[argument] for argument in rival_reads)) - value)
            known[name] = value * scales[name] if name in scales else value
    return known


def blade_factors(vessel: Vessel) -> tuple[str, str]:
    """A rudder outside the slipstream has its own, so that its errors do not cancel against one inside."""
    return (
        ("side_rudder_lift", "side_rudder_bias") if vessel.rudder_outside_slipstream else ("rudder_lift", "rudder_bias")
    )


def _particulars(vessel: Vessel, speed_m_s: float, water_density_kg_m3: float) -> dict[str, Any]:
    of_hull = ("length_m", "breadth_m", "draught_m", "effective_draught_m", "block_coefficient", "trim_m", "lcg_m")
    of_propeller = ("diameter_m", "pitch_ratio", "blade_area_ratio", "blades")
    return {
        **{name: getattr(vessel, name) for name in of_hull},
        **{name: getattr(vessel.propeller, name) for name in of_propeller},
        "volume_m3": vessel.volume_m3,
        "propeller_count": vessel.propeller.count,
        "span_m": vessel.rudder.span_m,
        "area_m2": vessel.rudder.area_m2,
        "speed_m_s": speed_m_s,
        "water_density_kg_m3": water_density_kg_m3,
    }


def _scales(vessel: Vessel, shifts: np.ndarray) -> dict[str, Any]:
    others = set(BLADE_FACTORS) - set(blade_factors(vessel))
    scales: dict[str, Any] = {}
    for (name, factor), shift in zip(FACTORS.items(), shifts, strict=True):
        if name not in others:
            scales |= dict.fromkeys(factor.coefficients, np.exp(factor.spread * shift))
    # However it is varied, the water behind a full hull does not stand still.
    scales["w_p0"] = np.minimum(scales["w_p0"], 2.0)
    return scales


def _moved_out_of_wake(known: Mapping[str, Any], given: Mapping[str, float], share: np.ndarray) -> dict[str, Any]:
    return {
        name: known[name] + share * (value - known[name]) for name, value in _CLEAR_OF_HULL.items() if name not in given
    }

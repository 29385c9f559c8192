"""Resistance at the approach speed, and the propeller speed that holds it. Not a powering estimate."""

import math

import numpy as np

from simulation.mmg.constants import GRAVITY_M_S2, WATER_VISCOSITY_M2_S
from simulation.mmg.wageningen import thrust_coefficient

_FROUDE_NUMBERS = (0.125, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40, 0.45)
_RESIDUARY_PER_MILLE = (0.11, 0.26, 0.79, 1.84, 3.85, 8.12, 22.0, 52.1)


def froude_number(speed_m_s: float, length_m: float) -> float:
    """Source (derived): By definition."""
    return speed_m_s / math.sqrt(GRAVITY_M_S2 * length_m)


def wetted_surface_m2(length_m: float, draught_m: float, volume_m3: float) -> float:
    """Source (recalled): Mumford's formula."""
    return 1.7 * length_m * draught_m + volume_m3 / draught_m


def friction_coefficient(speed_m_s: float, length_m: float) -> float:
    """Source (recalled): ITTC 1957 line, with a roughness allowance."""
    return 0.075 / (math.log10(max(speed_m_s * length_m / WATER_VISCOSITY_M2_S, 100_000)) - 2) ** 2 + 0.0004


def residuary_per_weight(froude_number: float, volume_m3: float, length_m: float) -> float:
    """In words: The mean of 22 hulls at this Froude number, reduced for a more slender hull (our choice).

    Source (derived): Delft yacht series, from the UCI data set Yacht Hydrodynamics.
    """
    tabulated = min(max(froude_number, _FROUDE_NUMBERS[0]), _FROUDE_NUMBERS[-1])
    per_mille = float(np.interp(tabulated, _FROUDE_NUMBERS, _RESIDUARY_PER_MILLE)) * (froude_number / tabulated) ** 2
    return per_mille / 1000 * min(1, 4.8 * volume_m3 ** (1 / 3) / length_m) ** 2


def r_0(
    wetted_surface_m2: float,
    friction_coefficient: float,
    residuary_per_weight: float,
    volume_m3: float,
    speed_m_s: float,
    length_m: float,
    effective_draught_m: float,
) -> float:
    """Source (derived): Friction plus residuary resistance; within 8 % of five ships, none of them a boat."""
    residuary = 2 * GRAVITY_M_S2 * volume_m3 * residuary_per_weight / speed_m_s**2
    return (wetted_surface_m2 * friction_coefficient + residuary) / (length_m * effective_draught_m)


def resistance_n(
    r_0: float, water_density_kg_m3: float, length_m: float, effective_draught_m: float, speed_m_s: float
) -> float:
    """Source (read): Yasukawa & Yoshimura 2015."""
    return 0.5 * water_density_kg_m3 * length_m * effective_draught_m * speed_m_s**2 * r_0


def _thrust_parabola(pitch_ratio: float, blade_area_ratio: float, blades: int) -> tuple[float, float, float]:
    step = 0.4 * pitch_ratio
    at_rest, middle, last = (thrust_coefficient(n * step, pitch_ratio, blade_area_ratio, blades) for n in range(3))
    return at_rest, (4 * middle - 3 * at_rest - last) / (2 * step), (at_rest - 2 * middle + last) / (2 * step**2)


def k_0(pitch_ratio: float, blade_area_ratio: float, blades: int) -> float:
    """In words: A parabola through the series' thrust at advance ratios of 0, 0.4 and 0.8 times the pitch ratio.

    Source (read): Wageningen B-series, Oosterveld & van Oossanen 1975.
    """
    return _thrust_parabola(pitch_ratio, blade_area_ratio, blades)[0]


def k_1(pitch_ratio: float, blade_area_ratio: float, blades: int) -> float:
    """In words: From the same parabola.

    Source (read): Wageningen B-series, Oosterveld & van Oossanen 1975.
    """
    return _thrust_parabola(pitch_ratio, blade_area_ratio, blades)[1]


def k_2(pitch_ratio: float, blade_area_ratio: float, blades: int) -> float:
    """In words: From the same parabola.

    Source (read): Wageningen B-series, Oosterveld & van Oossanen 1975.
    """
    return _thrust_parabola(pitch_ratio, blade_area_ratio, blades)[2]


def k_astern(k_0: float) -> float:
    """Source (ours): A tanker model gives 0.53 to 0.77."""
    return 0.7 * k_0


def inflow_m_s(w_p0: float, speed_m_s: float) -> float:
    """Source (read): Yasukawa & Yoshimura 2015."""
    return (1 - w_p0) * speed_m_s


def thrust_n(resistance_n: float, t_p: float, propeller_count: int) -> float:
    """Source (read): Yasukawa & Yoshimura 2015."""
    return resistance_n / (propeller_count * (1 - t_p))


def propeller_rps(
    thrust_n: float,
    inflow_m_s: float,
    diameter_m: float,
    water_density_kg_m3: float,
    k_0: float,
    k_1: float,
    k_2: float,
) -> float:
    """NaN where no speed gives this thrust.

    Source (derived): The thrust curve, solved for the propeller speed.
    """
    shortfall = thrust_n / (water_density_kg_m3 * diameter_m**2) - k_2 * inflow_m_s**2
    return (np.sqrt((k_1 * inflow_m_s) ** 2 + 4 * k_0 * shortfall) - k_1 * inflow_m_s) / (2 * k_0 * diameter_m)

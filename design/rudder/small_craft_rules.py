"""Loads and scantlings of a motor craft's rudder under 24 m.

ISO 12215-8:2009 was read as Korean Register restates it, in Guidance for Recreational Crafts (2025), Ch 6 Sec 4.
"""

import math

from design.rudder.planform_rules import exact
from design.rudder.support_rules import STEEL_KG_M3

SEA_FACTORS = {"A": 1.4, "B": 1.2, "C": 1.0, "D": 1.0}
OPEN_GAP_FACTOR = 0.85
COMFORTABLE_HAND_N = 132


def force_seaway_n(length_m: float, sea_factor: float, gap_factor: float, area_m2: float) -> float:
    """Source (read): ISO 12215-8:2009, written for pleasure craft: it leaves out grounding and going astern."""
    return 23 * length_m * sea_factor * 6.15**2 * gap_factor * area_m2


def flat_factor(speed_knots: float) -> float:
    """Source (recalled): ISO 12215-8:2009."""
    return min(max(1.08 - 0.008 * speed_knots, 0.75), 1)


def force_turning_n(
    aspect_ratio: float, speed_knots: float, gap_factor: float, flat_factor: float, area_m2: float
) -> float:
    """Source (read): ISO 12215-8:2009; a working boat does not take its reduction for inshore use."""
    return 370 * aspect_ratio**0.43 * speed_knots**1.3 * gap_factor * flat_factor * 1.25 * area_m2


def design_force_n(force_seaway_n: float, force_turning_n: float) -> float:
    """Source (read): ISO 12215-8:2009."""
    return max(force_seaway_n, force_turning_n)


def force_for_profile(standard_force_n: float, lift_factor: float) -> float:
    """Source (ours): Our own choice: raised as IACS UR S10 raises this profile's force over that of NACA."""
    return standard_force_n * lift_factor / 1.1


def covered_speed_knots(speed_knots: float, force_seaway_n: float, force_turning_n: float) -> float:
    """Source (derived): The speed at which the force in a turn reaches the design force."""
    return speed_knots * max(force_seaway_n / force_turning_n, 1) ** (1 / 1.3)


def lever_chord_m(mean_chord_m: float, taper_ratio: float, centroid_depth_ratio: float) -> float:
    """Source (derived): Geometry."""
    return 2 * mean_chord_m * (1 - centroid_depth_ratio * (1 - taper_ratio)) / (1 + taper_ratio)


def design_torque_nm(design_force_n: float, lever_chord_m: float, balance_ratio: float) -> float:
    """Source (read): ISO 12215-8:2009."""
    return design_force_n * lever_chord_m * max(0.3 - balance_ratio, 0.1)


def equivalent_moment_nm(bending_moment_nm: float, design_torque_nm: float) -> float:
    """Source (read): ISO 12215-8:2009."""
    return math.sqrt(bending_moment_nm**2 + 0.75 * design_torque_nm**2)


def design_stress_mpa(yield_strength_mpa: float, tensile_strength_mpa: float) -> float:
    """Source (read): ISO 12215-8:2009."""
    return min(yield_strength_mpa, 0.5 * tensile_strength_mpa)


def required_diameter_mm(equivalent_moment_nm: float, design_stress_mpa: float) -> float:
    """Source (derived): ISO 12215-8:2009."""
    return 21.68 * (equivalent_moment_nm / design_stress_mpa) ** (1 / 3)


def special_order_diameter(required_diameter_mm: float, utilisation_cap: float, rust_mm: float) -> float:
    """Source (ours): Our own choice: the next 5 mm."""
    return float(5 * math.ceil((required_diameter_mm / utilisation_cap ** (1 / 3) + 2 * rust_mm) / 5))


def stock_modulus_mm3(stock_diameter_mm: float, bore_mm: float, rust_mm: float) -> float:
    """Source (ours): Statics; the allowance for rust is our own choice."""
    sound_diameter_mm = stock_diameter_mm - 2 * rust_mm
    return math.pi * (sound_diameter_mm**4 - bore_mm**4) / (32 * sound_diameter_mm)


def stock_utilisation(equivalent_moment_nm: float, stock_modulus_mm3: float, design_stress_mpa: float) -> float:
    """Source (derived): Statics."""
    return 1000 * equivalent_moment_nm / (stock_modulus_mm3 * design_stress_mpa)


def stock_in_blade_m(span_m: float, tang_count: int, tang_width_mm: float) -> float:
    """From four tangs on, the lowest lies at 0.8 of the span or below it.

    Source (ours): Our own choice: the stock reaches past the lowest tang.
    """
    return max(0.8 * span_m, span_m * tang_count / (tang_count + 1) + min(tang_width_mm / 2000, span_m / 10))


def stock_length_m(stock_in_blade_m: float, bearing_gap_m: float, bearing_spacing_m: float) -> float:
    """Source (ours): Our own choice: 0.10 m stands proud for the tiller."""
    return exact(stock_in_blade_m + bearing_gap_m + bearing_spacing_m + 0.10)


def bush_clearance_min_mm(stock_diameter_mm: float) -> float:
    """Source (read): ISO 12215-8:2009; add the bush's swelling in water."""
    return 0.0015 * stock_diameter_mm + 0.1


def bush_clearance_max_mm(stock_diameter_mm: float) -> float:
    """Source (read): ISO 12215-8:2009; add the bush's swelling in water."""
    return 0.003 * stock_diameter_mm + 0.2


def pintle_diameter_mm(pintle_force_n: float, yield_strength_mpa: float) -> float:
    """Source (ours): Our own choice: the formula of IACS UR S10, borrowed."""
    return 0.35 * math.sqrt(pintle_force_n * 235 / yield_strength_mpa)


def tiller_force_n(design_torque_nm: float, tiller_length_m: float) -> float:
    """Source (derived): Statics."""
    return design_torque_nm / tiller_length_m


def shortest_tiller_m(design_torque_nm: float) -> float:
    """Source (read): Gerr, Boat Mechanical Systems Handbook: 132 N at the hand."""
    return design_torque_nm / COMFORTABLE_HAND_N


def tiller_modulus_mm3(design_torque_nm: float, tiller_length_m: float, design_stress_mpa: float) -> float:
    """Source (ours): Our own choice: someone leans on it with 300 N."""
    return 1000 * max(design_torque_nm, 300 * tiller_length_m) / design_stress_mpa


def rib_count(span_m: float) -> int:
    """Source (ours): Our own choice: at most 0.2 m apart."""
    return max(2, math.ceil(exact(span_m / 0.2)) - 1)


def tang_length_m(mean_chord_m: float, balance_ratio: float) -> float:
    """Source (ours): Our own choice."""
    return exact((0.7 - balance_ratio) * mean_chord_m)


def tang_moment_nm(design_force_n: float, mean_chord_m: float, balance_ratio: float, tang_count: int) -> float:
    """Source (derived): Statics, with the pressure falling evenly from nose to tail."""
    return design_force_n * mean_chord_m * (1 - balance_ratio) ** 3 / (3 * tang_count)


def flat_bar_stress_mpa(moment_nm: float, width_mm: float, thickness_mm: float) -> float:
    return 6000 * moment_nm / (width_mm * thickness_mm**2)


def tang_mass_kg(tang_count: int, tang_length_m: float, tang_width_mm: float, tang_thickness_mm: float) -> float:
    """Source (recalled): Steel weighs 7,900 kg/m³."""
    return STEEL_KG_M3 * tang_count * tang_length_m * tang_width_mm * tang_thickness_mm / 10**6


def plate_blade_thickness(
    design_force_n: float, aspect_ratio: float, balance_ratio: float, design_stress_mpa: float, rust_mm: float
) -> float:
    """A plate welded to the stock bends as a cantilever behind it, and rusts on both faces.

    Source (ours): Statics; the allowance for rust is our own choice.
    """
    return math.sqrt(2 * design_force_n * (1 - balance_ratio) ** 3 / (aspect_ratio * design_stress_mpa)) + 2 * rust_mm

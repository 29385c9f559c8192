"""Loads and scantlings of a ship's steel rudder. BKI's force, torque and stock are those of IACS UR S10 Rev.8."""

import math

from design.rudder.planform_rules import exact

# k2, ahead and astern.
LIFT_FACTORS = {
    "single_plate": (1.0, 1.0),
    "naca": (1.1, 0.8),
    "flat_side": (1.1, 0.9),
    "mixed": (1.21, 0.9),
    "hollow": (1.35, 0.9),
    "fish_tail": (1.4, 0.8),
    "flap": (1.7, 1.3),
    "steering_nozzle": (1.9, 1.5),
}
STREAM_FACTORS = {"behind_propeller": 1.0, "outside_jet": 0.8, "behind_nozzle": 1.15}


def design_speed_knots(speed_knots: float) -> float:
    """Source (read): IACS UR S10."""
    return speed_knots if speed_knots >= 10 else (speed_knots + 20) / 3


def design_astern_speed_knots(astern_speed_knots: float, design_speed_knots: float) -> float:
    """Source (read): IACS UR S10."""
    return max(astern_speed_knots, 0.5 * design_speed_knots)


def aspect_factor(aspect_ratio: float) -> float:
    """Source (read): IACS UR S10."""
    return (min(aspect_ratio, 2) + 2) / 3


def force_ahead_n(
    area_m2: float, design_speed_knots: float, aspect_factor: float, lift_factor: float, stream_factor: float
) -> float:
    """Source (read): IACS UR S10; BKI Rules for Hull, Section 14."""
    return 132 * area_m2 * design_speed_knots**2 * aspect_factor * lift_factor * stream_factor


def force_astern_n(
    area_m2: float, design_astern_speed_knots: float, aspect_factor: float, lift_factor: float, stream_factor: float
) -> float:
    """Source (read): IACS UR S10; BKI Rules for Hull, Section 14."""
    return 132 * area_m2 * design_astern_speed_knots**2 * aspect_factor * lift_factor * stream_factor


def design_force_n(force_ahead_n: float, force_astern_n: float) -> float:
    """Source (read): IACS UR S10."""
    return max(force_ahead_n, force_astern_n)


def torque_ahead_nm(force_ahead_n: float, mean_chord_m: float, balance_ratio: float) -> float:
    """Source (read): IACS UR S10; BKI Rules for Hull, Section 14."""
    return force_ahead_n * mean_chord_m * max(0.33 - balance_ratio, 0.1)


def torque_astern_nm(force_astern_n: float, mean_chord_m: float, balance_ratio: float) -> float:
    """Source (read): IACS UR S10; BKI Rules for Hull, Section 14."""
    return force_astern_n * mean_chord_m * (0.66 - balance_ratio)


def design_torque_nm(torque_ahead_nm: float, torque_astern_nm: float) -> float:
    """Source (read): IACS UR S10."""
    return max(torque_ahead_nm, torque_astern_nm)


def credited_yield_mpa(yield_strength_mpa: float, tensile_strength_mpa: float) -> float:
    """Source (read): IACS UR S10."""
    return min(yield_strength_mpa, 0.7 * tensile_strength_mpa, 450)


def credited_yield_alone(yield_strength_mpa: float) -> float:
    """Source (read): IACS UR S10."""
    return min(yield_strength_mpa, 450)


def material_factor(credited_yield_mpa: float) -> float:
    """Source (read): IACS UR S10."""
    return (235 / credited_yield_mpa) ** 0.75 if credited_yield_mpa > 235 else 235 / credited_yield_mpa


def torsion_diameter_mm(design_torque_nm: float, material_factor: float) -> float:
    """Enough at the tiller only: lower down the stock also bends.

    Source (read): IACS UR S10; BKI Rules for Hull, Section 14.
    """
    return 4.2 * (design_torque_nm * material_factor) ** (1 / 3)


def rule_diameter_mm(torsion_diameter_mm: float, bending_moment_nm: float, design_torque_nm: float) -> float:
    """Source (read): IACS UR S10; BKI Rules for Hull, Section 14."""
    return torsion_diameter_mm * (1 + 4 / 3 * (bending_moment_nm / design_torque_nm) ** 2) ** (1 / 6)


def forged_diameter(rule_diameter_mm: float) -> float:
    """Source (ours): Our own choice: the next 5 mm."""
    return float(5 * math.ceil(rule_diameter_mm / 5))


def stock_utilisation(rule_diameter_mm: float, stock_diameter_mm: float) -> float:
    """Stress goes with the cube of the diameter.

    Source (derived): Statics.
    """
    return (rule_diameter_mm / stock_diameter_mm) ** 3


def stock_length_m(bearing_gap_m: float, bearing_spacing_m: float, stock_diameter_mm: float) -> float:
    """Source (ours): Our own choice: two diameters stand proud for the tiller."""
    return exact(bearing_gap_m + bearing_spacing_m + 2 * stock_diameter_mm / 1000)


def pintle_diameter_mm(heel_bearing_force_n: float, material_factor: float) -> float:
    """Source (read): IACS UR S10."""
    return 0.35 * math.sqrt(heel_bearing_force_n * material_factor)


def bolt_diameter_mm(rule_diameter_mm: float, bolt_count: int, bolt_radius_mm: float) -> float:
    """Source (read): IACS UR S10: fitted bolts and flanges of the stock's steel."""
    return 0.62 * math.sqrt(rule_diameter_mm**3 / (bolt_count * bolt_radius_mm))


def flange_thickness_mm(rule_diameter_mm: float, bolt_count: int, bolt_radius_mm: float) -> float:
    """Source (read): IACS UR S10: fitted bolts and flanges of the stock's steel."""
    return 0.62 * math.sqrt(rule_diameter_mm**3 / (min(bolt_count, 8) * bolt_radius_mm))


def side_plating(web_spacing_m: float, draught_m: float, design_force_n: float, area_m2: float) -> float:
    """Source (read): IACS UR S10: mild steel in long panels."""
    return 5.5 * web_spacing_m * math.sqrt(draught_m + design_force_n / (10**4 * area_m2)) + 2.5


def single_plate(web_spacing_m: float, design_speed_knots: float) -> float:
    """Source (read): IACS UR S10."""
    return 1.5 * web_spacing_m * design_speed_knots + 2.5


def web_thickness_mm(plate_thickness_mm: float) -> float:
    """Source (read): IACS UR S10."""
    return max(0.7 * plate_thickness_mm, 8)


def hanging_blade_moment(design_force_n: float, centroid_depth_ratio: float, span_m: float) -> float:
    """Source (derived): Statics."""
    return design_force_n * centroid_depth_ratio * span_m


def bending_plate_mm(blade_moment_nm: float, shell_modulus_mm2: float) -> float:
    """Source (ours): Our own estimate: the whole shell bends as one beam, at a recalled 110 MPa.
    Class counts less of the shell.
    """
    return 1000 * blade_moment_nm / (110 * shell_modulus_mm2)


def whole_plate(required_thickness_mm: float) -> float:
    """Source (ours): Our own choice: the next whole millimetre."""
    return float(math.ceil(exact(required_thickness_mm)))


def tiller_modulus_mm3(design_torque_nm: float, material_factor: float) -> float:
    """Source (derived): IACS UR S10: the tiller takes the stress allowed in the stock."""
    return 1000 * design_torque_nm * material_factor / 118


def stock_power_kw(design_torque_nm: float) -> float:
    """Source (derived): SOLAS II-1/29: from 35° on one side to 30° on the other in 28 s, at full torque throughout."""
    return design_torque_nm * 65 * math.pi / (180 * 28 * 1000)


def motor_power_kw(stock_power_kw: float, gear_efficiency: float) -> float:
    """Source (derived): A course report may show ten times this, by putting N·m into a formula meant for kgf·m."""
    return stock_power_kw / gear_efficiency


def power_steering_required(torsion_diameter_mm: float) -> bool:
    """Source (read): SOLAS II-1/29, as class rules restate it."""
    return torsion_diameter_mm > 120


def powered_auxiliary_required(torsion_diameter_mm: float) -> bool:
    """Source (read): SOLAS II-1/29, as class rules restate it."""
    return torsion_diameter_mm > 230

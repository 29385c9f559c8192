"""Bending of the stock and the forces on its bearings, for boats and ships alike."""

import math

BEARING_PRESSURES_MPA = {"hardwood": 2.5, "white_metal": 4.5, "synthetic": 5.5, "bronze": 7.0}
LONGEST_BEARING_DIAMETERS = 1.2
STEEL_KG_M3 = 7900


def hanging_moment(design_force_n: float, centroid_depth_ratio: float, span_m: float, bearing_gap_m: float) -> float:
    """Source (read): IACS UR S10, Annex; ISO 12215-8:2009."""
    return design_force_n * (centroid_depth_ratio * span_m + bearing_gap_m)


def heeled_moment(design_force_n: float, span_m: float, bearing_gap_m: float) -> float:
    """More than the 1/8 of a beam on rigid supports, because the shoe gives.

    Source (recalled): DNV rules for ships.
    """
    return design_force_n * (span_m + bearing_gap_m) / 7


def upper_bearing_force_n(bending_moment_nm: float, bearing_spacing_m: float) -> float:
    """Source (derived): Statics."""
    return bending_moment_nm / bearing_spacing_m


def hanging_neck_force(design_force_n: float, upper_bearing_force_n: float) -> float:
    """Source (derived): Statics."""
    return design_force_n + upper_bearing_force_n


def heeled_neck_force(design_force_n: float, upper_bearing_force_n: float) -> float:
    """Source (recalled): DNV rules for ships."""
    return 0.7 * design_force_n + upper_bearing_force_n


def heel_bearing_force_n(design_force_n: float) -> float:
    """Source (recalled): DNV rules for ships."""
    return 0.6 * design_force_n


def neck_bearing_length_mm(neck_bearing_force_n: float, bearing_pressure_mpa: float, stock_diameter_mm: float) -> float:
    """Source (read): IACS UR S10; the floor of one diameter is our own choice."""
    return max(stock_diameter_mm, neck_bearing_force_n / (bearing_pressure_mpa * stock_diameter_mm))


def stock_mass_kg(stock_diameter_mm: float, bore_mm: float, stock_length_m: float) -> float:
    """Source (recalled): Steel weighs 7,900 kg/m³."""
    return STEEL_KG_M3 * stock_length_m * math.pi * (stock_diameter_mm**2 - bore_mm**2) / (4 * 10**6)

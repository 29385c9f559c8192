"""Initial stability of a monohull from its main dimensions."""

from math import sqrt


def waterplane_coefficient(block_coefficient: float) -> float:
    """Source (recalled): Schneekluth and Bertram, Ship Design for Efficiency and Economy."""
    return (1 + 2 * block_coefficient) / 3


def kb_m(draught_m: float, waterplane_coefficient: float, block_coefficient: float) -> float:
    """Source (derived): Waterplane area as a power of draught; exact for a box and a V."""
    return draught_m * waterplane_coefficient / (waterplane_coefficient + block_coefficient)


def bm_m(waterplane_coefficient: float, breadth_m: float, draught_m: float, block_coefficient: float) -> float:
    """Source (read): Munro-Smith, as used in Fossen's Marine Systems Simulator."""
    inertia = 6 * waterplane_coefficient**3 / ((1 + waterplane_coefficient) * (1 + 2 * waterplane_coefficient))
    return inertia * breadth_m**2 / (12 * draught_m * block_coefficient)


def km_m(kb_m: float, bm_m: float) -> float:
    """Source (derived): By definition."""
    return kb_m + bm_m


def gm_m(km_m: float, kg_m: float, free_surface_correction_m: float) -> float:
    """Source (derived): By definition."""
    return km_m - kg_m - free_surface_correction_m


def roll_period_s(breadth_m: float, draught_m: float, length_m: float, gm_m: float) -> float:
    """Source (read): Russian Maritime Register of Shipping, rules part IV."""
    return 2 * (0.373 + 0.023 * breadth_m / draught_m - 0.00043 * length_m) * breadth_m / sqrt(gm_m)

"""Volumes of a hull and of what stands on it."""

from collections.abc import Mapping
from math import sqrt

import numpy as np


def looked_up(table: Mapping[float, float], at: float) -> float:
    """Linear between a table's entries, and constant beyond its ends."""
    return float(np.interp(at, list(table), list(table.values())))


def displacement_t(
    water_density_kg_m3: float, length_m: float, breadth_m: float, draught_m: float, block_coefficient: float
) -> float:
    """Moulded: shell plating and appendages are left out.

    Source (derived): Geometry.
    """
    return water_density_kg_m3 * length_m * breadth_m * draught_m * block_coefficient / 1000


def deck_block_coefficient(block_coefficient: float, flare: float, depth_m: float, draught_m: float) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    return min(1, block_coefficient + flare * (depth_m / draught_m - 1) * (1 - block_coefficient))


def capacity_depth_m(depth_m: float, camber_m: float, sheer_aft_m: float, sheer_forward_m: float) -> float:
    """Source (read): Poehls, at second hand."""
    return depth_m + 2 * camber_m / 3 + (sheer_aft_m + sheer_forward_m) / 6


def under_deck_volume_m3(
    length_m: float, breadth_m: float, capacity_depth_m: float, deck_block_coefficient: float
) -> float:
    """Source (read): Poehls, at second hand."""
    return length_m * breadth_m * capacity_depth_m * deck_block_coefficient


def double_bottom_volume_m3(
    length_m: float, breadth_m: float, double_bottom_height_m: float, block_coefficient: float, draught_m: float
) -> float:
    """The floor at zero is ours: the formula turns negative on a very fine hull.

    Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand.
    """
    fining = 0.4 * max(0, 1 - double_bottom_height_m / draught_m) ** 2 * sqrt(1 - block_coefficient)
    return length_m * breadth_m * double_bottom_height_m * max(0, block_coefficient - fining)


def forecastle_volume_m3(forecastle_length_m: float, breadth_m: float, forecastle_height_m: float) -> float:
    """Source (derived): Geometry."""
    return 0.5 * forecastle_length_m * breadth_m * forecastle_height_m


def poop_volume_m3(poop_length_m: float, breadth_m: float, poop_height_m: float) -> float:
    """Source (derived): Geometry."""
    return poop_length_m * breadth_m * poop_height_m


def deckhouse_volume_m3(
    deckhouse_tiers: int, deckhouse_length_m: float, deckhouse_breadth_m: float, deckhouse_tier_height_m: float
) -> float:
    """Source (derived): Geometry."""
    return deckhouse_tiers * deckhouse_length_m * deckhouse_breadth_m * deckhouse_tier_height_m


def hatchway_volume_m3(hatch_length_m: float, hatch_breadth_m: float, hatch_height_m: float) -> float:
    """Source (derived): Geometry."""
    return hatch_length_m * hatch_breadth_m * hatch_height_m

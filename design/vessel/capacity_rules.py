"""What is left of the volume under deck for cargo."""

from math import copysign


def hold_share(length_m: float, hold_start_m: float, hold_end_m: float, deck_block_coefficient: float) -> float:
    """In words: The share of the curve of section areas that lies between the hold's ends.

    Source (derived): An area curve of the hull's own fullness.
    """
    if deck_block_coefficient >= 0.99:
        return (hold_end_m - hold_start_m) / length_m
    power = 1 / (1 - deck_block_coefficient)
    ends = (2 * position_m / length_m - 1 for position_m in (hold_start_m, hold_end_m))
    aft, forward = (end - copysign(abs(end) ** power, end) / power for end in ends)
    return (forward - aft) / (2 * deck_block_coefficient)


def end_spaces_m3(hold_share: float, under_deck_volume_m3: float) -> float:
    """Source (derived): An area curve of the hull's own fullness."""
    return (1 - hold_share) * under_deck_volume_m3


def hold_double_bottom_m3(hold_share: float, double_bottom_volume_m3: float) -> float:
    """Source (derived): An area curve of the hull's own fullness."""
    return hold_share * double_bottom_volume_m3


def side_tanks_m3(
    side_tank_width_m: float, hold_start_m: float, hold_end_m: float, depth_m: float, double_bottom_height_m: float
) -> float:
    """Source (derived): Geometry."""
    return 2 * side_tank_width_m * (hold_end_m - hold_start_m) * (depth_m - double_bottom_height_m)


def moulded_hold_m3(
    under_deck_volume_m3: float,
    end_spaces_m3: float,
    hold_double_bottom_m3: float,
    side_tanks_m3: float,
    other_deductions_m3: float,
) -> float:
    """Source (derived): Geometry."""
    return under_deck_volume_m3 - end_spaces_m3 - hold_double_bottom_m3 - side_tanks_m3 - other_deductions_m3


def grain_capacity_m3(moulded_hold_m3: float, structure_percent: float, hatchway_volume_m3: float) -> float:
    """Source (derived): Geometry."""
    return moulded_hold_m3 * (1 - structure_percent / 100) + hatchway_volume_m3


def bale_capacity_m3(grain_capacity_m3: float) -> float:
    """Source (recalled): A rule of thumb."""
    return 0.9 * grain_capacity_m3

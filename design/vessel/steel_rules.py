"""The steel of a hull and its erections, by Schneekluth's method."""

from design.vessel.hull_rules import looked_up

# Kilograms a cubic metre at overhang ratios of 1 and 2.5: tiers I to IV, and the wheelhouse.
_TIER_KG_M3 = ((57, 100), (55, 98), (52, 91), (53, 93))
_WHEELHOUSE_KG_M3 = (40, 70)


def steel_volume_m3(
    length_m: float,
    breadth_m: float,
    depth_m: float,
    deck_block_coefficient: float,
    sheer_aft_m: float,
    sheer_forward_m: float,
    camber_m: float,
    hatchway_volume_m3: float,
) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    sheer = (sheer_aft_m + sheer_forward_m) * deck_block_coefficient ** (2 / 3) / 6
    return length_m * breadth_m * ((depth_m + 0.7 * camber_m) * deck_block_coefficient + sheer) + hatchway_volume_m3


def steel_coefficient_kg_m3(length_m: float) -> float:
    """For general cargo ships of 60 to 180 m.

    Source (recalled): Schneekluth and Bertram, Ship Design for Efficiency and Economy.
    """
    return 103 * (1 + 17e-6 * (min(180, max(60, length_m)) - 110) ** 2)


def midship_coefficient(block_coefficient: float) -> float:
    """Source (read): Kerlen, at second hand."""
    return min(1, 1.006 - 0.0056 * block_coefficient**-3.56)


def proportion_factor(length_m: float, breadth_m: float, depth_m: float, draught_m: float, deck_count: int) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    slenderness = 1 + 0.033 * (length_m / depth_m - 12)
    decks = 1 + 0.06 * (deck_count - depth_m / 4)
    return slenderness * decks * (1 + 0.05 * (1.85 - breadth_m / depth_m)) * (1 + 0.2 * (draught_m / depth_m - 0.85))


def fullness_factor(deck_block_coefficient: float, midship_coefficient: float) -> float:
    """The first bracket was read; the second was not.

    Source (recalled): Schneekluth and Bertram, Ship Design for Efficiency and Economy.
    """
    return (0.92 + (1 - deck_block_coefficient) ** 2) * (
        1 + 0.75 * deck_block_coefficient * (midship_coefficient - 0.98)
    )


def basic_hull_steel_t(
    steel_volume_m3: float, steel_coefficient_kg_m3: float, proportion_factor: float, fullness_factor: float
) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    return steel_volume_m3 * steel_coefficient_kg_m3 * proportion_factor * fullness_factor / 1000


def double_bottom_t(double_bottom_volume_m3: float) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    return 0.1 * double_bottom_volume_m3


def engine_seats_t(engine_count: int, engine_power_kw: float, engine_speed_rpm: float) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    return engine_count * 27 * engine_power_kw / ((engine_speed_rpm + 250) * (15 + engine_power_kw / 1000))


def hull_steel_t(basic_hull_steel_t: float, bulb_share: float, double_bottom_t: float, engine_seats_t: float) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    return basic_hull_steel_t * (1.025 + bulb_share) + double_bottom_t + engine_seats_t


def forecastle_t(forecastle_volume_m3: float, length_m: float) -> float:
    """0.13 t/m³ up to 120 m, and 0.10 from 140 m.

    Source (recalled): Schneekluth and Bertram, Ship Design for Efficiency and Economy.
    """
    return forecastle_volume_m3 * min(0.13, max(0.10, 0.13 - 0.0015 * (length_m - 120)))


def poop_t(poop_volume_m3: float) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    return 0.075 * poop_volume_m3


def tier_coefficient_kg_m3(tier_number: int, is_wheelhouse: bool, deckhouse_overhang_ratio: float) -> float:
    """In words: From the table of deckhouse tiers, by overhang ratio.

    Source (recalled): Schneekluth and Bertram, Ship Design for Efficiency and Economy.
    """
    light, heavy = _WHEELHOUSE_KG_M3 if is_wheelhouse else _TIER_KG_M3[min(tier_number, 4) - 1]
    return looked_up({1: light, 2.5: heavy}, deckhouse_overhang_ratio)


def tier_t(
    tier_coefficient_kg_m3: float, deckhouse_length_m: float, deckhouse_breadth_m: float, deckhouse_tier_height_m: float
) -> float:
    """Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand."""
    volume = deckhouse_length_m * deckhouse_breadth_m * deckhouse_tier_height_m
    return tier_coefficient_kg_m3 * volume * (1 + 0.02 * (deckhouse_tier_height_m - 2.6)) / 1000


def steel_t(hull_steel_t: float, forecastle_t: float, poop_t: float, deckhouse_t: float) -> float:
    """Source (derived): The sum of its parts."""
    return hull_steel_t + forecastle_t + poop_t + deckhouse_t

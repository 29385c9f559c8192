"""The Load Line Convention's freeboard, correction by correction. Freeboards are in millimetres."""

import csv
from functools import cache
from pathlib import Path
from typing import Literal

from design.vessel.hull_rules import looked_up

ShipType = Literal["A", "B"]
Edition = Literal["1966", "1988"]

# Percentage of the full deduction at each tenth of the length that superstructures cover.
_DEDUCTION = (0, 7, 14, 21, 31, 41, 52, 63, 75.3, 87.7, 100)
_DEDUCTION_1966_B = (0, 5, 10, 15, 23.5, 32, 46, 63, 75.3, 87.7, 100)
_DEDUCTION_1966_B_LONG_FORECASTLE = (0, 6.3, 12.7, 19, 27.5, 36, 46, 63, 75.3, 87.7, 100)


@cache
def _table(ship_type: ShipType) -> dict[float, float]:
    with Path(__file__).with_name("tabular_freeboard.csv").open(encoding="utf-8") as file:
        return {float(row["length_m"]): float(row[f"type_{ship_type.lower()}_mm"]) for row in csv.DictReader(file)}


def forecastle_shortfall(forecastle_length_m: float, length_m: float) -> float:
    """The share by which a forecastle falls short of 0.07 L. Rounded, so that 7 m of 100 m is not a hair short."""
    return max(0, round(1 - forecastle_length_m / (0.07 * length_m), 9))


def freeboard_block_coefficient(block_coefficient: float, depth_m: float, draught_m: float) -> float:
    """The hull's fullness carried up to 0.85 of its depth.

    Source (read): Schneekluth and Bertram, Ship Design for Efficiency and Economy, at second hand.
    """
    return min(1, block_coefficient + 0.25 * (0.85 * depth_m / draught_m - 1) * (1 - block_coefficient))


def freeboard_depth_m(depth_m: float, deck_thickness_mm: float) -> float:
    """Source (read): Load Line Convention, regulation 3."""
    return depth_m + deck_thickness_mm / 1000


def standard_height_m(length_m: float) -> float:
    """Source (read): Load Line Convention, regulation 33."""
    return min(2.3, max(1.8, 1.05 + length_m / 100))


def effective_forecastle_m(forecastle_length_m: float, forecastle_height_m: float, standard_height_m: float) -> float:
    """Source (read): Load Line Convention, regulation 35."""
    return forecastle_length_m * min(1, forecastle_height_m / standard_height_m)


def effective_superstructure_length_m(
    effective_forecastle_m: float, poop_length_m: float, poop_height_m: float, standard_height_m: float
) -> float:
    """Source (read): Load Line Convention, regulation 35."""
    return effective_forecastle_m + poop_length_m * min(1, poop_height_m / standard_height_m)


def tabular_freeboard_mm(length_m: float, ship_type: ShipType) -> float:
    """In words: From the table for the ship's type, between whole metres.

    Source (read): Load Line Convention, regulation 28.
    """
    return looked_up(_table(ship_type), length_m)


def length_correction_mm(length_m: float, effective_superstructure_length_m: float) -> float:
    """For type B alone.

    Source (read): Load Line Convention, regulation 29.
    """
    return 7.5 * max(0, 100 - length_m) * max(0, 0.35 - effective_superstructure_length_m / length_m)


def block_factor(freeboard_block_coefficient: float) -> float:
    """Source (read): Load Line Convention, regulation 30."""
    return max(1, (freeboard_block_coefficient + 0.68) / 1.36)


def block_correction_mm(tabular_freeboard_mm: float, length_correction_mm: float, block_factor: float) -> float:
    """Source (read): Load Line Convention, regulation 30."""
    return (tabular_freeboard_mm + length_correction_mm) * (block_factor - 1)


def depth_correction_mm(freeboard_depth_m: float, length_m: float) -> float:
    """Source (read): Load Line Convention, regulation 31."""
    return max(0, freeboard_depth_m - length_m / 15) * min(length_m / 0.48, 250)


def full_deduction_mm(length_m: float) -> float:
    """In words: 350 mm at 24 m, 860 mm at 85 m and 1,070 mm from 122 m; linear between.

    Source (read): Load Line Convention, regulation 37.
    """
    return looked_up({24: 350, 85: 860, 122: 1070}, length_m)


def deduction_percent(
    length_m: float,
    effective_superstructure_length_m: float,
    effective_forecastle_m: float,
    ship_type: ShipType,
    edition: Edition,
) -> float:
    """In words: From the table, by the share of the length covered. With a forecastle under 0.07 L, type B gets none
    (1988) or up to 5 points less (1966).

    Source (read): Load Line Convention, regulation 37.
    """
    shortfall = forecastle_shortfall(effective_forecastle_m, length_m) if ship_type == "B" else 0
    row: tuple[float, ...] = _DEDUCTION
    if edition == "1966" and ship_type == "B":
        row = _DEDUCTION_1966_B_LONG_FORECASTLE if effective_forecastle_m > 0.4 * length_m else _DEDUCTION_1966_B
    elif shortfall:
        return 0.0
    percent = looked_up(dict(enumerate(row)), 10 * effective_superstructure_length_m / length_m)
    return max(0.0, percent - 5 * shortfall)


def superstructure_deduction_mm(full_deduction_mm: float, deduction_percent: float) -> float:
    """Source (read): Load Line Convention, regulation 37."""
    return full_deduction_mm * deduction_percent / 100


def standard_sheer_mm(length_m: float) -> float:
    """The weighted mean of the standard ordinates aft. Forward it is twice this.

    Source (derived): Load Line Convention, regulation 38.
    """
    return 8.3375 * (length_m / 3 + 10)


def mean_sheer_mm(
    sheer_m: float, erection_length_m: float, erection_height_m: float, standard_height_m: float, length_m: float
) -> float:
    """Of one half of a parabolic deck, with the credit for an erection above standard height.

    Source (derived): Load Line Convention, regulation 38.
    """
    credit = (
        1000 * max(0, erection_height_m - standard_height_m) * min(erection_length_m, length_m / 2) / (1.5 * length_m)
    )
    return 333.5 * sheer_m + credit


def sheer_deficiency_mm(standard_sheer_mm: float, aft_sheer_mm: float, forward_sheer_mm: float) -> float:
    """In words: The mean shortfall of the two halves. An excess aft cannot offset a shortfall forward; an excess
    forward counts in full only if the sheer aft is three quarters of standard.

    Source (read): Load Line Convention, regulation 38.
    """
    aft, forward = standard_sheer_mm - aft_sheer_mm, 2 * standard_sheer_mm - forward_sheer_mm
    if aft < 0 < forward:
        aft = 0
    elif forward < 0 < aft:
        forward *= looked_up({0.5: 0, 0.75: 1}, aft_sheer_mm / standard_sheer_mm)
    return (aft + forward) / 2


def sheer_correction_mm(
    sheer_deficiency_mm: float, forecastle_length_m: float, poop_length_m: float, length_m: float
) -> float:
    """Source (read): Load Line Convention, regulation 38."""
    return max(0, sheer_deficiency_mm) * (0.75 - (forecastle_length_m + poop_length_m) / (2 * length_m))


def summer_freeboard_mm(
    tabular_freeboard_mm: float,
    length_correction_mm: float,
    block_correction_mm: float,
    depth_correction_mm: float,
    superstructure_deduction_mm: float,
    sheer_correction_mm: float,
) -> float:
    """Source (read): Load Line Convention, regulation 40."""
    corrected = tabular_freeboard_mm + length_correction_mm + block_correction_mm + depth_correction_mm
    return max(50, corrected - superstructure_deduction_mm + sheer_correction_mm)


def summer_draught_m(freeboard_depth_m: float, summer_freeboard_mm: float) -> float:
    """Source (derived): Geometry."""
    return freeboard_depth_m - summer_freeboard_mm / 1000


def seasonal_allowance_mm(summer_draught_m: float) -> float:
    """Source (read): Load Line Convention, regulation 40."""
    return 1000 * summer_draught_m / 48


def fresh_water_allowance_mm(displacement_t: float, immersion_t_per_cm: float) -> float:
    """Source (read): Load Line Convention, regulation 40."""
    return displacement_t / (4 * immersion_t_per_cm)


def tropical_freeboard_mm(summer_freeboard_mm: float, seasonal_allowance_mm: float) -> float:
    """Source (read): Load Line Convention, regulation 40."""
    return max(50, summer_freeboard_mm - seasonal_allowance_mm)


def winter_freeboard_mm(summer_freeboard_mm: float, seasonal_allowance_mm: float) -> float:
    """Source (read): Load Line Convention, regulation 40."""
    return summer_freeboard_mm + seasonal_allowance_mm


def winter_north_atlantic_freeboard_mm(winter_freeboard_mm: float, length_m: float) -> float:
    """Source (read): Load Line Convention, regulation 40."""
    return winter_freeboard_mm + 50 if length_m <= 100 else winter_freeboard_mm


def fresh_freeboard_mm(summer_freeboard_mm: float, fresh_water_allowance_mm: float) -> float:
    """Source (read): Load Line Convention, regulation 40."""
    return summer_freeboard_mm - fresh_water_allowance_mm


def tropical_fresh_freeboard_mm(tropical_freeboard_mm: float, fresh_water_allowance_mm: float) -> float:
    """Source (read): Load Line Convention, regulation 40."""
    return tropical_freeboard_mm - fresh_water_allowance_mm


def actual_freeboard_mm(freeboard_depth_m: float, draught_m: float) -> float:
    """Source (derived): Geometry."""
    return 1000 * (freeboard_depth_m - draught_m)


def bow_height_mm(actual_freeboard_mm: float, sheer_forward_m: float, forecastle_height_m: float) -> float:
    """At the loaded draught. Only a forecastle of at least 0.07 L counts.

    Source (read): Load Line Convention, regulation 39.
    """
    return actual_freeboard_mm + 1000 * (sheer_forward_m + forecastle_height_m)


def minimum_bow_height_1988_mm(
    length_m: float, freeboard_block_coefficient: float, forward_waterplane_coefficient: float, depth_m: float
) -> float:
    """Source (read): Load Line Convention, regulation 39."""
    hundreds = length_m / 100
    form = 2.08 + 0.609 * freeboard_block_coefficient - 1.603 * forward_waterplane_coefficient
    return (6075 * hundreds - 1875 * hundreds**2 + 200 * hundreds**3) * (form - 0.0129 * length_m / (0.85 * depth_m))


def minimum_bow_height_1966_mm(length_m: float, freeboard_block_coefficient: float) -> float:
    """The parabola's peak, at 250 m, is the 7,000 mm that the rule gives for longer ships.

    Source (read): Load Line Convention, regulation 39.
    """
    capped = min(length_m, 250)
    return 56 * capped * (1 - capped / 500) * 1.36 / (max(freeboard_block_coefficient, 0.68) + 0.68)


def minimum_bow_area_m2(
    tabular_freeboard_mm: float, block_factor: float, depth_correction_mm: float, length_m: float
) -> float:
    """Reserve buoyancy of type B under the 1988 text: side area above water over the forward 0.15 L.

    Source (read): Load Line Convention, regulation 39.
    """
    return (
        (0.15 * (tabular_freeboard_mm * block_factor + depth_correction_mm) + 4 * (length_m / 3 + 10)) * length_m / 1000
    )

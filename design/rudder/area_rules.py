"""How large a rudder should be, and how far it and the hull must stay from the propeller."""

SHIP_FACTORS = {"large_bulk_or_tanker": 0.9, "tug_or_trawler": 1.7}
PROFILE_FACTORS = {"hollow": 0.8, "mixed": 0.8}
HIGH_LIFT_PROFILES = ("fish_tail", "flap", "steering_nozzle")
HIGH_LIFT_FACTOR, SEMI_SPADE_FACTOR, OUTSIDE_JET_FACTOR = 0.7, 0.9, 1.5


def bki_area_m2(
    length_m: float,
    draught_m: float,
    ship_factor: float,
    type_factor: float,
    profile_factor: float,
    position_factor: float,
) -> float:
    """Source (read): BKI Rules for Hull, Section 14, as quoted by others."""
    return ship_factor * type_factor * profile_factor * position_factor * 1.75 * length_m * draught_m / 100


def each_of_two_by_bki(single_bki_area_m2: float) -> float:
    """Source (recalled): BKI Rules for Hull, Section 14."""
    return 0.8 * single_bki_area_m2


def dnv_area_m2(length_m: float, breadth_m: float, draught_m: float, rudder_count: int) -> float:
    """Source (read): DNV (1974), as quoted by others."""
    return length_m * draught_m * (1 + 25 * (breadth_m / length_m) ** 2) / (100 * rudder_count)


def outside_jet_by_dnv(in_jet_dnv_area_m2: float) -> float:
    """Source (recalled): DNV rules for ships."""
    return 1.3 * in_jet_dnv_area_m2


def workboat_area_m2(length_m: float, draught_m: float, rudder_count: int) -> float:
    """The ship formulas give a 9 m boat half the area that such boats carry.

    Source (ours): Our own choice: fishing boats carry 2.5 to 5.5 %, as recalled.
    """
    return 0.035 * length_m * draught_m / rudder_count


def smallest_practical_area(recommended_area_m2: float) -> float:
    """Source (ours): Our own choice: the smallest blade that we lay out."""
    return max(recommended_area_m2, 0.075)


def area_percent(area_m2: float, length_m: float, draught_m: float) -> float:
    """Source (derived): Geometry."""
    return 100 * area_m2 / (length_m * draught_m)


def propeller_to_rudder_m(propeller_diameter_m: float) -> float:
    """Source (recalled): DNV rules for ships."""
    return 0.2 * propeller_diameter_m / 2


def propeller_to_sternpost_m(propeller_diameter_m: float, propeller_blades: int) -> float:
    """Source (recalled): DNV rules for ships."""
    return (0.7 - 0.04 * propeller_blades) * propeller_diameter_m / 2


def propeller_to_hull_m(propeller_diameter_m: float, propeller_blades: int) -> float:
    """Source (recalled): DNV rules for ships."""
    return (0.48 - 0.02 * propeller_blades) * propeller_diameter_m / 2


def propeller_to_heel_m(propeller_diameter_m: float) -> float:
    """Source (recalled): DNV rules for ships."""
    return 0.07 * propeller_diameter_m / 2

"""Gross and net tonnage, by the 1969 Convention and by Indonesia's domestic method."""

from math import floor, log10


def domestic_hull_volume_m3(length_m: float, breadth_m: float, depth_m: float, hull_form_factor: float) -> float:
    """Source (read): Indonesian Transport Ministry regulations KM 6/2005 and PM 8/2013, at second hand."""
    return length_m * breadth_m * depth_m * hull_form_factor


def enclosed_volume_m3(under_deck_volume_m3: float, above_deck_volume_m3: float) -> float:
    """Source (derived): The sum of its parts."""
    return under_deck_volume_m3 + above_deck_volume_m3


def gross_coefficient(enclosed_volume_m3: float) -> float:
    """Source (read): Tonnage Convention 1969, regulation 3."""
    return 0.2 + 0.02 * log10(enclosed_volume_m3)


def domestic_gross_coefficient() -> float:
    """Older papers use 0.353, which gives the superseded register ton.

    Source (read): Indonesian Transport Ministry regulations KM 6/2005 and PM 8/2013, at second hand.
    """
    return 0.25


def gross_tonnage_unrounded(gross_coefficient: float, enclosed_volume_m3: float) -> float:
    """Source (read): Tonnage Convention 1969, regulation 3."""
    return gross_coefficient * enclosed_volume_m3


def domestic_gross_tonnage(gross_coefficient: float, enclosed_volume_m3: float) -> float:
    """Source (read): Indonesian Transport Ministry regulations KM 6/2005 and PM 8/2013, at second hand."""
    return gross_coefficient * enclosed_volume_m3


def domestic_net_tonnage(gross_tonnage_unrounded: float) -> float:
    """Source (read): Indonesian Transport Ministry regulations KM 6/2005 and PM 8/2013, at second hand."""
    return 0.30 * gross_tonnage_unrounded


def cargo_coefficient(cargo_volume_m3: float) -> float:
    """Source (read): Tonnage Convention 1969, regulation 4."""
    return 0.2 + 0.02 * log10(cargo_volume_m3)


def cargo_term(cargo_coefficient: float, cargo_volume_m3: float, draught_m: float, depth_m: float) -> float:
    """Source (read): Tonnage Convention 1969, regulation 4."""
    return cargo_coefficient * cargo_volume_m3 * min(1, (4 * draught_m / (3 * depth_m)) ** 2)


def passenger_term(gross_tonnage_unrounded: float, cabin_passengers: int, other_passengers: int) -> float:
    """Source (read): Tonnage Convention 1969, regulation 4."""
    if cabin_passengers + other_passengers < 13:
        return 0
    return 1.25 * (gross_tonnage_unrounded + 10000) * (cabin_passengers + other_passengers / 10) / 10000


def net_tonnage_unrounded(cargo_term: float, passenger_term: float, gross_tonnage_unrounded: float) -> float:
    """Source (read): Tonnage Convention 1969, regulation 4."""
    return max(max(cargo_term, 0.25 * gross_tonnage_unrounded) + passenger_term, 0.30 * gross_tonnage_unrounded)


def whole_tonnage(unrounded: float) -> int:
    """Six decimals first, so that 2799.9999999 stays 2800.

    In words: Rounded down.

    Source (recalled): IMO TM.5/Circ.6.
    """
    return floor(round(unrounded, 6))

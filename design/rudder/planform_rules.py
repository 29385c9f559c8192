"""The blade seen from the side: a trapezoid, fixed by any two of area, span, chord and aspect ratio."""

import math

from rudderweb.calculations.formula import unwritten


@unwritten
def exact(value: float) -> float:
    """Without the last bits of a float, which would push a whole number to the wrong side when it is rounded."""
    return round(value, 9)


def span_for_aspect(wanted_area_m2: float, wanted_aspect_ratio: float) -> float:
    """Source (derived): Geometry."""
    return math.sqrt(wanted_aspect_ratio * wanted_area_m2)


def span_above_keel(wanted_area_m2: float, wanted_aspect_ratio: float, draught_m: float) -> float:
    """Source (ours): Our own choice: the blade stays above the keel."""
    return min(math.sqrt(wanted_aspect_ratio * wanted_area_m2), draught_m)


def whole_span_above_keel(wanted_area_m2: float, wanted_aspect_ratio: float, draught_m: float) -> float:
    """Source (ours): Our own choice: the blade stays above the keel."""
    return math.floor(exact(100 * min(math.sqrt(wanted_aspect_ratio * wanted_area_m2), draught_m))) / 100


def span_for_area(wanted_area_m2: float, mean_chord_m: float) -> float:
    """Source (derived): Geometry."""
    return wanted_area_m2 / mean_chord_m


def whole_span_for_area(wanted_area_m2: float, mean_chord_m: float) -> float:
    """Source (ours): Our own choice: whole centimetres."""
    return math.ceil(exact(100 * wanted_area_m2 / mean_chord_m)) / 100


def span_for_chord(mean_chord_m: float, wanted_aspect_ratio: float) -> float:
    """Source (derived): Geometry."""
    return wanted_aspect_ratio * mean_chord_m


def chord_for_area(wanted_area_m2: float, span_m: float) -> float:
    """Source (derived): Geometry."""
    return wanted_area_m2 / span_m


def whole_chord_for_area(wanted_area_m2: float, span_m: float) -> float:
    """Source (ours): Our own choice: whole centimetres."""
    return math.ceil(exact(100 * wanted_area_m2 / span_m)) / 100


def chord_for_span(span_m: float, wanted_aspect_ratio: float) -> float:
    """Source (derived): Geometry."""
    return span_m / wanted_aspect_ratio


def area_m2(span_m: float, mean_chord_m: float) -> float:
    """Source (derived): Geometry."""
    return exact(span_m * mean_chord_m)


def aspect_ratio(span_m: float, mean_chord_m: float) -> float:
    """Source (derived): Geometry."""
    return span_m / mean_chord_m


def root_chord_m(mean_chord_m: float, taper_ratio: float) -> float:
    """Source (derived): Geometry."""
    return 2 * mean_chord_m / (1 + taper_ratio)


def tip_chord_m(root_chord_m: float, taper_ratio: float) -> float:
    """Source (derived): Geometry."""
    return taper_ratio * root_chord_m


def balance_area_m2(area_m2: float, balance_ratio: float) -> float:
    """Source (derived): Geometry."""
    return balance_ratio * area_m2


def stock_from_leading_edge_m(mean_chord_m: float, balance_ratio: float) -> float:
    """Source (derived): Geometry."""
    return balance_ratio * mean_chord_m


def centroid_depth_ratio(taper_ratio: float) -> float:
    """Source (derived): Geometry."""
    return (1 + 2 * taper_ratio) / (3 * (1 + taper_ratio))


def thickness_m(thickness_ratio: float, mean_chord_m: float) -> float:
    """Source (derived): Geometry."""
    return exact(thickness_ratio * mean_chord_m)


def thickness_ratio(thickness_m: float, mean_chord_m: float) -> float:
    """Source (derived): Geometry."""
    return thickness_m / mean_chord_m

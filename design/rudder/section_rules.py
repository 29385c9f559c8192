"""The figures of a blade's section, and of its skin laid flat."""


def nose_radius_mm(thickness_ratio: float, mean_chord_m: float) -> float:
    """Source (read): Abbott and von Doenhoff, Theory of Wing Sections, Appendix I."""
    return 1000 * 1.1019 * thickness_ratio**2 * mean_chord_m


def trailing_edge_mm(thickness_ratio: float, mean_chord_m: float) -> float:
    """Source (read): Abbott and von Doenhoff, Theory of Wing Sections, Appendix I."""
    return 1000 * 0.021 * thickness_ratio * mean_chord_m


def section_area_m2(section_fullness: float, thickness_ratio: float, mean_chord_m: float) -> float:
    """Source (derived): Geometry."""
    return section_fullness * thickness_ratio * mean_chord_m**2


def skin_area_m2(perimeter_m: float, span_m: float) -> float:
    """Source (derived): Geometry."""
    return perimeter_m * span_m


def developed_root_width_m(perimeter_m: float, root_chord_m: float, mean_chord_m: float) -> float:
    """Source (derived): Geometry."""
    return perimeter_m * root_chord_m / (2 * mean_chord_m)


def developed_tip_width_m(perimeter_m: float, tip_chord_m: float, mean_chord_m: float) -> float:
    """Source (derived): Geometry."""
    return perimeter_m * tip_chord_m / (2 * mean_chord_m)


def volume_m3(
    span_m: float, section_area_m2: float, mean_chord_m: float, root_chord_m: float, tip_chord_m: float
) -> float:
    """Source (derived): Geometry."""
    chords = root_chord_m**2 + root_chord_m * tip_chord_m + tip_chord_m**2
    return span_m * section_area_m2 * chords / (3 * mean_chord_m**2)

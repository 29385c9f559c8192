"""The table of offsets, from which a section can be laid out by hand."""

from dataclasses import dataclass

from design.rudder.geometry import Blade

# The stations at which NACA sections are customarily tabled.
STATIONS_PERCENT = (0, 1.25, 2.5, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 95, 100)


@dataclass(frozen=True)
class Offset:
    """`x_mm` runs along the chord and `girth_mm` along the skin, both from the nose."""

    station_percent: float
    x_mm: float
    half_thickness_mm: float
    girth_mm: float


def offsets_at(blade: Blade, depth_m: float) -> list[Offset]:
    section = blade.section_at(depth_m)
    return [
        Offset(
            percent,
            10 * percent * section.chord_m,
            1000 * section.half_thickness_m(percent / 100),
            1000 * section.girth_m(percent / 100),
        )
        for percent in STATIONS_PERCENT
    ]

"""The table of offsets, from which a section can be laid out by hand."""

from design.rudder.geometry import Blade
from design.rudder.section import OFFSET_STATIONS, offsets


def offsets_at(blade: Blade, depth_m: float) -> list[dict[str, float]]:
    """`station_percent`, then `x_mm` along the chord, `half_thickness_mm`, and `girth_mm` along the skin."""
    rows = offsets(blade.section_at(depth_m))
    return [{"station_percent": percent, **row} for percent, row in zip(OFFSET_STATIONS, rows, strict=True)]

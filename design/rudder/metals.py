"""The metals of a small craft's stock, and the sizes in which they are sold."""

from dataclasses import dataclass

from rudderweb.calculations.result import Evidence
from rudderweb.wording import _


@dataclass(frozen=True)
class Metal:
    """`rust_mm` comes off the radius; it is our own allowance."""

    yield_mpa: float
    tensile_mpa: float
    rust_mm: float
    source: str
    evidence: Evidence


_STAINLESS = Metal(195, 500, 0, _("ISO 12215-8:2009, Annex A"), "recalled")
METALS = {
    "ss304": _STAINLESS,
    "ss316": _STAINLESS,
    "mild_steel": Metal(235, 400, 1.0, _("ISO 12215-5:2008, Table F.1"), "read"),
    "galvanised_pipe": Metal(195, 320, 0.5, _("BS 1387, from a maker's data sheet"), "read"),
}


@dataclass(frozen=True)
class StockSize:
    """`name` is the trade name, which reads the same in every language. A solid bar has no wall."""

    name: str
    diameter_mm: float
    wall_mm: float | None = None

    @property
    def bore_mm(self) -> float:
        return self.diameter_mm - 2 * self.wall_mm if self.wall_mm else 0.0


def measured_size(diameter_mm: float, wall_mm: float | None = None) -> StockSize:
    name = f"Ø{diameter_mm:g} × {wall_mm:g} mm" if wall_mm else f"Ø{diameter_mm:g} mm"
    return StockSize(name, float(diameter_mm), wall_mm)


_BAR_INCHES = {"⅝": 0.625, "¾": 0.75, "⅞": 0.875, "1": 1, "1⅛": 1.125, "1¼": 1.25, "1½": 1.5, "1¾": 1.75}
_BAR_INCHES |= {"2": 2, "2½": 2.5, "3": 3, "3½": 3.5, "4": 4}
INCH_BARS = tuple(StockSize(f"{name}″", round(25.4 * inches, 3)) for name, inches in _BAR_INCHES.items())

# Nominal size, then outside diameter and wall of BS 1387 medium and of schedule 40 (Pelita Jaya Makmur's tables).
_PIPES = (
    ("¾", (26.6, 2.6), (26.7, 2.87)),
    ("1", (33.4, 3.2), (33.4, 3.38)),
    ("1¼", (42.1, 3.2), (42.2, 3.56)),
    ("1½", (48.0, 3.2), (48.3, 3.68)),
    ("2", (59.8, 3.6), (60.3, 3.91)),
    ("2½", (75.4, 3.6), (73.0, 5.16)),
    ("3", (88.1, 4.0), (88.9, 5.49)),
    ("4", (113.3, 4.5), (114.3, 6.02)),
)
GALVANISED_PIPES = tuple(StockSize(f"{name}″ BS 1387 medium", *size) for name, size, _other in _PIPES)
SCHEDULE_40_PIPES = tuple(StockSize(f"{name}″ Sch 40", *size) for name, _other, size in _PIPES)

# Width and thickness, in rising order of strength.
FLAT_BARS_MM = ((30.0, 5.0), (40.0, 6.0), (50.0, 8.0), (50.0, 10.0), (65.0, 12.0), (75.0, 16.0), (100.0, 20.0))


def pipes_of(material: str) -> tuple[StockSize, ...]:
    return GALVANISED_PIPES if material == "galvanised_pipe" else SCHEDULE_40_PIPES

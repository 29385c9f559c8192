"""The shape of a blade's section. A station is a distance from the nose, as a share of the chord."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, pairwise

DRAWN_PROFILES = ("naca", "flat_side", "single_plate")
FLAT_FROM = 0.4
_INTEGRATION_POINTS = 201


def naca_ordinate(station: float) -> float:
    """Half the thickness of a NACA 00 section, as a share of its greatest thickness."""
    x = station
    return 5 * (0.2969 * math.sqrt(x) - 0.1260 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1015 * x**4)


def ordinate(profile: str, station: float) -> float:
    """Half the thickness of any drawn profile, as a share of its greatest thickness."""
    if profile == "single_plate":
        return 0.5
    if profile == "flat_side" and station > FLAT_FROM:
        along = (station - FLAT_FROM) / (1 - FLAT_FROM)
        return (1 - along) * naca_ordinate(FLAT_FROM) + along * naca_ordinate(1)
    return naca_ordinate(station)


def cosine_stations(count: int) -> list[float]:
    """Stations from 0 to 1 that crowd at the ends: even ones would cut the nose short."""
    return [(1 - math.cos(math.pi * index / (count - 1))) / 2 for index in range(count)]


_STATIONS = sorted([*cosine_stations(_INTEGRATION_POINTS), FLAT_FROM])


@lru_cache(maxsize=64)
def _flank(profile: str, thickness_ratio: float) -> tuple[tuple[tuple[float, float], ...], tuple[float, ...]]:
    """The points of one flank of a unit chord, and the girth from the nose to each."""
    points = tuple((x, thickness_ratio * ordinate(profile, x)) for x in _STATIONS)
    return points, tuple(accumulate((math.dist(*pair) for pair in pairwise(points)), initial=0.0))


def area_ratio(profile: str) -> float:
    """The section's area as a share of chord times thickness, by exact integration."""
    if profile == "single_plate":
        return 1.0
    x = FLAT_FROM if profile == "flat_side" else 1.0
    curved = 10 * (
        0.2969 * x**1.5 / 1.5 - 0.1260 * x**2 / 2 - 0.3516 * x**3 / 3 + 0.2843 * x**4 / 4 - 0.1015 * x**5 / 5
    )
    return curved + (1 - x) * (naca_ordinate(x) + naca_ordinate(1))


@dataclass(frozen=True)
class Section:
    """One horizontal cut through a blade of a drawn profile."""

    profile: str
    chord_m: float
    thickness_ratio: float

    @property
    def thickness_m(self) -> float:
        return self.thickness_ratio * self.chord_m

    @property
    def area_m2(self) -> float:
        return area_ratio(self.profile) * self.thickness_m * self.chord_m

    @property
    def perimeter_m(self) -> float:
        """Both flanks, without the trailing edge's face."""
        return 2 * self.girth_m(1)

    @property
    def shell_modulus_m2(self) -> float:
        """The section modulus of a thin skin of this shape in sideways bending, over the skin's thickness."""
        points = _flank(self.profile, self.thickness_ratio)[0]
        inertia = 2 * sum(math.dist(a, b) * ((a[1] + b[1]) / 2) ** 2 for a, b in pairwise(points))
        return inertia / (self.thickness_ratio / 2) * self.chord_m**2

    def half_thickness_m(self, station: float) -> float:
        return self.thickness_m * ordinate(self.profile, station)

    def girth_m(self, station: float) -> float:
        """The distance along the skin from the nose."""
        points, girths = _flank(self.profile, self.thickness_ratio)
        before = bisect_right(_STATIONS, station) - 1
        here = (station, self.thickness_ratio * ordinate(self.profile, station))
        return self.chord_m * (girths[before] + math.dist(points[before], here))

    def flank(self, count: int = 61) -> list[tuple[float, float]]:
        """One side from nose to tail: (distance from the nose, half thickness), in metres."""
        return [(x * self.chord_m, self.half_thickness_m(x)) for x in cosine_stations(count)]

"""The one description of a designed rudder, which drawings, checks, prices and simulations all read.

Places on the blade are (x, depth) in metres: x aft of the stock's axis, depth below the blade's top. The blade's tip
is level with the keel. Saved designs hold these classes, so a field added later needs a default.
"""

from dataclasses import dataclass

from design.rudder.choices import BearingMaterial, Position, Profile, RudderType, StockForm
from design.rudder.outline import DRAWN_PROFILES, Section
from rudderweb.calculations.result import Caution


@dataclass(frozen=True, kw_only=True)
class Blade:
    """A trapezoid with the stock at `balance_ratio` of every chord, and the same section at every height."""

    span_m: float
    mean_chord_m: float
    taper_ratio: float = 1.0
    balance_ratio: float = 0.2
    thickness_ratio: float = 0.15
    profile: Profile = "naca"

    @property
    def area_m2(self) -> float:
        return self.span_m * self.mean_chord_m

    @property
    def aspect_ratio(self) -> float:
        return self.span_m / self.mean_chord_m

    @property
    def root_chord_m(self) -> float:
        return 2 * self.mean_chord_m / (1 + self.taper_ratio)

    @property
    def tip_chord_m(self) -> float:
        return self.taper_ratio * self.root_chord_m

    @property
    def thickness_m(self) -> float:
        return self.thickness_ratio * self.mean_chord_m

    @property
    def has_section(self) -> bool:
        """Whether the profile's shape is known. Without it there is an outline, but no section and no volume."""
        return self.profile in DRAWN_PROFILES

    @property
    def mean_section(self) -> Section:
        return Section(self.profile, self.mean_chord_m, self.thickness_ratio)

    @property
    def volume_m3(self) -> float:
        root, tip = self.root_chord_m, self.tip_chord_m
        return self.span_m * self.mean_section.area_m2 * (root**2 + root * tip + tip**2) / (3 * self.mean_chord_m**2)

    def chord_at(self, depth_m: float) -> float:
        return self.root_chord_m * (1 - (1 - self.taper_ratio) * depth_m / self.span_m)

    def section_at(self, depth_m: float) -> Section:
        return Section(self.profile, self.chord_at(depth_m), self.thickness_ratio)

    def x_at(self, station: float, depth_m: float) -> float:
        """Where a share of the chord lies: 0 gives the leading edge, 1 the trailing edge."""
        return (station - self.balance_ratio) * self.chord_at(depth_m)

    def outline(self) -> list[tuple[float, float]]:
        """The corners: top front, top back, bottom back, bottom front."""
        corners = ((0, 0.0), (1, 0.0), (1, self.span_m), (0, self.span_m))
        return [(self.x_at(station, depth_m), depth_m) for station, depth_m in corners]


@dataclass(frozen=True, kw_only=True)
class Loads:
    force_n: float
    torque_nm: float
    bending_moment_nm: float


@dataclass(frozen=True, kw_only=True)
class Stock:
    """`material` is a StockMaterial, or "forged_steel" by class rule. `stocked`: a bar size that the workshop keeps.

    It reaches `inside_blade_m` below the blade's top; the rest of `length_m` stands above it.
    """

    material: str
    form: StockForm
    diameter_mm: float
    wall_mm: float | None
    length_m: float
    inside_blade_m: float
    mass_kg: float
    yield_mpa: float
    stocked: bool


@dataclass(frozen=True, kw_only=True)
class Bearings:
    """The neck bearing's middle is `gap_m` above the blade's top, the upper bearing's `spacing_m` above that."""

    material: BearingMaterial
    gap_m: float
    spacing_m: float
    neck_length_mm: float
    neck_force_n: float
    upper_force_n: float
    heel_force_n: float | None
    pintle_diameter_mm: float | None

    @property
    def height_m(self) -> float:
        """From the blade's top to the upper bearing, just under the tiller."""
        return self.gap_m + self.spacing_m


@dataclass(frozen=True, kw_only=True)
class Tangs:
    """Flat bars in the blade's centre plane, reaching aft from the stock's axis, one at each transverse rib.

    The width stands upright. `mass_kg` is that of all of them.
    """

    count: int
    length_m: float
    width_mm: float
    thickness_mm: float
    mass_kg: float


@dataclass(frozen=True, kw_only=True)
class Ply:
    """`name` is the fabric and its weight, such as "csm450". `glass_kg` is this ply's net share of one whole blade."""

    name: str
    fabric: str
    weight_g_m2: int
    glass_kg: float


@dataclass(frozen=True, kw_only=True)
class Laminate:
    """A fibreglass blade, plies from the outside in. Quantities are net, for one blade.

    `outer_area_m2` is both sides and the end caps; `area_m2` adds ribs and seam tape. The upright rib stands at
    `upright_rib_station` of the chord.
    """

    plies: tuple[Ply, ...]
    thickness_mm: float
    rib_depths_m: tuple[float, ...]
    upright_rib_station: float
    outer_area_m2: float
    area_m2: float
    seam_length_m: float
    resin_kg: float
    gelcoat_kg: float
    catalyst_kg: float
    core_volume_m3: float
    core_kg: float
    mass_kg: float
    stock_cover_mm: float


@dataclass(frozen=True, kw_only=True)
class Plating:
    """A steel blade by class rule, bolted to the stock by a horizontal flange. A single plate has no webs."""

    plate_thickness_mm: float
    web_thickness_mm: float | None
    web_spacing_m: float
    bolt_count: int
    bolt_diameter_mm: float
    bolt_radius_mm: float
    flange_thickness_mm: float


@dataclass(frozen=True, kw_only=True)
class Tiller:
    length_m: float
    hand_force_n: float
    modulus_mm3: float


@dataclass(frozen=True, kw_only=True)
class Clearances:
    """Around the propeller: as measured where that is known, otherwise the least that the rule allows."""

    propeller_to_rudder_m: float
    propeller_to_sternpost_m: float
    propeller_to_hull_m: float
    propeller_to_heel_m: float


@dataclass(frozen=True, kw_only=True)
class Rudder:
    """One of `count` equal rudders. A part is None where no method here gives it; the design's warnings say why.

    A boat under 24 m has tangs, laminate and tiller; a ship has plating. `obstacles` are the engineering reasons why
    the workshop's standard fibreglass rudder cannot be offered: with any of them there is no price.
    """

    rudder_type: RudderType
    position: Position
    count: int
    blade: Blade
    clearances: Clearances
    loads: Loads | None = None
    stock: Stock | None = None
    bearings: Bearings | None = None
    tangs: Tangs | None = None
    laminate: Laminate | None = None
    plating: Plating | None = None
    tiller: Tiller | None = None
    obstacles: tuple[Caution, ...] = ()

"""What a design is asked for: a boat, and whatever its engineer wants to fix about the rudder."""

from dataclasses import dataclass
from uuid import UUID

from design.rudder import choices
from design.rudder.blade_inputs import refuse_contradictory_size
from design.rudder.boat_inputs import BoatInputs
from design.rudder.plies import read_stack
from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _

BLADE, STOCK, BEARINGS = _("Blade"), _("Stock and tiller"), _("Bearings")
LAMINATE, SHIP, CLEARANCES = _("Laminate"), _("Ships of 24 m and more"), _("Clearances, as measured")


@dataclass(frozen=True, kw_only=True)
class RudderInputs:
    """Whatever is given here is kept. The rest is worked out, and listed among the assumptions."""

    rudder_type: choices.RudderType | None = ask(_("Rudder type"), choices=choices.RUDDER_TYPES, default=None)
    profile: choices.Profile | None = ask(_("Profile"), choices=choices.PROFILES, default=None)
    position: choices.Position | None = ask(_("Position"), choices=choices.POSITIONS, default=None)
    area_m2: float | None = ask(_("Blade area"), between=(0.005, 300), default=None, group=BLADE)
    span_m: float | None = ask(_("Span"), hint=_("The blade's height."), between=(0.05, 30), default=None, group=BLADE)
    mean_chord_m: float | None = ask(
        _("Mean chord"), hint=_("The blade's width, front to back."), between=(0.05, 30), default=None, group=BLADE
    )
    aspect_ratio: float | None = ask(_("Aspect ratio"), between=(0.2, 8), default=None, group=BLADE)
    taper_ratio: float | None = ask(
        _("Taper ratio"), hint=_("Bottom chord over top chord."), between=(0.2, 1.5), default=None, group=BLADE
    )
    balance_ratio: float | None = ask(
        _("Balance"), hint=_("The share of the area ahead of the stock."), between=(0, 0.4), default=None, group=BLADE
    )
    thickness_m: float | None = ask(_("Blade thickness"), between=(0.001, 9), default=None, group=BLADE)
    thickness_ratio: float | None = ask(
        _("Thickness ratio"), hint=_("Thickness over chord."), between=(0.005, 0.3), default=None, group=BLADE
    )
    stock_material: choices.StockMaterial | None = ask(
        _("Stock material"), choices=choices.STOCK_MATERIALS, default=None, group=STOCK
    )
    stock_form: choices.StockForm | None = ask(_("Stock form"), choices=choices.STOCK_FORMS, default=None, group=STOCK)
    stock_diameter_mm: float | None = ask(_("Stock diameter"), between=(6, 3000), default=None, group=STOCK)
    stock_wall_mm: float | None = ask(
        _("Wall of the pipe"),
        hint=_("Measure it: thinner pipe sells under the same name."),
        between=(0.5, 100),
        default=None,
        group=STOCK,
    )
    tang_width_mm: float | None = ask(
        _("Tang width"),
        hint=_("The flat bars that tie the blade to its stock."),
        between=(10, 120),
        default=None,
        group=STOCK,
    )
    tang_thickness_mm: float | None = ask(_("Tang thickness"), between=(2, 50), default=None, group=STOCK)
    tiller_length_m: float | None = ask(_("Tiller length"), between=(0.1, 5), default=None, group=STOCK)
    design_category: choices.DesignCategory | None = ask(
        _("Design category"), choices=choices.DESIGN_CATEGORIES, default=None, group=STOCK
    )
    bearing_gap_m: float | None = ask(
        _("Blade top to lower bearing"),
        hint=_("To the middle of the bearing."),
        between=(0, 10),
        default=None,
        group=BEARINGS,
    )
    bearing_spacing_m: float | None = ask(
        _("Distance between the bearings"), between=(0.05, 30), default=None, group=BEARINGS
    )
    bearing_material: choices.BearingMaterial | None = ask(
        _("Bearing material"), choices=choices.BEARING_MATERIALS, default=None, group=BEARINGS
    )
    close_under_hull: bool | None = ask(
        _("The blade is close under the hull"),
        hint=_("The gap stays under a twentieth of the chord at every angle."),
        default=None,
        group=BEARINGS,
    )
    plies: tuple[str, ...] | None = ask(
        _("Plies, from the outside in"),
        hint=_("csm for mat or wr for woven roving, then g/m²: csm300, csm450, wr600."),
        between=(1, 40),
        default=None,
        group=LAMINATE,
    )
    core_density_kg_m3: float | None = ask(_("Density of the core"), between=(20, 2000), default=None, group=LAMINATE)
    yield_strength_mpa: float | None = ask(_("Yield strength"), between=(200, 1500), default=None, group=SHIP)
    tensile_strength_mpa: float | None = ask(_("Tensile strength"), between=(300, 2000), default=None, group=SHIP)
    astern_speed_knots: float | None = ask(_("Speed astern"), up_to=50, default=None, group=SHIP)
    web_spacing_m: float | None = ask(_("Web spacing"), between=(0.1, 1), default=None, group=SHIP)
    plate_thickness_mm: float | None = ask(_("Plate thickness"), between=(3, 200), default=None, group=SHIP)
    bolt_count: int | None = ask(_("Coupling bolts"), between=(6, 24), default=None, group=SHIP)
    bolt_radius_mm: float | None = ask(_("Radius of the bolt circle"), between=(10, 5000), default=None, group=SHIP)
    gear_efficiency: float | None = ask(
        _("Efficiency of the steering gear"), between=(0.05, 1), default=None, group=SHIP
    )
    propeller_to_rudder_m: float | None = ask(_("Propeller to rudder"), up_to=20, default=None, group=CLEARANCES)
    propeller_to_sternpost_m: float | None = ask(_("Propeller to sternpost"), up_to=20, default=None, group=CLEARANCES)
    propeller_to_hull_m: float | None = ask(_("Propeller tip to hull"), up_to=20, default=None, group=CLEARANCES)
    propeller_to_heel_m: float | None = ask(_("Propeller tip to heel"), up_to=20, default=None, group=CLEARANCES)

    def __post_init__(self) -> None:
        refuse_contradictory_size(self)
        read_stack(self.plies or ())
        if (self.tang_width_mm is None) != (self.tang_thickness_mm is None):
            missing = "tang_width_mm" if self.tang_width_mm is None else "tang_thickness_mm"
            raise Refused(missing, _("Give both the width and the thickness of the tangs, or neither."))

    @property
    def fixes_thickness(self) -> bool:
        return self.thickness_m is not None or self.thickness_ratio is not None


@dataclass(frozen=True, kw_only=True)
class DesignInputs:
    boat: BoatInputs = ask(_("Boat"))
    rudder: RudderInputs = ask(_("Rudder"), default=RudderInputs())
    calibration: UUID | None = ask(_("Calibration from a trial"), hint=_("The id of a finished one."), default=None)


@dataclass(frozen=True, kw_only=True)
class StockPolicy:
    """The stainless bars that the workshop keeps, and how hard it lets one work: these boats are run aground."""

    bar_sizes_mm: tuple[float, ...] = (16, 19, 22, 25, 28, 32, 35, 38, 40, 45, 50, 55, 60)
    utilisation_cap: float = 0.8

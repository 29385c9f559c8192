"""The calculation `rudder-loads`: a ship's steel rudder by class rule."""

from dataclasses import dataclass

from design.rudder import choices, planform
from design.rudder import class_rules as rules
from design.rudder.area import WHY_BEHIND_PROPELLER
from design.rudder.blade_inputs import SHAPE, TOPIC, BearingLayout, BladeSize
from design.rudder.boat import SMALL_CRAFT_BELOW_M
from design.rudder.defaults import Defaults
from design.rudder.geometry import Blade, Loads
from design.rudder.support import Support, bend_stock, size_neck_bearing, usual_support
from design.rudder.vocabulary import QUANTITIES
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Calculation, Sheet
from rudderweb.wording import Refused, _

STEEL, SHIP = _("Steel, coupling and steering gear"), _("The ship")
MILD_STEEL_MPA, USUAL_WEB_SPACING_M, FEWEST_BOLTS, USUAL_EFFICIENCY = 235.0, 0.6, 6, 0.35
WHY_MILD_STEEL, WHY_BOLTS = _("Ordinary forged steel"), _("The fewest that the rule allows")
WHY_WEBS, WHY_EFFICIENCY = _("A usual spacing"), _("Mechanical gear at its best; hydraulic gear does better")


@dataclass(frozen=True, kw_only=True)
class Ship:
    speed_knots: float = ask(_("Service speed"), between=(0.1, 50))
    astern_speed_knots: float | None = ask(_("Speed astern"), up_to=50, default=None, group=SHIP)
    draught_m: float | None = ask(_("Draught"), between=(0.1, 133), default=None, group=SHIP)
    length_m: float | None = ask(
        _("Waterline length"),
        hint=_("Only to warn if the rule does not apply."),
        between=(2.5, 400),
        default=None,
        group=SHIP,
    )
    position: choices.Position = ask(
        _("Position"), choices=choices.POSITIONS, default="behind_propeller", because=WHY_BEHIND_PROPELLER, group=SHAPE
    )
    yield_strength_mpa: float = ask(
        _("Yield strength"), between=(200, 1500), default=MILD_STEEL_MPA, because=WHY_MILD_STEEL, group=STEEL
    )
    tensile_strength_mpa: float | None = ask(_("Tensile strength"), between=(300, 2000), default=None, group=STEEL)
    web_spacing_m: float = ask(
        _("Web spacing"), between=(0.1, 1), default=USUAL_WEB_SPACING_M, because=WHY_WEBS, group=STEEL
    )
    bolt_count: int = ask(_("Coupling bolts"), between=(6, 24), default=FEWEST_BOLTS, because=WHY_BOLTS, group=STEEL)
    bolt_radius_mm: float | None = ask(_("Radius of the bolt circle"), between=(10, 5000), default=None, group=STEEL)
    gear_efficiency: float = ask(
        _("Efficiency of the steering gear"),
        between=(0.05, 1),
        default=USUAL_EFFICIENCY,
        because=WHY_EFFICIENCY,
        group=STEEL,
    )
    design_torque_nm: float | None = ask(
        _("Design torque"), hint=_("In place of the rule's own."), between=(1, 1e8), default=None, group=STEEL
    )

    def refuse_impossible_steel(self) -> None:
        if self.tensile_strength_mpa and self.tensile_strength_mpa < self.yield_strength_mpa:
            text = _("The tensile strength cannot be under the yield strength of %(low)s MPa. Were the two swapped?")
            raise Refused("tensile_strength_mpa", text, low=self.yield_strength_mpa)


@dataclass(frozen=True, kw_only=True)
class LoadsInputs(BearingLayout, BladeSize, Ship):
    def __post_init__(self) -> None:
        self.refuse_unfit_for_loads()
        self.refuse_impossible_steel()
        refuse_transom_hung(self.rudder_type)


def refuse_transom_hung(rudder_type: str) -> None:
    if rudder_type == "transom_hung":
        raise Refused("rudder_type", _("The class rule has no transom-hung rudder. Choose a spade or a heel bearing."))


def size_by_class(given: LoadsInputs) -> Result:
    sheet = Sheet(QUANTITIES, LoadsInputs)
    defaults = Defaults(sheet, given)
    if given.length_m and given.length_m < SMALL_CRAFT_BELOW_M:
        text = _(
            "The class rule is for ships of 24 m and more, and oversizes a boat's stock. Use the small-craft rule."
        )
        sheet.warn("below_class_length", text)
    blade = planform.fix_blade(sheet, given, usual_aspect=planform.SHIP_ASPECT)
    support = usual_support(defaults, blade, given.rudder_type, given.bearing_material)
    loads = load_rudder(defaults, given, blade, support)
    diameter_mm = size_stock(sheet, given, loads, figure="stock_diameter_mm")
    size_fittings(defaults, given, support, rule_mm=diameter_mm, stock_mm=diameter_mm)
    draught_m = defaults.take("draught_m", 1.5 * blade.span_m, _("One and a half times the span"))
    size_webs(sheet, blade, plate_for_pressure(sheet, given, blade, draught_m, figure="plate_thickness_mm"))
    size_steering_gear(sheet, given, loads)
    return sheet.result()


def load_rudder(defaults: Defaults, ship: Ship, blade: Blade, support: Support) -> Loads:
    sheet = defaults.sheet
    ahead_knots = sheet.step(rules.design_speed_knots, speed_knots=ship.speed_knots)
    astern_knots = sheet.step(
        rules.design_astern_speed_knots,
        astern_speed_knots=defaults.take("astern_speed_knots", ahead_knots / 2, _("The least that the rule allows")),
        design_speed_knots=ahead_knots,
    )
    both_ways = {
        "area_m2": blade.area_m2,
        "aspect_factor": sheet.step(rules.aspect_factor, aspect_ratio=blade.aspect_ratio),
        "stream_factor": rules.STREAM_FACTORS[ship.position],
    }
    lift_ahead, lift_astern = rules.LIFT_FACTORS[blade.profile]
    ahead_n = sheet.step(rules.force_ahead_n, design_speed_knots=ahead_knots, lift_factor=lift_ahead, **both_ways)
    astern_n = sheet.step(
        rules.force_astern_n, design_astern_speed_knots=astern_knots, lift_factor=lift_astern, **both_ways
    )
    force_n = sheet.step(rules.design_force_n, force_ahead_n=ahead_n, force_astern_n=astern_n)
    lever = {"mean_chord_m": blade.mean_chord_m, "balance_ratio": blade.balance_ratio}
    ahead_nm = sheet.step(rules.torque_ahead_nm, force_ahead_n=ahead_n, **lever)
    astern_nm = sheet.step(rules.torque_astern_nm, force_astern_n=astern_n, **lever)
    if ship.design_torque_nm:
        torque_nm = sheet.given("design_torque_nm", ship.design_torque_nm)
    else:
        torque_nm = sheet.step(rules.design_torque_nm, torque_ahead_nm=ahead_nm, torque_astern_nm=astern_nm)
    return Loads(force_n=force_n, torque_nm=torque_nm, bending_moment_nm=bend_stock(sheet, blade, support, force_n))


def size_stock(sheet: Sheet, ship: Ship, loads: Loads, *, figure: str) -> float:
    """The rule's diameter at the lower bearing, recorded as `figure`."""
    yield_mpa, tensile_mpa = ship.yield_strength_mpa, ship.tensile_strength_mpa
    if tensile_mpa:
        credited = sheet.step(rules.credited_yield_mpa, yield_strength_mpa=yield_mpa, tensile_strength_mpa=tensile_mpa)
    else:
        credited = sheet.step_as("credited_yield_mpa", rules.credited_yield_alone, yield_strength_mpa=yield_mpa)
    factor = sheet.step(rules.material_factor, credited_yield_mpa=credited)
    torsion_mm = sheet.step(rules.torsion_diameter_mm, design_torque_nm=loads.torque_nm, material_factor=factor)
    return sheet.step_as(
        figure,
        rules.rule_diameter_mm,
        torsion_diameter_mm=torsion_mm,
        bending_moment_nm=loads.bending_moment_nm,
        design_torque_nm=loads.torque_nm,
    )


def size_fittings(defaults: Defaults, ship: Ship, support: Support, *, rule_mm: float, stock_mm: float) -> float:
    """Bearing, pintle and coupling. Returns the radius of the bolt circle."""
    sheet = defaults.sheet
    size_neck_bearing(sheet, support, stock_mm)
    if support.has_heel:
        heel_n, factor = sheet.figures["heel_bearing_force_n"], sheet.figures["material_factor"]
        sheet.step(rules.pintle_diameter_mm, heel_bearing_force_n=heel_n, material_factor=factor)
    else:
        sheet.absent("pintle_diameter_mm")
    radius_mm = defaults.take("bolt_radius_mm", stock_mm, _("One stock diameter"))
    bolt_mm = sheet.step(
        rules.bolt_diameter_mm, rule_diameter_mm=rule_mm, bolt_count=ship.bolt_count, bolt_radius_mm=radius_mm
    )
    if ship.bolt_radius_mm and radius_mm < (stock_mm + bolt_mm) / 2:
        text = _("Bolts of %(bolt)s mm on this circle would run into the %(stock)s mm stock. Give a larger radius.")
        raise Refused("bolt_radius_mm", text, bolt=round(bolt_mm), stock=round(stock_mm))
    sheet.step(
        rules.flange_thickness_mm, rule_diameter_mm=rule_mm, bolt_count=ship.bolt_count, bolt_radius_mm=radius_mm
    )
    return radius_mm


def plate_for_pressure(sheet: Sheet, ship: Ship, blade: Blade, draught_m: float, *, figure: str) -> float:
    if blade.profile == "single_plate":
        speed_knots = sheet.figures["design_speed_knots"]
        return sheet.step_as(
            figure, rules.single_plate, web_spacing_m=ship.web_spacing_m, design_speed_knots=speed_knots
        )
    return sheet.step_as(
        figure,
        rules.side_plating,
        web_spacing_m=ship.web_spacing_m,
        draught_m=draught_m,
        design_force_n=sheet.figures["design_force_n"],
        area_m2=blade.area_m2,
    )


def size_webs(sheet: Sheet, blade: Blade, plate_mm: float) -> None:
    if blade.profile == "single_plate":
        sheet.absent("web_thickness_mm")
    else:
        sheet.step(rules.web_thickness_mm, plate_thickness_mm=plate_mm)


def size_steering_gear(sheet: Sheet, ship: Ship, loads: Loads) -> None:
    factor, torsion_mm = sheet.figures["material_factor"], sheet.figures["torsion_diameter_mm"]
    sheet.step(rules.tiller_modulus_mm3, design_torque_nm=loads.torque_nm, material_factor=factor)
    power_kw = sheet.step(rules.stock_power_kw, design_torque_nm=loads.torque_nm)
    sheet.step(rules.motor_power_kw, stock_power_kw=power_kw, gear_efficiency=ship.gear_efficiency)
    sheet.step(rules.power_steering_required, torsion_diameter_mm=torsion_mm)
    sheet.step(rules.powered_auxiliary_required, torsion_diameter_mm=torsion_mm)


RUDDER_LOADS = Calculation(
    "rudder-loads",
    _("Ship's rudder by class rule"),
    LoadsInputs,
    size_by_class,
    summary=_(
        "Force, torque, stock, coupling, plating and steering power by BKI and IACS, from 24 m. Our power may be a "
        "tenth of a course report's: some put N·m into a formula meant for kgf·m."
    ),
    topic=TOPIC,
    headline=("force_ahead_n", "design_torque_nm", "stock_diameter_mm", "motor_power_kw"),
    example={"speed_knots": 15.7, "area_m2": 24.025, "mean_chord_m": 3.7, "balance_ratio": 0.23, "draught_m": 9.51},
)

"""From a boat and whatever was fixed about its rudder to a whole design."""

from dataclasses import dataclass, replace

from design.rudder import area, area_rules, blade_inputs, obstacles, planform
from design.rudder.boat import Boat
from design.rudder.boat_defaults import settle_boat, settle_present_rudder
from design.rudder.check import Check
from design.rudder.checks import CLEARANCES, check_rudder
from design.rudder.choices import Position, Profile, RudderType
from design.rudder.defaults import Defaults
from design.rudder.design_inputs import DesignInputs, RudderInputs, StockPolicy
from design.rudder.geometry import Blade, Rudder
from design.rudder.overrides import refuse_misfits, refuse_outsize_blade
from design.rudder.ship_design import design_ship
from design.rudder.small_design import design_small_craft
from design.rudder.thickness import give_thickness
from design.rudder.vocabulary import QUANTITIES
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _

# Raise it with every change that gives the same request other figures.
METHOD_VERSION = "1"
USUAL_POLICY = StockPolicy()


@dataclass(frozen=True)
class RudderDesign:
    boat: Boat
    rudder: Rudder
    result: Result
    checks: tuple[Check, ...]


def design_rudder(given: DesignInputs, policy: StockPolicy = USUAL_POLICY) -> RudderDesign:
    sheet = Sheet(QUANTITIES, DesignInputs)
    boat = settle_boat(sheet, given.boat)
    try:
        rudder = _rudder(Defaults(sheet, given.rudder, "rudder."), boat, given.rudder, policy)
    except Refused as refusal:
        raise refusal.under("rudder") from None
    boat = replace(boat, present_rudder=settle_present_rudder(sheet, given.boat, rudder.blade))
    rudder = replace(rudder, obstacles=tuple(obstacles.obstacles_to(boat, rudder, sheet.result().warnings)))

    limits = [obstacle for obstacle in rudder.obstacles if obstacle in (obstacles.TOO_BIG, obstacles.STEEL_RUDDER)]
    limits += [obstacles.AREA_ONLY] if rudder.stock is None else []
    limits += [] if rudder.blade.has_section else [obstacles.NO_SECTION]
    for limit in limits:
        sheet.warn(limit.code, limit.message.text, **limit.message.values)
    checks = check_rudder(boat, given.rudder, rudder, sheet.figures, policy.utilisation_cap)
    return RudderDesign(boat, rudder, sheet.result(), checks)


def _rudder(defaults: Defaults, boat: Boat, given: RudderInputs, policy: StockPolicy) -> Rudder:
    refuse_misfits(boat, given)
    bare = _outline(defaults, boat, given)
    if bare.rudder_type == "semi_spade":
        defaults.sheet.absent("stock_diameter_mm")
        return replace(bare, blade=give_thickness(defaults, given, bare.blade))
    if boat.is_small_craft:
        return design_small_craft(defaults, boat, given, bare, policy)
    return design_ship(defaults, boat, given, bare)


def _outline(defaults: Defaults, boat: Boat, given: RudderInputs) -> Rudder:
    """The rudder as far as its planform and its place."""
    sheet, take, small = defaults.sheet, defaults.take, boat.is_small_craft
    usual_type: RudderType = "transom_hung" if small else "spade"
    usual_profile: Profile = "naca"
    usual_position: Position = "behind_propeller" if boat.rudder_count == boat.propeller_count else "outside_jet"
    why_type = (
        _("One stock then serves both fixtures") if small else _("The commonest type, and the hardest on its stock")
    )
    rudder_type = take("rudder_type", usual_type, why_type)
    profile = take("profile", usual_profile, blade_inputs.WHY_NACA)
    position = take("position", usual_position, _("It follows from the number of propellers and rudders"))
    hull = area.Hull(
        length_m=boat.waterline_length_m,
        breadth_m=boat.breadth_m,
        draught_m=boat.draught_m,
        ship_type=boat.ship_type,
        position=position,
        rudder_count=boat.rudder_count,
    )
    areas = area.areas_by_method(sheet, hull, rudder_type, profile, profile in area_rules.HIGH_LIFT_PROFILES)
    # A fishing vessel keeps the largest area, which would otherwise halve at 24 m.
    wanted_m2 = recommended_m2 = area.recommend(sheet, areas, largest=small or boat.fishing)
    if area_rules.smallest_practical_area(recommended_m2) > recommended_m2:
        wanted_m2 = sheet.step_as(
            "wanted_area_m2", area_rules.smallest_practical_area, recommended_area_m2=recommended_m2
        )
    span_m, chord_m = planform.fix_sides(
        sheet,
        given,
        usual_aspect=planform.SMALL_CRAFT_ASPECT if small else planform.SHIP_ASPECT,
        recommended_m2=wanted_m2,
        draught_m=boat.draught_m,
        whole_centimetres=True,
    )
    refuse_outsize_blade(boat, given, span_m, chord_m)
    if not (given.area_m2 or given.aspect_ratio):
        take("span_m", span_m, _("For the recommended area"))
        take("mean_chord_m", chord_m, _("For the recommended area"))
    blade = Blade(
        span_m=span_m,
        mean_chord_m=chord_m,
        taper_ratio=take("taper_ratio", 1.0, blade_inputs.WHY_RECTANGLE),
        balance_ratio=take("balance_ratio", blade_inputs.USUAL_BALANCE, blade_inputs.WHY_BALANCE),
        profile=profile,
    )
    area.describe_planform(sheet, hull, blade, recommended_m2)
    planform.warn_if_overbalanced(sheet, blade)
    least = area.least_clearances(sheet, boat.propeller_diameter_m, boat.propeller_blades)
    measured = {name: value for name in CLEARANCES if (value := getattr(given, name)) is not None}
    return Rudder(
        rudder_type=rudder_type,
        position=position,
        count=boat.rudder_count,
        blade=blade,
        clearances=replace(least, **measured),
    )

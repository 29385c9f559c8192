"""The parts of a designed rudder from 24 m: a plated steel blade, bolted to a forged stock."""

import math
from dataclasses import replace

from design.rudder import class_rules as rules
from design.rudder import loads as by_class
from design.rudder import shell, support_rules
from design.rudder.blade_inputs import WHY_BUSH
from design.rudder.boat import Boat
from design.rudder.choices import BearingMaterial
from design.rudder.defaults import Defaults
from design.rudder.design_inputs import RudderInputs
from design.rudder.geometry import Blade, Loads, Plating, Rudder, Stock
from design.rudder.loads import Ship
from design.rudder.support import Support, bearings_on, usual_support
from design.rudder.thickness import give_thickness, plate_blade, thickest_needed
from design.rudder.vocabulary import GEOMETRY, OURS
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _


def design_ship(defaults: Defaults, boat: Boat, given: RudderInputs, bare: Rudder) -> Rudder:
    sheet, blade = defaults.sheet, bare.blade
    by_class.refuse_transom_hung(bare.rudder_type)
    ship = _ship(defaults, boat, given, bare)
    synthetic: BearingMaterial = "synthetic"
    support = usual_support(defaults, blade, bare.rudder_type, defaults.take("bearing_material", synthetic, WHY_BUSH))
    loads = by_class.load_rudder(defaults, ship, blade, support)
    rule_mm = by_class.size_stock(sheet, ship, loads, figure="rule_diameter_mm")
    stock = _stock(sheet, given, ship, support, rule_mm)
    radius_mm = by_class.size_fittings(defaults, ship, support, rule_mm=rule_mm, stock_mm=stock.diameter_mm)

    pressure_mm = by_class.plate_for_pressure(sheet, ship, blade, boat.draught_m, figure="pressure_plate_mm")
    if blade.profile == "single_plate":
        blade = _single_plate(defaults, given, blade, pressure_mm)
    else:
        blade = _plated_blade(defaults, given, blade, stock)
        _side_plating(sheet, given, blade, support, loads)
    by_class.size_webs(sheet, blade, sheet.figures["plate_thickness_mm"])
    by_class.size_steering_gear(sheet, ship, loads)
    plating = Plating(
        plate_thickness_mm=sheet.figures["plate_thickness_mm"],
        web_thickness_mm=sheet.figures["web_thickness_mm"],
        web_spacing_m=ship.web_spacing_m,
        bolt_count=ship.bolt_count,
        bolt_diameter_mm=sheet.figures["bolt_diameter_mm"],
        bolt_radius_mm=radius_mm,
        flange_thickness_mm=sheet.figures["flange_thickness_mm"],
    )
    return replace(bare, blade=blade, loads=loads, stock=stock, bearings=bearings_on(sheet, support), plating=plating)


def _ship(defaults: Defaults, boat: Boat, given: RudderInputs, bare: Rudder) -> Ship:
    take = defaults.take
    ship = Ship(
        speed_knots=boat.speed_knots,
        position=bare.position,
        yield_strength_mpa=take("yield_strength_mpa", by_class.MILD_STEEL_MPA, by_class.WHY_MILD_STEEL),
        tensile_strength_mpa=given.tensile_strength_mpa,
        web_spacing_m=take("web_spacing_m", by_class.USUAL_WEB_SPACING_M, by_class.WHY_WEBS),
        bolt_count=take("bolt_count", by_class.FEWEST_BOLTS, by_class.WHY_BOLTS),
        bolt_radius_mm=given.bolt_radius_mm,
        gear_efficiency=take("gear_efficiency", by_class.USUAL_EFFICIENCY, by_class.WHY_EFFICIENCY),
    )
    ship.refuse_impossible_steel()
    return ship


def _stock(sheet: Sheet, given: RudderInputs, ship: Ship, support: Support, rule_mm: float) -> Stock:
    if given.stock_diameter_mm:
        diameter_mm = sheet.given("stock_diameter_mm", given.stock_diameter_mm)
    else:
        diameter_mm = sheet.step_as("stock_diameter_mm", rules.forged_diameter, rule_diameter_mm=rule_mm)
    if sheet.step(rules.stock_utilisation, rule_diameter_mm=rule_mm, stock_diameter_mm=diameter_mm) > 1:
        text = _("The stock is too weak: the rule asks for %(needed)s mm.")
        sheet.warn("stock_too_weak", text, needed=math.ceil(rule_mm))
    length_m = sheet.step(
        rules.stock_length_m,
        bearing_gap_m=support.gap_m,
        bearing_spacing_m=support.spacing_m,
        stock_diameter_mm=diameter_mm,
    )
    return Stock(
        material="forged_steel",
        form="bar",
        diameter_mm=diameter_mm,
        wall_mm=None,
        length_m=length_m,
        inside_blade_m=0.0,
        mass_kg=sheet.step(
            support_rules.stock_mass_kg, stock_diameter_mm=diameter_mm, bore_mm=0, stock_length_m=length_m
        ),
        yield_mpa=ship.yield_strength_mpa,
        stocked=False,
    )


def _single_plate(defaults: Defaults, given: RudderInputs, blade: Blade, needed_mm: float) -> Blade:
    if given.plate_thickness_mm:
        raise Refused(
            "plate_thickness_mm", _("A single plate has no side plating. Give the blade's thickness instead.")
        )
    blade = plate_blade(defaults, given, blade, rules.whole_plate(needed_mm))
    defaults.sheet.show(required_thickness_mm=needed_mm, plate_thickness_mm=round(1000 * blade.thickness_m, 6))
    return blade


def _plated_blade(defaults: Defaults, given: RudderInputs, blade: Blade, stock: Stock) -> Blade:
    if not blade.has_section:
        return give_thickness(defaults, given, blade)
    blade = give_thickness(
        defaults, given, blade, thickest_needed(blade.section_at(0), blade.balance_ratio, stock.diameter_mm)
    )
    shell.state_thickness_at_stock(defaults.sheet, blade.section_at(0), blade.balance_ratio)
    return blade


def _side_plating(sheet: Sheet, given: RudderInputs, blade: Blade, support: Support, loads: Loads) -> None:
    """The rule's plating carries the water pressure only. On a large spade the blade's own bending asks for more."""
    needs = {"pressure_plate_mm": sheet.figures["pressure_plate_mm"]}
    if blade.has_section:
        moment_nm = loads.bending_moment_nm
        if not support.has_heel:
            moment_nm = sheet.step_as(
                "blade_moment_nm",
                rules.hanging_blade_moment,
                design_force_n=loads.force_n,
                centroid_depth_ratio=sheet.figures["centroid_depth_ratio"],
                span_m=blade.span_m,
            )
        modulus_mm2 = sheet.state(
            "shell_modulus_mm2",
            10**6 * blade.section_at(0).shell_modulus_m2,
            how=_("The sum of y² along the top section's skin, over its greatest half thickness"),
            source=GEOMETRY,
            evidence="derived",
            root_chord_m=blade.root_chord_m,
            thickness_ratio=blade.thickness_ratio,
        )
        needs["bending_plate_mm"] = sheet.step(
            rules.bending_plate_mm, blade_moment_nm=moment_nm, shell_modulus_mm2=modulus_mm2
        )
    needed_mm = sheet.state(
        "required_thickness_mm",
        max(needs.values()),
        how=_("The greatest of these"),
        source=OURS,
        evidence="ours",
        **needs,
    )
    if given.plate_thickness_mm:
        sheet.given("plate_thickness_mm", given.plate_thickness_mm)
    else:
        sheet.step_as("plate_thickness_mm", rules.whole_plate, required_thickness_mm=needed_mm)

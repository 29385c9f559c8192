"""The parts of a designed rudder under 24 m: a fibreglass blade on a metal stock, with a tiller."""

import math
from dataclasses import replace

from design.rudder import laminate_rules, metals, shell, small_craft, small_craft_inputs, small_craft_rules
from design.rudder import small_craft_stock as stocks
from design.rudder.blade_inputs import WHY_BUSH
from design.rudder.boat import Boat
from design.rudder.choices import BearingMaterial, DesignCategory, StockMaterial
from design.rudder.class_rules import LIFT_FACTORS
from design.rudder.defaults import Defaults
from design.rudder.design_inputs import RudderInputs, StockPolicy
from design.rudder.geometry import Blade, Laminate, Ply, Rudder, Stock
from design.rudder.outline import Section
from design.rudder.planform_rules import exact
from design.rudder.small_craft_inputs import Craft
from design.rudder.support import Support, bearings_on
from design.rudder.thickness import give_thickness, plate_blade, thickest_needed
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _

LEAST_COVER_MM = 3.0
THINNEST_PLATE_MM = 3.0
_GAP_M, _CLOSEST_BEARINGS_M = 0.10, 0.20


def design_small_craft(
    defaults: Defaults, boat: Boat, given: RudderInputs, bare: Rudder, policy: StockPolicy
) -> Rudder:
    sheet, blade = defaults.sheet, bare.blade
    craft, support = _craft(defaults, boat, given), _support(defaults, boat, bare)
    loads = small_craft.load_rudder(sheet, craft, blade, support, _force(sheet, craft, blade, support))
    if blade.profile == "single_plate":
        tangs = None
        sheet.absent(*stocks.TANG_FIGURES)
    else:
        own_bar = (
            (given.tang_width_mm, given.tang_thickness_mm) if given.tang_width_mm and given.tang_thickness_mm else None
        )
        tangs = stocks.choose_tangs(sheet, blade, own_bar)
    stocks.measure_stock(sheet, blade, support, tangs)
    stock = _stock(sheet, craft, support, policy)
    small_craft.size_pintle(sheet, craft, support)
    rudder = replace(
        bare,
        loads=loads,
        stock=stock,
        tangs=tangs,
        bearings=bearings_on(sheet, support),
        tiller=small_craft.size_tiller(sheet, craft.tiller_length_m, loads),
    )
    if blade.profile == "single_plate":
        return replace(rudder, blade=_plate(defaults, given, craft, blade))
    if not blade.has_section:
        return replace(rudder, blade=give_thickness(defaults, given, blade))
    return _with_shell(defaults, boat, given, rudder, stock)


def _force(sheet: Sheet, craft: Craft, blade: Blade, support: Support) -> float:
    seaway_n, turning_n = small_craft.water_forces(sheet, craft, blade, support)
    forces = {"force_seaway_n": seaway_n, "force_turning_n": turning_n}
    sheet.step(small_craft_rules.covered_speed_knots, speed_knots=craft.speed_knots, **forces)
    lift_factor = LIFT_FACTORS[blade.profile][0]
    if lift_factor <= LIFT_FACTORS["naca"][0]:
        return sheet.step(small_craft_rules.design_force_n, **forces)
    standard_n = sheet.step_as("standard_force_n", small_craft_rules.design_force_n, **forces)
    return sheet.step_as(
        "design_force_n", small_craft_rules.force_for_profile, standard_force_n=standard_n, lift_factor=lift_factor
    )


def _craft(defaults: Defaults, boat: Boat, given: RudderInputs) -> Craft:
    take = defaults.take
    inshore: DesignCategory = "C"
    stainless: StockMaterial = "ss304"
    craft = Craft(
        length_m=boat.waterline_length_m,
        speed_knots=boat.speed_knots,
        design_category=take("design_category", inshore, small_craft_inputs.WHY_INSHORE),
        stock_material=take("stock_material", stainless, small_craft_inputs.WHY_STAINLESS),
        stock_form=given.stock_form,
        stock_diameter_mm=given.stock_diameter_mm,
        stock_wall_mm=given.stock_wall_mm,
        tiller_length_m=take("tiller_length_m", 1.0, _("The workshop's usual tiller")),
        close_under_hull=given.rudder_type in ("spade", "heel_bearing")
        and take("close_under_hull", False, small_craft_inputs.WHY_OPEN_GAP),
    )
    craft.refuse_impossible_stock()
    take("stock_form", craft.form, small_craft.WHY_FORM)
    return craft


def _support(defaults: Defaults, boat: Boat, bare: Rudder) -> Support:
    span_m = bare.blade.span_m
    # The tiller clears the gunwale; where the hull's height is unknown it must at least stand well above the water.
    height_m = max(0.5, boat.depth_m - span_m + 0.1) if boat.depth_m else max(0.6, boat.draught_m - span_m + 0.4)
    because = _("Measure this on the boat: it decides the strength needed")
    gap_m = defaults.take("bearing_gap_m", _GAP_M, because)
    spacing_m = defaults.take("bearing_spacing_m", exact(max(height_m - gap_m, _CLOSEST_BEARINGS_M)), because)
    synthetic: BearingMaterial = "synthetic"
    return Support(bare.rudder_type, gap_m, spacing_m, defaults.take("bearing_material", synthetic, WHY_BUSH))


def _stock(sheet: Sheet, craft: Craft, support: Support, policy: StockPolicy) -> Stock:
    bars = tuple(metals.measured_size(diameter_mm) for diameter_mm in sorted(policy.bar_sizes_mm))
    size = stocks.choose_stock(sheet, craft, stocks.Shelf(bars, policy.utilisation_cap, special_order=True))
    assert size
    stocks.check_stock(sheet, craft, size, support)
    return Stock(
        material=craft.stock_material,
        form=craft.form,
        diameter_mm=size.diameter_mm,
        wall_mm=size.wall_mm,
        length_m=sheet.figures["stock_length_m"],
        inside_blade_m=sheet.figures["stock_in_blade_m"],
        mass_kg=sheet.figures["stock_mass_kg"],
        yield_mpa=metals.METALS[craft.stock_material].yield_mpa,
        stocked=craft.stock_material == "ss304" and size in bars,
    )


def _plate(defaults: Defaults, given: RudderInputs, craft: Craft, blade: Blade) -> Blade:
    sheet = defaults.sheet
    needed_mm = sheet.step_as(
        "required_thickness_mm",
        small_craft_rules.plate_blade_thickness,
        design_force_n=sheet.figures["design_force_n"],
        aspect_ratio=blade.aspect_ratio,
        balance_ratio=blade.balance_ratio,
        design_stress_mpa=sheet.figures["design_stress_mpa"],
        rust_mm=metals.METALS[craft.stock_material].rust_mm,
    )
    return plate_blade(defaults, given, blade, max(THINNEST_PLATE_MM, math.ceil(needed_mm)))


def narrowest_at_stock(blade: Blade, stock: Stock) -> Section:
    """In a tapered blade the stock has least room at one of its ends."""
    return min(blade.section_at(0), blade.section_at(stock.inside_blade_m), key=lambda section: section.chord_m)


def _with_shell(defaults: Defaults, boat: Boat, given: RudderInputs, rudder: Rudder, stock: Stock) -> Rudder:
    sheet, figures, blade = defaults.sheet, defaults.sheet.figures, rudder.blade
    stack = shell.choose_plies(defaults, blade, boat.waterline_length_m, figures["design_force_n"], prefix="laminate_")
    room_mm = stock.diameter_mm + 2 * (figures["laminate_thickness_mm"] + LEAST_COVER_MM)
    needed_ratio = thickest_needed(narrowest_at_stock(blade, stock), blade.balance_ratio, room_mm)
    blade = give_thickness(defaults, given, blade, needed_ratio)
    section = narrowest_at_stock(blade, stock)
    cover_mm = shell.cover_stock(sheet, section, blade.balance_ratio, stock.diameter_mm, LEAST_COVER_MM)
    shell.measure_shell(sheet, blade, defaults.take("core_density_kg_m3", shell.FOAM_KG_M3, shell.WHY_FOAM))
    shell.weigh_materials(sheet, stack)
    area_m2, spacing_m = figures["laminate_area_m2"], figures["rib_spacing_m"]
    laminate = Laminate(
        plies=tuple(
            Ply(name=name, fabric=fabric, weight_g_m2=weight, glass_kg=area_m2 * weight / 1000)
            for name, (fabric, weight) in zip(stack.names, stack.plies, strict=True)
        ),
        thickness_mm=figures["laminate_thickness_mm"],
        rib_depths_m=tuple(spacing_m * (index + 1) for index in range(figures["transverse_rib_count"])),
        upright_rib_station=laminate_rules.UPRIGHT_RIB_STATION,
        outer_area_m2=figures["outer_area_m2"],
        area_m2=area_m2,
        seam_length_m=2 * (blade.span_m + blade.mean_chord_m),
        resin_kg=figures["resin_kg"],
        gelcoat_kg=figures["gelcoat_kg"],
        catalyst_kg=figures["catalyst_kg"],
        core_volume_m3=figures["core_volume_m3"],
        core_kg=figures["core_kg"],
        mass_kg=figures["mass_kg"],
        stock_cover_mm=cover_mm,
    )
    return replace(rudder, blade=blade, laminate=laminate)

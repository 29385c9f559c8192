"""The calculation `small-craft-rudder`: loads, stock, bearings, tiller and tangs of a boat under 24 m."""

from design.rudder import planform
from design.rudder import small_craft_rules as rules
from design.rudder import small_craft_stock as stock
from design.rudder.blade_inputs import TOPIC
from design.rudder.class_rules import LIFT_FACTORS
from design.rudder.defaults import Defaults
from design.rudder.geometry import Blade, Loads, Tiller
from design.rudder.metals import METALS
from design.rudder.small_craft_inputs import Craft, SmallCraftInputs
from design.rudder.support import Support, bend_stock, usual_support
from design.rudder.vocabulary import QUANTITIES
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Calculation, Sheet
from rudderweb.wording import _

WHY_FORM = _("It follows from the metal and the wall")


def size_small_craft(given: SmallCraftInputs) -> Result:
    sheet = Sheet(QUANTITIES, SmallCraftInputs)
    defaults = Defaults(sheet, given)
    blade = planform.fix_blade(sheet, given, usual_aspect=planform.SMALL_CRAFT_ASPECT)
    support = usual_support(defaults, blade, given.rudder_type, given.bearing_material)
    defaults.take("stock_form", given.form, WHY_FORM)
    seaway_n, turning_n = water_forces(sheet, given, blade, support)
    if given.design_force_n:
        force_n = sheet.given("design_force_n", given.design_force_n)
    else:
        force_n = sheet.step(rules.design_force_n, force_seaway_n=seaway_n, force_turning_n=turning_n)
        _warn_of_high_lift(sheet, blade)
    loads = load_rudder(sheet, given, blade, support, force_n)
    stock.measure_stock(sheet, blade, support, stock.choose_tangs(sheet, blade))
    if size := stock.choose_stock(sheet, given, stock.Shelf()):
        stock.check_stock(sheet, given, size, support)
    else:
        sheet.absent(*stock.STOCK_FIGURES)
    size_pintle(sheet, given, support)
    size_tiller(sheet, given.tiller_length_m, loads)
    return sheet.result()


def load_rudder(sheet: Sheet, craft: Craft, blade: Blade, support: Support, force_n: float) -> Loads:
    """The moments, and the solid diameter that they ask of the stock's metal."""
    moment_nm = bend_stock(sheet, blade, support, force_n)
    lever_m = blade.mean_chord_m
    if not support.has_heel:
        lever_m = sheet.step(
            rules.lever_chord_m,
            mean_chord_m=blade.mean_chord_m,
            taper_ratio=blade.taper_ratio,
            centroid_depth_ratio=sheet.figures["centroid_depth_ratio"],
        )
    torque_nm = sheet.step(
        rules.design_torque_nm, design_force_n=force_n, lever_chord_m=lever_m, balance_ratio=blade.balance_ratio
    )
    equivalent_nm = sheet.step(rules.equivalent_moment_nm, bending_moment_nm=moment_nm, design_torque_nm=torque_nm)
    stress_mpa = _design_stress(sheet, craft)
    sheet.step(rules.required_diameter_mm, equivalent_moment_nm=equivalent_nm, design_stress_mpa=stress_mpa)
    return Loads(force_n=force_n, torque_nm=torque_nm, bending_moment_nm=moment_nm)


def water_forces(sheet: Sheet, craft: Craft, blade: Blade, support: Support) -> tuple[float, float]:
    """In a seaway, and in a turn."""
    sealed = craft.close_under_hull and support.rudder_type != "transom_hung"
    gap_factor = 1.0 if sealed else rules.OPEN_GAP_FACTOR
    seaway_n = sheet.step(
        rules.force_seaway_n,
        length_m=craft.length_m,
        sea_factor=rules.SEA_FACTORS[craft.design_category],
        gap_factor=gap_factor,
        area_m2=blade.area_m2,
    )
    is_plate = blade.profile == "single_plate"
    turning_n = sheet.step(
        rules.force_turning_n,
        aspect_ratio=blade.aspect_ratio,
        speed_knots=craft.speed_knots,
        gap_factor=gap_factor,
        flat_factor=sheet.step(rules.flat_factor, speed_knots=craft.speed_knots) if is_plate else 1.0,
        area_m2=blade.area_m2,
    )
    return seaway_n, turning_n


def _warn_of_high_lift(sheet: Sheet, blade: Blade) -> None:
    lift_over_naca = LIFT_FACTORS[blade.profile][0] / LIFT_FACTORS["naca"][0]
    if lift_over_naca > 1:
        text = _(
            "The small-craft standard does not cover this profile. By class rule its force is %(times)s times larger."
        )
        sheet.warn("profile_not_covered", text, times=round(lift_over_naca, 2))


def _design_stress(sheet: Sheet, craft: Craft) -> float:
    metal = METALS[craft.stock_material]
    if metal.rust_mm:
        text = _("This steel rusts in sea water. We allow %(rust)s mm all round: paint it, and inspect it every year.")
        sheet.warn("stock_will_rust", text, rust=metal.rust_mm)
    how = _("From the table of metals")
    sheet.state("yield_strength_mpa", metal.yield_mpa, how=how, source=metal.source, evidence=metal.evidence)
    if craft.design_stress_mpa:
        return sheet.given("design_stress_mpa", craft.design_stress_mpa)
    return sheet.step(
        rules.design_stress_mpa, yield_strength_mpa=metal.yield_mpa, tensile_strength_mpa=metal.tensile_mpa
    )


def size_pintle(sheet: Sheet, craft: Craft, support: Support) -> None:
    if support.rudder_type == "spade":
        sheet.absent("pintle_diameter_mm")
        return
    force_n = sheet.figures["heel_bearing_force_n" if support.has_heel else "neck_bearing_force_n"]
    yield_mpa = METALS[craft.stock_material].yield_mpa
    sheet.step(rules.pintle_diameter_mm, pintle_force_n=force_n, yield_strength_mpa=yield_mpa)


def size_tiller(sheet: Sheet, length_m: float, loads: Loads) -> Tiller:
    hand_n = sheet.step(rules.tiller_force_n, design_torque_nm=loads.torque_nm, tiller_length_m=length_m)
    shortest_m = sheet.step(rules.shortest_tiller_m, design_torque_nm=loads.torque_nm)
    modulus_mm3 = sheet.step(
        rules.tiller_modulus_mm3,
        design_torque_nm=loads.torque_nm,
        tiller_length_m=length_m,
        design_stress_mpa=sheet.figures["design_stress_mpa"],
    )
    if hand_n > rules.COMFORTABLE_HAND_N:
        text = _("At full load the tiller is heavy to hold. It needs a length of %(length)s m, or a steering wheel.")
        sheet.warn("heavy_tiller", text, length=round(shortest_m + 0.05, 1))
    return Tiller(length_m=length_m, hand_force_n=hand_n, modulus_mm3=modulus_mm3)


SMALL_CRAFT_RUDDER = Calculation(
    "small-craft-rudder",
    _("Small-craft rudder strength"),
    SmallCraftInputs,
    size_small_craft,
    summary=_("Stock, bearings and tiller under 24 m, by ISO 12215-8. It leaves out grounding and going astern."),
    topic=TOPIC,
    headline=("design_force_n", "stock_size", "stock_diameter_mm", "stock_utilisation"),
    example={"length_m": 8.5, "speed_knots": 6, "span_m": 0.47, "mean_chord_m": 0.4},
)

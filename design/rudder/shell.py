"""The steps of a fibreglass shell: its plies and strength, its quantities, and the room in it for the stock."""

from design.rudder import laminate_rules as rules
from design.rudder.defaults import Defaults
from design.rudder.geometry import Blade
from design.rudder.outline import Section
from design.rudder.plies import Stack, lay_up, read_stack
from design.rudder.small_craft_rules import rib_count
from design.rudder.vocabulary import GEOMETRY
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _

FOAM_KG_M3 = 60.0
WHY_FOAM = _("Poured polyurethane foam, as recalled")


def choose_plies(
    defaults: Defaults, blade: Blade | None, length_m: float | None, force_n: float | None, *, prefix: str = ""
) -> Stack:
    """The plies given or the fewest that suffice, with their strength.

    `prefix` keeps the laminate's tensile strength and design stress apart from a metal's on the same sheet.
    """
    sheet = defaults.sheet
    sheet.absent("minimum_glass_kg_m2", "required_thickness_mm")
    least_glass = sheet.step(rules.minimum_glass_kg_m2, length_m=length_m) if length_m else 0.0
    spacing_m = pressure_mpa = 0.0
    if blade:
        count = sheet.step_as("transverse_rib_count", rib_count, span_m=blade.span_m)
        spacing_m = sheet.step(rules.rib_spacing_m, span_m=blade.span_m, transverse_rib_count=count)
        if force_n:
            pressure_mpa = sheet.step(rules.peak_pressure_mpa, design_force_n=force_n, area_m2=blade.area_m2)
    usual = lay_up(least_glass, spacing_m, pressure_mpa).names
    stack = read_stack(defaults.take("plies", usual, _("Our usual plies, with more where the skin needs them")))

    fabrics = {"mat_kg_m2": stack.kg_m2("csm"), "roving_kg_m2": stack.kg_m2("wr")}
    sheet.show(ply_count=len(stack.plies))
    glass, content = sheet.step(rules.glass_kg_m2, **fabrics), sheet.step(rules.glass_content, **fabrics)
    sheet.step(rules.laminate_thickness_mm, glass_kg_m2=glass, glass_content=content)
    sheet.step_as(f"{prefix}tensile_strength_mpa", rules.tensile_strength_mpa, glass_content=content)
    flexural_mpa = sheet.step(rules.flexural_strength_mpa, glass_content=content)
    sheet.step(rules.modulus_mpa, glass_content=content)
    stress_mpa = sheet.step_as(
        f"{prefix}design_stress_mpa", rules.design_stress_mpa, flexural_strength_mpa=flexural_mpa
    )
    if pressure_mpa:
        sheet.step(
            rules.required_thickness_mm,
            rib_spacing_m=spacing_m,
            peak_pressure_mpa=pressure_mpa,
            laminate_design_stress_mpa=stress_mpa,
        )
    if not stack.suffices(least_glass, spacing_m, pressure_mpa):
        sheet.warn("skin_too_thin", _("These plies make too thin a skin. Add roving and mat."))
    return stack


def measure_shell(sheet: Sheet, blade: Blade, core_kg_m3: float) -> None:
    """Areas and core. The sheet already holds the section's area, the skin's area and the plies."""
    section, span_m = blade.mean_section, blade.span_m
    outer_m2 = sheet.step(
        rules.outer_area_m2, skin_area_m2=sheet.figures["skin_area_m2"], section_area_m2=section.area_m2
    )
    ribs_m2 = sheet.step(
        rules.rib_area_m2,
        transverse_rib_count=sheet.figures["transverse_rib_count"],
        section_area_m2=section.area_m2,
        span_m=span_m,
        upright_rib_width_m=2 * section.half_thickness_m(rules.UPRIGHT_RIB_STATION),
    )
    area_m2 = sheet.step(
        rules.laminate_area_m2, outer_area_m2=outer_m2, rib_area_m2=ribs_m2, span_m=span_m, mean_chord_m=section.chord_m
    )
    core_m3 = sheet.step(
        rules.core_volume_m3,
        section_area_m2=section.area_m2,
        span_m=span_m,
        laminate_area_m2=area_m2,
        laminate_thickness_mm=sheet.figures["laminate_thickness_mm"],
    )
    sheet.step(rules.core_kg, core_volume_m3=core_m3, core_density_kg_m3=core_kg_m3)


def weigh_materials(sheet: Sheet, stack: Stack) -> None:
    """Net materials for the laminate area, outer area and core on the sheet."""
    figures = sheet.figures
    area_m2 = figures["laminate_area_m2"]
    mat = sheet.step_as("csm_kg", rules.fabric_kg, laminate_area_m2=area_m2, fabric_kg_m2=stack.kg_m2("csm"))
    roving = sheet.step_as("woven_roving_kg", rules.fabric_kg, laminate_area_m2=area_m2, fabric_kg_m2=stack.kg_m2("wr"))
    resin = sheet.step(
        rules.resin_kg,
        laminate_area_m2=area_m2,
        glass_kg_m2=figures["glass_kg_m2"],
        glass_content=figures["glass_content"],
    )
    gelcoat = sheet.step(rules.gelcoat_kg, outer_area_m2=figures["outer_area_m2"])
    sheet.step(rules.catalyst_kg, resin_kg=resin, gelcoat_kg=gelcoat)
    core = figures["core_kg"] or 0.0
    sheet.step(rules.mass_kg, csm_kg=mat, woven_roving_kg=roving, resin_kg=resin, gelcoat_kg=gelcoat, core_kg=core)


def thickness_at_stock_mm(section: Section, balance_ratio: float) -> float:
    """A stock further forward than a tenth of the chord forms the nose itself, and is measured there."""
    return 2000 * section.half_thickness_m(max(balance_ratio, 0.1))


def state_thickness_at_stock(sheet: Sheet, section: Section, balance_ratio: float) -> float:
    return sheet.state(
        "thickness_at_stock_mm",
        thickness_at_stock_mm(section, balance_ratio),
        how=_("Of the narrowest section that the stock meets, at least a tenth of the chord from the nose"),
        source=GEOMETRY,
        evidence="derived",
        thickness_ratio=section.thickness_ratio,
        balance_ratio=balance_ratio,
    )


def cover_stock(sheet: Sheet, section: Section, balance_ratio: float, diameter_mm: float, least_mm: float) -> float:
    cover_mm = sheet.step(
        rules.stock_cover_mm,
        thickness_at_stock_mm=state_thickness_at_stock(sheet, section, balance_ratio),
        stock_diameter_mm=diameter_mm,
        laminate_thickness_mm=sheet.figures["laminate_thickness_mm"],
    )
    if cover_mm < least_mm:
        text = _("The stock does not fit inside the blade. Make the blade %(more)s mm thicker there, or wider.")
        sheet.warn("stock_does_not_fit", text, more=round(2 * (least_mm - cover_mm) + 0.5))
    return cover_mm

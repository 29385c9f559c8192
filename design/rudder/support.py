"""How a blade is held: the moment in its stock and the load on each bearing."""

from dataclasses import dataclass

from design.rudder import planform_rules
from design.rudder import support_rules as rules
from design.rudder.choices import BearingMaterial, RudderType
from design.rudder.defaults import Defaults
from design.rudder.geometry import Bearings, Blade
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _


@dataclass(frozen=True)
class Support:
    rudder_type: RudderType
    gap_m: float
    spacing_m: float
    material: BearingMaterial

    @property
    def has_heel(self) -> bool:
        return self.rudder_type == "heel_bearing"


def usual_support(defaults: Defaults, blade: Blade, rudder_type: RudderType, material: BearingMaterial) -> Support:
    because = _("%(share)s of the span. It decides the stock, so measure it")
    gap_m = defaults.take("bearing_gap_m", planform_rules.exact(0.1 * blade.span_m), because, share=0.1)
    spacing_m = defaults.take("bearing_spacing_m", planform_rules.exact(0.6 * blade.span_m), because, share=0.6)
    return Support(rudder_type, gap_m, spacing_m, material)


def bend_stock(sheet: Sheet, blade: Blade, support: Support, force_n: float) -> float:
    """The bending moment at the lower bearing. The forces on the bearings go on the sheet too."""
    centroid = sheet.step(planform_rules.centroid_depth_ratio, taper_ratio=blade.taper_ratio)
    lever = {"design_force_n": force_n, "span_m": blade.span_m, "bearing_gap_m": support.gap_m}
    if support.has_heel:
        moment_nm = sheet.step_as("bending_moment_nm", rules.heeled_moment, **lever)
        sheet.step(rules.heel_bearing_force_n, design_force_n=force_n)
    else:
        moment_nm = sheet.step_as("bending_moment_nm", rules.hanging_moment, centroid_depth_ratio=centroid, **lever)
        sheet.absent("heel_bearing_force_n")
    upper_n = sheet.step(rules.upper_bearing_force_n, bending_moment_nm=moment_nm, bearing_spacing_m=support.spacing_m)
    neck = rules.heeled_neck_force if support.has_heel else rules.hanging_neck_force
    sheet.step_as("neck_bearing_force_n", neck, design_force_n=force_n, upper_bearing_force_n=upper_n)
    return moment_nm


def size_neck_bearing(sheet: Sheet, support: Support, diameter_mm: float) -> None:
    length_mm = sheet.step(
        rules.neck_bearing_length_mm,
        neck_bearing_force_n=sheet.figures["neck_bearing_force_n"],
        bearing_pressure_mpa=rules.BEARING_PRESSURES_MPA[support.material],
        stock_diameter_mm=diameter_mm,
    )
    if length_mm > rules.LONGEST_BEARING_DIAMETERS * diameter_mm:
        text = _("The lower bearing would be over 1.2 diameters long. Fit a wider liner, or a harder bearing.")
        sheet.warn("bearing_too_long", text)


def bearings_on(sheet: Sheet, support: Support) -> Bearings:
    """The bearings as the sheet has sized them."""
    return Bearings(
        material=support.material,
        gap_m=support.gap_m,
        spacing_m=support.spacing_m,
        neck_length_mm=sheet.figures["neck_bearing_length_mm"],
        neck_force_n=sheet.figures["neck_bearing_force_n"],
        upper_force_n=sheet.figures["upper_bearing_force_n"],
        heel_force_n=sheet.figures["heel_bearing_force_n"],
        pintle_diameter_mm=sheet.figures["pintle_diameter_mm"],
    )

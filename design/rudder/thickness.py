"""A designed blade's thickness: as given, or enough to hold its stock."""

from dataclasses import replace

from design.rudder import planform, planform_rules
from design.rudder.blade_inputs import USUAL_THICKNESS_RATIO, WHY_THICKNESS, BladeThickness
from design.rudder.defaults import Defaults
from design.rudder.design_inputs import RudderInputs
from design.rudder.geometry import Blade
from design.rudder.outline import Section
from design.rudder.section import describe_section, develop_skin
from design.rudder.shell import thickness_at_stock_mm
from rudderweb.wording import _

_RATIOS = tuple(percent / 100 for percent in range(15, 22))


def thickest_needed(section: Section, balance_ratio: float, room_mm: float) -> float:
    """The least of the ratios 0.15 to 0.21 that gives this room at the stock, or else the greatest."""
    roomy = (
        ratio
        for ratio in _RATIOS
        if thickness_at_stock_mm(replace(section, thickness_ratio=ratio), balance_ratio) >= room_mm
    )
    return next(roomy, _RATIOS[-1])


def give_thickness(
    defaults: Defaults, given: RudderInputs, blade: Blade, ratio: float = USUAL_THICKNESS_RATIO
) -> Blade:
    """The blade at the thickness that was given, or else at `ratio`, with its section's figures on the sheet."""
    if given.fixes_thickness:
        return _as_given(defaults, given, blade)
    because = WHY_THICKNESS if ratio == USUAL_THICKNESS_RATIO else _("Thicker than usual, to make room for the stock")
    defaults.sheet.show(thickness_ratio=defaults.take("thickness_ratio", ratio, because))
    defaults.sheet.step(planform_rules.thickness_m, thickness_ratio=ratio, mean_chord_m=blade.mean_chord_m)
    return _described(defaults, blade, ratio)


def plate_blade(defaults: Defaults, given: RudderInputs, blade: Blade, plate_mm: float) -> Blade:
    """A single plate of the thickness that was given, or else of `plate_mm`."""
    if given.fixes_thickness:
        return _as_given(defaults, given, blade)
    thickness_m = defaults.take("thickness_m", plate_mm / 1000, _("A plate thick enough for the load"))
    defaults.sheet.show(thickness_m=thickness_m)
    ratio = defaults.sheet.step(
        planform_rules.thickness_ratio, thickness_m=thickness_m, mean_chord_m=blade.mean_chord_m
    )
    return _described(defaults, blade, ratio)


def _as_given(defaults: Defaults, given: RudderInputs, blade: Blade) -> Blade:
    thickness = BladeThickness(thickness_m=given.thickness_m, thickness_ratio=given.thickness_ratio)
    return _described(
        defaults, blade, planform.fix_thickness(defaults.sheet, thickness, blade.mean_chord_m, blade.profile)
    )


def _described(defaults: Defaults, blade: Blade, ratio: float) -> Blade:
    blade = replace(blade, thickness_ratio=ratio)
    if blade.has_section:
        describe_section(defaults.sheet, blade.mean_section)
        develop_skin(defaults.sheet, blade.mean_section, blade.span_m)
    return blade

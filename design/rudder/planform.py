"""Fixing a blade's span, chord and thickness from whichever of them were given."""

from design.rudder import planform_rules as rules
from design.rudder.blade_inputs import USUAL_THICKNESS_RATIO, WHY_THICKNESS, BladeSize, BladeThickness, SizeGiven
from design.rudder.geometry import Blade
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _

SMALL_CRAFT_ASPECT, SHIP_ASPECT = 1.2, 1.5
USUAL_ASPECT_RANGE = (0.8, 3.0)
GREATEST_BALANCE = 0.25


def fix_sides(
    sheet: Sheet,
    size: SizeGiven,
    *,
    usual_aspect: float,
    recommended_m2: float = 0,
    draught_m: float | None = None,
    whole_centimetres: bool = False,
) -> tuple[float, float]:
    """Span and mean chord. What `size` leaves open follows from the recommended area and the usual aspect ratio."""
    span_m = size.span_m and sheet.given("span_m", size.span_m)
    chord_m = size.mean_chord_m and sheet.given("mean_chord_m", size.mean_chord_m)
    area_m2, aspect = size.area_m2 or recommended_m2, size.aspect_ratio
    # Rounding the second side would change an area or a ratio that was given.
    rounded = whole_centimetres and not size.area_m2 and not aspect

    if not span_m and not chord_m:
        if aspect or draught_m is None:
            span_m = sheet.step_as(
                "span_m", rules.span_for_aspect, wanted_area_m2=area_m2, wanted_aspect_ratio=aspect or usual_aspect
            )
        else:
            cut = rules.whole_span_above_keel if whole_centimetres else rules.span_above_keel
            span_m = sheet.step_as(
                "span_m", cut, wanted_area_m2=area_m2, wanted_aspect_ratio=usual_aspect, draught_m=draught_m
            )
    elif aspect and not size.area_m2:
        if span_m and not chord_m:
            chord_m = sheet.step_as("mean_chord_m", rules.chord_for_span, span_m=span_m, wanted_aspect_ratio=aspect)
        elif chord_m and not span_m:
            span_m = sheet.step_as("span_m", rules.span_for_chord, mean_chord_m=chord_m, wanted_aspect_ratio=aspect)
    if span_m and not chord_m:
        widen = rules.whole_chord_for_area if rounded else rules.chord_for_area
        chord_m = sheet.step_as("mean_chord_m", widen, wanted_area_m2=area_m2, span_m=span_m)
    assert chord_m
    if not span_m:
        deepen = rules.whole_span_for_area if rounded else rules.span_for_area
        span_m = sheet.step_as("span_m", deepen, wanted_area_m2=area_m2, mean_chord_m=chord_m)

    sheet.step(rules.area_m2, span_m=span_m, mean_chord_m=chord_m)
    sheet.step(rules.aspect_ratio, span_m=span_m, mean_chord_m=chord_m)
    return span_m, chord_m


def fix_blade(
    sheet: Sheet, given: BladeSize, *, usual_aspect: float, recommended_m2: float = 0, draught_m: float | None = None
) -> Blade:
    """The blade of a single calculation, at the usual thickness."""
    if not (given.span_m or given.mean_chord_m or given.aspect_ratio):
        sheet.assume("aspect_ratio", usual_aspect, _("Our choice for a vessel of this size"))
    span_m, chord_m = fix_sides(
        sheet, given, usual_aspect=usual_aspect, recommended_m2=recommended_m2, draught_m=draught_m
    )
    blade = Blade(
        span_m=span_m,
        mean_chord_m=chord_m,
        taper_ratio=given.taper_ratio,
        balance_ratio=given.balance_ratio,
        profile=given.profile,
    )
    warn_if_overbalanced(sheet, blade)
    return blade


def warn_if_overbalanced(sheet: Sheet, blade: Blade) -> None:
    if blade.balance_ratio > GREATEST_BALANCE:
        text = _("With a balance over %(limit)s the blade may swing hard over by itself. Move the stock forward.")
        sheet.warn("overbalanced", text, limit=GREATEST_BALANCE)


def end_chords(sheet: Sheet, chord_m: float, taper_ratio: float) -> tuple[float, float]:
    root_m = sheet.step(rules.root_chord_m, mean_chord_m=chord_m, taper_ratio=taper_ratio)
    return root_m, sheet.step(rules.tip_chord_m, root_chord_m=root_m, taper_ratio=taper_ratio)


def fix_thickness(sheet: Sheet, given: BladeThickness, chord_m: float, profile: str) -> float:
    """The thickness ratio: from the thickness, else as given, else the usual one."""
    least = 0.005 if profile == "single_plate" else 0.06
    if given.thickness_m is not None:
        if not least <= rules.exact(given.thickness_m / chord_m) <= 0.3:
            text = _("On a chord of %(chord)s m this profile must be between %(low)s and %(high)s m thick.")
            raise Refused("thickness_m", text, chord=chord_m, low=least * chord_m, high=0.3 * chord_m)
        sheet.given("thickness_m", given.thickness_m)
        return sheet.step(rules.thickness_ratio, thickness_m=given.thickness_m, mean_chord_m=chord_m)
    if given.thickness_ratio is None:
        ratio = sheet.assume("thickness_ratio", USUAL_THICKNESS_RATIO, WHY_THICKNESS)
        sheet.show(thickness_ratio=ratio)
    elif given.thickness_ratio < least:
        raise Refused("thickness_ratio", _("Only a single plate can be this thin. Give 0.06 to 0.30."))
    else:
        ratio = sheet.given("thickness_ratio", given.thickness_ratio)
    sheet.step(rules.thickness_m, thickness_ratio=ratio, mean_chord_m=chord_m)
    return ratio

"""Lightship, deadweight and centres of gravity of a steel ship."""

from collections.abc import Callable
from typing import Any

from design.vessel import steel_rules
from design.vessel import weight_rules as rules
from design.vessel.centres import locate_centres
from design.vessel.hull import Hull, taken
from design.vessel.hull_inputs import OUR_CHOICE
from design.vessel.quantities import WEIGHTS
from design.vessel.weight_inputs import WeightInputs
from design.vessel.working import carried, given_or_step, published
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _

_FIGURES = (
    "steel_volume_m3", "basic_hull_steel_t", "double_bottom_t", "engine_seats_t", "hull_steel_t", "forecastle_t",
    "poop_t", "deckhouse_t", "steel_t", "hatch_covers_t", "accommodation_t", "miscellaneous_outfit_t", "outfit_t",
    "engines_t", "gearboxes_t", "shafting_t", "propellers_t", "generators_t", "other_machinery_t", "machinery_t",
    "margin_t", "lightship_t", "lightship_kg_m", "lightship_lcg_m", "displacement_t", "deadweight_t", "fuel_t",
    "lubricating_oil_t", "fresh_water_t", "crew_and_stores_t", "consumables_t", "payload_t", "kg_m", "lcg_m",
)  # fmt: skip


def estimate_weights(given: WeightInputs) -> Result:
    sheet = Sheet(WEIGHTS, WeightInputs)
    hull = Hull(given, sheet)
    _warn_outside_method(sheet, given)
    _hull_steel(sheet, hull, given)
    tiers_t = _erections(sheet, hull, given)
    _outfit(sheet, hull, given)
    _machinery_and_consumables(sheet, given)
    carried(sheet, rules.margin_t, margin_percent=given.margin_percent)
    carried(sheet, rules.lightship_t)
    hull.displacement_t()
    carried(sheet, rules.deadweight_t)
    if (payload_t := carried(sheet, rules.payload_t)) < 0:
        text = _("The ship and its stores weigh %(excess)s t more than it displaces. Check the draught and the power.")
        sheet.warn("no_payload", text, excess=round(-payload_t, 1))
    locate_centres(sheet, hull, given, tiers_t)
    return published(sheet, _FIGURES)


def _warn_outside_method(sheet: Sheet, given: WeightInputs) -> None:
    if not 60 <= given.length_m <= 180:
        sheet.warn("length_outside_method", _("The steel estimate is meant for ships of 60 to 180 m."))
    if given.length_m / given.depth_m < 9:
        sheet.warn("length_depth_ratio_low", _("The steel estimate is meant for a length of at least 9 depths."))


def _hull_steel(sheet: Sheet, hull: Hull, given: WeightInputs) -> None:
    hull.deck_block_coefficient(flare=0.25)
    hull.hatchway_volume_m3()
    sheer: dict[str, Any] = {"sheer_aft_m": hull.sheer_aft_m, "sheer_forward_m": hull.sheer_forward_m}
    carried(sheet, steel_rules.steel_volume_m3, given, camber_m=hull.camber_m, **sheer)
    given_or_step(sheet, steel_rules.steel_coefficient_kg_m3, given)
    given_or_step(sheet, steel_rules.midship_coefficient, given)
    for rule in (steel_rules.proportion_factor, steel_rules.fullness_factor, steel_rules.basic_hull_steel_t):
        carried(sheet, rule, given)
    hull.double_bottom_volume_m3()
    carried(sheet, steel_rules.double_bottom_t)
    carried(sheet, steel_rules.engine_seats_t, given)
    carried(sheet, steel_rules.hull_steel_t, bulb_share=0.0055 if given.bulbous_bow else 0)


def _erections(sheet: Sheet, hull: Hull, given: WeightInputs) -> list[float]:
    """Returns the steel of each deckhouse tier, from the lowest."""
    hull.erection_volumes_m3()
    carried(sheet, steel_rules.forecastle_t, given)
    carried(sheet, steel_rules.poop_t)
    # A poop is itself the first tier above the deck.
    lowest = 2 if hull.poop.length_m else 1
    numbers = range(lowest, lowest + hull.deckhouse_tiers)
    tiers_t = [_tier_t(sheet, hull, given, number, is_wheelhouse=number == numbers[-1]) for number in numbers]
    how, source = _("All tiers together"), _("The sum of its parts")
    sheet.state("deckhouse_t", float(sum(tiers_t)), how=how, source=source, evidence="derived")
    carried(sheet, steel_rules.steel_t)
    return tiers_t


def _tier_t(sheet: Sheet, hull: Hull, given: WeightInputs, number: int, is_wheelhouse: bool) -> float:
    def step(rule: Callable[..., float], **inputs: Any) -> float:
        return sheet.row_step(str(number), rule.__name__, rule, **inputs)

    tier = hull.deckhouse_tier
    coefficient = step(
        steel_rules.tier_coefficient_kg_m3,
        tier_number=number,
        is_wheelhouse=is_wheelhouse,
        deckhouse_overhang_ratio=given.deckhouse_overhang_ratio,
    )
    return step(
        steel_rules.tier_t,
        tier_coefficient_kg_m3=coefficient,
        deckhouse_length_m=tier.length_m,
        deckhouse_breadth_m=tier.breadth_m,
        deckhouse_tier_height_m=tier.height_m,
    )


def _outfit(sheet: Sheet, hull: Hull, given: WeightInputs) -> None:
    tier = hull.deckhouse_tier
    floors_m2 = hull.poop.length_m * hull.breadth_m + hull.deckhouse_tiers * tier.length_m * tier.breadth_m
    area_m2 = taken(sheet, given, "accommodation_area_m2", floors_m2, _("The floors of the poop and the deckhouse"))
    sheet.step(rules.hatch_covers_t, hatch_breadth_m=hull.hatches.breadth_m, hatch_length_m=hull.hatches.length_m)
    sheet.step(rules.accommodation_t, accommodation_area_m2=area_m2)
    carried(sheet, rules.miscellaneous_outfit_t, given)
    carried(sheet, rules.outfit_t, given)


def _machinery_and_consumables(sheet: Sheet, given: WeightInputs) -> None:
    installed_kw = given.engine_count * given.engine_power_kw
    sizes: dict[str, Any] = {
        "generator_power_kw": taken(sheet, given, "generator_power_kw", 0.1 * installed_kw, OUR_CHOICE),
        "propeller_diameter_m": taken(sheet, given, "propeller_diameter_m", 0.55 * given.draught_m, OUR_CHOICE),
    }
    given_or_step(sheet, rules.engine_mass_t, given)
    in_order: tuple[Callable[..., float], ...] = (
        rules.engines_t,
        rules.gearboxes_t,
        rules.shafting_t,
        rules.propellers_t,
        rules.generators_t,
        rules.other_machinery_t,
        rules.machinery_t,
        rules.fuel_t,
        rules.lubricating_oil_t,
        rules.fresh_water_t,
        rules.crew_and_stores_t,
        rules.consumables_t,
    )
    for rule in in_order:
        carried(sheet, rule, given, **sizes)

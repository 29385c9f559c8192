"""Where the weights lie: heights above the keel, positions forward of the aft perpendicular."""

from statistics import fmean
from typing import NamedTuple

from design.vessel import weight_rules as rules
from design.vessel.hull import Hull, taken
from design.vessel.hull_inputs import OUR_CHOICE
from design.vessel.weight_inputs import WeightInputs
from design.vessel.working import carried
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _


class _Item(NamedTuple):
    mass_t: float
    height_m: float
    position_m: float


def locate_centres(sheet: Sheet, hull: Hull, given: WeightInputs, tiers_t: list[float]) -> None:
    """Add the lightship's centre and the loaded one to a sheet that holds the weights."""
    masses_t, heights_m, positions_m = zip(*_lightship_items(sheet, hull, given, tiers_t), strict=True)
    how = _("The mean by weight of the hull, each erection, the outfit and the machinery")
    sheet.state("mean_height_m", fmean(heights_m, masses_t), how=how, source=OUR_CHOICE, evidence="ours")
    carried(sheet, rules.lightship_kg_m, given)
    sheet.state("lightship_lcg_m", fmean(positions_m, masses_t), how=how, source=OUR_CHOICE, evidence="ours")
    if sheet.figures["payload_t"] < 0:
        sheet.absent("kg_m", "lcg_m")
        return
    mid_hold_m = (hull.double_bottom_height_m + hull.depth_m) / 2
    cargo_m = taken(sheet, given, "cargo_kg_m", mid_hold_m, _("All cargo is in the hold; deck cargo raises this"))
    start_m, end_m = hull.hold_ends_m
    carried(sheet, rules.kg_m, given, cargo_kg_m=cargo_m)
    carried(sheet, rules.lcg_m, hold_start_m=start_m, hold_end_m=end_m)


def _lightship_items(sheet: Sheet, hull: Hull, given: WeightInputs, tiers_t: list[float]) -> list[_Item]:
    steel_m = carried(sheet, rules.hull_steel_kg_m, given)
    outfit_m = carried(sheet, rules.outfit_kg_m, given)
    machinery_m = carried(sheet, rules.machinery_kg_m, given, double_bottom_height_m=hull.double_bottom_height_m)
    mass, forecastle, poop, tier = sheet.figures, hull.forecastle, hull.poop, hull.deckhouse_tier
    length_m, depth_m, (start_m, end_m) = hull.length_m, hull.depth_m, hull.hold_ends_m
    house_m = max(poop.length_m, tier.length_m) / 2
    return [
        _Item(mass["hull_steel_t"], steel_m, length_m / 2),
        _Item(mass["forecastle_t"], depth_m + 0.7 * forecastle.height_m, length_m - 2 * forecastle.length_m / 3),
        _Item(mass["poop_t"], depth_m + 0.7 * poop.height_m, poop.length_m / 2),
        *(
            _Item(tier_t, depth_m + poop.height_m + (level + 0.7) * tier.height_m, house_m)
            for level, tier_t in enumerate(tiers_t)
        ),
        _Item(mass["hatch_covers_t"] + given.cargo_gear_t, outfit_m, (start_m + end_m) / 2),
        # An area given for a ship described without poop or deckhouse lies over the engine room.
        _Item(mass["accommodation_t"], outfit_m, house_m or start_m / 2),
        _Item(mass["miscellaneous_outfit_t"], outfit_m, length_m / 2),
        _Item(mass["machinery_t"], machinery_m, start_m / 2),
    ]

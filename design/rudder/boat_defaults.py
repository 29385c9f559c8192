"""Filling in what a boat's owner left out. Every value taken here is our own choice, and is listed as an assumption."""

import math

from design.rudder.area import WHY_THREE_BLADES
from design.rudder.boat import SMALL_CRAFT_BELOW_M, Boat, PresentRudder
from design.rudder.boat_inputs import DRAUGHT_SHARE, WATERLINE_SHARE, BoatInputs, PresentRudderInputs
from design.rudder.choices import ShipType
from design.rudder.defaults import Defaults
from design.rudder.geometry import Blade
from design.rudder.planform import SMALL_CRAFT_ASPECT
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _

BOAT_KNOTS, SHIP_KNOTS = 6.0, 12.0
FULL_TRAVEL_DEG, HINDERED_TRAVEL_DEG, HINDERED_IMMERSION = 35.0, 22.0, 0.7


def settle_boat(sheet: Sheet, given: BoatInputs) -> Boat:
    """The boat without today's rudder, whose size follows the new blade's."""
    take = Defaults(sheet, given, "boat.").take
    unsaid, usual = _("You did not say"), _("Usual for a working boat")
    waterline_m = take(
        "waterline_length_m", given.waterline_m, _("%(share)s of the whole length"), share=WATERLINE_SHARE
    )
    draught_m = take("draught_m", given.immersed_m, _("%(share)s of the hull's height"), share=DRAUGHT_SHARE)
    block_coefficient = take("block_coefficient", 0.55, usual)
    propellers = take("propeller_count", 1, usual)
    displacement_t = 1.025 * block_coefficient * waterline_m * given.breadth_m * draught_m
    speed_knots = _speed(Defaults(sheet, given, "boat."), given, displacement_t, propellers * (given.engine_hp or 0))
    if given.stern == "unknown":
        sheet.assume("boat.stern", "unknown", unsaid)
    rudders = take("rudder_count", propellers, _("One behind each propeller"))
    offset_m = 0.0
    if 2 in (propellers, rudders):
        offset_m = take("propeller_offset_m", given.breadth_m / 4, _("A quarter of the breadth"))
    general: ShipType = "general"
    return Boat(
        name=given.name,
        length_m=given.length_m,
        waterline_length_m=waterline_m,
        breadth_m=given.breadth_m,
        draught_m=draught_m,
        depth_m=given.depth_m,
        speed_knots=speed_knots,
        block_coefficient=block_coefficient,
        engine_hp=given.engine_hp,
        propeller_diameter_m=take("propeller_diameter_m", draught_m / 2, _("Half the draught")),
        propeller_blades=take("propeller_blades", 3, WHY_THREE_BLADES),
        propeller_count=propellers,
        propeller_offset_m=offset_m,
        rudder_count=rudders,
        stern=given.stern,
        outriggers=bool(given.outriggers),
        fishing=take("fishing", True, unsaid),
        ship_type=take("ship_type", general, unsaid),
        gm_m=given.gm_m,
        kg_m=given.kg_m,
        present_rudder=None,
    )


def speed_for_power_knots(waterline_m: float, displacement_t: float, power_hp: float) -> float:
    """Gerr's formula for displacement and semi-planing boats, as others quote it, in feet and pounds."""
    return 10.665 * math.cbrt(power_hp / (2204.6 * displacement_t)) * math.sqrt(waterline_m / 0.3048)


def _speed(defaults: Defaults, given: BoatInputs, displacement_t: float, power_hp: float) -> float:
    usual = _("A usual speed. A faster boat must say so")
    if given.speed_knots is not None:
        return given.speed_knots
    if given.waterline_m >= SMALL_CRAFT_BELOW_M:
        text = _(
            "We assumed %(speed)s knots. A ship's rudder force grows with the square of its speed: give the true one."
        )
        defaults.sheet.warn("speed_assumed", text, speed=SHIP_KNOTS)
        return defaults.take("speed_knots", SHIP_KNOTS, usual)
    driven_knots = float(min(50, math.ceil(speed_for_power_knots(given.waterline_m, displacement_t, power_hp))))
    if driven_knots > BOAT_KNOTS:
        return defaults.take("speed_knots", driven_knots, _("A rough guess from the engine's power, by Gerr's formula"))
    return defaults.take("speed_knots", BOAT_KNOTS, usual)


def settle_present_rudder(sheet: Sheet, given: BoatInputs, blade: Blade) -> PresentRudder | None:
    present = given.present_rudder or PresentRudderInputs()
    take = Defaults(sheet, present, "boat.present_rudder.").take
    if present.place == "none":
        return None
    if present.place is None and present.offset_m is not None:
        offset_m = present.offset_m
    else:
        place = take("place", "starboard", _("Most of these boats hang it there"))
        distance_m = 0.0 if place == "centre" else take("offset_m", given.breadth_m / 2, _("At the side of the hull"))
        offset_m = -abs(distance_m) if place == "port" else distance_m

    same = _("The same as the new blade")
    area_m2 = take("area_m2", round(blade.area_m2, 9), same)
    if present.area_m2 is None:
        span_m = take("span_m", blade.span_m, same)
    else:
        span_m = take("span_m", min(math.sqrt(SMALL_CRAFT_ASPECT * area_m2), given.immersed_m), _("A usual shape"))

    sides = {}
    for side in ("port", "starboard"):
        hindered = given.turns_worse == side
        because = _("You said that it turns worse this way") if hindered else _("Nothing hinders it, as far as we know")
        travel, immersion = f"max_angle_{side}_deg", f"immersion_{side}"
        sides[travel] = take(travel, HINDERED_TRAVEL_DEG if hindered else FULL_TRAVEL_DEG, because)
        sides[immersion] = take(immersion, HINDERED_IMMERSION if hindered else 1.0, because)
    return PresentRudder(offset_m=offset_m, area_m2=area_m2, span_m=span_m, **sides)

"""A design's boat as the model needs it. Any boat that can be saved gives a vessel; each choice here is our own."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from design.rudder import geometry
from design.rudder.area_rules import HIGH_LIFT_PROFILES
from design.rudder.boat import Boat, PresentRudder
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _
from simulation.mmg.constants import GRAVITY_M_S2, KNOT_M_S
from simulation.mmg.estimates import Method
from simulation.mmg.vessel import Propeller, Rudder, Vessel

FASTEST_TURN_FROUDE = 0.45


def vessel_of(
    sheet: Sheet, boat: Boat, steering: geometry.Rudder | PresentRudder, stability: Mapping[str, float]
) -> Vessel:
    """`stability` holds `gm_m` and `kg_m`, or is empty for a boat that is simulated without roll."""
    length_m = boat.waterline_length_m
    breadth_m = _held(sheet, boat.breadth_m, length_m / 25, length_m / 1.7)
    draught_m = _held(sheet, boat.draught_m, breadth_m / 13, breadth_m / 0.7)
    propeller = Propeller(
        diameter_m=_held(sheet, boat.propeller_diameter_m, 0, min(30, 1.5 * draught_m)),
        blades=boat.propeller_blades,
        count=boat.propeller_count,
        offset_m=boat.propeller_offset_m if boat.propeller_count == 2 else 0.0,
    )
    rudder = _present(steering) if isinstance(steering, PresentRudder) else _designed(sheet, boat, steering, propeller)
    rudder |= {
        "area_m2": _held(sheet, rudder["area_m2"], 0, 0.2 * length_m * draught_m),
        "span_m": _held(sheet, rudder["span_m"], 0, 2 * draught_m),
        "offset_m": _held(sheet, rudder["offset_m"], -breadth_m, breadth_m),
    }
    vessel = Vessel(
        length_m=length_m,
        breadth_m=breadth_m,
        draught_m=draught_m,
        block_coefficient=boat.block_coefficient,
        propeller=propeller,
        rudder=Rudder(**rudder),
    )
    return replace(vessel, gm_m=stability["gm_m"], kg_m=stability["kg_m"]) if stability else vessel


def turning_speed_knots(sheet: Sheet, boat: Boat) -> float:
    fastest = math.floor(100 * FASTEST_TURN_FROUDE * math.sqrt(GRAVITY_M_S2 * boat.waterline_length_m) / KNOT_M_S) / 100
    if boat.speed_knots <= fastest:
        return sheet.assume("speed_knots", boat.speed_knots, _("The boat's speed"))
    because = _("Our choice: nobody turns hard at top speed. The rudder's strength is still checked at top speed")
    return sheet.assume("speed_knots", fastest, because)


def method_for(sheet: Sheet, boat: Boat) -> Method:
    beamy = boat.waterline_length_m / boat.breadth_m < 3.3 or boat.breadth_m / boat.draught_m > 6
    if not beamy:
        return "yoshimura_masumoto_2011"
    older: Method = "yoshimura_ma_2003"
    return sheet.assume("method", older, _("Our choice: the newer one is unreliable on so wide a hull"))


def _present(rudder: PresentRudder) -> dict[str, Any]:
    return dict(vars(rudder))


def _designed(sheet: Sheet, boat: Boat, rudder: geometry.Rudder, propeller: Propeller) -> dict[str, Any]:
    blade = rudder.blade
    # The tip is level with the keel, so whatever exceeds the draught stands in the air.
    span_m = min(blade.span_m, boat.draught_m)
    area_m2 = span_m * blade.chord_at(blade.span_m - span_m / 2)
    if span_m < blade.span_m:
        sheet.assume("vessel.rudder.area_m2", area_m2, _("The part of the blade that is under water"))
    offset_m = boat.propeller_offset_m if rudder.count == 2 else 0.0
    reach_m = propeller.diameter_m / 2
    if rudder.position == "outside_jet" and any(abs(offset_m - at) <= reach_m for at in propeller.positions_m):
        because = _("Just clear of the propeller's stream, since the design places it outside")
        offset_m = sheet.assume("vessel.rudder.offset_m", propeller.offset_m + 1.02 * reach_m, because)
    if blade.profile in HIGH_LIFT_PROFILES:
        sheet.warn("plain_blade_simulated", _("The turn is that of a plain blade: the extra lift is not modelled"))
    return {"area_m2": area_m2, "span_m": span_m, "count": rudder.count, "offset_m": offset_m}


def _held(sheet: Sheet, value: float, low: float, high: float) -> float:
    if not low <= value <= high:
        text = _("This boat's proportions are beyond the model, so the nearest that it covers were simulated")
        sheet.warn("proportions_adjusted", text)
    return min(max(value, low), high)

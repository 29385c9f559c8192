"""A boat with nothing left open. Saved designs hold these classes, so a field added later needs a default."""

from dataclasses import dataclass
from typing import Literal

from design.rudder.choices import ShipType

SMALL_CRAFT_BELOW_M = 24

Stern = Literal["transom", "pointed", "unknown"]
Side = Literal["port", "starboard"]


@dataclass(frozen=True, kw_only=True)
class PresentRudder:
    """Today's rudder. `offset_m` is positive to starboard; travel and immersion are named by the side turned to."""

    offset_m: float
    area_m2: float
    span_m: float
    max_angle_port_deg: float
    max_angle_starboard_deg: float
    immersion_port: float
    immersion_starboard: float


@dataclass(frozen=True, kw_only=True)
class Boat:
    """`length_m` is overall; the rules read `waterline_length_m`. Twin screws lie `propeller_offset_m` to each side.

    `gm_m` and `kg_m` are measured, never estimated. `present_rudder` is None for a boat that has none.
    """

    name: str
    length_m: float
    waterline_length_m: float
    breadth_m: float
    draught_m: float
    depth_m: float | None
    speed_knots: float
    block_coefficient: float
    engine_hp: float | None
    propeller_diameter_m: float
    propeller_blades: int
    propeller_count: int
    propeller_offset_m: float
    rudder_count: int
    stern: Stern
    outriggers: bool
    fishing: bool
    ship_type: ShipType
    gm_m: float | None
    kg_m: float | None
    present_rudder: PresentRudder | None

    @property
    def is_small_craft(self) -> bool:
        return self.waterline_length_m < SMALL_CRAFT_BELOW_M

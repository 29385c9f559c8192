"""Grain and bale capacity of the hold."""

from dataclasses import dataclass
from typing import Any

from design.vessel import capacity_rules as rules
from design.vessel.hull import Hull
from design.vessel.hull_inputs import HOLD, SHIP_FROM_M, FullHullInputs
from design.vessel.quantities import CAPACITY
from design.vessel.working import carried, published
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _

_FIGURES = (
    "capacity_depth_m", "deck_block_coefficient", "under_deck_volume_m3", "end_spaces_m3", "hold_double_bottom_m3",
    "side_tanks_m3", "hatchway_volume_m3", "grain_capacity_m3", "bale_capacity_m3",
)  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class CapacityDetails:
    side_tank_width_m: float = ask(
        _("Width of the side tanks"), between=(0, 50), default=0, because=_("Taken as none"), group=HOLD
    )
    other_deductions_m3: float = ask(
        _("Other deductions"),
        hint=_("Cofferdams, deep tanks and the like."),
        between=(0, 1e6),
        default=0,
        because=_("Taken as none"),
        group=HOLD,
    )
    structure_percent: float = ask(
        _("Space taken by structure"), between=(0, 50), default=2, because=_("A rule of thumb, from memory"), group=HOLD
    )


@dataclass(frozen=True, kw_only=True)
class CapacityInputs(CapacityDetails, FullHullInputs):
    pass


def estimate_capacity(given: CapacityInputs) -> Result:
    sheet = Sheet(CAPACITY, CapacityInputs)
    hull = Hull(given, sheet)
    if given.length_m < SHIP_FROM_M:
        sheet.warn("length_outside_method", _("The capacity estimate is meant for ships of 24 m and longer."))
    start_m, end_m = hull.hold_ends_m
    hold: dict[str, Any] = {"hold_start_m": start_m, "hold_end_m": end_m}
    hull.under_deck_volume_m3()
    carried(sheet, rules.hold_share, given, **hold)
    carried(sheet, rules.end_spaces_m3)
    hull.double_bottom_volume_m3()
    carried(sheet, rules.hold_double_bottom_m3)
    carried(sheet, rules.side_tanks_m3, given, double_bottom_height_m=hull.double_bottom_height_m, **hold)
    if (hold_m3 := carried(sheet, rules.moulded_hold_m3, given)) <= 0:
        deductions_m3 = {
            "double_bottom_height_m": sheet.figures["hold_double_bottom_m3"],
            "side_tank_width_m": sheet.figures["side_tanks_m3"],
            "other_deductions_m3": given.other_deductions_m3,
        }
        text = _("The deductions leave no hold: they exceed its volume by %(excess)s m³.")
        raise Refused(max(deductions_m3, key=deductions_m3.__getitem__), text, excess=round(-hold_m3, 1))
    hull.hatchway_volume_m3()
    carried(sheet, rules.grain_capacity_m3, given)
    carried(sheet, rules.bale_capacity_m3)
    return published(sheet, _FIGURES)

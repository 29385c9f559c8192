"""Grouping a fleet onto fewer blade sizes, so that its boats share moulds.

Groups are merged on a rough cost, the best merger first. Every boat is then tried with its group's blade, and only
those true checks and costs decide who stays. All of it is our own method.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import count

from design.rudder.geometry import Blade

MOST_ENLARGEMENT = 1.25
# Guides the search only: a rudder's cost, mould apart, grows about as this power of its blade's area.
_COST_EXPONENT = 0.6


@dataclass(frozen=True)
class Costs:
    """The direct cost of one rudder without its mould, and that of a whole mould."""

    rudder_idr: Decimal
    mould_idr: Decimal

    def each_idr(self, blades: int, blades_per_mould: int) -> Decimal:
        return self.rudder_idr + self.mould_idr / min(blades, blades_per_mould)


@dataclass(frozen=True, kw_only=True)
class FleetBoat:
    """`blade` is the one designed for it alone, which has at least its required area."""

    blade: Blade
    draught_m: float
    quantity: int
    costs: Costs


# What the boat at this place in the fleet costs with this blade; None if it fails a check with it.
Trial = Callable[[int, Blade], Costs | None]


@dataclass(frozen=True)
class _Group:
    """`cohorts` are the places of boats that have the same blade anyway, and so move together."""

    cohorts: tuple[tuple[int, ...], ...]
    blade: Blade
    blades: int
    least_area_m2: float
    most_area_m2: float
    tallest_m: float
    weight: float
    mould_idr: float

    def rough_cost(self, blades_per_mould: int) -> float:
        moulds = max(1, self.blades / blades_per_mould)
        return float(self.weight * self.blade.area_m2**_COST_EXPONENT + self.mould_idr * moulds)


def share_moulds(fleet: Sequence[FleetBoat], trial: Trial, blades_per_mould: int) -> list[Blade]:
    """Each boat's blade. None is lower or smaller than the boat's own, and no boat's rudder costs more."""
    cohorts: dict[Blade, list[int]] = defaultdict(list)
    for place, boat in enumerate(fleet):
        cohorts[boat.blade].append(place)
    blades = [boat.blade for boat in fleet]
    for group in _merged([_alone(fleet, places) for places in cohorts.values()], blades_per_mould):
        for place in _gainers(fleet, group, trial, blades_per_mould):
            blades[place] = group.blade
    return blades


def _alone(fleet: Sequence[FleetBoat], places: list[int]) -> _Group:
    boats = [fleet[place] for place in places]
    blade = boats[0].blade
    return _Group(
        cohorts=(tuple(places),),
        blade=blade,
        blades=sum(boat.quantity for boat in boats),
        least_area_m2=blade.area_m2,
        most_area_m2=MOST_ENLARGEMENT * blade.area_m2,
        tallest_m=max(blade.span_m, min(boat.draught_m for boat in boats)),
        weight=sum(boat.quantity * float(boat.costs.rudder_idr) for boat in boats) / blade.area_m2**_COST_EXPONENT,
        mould_idr=float(boats[0].costs.mould_idr),
    )


def _joined(one: _Group, other: _Group) -> _Group | None:
    least_m2, most_m2 = max(one.least_area_m2, other.least_area_m2), min(one.most_area_m2, other.most_area_m2)
    span_m, tallest_m = max(one.blade.span_m, other.blade.span_m), min(one.tallest_m, other.tallest_m)
    if least_m2 > most_m2 or span_m > tallest_m:
        return None
    chord_m = math.ceil(round(100 * least_m2 / span_m, 6)) / 100
    if span_m * chord_m > most_m2:
        return None
    thickness_ratio = max(one.blade.thickness_ratio, other.blade.thickness_ratio)
    return _Group(
        cohorts=one.cohorts + other.cohorts,
        blade=replace(one.blade, span_m=span_m, mean_chord_m=chord_m, thickness_ratio=thickness_ratio),
        blades=one.blades + other.blades,
        least_area_m2=least_m2,
        most_area_m2=most_m2,
        tallest_m=tallest_m,
        weight=one.weight + other.weight,
        mould_idr=max(one.mould_idr, other.mould_idr),
    )


def _merged(singles: list[_Group], blades_per_mould: int) -> list[_Group]:
    groups: dict[int, _Group] = {}
    mergers: list[tuple[float, int, int]] = []
    keys = count()

    def add(group: _Group) -> None:
        key, own_cost = next(keys), group.rough_cost(blades_per_mould)
        for other_key, other in groups.items():
            if joined := _joined(group, other):
                change = joined.rough_cost(blades_per_mould) - own_cost - other.rough_cost(blades_per_mould)
                if change < 0:
                    heapq.heappush(mergers, (change, key, other_key))
        groups[key] = group

    for single in singles:
        add(single)
    while mergers:
        _change, one, other = heapq.heappop(mergers)
        if one in groups and other in groups and (joined := _joined(groups.pop(one), groups.pop(other))):
            add(joined)
    return [group for group in groups.values() if len(group.cohorts) > 1]


def _gainers(fleet: Sequence[FleetBoat], group: _Group, trial: Trial, blades_per_mould: int) -> list[int]:
    """Whoever leaves makes the mould dearer for the rest, so they are asked again."""
    tried = {
        place: fleet[place].costs if fleet[place].blade == group.blade else trial(place, group.blade)
        for cohort in group.cohorts
        for place in cohort
    }

    def gains(cohort: tuple[int, ...], blades: int) -> bool:
        alone = sum(fleet[place].quantity for place in cohort)
        return all(
            (costs := tried[place])
            and costs.each_idr(blades, blades_per_mould) <= fleet[place].costs.each_idr(alone, blades_per_mould)
            for place in cohort
        )

    staying = list(group.cohorts)
    while len(staying) > 1:
        places = [place for cohort in staying for place in cohort]
        blades = sum(fleet[place].quantity for place in places)
        gaining = [cohort for cohort in staying if gains(cohort, blades)]
        if gaining == staying:
            return places
        staying = gaining
    return []

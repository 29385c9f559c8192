from collections import Counter
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from costing.pricing.fleet.moulds import Costs, FleetBoat, share_moulds
from design.rudder.geometry import Blade


def costs(blade):
    """A made-up workshop: a mould is 200, and a rudder 1,000 with 10,000 for each square metre."""
    return Costs(Decimal(1000 + round(10_000 * blade.area_m2)), Decimal(200))


def boat(span_cm, chord_cm, draught_cm=60, quantity=1):
    blade = Blade(span_m=span_cm / 100, mean_chord_m=chord_cm / 100)
    return FleetBoat(blade=blade, draught_m=draught_cm / 100, quantity=quantity, costs=costs(blade))


def sizes(fleet, trial=lambda place, blade: costs(blade)):
    return [(round(100 * blade.span_m), round(100 * blade.mean_chord_m)) for blade in share_moulds(fleet, trial, 20)]


def test_near_sizes_share_the_larger_blade_and_a_far_one_stays():
    assert sizes([boat(36, 31), boat(37, 32), boat(50, 43)]) == [(37, 32), (37, 32), (50, 43)]


def test_a_blade_is_never_deeper_than_its_boat():
    assert sizes([boat(36, 31, draught_cm=36), boat(37, 32)]) == [(36, 31), (37, 32)]


def test_a_boat_that_fails_a_check_keeps_its_own_blade():
    fleet = [boat(36, 32), boat(37, 31), boat(37, 32)]

    assert sizes(fleet, lambda place, blade: costs(blade) if place else None) == [(36, 32), (37, 32), (37, 32)]


def test_a_mould_that_is_used_up_anyway_is_not_shared():
    assert sizes([boat(36, 31, quantity=20), boat(37, 32, quantity=20)]) == [(36, 31), (37, 32)]


@given(st.lists(st.tuples(st.integers(30, 40), st.integers(28, 34), st.integers(0, 8), st.integers(1, 4)), max_size=25))
def test_no_blade_shrinks_and_no_boat_pays_more(drawn):
    fleet = [boat(span, chord, span + spare, quantity) for span, chord, spare, quantity in drawn]
    blades = share_moulds(fleet, lambda place, blade: costs(blade), 20)

    before, after = Counter(), Counter()
    for each, blade in zip(fleet, blades, strict=True):
        before[each.blade] += each.quantity
        after[blade] += each.quantity
    for each, blade in zip(fleet, blades, strict=True):
        assert each.blade.area_m2 - 1e-9 <= blade.area_m2 <= 1.25 * each.blade.area_m2
        assert each.blade.span_m <= blade.span_m <= each.draught_m
        shared = costs(blade).rudder_idr + Decimal(200) / min(20, after[blade])
        assert shared <= each.costs.rudder_idr + Decimal(200) / min(20, before[each.blade])
    assert len(after) <= len(before)

import random

import pytest

from design.vessel.tonnage import TonnageInputs, measure_tonnage
from rudderweb.wording import Refused

SEINER = {"length_m": 16.2, "breadth_m": 4.6, "depth_m": 2.1}
MEASURED = {"length_m": 95, "depth_m": 8, "draught_m": 6.5, "enclosed_volume_m3": 10_000}


def tonnage(**given):
    return measure_tonnage(TonnageInputs(**given)).figures


def test_coefficients_as_the_convention_tabulates_them():
    """Tonnage Convention 1969, annex I, appendix 2."""
    figures = tonnage(**MEASURED, cargo_volume_m3=6000)

    assert (figures["gross_coefficient"], figures["cargo_coefficient"]) == pytest.approx((0.28, 0.2756), abs=5e-5)
    assert (figures["gross_tonnage"], figures["net_tonnage"], figures["under_deck_volume_m3"]) == (2800, 1653, None)


def test_domestic_tonnage_of_a_purse_seiner():
    """The fisheries course example "Tugas perhitungan GT" (scribd.com/document/537602472), question 1C."""
    figures = tonnage(**SEINER)

    assert figures["enclosed_volume_m3"] == pytest.approx(109.5, abs=0.1)
    assert (figures["method"], figures["gross_tonnage"], figures["net_tonnage"]) == ("domestic", 27, 8)


def test_a_ferrys_cargo_term_is_raised_to_its_floor_before_passengers_are_added():
    """Worked out from the convention apart from this code."""
    expected = {
        "under_deck_volume_m3": 1900.8,
        "enclosed_volume_m3": 3249.3,
        "gross_tonnage_unrounded": 878.08,
        "net_tonnage_unrounded": 292.95,
        "gross_tonnage": 878,
        "net_tonnage": 292,
    }

    figures = tonnage(
        length_m=50,
        breadth_m=13,
        depth_m=3.8,
        draught_m=2.4,
        block_coefficient=0.68,
        forecastle_length_m=5,
        deckhouse_tiers=2,
        deckhouse_length_m=24,
        deckhouse_breadth_m=11,
        cargo_volume_m3=400,
        cabin_passengers=24,
        other_passengers=300,
    )

    assert {name: figures[name] for name in expected} == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("passengers", "added"), [(12, 0), (13, 20.8)])
def test_passengers_count_from_the_thirteenth(passengers, added):
    laden, bare = (tonnage(**MEASURED, cargo_volume_m3=6000, cabin_passengers=count) for count in (passengers, 0))

    assert laden["net_tonnage_unrounded"] - bare["net_tonnage_unrounded"] == pytest.approx(added)


@pytest.mark.parametrize(("space_m3", "counted_m3"), [(0.99, 0), (1, 1)])
def test_the_domestic_method_leaves_out_a_space_under_a_cubic_metre(space_m3, counted_m3):
    figures = tonnage(**SEINER, other_enclosed_m3=space_m3)

    assert figures["enclosed_volume_m3"] - figures["under_deck_volume_m3"] == pytest.approx(counted_m3)


@pytest.mark.parametrize("method", ["domestic", "international"])
def test_gross_tonnage_never_falls_as_volume_rises_and_net_tonnage_keeps_its_floor(method):
    draw = random.Random(1969)
    gross = []
    for volume_m3 in sorted(10 ** draw.uniform(-1, 6) for _ in range(200)):
        figures = tonnage(
            **SEINER,
            method=method,
            draught_m=draw.uniform(0.2, 2),
            enclosed_volume_m3=volume_m3,
            cargo_volume_m3=volume_m3 * draw.choice([0, 1e-12, 0.1, 0.9]),
            other_passengers=draw.choice([0, 12, 500]),
        )
        assert figures["net_tonnage_unrounded"] >= 0.3 * figures["gross_tonnage_unrounded"]
        gross.append(figures["gross_tonnage"])

    assert gross == sorted(gross)


@pytest.mark.parametrize(
    ("given", "field"),
    [
        (MEASURED | {"method": "domestic"}, "method"),
        (MEASURED | {"cargo_volume_m3": 10_001}, "cargo_volume_m3"),
        ({"length_m": 16, "depth_m": 2}, "breadth_m"),
        (SEINER | {"method": "international"}, "draught_m"),
    ],
)
def test_refusals_name_their_field(given, field):
    with pytest.raises(Refused) as refusal:
        tonnage(**given)

    assert refusal.value.field == field

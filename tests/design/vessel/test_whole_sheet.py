from dataclasses import replace

import pytest

from design.rudder.boat import Boat
from design.vessel.whole_sheet import PARTS, Particulars, Stability, work_out_sheet

SHIP = Boat(
    name="", length_m=77, waterline_length_m=72, breadth_m=12.5, draught_m=4.8, depth_m=6.5, speed_knots=11,
    block_coefficient=0.7, engine_hp=1500, propeller_diameter_m=2.6, propeller_blades=4, propeller_count=1,
    propeller_offset_m=0, rudder_count=1, stern="transom", outriggers=False, fishing=False, ship_type="general",
    gm_m=None, kg_m=None, present_rudder=None,
)  # fmt: skip
SEINER = replace(SHIP, length_m=16.2, waterline_length_m=15, breadth_m=4.6, depth_m=2.1, draught_m=1, fishing=True)


def sheet_of(boat=SHIP, material="steel", **particulars):
    return work_out_sheet(boat, Particulars(**particulars), material)


def assumed(result):
    return {assumption.field: assumption.value for assumption in result.assumptions}


def test_weights_give_kg_and_kg_gives_the_gm_of_simulations():
    sheet = sheet_of()
    kg_m = sheet.results["weights"].figures["kg_m"]

    assert tuple(sheet.results) == PARTS
    # KB = 4.8 × 0.8/1.5 = 2.56, and BM = 6 × 0.8³/(1.8 × 2.6) × 12.5²/(12 × 4.8 × 0.7) = 2.5438.
    assert sheet.stability == Stability(pytest.approx(5.1038 - kg_m, abs=1e-4), kg_m, measured=False)
    assert "kg_from_weights" in sheet.results["stability"].warning_codes


def test_the_hold_feeds_net_tonnage_with_nothing_taken_off_for_structure():
    sheet = sheet_of()

    hold_m3 = sheet.results["capacity"].figures["grain_capacity_m3"] / 0.98
    assert assumed(sheet.results["tonnage"])["cargo_volume_m3"] == pytest.approx(hold_m3)
    assert (
        sheet_of(side_tank_width_m=1).results["tonnage"].figures["net_tonnage"]
        < sheet.results["tonnage"].figures["net_tonnage"]
    )


def test_declared_defaults_are_listed_as_assumed_until_they_are_given():
    assert assumed(sheet_of().results["weights"])["crew_count"] == 10
    assert "crew_count" not in assumed(sheet_of(crew_count=14).results["weights"])


@pytest.mark.parametrize("boat", [SHIP, SEINER, replace(SEINER, outriggers=True)])
def test_a_measured_gm_always_turns_on_roll(boat):
    sheet = sheet_of(replace(boat, gm_m=0.1, kg_m=1.5))

    assert sheet.stability == Stability(0.1, 1.5, measured=True)
    assert sheet.results["stability"].figures["gm_verdict"] == "fail"


@pytest.mark.parametrize(
    ("boat", "particulars"),
    [
        (SEINER, {"kg_m": 1.2}),
        (SHIP, {"kg_m": 5}),
        (replace(SHIP, depth_m=None), {}),
        (replace(SHIP, outriggers=True), {}),
    ],
    ids=["under 24 m", "GM under 0.15 m", "no depth", "outriggers"],
)
def test_an_estimated_gm_does_not_turn_on_roll(boat, particulars):
    assert sheet_of(boat, **particulars).stability is None


def test_a_small_boat_has_its_tonnage_by_its_deck_and_a_reason_for_the_rest():
    sheet = sheet_of(SEINER)

    assert sheet.results["tonnage"].figures["gross_tonnage"] == 27
    assert set(sheet.left_out) == set(PARTS) - {"tonnage"}
    assert "stability" in sheet_of(SEINER, kg_m=1.2).results


def test_a_boat_of_24_m_overall_is_measured_by_the_convention():
    sheet = sheet_of(replace(SEINER, length_m=24, waterline_length_m=22))

    assert sheet.results["tonnage"].figures["method"] == "international"


def test_a_fibreglass_fishing_ship_has_no_steel_weights_and_a_load_line_only_to_compare():
    sheet = sheet_of(replace(SHIP, fishing=True), "fibreglass")

    assert set(sheet.left_out) == {"weights"}
    assert "convention_does_not_apply" in sheet.results["freeboard"].warning_codes
    assert "kg_estimated" in sheet.results["stability"].warning_codes
    assert sheet.results["stability"].figures["minimum_gm_m"] == 0.35


@pytest.mark.parametrize(
    ("boat", "particulars", "field"),
    [
        (SHIP, {"side_tank_width_m": 7}, "side_tank_width_m"),
        (SHIP, {"length_m": 78}, "length_m"),
        (replace(SHIP, block_coefficient=0.27), {}, "block_coefficient"),
    ],
)
def test_a_refusal_becomes_the_reason_that_a_part_is_left_out(boat, particulars, field):
    sheet = sheet_of(boat, **particulars)

    assert sheet.refusals[0].field == field
    assert sheet.left_out["capacity"] == sheet.refusals[0].message

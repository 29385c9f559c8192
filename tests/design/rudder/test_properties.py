"""Whatever is asked, the answer is a refusal at a real field or a finite result."""

import json
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from design.parts import CALCULATIONS
from design.rudder.design_inputs import DesignInputs, RudderInputs
from design.rudder.saved import restored
from design.whole import Geometry, design_whole
from rudderweb.calculations.checking import Refusals, checked
from rudderweb.calculations.inputs import input_at, inputs_of
from rudderweb.calculations.presenting import present
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused


def values_of(declared):
    if declared.options:
        return st.sampled_from(declared.options)
    if declared.type is bool:
        return st.booleans()
    if declared.many:
        return st.lists(st.sampled_from(["csm100", "csm450", "wr1200"]), min_size=1, max_size=40)
    low, high = declared.question.between
    if declared.type is int:
        return st.integers(low, high)
    floor = low or high / 1000
    # Even steps in the logarithm reach a boat's sizes as often as a ship's.
    spread = st.integers(0, 100).map(lambda step: min(high, floor * (high / floor) ** (step / 100)))
    return spread if declared.question.above_low else spread | st.just(low)


@st.composite
def some_of(draw, declaration):
    chosen = draw(st.lists(st.sampled_from(inputs_of(declaration)), max_size=4))
    return {declared.name: draw(values_of(declared)) for declared in chosen}


@st.composite
def boats(draw):
    length_m = 3 * (400 / 3) ** ((draw(st.integers(0, 100)) / 100) ** 2)
    breadth_m = min(70, max(0.4, length_m / draw(st.floats(2, 12))))
    draught_m = min(length_m / 4, max(0.11, breadth_m / draw(st.floats(1, 12))))
    known = draw(st.sampled_from([{}, {"depth_m": 1.9 * draught_m}]))
    speed = {
        "speed_knots": draw(st.none() | st.floats(1, 50)),
        "propeller_count": draw(st.sampled_from([None, None, 2])),
    }
    return {"length_m": min(400, length_m), "breadth_m": breadth_m, "draught_m": draught_m, **known, **speed}


def answered(declaration, run, asked):
    try:
        return run(checked(declaration, asked))
    except (Refused, Refusals) as error:
        for refusal in getattr(error, "each", [error]):
            assert input_at(declaration, refusal.field)
        return None


def assert_finite(result):
    json.dumps([result.figures, [step.value for step in result.steps]], allow_nan=False)
    assert all(step["source"] and step["formula"] for step in present(result)["steps"])


@pytest.mark.parametrize("calculation", CALCULATIONS, ids=lambda each: each.name)
@given(data=st.data())
def test_a_calculation_answers_or_refuses(calculation, data):
    asked = calculation.example | data.draw(some_of(calculation.inputs))

    if result := answered(calculation.inputs, calculation.run, asked):
        assert_finite(result)


@settings(max_examples=100)
@given(boats())
def test_a_real_boat_is_never_refused_and_its_blade_is_large_and_strong_enough(boat):
    geometry, result = design_whole(checked(DesignInputs, {"boat": boat}))

    blade = geometry.rudder.blade
    assert blade.area_m2 >= result.figures["recommended_area_m2"] - 1e-9
    assert blade.span_m <= boat["draught_m"] + 1e-9
    assert result.figures["stock_utilisation"] <= (0.8 if geometry.boat.is_small_craft else 1)
    assert geometry.passed or result.warning_codes - {"heavy_tiller", "steel_rudder", "unusual_aspect_ratio"}


@settings(max_examples=150)
@given(boats(), some_of(RudderInputs))
def test_any_override_is_kept_or_refused(boat, rudder):
    if not (made := answered(DesignInputs, design_whole, {"boat": boat, "rudder": rudder})):
        return
    geometry, result = made

    assert_finite(result)
    assert restored(Geometry, json.loads(json.dumps(plain(geometry), allow_nan=False))) == geometry
    for name in ("area_m2", "span_m", "mean_chord_m", "aspect_ratio", "thickness_m", "stock_diameter_mm"):
        if name in rudder:
            assert result.figures[name] == pytest.approx(rudder[name], rel=0.01)


@given(boats(), st.floats(1, 49))
def test_a_faster_boat_never_gets_a_thinner_stock(boat, knots):
    asked = checked(DesignInputs, {"boat": boat})
    slow, fast = (
        design_whole(replace(asked, boat=replace(asked.boat, speed_knots=speed)))[0].rudder.stock
        for speed in (knots, knots + 1)
    )

    assert fast.diameter_mm >= slow.diameter_mm

from xml.etree import ElementTree

import pytest

from design.vessel.calculations import CALCULATIONS, FREEBOARD, STABILITY, WEIGHTS
from design.vessel.pictures.load_line_mark import SCALE
from tests.design.vessel.ships import LANDING_CRAFT, random_hulls

SVG = "{http://www.w3.org/2000/svg}"


def drawn(calculation, say=str, **given):
    inputs = calculation.inputs(**given)
    return ElementTree.fromstring(calculation.picture(inputs, calculation.run(inputs), say))


def test_the_load_lines_are_drawn_to_scale_below_the_deck_line():
    picture = drawn(FREEBOARD, **LANDING_CRAFT)
    bars = [(float(bar.get("width")) / SCALE, float(bar.get("y")) / SCALE) for bar in picture.iter(f"{SVG}rect")]
    (deck_mm,) = (y for width, y in bars if round(width) == 300)

    lines_mm = [y - deck_mm for width, y in bars if round(width) == 230]
    assert lines_mm == pytest.approx([376.4, 448.8, 448.8, 521.3, 593.8, 643.8], abs=0.1)
    assert float(picture.find(f"{SVG}circle").get("cy")) / SCALE - deck_mm == pytest.approx(521.3, abs=0.1)


def test_numbers_follow_the_readers_language_and_texts_stay_text():
    def say(text):
        return "1.234,5" if text == "1,234.5" else f'<b>"{text}'

    picture = drawn(
        WEIGHTS, say, **LANDING_CRAFT, engine_power_kw=456, engine_count=2, engine_speed_rpm=1900, gear_ratio=5.95
    )

    assert "1264,4 t" in "".join(picture.itertext())
    assert picture.find(f".//{SVG}b") is None


@pytest.mark.parametrize("calculation", [each for each in CALCULATIONS if each.picture], ids=lambda each: each.name)
def test_every_mark_and_label_lies_inside_its_picture(calculation):
    more = {WEIGHTS.name: {"engine_power_kw": 900}, STABILITY.name: {"kg_m": 9}}.get(calculation.name, {})
    for hull in random_hulls(20):
        picture = drawn(calculation, **hull, **more)
        width, height = map(float, picture.get("viewBox").split()[2:])
        corners = [
            corner.split(",") for shape in picture.iter(f"{SVG}polygon") for corner in shape.get("points").split()
        ]
        others = [(each.get("x", each.get("cx", 0)), each.get("y", each.get("cy", 0))) for each in picture]

        assert all(0 <= float(x) <= width and 0 <= float(y) <= height for x, y in corners + others)

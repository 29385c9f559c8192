"""Text is measured with the real font, by Pillow, and not by the estimate that the drawings are laid out with."""

import math
from functools import cache
from importlib.resources import files
from itertools import combinations

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from PIL import ImageFont

from design.drawing import pictures, tiles
from design.drawing.canvas import spread
from design.drawing.shapes import Box, Circle, Line, Text
from design.drawing.sheets.book import draw_all_sheets
from design.drawing.sheets.frame import BORDER
from design.rudder.choices import PROFILES, RUDDER_TYPES
from rudderweb.wording import Refused
from tests.design.drawing.subjects import CATALOGUE, ENGLISH, INDONESIAN, SHIP, SMALL_BOAT, subject_for

# A browser may set a picture in Roboto or Arial, which run about this much wider than Source Sans.
WIDER_FACES = 1.12
OTHER_DESIGNS = {
    "pointed stern": ({**SMALL_BOAT, "stern": "pointed", "depth_m": 0.6}, {}),
    "tapered": (SMALL_BOAT, {"taper_ratio": 0.6}),
    "unbalanced": (SMALL_BOAT, {"balance_ratio": 0}),
    "too weak": (SMALL_BOAT, {"stock_diameter_mm": 16}),
    "plate": (SMALL_BOAT, {"profile": "single_plate"}),
    "heel bearing": (SHIP, {"rudder_type": "heel_bearing", "taper_ratio": 0.7}),
    "flap on a horn": (SHIP, {"rudder_type": "semi_spade", "profile": "flap", "position": "outside_jet"}),
}


@cache
def font(bold):
    return ImageFont.truetype(
        str(files("font_source_sans_pro") / f"files/SourceSansPro-{'Bold' if bold else 'Regular'}.ttf"), 200
    )


@cache
def ink_of(text, bold):
    left, top, right, bottom = font(bold).getbbox(text, anchor="ls")
    return (right - left) / 200, top / 200, bottom / 200


def box_of(text):
    length, top, bottom = (text.size * share for share in ink_of(text.text, text.bold))
    length *= WIDER_FACES
    start, (x, y) = -length * {"start": 0, "middle": 0.5, "end": 1}[text.anchor], text.at
    if text.upright:
        return Box(x + top, y - start - length, x + bottom, y - start)
    return Box(x + start, y + top, x + start + length, y + bottom)


def faults_in(drawing, edge=None):
    page = Box(0, 0, drawing.width, drawing.height)
    texts = [(shape.text, box_of(shape)) for shape in drawing.shapes if isinstance(shape, Text) and shape.text]
    faults = [f"{one!r} overlaps {other!r}" for (one, a), (other, b) in combinations(texts, 2) if a.overlaps(b)]
    for text, box in texts:
        limit = edge if edge and box.top < edge.bottom else page
        if not all(map(limit.holds, box.corners())) or "…" in text:
            faults.append(f"{text!r} is cut off")
    for shape in drawing.shapes if drawing.on_paper else ():
        points = (
            shape.points if isinstance(shape, Line) else shape.as_line(8).points if isinstance(shape, Circle) else ()
        )
        if not all(map((edge or page).grown(0.01).holds, points)):
            faults.append(f"a line leaves the sheet near {points[0]}")
    return [f"{drawing.title}: {fault}" for fault in faults]


def pictures_of(subject, say):
    """Those that have lettering."""
    return [pictures.rudder_on_stern(subject, say), pictures.link_preview(subject, say)]


@pytest.mark.parametrize("say", [ENGLISH, INDONESIAN], ids=["en", "id"])
@pytest.mark.parametrize("name", [*CATALOGUE, *OTHER_DESIGNS])
def test_no_text_overlaps_and_nothing_is_cut_off(name, say):
    boat, rudder = OTHER_DESIGNS.get(name) or (CATALOGUE[name], {})
    subject = subject_for(boat, **rudder)
    pages = tiles.templates(subject, "a4", say) if tiles.page_count(subject, "a4", say) <= tiles.MOST_PAGES else []

    faults = [fault for sheet in draw_all_sheets(subject, say) for fault in faults_in(sheet, BORDER)]
    faults += [fault for drawing in (*pictures_of(subject, say), *pages) for fault in faults_in(drawing)]

    assert faults == []


def test_the_check_itself_sees_an_overlap_and_a_cut():
    drawing = pictures.rudder_on_stern(subject_for(), ENGLISH)
    more = (
        Text((100, 100), "One", 15, "#000"),
        Text((110, 104), "Two", 15, "#000"),
        Text((350, 60), "Three", 15, "#000"),
    )

    faults = faults_in(type(drawing)(**{**vars(drawing), "shapes": more}))

    assert [fault.rpartition(": ")[2] for fault in faults] == ["'One' overlaps 'Two'", "'Three' is cut off"]


def test_a_picture_for_a_phone_has_no_small_lettering():
    drawing = pictures.rudder_on_stern(subject_for(), INDONESIAN)
    texts = [shape for shape in drawing.shapes if isinstance(shape, Text)]

    assert drawing.width <= 360
    assert min(text.size for text in texts) >= 14
    assert {"38 cm", "33 cm"} <= {text.text for text in texts}


@settings(max_examples=12)
@given(
    boat=st.sampled_from([SMALL_BOAT, {**SMALL_BOAT, "stern": "pointed", "depth_m": 0.45}, SHIP]),
    rudder=st.fixed_dictionaries(
        {},
        optional={
            "rudder_type": st.sampled_from(list(RUDDER_TYPES)),
            "profile": st.sampled_from(list(PROFILES)),
            "aspect_ratio": st.floats(0.2, 8),
            "taper_ratio": st.floats(0.2, 1.5),
            "balance_ratio": st.floats(0, 0.4),
            "thickness_ratio": st.floats(0.06, 0.3),
            "stock_diameter_mm": st.floats(6, 300),
            "bearing_gap_m": st.floats(0, 2),
            "bearing_spacing_m": st.floats(0.05, 5),
            "tiller_length_m": st.floats(0.1, 5),
        },
    ),
)
def test_whatever_can_be_designed_can_be_drawn(boat, rudder):
    try:
        subject = subject_for(boat, **rudder)
    except Refused:
        assume(False)

    models = [pictures.model_picture(subject, fixture, ENGLISH) for fixture in subject.fixtures]
    for drawing in (*draw_all_sheets(subject, ENGLISH), *pictures_of(subject, ENGLISH), *models):
        points = [point for shape in drawing.shapes if isinstance(shape, Line) for point in shape.points]
        assert points
        assert all(math.isfinite(value) for point in points for value in point)


@given(st.lists(st.tuples(st.floats(-50, 150), st.floats(1, 10)), min_size=1, max_size=10))
def test_spread_labels_keep_their_order_and_their_distance(labels):
    wanted, sizes = zip(*sorted(labels), strict=True)

    middles = spread(wanted, sizes, 0, 100)

    edges = [
        0,
        *(middle + side * size / 2 for middle, size in zip(middles, sizes, strict=True) for side in (-1, 1)),
        100,
    ]
    assert edges == pytest.approx(sorted(edges), abs=1e-9)

"""Each file is read back with other software: PDFium, ezdxf's reader and auditor, trimesh, Pillow, an XML parser."""

import io
import math
from itertools import pairwise
from xml.etree import ElementTree

import numpy as np
import pypdfium2
import pytest
import trimesh
from ezdxf import recover
from ezdxf.math import Vec2, area
from PIL import Image

from design.drawing import pictures, tiles
from design.drawing.dxf import as_dxf
from design.drawing.mesh import as_stl
from design.drawing.printing import as_pdf, as_png
from design.drawing.shapes import Circle, Text
from design.drawing.sheets.book import contents, draw_all_sheets, draw_sheet
from design.drawing.svg import as_svg
from design.rudder.geometry import Blade
from rudderweb.wording import Refused
from tests.design.drawing.subjects import ENGLISH, INDONESIAN, SHIP, SMALL_BOAT, subject_for

STUDY_BLADE = {"span_m": 0.47, "mean_chord_m": 0.4, "thickness_m": 0.05}
MARKUP = '<b>&"#[x]$a$ =1+1 %%d ^I \\U+0041\x07\u202e'
PIXELS_A_MM = 20


def ink_on(page, top_mm, bottom_mm):
    """In a strip of the page, where it is dark and colourless: outlines and the check bar, but not coloured marks."""
    crop = (0, page.get_height() - bottom_mm * 72 / 25.4, 0, top_mm * 72 / 25.4)
    pixels = page.render(scale=PIXELS_A_MM * 25.4 / 72, crop=crop).to_numpy()
    blue, red = pixels[:, :, 0].astype(np.int16), pixels[:, :, 2]
    return (blue < 150) & (abs(blue - red) < 30)


def text_of(page):
    return page.get_textpage().get_text_range()


def crosses_on(drawing):
    return sorted(shape.centre for shape in drawing.shapes if isinstance(shape, Circle))


def read_dxf(content):
    document, auditor = recover.read(io.BytesIO(content))
    assert not auditor.errors
    assert not auditor.fixes
    return document


def enclosed_mm2(document, layer):
    outlines = document.modelspace().query(f'LWPOLYLINE[layer=="{layer}"]')
    assert all(outline.closed for outline in outlines)
    return [abs(area([Vec2(point) for point in outline.get_points("xy")])) for outline in outlines]


@pytest.mark.parametrize(("paper", "size_mm"), [("a4", (210, 297)), ("f4", (215, 330))])
def test_the_check_bar_and_the_chord_measure_true_in_the_rendered_pdf(paper, size_mm):
    pages = tiles.templates(subject_for(**STUDY_BLADE), paper, ENGLISH)
    start = next(index for index, page in enumerate(pages) if "Section, outside" in as_svg(page))
    row = pages[start : start + 3]
    document = pypdfium2.PdfDocument(as_pdf(row, "Templates"))
    # The section is the uppermost piece, between 31 and 81 mm from the top, and runs across three pages.
    nose, tail = (np.flatnonzero(ink_on(document[index], 30, 82).any(axis=0)) for index in (0, 2))
    bar = ink_on(document[0], size_mm[1] - 22.4, size_mm[1] - 22.1)[1, : 113 * PIXELS_A_MM]
    depth = np.flatnonzero(ink_on(document[0], 30, 82).any(axis=1))
    joined_mm = sum(crosses_on(left)[-1][0] - crosses_on(right)[0][0] for left, right in pairwise(row))

    assert [side * 25.4 / 72 for side in document[0].get_size()] == pytest.approx(size_mm, abs=0.01)
    assert bar.sum() / PIXELS_A_MM == pytest.approx(100, abs=0.2)
    # Measured outside the line, which is 0.3 mm wide.
    assert (tail[-1] + 1 - nose[0]) / PIXELS_A_MM + joined_mm - 0.3 == pytest.approx(400, abs=0.2)
    assert (np.ptp(depth) + 1) / PIXELS_A_MM - 0.3 == pytest.approx(50, abs=0.2)


def test_a_sheet_prints_at_the_scale_that_it_states():
    page = pypdfium2.PdfDocument(as_pdf([draw_sheet(subject_for(**STUDY_BLADE), "blade", ENGLISH)], "Blade"))[0]

    across = np.flatnonzero(ink_on(page, 100, 101)[0, 15 * PIXELS_A_MM : 195 * PIXELS_A_MM])
    runs = [run.mean() for run in np.split(across, np.flatnonzero(np.diff(across) > 1) + 1) if len(run) >= 8]
    assert "1:4" in text_of(page)
    assert (runs[-1] - runs[0]) / PIXELS_A_MM == pytest.approx(400 / 4, abs=0.2)


def test_the_pdf_holds_every_sheet_as_searchable_text_in_the_readers_language():
    subject = subject_for(**STUDY_BLADE)

    texts = [text_of(page) for page in pypdfium2.PdfDocument(as_pdf(draw_all_sheets(subject, INDONESIAN), "Gambar"))]

    assert len(texts) == 8
    assert "Bukaan kulit" in texts[3]
    # Abbott and von Doenhoff table NACA 0012 at 6.002 percent of the chord at 30 percent; this blade is 12.5 thick.
    assert f"120,0 {400 * 0.06002 * 12.5 / 12:.1f}".replace(".", ",") in texts[3]


def test_a_failed_check_stands_on_every_printed_page():
    subject = subject_for(stock_diameter_mm=16)
    pages = [*draw_all_sheets(subject, ENGLISH), *tiles.templates(subject, "a4", ENGLISH)]

    assert all("A check fails" in as_svg(page) for page in pages)
    assert not any("A check fails" in as_svg(page) for page in draw_all_sheets(subject_for(), ENGLISH))


@pytest.mark.parametrize("stern", ["transom", "pointed"])
@pytest.mark.parametrize("depth_m", [0.5, 0.9], ids=["with a post", "on the hull"])
def test_every_listed_part_has_one_balloon(stern, depth_m):
    subject = subject_for({**SMALL_BOAT, "stern": stern, "depth_m": depth_m})
    for fixture in subject.fitting_fixtures:
        shapes = draw_sheet(subject, f"model-{fixture.model}", ENGLISH).shapes
        balloons = [
            int(after.text)
            for shape, after in pairwise(shapes)
            if isinstance(shape, Circle) and shape.radius > 2 and isinstance(after, Text)
        ]

        assert sorted(balloons) == [part.number for part in fixture.parts]
    assert ("model-1" in contents(subject)) == (stern == "transom")


@pytest.mark.parametrize("taper_ratio", [1, 0.6])
def test_the_dxf_passes_its_audit_and_encloses_the_designs_area(taper_ratio):
    document = read_dxf(as_dxf(subject_for(**STUDY_BLADE, taper_ratio=taper_ratio), ENGLISH))

    assert document.units == 4  # millimetres
    assert enclosed_mm2(document, "OUTLINE") == pytest.approx([470 * 400])
    # A NACA section of 12.5 percent has a perimeter of 2.0420 chords and an area of 0.68508 · t · c.
    assert enclosed_mm2(document, "SKIN") == pytest.approx([470 * 400 * 2.0420 / 2], rel=1e-4)
    root_mm = 800 / (1 + taper_ratio)
    assert enclosed_mm2(document, "SECTION")[0] == pytest.approx(0.68508 * 0.125 * root_mm**2, rel=1e-3)
    assert all(enclosed_mm2(document, layer) for layer in ("RIB", "MOULD", "PLATE"))


def test_a_rib_is_smaller_than_the_section_by_the_skin_and_a_former_larger_by_its_ply():
    subject = subject_for(**STUDY_BLADE)
    space = read_dxf(as_dxf(subject, ENGLISH)).modelspace()
    rib, former = (
        np.array(space.query(f'LWPOLYLINE[layer=="{layer}"]')[0].get_points("xy")) for layer in ("RIB", "MOULD")
    )

    assert np.ptp(rib[:, 1]) == pytest.approx(50 - 2 * subject.rudder.laminate.thickness_mm, abs=0.05)
    assert np.ptp(former[:-4, 1]) == pytest.approx(25 + 3, abs=0.05)
    assert np.ptp(former[:-4, 0]) == pytest.approx(400 + 2 * 3, abs=0.1)


@pytest.mark.parametrize(("profile", "fullness"), [("naca", 0.68508), ("flat_side", 0.6375), ("single_plate", 1)])
@pytest.mark.parametrize("taper_ratio", [1, 0.4])
def test_the_stl_is_closed_and_has_the_blades_volume(profile, fullness, taper_ratio):
    blade = Blade(span_m=0.47, mean_chord_m=0.4, thickness_ratio=0.125, taper_ratio=taper_ratio, profile=profile)
    root = 800 / (1 + taper_ratio)

    mesh = trimesh.load(io.BytesIO(as_stl(blade)), file_type="stl")

    assert mesh.is_watertight
    assert mesh.is_winding_consistent
    assert mesh.area_faces.min() > 0
    frustum = 470 * fullness * 0.125 * root**2 * (1 + taper_ratio + taper_ratio**2) / 3
    assert mesh.volume == pytest.approx(frustum, rel=0.001)
    assert mesh.volume == pytest.approx(1e9 * blade.volume_m3, rel=0.001)


def test_a_profile_of_unknown_shape_has_no_solid():
    with pytest.raises(Refused, match="not known"):
        as_stl(Blade(span_m=2, mean_chord_m=1, profile="flap"))


def test_templates_of_a_ships_rudder_are_refused_with_what_to_use_instead():
    with pytest.raises(Refused, match=r"the limit is 200\. Use the offsets or the DXF"):
        tiles.templates(subject_for(SHIP), "a4", ENGLISH)


def test_tiles_lose_no_part_of_an_outline():
    pages = [
        page for page in tiles.templates(subject_for(**STUDY_BLADE), "a4", ENGLISH) if page.title == "Blade outline"
    ]
    lines = [
        shape for page in pages for shape in page.shapes if getattr(shape, "pen", None) and shape.pen.layer == "OUTLINE"
    ]

    drawn_mm = sum(math.dist(*pair) for line in lines for pair in pairwise(line.points))

    # Three pages by two: the outline crosses six overlaps, and is drawn twice in each.
    assert len(pages) == 6
    assert drawn_mm == pytest.approx(2 * (470 + 400) + 6 * tiles.OVERLAP_MM)


def test_markup_in_a_boats_name_stays_text():
    subject, shown = subject_for({**SMALL_BOAT, "name": MARKUP}), MARKUP[:-2]
    sheet = draw_sheet(subject, "blade", ENGLISH)

    svg = ElementTree.fromstring(as_svg(sheet))
    assert shown in [element.text for element in svg.iter()]
    assert shown in text_of(pypdfium2.PdfDocument(as_pdf([sheet], MARKUP))[0])
    heading = read_dxf(as_dxf(subject, ENGLISH)).modelspace().query("TEXT")[0]
    assert shown in heading.plain_text().replace("\\U+005C", "\\")


def test_the_link_preview_is_a_png_of_the_usual_size_that_a_chat_program_will_take():
    content = as_png(pictures.link_preview(subject_for({**SMALL_BOAT, "name": "W" * 120}), ENGLISH), 1200)

    assert Image.open(io.BytesIO(content)).size == (1200, 630)
    assert len(content) < 300_000  # WhatsApp shows no larger picture

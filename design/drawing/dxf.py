"""The flat pieces as a DXF for a cutting shop: millimetres, closed outlines, one layer for each kind of line."""

import io
from typing import Any

from design.drawing.cutting import all_patterns
from design.drawing.lettering import Lettering
from design.drawing.patterns import Pattern
from design.drawing.shapes import Circle, Point, printable
from design.drawing.subject import NOT_SOUND, Subject

# With their AutoCAD colour numbers. MARKS and TEXT are not to be cut.
LAYERS = {"OUTLINE": 7, "SECTION": 4, "RIB": 3, "MOULD": 30, "SKIN": 6, "PLATE": 5, "HOLES": 1, "MARKS": 8, "TEXT": 8}

_TEXT_MM, _GAP_MM = 8, 50


def as_dxf(subject: Subject, say: Lettering) -> bytes:
    from ezdxf import units, zoom  # most of a second to import
    from ezdxf.filemanagement import new

    document = new("R2010", units=units.MM)
    for name, colour in LAYERS.items():
        document.layers.add(name, color=colour)
    space = document.modelspace()
    heading = " · ".join(filter(None, ("Rudderweb", subject.boat.name, subject.reference, subject.dated, "1:1 mm")))
    _write(space, heading, (0, _GAP_MM))
    if not subject.wholly_sound:
        _write(space, say(NOT_SOUND), (0, _GAP_MM - 2 * _TEXT_MM))
    top = widest = 0.0
    for pattern in all_patterns(subject, say):
        _write(space, pattern.name, (0, top + _TEXT_MM))
        _draw(space, pattern, top)
        top, widest = top - pattern.box.height - _GAP_MM, max(widest, pattern.box.width)
    zoom.window(space, (0, top), (widest, 2 * _GAP_MM))
    text = io.StringIO()
    document.write(text)
    return text.getvalue().encode()


def _draw(space: Any, pattern: Pattern, top: float) -> None:
    box = pattern.box

    def moved(point: Point) -> Point:
        return point[0] - box.left, point[1] - box.bottom + top

    for shape in pattern.lines():
        layer = {"layer": shape.pen.layer}
        if isinstance(shape, Circle):
            space.add_circle(moved(shape.centre), shape.radius, dxfattribs=layer)
        else:
            space.add_lwpolyline([moved(point) for point in shape.points], close=shape.closed, dxfattribs=layer)
    for point, note in pattern.notes:
        _write(space, note, moved((point[0] + 2, point[1] + 2)))


def _write(space: Any, text: str, at: Point) -> None:
    """CAD programs act on `%%`, `^` and `\\U+` even in plain text, so each is written in its own escape."""
    plain = printable(text).replace("\\", "\\U+005C").replace("^", "^ ").replace("%", "%%%")
    space.add_text(plain, height=_TEXT_MM, dxfattribs={"layer": "TEXT", "insert": at})

"""Solids as triangles: the blade as an STL file, and the whole rudder for the view that can be turned."""

import struct
from collections.abc import Iterator
from typing import Any

from design.drawing.assembly import assembly, blade_solid
from design.drawing.solids import COLOURS, Solid, Vector
from design.drawing.stern import hull_piece
from design.drawing.subject import Subject
from design.fixtures.fixture import Fixture
from design.rudder.geometry import Blade
from rudderweb.wording import Refused, _

_STL_HEADER = b"Rudderweb rudder blade, millimetres".ljust(80)


def as_stl(blade: Blade) -> bytes:
    """Binary and watertight. The origin is where the stock's axis meets the blade's top."""
    if not blade.has_section:
        raise Refused("profile", _("The shape of this profile is not known, so there is no solid of it."))
    facets = [
        struct.pack("<12fH", *normal, *(value for corner in corners for value in corner), 0)
        for normal, corners in _triangles(blade_solid(blade, 81))
    ]
    return _STL_HEADER + struct.pack("<I", len(facets)) + b"".join(facets)


def as_rings(subject: Subject, fixture: Fixture | None) -> list[dict[str, Any]]:
    """Each solid as its colour and its two rings, which is far smaller than its triangles."""
    _coarse_blade, *fittings = assembly(subject.rudder, fixture)
    fittings += hull_piece(subject, fixture) if fixture else []
    return [
        {
            "colour": COLOURS[solid.finish],
            "rings": [
                [[round(value, 1) for value in corner] for corner in ring] for ring in (solid.first, solid.second)
            ],
        }
        for solid in (blade_solid(subject.rudder.blade, 41), *fittings)
    ]


def _triangles(solid: Solid) -> Iterator[tuple[Vector, tuple[Vector, ...]]]:
    for face in solid.caps + solid.sides:
        for index in range(2, len(face.corners)):
            yield face.normal, (face.corners[0], face.corners[index - 1], face.corners[index])

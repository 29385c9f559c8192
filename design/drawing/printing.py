"""Drawings as PDF and PNG, rendered by typst."""

import json
from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, Literal

from design.drawing.shapes import Drawing, printable
from design.drawing.svg import as_svg

_TEMPLATE = Path(__file__).with_name("pages.typ")


def as_pdf(drawings: Sequence[Drawing], title: str) -> bytes:
    """A page for each drawing, at its true size."""
    return _rendered(drawings, title, "pdf")


def as_png(drawing: Drawing, width_px: int) -> bytes:
    return _rendered([drawing], drawing.title, "png", ppi=25.4 * width_px / drawing.width)


def _rendered(drawings: Sequence[Drawing], title: str, kind: Literal["pdf", "png"], ppi: float | None = None) -> bytes:
    import typst  # 80 MB that a page of SVG does not need

    pages = [
        {"svg": as_svg(drawing), "width": drawing.width, "height": drawing.height, "title": printable(drawing.title)}
        for drawing in drawings
    ]
    given = json.dumps({"title": printable(title), "pages": pages})
    rendered = typst.compile(
        _TEMPLATE, font_paths=_fonts(), ignore_system_fonts=True, format=kind, ppi=ppi, sys_inputs={"given": given}
    )
    assert isinstance(rendered, bytes)
    return rendered


@cache
def _fonts() -> Any:
    import typst

    return typst.Fonts(include_system_fonts=False, font_paths=[str(files("font_source_sans_pro") / "files")])

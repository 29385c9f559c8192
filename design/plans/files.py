"""The files that a design offers, by name. Pages and API serve the same ones."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from django.http import Http404, HttpResponse
from django.utils.cache import patch_cache_control, patch_vary_headers
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from design.drawing import pictures, tiles
from design.drawing.dxf import as_dxf
from design.drawing.mesh import as_stl
from design.drawing.printing import as_pdf, as_png
from design.drawing.shapes import Drawing
from design.drawing.sheets.book import contents, draw_all_sheets, draw_sheet
from design.drawing.svg import as_svg
from design.models import Design
from design.plans.showing import LETTERING, subject_of
from rudderweb.wording import _

MEDIA_TYPES = {
    "pdf": "application/pdf",
    "svg": "image/svg+xml",
    "png": "image/png",
    "dxf": "image/vnd.dxf",
    "stl": "model/stl",
}

_PREVIEW_WIDTH_PX = 1200
_TEMPLATE_TITLES = {"a4": _("Full-size templates on A4"), "f4": _("Full-size templates on F4")}


@dataclass(frozen=True)
class File:
    """`title` is a marked text."""

    title: str
    make: Callable[[], bytes]


def files_of(design: Design) -> dict[str, File]:
    """Templates are listed even when they are too large to print, so that asking for them gives the reason."""
    subject, say = subject_of(design), LETTERING

    def svg(title: str, draw: Callable[..., Drawing], *more: object) -> File:
        return File(title, lambda: as_svg(draw(subject, *more, say)).encode())

    def templates(paper: str) -> bytes:
        return as_pdf(tiles.templates(subject, paper, say), f"{say(_TEMPLATE_TITLES[paper])}: {design.title}")

    files = {
        "drawings.pdf": File(_("All drawings"), lambda: as_pdf(draw_all_sheets(subject, say), design.title)),
        **{
            f"templates-{paper}.pdf": File(title, partial(templates, paper))
            for paper, title in _TEMPLATE_TITLES.items()
        },
        "cutting.dxf": File(_("Cutting file"), partial(as_dxf, subject, say)),
        "blade.stl": File(_("The blade as a solid"), partial(as_stl, subject.rudder.blade)),
        **{f"{name}.svg": svg(entry.title, draw_sheet, name) for name, entry in contents(subject).items()},
        "stern.svg": svg(_("The rudder on the stern"), pictures.rudder_on_stern),
        "quarter.svg": svg(_("The rudder in three dimensions"), pictures.rudder_in_space),
        "preview.png": File(
            _("Picture for a link"), lambda: as_png(pictures.link_preview(subject, say), _PREVIEW_WIDTH_PX)
        ),
    }
    if not subject.rudder.blade.has_section:
        del files["blade.stl"]
    return files


def media_type_of(name: str) -> str:
    return MEDIA_TYPES[name.rpartition(".")[2]]


def file_response(design: Design, name: str) -> HttpResponse:
    """Raises Refused for templates that would need too many pages."""
    file = files_of(design).get(name)
    if file is None:
        raise Http404
    saved_as = f"{slugify(design.title)[:60] or 'rudder'}-{name}"
    disposition = content_disposition_header(name.endswith((".dxf", ".stl")), saved_as)
    response = HttpResponse(file.make(), media_type_of(name), headers={"Content-Disposition": disposition})
    # A design never changes, but its lettering follows the reader's language.
    patch_cache_control(response, private=True, max_age=3600)
    patch_vary_headers(response, ("Accept-Language", "Cookie"))
    return response

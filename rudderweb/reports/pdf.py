"""PDF by typst. Templates are fixed files and all text reaches them as JSON, so none of it can become markup."""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from typing import Any

from django.conf import settings
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from rudderweb.calculations.formula import runs_of
from rudderweb.calculations.presenting import ShownStep
from rudderweb.calculations.stored import plain
from rudderweb.reports.blocks import Block, Cell, Facts, Picture, Table, Verdict
from rudderweb.reports.cells import cell_text, numeric_columns
from rudderweb.reports.document import Document

WRAPS_PAST = 26


def typeset(template: str, data: Mapping[str, Any], **options: Any) -> bytes:
    """Compile a file under templates/, which reads `data` from `/documents/look.typ`."""
    import typst  # large, and only needed here

    root = settings.ASSETS_DIR / "templates"
    inputs = {"data": json.dumps({"language": get_language(), **data})}
    made: Any = typst.compile(str(root / template), root=str(root), font_paths=_fonts(), sys_inputs=inputs, **options)
    return made


@cache
def _fonts() -> Any:
    import typst

    return typst.Fonts(include_system_fonts=False, font_paths=[str(files("font_source_sans_pro") / "files")])


def pdf_of(document: Document) -> bytes:
    data = {
        "title": document.title,
        "kind": document.kind,
        "lines": list(document.lines),
        "qr": qr_svg(document.link) if document.link else None,
        "link": document.link,
        "footer": document.footer,
        "cover": blocks_data([document.cover])[0] if document.cover else None,
        "chapters": [{"title": each.title, "blocks": blocks_data(each.blocks)} for each in document.chapters],
        "workings_title": _("How it was worked out"),
        "workings": [{"title": title, "steps": [_step(each) for each in steps]} for title, steps in document.workings],
    }
    return typeset("documents/document.typ", data)


def qr_svg(link: str) -> str:
    import segno

    matrix = segno.make_qr(link, error="m").matrix
    dots = "".join(f"M{x} {y}h1v1h-1z" for y, row in enumerate(matrix) for x, dark in enumerate(row) if dark)
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {len(matrix)} {len(matrix)}"><path d="{dots}"/></svg>'


def blocks_data(blocks: Sequence[Block]) -> list[dict[str, Any]]:
    """Blocks as `blocks` of look.typ draws them."""
    return [{"kind": type(block).__name__.lower(), **_block(block)} for block in blocks]


def _block(block: Block) -> dict[str, Any]:
    if isinstance(block, Picture):
        return {"svg": block.draw(), "caption": block.caption, "width": block.width_percent}
    if isinstance(block, Facts):
        return {"rows": [[label, _cell(cell)] for label, cell in block.rows]}
    if not isinstance(block, Table):
        return plain(block)
    count = len(block.head)
    rows, totals = (
        [[_cell(cell) for cell in (*row, *[""] * count)[:count]] for row in part] for part in (block.rows, block.totals)
    )
    longest = [max(len(row[index]["text"]) for row in (*rows, [_cell("")] * count)) for index in range(count)]
    # Columns of prose share the spare width by their length; the rest take what they need.
    shares = [round(length**0.7) if length > WRAPS_PAST else 0 for length in longest]
    if not any(shares):
        shares[0] = 1
    return {
        "head": list(block.head),
        "rows": rows,
        "totals": totals,
        "numeric": numeric_columns(block),
        "shares": shares,
    }


def _cell(cell: Cell) -> dict[str, Any]:
    return {"text": cell_text(cell), "tone": cell.tone if isinstance(cell, Verdict) else None}


def _step(step: ShownStep) -> dict[str, Any]:
    return {
        "label": step.figure.label,
        "value": step.figure.text,
        "in_words": step.in_words,
        "formula": [["text", step.formula]] if step.in_words else list(runs_of(step.formula)),
        "key": [[list(runs_of(each.symbol)), f"{each.label}: {each.text}"] for each in step.inputs],
        "source": f"{step.source} · {step.evidence_label}",
    }

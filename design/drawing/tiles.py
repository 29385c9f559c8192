"""Full-size templates, spread over as many sheets of office paper as they need."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from design.drawing import pens
from design.drawing.canvas import Canvas
from design.drawing.cutting import all_patterns
from design.drawing.lettering import Lettering, shortened
from design.drawing.outlines import pieces_within
from design.drawing.patterns import Pattern
from design.drawing.shapes import Box, Circle, Drawing, Pen, Point, text_width
from design.drawing.subject import NOT_SOUND, Subject
from rudderweb.wording import Refused, _

PAPERS_MM = {"a4": (210, 297), "f4": (215, 330)}
OVERLAP_MM = 15
CHECK_BAR_MM = 100
MOST_PAGES = 200

_MARGIN_MM, _HEAD_MM, _FOOT_MM, _BORDER_MM, _CAPTION_MM = 10, 22, 28, 3, 9
_JOIN = Pen(pens.SEA, 0.2)
_SEAM = Pen(pens.SEA, 0.15, dash=(1, 1.5))


@dataclass(frozen=True)
class _Placed:
    """A pattern with its top left corner at `at`, perhaps turned a quarter."""

    pattern: Pattern
    at: Point
    turned: bool = False

    def mover(self) -> Callable[[Point], Point]:
        box, (left, top) = self.pattern.box, self.at
        if self.turned:
            return lambda point: (left + point[1] - box.top, top + point[0] - box.left)
        return lambda point: (left + point[0] - box.left, top + box.bottom - point[1])


@dataclass(frozen=True)
class _Spread:
    """Pages that are joined into one. Pieces that are low enough share a row of pages, each under its own caption."""

    name: str
    pieces: tuple[_Placed, ...]
    columns: int = 1
    rows: int = 1


def page_count(subject: Subject, paper: str, say: Lettering) -> int:
    return sum(spread.columns * spread.rows for spread in _spreads(subject, paper, say))


def templates(subject: Subject, paper: str, say: Lettering) -> list[Drawing]:
    spreads = _spreads(subject, paper, say)
    tiles = [
        (spread, row, column) for spread in spreads for row in range(spread.rows) for column in range(spread.columns)
    ]
    if len(tiles) > MOST_PAGES:
        text = _("At full size this rudder needs %(pages)s pages; the limit is %(most)s. Use the offsets or the DXF.")
        raise Refused("paper", text, pages=len(tiles), most=MOST_PAGES)
    return [_page(subject, paper, *tile, f"{index}/{len(tiles)}", say) for index, tile in enumerate(tiles, 1)]


def _window(paper: str) -> Box:
    width, height = PAPERS_MM[paper]
    return Box(_MARGIN_MM, _HEAD_MM, width - _MARGIN_MM, height - _FOOT_MM)


def _spreads(subject: Subject, paper: str, say: Lettering) -> list[_Spread]:
    window = _window(paper)

    def pages(length: float, room: float) -> int:
        return max(1, math.ceil((length + 2 * _BORDER_MM - OVERLAP_MM) / (room - OVERLAP_MM)))

    spreads = []
    low: dict[int, list[Pattern]] = {}
    for pattern in all_patterns(subject, say):
        box = pattern.box
        if box.height + 2 * _CAPTION_MM <= window.height:
            low.setdefault(pages(box.width, window.width), []).append(pattern)
            continue
        layouts = [
            _Spread(
                pattern.name,
                (_Placed(pattern, (_BORDER_MM, _BORDER_MM), turned),),
                pages(width, window.width),
                pages(height, window.height),
            )
            for turned, width, height in ((False, box.width, box.height), (True, box.height, box.width))
        ]
        spreads.append(min(layouts, key=lambda layout: layout.columns * layout.rows))
    for columns, patterns in low.items():
        spreads += [_Spread("", tuple(pieces), columns) for pieces in _stacked(patterns, window.height)]
    return spreads


def _stacked(patterns: list[Pattern], room: float) -> Iterator[list[_Placed]]:
    pieces: list[_Placed] = []
    used = 0.0
    for pattern in patterns:
        needed = _CAPTION_MM + pattern.box.height + _BORDER_MM
        if used + needed > room:
            yield pieces
            pieces, used = [], 0
        pieces.append(_Placed(pattern, (_BORDER_MM, used + _CAPTION_MM)))
        used += needed
    if pieces:
        yield pieces


def _page(subject: Subject, paper: str, spread: _Spread, row: int, column: int, number: str, say: Lettering) -> Drawing:
    canvas, window = Canvas(*PAPERS_MM[paper]), _window(paper)
    shift = (window.left - column * (window.width - OVERLAP_MM), window.top - row * (window.height - OVERLAP_MM))
    canvas.polygon(window.corners(), pens.RULE)
    for piece in spread.pieces:
        moved = _Placed(piece.pattern, (piece.at[0] + shift[0], piece.at[1] + shift[1]), piece.turned)
        _trace(canvas, moved, window)
        if not spread.name and not column:
            caption = shortened(piece.pattern.name, canvas.size, window.width - OVERLAP_MM - _BORDER_MM)
            canvas.text((moved.at[0], moved.at[1] - 2.5), caption)
    _joining_marks(canvas, window, spread, row, column)

    title = spread.name or say(_("Smaller pieces"))
    canvas.text((window.left, 14), shortened(title, 4.2, window.width - 25), size=4.2, bold=True)
    canvas.text((window.right, 14), number, "end", size=4.2, bold=True)
    place = say(
        _("Row %(row)s of %(rows)s, column %(column)s of %(columns)s"),
        row=row + 1,
        rows=spread.rows,
        column=column + 1,
        columns=spread.columns,
    )
    canvas.text((window.left, 19.5), place if spread.rows * spread.columns > 1 else "")
    canvas.text((window.right, 19.5), shortened(f"{subject.reference} {subject.boat.name}", canvas.size, 105), "end")
    _check_bar(canvas, window, paper, say)
    if not subject.wholly_sound:
        canvas.text((window.left, window.bottom + 19), say(NOT_SOUND), colour=pens.ACCENT, bold=True)
    return canvas.drawing(title)


def _trace(canvas: Canvas, piece: _Placed, window: Box) -> None:
    move = piece.mover()
    for shape in piece.pattern.lines():
        line = shape.as_line() if isinstance(shape, Circle) else shape
        runs = [(*line.points, *line.points[: line.closed])]
        if isinstance(shape, Circle):
            x, y = shape.centre
            runs += [((x - 2, y), (x + 2, y)), ((x, y - 2), (x, y + 2))]
        for run in runs:
            for points in pieces_within([move(point) for point in run], window):
                canvas.line(points, line.pen)
    for point, note in piece.pattern.notes:
        x, y = move(point)
        if window.grown(-canvas.size - 1).holds((x, y)):
            canvas.text((min(x + 1.5, window.right - text_width(note, canvas.size)), y - 1), note, colour=pens.ACCENT)


def _joining_marks(canvas: Canvas, window: Box, spread: _Spread, row: int, column: int) -> None:
    """Crosses down the middle of each overlap, which fall on their twins on the next page."""
    half = OVERLAP_MM / 2
    xs, ys = (window.left + half, window.right - half), (window.top + half, window.bottom - half)
    seams = [
        ((x, ys[0]), (x, ys[1])) for x, joins in zip(xs, (column, column < spread.columns - 1), strict=True) if joins
    ]
    seams += [((xs[0], y), (xs[1], y)) for y, joins in zip(ys, (row, row < spread.rows - 1), strict=True) if joins]
    for seam in seams:
        canvas.line(seam, _SEAM)
    for x, y in sorted({end for seam in seams for end in seam}):
        canvas.circle((x, y), 3, _JOIN)
        canvas.line([(x - 5, y), (x + 5, y)], _JOIN)
        canvas.line([(x, y - 5), (x, y + 5)], _JOIN)


def _check_bar(canvas: Canvas, window: Box, paper: str, say: Lettering) -> None:
    top, step = window.bottom + 5, CHECK_BAR_MM / 10
    canvas.polygon(Box(window.left, top, window.left + CHECK_BAR_MM, top + 1.5).corners(), Pen(fill=pens.INK))
    for index in range(0, 10, 2):
        left = window.left + index * step
        canvas.polygon(Box(left, top + 1.5, left + step, top + 3).corners(), Pen(fill=pens.INK))
    canvas.text((window.left, top + 8), say(_("This bar must measure 100 mm.")), bold=True)
    advice = say(
        _("Print on %(paper)s at 100 percent. Cut along the dotted line, and lay cross on cross."), paper=paper.upper()
    )
    canvas.paragraph((window.left + CHECK_BAR_MM + 6, top + 2), advice, window.width - CHECK_BAR_MM - 6)

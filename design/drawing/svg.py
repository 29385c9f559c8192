"""A drawing as SVG. Styles are attributes and there are no ids, so that any number can stand inline under a CSP."""

from html import escape
from itertools import groupby, pairwise

from design.drawing.shapes import Circle, Drawing, Line, Pen, Shape, Text, printable

_FONTS = "'Source Sans Pro',Roboto,Arial,sans-serif"


def as_svg(drawing: Drawing) -> str:
    places = 2 if drawing.on_paper else 1
    width, height = _number(drawing.width, places), _number(drawing.height, places)
    size = f' width="{width}mm" height="{height}mm"' if drawing.on_paper else ""
    body = []
    for style, run in groupby(drawing.shapes, lambda shape: _shared_style(shape, drawing.pen_scale)):
        elements = "".join(_element(shape, places) for shape in run)
        body.append(f"<g{style}>{elements}</g>" if style else elements)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}"{size} role="img" fill="none" '
        f'stroke-linejoin="round" font-family="{_FONTS}"><title>{escape(printable(drawing.title))}</title>'
        f"{''.join(body)}</svg>"
    )


def _shared_style(shape: Shape, pen_scale: float) -> str:
    """What runs of shapes tend to have in common: all but the fill."""
    if isinstance(shape, Text):
        return f' fill="{shape.colour}" font-size="{_number(shape.size, 2)}"' + ' font-weight="700"' * shape.bold
    pen = shape.pen
    dash = " ".join(_number(part * pen_scale, 1) for part in pen.dash)
    stroke = f' stroke="{pen.stroke}" stroke-width="{_number(pen.width * pen_scale, 2)}"' if pen.stroke else ""
    return stroke + f' stroke-dasharray="{dash}"' * bool(dash)


def _fill(pen: Pen) -> str:
    return f' fill="{pen.fill}"' if pen.fill else ""


def _element(shape: Shape, places: int) -> str:
    if isinstance(shape, Line):
        return f'<path{_fill(shape.pen)} d="{_path(shape, places)}"/>'
    if isinstance(shape, Circle):
        x, y, radius = (_number(value, places) for value in (*shape.centre, shape.radius))
        return f'<circle{_fill(shape.pen)} cx="{x}" cy="{y}" r="{radius}"/>'
    x, y = (_number(value, places) for value in shape.at)
    anchor = f' text-anchor="{shape.anchor}"' * (shape.anchor != "start")
    turned = f' transform="rotate(-90 {x} {y})"' * shape.upright
    return f'<text x="{x}" y="{y}"{anchor}{turned}>{escape(printable(shape.text))}</text>'


def _path(line: Line, places: int) -> str:
    """Steps are shorter to write than places. Taken between rounded places, they gather no error."""
    grid = 10**places
    points = [(round(x * grid), round(y * grid)) for x, y in line.points]
    steps = [(x - px, y - py) for (px, py), (x, y) in pairwise(points) if (px, py) != (x, y)] or [(0, 0)]
    start, rest = (" ".join([f"{x / grid:g} {y / grid:g}" for x, y in run]) for run in (points[:1], steps))
    return f"M{start}l{rest}".replace(" -", "-") + "z" * line.closed


def _number(value: float, places: int) -> str:
    return f"{round(value, places) + 0:g}"

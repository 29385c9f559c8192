"""The result page: the answer first, then each app's panel, then how it was reached."""

from uuid import UUID

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.translation import gettext as _

from design.models import Design
from design.plans.showing import stern_svg
from design.rudder.choices import STOCK_MATERIALS
from design.services import open_design
from rudderweb.charts.figure import with_plots
from rudderweb.registry import made
from rudderweb.showing import measure, number, translate


@with_plots
def design_page(request: HttpRequest, design_id: UUID) -> HttpResponse:
    design = open_design(design_id)
    context = {
        "design": design,
        "size": _size(design),
        "facts": _facts(design),
        "picture": stern_svg(design),
        "headlines": made("HEADLINES", request, design),
        "verdicts": made("VERDICTS", request, design),
        "panels": made("PANELS", request, design),
        "address": request.build_absolute_uri(design.get_absolute_url()),
        "preview": request.build_absolute_uri(reverse("design-picture", args=[design.id])),
        "kept_days": None if design.owner_id else settings.KEEP_UNOPENED_DAYS,
    }
    return render(request, "visitor/design.html", context)


def _taped(length_m: float, design: Design) -> tuple[str, str]:
    """As a tape measure is read: a boat's rudder in centimetres, a ship's in metres."""
    if design.boat.is_small_craft:
        return number(100 * length_m, 0 if length_m >= 0.2 else 1), "cm"
    return number(length_m, 2), "m"


def _size(design: Design) -> str:
    blade = design.rudder.blade
    (height, unit), (width, _unit) = _taped(blade.span_m, design), _taped(blade.mean_chord_m, design)
    return f"{height} × {width} {unit}".replace(" ", "\N{NO-BREAK SPACE}")


def _facts(design: Design) -> list[tuple[str, str]]:
    blade, stock, figures = design.rudder.blade, design.rudder.stock, design.result.figures
    lengths = {
        _("Height of the blade"): blade.span_m,
        _("Width, front to back"): blade.mean_chord_m,
        _("Thickest part"): blade.thickness_m,
    }
    facts = [(label, " ".join(_taped(length_m, design))) for label, length_m in lengths.items()]
    facts.append((_("Blade area"), measure(blade.area_m2, "m²", 2)))
    if design.rudder.count > 1:
        facts.append((_("Number of new rudders"), number(design.rudder.count)))
    if stock:
        values = {
            "metal": translate(STOCK_MATERIALS.get(stock.material, "")) or _("Forged steel"),
            "size": figures.get("stock_size") or measure(stock.diameter_mm, "mm", 0),
            "length": " ".join(_taped(stock.length_m, design)),
        }
        text = _("%(metal)s, solid, %(size)s thick and %(length)s long")
        if stock.form == "pipe":
            text = _("%(metal)s, pipe of %(size)s, %(length)s long")
        facts.append((_("Shaft to buy"), text % values))
    if speed_knots := figures.get("covered_speed_knots"):
        facts.append((_("Sized for speeds up to"), measure(int(10 * speed_knots) / 10, "knots")))
    return facts

"""A designed rudder's table of checks."""

from collections.abc import Iterator, Mapping
from dataclasses import fields
from typing import Any

from design.rudder import planform, small_craft_rules, support_rules
from design.rudder.area import AREA_TOLERANCE
from design.rudder.boat import Boat
from design.rudder.check import Check
from design.rudder.design_inputs import RudderInputs
from design.rudder.geometry import Clearances, Laminate, Rudder, Stock
from design.rudder.metals import FLAT_BARS_MM
from design.rudder.small_design import LEAST_COVER_MM, narrowest_at_stock
from rudderweb.calculations.inputs import input_at
from rudderweb.units import unit_of
from rudderweb.wording import _

Figures = Mapping[str, Any]
CLEARANCES = tuple(clearance.name for clearance in fields(Clearances))


def check_rudder(boat: Boat, given: RudderInputs, rudder: Rudder, figures: Figures, cap: float) -> tuple[Check, ...]:
    checks = [*_outline(boat, rudder, figures), *_clearances(given, figures)]
    if rudder.stock:
        checks += [*_stock(boat, rudder.stock, figures, cap), *_fittings(rudder, rudder.stock, figures)]
        checks += _skin(rudder, figures)
        checks += _room(rudder, rudder.stock, figures)
    return tuple(checks)


def _at_most(key: str, label: str, value: float, limit: float, advice: str, *, advisory: bool = False) -> Check:
    """The key ends in its unit, like any figure."""
    unit = unit_of(key)
    return Check(
        key=key, label=label, value=value, must_be="at_most", limit=limit, unit=unit, advice=advice, advisory=advisory
    )


def _at_least(key: str, label: str, value: float, limit: float, advice: str, *, advisory: bool = False) -> Check:
    unit = unit_of(key)
    return Check(
        key=key, label=label, value=value, must_be="at_least", limit=limit, unit=unit, advice=advice, advisory=advisory
    )


def _outline(boat: Boat, rudder: Rudder, figures: Figures) -> Iterator[Check]:
    blade = rudder.blade
    least_m2 = (1 - AREA_TOLERANCE) * figures["recommended_area_m2"]
    yield _at_least("area_m2", _("Blade area"), blade.area_m2, least_m2, _("Make the blade larger."), advisory=True)
    low, high = planform.USUAL_ASPECT_RANGE
    if blade.aspect_ratio**2 < low * high:
        advice = _("A low, wide blade steers poorly for its size. Make it taller if the draught allows.")
        yield _at_least("aspect_ratio", _("Aspect ratio"), blade.aspect_ratio, low, advice, advisory=True)
    else:
        advice = _("A tall, narrow blade stalls early. Make it wider.")
        yield _at_most("aspect_ratio", _("Aspect ratio"), blade.aspect_ratio, high, advice, advisory=True)
    advice = _("The blade may swing hard over by itself. Move the stock forward.")
    yield _at_most("balance_ratio", _("Balance"), blade.balance_ratio, planform.GREATEST_BALANCE, advice)
    advice = _("Make the blade lower and wider.")
    yield _at_most("span_m", _("Span within the draught"), blade.span_m, boat.draught_m, advice, advisory=True)


def _clearances(given: RudderInputs, figures: Figures) -> Iterator[Check]:
    """Only those that were measured: the others are drawn at their limit, which would prove nothing."""
    advice = _("Too close a propeller shakes the boat. Make more room.")
    for name in CLEARANCES:
        if (measured_m := getattr(given, name)) is not None:
            label = input_at(RudderInputs, name).question.label
            yield _at_least(name, label, measured_m, figures[name], advice, advisory=True)


def _stock(boat: Boat, stock: Stock, figures: Figures, cap: float) -> Iterator[Check]:
    # The class rule's diameter is the one at which the combined stress reaches 118/k.
    allowed_mpa = figures["design_stress_mpa"] if boat.is_small_craft else 118 / figures["material_factor"]
    stress_mpa = figures["stock_utilisation"] * allowed_mpa
    advice = _("Take a thicker stock, or bring the lower bearing closer to the blade.")
    yield _at_most("stock_stress_mpa", _("Stress in the stock"), stress_mpa, allowed_mpa, advice)
    if boat.is_small_craft:
        label = _("Stress in the stock, with our reserve for grounding")
        yield _at_most("stock_reserve_mpa", label, stress_mpa, cap * allowed_mpa, advice, advisory=True)


def _fittings(rudder: Rudder, stock: Stock, figures: Figures) -> Iterator[Check]:
    if bearings := rudder.bearings:
        length_mm = min(bearings.neck_length_mm, support_rules.LONGEST_BEARING_DIAMETERS * stock.diameter_mm)
        yield _at_most(
            "bearing_pressure_mpa",
            _("Pressure on the lower bearing"),
            bearings.neck_force_n / (length_mm * stock.diameter_mm),
            support_rules.BEARING_PRESSURES_MPA[bearings.material],
            _("Set the bearings further apart, or fit a wider liner or a harder bearing."),
        )
    if rudder.tiller:
        hand_n, limit_n = rudder.tiller.hand_force_n, small_craft_rules.COMFORTABLE_HAND_N
        advice = _("Fit a longer tiller, or a steering wheel.")
        yield _at_most("tiller_force_n", _("Hand force on the tiller"), hand_n, limit_n, advice, advisory=True)
    if figures.get("tang_moment_nm"):
        # Where no flat bar will do, the table shows how far the largest falls short.
        bar = (rudder.tangs.width_mm, rudder.tangs.thickness_mm) if rudder.tangs else FLAT_BARS_MM[-1]
        stress_mpa = small_craft_rules.flat_bar_stress_mpa(figures["tang_moment_nm"], *bar)
        advice = (
            _("Take thicker tangs.") if rudder.tangs else _("The blade needs a welded frame, designed by an engineer.")
        )
        yield _at_most("tang_stress_mpa", _("Stress in the tangs"), stress_mpa, figures["design_stress_mpa"], advice)


def _skin(rudder: Rudder, figures: Figures) -> Iterator[Check]:
    if laminate := rudder.laminate:
        advice = _("Add plies of roving and mat.")
        needed_mm, least_glass = figures["required_thickness_mm"], figures["minimum_glass_kg_m2"]
        yield _at_least("skin_thickness_mm", _("Skin thickness"), laminate.thickness_mm, needed_mm, advice)
        yield _at_least("skin_glass_kg_m2", _("Glass in the skin"), figures["glass_kg_m2"], least_glass, advice)
    elif needed_mm := figures.get("required_thickness_mm"):
        plate_mm = rudder.plating.plate_thickness_mm if rudder.plating else 1000 * rudder.blade.thickness_m
        yield _at_least("skin_thickness_mm", _("Plate thickness"), plate_mm, needed_mm, _("Take a thicker plate."))


def _room(rudder: Rudder, stock: Stock, figures: Figures) -> Iterator[Check]:
    if "thickness_at_stock_mm" not in figures:
        return
    laminate = rudder.laminate
    needed_mm = stock.diameter_mm + (2 * (laminate.thickness_mm + LEAST_COVER_MM) if laminate else 0)
    label, advice = _("Blade thickness at the stock"), _("Make the blade thicker or wider.")
    # A ship's stock ends in a flange above the blade, so there it is a matter of fair lines.
    yield _at_least("stock_room_mm", label, figures["thickness_at_stock_mm"], needed_mm, advice, advisory=not laminate)
    if laminate:
        yield from _room_in_shell(rudder, stock, laminate)


def _room_in_shell(rudder: Rudder, stock: Stock, laminate: Laminate) -> Iterator[Check]:
    blade = rudder.blade
    yield _at_least(
        "nose_room_mm",
        _("Blade ahead of the stock's centre"),
        1000 * blade.balance_ratio * narrowest_at_stock(blade, stock).chord_m,
        stock.diameter_mm / 2 + laminate.thickness_mm,
        _("The stock stands out of the nose. Wrap the plies round it, or move it aft."),
        advisory=True,
    )
    if tangs := rudder.tangs:
        section = min((blade.section_at(depth_m) for depth_m in laminate.rib_depths_m), key=lambda cut: cut.chord_m)
        station = blade.balance_ratio + tangs.length_m / section.chord_m
        yield _at_least(
            "tang_room_mm",
            _("Blade thickness at the tangs' ends"),
            2000 * section.half_thickness_m(station) if station <= 1 else 0.0,
            tangs.thickness_mm + 2 * laminate.thickness_mm,
            _("Make the blade thicker, or taper it less."),
        )

"""A design's particulars as labelled rows, for the report, the engineer's page and the comparison."""

from collections.abc import Iterable, Mapping

from django.utils.translation import gettext as _

from design.models import Design
from design.rudder import choices
from design.rudder.boat_inputs import STERNS
from design.rudder.checks import CLEARANCES
from design.rudder.design_inputs import RudderInputs
from rudderweb.calculations.inputs import input_at
from rudderweb.calculations.presenting import written
from rudderweb.reports.blocks import Cell, Number
from rudderweb.showing import number, translate
from rudderweb.units import unit_of

Rows = list[tuple[str, Cell]]


def boat_rows(design: Design) -> Rows:
    boat = design.boat
    rows: Rows = [(_("Name of the boat"), boat.name)] if boat.name else []
    return rows + _known(
        (_("Length overall"), Number(boat.length_m, "m")),
        (_("Waterline length"), Number(boat.waterline_length_m, "m")),
        (_("Breadth"), Number(boat.breadth_m, "m")),
        (_("Depth of the hull"), Number(boat.depth_m, "m")),
        (_("Draught"), Number(boat.draught_m, "m")),
        (_("Top speed"), Number(boat.speed_knots, unit_of("speed_knots"))),
        (_("Engine power"), Number(boat.engine_hp, unit_of("engine_hp"))),
        (_("Number of propellers"), Number(boat.propeller_count)),
        (_("Propeller diameter"), Number(boat.propeller_diameter_m, "m")),
        (_("Shape of the back of the boat"), _choice(STERNS, boat.stern)),
    )


def rudder_groups(design: Design) -> list[tuple[str, Rows]]:
    groups = [
        (_("Blade"), _blade(design)),
        (
            _("Loads"),
            _figures(design, "design_force_n", "design_torque_nm", "bending_moment_nm", "covered_speed_knots"),
        ),
        (_("Stock and tiller"), _stock(design)),
        (_("Bearings"), _bearings(design)),
        (_("Laminate"), _laminate(design)),
        (_("Steel, coupling and steering gear"), _steel(design)),
        (_("Clearances round the propeller"), _clearances(design)),
    ]
    return [(title, rows) for title, rows in groups if rows]


def _choice(labels: Mapping[str, str], value: str) -> str:
    return translate(labels.get(value, value))


def _mm(metres: float) -> Number:
    return Number(round(1000 * metres, 1), "mm")


def _known(*rows: tuple[str, Cell]) -> Rows:
    return [(label, cell) for label, cell in rows if not (isinstance(cell, Number) and cell.value is None)]


def _figures(design: Design, *names: str) -> Rows:
    figures, quantities = design.result.figures, design.result.quantities
    return [
        (
            translate(quantities[name].label),
            written(name, value) if isinstance(value, bool | str) else Number(value, unit_of(name)),
        )
        for name in names
        if (value := figures.get(name)) is not None
    ]


def _blade(design: Design) -> Rows:
    rudder, blade = design.rudder, design.rudder.blade
    return [
        (_("Rudder type"), _choice(choices.RUDDER_TYPES, rudder.rudder_type)),
        (_("Profile"), _choice(choices.PROFILES, blade.profile)),
        (_("Position"), _choice(choices.POSITIONS, rudder.position)),
        (_("Number of rudders"), Number(rudder.count)),
        *_figures(design, "area_m2", "recommended_area_m2"),
        (_("Span"), _mm(blade.span_m)),
        (_("Mean chord"), _mm(blade.mean_chord_m)),
        (_("Chord at the top"), _mm(blade.root_chord_m)),
        (_("Chord at the bottom"), _mm(blade.tip_chord_m)),
        (_("Blade thickness"), _mm(blade.thickness_m)),
        *_figures(design, "thickness_ratio", "aspect_ratio"),
        (_("Stock behind the leading edge"), _mm(blade.balance_ratio * blade.mean_chord_m)),
    ]


def stock_metal(design: Design) -> str:
    stock = design.rudder.stock
    if stock is None:
        return ""
    return _("Forged steel") if stock.material == "forged_steel" else _choice(choices.STOCK_MATERIALS, stock.material)


def _stock(design: Design) -> Rows:
    stock, tangs, tiller = design.rudder.stock, design.rudder.tangs, design.rudder.tiller
    if stock is None:
        return []
    rows: Rows = [
        (_("Stock material"), stock_metal(design)),
        *_figures(design, "stock_size" if stock.wall_mm else "", "stock_diameter_mm", "stock_wall_mm"),
        *_figures(design, "required_diameter_mm", "rule_diameter_mm", "torsion_diameter_mm"),
        (_("Stock length"), _mm(stock.length_m)),
        *_figures(design, "stock_mass_kg"),
    ]
    if tangs:
        size = _sizes((1000 * tangs.length_m, tangs.width_mm, tangs.thickness_mm))
        rows += [(_("Number of tangs"), Number(tangs.count)), (_("Size of a tang"), size)]
    if tiller:
        rows.append((_("Tiller length"), _mm(tiller.length_m)))
    return rows + _figures(design, "tiller_force_n", "tiller_modulus_mm3")


def _sizes(millimetres: Iterable[float]) -> str:
    return " × ".join(number(round(size, 1)) for size in millimetres) + "\N{NO-BREAK SPACE}mm"


def _bearings(design: Design) -> Rows:
    bearings = design.rudder.bearings
    if bearings is None:
        return []
    return [
        (_("Bearing material"), _choice(choices.BEARING_MATERIALS, bearings.material)),
        (_("Blade top to lower bearing"), _mm(bearings.gap_m)),
        (_("Distance between the bearings"), _mm(bearings.spacing_m)),
        *_figures(design, "neck_bearing_force_n", "upper_bearing_force_n", "heel_bearing_force_n"),
        *_figures(design, "neck_bearing_length_mm", "bush_clearance_min_mm", "bush_clearance_max_mm"),
        *_figures(design, "pintle_diameter_mm"),
    ]


def _laminate(design: Design) -> Rows:
    laminate = design.rudder.laminate
    if laminate is None:
        return []
    return [
        (_("Plies, from the outside in"), ", ".join(ply.name.upper() for ply in laminate.plies)),
        *_figures(design, "laminate_thickness_mm", "transverse_rib_count", "stock_cover_mm", "csm_kg"),
        *_figures(design, "woven_roving_kg", "resin_kg", "gelcoat_kg", "core_kg", "mass_kg"),
    ]


def _steel(design: Design) -> Rows:
    plating = design.rudder.plating
    if plating is None:
        return []
    return [
        *_figures(design, "plate_thickness_mm", "web_thickness_mm"),
        (_("Web spacing"), _mm(plating.web_spacing_m)),
        (_("Coupling bolts"), Number(plating.bolt_count)),
        (_("Radius of the bolt circle"), Number(plating.bolt_radius_mm, "mm")),
        *_figures(design, "bolt_diameter_mm", "flange_thickness_mm", "stock_power_kw", "motor_power_kw"),
        *_figures(design, "power_steering_required", "powered_auxiliary_required"),
    ]


def _clearances(design: Design) -> Rows:
    result = design.result
    return [(translate(result.quantities[name].label), _mm(result.figures[name])) for name in CLEARANCES]


def clearance_label(name: str) -> str:
    return translate(input_at(RudderInputs, name).question.label)

"""The calculation `laminate`: a stack of plies, as a flat panel or as a rudder blade."""

from dataclasses import dataclass

from design.rudder import planform, section_rules, shell
from design.rudder.blade_inputs import SHAPE, TOPIC, USUAL_BALANCE, WHY_BALANCE, BladeThickness
from design.rudder.defaults import Defaults
from design.rudder.geometry import Blade
from design.rudder.plies import MOST_PLIES, read_stack
from design.rudder.section import measure_section
from design.rudder.vocabulary import QUANTITIES
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Calculation, Sheet
from rudderweb.wording import Refused, _

CHECKS = _("To check it")
_BLADE_FIGURES = ("skin_area_m2", "transverse_rib_count", "rib_spacing_m", "rib_area_m2", "core_volume_m3", "core_kg")
_BLADE_INPUTS = ("thickness_m", "thickness_ratio", "balance_ratio", "design_force_n", "stock_diameter_mm")


@dataclass(frozen=True, kw_only=True)
class _Piece:
    plies: tuple[str, ...] | None = ask(
        _("Plies, from the outside in"),
        hint=_("csm for mat or wr for woven roving, then g/m²: csm300, csm450, wr600."),
        between=(1, MOST_PLIES),
        default=None,
    )
    span_m: float | None = ask(_("Span"), hint=_("Span and chord make it a blade."), between=(0.05, 30), default=None)
    mean_chord_m: float | None = ask(_("Mean chord"), between=(0.05, 30), default=None)
    area_m2: float | None = ask(
        _("Area of a flat panel"), hint=_("In place of a blade."), between=(0.001, 10_000), default=None
    )
    balance_ratio: float | None = ask(
        _("Balance"), hint=_("The share of the area ahead of the stock."), between=(0, 0.4), default=None, group=SHAPE
    )
    core_density_kg_m3: float | None = ask(_("Density of the core"), between=(20, 2000), default=None, group=SHAPE)
    length_m: float | None = ask(_("Waterline length"), between=(2.5, 400), default=None, group=CHECKS)
    design_force_n: float | None = ask(_("Design force"), between=(1, 1e7), default=None, group=CHECKS)
    stock_diameter_mm: float | None = ask(_("Stock diameter"), between=(6, 500), default=None, group=CHECKS)


@dataclass(frozen=True, kw_only=True)
class LaminateInputs(BladeThickness, _Piece):
    def __post_init__(self) -> None:
        read_stack(self.plies or ())
        if (self.span_m is None) != (self.mean_chord_m is None):
            missing = "span_m" if self.span_m is None else "mean_chord_m"
            raise Refused(missing, _("A blade needs both span and chord. Give both, or neither for a flat panel."))
        if self.span_m and self.area_m2:
            raise Refused("area_m2", _("This is for a flat panel. A blade's area follows from its span and chord."))


def lay_laminate(given: LaminateInputs) -> Result:
    sheet = Sheet(QUANTITIES, LaminateInputs)
    defaults = Defaults(sheet, given)
    blade = None
    if given.span_m and given.mean_chord_m:
        ratio = planform.fix_thickness(sheet, given, given.mean_chord_m, "naca")
        blade = Blade(span_m=given.span_m, mean_chord_m=given.mean_chord_m, thickness_ratio=ratio)
    stack = shell.choose_plies(defaults, blade, given.length_m, given.design_force_n)
    sheet.absent("stock_cover_mm")
    if blade:
        section = blade.mean_section
        measure_section(sheet, section)
        sheet.step(section_rules.skin_area_m2, perimeter_m=section.perimeter_m, span_m=blade.span_m)
        shell.measure_shell(sheet, blade, defaults.take("core_density_kg_m3", shell.FOAM_KG_M3, shell.WHY_FOAM))
        if given.stock_diameter_mm:
            balance = defaults.take("balance_ratio", USUAL_BALANCE, WHY_BALANCE)
            shell.cover_stock(sheet, section, balance, given.stock_diameter_mm, least_mm=0)
    else:
        area_m2 = defaults.take("area_m2", 1.0, _("So that the quantities are for each square metre"))
        sheet.show(laminate_area_m2=area_m2, outer_area_m2=area_m2)
        sheet.absent(*_BLADE_FIGURES)
        if any(getattr(given, name) is not None for name in _BLADE_INPUTS):
            text = _(
                "Thickness, balance, force and stock apply only to a blade, so they were not used. Give span and chord."
            )
            sheet.warn("not_a_blade", text)
    shell.weigh_materials(sheet, stack)
    return sheet.result(plies=list(stack.names))


LAMINATE = Calculation(
    "laminate",
    _("Fibreglass laminate"),
    LaminateInputs,
    lay_laminate,
    summary=_("Thickness, strength and net materials of hand-laid plies, for a flat panel or a rudder blade."),
    topic=TOPIC,
    headline=("ply_count", "laminate_thickness_mm", "resin_kg", "mass_kg"),
    example={"span_m": 0.47, "mean_chord_m": 0.4, "thickness_m": 0.05, "length_m": 8.5, "design_force_n": 1182},
)

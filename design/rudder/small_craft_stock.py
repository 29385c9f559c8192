"""Choosing a small craft's stock and tangs from the sizes that are sold."""

from dataclasses import dataclass

from design.rudder import metals, support_rules
from design.rudder import small_craft_rules as rules
from design.rudder.geometry import Blade, Tangs
from design.rudder.metals import METALS, StockSize
from design.rudder.small_craft_inputs import Craft
from design.rudder.support import Support, size_neck_bearing
from design.rudder.vocabulary import OURS
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _

TANG_FIGURES = ("tang_count", "tang_length_m", "tang_width_mm", "tang_thickness_mm", "tang_mass_kg")
STOCK_FIGURES = (
    "stock_diameter_mm",
    "stock_wall_mm",
    "stock_size",
    "stock_utilisation",
    "stock_mass_kg",
    "neck_bearing_length_mm",
    "bush_clearance_min_mm",
    "bush_clearance_max_mm",
)


@dataclass(frozen=True)
class Shelf:
    """The solid bars on offer and how hard a stock may work. With `special_order`, some stock is always named."""

    bars: tuple[StockSize, ...] = metals.INCH_BARS
    utilisation_cap: float = 1.0
    special_order: bool = False


def choose_stock(sheet: Sheet, craft: Craft, shelf: Shelf) -> StockSize | None:
    """The stock that was given, or else the smallest that will do for the moment and stress on the sheet."""
    if craft.stock_diameter_mm:
        return metals.measured_size(sheet.given("stock_diameter_mm", craft.stock_diameter_mm), craft.stock_wall_mm)
    rust_mm, cap = METALS[craft.stock_material].rust_mm, shelf.utilisation_cap
    moment_nm, stress_mpa = sheet.figures["equivalent_moment_nm"], sheet.figures["design_stress_mpa"]
    sizes = shelf.bars if craft.form == "bar" else metals.pipes_of(craft.stock_material)
    for size in sizes:
        modulus_mm3 = rules.stock_modulus_mm3(size.diameter_mm, size.bore_mm, rust_mm)
        if rules.stock_utilisation(moment_nm, modulus_mm3, stress_mpa) <= cap:
            how = _("The smallest size on offer whose utilisation stays within the limit")
            sheet.state(
                "stock_diameter_mm", size.diameter_mm, how=how, source=OURS, evidence="ours", utilisation_cap=cap
            )
            return size
    sheet.warn("no_stock_size", _("No bar or pipe on our list is strong enough. The stock must be specially ordered."))
    if not shelf.special_order:
        return None
    if craft.form == "pipe":
        how = _("The largest pipe on offer")
        sheet.state("stock_diameter_mm", sizes[-1].diameter_mm, how=how, source=OURS, evidence="ours")
        return sizes[-1]
    diameter_mm = sheet.step_as(
        "stock_diameter_mm",
        rules.special_order_diameter,
        required_diameter_mm=sheet.figures["required_diameter_mm"],
        utilisation_cap=cap,
        rust_mm=rust_mm,
    )
    return metals.measured_size(diameter_mm)


def check_stock(sheet: Sheet, craft: Craft, size: StockSize, support: Support) -> None:
    diameter_mm, rust_mm = size.diameter_mm, METALS[craft.stock_material].rust_mm
    sheet.show(stock_size=size.name, stock_wall_mm=size.wall_mm)
    modulus_mm3 = sheet.step(
        rules.stock_modulus_mm3, stock_diameter_mm=diameter_mm, bore_mm=size.bore_mm, rust_mm=rust_mm
    )
    utilisation = sheet.step(
        rules.stock_utilisation,
        equivalent_moment_nm=sheet.figures["equivalent_moment_nm"],
        stock_modulus_mm3=modulus_mm3,
        design_stress_mpa=sheet.figures["design_stress_mpa"],
    )
    if utilisation > 1:
        text = _("The stock is too weak: it carries %(percent)s %% of what it may. Take a thicker one.")
        sheet.warn("stock_too_weak", text, percent=round(100 * utilisation, 1))
    sheet.step(
        support_rules.stock_mass_kg,
        stock_diameter_mm=diameter_mm,
        bore_mm=size.bore_mm,
        stock_length_m=sheet.figures["stock_length_m"],
    )
    size_neck_bearing(sheet, support, diameter_mm)
    sheet.step(rules.bush_clearance_min_mm, stock_diameter_mm=diameter_mm)
    sheet.step(rules.bush_clearance_max_mm, stock_diameter_mm=diameter_mm)


def choose_tangs(sheet: Sheet, blade: Blade, own_bar: tuple[float, float] | None = None) -> Tangs | None:
    """`own_bar` is a width and a thickness that were given."""
    chord_m, balance = blade.mean_chord_m, blade.balance_ratio
    count = sheet.step_as("tang_count", rules.rib_count, span_m=blade.span_m)
    length_m = sheet.step(rules.tang_length_m, mean_chord_m=chord_m, balance_ratio=balance)
    moment_nm = sheet.step(
        rules.tang_moment_nm,
        design_force_n=sheet.figures["design_force_n"],
        mean_chord_m=chord_m,
        balance_ratio=balance,
        tang_count=count,
    )
    if own_bar:
        width_mm, thickness_mm = sheet.given("tang_width_mm", own_bar[0]), sheet.given("tang_thickness_mm", own_bar[1])
    elif bar := _flat_bar(sheet, moment_nm):
        width_mm, thickness_mm = bar
    else:
        sheet.warn("no_stock_size", _("No flat bar on our list is strong enough for the tangs."))
        sheet.absent("tang_width_mm", "tang_thickness_mm", "tang_mass_kg")
        return None
    mass_kg = sheet.step(
        rules.tang_mass_kg,
        tang_count=count,
        tang_length_m=length_m,
        tang_width_mm=width_mm,
        tang_thickness_mm=thickness_mm,
    )
    return Tangs(count=count, length_m=length_m, width_mm=width_mm, thickness_mm=thickness_mm, mass_kg=mass_kg)


def _flat_bar(sheet: Sheet, moment_nm: float) -> tuple[float, float] | None:
    stress_mpa = sheet.figures["design_stress_mpa"]
    bar = next((bar for bar in metals.FLAT_BARS_MM if rules.flat_bar_stress_mpa(moment_nm, *bar) <= stress_mpa), None)
    for figure, size_mm in zip(("tang_width_mm", "tang_thickness_mm"), bar or (), strict=False):
        sheet.state(
            figure,
            size_mm,
            how=_("The first flat bar whose width × thickness²/6 carries the moment"),
            source=_("Usual trade sizes"),
            evidence="recalled",
            tang_moment_nm=moment_nm,
            design_stress_mpa=stress_mpa,
        )
    return bar


def measure_stock(sheet: Sheet, blade: Blade, support: Support, tangs: Tangs | None) -> None:
    if support.has_heel:
        how = _("Through the whole blade, down to the heel")
        inside_m = sheet.state("stock_in_blade_m", blade.span_m, how=how, source=OURS, evidence="ours")
    else:
        inside_m = sheet.step(
            rules.stock_in_blade_m,
            span_m=blade.span_m,
            tang_count=sheet.figures["tang_count"] or 0,
            tang_width_mm=tangs.width_mm if tangs else 0,
        )
    sheet.step(
        rules.stock_length_m,
        stock_in_blade_m=inside_m,
        bearing_gap_m=support.gap_m,
        bearing_spacing_m=support.spacing_m,
    )

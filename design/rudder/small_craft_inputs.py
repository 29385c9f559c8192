"""What `small-craft-rudder` asks for."""

from dataclasses import dataclass

from design.rudder import choices
from design.rudder.blade_inputs import BEARINGS, BearingLayout, BladeSize
from design.rudder.metals import METALS
from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _

STOCK, BY_HAND = _("Stock and tiller"), _("In place of the rule")
WHY_INSHORE = _("Most small working boats stay inshore")
WHY_STAINLESS = _("It is sold widely and hardly rusts")
WHY_OPEN_GAP = _("Water can pass over the top of most blades")


@dataclass(frozen=True, kw_only=True)
class Craft:
    length_m: float = ask(_("Waterline length"), hint=_("The standard ends at 24 m."), between=(2.5, 24))
    speed_knots: float = ask(_("Top speed"), between=(0.1, 50))
    design_category: choices.DesignCategory = ask(
        _("Design category"), choices=choices.DESIGN_CATEGORIES, default="C", because=WHY_INSHORE, group=STOCK
    )
    stock_material: choices.StockMaterial = ask(
        _("Stock material"), choices=choices.STOCK_MATERIALS, default="ss304", because=WHY_STAINLESS, group=STOCK
    )
    stock_form: choices.StockForm | None = ask(_("Stock form"), choices=choices.STOCK_FORMS, default=None, group=STOCK)
    stock_diameter_mm: float | None = ask(
        _("Stock diameter"), hint=_("To check a stock that you have."), between=(6, 500), default=None, group=STOCK
    )
    stock_wall_mm: float | None = ask(
        _("Wall of the pipe"),
        hint=_("Measure it: thinner pipe sells under the same name."),
        between=(0.5, 100),
        default=None,
        group=STOCK,
    )
    tiller_length_m: float = ask(_("Tiller length"), between=(0.1, 5), default=0.8, group=STOCK)
    close_under_hull: bool = ask(
        _("The blade is close under the hull"),
        hint=_("The gap stays under a twentieth of the chord at every angle."),
        default=False,
        because=WHY_OPEN_GAP,
        group=BEARINGS,
    )
    design_force_n: float | None = ask(_("Design force"), between=(1, 1e7), default=None, group=BY_HAND)
    design_stress_mpa: float | None = ask(_("Design stress"), between=(10, 1500), default=None, group=BY_HAND)

    @property
    def form(self) -> choices.StockForm:
        """As given, or as the metal and the wall imply."""
        return self.stock_form or ("pipe" if self.stock_material == "galvanised_pipe" or self.stock_wall_mm else "bar")

    def refuse_impossible_stock(self) -> None:
        diameter_mm, wall_mm = self.stock_diameter_mm, self.stock_wall_mm
        if self.form == "bar" and self.stock_material == "galvanised_pipe":
            raise Refused("stock_form", _("Galvanised pipe is not sold as solid bar. Choose pipe, or another metal."))
        if self.form == "bar" and wall_mm:
            raise Refused("stock_wall_mm", _("A solid bar has no wall. Leave this empty, or choose pipe."))
        if self.form == "pipe" and diameter_mm and not wall_mm:
            raise Refused("stock_wall_mm", _("Give the wall of this pipe too."))
        if not wall_mm:
            return
        if not diameter_mm:
            raise Refused("stock_diameter_mm", _("Give the outside diameter of this pipe too."))
        rust_mm = METALS[self.stock_material].rust_mm
        if not rust_mm < wall_mm < diameter_mm / 2:
            text = _("The wall must be over the %(low)s mm lost to rust, and under the radius of %(high)s mm.")
            raise Refused("stock_wall_mm", text, low=rust_mm, high=diameter_mm / 2)


@dataclass(frozen=True, kw_only=True)
class SmallCraftInputs(BearingLayout, BladeSize, Craft):
    def __post_init__(self) -> None:
        self.refuse_unfit_for_loads()
        self.refuse_impossible_stock()

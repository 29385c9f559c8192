"""A recipe is data: each line is an item, and a constant plus coefficients times named measures of the design.

Nothing that a user types is ever evaluated. The parts that the design sizes are no lines, so none can be left out;
the recipe only says how much of them is wasted.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

from costing.pricing.measures import HOUR_MEASURES, MEASURES, Measure
from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _

Group = Literal[
    "shells",
    "core",
    "steel",
    "fixture",
    "consumables",
    "mould_materials",
    "mould",
    "stock",
    "laminating",
    "closing",
    "finishing",
    "fittings",
    "bushes",
    "tiller",
    "mounting",
    "tools",
]
MATERIAL_GROUPS = {
    "shells": _("Fibreglass shells"),
    "core": _("Resin and core"),
    "steel": _("Stock and tangs"),
    "fixture": _("Fixture and tiller"),
    "consumables": _("Consumables"),
    "mould_materials": _("Materials of the mould"),
}
WORK_STEPS = {
    "mould": _("Make two half moulds"),
    "stock": _("Cut the stock and weld its tangs"),
    "laminating": _("Laminate both shells"),
    "closing": _("Bed the stock and close the blade"),
    "finishing": _("Fair and finish"),
    "fittings": _("Weld the fittings"),
    "bushes": _("Turn and press in the bushes"),
    "tiller": _("Shape the tiller"),
    "mounting": _("Mount it on the boat"),
}
GROUPS = MATERIAL_GROUPS | WORK_STEPS | {"tools": _("Tool wear")}
MOULD_GROUPS = ("mould_materials", "mould")

Models = Literal["both", "model_1", "model_2"]
MODEL_CHOICES = {"both": _("Both models"), "model_1": _("Model 1 only"), "model_2": _("Model 2 only")}

MOST_TERMS = 4
MOST_LINES = 200
_MOST = 100_000


@dataclass(frozen=True, kw_only=True)
class Term:
    coefficient: Decimal = ask(_("Coefficient"), between=(0, _MOST), decimals=6)
    measure: Measure = ask(_("Measure of the design"), choices=MEASURES)


@dataclass(frozen=True, kw_only=True)
class RecipeLine:
    """The amount is in `unit` for a material, and in hours for a step of work or a tool."""

    group: Group = ask(_("Part of the job"), choices=GROUPS)
    item: str = ask(_("Item code"), between=(1, 60))
    unit: str = ask(_("Unit"), between=(0, 40), default="")
    models: Models = ask(_("Used in"), choices=MODEL_CHOICES, default="both")
    constant: Decimal = ask(_("Fixed amount"), between=(0, _MOST), decimals=6, default=Decimal(0))
    terms: tuple[Term, ...] = ask(_("Amounts that grow with the rudder"), between=(0, MOST_TERMS), default=())
    waste_percent: Decimal = ask(_("Waste"), between=(0, 100), default=Decimal(0))
    life_hours: Decimal | None = ask(_("Life of the tool"), between=(1, 10**6), default=None)

    def __post_init__(self) -> None:
        if self.group == "tools" and self.life_hours is None:
            raise Refused("life_hours", _("Give the hours that the tool lasts"))
        if self.group != "tools" and self.life_hours is not None:
            raise Refused("life_hours", _("Only a tool has a life: leave this empty"))
        if self.group in MATERIAL_GROUPS and not self.unit:
            raise Refused("unit", _("Give the unit in which the amount is counted"))
        if self.group in WORK_STEPS and any(term.measure in HOUR_MEASURES for term in self.terms):
            raise Refused("terms", _("Hours of work cannot depend on other hours of work"))
        if not self.constant and not any(term.coefficient for term in self.terms):
            raise Refused("constant", _("Give an amount above zero, or remove the line"))

    def used_in(self, model: int) -> bool:
        return self.models in ("both", f"model_{model}")

    def amount(self, measures: Mapping[str, Decimal]) -> Decimal:
        return sum((term.coefficient * measures[term.measure] for term in self.terms), self.constant)


@dataclass(frozen=True, kw_only=True)
class Allowances:
    glass_percent: Decimal = ask(_("Waste of glass mat and roving"), between=(0, 100), default=Decimal(15))
    section_percent: Decimal = ask(_("Waste of bar, pipe and angle"), between=(0, 100), default=Decimal(5))
    plate_percent: Decimal = ask(_("Waste of plate"), between=(0, 100), default=Decimal(10))
    timber_percent: Decimal = ask(_("Waste of timber"), between=(0, 100), default=Decimal(10))
    bush_percent: Decimal = ask(_("Waste of rod for bushes"), between=(0, 100), default=Decimal(0))
    working_day_hours: Decimal = ask(_("Hours in a working day"), between=(1, 24), default=Decimal(8))
    blades_per_mould: int = ask(_("Blades that one mould makes"), between=(1, 1000), default=20)


@dataclass(frozen=True, kw_only=True)
class Recipe:
    lines: tuple[RecipeLine, ...] = ask(_("Lines of the recipe"), between=(1, MOST_LINES))
    allowances: Allowances = ask(_("Waste and working hours"), default=Allowances())


def recipe_from(saved: Mapping[str, Any]) -> Recipe:
    """The reverse of `plain(recipe)`."""
    allowances = {name: _number(value) for name, value in saved["allowances"].items()}
    return Recipe(lines=tuple(map(_line_from, saved["lines"])), allowances=Allowances(**allowances))


def _line_from(saved: Mapping[str, Any]) -> RecipeLine:
    numbers = {name: _number(saved[name]) for name in ("constant", "waste_percent", "life_hours")}
    terms = tuple(Term(coefficient=Decimal(term["coefficient"]), measure=term["measure"]) for term in saved["terms"])
    return RecipeLine(**{**saved, **numbers, "terms": terms})


def _number(saved: Any) -> Any:
    return Decimal(saved) if isinstance(saved, str) else saved

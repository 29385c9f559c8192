"""What one rudder takes: the design's parts and the recipe's lines, as amounts without prices."""

from dataclasses import dataclass
from decimal import Decimal

from costing.pricing.measures import measures_of, six_decimals, sized_parts
from costing.pricing.recipe import GROUPS, MATERIAL_GROUPS, WORK_STEPS, Recipe
from design.fixtures.fixture import Fixture
from design.rudder.geometry import Rudder

_ORDER = {group: place for place, group in enumerate(GROUPS)}


@dataclass(frozen=True, kw_only=True)
class Need:
    """`amount` is net: in `unit` for a material, and in hours otherwise."""

    group: str
    code: str
    amount: Decimal
    unit: str = ""
    waste_percent: Decimal = Decimal(0)
    life_hours: Decimal | None = None

    @property
    def is_material(self) -> bool:
        return self.group in MATERIAL_GROUPS


def all_measures(rudder: Rudder, model: int, recipe: Recipe) -> dict[str, Decimal]:
    """The design's, and the hours of each step: those who share a step work side by side, so the longest counts."""
    measures = measures_of(rudder)
    work = [line for line in recipe.lines if line.group in WORK_STEPS and line.used_in(model)]
    return measures | {
        f"{step}_hours": max((line.amount(measures) for line in work if line.group == step), default=Decimal(0))
        for step in WORK_STEPS
    }


def take_off(rudder: Rudder, fixture: Fixture, recipe: Recipe) -> list[Need]:
    measures = all_measures(rudder, fixture.model, recipe)
    needs = [
        Need(
            group=part.group,
            code=part.code,
            amount=part.amount,
            unit=part.unit,
            waste_percent=getattr(recipe.allowances, part.waste_name, Decimal(0)),
        )
        for part in sized_parts(rudder, fixture)
    ]
    needs += [
        Need(
            group=line.group,
            code=line.item,
            amount=six_decimals(line.amount(measures)),
            unit=line.unit,
            waste_percent=line.waste_percent,
            life_hours=line.life_hours,
        )
        for line in recipe.lines
        if line.used_in(fixture.model)
    ]
    return sorted((need for need in needs if need.amount), key=lambda need: _ORDER[need.group])

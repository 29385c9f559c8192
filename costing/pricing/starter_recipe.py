"""The recipe that a new workshop starts from. It is this project's own estimate: no rudder has been built to it."""

from decimal import Decimal
from typing import Any, cast

from costing.pricing.measures import Measure
from costing.pricing.recipe import Group, Recipe, RecipeLine, Term


def _line(group: Group, item: str, constant: str, measures: dict[str, str], **more: Any) -> RecipeLine:
    terms = tuple(Term(coefficient=Decimal(times), measure=cast(Measure, name)) for name, times in measures.items())
    return RecipeLine(group=group, item=item, constant=Decimal(constant), terms=terms, **more)


def _material(group: Group, item: str, unit: str, constant: str = "0", waste: int = 0, **measures: str) -> RecipeLine:
    return _line(group, item, constant, measures, unit=unit, waste_percent=Decimal(waste))


def _work(step: Group, item: str, hours: str, **measures: str) -> RecipeLine:
    return _line(step, item, hours, measures)


def _work_by_model(step: Group, item: str, model_1_hours: str, model_2_hours: str) -> tuple[RecipeLine, ...]:
    return _line(step, item, model_1_hours, {}, models="model_1"), _line(
        step, item, model_2_hours, {}, models="model_2"
    )


def _tool(item: str, life_hours: int, hours: str = "0", **measures: str) -> RecipeLine:
    return _line("tools", item, hours, measures, life_hours=Decimal(life_hours))


STARTER_RECIPE = Recipe(
    lines=(
        _material("shells", "GELCOAT", "kg", waste=15, gelcoat_kg="1"),
        # The putty that beds the stock takes 110 kg each of resin and talc for a cubic metre of blade.
        _material("core", "RESIN", "kg", waste=15, resin_kg="1", volume_m3="110"),
        _material("core", "CATALYST", "kg", waste=15, resin_kg="0.015", gelcoat_kg="0.015", volume_m3="1.65"),
        _material("core", "TALC", "kg", waste=15, volume_m3="110"),
        _material("core", "FOAM", "kg", waste=15, core_kg="1"),
        _material("fixture", "SEALANT", "tube", "0.5"),
        _line("fixture", "GREASE", "0.05", {}, unit="kg", models="model_2"),
        _material("consumables", "WAX", "kaleng", skin_m2="0.1"),
        _material("consumables", "ACETONE", "liter", "0.5", skin_m2="1"),
        _material("consumables", "SANDPAPER", "lembar", "2", skin_m2="4"),
        _material("consumables", "BRUSH", "buah", "2"),
        _material("consumables", "GLOVES", "pasang", "1"),
        _material("consumables", "ELECTRODE", "kg", fitting_scale="0.25"),
        _material("consumables", "DISC", "buah", "1"),
        _material("mould_materials", "PLY-9", "lembar", "0.1", waste=10, skin_m2="0.5"),
        _material("mould_materials", "PLY-3", "lembar", waste=10, skin_m2="0.45"),
        _material("mould_materials", "PUTTY", "kg", skin_m2="1.5"),
        _work("mould", "CARPENTER", "3", skin_m2="4"),
        _work("stock", "WELDER", "1.5"),
        _work("laminating", "LAMINATOR", "1.5", layup_m2="2"),
        _work("laminating", "LABOURER", "1.5", layup_m2="2"),
        _work("closing", "LAMINATOR", "1.5", seam_m="0.5"),
        _work("finishing", "LAMINATOR", "1", skin_m2="3"),
        *_work_by_model("fittings", "WELDER", "3", "3.5"),
        *_work_by_model("bushes", "LATHE", "1", "1.5"),
        _work("tiller", "CARPENTER", "1"),
        *_work_by_model("mounting", "CARPENTER", "2", "3"),
        *_work_by_model("mounting", "LABOURER", "2", "3"),
        _tool("TOOL-WELDER", 1500, stock_hours="0.5", fittings_hours="0.5"),
        _tool("TOOL-GRINDER", 500, stock_hours="0.5", fittings_hours="0.5"),
        _tool("TOOL-SANDER", 500, finishing_hours="1"),
        _tool("TOOL-DRILL", 500, "1"),
        _tool("TOOL-ROLLER", 100, laminating_hours="1"),
    )
)

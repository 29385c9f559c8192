"""Reading and saving the workshop's recipe. Each save is a new version, and any old one can be brought back."""

from collections.abc import Iterator

from django.db import transaction

from costing.changes import Outdated, differences, record
from costing.models import Material, RecipeVersion, Workshop
from costing.pricing.recipe import GROUPS, Allowances, Recipe, RecipeLine, recipe_from
from costing.pricing.starter_recipe import STARTER_RECIPE
from rudderweb.calculations.stored import plain
from rudderweb.wording import Message, Refused, _


def current_recipe() -> tuple[int, Recipe]:
    """Its version, and itself."""
    latest = RecipeVersion.objects.first()
    return (latest.pk, recipe_from(latest.content)) if latest else (0, STARTER_RECIPE)


def check_items(recipe: Recipe) -> None:
    codes = {line.item for line in recipe.lines}
    known = set(Material.objects.current().filter(code__in=codes).values_list("code", flat=True))
    for place, line in enumerate(recipe.lines):
        if line.item not in known:
            raise Refused(f"lines.{place}.item", _("The catalogue has no item with the code %(code)s"), code=line.item)


@transaction.atomic
def save_recipe(recipe: Recipe, *, based_on: int, by: str) -> int:
    """`based_on` is the version that was edited. Gives the version now in force."""
    Workshop.locked()
    version, before = current_recipe()
    if recipe == before:
        return version
    if based_on != version:
        raise Outdated(_("Someone changed the recipe meanwhile, so nothing was saved. Look at it again"))
    check_items(recipe)
    for difference in _differences(before, recipe):
        record(by, difference)
    return RecipeVersion.objects.create(content=plain(recipe), entered_by=by).pk


def _differences(before: Recipe, after: Recipe) -> Iterator[Message]:
    yield from differences(Allowances, before.allowances, after.allowances)
    gone = {_place(line) for line in before.lines if line not in after.lines}
    come = {_place(line) for line in after.lines if line not in before.lines}
    for places, text in (
        (gone & come, _("Recipe: %(code)s changed in “%(group)s”")),
        (come - gone, _("Recipe: %(code)s added to “%(group)s”")),
        (gone - come, _("Recipe: %(code)s removed from “%(group)s”")),
    ):
        yield from (Message(text, {"code": code, "group": Message(GROUPS[group])}) for group, code in sorted(places))


def _place(line: RecipeLine) -> tuple[str, str]:
    return line.group, line.item

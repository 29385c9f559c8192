"""The staff's recipe pages. A change is saved only after its effect on the sample boat has been shown."""

import hashlib
from dataclasses import replace
from decimal import Decimal
from typing import Any

from django.contrib import messages
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from costing.changes import Outdated
from costing.estimates import price_book, used_in_rudders
from costing.models import Material, RecipeVersion
from costing.pricing.measures import DESIGN_MEASURES, MEASURES, six_decimals
from costing.pricing.price_book import PriceBook
from costing.pricing.recipe import (
    GROUPS,
    MATERIAL_GROUPS,
    MODEL_CHOICES,
    MOST_LINES,
    MOST_TERMS,
    WORK_STEPS,
    Allowances,
    Recipe,
    RecipeLine,
    recipe_from,
)
from costing.pricing.starter_recipe import STARTER_RECIPE
from costing.pricing.take_off import all_measures
from costing.recipes import check_items, current_recipe, save_recipe
from costing.sample import effects_of, sample_estimates
from design.sample import sample_design
from rudderweb.accounts.roles import staff_only
from rudderweb.calculations.form import InputForm
from rudderweb.calculations.inputs import inputs_of
from rudderweb.calculations.presenting import written
from rudderweb.calculations.stored import plain
from rudderweb.showing import measure, number, say, translate
from rudderweb.wording import Refused

_MOST_CHOICES = 500


@staff_only
def recipe_page(request: HttpRequest) -> HttpResponse:
    version, recipe = current_recipe()
    book = price_book(recipe=recipe)
    measures = {model: all_measures(sample_design().rudder, model, recipe) for model in (1, 2)}
    rows = [_shown_line(place, line, book, measures) for place, line in enumerate(recipe.lines)]
    kinds = (("material", _("Materials"), MATERIAL_GROUPS), ("work", _("Labour"), WORK_STEPS))
    context = {
        "version": version,
        "sections": [
            {"key": key, "title": title, "rows": [row for group in groups for row in rows if row["group"] == group]}
            for key, title, groups in (*kinds, ("tool", _("Tool wear"), ["tools"]))
        ],
        "allowances": [
            (each.question.label, written(each.name, getattr(recipe.allowances, each.name)))
            for each in inputs_of(Allowances)
        ],
        "estimates": sample_estimates(book),
        "versions": RecipeVersion.objects.defer("content")[1:11],
    }
    return render(request, "costing/recipe.html", context)


@staff_only
def recipe_line(request: HttpRequest, version: int, place: int | None = None, kind: str = "") -> HttpResponse:
    """Lines are known by their place in one version, so an old link can never change another line."""
    recipe = _recipe_at(version)
    if place is not None and place >= len(recipe.lines):
        raise Http404
    line = None if place is None else recipe.lines[place]
    groups = (
        _groups_like(line.group) if line else {"material": MATERIAL_GROUPS, "work": WORK_STEPS}.get(kind, ["tools"])
    )
    typed = request.POST.dict()
    if typed.get("group") in MATERIAL_GROUPS:
        typed["unit"] = _unit_for(typed.get("item", ""), line)
    form = InputForm(RecipeLine, typed, initial=line or {"models": "both"})
    start, rest = (recipe.lines, ()) if place is None else (recipe.lines[:place], recipe.lines[place + 1 :])
    removing, changed = bool(line) and "remove" in request.POST, None
    if removing:
        form, changed = InputForm(RecipeLine, initial=line), replace(recipe, lines=(*start, *rest))
    elif form.is_valid():
        changed = replace(recipe, lines=(*start, form.value, *rest))
    context = {
        "line": line,
        "removing": removing,
        "is_tool": "tools" in groups,
        "is_material": "shells" in groups,
        "groups": {group: GROUPS[group] for group in groups},
        "items": _items_for(recipe, form.typed.get("item", "")),
        "measures": DESIGN_MEASURES if "stock" in groups else MEASURES,
        "terms": [_shown_term(form, index) for index in range(MOST_TERMS)],
    }
    return _confirmed(request, "costing/recipe_line.html", context, form, changed, version)


@staff_only
def recipe_allowances(request: HttpRequest, version: int) -> HttpResponse:
    recipe = _recipe_at(version)
    form = InputForm(Allowances, request.POST, initial=recipe.allowances)
    changed = replace(recipe, allowances=form.value) if form.is_valid() else None
    return _confirmed(request, "costing/recipe_allowances.html", {}, form, changed, version)


@staff_only
def recipe_restore(request: HttpRequest, version: int, earlier: int) -> HttpResponse:
    context = {"earlier": get_object_or_404(RecipeVersion, pk=earlier)}
    return _confirmed(request, "costing/recipe_restore.html", context, None, _recipe_at(earlier), version)


def digest(previewed: Any) -> str:
    """Sent back with Save, so that what is saved is what was shown."""
    return hashlib.sha256(repr(plain(previewed)).encode()).hexdigest()[:16]


def _confirmed(
    request: HttpRequest,
    template: str,
    context: dict[str, Any],
    form: InputForm[Any] | None,
    changed: Recipe | None,
    version: int,
) -> HttpResponse:
    try:
        if changed and not 1 <= len(changed.lines) <= MOST_LINES:
            raise Refused("", _("A recipe has from 1 to %(most)s lines") % {"most": MOST_LINES})
        if changed and request.POST.get("save") == digest(changed):
            save_recipe(changed, based_on=version, by=request.user.get_username())
            messages.success(request, _("The recipe is saved"))
            return redirect("recipe")
        if changed:
            check_items(changed)
            context |= {"effects": effects_of(price_book(recipe=changed)), "digest": digest(changed)}
    except Refused as refusal:
        messages.error(request, say(refusal.message))
    except Outdated as outdated:
        messages.error(request, str(outdated))
    return render(request, template, context | {"form": form})


def _recipe_at(version: int) -> Recipe:
    return recipe_from(get_object_or_404(RecipeVersion, pk=version).content) if version else STARTER_RECIPE


def _groups_like(group: str) -> Any:
    return next((groups for groups in (MATERIAL_GROUPS, WORK_STEPS) if group in groups), ["tools"])


def _unit_for(code: str, line: RecipeLine | None) -> str:
    """The catalogue's. Saving a line thus takes over an item's new unit, which the form shows beside its name."""
    material = Material.objects.current().filter(code=code.replace("\0", "")).first()
    return material.unit if material else line.unit if line else "?"


def _items_for(recipe: Recipe, chosen: str) -> list[Material]:
    """Those that rudders use, and those that staff added or edited: not the thousands that a list may bring."""
    own = Q(batch=None) | Q(changes__isnull=False) | Q(code=chosen.replace("\0", "")) | used_in_rudders(recipe)
    return sorted(Material.objects.current().exclude(code="").filter(own).distinct()[:_MOST_CHOICES], key=str)


def _shown_term(form: InputForm[RecipeLine], index: int) -> dict[str, Any]:
    paths = {name: f"terms.{index}.{name}" for name in ("coefficient", "measure")}
    error = " ".join(form.errors[path] for path in paths.values() if path in form.errors)
    return {"index": index, "error": error, **{name: form.typed.get(path, "") for name, path in paths.items()}}


def _shown_line(
    place: int, line: RecipeLine, book: PriceBook, measures: dict[int, dict[str, Decimal]]
) -> dict[str, Any]:
    item = book.items.get(line.item)
    parts = [number(line.constant)] if line.constant else []
    parts += [f"{number(term.coefficient)} × {translate(MEASURES[term.measure])}" for term in line.terms]
    amounts = (float(six_decimals(line.amount(measures[model]))) for model in measures if line.used_in(model))
    return {
        "place": place,
        "line": line,
        "group": line.group,
        "group_label": GROUPS[line.group],
        "name": item.name_in(book.language) if item else line.item,
        "models": "" if line.models == "both" else MODEL_CHOICES[line.models],
        "formula": " + ".join(parts),
        "amount": " / ".join(dict.fromkeys(map(number, amounts))),
        "life": measure(line.life_hours, "hours"),
    }

"""The staff's import pages: send a list, look at what it would change, link its rows, apply, undo."""

from collections import Counter
from datetime import date
from decimal import Decimal
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from costing.changes import Outdated
from costing.estimates import used_in_rudders
from costing.imports import applying, previewing
from costing.imports.inputs import ApplyOptions, LinkInputs, ReadingOptions
from costing.imports.models import PriceImport
from costing.models import Material
from costing.pricing.lists.matching import ACTIONS, CONFLICTS, LARGE_CHANGE, words_of
from costing.pricing.lists.reader import REASONS
from costing.recipes import current_recipe
from rudderweb.accounts.roles import staff_only
from rudderweb.calculations.form import InputForm
from rudderweb.reading.cells import tidy
from rudderweb.showing import translate
from rudderweb.wording import Refused

ROWS_A_PAGE = 50
_CANDIDATES = 8
_TONES = {"update": "good", "conflict": "bad", "unchanged": "", "create": "warn"}
_LISTS = PriceImport.objects.defer("content")


@staff_only
def import_list(request: HttpRequest) -> HttpResponse:
    form = InputForm(ReadingOptions, {"supplier": ""} | request.POST.dict() if request.method == "POST" else None)
    if form.is_valid():
        upload: Any = request.FILES.get("file")
        try:
            content, name = previewing.uploaded(upload, request.POST.get("cells", ""))
            listing = previewing.start_import(content, name, form.value, by=request.user.get_username())
            return redirect("price-import", listing.pk)
        except Refused as refusal:
            form.refuse(refusal)
    page = Paginator(_LISTS.defer("preview"), 20).get_page(request.GET.get("page"))
    suppliers = _LISTS.exclude(supplier="").order_by("supplier").values_list("supplier", flat=True).distinct()[:100]
    return render(request, "imports/list.html", {"form": form, "page": page, "suppliers": suppliers})


@staff_only
def import_page(request: HttpRequest, import_id: UUID) -> HttpResponse:
    listing = get_object_or_404(_LISTS, pk=import_id)
    form = InputForm(ReadingOptions, request.POST, initial=previewing.options_of(listing))
    if form.is_valid():
        try:
            previewing.read_again(import_id, form.value)
            return redirect(request.path)
        except Refused as refusal:
            form.refuse(refusal)
        except Outdated as outdated:
            messages.error(request, str(outdated))
    preview, title_date = listing.preview, listing.preview["title_date"]
    context = {"listing": listing, "form": form, "open": listing.status == "preview", **_rows(request, preview)}
    context |= {"warnings": previewing.warnings_of(listing), "columns": preview["columns"]}
    context |= {
        "title_date": date.fromisoformat(title_date) if title_date and title_date != str(listing.dated) else None
    }
    if listing.status == "preview":
        context["effects"] = previewing.effects_of_import(listing)
    return render(request, "imports/preview.html", context)


@staff_only
@require_POST
def decide(request: HttpRequest, import_id: UUID) -> HttpResponse:
    get_object_or_404(_LISTS.defer("preview"), pk=import_id)
    by, revision = request.user.get_username(), request.POST.get("revision", "")
    try:
        if "undo" in request.POST:
            applying.undo_import(import_id, by=by)
        else:
            chosen = {name: name in request.POST for name in ("create", "confirm_unchanged")}
            seen = int(revision) if revision.isdecimal() and len(revision) < 10 else -1
            applying.apply_import(import_id, ApplyOptions(revision=seen, **chosen), by=by)
    except Outdated as outdated:
        messages.error(request, str(outdated))
    return redirect("price-import", import_id)


@staff_only
def link_page(request: HttpRequest, import_id: UUID, revision: int, place: int) -> HttpResponse:
    """A row is known by its place in one revision, since another column may give other rows."""
    listing = get_object_or_404(_LISTS, pk=import_id)
    if listing.status != "preview" or listing.revision != revision:
        messages.warning(request, _("This preview has changed. Choose the row again"))
        return redirect("price-import", import_id)
    if place >= len(listing.preview["rows"]):
        raise Http404
    row = listing.preview["rows"][place]
    typed = request.POST.dict() | {"row": str(place)} | ({"material": ""} if "forget" in request.POST else {})
    initial = {"material": row["material"], "units_per_pack": row["units_per_pack"]}
    form = InputForm(LinkInputs, typed if request.method == "POST" else None, initial=initial)
    if form.is_valid() and form.value.material is None and "forget" not in request.POST:
        form.errors["material"] = _("Choose an item of the catalogue")
    if form.is_valid():
        try:
            previewing.link_row(import_id, form.value, by=request.user.get_username())
            return redirect("price-import", import_id)
        except Refused as refusal:
            form.refuse(refusal)
        except Outdated as outdated:
            messages.error(request, str(outdated))
    search = tidy(request.GET.get("search", ""))[:200]
    context = {"listing": listing, "row": row, "form": form, "search": search, "candidates": _candidates(row, search)}
    return render(request, "imports/link.html", context)


def _rows(request: HttpRequest, preview: dict[str, Any]) -> dict[str, Any]:
    """One page of the rows asked for; those that change something come first."""
    counts = Counter(row["action"] for row in preview["rows"]) + Counter(skipped=len(preview["skipped"]))
    labels: dict[str, str] = {
        "": _("All rows"),
        **{str(action): translate(label) for action, label in ACTIONS.items()},
        "skipped": _("Left out"),
    }
    show, search = request.GET.get("show", ""), tidy(request.GET.get("search", ""))[:200]
    words, order = search.casefold().split(), list(ACTIONS)
    found = [
        (place, row)
        for place, row in enumerate(preview["skipped" if show == "skipped" else "rows"])
        if (show not in ACTIONS or row["action"] == show) and (not words or _holds(row, words))
    ]
    if show != "skipped":
        found.sort(key=lambda pair: order.index(pair[1]["action"]))
    page = Paginator(found, ROWS_A_PAGE).get_page(request.GET.get("page"))
    counts[""] = len(preview["rows"])
    return {
        "tabs": [(key, label, counts[key]) for key, label in labels.items() if counts[key]],
        "counts": counts,
        "show": show,
        "search": search,
        "page": page,
        "rows": [_shown(place, row) for place, row in page],
    }


def _holds(row: dict[str, Any], words: list[str]) -> bool:
    text = " ".join(row.get(key, "") for key in ("name", "specification", "code")).casefold()
    return all(word in text for word in words)


def _shown(place: int, row: dict[str, Any]) -> dict[str, Any]:
    if "reason" in row:
        return row | {"label": REASONS[row["reason"]]}
    old, new = row["old_price_idr"], row["new_price_idr"]
    change = Decimal(new) / Decimal(old) - 1 if old and row["action"] == "update" else None
    return row | {
        "place": place,
        "label": ACTIONS[row["action"]],
        "tone": _TONES[row["action"]],
        "why": CONFLICTS.get(row["conflict"], ""),
        "change_percent": change and 100 * change,
        "large": change and abs(change) > LARGE_CHANGE,
    }


def _candidates(row: dict[str, Any], search: str) -> list[Material]:
    """Likeness only orders what is offered: the choice is the user's."""
    materials = Material.objects.current()
    pool = materials.matching(search) if search else materials.filter(used_in_rudders(current_recipe()[1]))
    offered = {each: words_of(each.search_text) for each in (*pool[:500], *materials.filter(pk=row["material"] or 0))}
    wanted = words_of(f"{row['name']} {row['specification']}") - {"x"}
    holders = Counter(word for words in offered.values() for word in words)

    def likeness(material: Material) -> tuple[bool, float]:
        """Each shared word counts, and a rare one more."""
        return material.pk == row["material"], sum(1 + 1 / holders[word] for word in wanted & offered[material])

    return sorted(sorted(offered, key=str), key=likeness, reverse=True)[:_CANDIDATES]

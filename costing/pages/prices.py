"""The staff's price pages: the list that is edited in place, one item with its history, and who changed what."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from costing import catalogue
from costing.export import export_response
from costing.inputs import ItemInputs, MaterialInputs, PriceInputs
from costing.models import Change, Material, Price, Workshop
from costing.price_review import VIEWS, Review
from costing.pricing.price_book import BASES
from costing.starter import source_in_readers_language
from rudderweb.accounts.roles import staff_only
from rudderweb.calculations.form import InputForm
from rudderweb.charts.figure import with_plots
from rudderweb.charts.model import Chart, Series
from rudderweb.reading.cells import tidy
from rudderweb.showing import day, rupiah, say
from rudderweb.wording import Refused

ROWS_A_PAGE = 30
_SURPRISING_FACTOR = 3
_MOST_PRICES_SHOWN = 200


@staff_only
def price_list(request: HttpRequest) -> HttpResponse:
    form, edited = InputForm(PriceInputs, request.POST), None
    if request.method == "POST":
        chosen = request.POST.get("material", "")
        edited = get_object_or_404(Material, pk=int(chosen) if chosen.isdecimal() and len(chosen) < 18 else 0)
        if _price_saved(request, edited, form):
            return redirect(request.get_full_path())
    review, search = Review(), tidy(request.GET.get("search", ""))[:200]
    view = request.GET["view"] if request.GET.get("view") in VIEWS else "all"
    page = Paginator(review.materials(view, search), ROWS_A_PAGE).get_page(request.GET.get("page"))
    shown = list(page)
    context = {"review": review, "page": page, "search": search, "view": view, "views": VIEWS}
    context |= {"rows": review.of(shown if not edited or edited in shown else [edited, *shown])}
    return render(request, "costing/prices.html", context | {"form": form, "edited": edited})


@staff_only
def new_material(request: HttpRequest) -> HttpResponse:
    form = InputForm(MaterialInputs, request.POST, initial={"kind": "material"})
    if form.is_valid():
        try:
            material = catalogue.add_material(form.value, form.value.price, by=request.user.get_username())
        except Refused as refusal:
            form.refuse(refusal)
        else:
            messages.success(request, _("Added to the catalogue"))
            return redirect("material-page", material.pk)
    return render(request, "costing/material_form.html", {"form": form})


@staff_only
def edit_material(request: HttpRequest, material_id: int) -> HttpResponse:
    material = get_object_or_404(Material, pk=material_id)
    form = InputForm(
        ItemInputs, request.POST, initial={name: getattr(material, name) for name in catalogue.ITEM_FIELDS}
    )
    by = request.user.get_username()
    if form.is_valid() and _done(form, lambda: catalogue.change_material(material_id, form.value, None, by=by)):
        messages.success(request, _("Saved"))
        return redirect("material-page", material_id)
    return render(request, "costing/material_form.html", {"form": form, "material": material})


@staff_only
@with_plots
def material_page(request: HttpRequest, material_id: int) -> HttpResponse:
    material = get_object_or_404(Material, pk=material_id)
    form = InputForm(PriceInputs, request.POST, initial={"basis": "own"})
    if request.method == "POST" and (_acted(request, material) or _price_saved(request, material, form)):
        return redirect(request.path)
    prices = list(material.prices.all()[:_MOST_PRICES_SHOWN])
    context: dict[str, Any] = {"material": material, "row": Review().of([material])[0], "form": form}
    context["prices"] = [(price, BASES[price.basis], source_in_readers_language(price.source)) for price in prices]
    context |= {"history": _history_chart(material, prices), "changes": material.changes.all()[:20]}
    return render(request, "costing/material.html", context | {"today": Workshop.today()})


@staff_only
def change_list(request: HttpRequest) -> HttpResponse:
    page = Paginator(Change.objects.select_related("material"), 50).get_page(request.GET.get("page"))
    return render(request, "costing/changes.html", {"page": page})


@staff_only
def export(request: HttpRequest, kind: str) -> HttpResponse:
    return export_response(kind)


def _done(form: InputForm[Any], act: Callable[[], object]) -> bool:
    try:
        act()
    except Refused as refusal:
        form.refuse(refusal)
    return not form.errors


def _price_saved(request: HttpRequest, material: Material, form: InputForm[PriceInputs]) -> bool:
    """A price far from the last is saved only when sent twice: `40` is more often a slip than a bargain."""
    if not form.is_valid():
        return False
    given, before = form.value, catalogue.price_of(material)
    amount = given.price_idr / given.for_quantity
    surprising = before and max(amount / before.price_idr, before.price_idr / amount) > _SURPRISING_FACTOR
    if before and surprising and request.POST.get("sure") != form.typed["price_idr"]:
        text = _("%(new)s is far from the present %(old)s. If it is right, save it again")
        form.errors["price_idr"] = text % {"new": rupiah(amount), "old": rupiah(before.price_idr)}
        return False
    try:
        price = catalogue.add_price(material.pk, given, by=request.user.get_username())
    except Refused as refusal:
        form.refuse(refusal)
        return False
    values = {"item": material, "price": rupiah(price.price_idr), "day": day(price.dated)}
    messages.success(request, _("%(item)s: %(price)s from %(day)s") % values)
    if before and before.dated > price.dated:
        messages.warning(request, _("The price of %(day)s is later, and stays in force") % {"day": day(before.dated)})
    return True


def _acted(request: HttpRequest, material: Material) -> bool:
    """The page's buttons that need no form."""
    by, withdrawn = request.user.get_username(), request.POST.get("withdraw", "")
    if withdrawn.isdecimal() and len(withdrawn) < 18:
        catalogue.withdraw_price(get_object_or_404(material.prices, pk=int(withdrawn)), by=by)
        messages.success(request, _("The price is withdrawn"))
        return True
    if "retired" not in request.POST:
        return False
    try:
        catalogue.set_retired(material.pk, request.POST["retired"] == "yes", by=by)
    except Refused as refusal:
        messages.error(request, say(refusal.message))
    return True


def _history_chart(material: Material, prices: list[Price]) -> Chart | None:
    counting = (price for price in reversed(prices) if not price.withdrawn and price.unit == material.unit)
    by_day: dict[date, Decimal] = {price.dated: price.price_idr for price in counting}
    if len(by_day) < 2:
        return None
    return Chart(
        title=_("Price history"),
        x_label=_("In force from"),
        y_label=f"Rp / {material.unit}" if material.unit else "Rp",
        series=[Series("", list(by_day), [float(amount) for amount in by_day.values()], "steps")],
        from_zero=True,
    )

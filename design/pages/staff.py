"""Staff pages: the catalogue of boats, the designs that were made, and the stock sizes."""

from dataclasses import dataclass

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from design import catalogue, services
from design.models import Boat, Design, DesignSettings
from design.rudder.catalogue_inputs import CatalogueBoatInputs
from design.rudder.design_inputs import StockPolicy
from rudderweb.accounts.roles import manager_only, owner_of, staff_only
from rudderweb.calculations.checking import UNPRINTABLE
from rudderweb.calculations.form import InputForm
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused, _

ROWS_A_PAGE = 50


def _sought(request: HttpRequest) -> str:
    return UNPRINTABLE.sub("", request.GET.get("q", ""))[:120].strip()


@staff_only
def boats(request: HttpRequest) -> HttpResponse:
    sought = _sought(request)
    found = Boat.objects.filter(Q(name__icontains=sought) | Q(name_en__icontains=sought) | Q(code__icontains=sought))
    page = Paginator(found, ROWS_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "design/boats.html", {"page": page, "sought": sought})


@staff_only
def edit_boat(request: HttpRequest, boat_id: int | None = None) -> HttpResponse:
    boat = None if boat_id is None else get_object_or_404(Boat, id=boat_id)
    form = InputForm(CatalogueBoatInputs, request.POST, initial=boat.entry if boat else None)
    if form.is_valid():
        try:
            saved = catalogue.save_boat(form.given, boat)
        except Refused as refusal:
            form.refuse(refusal)
        else:
            messages.success(request, gettext("%(boat)s is saved in the catalogue.") % {"boat": saved.title})
            return redirect("staff-boats")
    return render(request, "design/boat.html", {"form": form, "boat": boat})


@staff_only
@require_POST
def remove_boat(request: HttpRequest, boat_id: int) -> HttpResponse:
    if boat := Boat.objects.filter(id=boat_id).first():
        boat.delete()
        messages.success(request, gettext("%(boat)s is removed from the catalogue.") % {"boat": boat.title})
    return redirect("staff-boats")


@staff_only
@require_POST
def design_for_boat(request: HttpRequest, boat_id: int) -> HttpResponse:
    boat = get_object_or_404(Boat, id=boat_id)
    return redirect(services.create_design({"boat": boat.id}, owner=owner_of(request)))


@staff_only
def designs(request: HttpRequest) -> HttpResponse:
    sought, found = _sought(request), Design.objects.listed()
    page = Paginator(found.filter(name__icontains=sought) if sought else found, ROWS_A_PAGE)
    return render(request, "design/designs.html", {"page": page.get_page(request.GET.get("page")), "sought": sought})


@dataclass(frozen=True, kw_only=True)
class StockInputs:
    bar_sizes_mm: tuple[float, ...] = ask(
        _("Stainless bars that you can get"),
        hint=_("Each needs a price, under a code such as BAR-28."),
        between=(1, 60),
    )
    utilisation_cap: float = ask(
        _("Highest utilisation allowed"),
        hint=_("0.8 keeps a fifth of the strength in reserve, for running aground."),
        between=(0.3, 1),
    )

    def __post_init__(self) -> None:
        if not all(10 <= size_mm <= 200 for size_mm in self.bar_sizes_mm):
            raise Refused("bar_sizes_mm", _("Each diameter must be between 10 and 200 mm."))


@manager_only
def stock_sizes(request: HttpRequest) -> HttpResponse:
    form = InputForm(StockInputs, request.POST, initial=plain(DesignSettings.policy()))
    if form.is_valid():
        chosen = form.value
        services.set_stock_policy(StockPolicy(bar_sizes_mm=chosen.bar_sizes_mm, utilisation_cap=chosen.utilisation_cap))
        messages.success(request, gettext("Saved. New designs will use these; saved ones stay as they are."))
        return redirect("staff-boats")
    return render(request, "design/stock_sizes.html", {"form": form})

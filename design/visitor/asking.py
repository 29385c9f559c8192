"""The pages on which a visitor describes a boat."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from design.models import Boat, Design
from design.rudder.design_inputs import DesignInputs
from design.services import create_design, open_design
from rudderweb.accounts.rates import rate_limited
from rudderweb.accounts.roles import owner_of
from rudderweb.calculations.checking import Refusals
from rudderweb.calculations.form import InputForm
from rudderweb.wording import Refused

MOST_BOATS_OFFERED = 60


@rate_limited
def home(request: HttpRequest) -> HttpResponse:
    form = InputForm(DesignInputs, request.POST)
    if design := _saved(request, form):
        return redirect(design)
    return render(request, "visitor/home.html", {"form": form, "boats": Boat.objects.all()[:MOST_BOATS_OFFERED]})


@rate_limited
def change(request: HttpRequest, design_id: UUID) -> HttpResponse:
    earlier = open_design(design_id)
    form = InputForm(DesignInputs, request.POST, initial=earlier.given)
    if design := _saved(request, form, earlier.catalogue_boat):
        return redirect(design)
    return render(request, "visitor/change.html", {"form": form, "design": earlier})


def _saved(request: HttpRequest, form: InputForm[DesignInputs], boat: Boat | None = None) -> Design | None:
    """The design of the kind of boat that was picked or else typed. What stands in its way is told to the form."""
    picked = request.POST.get("kind", "")
    if not picked and not form.is_valid():
        return None
    given = {"boat": picked} if picked else form.given
    try:
        return create_design(given, owner=owner_of(request), catalogue_boat=boat, once=request.POST.get("once", ""))
    except (Refused, Refusals) as error:
        for refusal in error.each if isinstance(error, Refusals) else [error]:
            form.refuse(refusal)
    return None

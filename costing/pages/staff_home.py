"""What prices and settings add to the staff's first page."""

from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse

from costing.models import Workshop
from costing.price_review import Review
from rudderweb.accounts.roles import has_role
from rudderweb.registry import SetupStep
from rudderweb.wording import _

# Small items may stay unchecked: they hardly move a price.
_UNCHECKED_PERCENT_TOLERATED = 20


def prices_to_check(request: HttpRequest) -> str:
    review = Review()
    rows = [row for row in review.of(list(review.materials("check")[:5])) if row.weight_percent is not None]
    return render_to_string("costing/attention.html", {"review": review, "rows": rows}) if rows else ""


def letterhead_step(request: HttpRequest) -> SetupStep | None:
    workshop = Workshop.current()
    step = SetupStep(_("Fill in the letterhead"), reverse("letterhead"), bool(workshop.name and workshop.phone))
    return step if has_role(request.user, "manager") else None


def pricing_step(request: HttpRequest) -> SetupStep | None:
    step = SetupStep(
        _("Set overhead, profit and tax"), reverse("pricing-settings"), Workshop.current().pricing_reviewed
    )
    return step if has_role(request.user, "manager") else None


def prices_step(request: HttpRequest) -> SetupStep:
    done = Review().unchecked_percent <= _UNCHECKED_PERCENT_TOLERATED
    return SetupStep(_("Check the prices that weigh most"), reverse("prices") + "?view=check", done)

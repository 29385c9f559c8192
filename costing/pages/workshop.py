"""The manager's settings: how cost becomes price, and what stands on a quote."""

from base64 import b64encode
from decimal import Decimal
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from costing.estimates import price_book
from costing.inputs import LetterheadInputs, PricingInputs
from costing.models import Workshop
from costing.pages.recipe import digest
from costing.sample import effects_of
from costing.workshop import MOST_LOGO_BYTES, save_logo, save_settings, settings_of, with_settings
from rudderweb.accounts.roles import manager_only
from rudderweb.calculations.form import InputForm
from rudderweb.calculations.inputs import inputs_of
from rudderweb.calculations.stored import plain
from rudderweb.showing import say
from rudderweb.wording import Refused


@manager_only
def pricing_settings(request: HttpRequest) -> HttpResponse:
    workshop = Workshop.current()
    form = InputForm(PricingInputs, request.POST, initial=settings_of(workshop))
    context: dict[str, Any] = {"form": form, "seen": _seen(request, PricingInputs, workshop)}
    if form.is_valid():
        changes = _changes(form, context["seen"])
        if request.POST.get("save") == digest(changes):
            save_settings(changes, by=request.user.get_username(), pricing_reviewed=True)
            messages.success(request, _("Saved"))
            return redirect(request.path)
        context |= {"effects": effects_of(price_book(with_settings(workshop, changes))), "digest": digest(changes)}
    return render(request, "costing/pricing_settings.html", context)


@manager_only
def letterhead_settings(request: HttpRequest) -> HttpResponse:
    workshop, by = Workshop.current(), request.user.get_username()
    form = InputForm(LetterheadInputs, request.POST, initial=settings_of(workshop))
    seen = _seen(request, LetterheadInputs, workshop)
    if form.is_valid():
        save_settings(_changes(form, seen), by=by)
        messages.success(request, _("Saved"))
        try:
            if "logo" in request.FILES or "no_logo" in request.POST:
                upload: Any = request.FILES.get("logo")
                save_logo(upload.read(MOST_LOGO_BYTES + 1) if upload else None, by=by)
        except Refused as refusal:
            messages.error(request, say(refusal.message))
        return redirect(request.path)
    logo = b64encode(workshop.logo).decode() if workshop.logo else ""
    return render(request, "costing/letterhead.html", {"form": form, "seen": seen, "logo": logo})


def _fingerprints(declaration: type, settings: Any) -> list[str]:
    values = (getattr(settings, each.name) for each in inputs_of(declaration))
    return [digest(value.normalize() if isinstance(value, Decimal) else value)[:8] for value in values]


def _seen(request: HttpRequest, declaration: type, workshop: Workshop) -> str:
    """A fingerprint of each setting as it stood when the form was opened."""
    return request.POST.get("seen") or " ".join(_fingerprints(declaration, workshop))


def _changes(form: InputForm[Any], seen: str) -> dict[str, Any]:
    """Only what this user changed, so that a form left open does not undo another manager's work."""
    names = list(vars(form.value))
    before = dict(zip(names, seen.split(), strict=False))
    now = zip(names, _fingerprints(form.declaration, form.value), strict=True)
    return {name: plain(getattr(form.value, name)) for name, fingerprint in now if before.get(name) != fingerprint}

"""Django's admin, where a manager can look at every table.

Changes go through the staff's pages, which keep the history and leave designs and quotes frozen. The one exception
is lifting a lock-out, by deleting its access attempt.
"""

from typing import Any

from axes.models import AccessAttempt
from django.apps import apps
from django.conf import settings
from django.contrib import admin
from django.contrib.auth.models import User
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.db import models
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from rudderweb.accounts.roles import has_role

_COLUMNS = 7


class BackDoor(admin.AdminSite):
    site_header = site_title = "Rudderweb"
    site_url = "/staff/"

    def has_permission(self, request: HttpRequest) -> bool:
        return has_role(request.user, "manager")

    def login(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        """There is one log-in page, so that there is one to guard."""
        if not request.user.is_authenticated:
            return redirect_to_login(reverse("admin:index"))
        if not self.has_permission(request):
            raise PermissionDenied
        return redirect("admin:index")

    def password_change(self, request: HttpRequest, extra_context: Any = None) -> Any:
        return redirect("own-password")


class Viewer(admin.ModelAdmin):
    show_full_result_count = False

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self.model is AccessAttempt


def back_door() -> BackDoor:
    site = BackDoor()
    ours: list[Any] = [
        model for app in apps.get_app_configs() if app.name in settings.FEATURE_APPS for model in app.get_models()
    ]
    ours += [User, AccessAttempt]
    for model in ours:
        site.register(model, Viewer, **_what_is_shown(model))
    return site


def _what_is_shown(model: type[models.Model]) -> dict[str, list[str]]:
    shown = [
        field
        for field in model._meta.concrete_fields
        if field.name != "password" and not isinstance(field, models.BinaryField)
    ]
    names, long = [field.name for field in shown], models.TextField | models.JSONField | models.ForeignKey
    return {
        "fields": names,
        "readonly_fields": names,
        "list_display": [field.name for field in shown if not isinstance(field, long)][:_COLUMNS],
        "search_fields": [field.name for field in shown if isinstance(field, models.CharField)],
    }

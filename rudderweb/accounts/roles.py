"""Who may do what. Staff keep prices and quotes; a manager also changes settings and accounts."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase
from rest_framework.permissions import SAFE_METHODS, BasePermission
from rest_framework.request import Request

View = Callable[..., HttpResponseBase]


def has_role(user: Any, role: str) -> bool:
    """`role` is anyone, staff or manager."""
    return role == "anyone" or bool(user and user.is_staff and (role == "staff" or user.is_superuser))


def owner_of(request: HttpRequest | Request) -> User | None:
    """The account to which a new design, job or quote belongs; a visitor has none."""
    return request.user if isinstance(request.user, User) else None


def staff_name(request: HttpRequest | Request) -> str:
    """Empty for anyone who is not staff."""
    return request.user.get_username() if has_role(request.user, "staff") else ""


def _only(role: str, view: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not has_role(request.user, role):
            raise PermissionDenied
        return view(request, *args, **kwargs)

    return login_required(guarded)


def staff_only(view: View) -> View:
    return _only("staff", view)


def manager_only(view: View) -> View:
    return _only("manager", view)


class IsStaff(BasePermission):
    def has_permission(self, request: Request, view: Any) -> bool:
        return has_role(request.user, "staff")


class IsManager(BasePermission):
    def has_permission(self, request: Request, view: Any) -> bool:
        return has_role(request.user, "manager")


class StaffWrites(BasePermission):
    """Anyone reads."""

    def has_permission(self, request: Request, view: Any) -> bool:
        return request.method in SAFE_METHODS or has_role(request.user, "staff")

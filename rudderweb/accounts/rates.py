"""How often someone who is not staff may make something. Reading and polling are free."""

import math
from functools import wraps
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from rest_framework.permissions import SAFE_METHODS
from rest_framework.throttling import UserRateThrottle

from rudderweb.accounts.roles import View, has_role


class VisitorRate(UserRateThrottle):
    def get_rate(self) -> str:
        return settings.VISITOR_RATE

    def allow_request(self, request: Any, view: Any) -> bool:
        return request.method in SAFE_METHODS or has_role(request.user, "staff") or super().allow_request(request, view)


def rate_limited(view: View) -> View:
    """The API's rate, for a page."""

    @wraps(view)
    def limited(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        rate = VisitorRate()
        if rate.allow_request(request, view):
            return view(request, *args, **kwargs)
        seconds = math.ceil(rate.wait() or 1)
        response = render(request, "429.html", {"seconds": seconds}, status=429)
        response["Retry-After"] = seconds
        return response

    return limited

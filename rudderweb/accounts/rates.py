"""How often someone who is not staff may make something. Reading and polling are free."""

import math
from functools import wraps
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from rest_framework.permissions import SAFE_METHODS
from rest_framework.throttling import BaseThrottle

from rudderweb.accounts.addresses import requester
from rudderweb.accounts.allowances import Allowances, Rate
from rudderweb.accounts.roles import View, has_role
from rudderweb.running import disk
from rudderweb.running.trouble import disk_full

MINUTE, DAY = 60, 24 * 3600
allowances = Allowances()


def _is_limited(request: Any) -> bool:
    return request.method not in SAFE_METHODS and not has_role(request.user, "staff")


def _saves(request: Any) -> bool:
    return not request.path.startswith("/api/v1/calculations/")


def _seconds_to_wait(request: Any) -> float:
    if client := getattr(request.user, "api_client", None):
        return allowances.spend(requester(request), Rate(client.requests_a_minute, MINUTE))
    daily = [Rate(settings.VISITOR_REQUESTS_A_DAY, DAY)] if _saves(request) else []
    return allowances.spend(requester(request), Rate(settings.VISITOR_REQUESTS_A_MINUTE, MINUTE), *daily)


class VisitorRate(BaseThrottle):
    seconds = 0.0

    def allow_request(self, request: Any, view: Any) -> bool:
        if _is_limited(request):
            if _saves(request) and disk.is_nearly_full():
                raise disk.NoRoom
            self.seconds = _seconds_to_wait(request)
        return not self.seconds

    def wait(self) -> float:
        return self.seconds


def too_many_requests(request: HttpRequest, seconds: float) -> HttpResponse:
    response = render(request, "429.html", {"seconds": math.ceil(seconds)}, status=429)
    response["Retry-After"] = math.ceil(seconds)
    return response


def rate_limited(view: View) -> View:
    """The API's rate, for a page."""

    @wraps(view)
    def limited(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        rate = VisitorRate()
        try:
            allowed = rate.allow_request(request, view)
        except disk.NoRoom:
            return disk_full(request)
        return view(request, *args, **kwargs) if allowed else too_many_requests(request, rate.wait())

    return limited

"""Refusing, before any view runs, what no view should have to read."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from rudderweb.running.trouble import explained

View = Callable[[HttpRequest], HttpResponse]


def request_limits_middleware(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH") or "0"
        if str(length).isdecimal() and int(length) > settings.LARGEST_REQUEST_MB * 2**20:
            advice = _("Send at most %(limit)s MB at once.") % {"limit": settings.LARGEST_REQUEST_MB}
            return explained(request, 413, _("That is too much to send"), advice)
        # PostgreSQL cannot even compare a text that holds NUL.
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            advice = _("The address holds a character that no address may hold (NUL).")
            return explained(request, 400, _("The request could not be read"), advice)
        return get_response(request)

    return middleware

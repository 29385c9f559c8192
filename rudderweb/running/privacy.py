"""Whoever holds a private link may open it, so none may reach a log, a shared cache or a search engine."""

import logging
import re
from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.utils.cache import patch_cache_control

View = Callable[[HttpRequest], HttpResponse]

_NOT_FOR_SEARCH = ("/staff/", "/admin/", "/api/")
# Ids, tokens and keys are long runs with a digit or mixed case in them, which names in a traceback are not.
_LONG_RUN = re.compile(r"[\w-]{20,}", re.ASCII)
_NAME = re.compile(r"[a-z_-]+|[A-Z_]+|_?(?:[A-Z][a-z]+)+")
_PASSWORD_IN_URL = re.compile(r"(?<=://)([^/:@\s]*):[^/@\s]+@")


class DiscreetFormatter(logging.Formatter):
    """Leaves eight characters of an id: enough to follow it through a log, and too few to open it."""

    def __init__(self) -> None:
        super().__init__("{asctime} {levelname} {name}: {message}", style="{")

    def format(self, record: logging.LogRecord) -> str:
        text = _PASSWORD_IN_URL.sub(r"\1:...@", super().format(record))
        return _LONG_RUN.sub(lambda run: run[0] if _NAME.fullmatch(run[0]) else f"{run[0][:8]}...", text)


def privacy_middleware(get_response: View) -> View:
    """Only a page with nothing of anyone's in its address may be listed, so a new route is private by default."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response, route = get_response(request), request.resolver_match
        is_someones = not route or route.captured_kwargs  # type: ignore[attr-defined]
        if is_someones or request.path.startswith(_NOT_FOR_SEARCH):
            response.headers["X-Robots-Tag"] = "noindex, nofollow"
            patch_cache_control(response, private=True)
        elif request.META.get("QUERY_STRING"):
            response.headers["X-Robots-Tag"] = "noindex"
        return response

    return middleware


def robots(request: HttpRequest) -> HttpResponse:
    """Private links are not named here: a crawler that may not fetch a page never sees its noindex."""
    lines = ["User-agent: *", *(f"Disallow: {prefix}" for prefix in _NOT_FOR_SEARCH), ""]
    return HttpResponse("\n".join(lines), content_type="text/plain")

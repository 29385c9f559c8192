"""What a person or program is told when a request cannot be served. Nothing here touches the database."""

import sys

from django.conf import settings
from django.core import exceptions
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from rudderweb.running.disk import refused_a_write

RETRY_AFTER_S = 30


def explained(request: HttpRequest, status: int, title: str, advice: str) -> HttpResponse:
    headers = {"Retry-After": RETRY_AFTER_S} if status == 503 else {}
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": f"{title}. {advice}"}, status=status, headers=headers)
    context = {"title": title, "advice": advice, "was_sending": request.method == "POST"}
    return HttpResponse(render_to_string("trouble.html", context), status=status, headers=headers)


def disk_full(request: HttpRequest) -> HttpResponse:
    advice = _("Its disk is full or failing. What was saved before is safe. Please tell the workshop.")
    return explained(request, 503, _("The server cannot save anything just now"), advice)


def server_error(request: HttpRequest) -> HttpResponse:
    error = sys.exception()
    if refused_a_write(error):
        return disk_full(request)
    if isinstance(error, OperationalError | InterfaceError):
        advice = _("What was saved before is safe. Try again in a minute.")
        return explained(request, 503, _("The database is not answering"), advice)
    advice = _("It is nothing that you did. Try again, and tell the workshop if it goes on.")
    return explained(request, 500, _("Something went wrong on our side"), advice)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    causes = {
        exceptions.RequestDataTooBig: _("Its text is larger than %(kilobytes)s kB. Send a long list as a file."),
        exceptions.TooManyFieldsSent: _("It has more than %(fields)s fields."),
        exceptions.TooManyFilesSent: _("It has more than %(files)s files."),
        exceptions.DisallowedHost: _("This server does not go by that name. Its operator can set RUDDERWEB_URL."),
    }
    limits = {
        "kilobytes": settings.DATA_UPLOAD_MAX_MEMORY_SIZE // 1024,
        "fields": settings.DATA_UPLOAD_MAX_NUMBER_FIELDS,
        "files": settings.DATA_UPLOAD_MAX_NUMBER_FILES,
    }
    cause = next((text for kind, text in causes.items() if isinstance(exception, kind)), "")
    advice = cause % limits or _("It may have been cut short on the way. Please send it again.")
    return explained(request, 400, _("The request could not be read"), advice)

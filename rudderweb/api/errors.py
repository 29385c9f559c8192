"""Bad input as the API answers it: 400, with the messages nested as the request is."""

import re
from collections.abc import Iterable
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt
from rest_framework.exceptions import ValidationError

from rudderweb.calculations.checking import MOST_ROWS, Refusals
from rudderweb.running.disk import NoRoom
from rudderweb.running.trouble import disk_full
from rudderweb.showing import say
from rudderweb.wording import Refused

WHOLE = "non_field_errors"


def as_validation_error(refusals: Iterable[Refused]) -> ValidationError:
    tree: dict[str, Any] = {}
    for refusal in refusals:
        node = tree
        for key in re.findall(r"[^.\[\]]+", refusal.field):
            node = node.setdefault(key, {})
        node.setdefault("", []).append(say(refusal.message))
    return ValidationError({key or WHOLE: _shaped(node) for key, node in tree.items()})


def _shaped(node: Any) -> Any:
    if isinstance(node, list):
        return node
    if set(node) == {""}:
        return node[""]
    if all(re.fullmatch("[0-9]{1,4}", key) and int(key) < 10 * MOST_ROWS for key in node):
        rows = {int(key): inner for key, inner in node.items()}
        return [_shaped(rows[index]) if index in rows else {} for index in range(max(rows) + 1)]
    return {key or WHOLE: _shaped(inner) for key, inner in node.items()}


def handle_exception(error: Exception, context: dict[str, Any]) -> HttpResponse | None:
    from rest_framework.views import exception_handler  # it loads the settings that name this module

    if isinstance(error, NoRoom):
        return disk_full(context["request"])
    if isinstance(error, Refused | Refusals):
        error = as_validation_error([error] if isinstance(error, Refused) else error.each)
    return exception_handler(error, context)


@csrf_exempt
def no_such_route(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"detail": _("Not found.")}, status=404)

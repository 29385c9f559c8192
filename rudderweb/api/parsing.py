import json
from collections.abc import Mapping
from typing import IO, Any

from django.conf import settings
from django.utils.translation import gettext as _
from rest_framework import parsers
from rest_framework.exceptions import ParseError

DEEPEST_NESTING = 12


class JSONParser(parsers.JSONParser):
    """Bounded in size and depth; DRF's own reads a body of any length."""

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        body = stream.read(limit + 1)
        if len(body) > limit:
            raise ParseError(_("The request is larger than %(limit)s kB.") % {"limit": limit // 1024})
        try:
            data = json.loads(body)
        except (ValueError, RecursionError) as error:
            raise ParseError(_("The request is not JSON: %(reason)s") % {"reason": error}) from None
        level = [data]
        for _depth in range(DEEPEST_NESTING):
            level = [inner for value in level for inner in _inside(value)]
        if level:
            raise ParseError(_("The request is nested more than %(limit)s deep.") % {"limit": DEEPEST_NESTING})
        return data


def _inside(value: Any) -> Any:
    return value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()

from importlib import import_module
from typing import Any

from drf_spectacular.openapi import AutoSchema

_REFUSALS = {
    "400": "Bad input. Each key names an input and holds its messages, nested as the request is.",
    "401": "The token is missing or not valid.",
    "403": "This account may not do that.",
    "404": "There is no such thing, or it is someone else's.",
    "413": "The request is too large.",
    "415": "The body is not of a type that this route reads.",
    "429": "Too many requests. Retry-After says how many seconds to wait.",
    "503": "The database or the disk is failing. Try again later.",
}


class Schema(AutoSchema):
    """Adds to each operation the refusals that every route shares."""

    def get_operation(self, *args: Any, **kwargs: Any) -> Any:
        import_module("rudderweb.calculations.serializers")  # registers the schema of declared inputs
        operation = super().get_operation(*args, **kwargs)
        for status, meaning in _REFUSALS.items() if operation else ():
            content = {"application/json": {"schema": {"type": "object"}}}
            operation["responses"].setdefault(status, {"description": meaning, "content": content})  # type: ignore[index]
        return operation

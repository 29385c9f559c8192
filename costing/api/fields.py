"""Pieces of the schema that the costing routes share."""

from collections.abc import Mapping
from typing import Any

from rest_framework import serializers
from rest_framework.request import Request

from rudderweb.calculations.serializers import schema_of
from rudderweb.wording import Refused, _


def money(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(max_digits=None, decimal_places=2, **options)


def partial_schema(declaration: type) -> dict[str, Any]:
    """For a request that names only the keys to change."""
    return {"application/json": {key: part for key, part in schema_of(declaration).items() if key != "required"}}


def object_in(request: Request) -> Mapping[str, Any]:
    if not isinstance(request.data, Mapping):
        raise Refused("", _("Give an object of keys and values."))
    return request.data

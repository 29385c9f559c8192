"""Declared inputs as a DRF serializer, and as the OpenAPI schema of a request."""

from decimal import Decimal
from functools import cache
from typing import Any
from uuid import UUID

from drf_spectacular.extensions import OpenApiSerializerExtension
from rest_framework import serializers

from rudderweb.api.errors import as_validation_error
from rudderweb.calculations.checking import DECIMAL_TEXT, Refusals, checked, length_range
from rudderweb.calculations.inputs import Input, inputs_of
from rudderweb.calculations.stored import plain


class InputSerializer(serializers.Serializer[Any]):
    """`validated_data` is the dataclass. It may stand alone, or be a field of another serializer."""

    declaration: type

    def run_validation(self, data: Any = serializers.empty) -> Any:
        is_empty, data = self.validate_empty_values(data) if self.parent else (False, data)
        try:
            return data if is_empty else checked(self.declaration, data)
        except Refusals as refusals:
            raise as_validation_error(refusals.each) from None

    def to_representation(self, instance: Any) -> Any:
        return plain(instance)


@cache
def serializer_for(declaration: type) -> type[InputSerializer]:
    return type(declaration.__name__, (InputSerializer,), {"declaration": declaration, "__doc__": ""})


class InputSchema(OpenApiSerializerExtension):
    target_class = InputSerializer
    match_subclasses = True

    def map_serializer(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        return schema_of(self.target.declaration)


def schema_of(declaration: type) -> dict[str, Any]:
    fields = inputs_of(declaration)
    schema = {"type": "object", "properties": {field.name: _field(field) for field in fields}}
    required = [field.name for field in fields if field.required]
    return schema | {"additionalProperties": False} | ({"required": required} if required else {})


def _field(declared: Input) -> dict[str, Any]:
    schema, question = _value(declared), declared.question
    if declared.many:
        low, high = length_range(declared)
        schema = {"type": "array", "items": schema, "minItems": low, "maxItems": high}
    schema["description"] = f"{question.label}. {question.hint}".strip()
    if not declared.required:
        schema["type"] = [*(schema["type"] if isinstance(schema["type"], list) else [schema["type"]]), "null"]
        if "enum" in schema:
            schema["enum"].append(None)
        if declared.default is not None and not declared.nested:
            schema["default"] = plain(declared.default)
    return schema


def _value(declared: Input) -> dict[str, Any]:
    if declared.nested:
        return schema_of(declared.type)
    schema = dict(_TYPES[declared.type])
    between = None if declared.many else declared.question.between
    if declared.options:
        schema["enum"] = list(declared.options)
    elif declared.type is str and not declared.many:
        schema["minLength"], schema["maxLength"] = length_range(declared)
    elif between:
        low, high = (float(bound) if isinstance(bound, Decimal) else bound for bound in between)
        schema |= {"exclusiveMinimum" if declared.question.above_low else "minimum": low, "maximum": high}
    return schema


_TYPES: dict[type, dict[str, Any]] = {
    bool: {"type": "boolean"},
    str: {"type": "string"},
    UUID: {"type": "string", "format": "uuid"},
    float: {"type": "number"},
    int: {"type": "integer"},
    Decimal: {"type": ["string", "number"], "pattern": f"^{DECIMAL_TEXT}$"},
}

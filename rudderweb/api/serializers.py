"""Bases for serializers that are written by hand, and the shape of a result in the schema."""

from collections.abc import Mapping
from typing import Any

from rest_framework import serializers

from rudderweb.api.errors import as_validation_error
from rudderweb.calculations.checking import unknown_keys


class StrictSerializer(serializers.Serializer[Any]):
    """Refuses unknown keys, along with the other errors. For a model: `class S(StrictSerializer, ModelSerializer)`."""

    def to_internal_value(self, data: Any) -> Any:
        unknown = unknown_keys(data, self.fields) if isinstance(data, Mapping) else []
        errors: Any = as_validation_error(unknown).detail
        try:
            value = super().to_internal_value(data)
        except serializers.ValidationError as error:
            details: Any = error.detail
            raise serializers.ValidationError({**details, **errors}) from None
        if errors:
            raise serializers.ValidationError(errors)
        return value


class StepSerializer(serializers.Serializer[Any]):
    figure = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    symbol = serializers.CharField(allow_blank=True)
    formula = serializers.CharField()
    inputs = serializers.DictField()
    value = serializers.JSONField(allow_null=True)
    unit = serializers.CharField(allow_blank=True)
    source = serializers.CharField()  # type: ignore[assignment]
    evidence = serializers.ChoiceField(["read", "derived", "recalled", "ours"])


class AssumptionSerializer(serializers.Serializer[Any]):
    field = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    value = serializers.JSONField(allow_null=True)
    reason = serializers.CharField()


class WarningSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()


class ResultSerializer(serializers.Serializer[Any]):
    """The one shape in which every calculation, design and simulation answers."""

    figures = serializers.DictField()
    steps = StepSerializer(many=True)
    assumptions = AssumptionSerializer(many=True)
    warnings = WarningSerializer(many=True)

"""Boats and designs as the API shows them, and the filters of the list of designs."""

from typing import Any

from drf_spectacular.extensions import OpenApiSerializerExtension
from rest_framework import serializers
from rest_framework.reverse import reverse

from design.models import Boat, Design
from design.rudder.catalogue_inputs import CatalogueBoatInputs
from design.rudder.design_inputs import DesignInputs
from design.whole import Geometry
from rudderweb.api.serializers import ResultSerializer, StrictSerializer
from rudderweb.calculations.inputs import inputs_of
from rudderweb.calculations.presenting import present
from rudderweb.calculations.serializers import schema_of
from rudderweb.showing import translate


def design_request_schema() -> dict[str, Any]:
    schema = schema_of(DesignInputs)
    from_catalogue = {"type": ["integer", "string"], "description": "The id or the code of a catalogue boat."}
    schema["properties"]["boat"] = {"oneOf": [schema["properties"]["boat"], from_catalogue]}
    return schema


class BoatSerializer(serializers.Serializer[Boat]):
    """Only shows a boat: `catalogue.save_boat` checks one."""

    def to_representation(self, boat: Boat) -> dict[str, Any]:
        url = reverse("api-boat", kwargs={"boat_id": boat.id}, request=self.context["request"])
        entry = boat.entry
        return {"id": boat.id, "url": url} | {key.name: entry.get(key.name) for key in inputs_of(CatalogueBoatInputs)}


class BoatSchema(OpenApiSerializerExtension):
    target_class = BoatSerializer

    def map_serializer(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        schema = schema_of(CatalogueBoatInputs)
        own = {"id": {"type": "integer", "readOnly": True}, "url": {"type": "string", "readOnly": True}}
        schema["properties"] = own | schema["properties"]
        if direction == "request" and self.target.partial:
            del schema["required"]
        return schema


def checks_data(geometry: Geometry) -> list[dict[str, Any]]:
    return [
        {
            "key": check.key,
            "model": model,
            "label": translate(check.label),
            "value": check.value,
            "must_be": check.must_be,
            "limit": check.limit,
            "unit": check.unit,
            "utilisation": check.utilisation,
            "passed": check.passed,
            "advisory": check.advisory,
            "advice": "" if check.passed else translate(check.advice),
        }
        for model, check in geometry.checks_by_model()
    ]


class CheckSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    model = serializers.IntegerField(allow_null=True, help_text="The fixture, 1 or 2; null for the rudder itself.")
    label = serializers.CharField()  # type: ignore[assignment]
    value = serializers.FloatField()
    must_be = serializers.ChoiceField(["at_most", "at_least"])
    limit = serializers.FloatField()
    unit = serializers.CharField(allow_blank=True)
    utilisation = serializers.FloatField(allow_null=True, help_text="Above 1 fails.")
    passed = serializers.BooleanField()
    advisory = serializers.BooleanField(help_text="Good practice, rather than strength or fit.")
    advice = serializers.CharField(allow_blank=True)


class ListedDesignSerializer(serializers.ModelSerializer[Design]):
    url = serializers.HyperlinkedIdentityField("api-design", lookup_field="id", lookup_url_kwarg="design_id")
    page_url = serializers.HyperlinkedIdentityField("design-page", lookup_field="id", lookup_url_kwarg="design_id")

    class Meta:
        model = Design
        fields = (
            *("id", "url", "page_url", "name", "created_at", "method_version", "catalogue_boat"),
            *("length_m", "area_m2", "stock_diameter_mm", "passed"),
        )
        read_only_fields = fields


class DesignSerializer(ResultSerializer, ListedDesignSerializer):
    """A saved design: its result, its checks, and the request that made it."""

    request = serializers.DictField(help_text="Post it again, changed, to make a new design.")
    checks = CheckSerializer(many=True)

    class Meta:
        model = Design
        fields = (
            *ListedDesignSerializer.Meta.fields,
            "request",
            "figures",
            "checks",
            "warnings",
            "assumptions",
            "steps",
        )
        read_only_fields = ListedDesignSerializer.Meta.fields

    def to_representation(self, design: Design) -> dict[str, Any]:
        listed = ListedDesignSerializer(design, context=self.context).data
        return {**listed, "request": design.given, **present(design.result), "checks": checks_data(design.geometry)}


class DesignFilterSerializer(StrictSerializer):
    name = serializers.CharField(required=False, max_length=120, help_text="A part of the boat's name.")
    catalogue_boat = serializers.IntegerField(required=False, min_value=1, max_value=2**31 - 1)
    min_length_m = serializers.FloatField(required=False, min_value=0, max_value=1000)
    max_length_m = serializers.FloatField(required=False, min_value=0, max_value=1000)
    created_after = serializers.DateTimeField(required=False, help_text="A date or a moment, itself included.")
    created_before = serializers.DateTimeField(required=False, help_text="A date or a moment, itself left out.")
    passed = serializers.BooleanField(required=False)
    mine = serializers.BooleanField(required=False, help_text="Staff see every design unless this is true.")

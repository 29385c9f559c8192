"""Requests and answers, as the OpenAPI schema describes them."""

from typing import Any

from rest_framework import serializers

from rudderweb.calculations.serializers import schema_of
from simulation.api.jobs import JobSerializer
from simulation.asking import DesignChoice
from simulation.mmg.criteria import VERDICTS
from simulation.mmg.request import Request

_JSON = "application/json"


def _simulation() -> dict[str, Any]:
    inline, choice = schema_of(Request), schema_of(DesignChoice)
    rest = {name: each for name, each in inline["properties"].items() if name != "vessel"}
    of_design = choice | {"properties": choice["properties"] | rest, "title": "A saved design"}
    return {"anyOf": [inline | {"title": "A vessel"}, of_design]}


def simulation_request() -> dict[str, Any]:
    return {_JSON: _simulation()}


def sweep_request(declaration: type) -> dict[str, Any]:
    return _with_key(declaration, "simulation", _simulation())


def search_request(declaration: type) -> dict[str, Any]:
    return _with_key(declaration, "design", {"type": "string", "format": "uuid"})


def _with_key(declaration: type, name: str, shape: dict[str, Any]) -> dict[str, Any]:
    schema = schema_of(declaration)
    added = {"properties": {name: shape} | schema["properties"], "required": [name, *schema.get("required", ())]}
    return {_JSON: schema | added}


def _numbers() -> serializers.ListField:
    return serializers.ListField(child=serializers.FloatField())


class TrackSerializer(serializers.Serializer[Any]):
    """Arrays of equal length. x is along the approach course, y to starboard of it."""

    time_s, x_m, y_m, heading_deg = _numbers(), _numbers(), _numbers(), _numbers()
    speed_knots, rudder_deg, heel_deg = _numbers(), _numbers(), _numbers()


class BandSerializer(serializers.Serializer[Any]):
    low = serializers.FloatField()
    high = serializers.FloatField()


class CriterionSerializer(serializers.Serializer[Any]):
    manoeuvre = serializers.CharField()
    rudder_angle_deg = serializers.FloatField()
    figure = serializers.CharField()
    value = serializers.FloatField(allow_null=True)
    limit = serializers.FloatField()
    band = BandSerializer(allow_null=True)
    verdict = serializers.ChoiceField(list(VERDICTS))


class SimulationSerializer(JobSerializer):
    track = TrackSerializer(required=False)
    coefficients = serializers.DictField(child=serializers.FloatField(), required=False)
    marks = serializers.DictField(required=False, help_text="Where a turn's advance and tactical diameter are taken.")
    bands = serializers.DictField(child=BandSerializer(), required=False)
    samples_completed = serializers.IntegerField(required=False)
    criteria = CriterionSerializer(many=True, required=False, help_text="Of the whole IMO set.")
    runs = serializers.ListField(child=serializers.DictField(), required=False, help_text="Of the whole IMO set.")


class SweepSerializer(JobSerializer):
    input = serializers.CharField(required=False)
    points = serializers.ListField(child=serializers.DictField(), required=False)


class BestRudderSerializer(JobSerializer):
    nearest = serializers.DictField(required=False, allow_null=True, help_text="The tightest turner, if none will do.")
    candidates = serializers.ListField(child=serializers.DictField(), required=False)


class SavedDesignLinkSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    url = serializers.URLField()
    page_url = serializers.URLField()

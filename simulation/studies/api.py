from collections.abc import Mapping
from contextlib import suppress
from typing import Any
from uuid import UUID

from django.http import QueryDict
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from rudderweb.api.parsing import JSONParser
from rudderweb.calculations.inputs import inputs_of
from rudderweb.wording import Refused, _
from simulation.api.jobs import JobSerializer, accepted, job_routes, saved_design
from simulation.api.shapes import SavedDesignLinkSerializer, search_request
from simulation.asking import chosen_design
from simulation.services import open_job
from simulation.studies.kinds import CALIBRATION
from simulation.studies.questions import TrialInputs
from simulation.studies.services import save_calibrated, start_calibration


class TrialTurnSerializer(serializers.Serializer[Any]):
    side = serializers.CharField(help_text="port or starboard")
    figure = serializers.CharField(help_text="steady_diameter_m or tactical_diameter_m")
    measured_m = serializers.FloatField()
    estimated_m = serializers.FloatField(allow_null=True)
    fitted_m = serializers.FloatField()
    gps = serializers.DictField(allow_null=True, help_text="Drift, speed, and the measured and fitted tracks.")


class CalibrationSerializer(JobSerializer):
    turns = TrialTurnSerializer(many=True, required=False)
    bands = serializers.DictField(required=False, help_text="The tactical diameter by side, before and after.")
    calibration = serializers.DictField(required=False, help_text="As `vessel.calibration` of a simulation takes it.")


def _request_shapes() -> dict[str, Any]:
    (typed,) = search_request(TrialInputs).values()
    file = {"type": "string", "format": "binary", "description": "A GPS track, as GPX or CSV."}
    return {
        "application/json": typed,
        "multipart/form-data": typed | {"properties": typed["properties"] | {"file": file}},
    }


class Calibrations(APIView):
    permission_classes = [AllowAny]
    parser_classes = [JSONParser, MultiPartParser]

    @extend_schema(
        summary="Fit a design's manoeuvring model to a turning trial",
        request=_request_shapes(),
        responses={202: CalibrationSerializer},
    )
    def post(self, request: Request) -> Response:
        if not isinstance(request.data, Mapping):
            raise Refused("", _("Give an object of keys and values."))
        given = _parts(request.POST) if isinstance(request.data, QueryDict) else dict(request.data)
        if "file" in given or request.FILES.keys() - {"file"}:
            raise Refused("file", _("Send the track as a file named file, in a multipart request."))
        design, _which = chosen_design({"design": given.pop("design", None)})
        return accepted(request, start_calibration(request, design, given, request.FILES.get("file")), "calibration")


class SaveCalibration(APIView):
    permission_classes = [AllowAny]

    @extend_schema(
        summary="Save a new design that carries the calibration",
        request=None,
        responses={201: SavedDesignLinkSerializer},
    )
    def post(self, request: Request, job_id: UUID) -> Response:
        return saved_design(request, save_calibrated(request, open_job(job_id, [CALIBRATION])))


def _parts(texts: QueryDict) -> dict[str, Any]:
    """A multipart request as JSON would hold it. What is no number stays text, and is refused as such."""
    given: dict[str, Any] = {name: text for name, text in texts.items() if text}
    for declared in inputs_of(TrialInputs):
        if declared.type is float and declared.name in given:
            with suppress(ValueError):
                given[declared.name] = float(given[declared.name])
    return given


routes = [
    path("calibrations/", Calibrations.as_view(), name="api-calibrations"),
    path("calibrations/<uuid:job_id>/save/", SaveCalibration.as_view(), name="api-calibration-save"),
    *job_routes("calibrations", "calibration", [CALIBRATION], CalibrationSerializer),
]

"""The routes `boats/ID/sheet/` and `boats/ID/particulars/`."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from design.models import Boat
from design.sheets import services
from design.sheets.sections import sheet_data, sheet_document
from design.vessel.whole_sheet import Particulars
from rudderweb.accounts.roles import StaffWrites
from rudderweb.api.serializers import ResultSerializer
from rudderweb.calculations.serializers import serializer_for
from rudderweb.registry import made
from rudderweb.reports.files import CONTENT_TYPES, PDFFormat, SpreadsheetFormat, document_response

_PARTICULARS = serializer_for(Particulars)


class RollSerializer(serializers.Serializer[Any]):
    """The GM and KG with which the boat's simulations roll."""

    gm_m = serializers.FloatField()
    kg_m = serializers.FloatField()
    measured = serializers.BooleanField()


class VesselSheetSerializer(serializers.Serializer[Any]):
    weights = ResultSerializer(allow_null=True)
    capacity = ResultSerializer(allow_null=True)
    freeboard = ResultSerializer(allow_null=True)
    tonnage = ResultSerializer(allow_null=True)
    stability = ResultSerializer(allow_null=True)
    left_out = serializers.DictField(child=serializers.CharField(), help_text="Why each null part is null.")
    simulation = RollSerializer(allow_null=True)
    build_cost = ResultSerializer(required=False, help_text="For staff, once there are weights and yard rates.")


class VesselSheet(APIView):
    permission_classes = [AllowAny]
    renderer_classes = [JSONRenderer, PDFFormat, SpreadsheetFormat]

    @extend_schema(
        summary="Read a catalogue boat's sheet",
        responses={
            (200, "application/json"): VesselSheetSerializer,
            **{(200, content_type): bytes for content_type in CONTENT_TYPES.values()},
        },
    )
    def get(self, request: Request, boat_id: int) -> HttpResponse:
        boat = get_object_or_404(Boat, id=boat_id)
        sheet, kind = services.sheet_of_boat(boat), request.accepted_renderer.format
        if kind in CONTENT_TYPES:
            return document_response(sheet_document(request, boat, sheet), kind)
        more = {section.key: section.data for section in made("SHEET_SECTIONS", request, boat, sheet) if section.data}
        return Response(sheet_data(sheet) | more)


class SheetParticulars(APIView):
    permission_classes = [StaffWrites]

    @extend_schema(summary="Read what was added to a boat for its sheet", responses=_PARTICULARS)
    def get(self, request: Request, boat_id: int) -> Response:
        return Response(services.particulars_of(get_object_or_404(Boat, id=boat_id)))

    @extend_schema(
        summary="Replace what was added to a boat for its sheet", request=_PARTICULARS, responses=_PARTICULARS
    )
    def put(self, request: Request, boat_id: int) -> Response:
        boat = get_object_or_404(Boat, id=boat_id)
        services.save_particulars(boat, request.data)
        return Response(services.particulars_of(boat))

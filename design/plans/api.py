"""The routes `designs/ID/drawings/` and `designs/ID/drawings/NAME`."""

from typing import Any
from uuid import UUID

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiResponse, extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from design.api import with_etag
from design.plans.files import MEDIA_TYPES, file_response
from design.plans.sections import drawings_data
from design.services import open_design

_UNCHANGED = OpenApiResponse(description="Nothing has changed since the ETag in If-None-Match.")


class DrawingFileSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    title = serializers.CharField()
    media_type = serializers.CharField()
    url = serializers.URLField()


class SectionOffsetSerializer(serializers.Serializer[Any]):
    station_percent = serializers.FloatField()
    x_mm = serializers.FloatField()
    half_thickness_mm = serializers.FloatField()
    girth_mm = serializers.FloatField()


class BladeOffsetsSerializer(serializers.Serializer[Any]):
    top = SectionOffsetSerializer(many=True)
    bottom = SectionOffsetSerializer(many=True)


class FixturePartSerializer(serializers.Serializer[Any]):
    number = serializers.IntegerField()
    key = serializers.CharField()
    name = serializers.CharField()
    count = serializers.IntegerField()
    made_of = serializers.CharField()
    size = serializers.CharField(help_text="In millimetres.")
    material = serializers.CharField(allow_null=True, help_text="A code of the catalogue of materials.")


class FixtureSerializer(serializers.Serializer[Any]):
    model = serializers.IntegerField()
    fit = serializers.ChoiceField(["fits", "needs_transom", "does_not_fit"])
    parts = FixturePartSerializer(many=True)


class DrawingsSerializer(serializers.Serializer[Any]):
    files = DrawingFileSerializer(many=True)
    offsets = BladeOffsetsSerializer(allow_null=True)
    models = FixtureSerializer(many=True)


@with_etag
class Drawings(APIView):
    permission_classes = [AllowAny]

    @extend_schema(
        summary="List a design's drawing files, offsets and numbered parts",
        responses={200: DrawingsSerializer, 304: _UNCHANGED},
    )
    def get(self, request: Request, design_id: UUID) -> Response:
        return Response(drawings_data(request, open_design(design_id)))


class DrawingFile(APIView):
    permission_classes = [AllowAny]

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """The name chooses the kind of file, whatever Accept says; a refusal is JSON."""
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(
        summary="Download one of a design's drawing files",
        operation_id="designs_drawings_download",
        responses={(200, media_type): OpenApiTypes.BINARY for media_type in MEDIA_TYPES.values()},
    )
    def get(self, request: Request, design_id: UUID, name: str) -> HttpResponse:
        return file_response(open_design(design_id), name)

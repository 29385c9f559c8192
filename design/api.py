"""The routes `boats/` and `designs/`."""

from collections.abc import Mapping
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.utils.decorators import method_decorator
from django.views.decorators.http import conditional_page
from drf_spectacular.utils import OpenApiExample, OpenApiResponse, extend_schema, extend_schema_view
from rest_framework import generics, status
from rest_framework.permissions import AllowAny, BasePermission, IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from design import catalogue, services
from design.models import Boat, Design
from design.serializers import (
    BoatSerializer,
    DesignFilterSerializer,
    DesignSerializer,
    ListedDesignSerializer,
    design_request_schema,
)
from rudderweb.accounts.roles import StaffWrites, owner_of

_LOOKUPS = {
    "name": "name__icontains",
    "catalogue_boat": "catalogue_boat_id",
    "min_length_m": "length_m__gte",
    "max_length_m": "length_m__lte",
    "created_after": "created_at__gte",
    "created_before": "created_at__lt",
    "passed": "passed",
}
_UNCHANGED = OpenApiResponse(description="Nothing has changed since the ETag in If-None-Match.")
_EXAMPLE = {"boat": {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.4}, "rudder": {"balance_ratio": 0.18}}
with_etag = method_decorator(conditional_page, name="dispatch")


@with_etag
@extend_schema_view(
    get=extend_schema(summary="List the catalogue's boats", responses={200: BoatSerializer, 304: _UNCHANGED})
)
class Boats(generics.ListAPIView[Boat]):
    permission_classes = [StaffWrites]
    queryset = Boat.objects.all()
    serializer_class = BoatSerializer

    @extend_schema(summary="Add a boat to the catalogue", responses={201: BoatSerializer})
    def post(self, request: Request) -> Response:
        data = self.get_serializer(catalogue.save_boat(_written(request.data))).data
        return Response(data, status=status.HTTP_201_CREATED, headers={"Location": data["url"]})


@with_etag
@extend_schema_view(
    get=extend_schema(summary="Read a catalogue boat", responses={200: BoatSerializer, 304: _UNCHANGED}),
    delete=extend_schema(summary="Remove a catalogue boat. Its designs stay"),
)
class OneBoat(generics.RetrieveDestroyAPIView[Boat]):
    permission_classes = [StaffWrites]
    queryset = Boat.objects.all()
    serializer_class = BoatSerializer
    lookup_url_kwarg = "boat_id"

    @extend_schema(summary="Replace a catalogue boat")
    def put(self, request: Request, boat_id: int) -> Response:
        return Response(self.get_serializer(catalogue.save_boat(_written(request.data), self.get_object())).data)

    @extend_schema(summary="Change some keys of a catalogue boat. Null clears one")
    def patch(self, request: Request, boat_id: int) -> Response:
        boat = self.get_object()
        return Response(self.get_serializer(catalogue.save_boat(_written(request.data, boat.entry), boat)).data)


def _written(data: Any, before: Mapping[str, Any] | None = None) -> Any:
    """What was read may be sent back as it came, with its id and url."""
    if not isinstance(data, Mapping):
        return data
    return {name: value for name, value in {**(before or {}), **data}.items() if name not in ("id", "url")}


@with_etag
@extend_schema_view(
    get=extend_schema(
        summary="List your designs, newest first",
        parameters=[DesignFilterSerializer],
        responses={200: ListedDesignSerializer, 304: _UNCHANGED},
    )
)
class Designs(generics.ListAPIView[Design]):
    serializer_class = ListedDesignSerializer

    def get_permissions(self) -> list[BasePermission]:
        return [AllowAny() if self.request.method == "POST" else IsAuthenticated()]

    def get_queryset(self) -> QuerySet[Design]:
        if getattr(self, "swagger_fake_view", False):
            return Design.objects.none()
        asked = {
            name: text for name, text in self.request.query_params.items() if name not in ("page", "format", "lang")
        }
        filters = DesignFilterSerializer(data=asked)
        filters.is_valid(raise_exception=True)
        wanted = dict(filters.validated_data)
        designs = Design.objects.listable_by(self.request.user).listed()
        if wanted.pop("mine", False):
            designs = designs.filter(owner=owner_of(self.request))
        return designs.filter(**{_LOOKUPS[name]: value for name, value in wanted.items()})

    @extend_schema(
        summary="Design a rudder and save it",
        request={"application/json": design_request_schema()},
        responses={201: DesignSerializer},
        examples=[OpenApiExample("Example", _EXAMPLE, request_only=True)],
    )
    def post(self, request: Request) -> Response:
        design = services.create_design(request.data, owner=owner_of(request))
        data = DesignSerializer(design, context={"request": request}).data
        return Response(data, status=status.HTTP_201_CREATED, headers={"Location": data["url"]})


@with_etag
class OneDesign(APIView):
    permission_classes = [AllowAny]

    @extend_schema(summary="Read a saved design", responses={200: DesignSerializer, 304: _UNCHANGED})
    def get(self, request: Request, design_id: UUID) -> Response:
        return Response(DesignSerializer(services.open_design(design_id), context={"request": request}).data)

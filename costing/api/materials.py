"""The catalogue: anyone reads it, without its prices."""

from collections.abc import Sequence
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.generics import GenericAPIView, ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView

from costing import catalogue
from costing.api.fields import money, object_in, partial_schema
from costing.export import CONTENT_TYPES, export_response
from costing.inputs import MaterialInputs, PriceInputs
from costing.models import Change, Material, Price, Workshop
from costing.price_review import STATUSES, VIEWS, Review
from rudderweb.accounts.roles import StaffWrites, has_role
from rudderweb.calculations.checking import checked
from rudderweb.calculations.serializers import serializer_for
from rudderweb.calculations.stored import plain
from rudderweb.reading.cells import tidy
from rudderweb.showing import say
from rudderweb.wording import Refused, _

_STAFF: dict[str, Any] = {"required": False, "allow_null": True, "help_text": "For staff only"}


class MaterialSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    url = serializers.URLField()
    code = serializers.CharField(allow_blank=True)
    name = serializers.CharField()
    name_en = serializers.CharField(allow_blank=True)
    specification = serializers.CharField(allow_blank=True)
    kind = serializers.CharField()
    unit = serializers.CharField(allow_blank=True)
    pack_size = serializers.FloatField()
    retired = serializers.BooleanField()
    price_idr = money(**_STAFF)
    dated = serializers.DateField(**_STAFF)
    basis = serializers.CharField(**_STAFF)
    source = serializers.CharField(allow_blank=True, **_STAFF)  # type: ignore[assignment]
    status = serializers.ChoiceField(list(STATUSES), **_STAFF)
    weight_percent = serializers.FloatField(**_STAFF)


class PriceSerializer(serializers.ModelSerializer[Price]):
    class Meta:
        model = Price
        fields = ["id", "price_idr", "unit", "dated", "basis", "source", "withdrawn", "entered_by", "entered_at"]


class ChangeSerializer(serializers.ModelSerializer[Change]):
    message = serializers.SerializerMethodField()

    class Meta:
        model = Change
        fields = ["entered_at", "entered_by", "material", "message"]

    def get_message(self, change: Change) -> str:
        return say(change.message)


def _answers(request: Request, materials: Sequence[Material], review: Review | None = None) -> list[dict[str, Any]]:
    answers = [
        {"id": material.pk, "url": reverse("api-material", [material.pk], request=request)}
        | {name: getattr(material, name) for name in (*catalogue.ITEM_FIELDS, "retired")}
        | {"pack_size": float(material.pack_size)}
        for material in materials
    ]
    if has_role(request.user, "staff"):
        for answer, row in zip(answers, (review or Review()).of(materials), strict=True):
            answer |= {
                name: plain(getattr(row.price, name, None)) for name in ("price_idr", "dated", "basis", "source")
            }
            answer |= {"status": row.status, "weight_percent": row.weight_percent}
    return answers


class Materials(GenericAPIView[Material]):
    permission_classes = [StaffWrites]
    serializer_class = MaterialSerializer

    @extend_schema(
        operation_id="materials_list",
        parameters=[
            OpenApiParameter("search", description="Words of the name, specification or code"),
            OpenApiParameter("code"),
            OpenApiParameter("view", enum=list(VIEWS), description="For staff only. Orders by need of a check"),
        ],
        responses=MaterialSerializer(many=True),
    )
    def get(self, request: Request) -> Response:
        search, code, view = (tidy(request.query_params.get(key, ""))[:200] for key in ("search", "code", "view"))
        if view and view not in VIEWS:
            raise Refused("view", _("Choose one of: %(options)s."), options=", ".join(VIEWS))
        review = Review() if has_role(request.user, "staff") else None
        found = Material.objects.current().matching(search).order_by("id")
        if review and view:
            found = review.materials(view, search)  # type: ignore[assignment]
        page = self.paginate_queryset(found.filter(code__iexact=code) if code else found)
        return self.get_paginated_response(_answers(request, page or [], review))

    @extend_schema(request=serializer_for(MaterialInputs), responses={201: MaterialSerializer})
    def post(self, request: Request) -> Response:
        given = checked(MaterialInputs, request.data)
        material = catalogue.add_material(given, given.price, by=request.user.get_username())
        return Response(_answers(request, [material])[0], status=201)


class OneMaterial(APIView):
    permission_classes = [StaffWrites]

    @extend_schema(responses=MaterialSerializer)
    def get(self, request: Request, material_id: int) -> Response:
        return Response(_answers(request, [get_object_or_404(Material, pk=material_id)])[0])

    @extend_schema(request=partial_schema(MaterialInputs), responses=MaterialSerializer)
    def patch(self, request: Request, material_id: int) -> Response:
        """Changes the keys that are named. A `price_idr` is added to the history, and overwrites nothing."""
        changes = object_in(request)
        with transaction.atomic():
            Workshop.locked()
            material = get_object_or_404(Material, pk=material_id)
            standing = {name: plain(getattr(material, name)) for name in catalogue.ITEM_FIELDS}
            given = checked(MaterialInputs, standing | dict(changes))
            catalogue.change_material(material_id, given, given.price, by=request.user.get_username())
        return self.get(request, material_id)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, material_id: int) -> Response:
        """Takes the item out of the catalogue. Its history stays."""
        catalogue.set_retired(get_object_or_404(Material, pk=material_id).pk, True, by=request.user.get_username())
        return Response(status=204)


class RestoreMaterial(APIView):
    @extend_schema(request=None, responses={204: None})
    def post(self, request: Request, material_id: int) -> Response:
        catalogue.set_retired(get_object_or_404(Material, pk=material_id).pk, False, by=request.user.get_username())
        return Response(status=204)


class Prices(ListAPIView[Price]):
    """An item's prices, the latest first."""

    serializer_class = PriceSerializer
    queryset = Price.objects.none()

    def get_queryset(self) -> QuerySet[Price]:
        return get_object_or_404(Material, pk=self.kwargs["material_id"]).prices.all()

    @extend_schema(request=serializer_for(PriceInputs), responses={201: PriceSerializer})
    def post(self, request: Request, material_id: int) -> Response:
        material = get_object_or_404(Material, pk=material_id)
        price = catalogue.add_price(material.pk, checked(PriceInputs, request.data), by=request.user.get_username())
        price.refresh_from_db()
        return Response(PriceSerializer(price).data, status=201)


class OnePrice(APIView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request, material_id: int, price_id: int) -> Response:
        """Withdraws a price. It stays in the history, and the one before it counts again."""
        price = get_object_or_404(Price, pk=price_id, material=material_id)
        catalogue.withdraw_price(price, by=request.user.get_username())
        return Response(status=204)


class Changes(ListAPIView[Change]):
    """Who changed what, in prices, items, the recipe and the settings."""

    serializer_class = ChangeSerializer
    queryset = Change.objects.all()


class Export(APIView):
    @extend_schema(
        parameters=[OpenApiParameter("kind", location=OpenApiParameter.PATH, enum=list(CONTENT_TYPES))],
        responses={(200, content_type): OpenApiTypes.BINARY for content_type in CONTENT_TYPES.values()},
    )
    def get(self, request: Request, kind: str) -> HttpResponse:
        """The catalogue as a price list that imports again unchanged."""
        return export_response(kind)

from typing import Any
from uuid import UUID

from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import ListAPIView
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from costing.answers import warnings_answer
from costing.api.fields import money, object_in, partial_schema
from costing.api.workshop import EffectSerializer, effects_answer
from costing.imports import applying, previewing
from costing.imports.inputs import ApplyOptions, LinkInputs, ReadingOptions
from costing.imports.models import PriceImport
from costing.pricing.lists.matching import ACTIONS
from costing.pricing.lists.reader import REASONS
from rudderweb.api.serializers import WarningSerializer
from rudderweb.calculations.checking import checked
from rudderweb.calculations.serializers import serializer_for


def _text(**options: Any) -> serializers.CharField:
    return serializers.CharField(allow_blank=True, **options)


class PriceListUploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(required=False, help_text="xlsx, xls, ods or CSV. Needed unless `cells` is given")
    cells = _text(required=False, help_text="Cells copied from a spreadsheet")
    supplier = _text(required=False, max_length=200)
    dated = serializers.DateField(required=False)
    price_column = _text(required=False, max_length=2)
    decimal_mark = serializers.ChoiceField([",", "."], required=False)


class ImportOutcomeSerializer(serializers.Serializer[Any]):
    created = serializers.IntegerField()
    updated = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    conflicts = serializers.IntegerField()


class PriceImportSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    url = serializers.HyperlinkedIdentityField("api-price-import", lookup_url_kwarg="import_id")
    status = serializers.ChoiceField(["preview", "applied", "undone"])
    revision = serializers.IntegerField()
    file_name = _text()
    supplier = _text()
    dated = serializers.DateField()
    entered_by = _text()
    entered_at = serializers.DateTimeField()
    outcome = ImportOutcomeSerializer(allow_null=True)


class ListedRowSerializer(serializers.Serializer[Any]):
    sheet = _text()
    line = serializers.IntegerField()
    code = _text()
    name = _text()
    specification = _text()
    unit = _text()
    price_idr = money()
    written = _text(help_text="The price's cell, as it stood")
    ambiguous = serializers.BooleanField()
    action = serializers.ChoiceField(list(ACTIONS))
    conflict = _text()
    matched_by = _text()
    material = serializers.IntegerField(allow_null=True)
    material_code = _text()
    material_name = _text()
    material_unit = _text()
    units_per_pack = serializers.FloatField(allow_null=True)
    old_price_idr = money(allow_null=True)
    new_price_idr = money(allow_null=True, help_text="For one `material_unit`")


class SkippedRowSerializer(serializers.Serializer[Any]):
    sheet = _text()
    line = serializers.IntegerField()
    reason = serializers.ChoiceField(list(REASONS))
    name = _text()
    written = _text()


class PreviewSerializer(PriceImportSerializer):
    rows = ListedRowSerializer(many=True)
    skipped = SkippedRowSerializer(many=True)
    warnings = WarningSerializer(many=True)
    columns = serializers.DictField(child=_text(), help_text="Headings, by letter")
    price_column = _text()
    title_date = serializers.DateField(allow_null=True, help_text="A date found above the header. It is not used")
    effect = EffectSerializer(allow_null=True)


def _answer(request: Request, listing: PriceImport, status: int = 200) -> Response:
    answer = dict(PriceImportSerializer(listing, context={"request": request}).data)
    answer |= {key: listing.preview[key] for key in ("rows", "skipped", "columns", "price_column", "title_date")}
    answer["warnings"] = warnings_answer(previewing.warnings_of(listing))
    answer["effect"] = effects_answer(previewing.effects_of_import(listing)) if listing.status == "preview" else None
    return Response(answer, status=status)


def _existing(import_id: UUID) -> PriceImport:
    return get_object_or_404(PriceImport.objects.defer("content", "preview"), pk=import_id)


class PriceImports(ListAPIView[PriceImport]):
    parser_classes = [MultiPartParser]
    serializer_class = PriceImportSerializer
    queryset = PriceImport.objects.defer("content", "preview")

    @extend_schema(request=PriceListUploadSerializer, responses={201: PreviewSerializer})
    def post(self, request: Request) -> Response:
        """Reads a supplier's list and previews it. No price changes."""
        given = {
            key: value for key, value in object_in(request).items() if key not in ("file", "cells") and value != ""
        }
        options = checked(ReadingOptions, given)
        content, name = previewing.uploaded(request.FILES.get("file"), request.POST.get("cells", ""))
        return _answer(request, previewing.start_import(content, name, options, by=request.user.get_username()), 201)


class OnePriceImport(APIView):
    @extend_schema(responses=PreviewSerializer)
    def get(self, request: Request, import_id: UUID) -> Response:
        return _answer(request, _existing(import_id))

    @extend_schema(request=partial_schema(ReadingOptions), responses={200: PreviewSerializer, 409: OpenApiTypes.OBJECT})
    def patch(self, request: Request, import_id: UUID) -> Response:
        """Reads the list again, with the options that are named, against today's catalogue."""
        options = checked(ReadingOptions, previewing.options_of(_existing(import_id)) | dict(object_in(request)))
        return _answer(request, previewing.read_again(import_id, options))


class Links(APIView):
    @extend_schema(request=serializer_for(LinkInputs), responses={200: PreviewSerializer, 409: OpenApiTypes.OBJECT})
    def post(self, request: Request, import_id: UUID) -> Response:
        """Links a row to an item, for this supplier's lists from now on. Without `material`, forgets its link."""
        given = checked(LinkInputs, request.data)
        return _answer(request, previewing.link_row(_existing(import_id).pk, given, by=request.user.get_username()))


class Apply(APIView):
    @extend_schema(
        request=serializer_for(ApplyOptions), responses={200: ImportOutcomeSerializer, 409: OpenApiTypes.OBJECT}
    )
    def post(self, request: Request, import_id: UUID) -> Response:
        """Adds the previewed prices. Answers 409, and applies nothing, if a matched price has changed since."""
        options = checked(ApplyOptions, request.data)
        return Response(applying.apply_import(_existing(import_id).pk, options, by=request.user.get_username()))


class Undo(APIView):
    @extend_schema(request=None, responses={200: PriceImportSerializer, 409: OpenApiTypes.OBJECT})
    def post(self, request: Request, import_id: UUID) -> Response:
        applying.undo_import(_existing(import_id).pk, by=request.user.get_username())
        return Response(PriceImportSerializer(_existing(import_id), context={"request": request}).data)

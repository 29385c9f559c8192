"""The route `quotes/ID/work-order/`."""

from typing import Any
from uuid import UUID

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from costing.quotes.api.views import CONFLICT
from costing.quotes.models import Quote
from costing.quotes.work_order import WorkOrder
from costing.quotes.work_order_document import work_order_document
from rudderweb.calculations.stored import plain
from rudderweb.reports.files import PDFFormat, SpreadsheetFormat, document_response
from rudderweb.showing import say


def _rows(keys: str) -> serializers.ListField:
    return serializers.ListField(child=serializers.DictField(), help_text=f"Each has {keys}.")


class WorkOrderSerializer(serializers.Serializer[Any]):
    number = serializers.CharField()
    rudders = _rows("line, name, design, model, quantity and steps")
    moulds = _rows("span_m, mean_chord_m, thickness_m, blades and moulds")
    shopping = _rows("code, name, unit, needed, pack_size, packs, to_buy and cost_idr")
    shopping_idr = serializers.CharField(allow_null=True)
    cuts = _rows("made_of, part, size, pieces and for_lines")
    work = _rows("step, trade and hours")
    hours = serializers.FloatField()

    def to_representation(self, order: WorkOrder) -> dict[str, Any]:
        def numbers(row: object, *names: str) -> dict[str, float]:
            return {name: float(getattr(row, name)) for name in names}

        rudders = [
            {
                "line": job.number,
                "name": job.rudder.name,
                "design": job.rudder.design_id,
                "model": job.rudder.model,
                "quantity": job.rudder.quantity,
                "steps": job.steps,
            }
            for job in order.jobs
        ]
        data = {
            "number": str(order.quote),
            "rudders": rudders,
            "moulds": [
                numbers(blade, "span_m", "mean_chord_m", "thickness_m") | {"blades": blades, "moulds": moulds}
                for blade, (blades, moulds) in order.moulds.items()
            ],
            "shopping": [vars(each) | numbers(each, "needed", "pack_size", "to_buy") for each in order.purchases],
            "shopping_idr": order.purchases_idr,
            "cuts": [vars(cut) | {"made_of": say(cut.made_of), "part": say(cut.part)} for cut in order.cuts],
            "work": [vars(each) | numbers(each, "hours") for each in order.work],
            "hours": float(order.hours),
        }
        return dict(plain(data, say))


class WorkOrders(APIView):
    renderer_classes = [JSONRenderer, PDFFormat, SpreadsheetFormat]

    @extend_schema(
        summary="The work order of an accepted quote",
        responses={
            (200, JSONRenderer.media_type): WorkOrderSerializer,
            (200, PDFFormat.media_type): OpenApiTypes.BINARY,
            (200, SpreadsheetFormat.media_type): OpenApiTypes.BINARY,
            (409, JSONRenderer.media_type): CONFLICT,
        },
    )
    def get(self, request: Request, quote_id: UUID) -> HttpResponse:
        order, kind = WorkOrder(get_object_or_404(Quote, id=quote_id)), request.accepted_renderer.format
        if kind == "json":
            return Response(WorkOrderSerializer(order).data)
        link = request.build_absolute_uri(order.quote.get_absolute_url())
        return document_response(work_order_document(order, link), kind)

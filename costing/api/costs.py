from typing import Any
from uuid import UUID

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from costing.answers import Costs
from costing.api.fields import money
from costing.inputs import MOST_QUANTITY, OrderSize
from design.services import open_design
from rudderweb.accounts.roles import has_role
from rudderweb.api.serializers import ResultSerializer, WarningSerializer
from rudderweb.calculations.checking import checked

_STAFF: dict[str, Any] = {"required": False, "allow_null": True, "help_text": "For staff only"}


class CostLineSerializer(serializers.Serializer[Any]):
    group = serializers.CharField()
    kind = serializers.CharField()
    code = serializers.CharField()
    name = serializers.CharField()
    quantity = serializers.FloatField(help_text="Before waste and sharing")
    unit = serializers.CharField(allow_blank=True)
    waste_percent = serializers.FloatField()
    shared_over = serializers.IntegerField()
    unit_price_idr = money(**_STAFF)
    cost_idr = money(**_STAFF)
    dated = serializers.DateField(**_STAFF)
    basis = serializers.CharField(**_STAFF)


class ModelCostsSerializer(serializers.Serializer[Any]):
    price_idr = money(allow_null=True, help_text="Of one, before VAT. Null where `warnings` say why")
    subtotal_idr = money(allow_null=True)
    vat_idr = money(allow_null=True)
    total_idr = money(allow_null=True)
    fit = serializers.ChoiceField(["fits", "needs_transom", "does_not_fit"], allow_null=True)
    warnings = WarningSerializer(many=True)
    lines = CostLineSerializer(many=True)
    labour_idr = money(**_STAFF)
    material_idr = money(**_STAFF)
    equipment_idr = money(**_STAFF)
    direct_cost_idr = money(**_STAFF)
    overhead_idr = money(**_STAFF)
    full_cost_idr = money(**_STAFF)
    profit_idr = money(**_STAFF)
    price_before_rounding_idr = money(**_STAFF)
    markup_percent = serializers.FloatField(**_STAFF)
    margin_percent = serializers.FloatField(**_STAFF)
    variable_costing = ResultSerializer(**_STAFF)


class CostsSerializer(serializers.Serializer[Any]):
    quantity = serializers.IntegerField()
    dated = serializers.DateField()
    model_1 = ModelCostsSerializer()
    model_2 = ModelCostsSerializer()
    warnings = WarningSerializer(many=True)


class DesignCosts(APIView):
    permission_classes = [AllowAny]

    @extend_schema(
        parameters=[OpenApiParameter("quantity", {"type": "integer", "minimum": 1, "maximum": MOST_QUANTITY})],
        responses=CostsSerializer,
    )
    def get(self, request: Request, design_id: UUID) -> Response:
        """Today's price of one rudder of each model, in an order of `quantity`."""
        design = open_design(design_id)
        asked: dict[str, Any] = {
            key: text for key, text in request.query_params.items() if key not in ("lang", "format")
        }
        if "quantity" in asked:
            written = asked["quantity"]
            asked["quantity"] = int(written) if written.isdecimal() and len(written) < 20 else 0
        quantity = checked(OrderSize, asked).quantity
        return Response(Costs(design, quantity).answer(for_staff=has_role(request.user, "staff")))

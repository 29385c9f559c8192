"""The routes `yard/building-rates/`, `yard/replating-tariffs/` and `yard/replating-quotes/`. All are for staff."""

from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework import generics, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from costing.quotes.api.serializers import QuoteSerializer
from costing.yard import rates
from costing.yard.models import RateList
from costing.yard.replating_jobs import ReplatingQuoteRequest, quote_job
from rudderweb.accounts.roles import owner_of
from rudderweb.calculations.checking import checked
from rudderweb.calculations.serializers import serializer_for


class RateListSerializer(serializers.Serializer[RateList]):
    id = serializers.IntegerField()
    valid_from = serializers.DateField()
    source = serializers.CharField(allow_blank=True)  # type: ignore[assignment]
    rates = serializers.DictField(child=serializers.CharField())


class _RateLists(generics.ListAPIView[RateList]):
    kind: rates.Kind
    serializer_class = RateListSerializer

    def get_queryset(self) -> QuerySet[RateList]:
        return rates.lists_of(self.kind)

    def post(self, request: Request) -> Response:
        added = rates.add_list(self.kind, request.data, owner_of(request))
        return Response(RateListSerializer(added).data, status=status.HTTP_201_CREATED)


def _described(kind: rates.Kind, what: str) -> Any:
    request = serializer_for(kind.declaration)
    return extend_schema_view(
        get=extend_schema(summary=f"List the yard's {what}, latest date first"),
        post=extend_schema(summary=f"Add to the yard's {what}", request=request, responses={201: RateListSerializer}),
    )


@_described(rates.BUILDING, "lists of building rates")
class BuildingRateLists(_RateLists):
    kind = rates.BUILDING


@_described(rates.REPLATING, "replating tariffs")
class ReplatingTariffs(_RateLists):
    kind = rates.REPLATING


class ReplatingQuotes(APIView):
    @extend_schema(
        summary="Price plates at the tariff in force, as a quote that waits to be issued",
        parameters=[OpenApiParameter("Idempotency-Key", location=OpenApiParameter.HEADER)],
        request=serializer_for(ReplatingQuoteRequest),
        responses={201: QuoteSerializer},
    )
    def post(self, request: Request) -> Response:
        asked = checked(ReplatingQuoteRequest, request.data)
        user: Any = request.user
        quote = quote_job(asked.plates, asked, by=user, key=request.headers.get("Idempotency-Key", ""))
        data = QuoteSerializer(quote, context={"request": request}).data
        return Response(data, status=status.HTTP_201_CREATED, headers={"Location": data["url"]})

"""The routes `quotes/` and `member-lists/`."""

from typing import Any, TypeVar
from uuid import UUID

from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema, extend_schema_view
from rest_framework import generics, status
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import AllowAny, BasePermission, IsAuthenticated
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from costing.models import Workshop
from costing.pricing.fleet.members import read_members
from costing.quotes import boats, issuing, progress, requesting
from costing.quotes.api import serializers as shapes
from costing.quotes.inputs import Answer, Issuing, Move, QuoteChanges, QuoteRequest
from costing.quotes.letter_pdf import issued_pdf
from costing.quotes.models import Quote
from rudderweb.accounts.roles import StaffWrites, owner_of, staff_name
from rudderweb.calculations.checking import checked
from rudderweb.calculations.serializers import serializer_for
from rudderweb.calculations.stored import message_from
from rudderweb.reading.cells import MOST_BYTES
from rudderweb.reports.files import PDFFormat
from rudderweb.showing import say

T = TypeVar("T")

CONFLICT = OpenApiResponse(OpenApiTypes.OBJECT, "The quote has changed, or stands where this is not possible.")
_KEY = OpenApiParameter(
    requesting.KEY_HEADER,
    location=OpenApiParameter.HEADER,
    description="Any new text, best a UUID. A repeat gives the same quote; with another body it is refused.",
)


def _changes(summary: str, declaration: type | None) -> Any:
    request = declaration and serializer_for(declaration)
    return extend_schema(summary=summary, request=request, responses={200: shapes.QuoteSerializer, 409: CONFLICT})


def _shown(request: Request, quote: Quote, **options: Any) -> Response:
    return Response(shapes.QuoteSerializer(quote, context={"request": request}).data, **options)


@extend_schema_view(
    get=extend_schema(summary="List quotes, the last changed first", parameters=[shapes.QuoteFilterSerializer])
)
class Quotes(generics.ListAPIView[Quote]):
    serializer_class = shapes.ListedQuoteSerializer

    def get_permissions(self) -> list[BasePermission]:
        return [AllowAny() if self.request.method == "POST" else IsAuthenticated()]

    def get_queryset(self) -> QuerySet[Quote]:
        if getattr(self, "swagger_fake_view", False):
            return Quote.objects.none()
        asked = {
            name: text for name, text in self.request.query_params.items() if name not in ("page", "format", "lang")
        }
        filters = shapes.QuoteFilterSerializer(data=asked)
        filters.is_valid(raise_exception=True)
        quotes = Quote.objects.sent().matching(filters.validated_data.get("search", ""))
        if wanted := filters.validated_data.get("status"):
            quotes = quotes.with_status(wanted, Workshop.today())
        return quotes if staff_name(self.request) else quotes.filter(owner=owner_of(self.request))

    @extend_schema(
        summary="Ask for a quote",
        parameters=[_KEY],
        request=serializer_for(QuoteRequest),
        responses={201: shapes.QuoteSerializer},
    )
    def post(self, request: Request) -> Response:
        key = request.headers.get(requesting.KEY_HEADER, "")
        quote = requesting.request_quote(checked(QuoteRequest, request.data), owner=owner_of(request), key=key)
        response = _shown(request, quote, status=status.HTTP_201_CREATED)
        response["Location"] = response.data["url"]
        return response


class OneQuote(APIView):
    permission_classes = [StaffWrites]

    @extend_schema(summary="Read a quote", responses=shapes.QuoteSerializer)
    def get(self, request: Request, quote_id: UUID) -> Response:
        return _shown(request, get_object_or_404(Quote, id=quote_id))

    @_changes("Adjust the working copy. Keys left out stay; null clears one", QuoteChanges)
    def patch(self, request: Request, quote_id: UUID) -> Response:
        return _shown(request, issuing.adjust_quote(quote_id, request.data, by=staff_name(request)))


class Issue(APIView):
    @_changes("Issue the working copy, as a new revision if the letter differs", Issuing)
    def post(self, request: Request, quote_id: UUID) -> Response:
        return _shown(request, issuing.issue_quote(quote_id, checked(Issuing, request.data), by=staff_name(request)))


class Accept(APIView):
    permission_classes = [AllowAny]
    accepts = True

    @_changes("Accept an issued quote", Answer)
    def post(self, request: Request, quote_id: UUID) -> Response:
        answer = checked(Answer, request.data)
        return _shown(request, progress.answer_quote(quote_id, answer, accept=self.accepts, by=staff_name(request)))


@extend_schema_view(post=extend_schema(summary="Decline an issued quote"))
class Decline(Accept):
    accepts = False


class Status(APIView):
    @_changes("Move an order on or back, cancel a quote, or reopen it", Move)
    def post(self, request: Request, quote_id: UUID) -> Response:
        return _shown(
            request, progress.move_quote(quote_id, checked(Move, request.data).status, by=staff_name(request))
        )


class ContactDetails(APIView):
    @extend_schema(summary="Erase the customer's contact details for good", responses={204: None})
    def delete(self, request: Request, quote_id: UUID) -> Response:
        progress.erase_contact(quote_id, by=staff_name(request))
        return Response(status=status.HTTP_204_NO_CONTENT)


class RevisionPDF(APIView):
    permission_classes = [AllowAny]
    renderer_classes = [PDFFormat, JSONRenderer]

    @extend_schema(summary="An issued revision as a PDF", responses={(200, PDFFormat.media_type): OpenApiTypes.BINARY})
    def get(self, request: Request, quote_id: UUID, revision: int) -> HttpResponse:
        return issued_pdf(request, get_object_or_404(Quote, id=quote_id), revision)


class MemberLists(APIView):
    permission_classes = [AllowAny]
    parser_classes = [MultiPartParser]

    @extend_schema(
        summary="Design a rudder for each boat of a members' list",
        request=shapes.MembersUploadSerializer,
        responses=shapes.MembersListSerializer,
    )
    def post(self, request: Request) -> Response:
        upload = shapes.MembersUploadSerializer(data=request.data)
        upload.is_valid(raise_exception=True)
        listed = read_members(upload.validated_data["file"].read(MOST_BYTES + 1))
        items, remarks = boats.items_of_members(listed, upload.validated_data["model"], owner_of(request))
        data = {
            "items": [{**vars(item), "design": item.design_id} for item in items],
            "remarks": [row | {"messages": [say(message_from(each)) for each in row["messages"]]} for row in remarks],
            "columns": list(map(say, listed.readings)),
        }
        return Response(shapes.MembersListSerializer(data).data)

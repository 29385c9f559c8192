"""The design report: every app's section, as a page, a PDF, a spreadsheet or JSON."""

import hashlib
import json
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse
from django.utils import timezone
from django.utils.cache import get_conditional_response
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiResponse, extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from design.models import Design
from design.plans.showing import stern_svg
from design.services import open_design
from rudderweb.calculations.stored import plain
from rudderweb.registry import made
from rudderweb.reports.blocks import Picture
from rudderweb.reports.document import Document
from rudderweb.reports.files import CONTENT_TYPES, PDFFormat, SpreadsheetFormat, document_response
from rudderweb.showing import day, say


def report_of(request: HttpRequest | Request, design: Design) -> Document:
    dates = {"today": day(timezone.now()), "saved": day(design.created_at), "version": design.method_version}
    return Document(
        kind=_("Design report"),
        title=design.title,
        lines=[
            _("Designed on %(saved)s, by version %(version)s of the method.") % dates,
            _("This report and its prices date from %(today)s.") % dates,
        ],
        link=request.build_absolute_uri(design.get_absolute_url()),
        footer=_("Every figure here is an estimate. None is a class approval or a certificate."),
        cover=Picture(lambda: stern_svg(design), _("The rudder on the stern, to scale."), 40),
        sections=made("SECTIONS", request, design),
    )


def report_page(request: HttpRequest, design_id: UUID) -> HttpResponse:
    design = open_design(design_id)
    document = report_of(request, design)
    if (kind := request.GET.get("format")) in CONTENT_TYPES:
        return document_response(document, kind)
    return render(request, "visitor/report.html", {"design": design, "document": document})


class ReportSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    url = serializers.URLField()
    page_url = serializers.URLField()
    title = serializers.CharField()
    date = serializers.DateField()
    designed_at = serializers.DateTimeField()
    method_version = serializers.CharField()
    sections = serializers.DictField(child=serializers.DictField())


class Report(APIView):
    permission_classes = [AllowAny]
    renderer_classes = [JSONRenderer, PDFFormat, SpreadsheetFormat]

    @extend_schema(
        summary="Read a design's report",
        responses={
            (200, "application/json"): ReportSerializer,
            **{(200, content_type): bytes for content_type in CONTENT_TYPES.values()},
            304: OpenApiResponse(description="Nothing has changed since the ETag in If-None-Match."),
        },
    )
    def get(self, request: Request, design_id: UUID) -> HttpResponseBase:
        design, kind = open_design(design_id), request.accepted_renderer.format
        document = report_of(request, design)
        data = {
            "id": str(design.id),
            "url": request.build_absolute_uri(reverse("api-design-report", args=[design.id])),
            "page_url": document.link,
            "title": document.title,
            "date": timezone.localdate().isoformat(),
            "designed_at": design.created_at.isoformat(),
            "method_version": design.method_version,
            "sections": {section.key: plain(section.data, say) for section in document.sections},
        }
        # Of the content rather than the bytes, so that an unchanged file need not be made again.
        etag = f'W/"{hashlib.sha256(json.dumps([kind, get_language(), data]).encode()).hexdigest()[:32]}"'
        response = get_conditional_response(request._request, etag) or (
            document_response(document, kind) if kind in CONTENT_TYPES else Response(data)
        )
        response["ETag"], response["Cache-Control"] = etag, "private, no-cache"
        return response

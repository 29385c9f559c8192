"""Handing a document over as a file."""

from typing import Any

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from rest_framework.renderers import JSONRenderer

from rudderweb.reports import spreadsheet
from rudderweb.reports.document import Document
from rudderweb.reports.pdf import pdf_of

CONTENT_TYPES = {"pdf": "application/pdf", "xlsx": spreadsheet.CONTENT_TYPE}


def file_response(content: bytes, name: str, kind: str) -> HttpResponse:
    """`name` may be a user's text. `kind` is pdf or xlsx."""
    disposition = content_disposition_header(kind != "pdf", f"{slugify(name)[:80] or 'rudderweb'}.{kind}")
    return HttpResponse(content, CONTENT_TYPES[kind], headers={"Content-Disposition": disposition})


def document_response(document: Document, kind: str) -> HttpResponse:
    write = pdf_of if kind == "pdf" else spreadsheet.spreadsheet_of
    return file_response(write(document), f"{document.kind} {document.title}", kind)


class _FileFormat(JSONRenderer):
    """Lets `?format=` and Accept choose a file, which the view then makes. A refusal is still JSON."""

    def render(self, data: object, accepted_media_type: str | None = None, renderer_context: Any = None) -> bytes:
        renderer_context["response"]["Content-Type"] = JSONRenderer.media_type
        return super().render(data)


class PDFFormat(_FileFormat):
    media_type, format = CONTENT_TYPES["pdf"], "pdf"


class SpreadsheetFormat(_FileFormat):
    media_type, format = CONTENT_TYPES["xlsx"], "xlsx"

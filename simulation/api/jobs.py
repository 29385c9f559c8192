"""What every kind of job shares in the API: its answer, and the routes that read and cancel it."""

from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.urls import URLPattern, path, reverse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from design.models import Design
from rudderweb.api.serializers import AssumptionSerializer, StepSerializer, WarningSerializer
from rudderweb.calculations.presenting import present
from simulation.jobs.endings import error_of
from simulation.jobs.kind import JobKind
from simulation.models import Job, Status
from simulation.services import cancel_job, open_job


class JobSerializer(serializers.Serializer[Any]):
    """The result's keys are there once `status` is done, and `error` once it is failed."""

    id = serializers.UUIDField()
    url = serializers.URLField()
    page_url = serializers.URLField()
    status = serializers.ChoiceField(Status.values)
    progress_percent = serializers.IntegerField(min_value=0, max_value=100)
    error = WarningSerializer(required=False)
    figures = serializers.DictField(required=False)
    steps = StepSerializer(many=True, required=False)
    assumptions = AssumptionSerializer(many=True, required=False)
    warnings = WarningSerializer(many=True, required=False)


def job_answer(request: Request, job: Job, route: str) -> dict[str, Any]:
    """`route` names the job's page, and with `api-` before it its place in the API."""
    answer = {
        "id": str(job.id),
        "url": request.build_absolute_uri(reverse(f"api-{route}", args=[job.id])),
        "page_url": request.build_absolute_uri(reverse(route, args=[job.id])),
        "status": job.status,
        "progress_percent": job.progress_percent,
    }
    if job.pending:
        return answer
    return answer | (present(job.outcome) if job.done else {"error": error_of(job)})


def accepted(request: Request, job: Job, route: str) -> Response:
    answer = job_answer(request, job, route)
    return Response(answer, status=202, headers={"Location": answer["url"]})


def saved_design(request: Request, design: Design) -> Response:
    url = request.build_absolute_uri(reverse("api-design", args=[design.id]))
    answer = {"id": str(design.id), "url": url, "page_url": request.build_absolute_uri(design.get_absolute_url())}
    return Response(answer, status=201, headers={"Location": url})


def job_routes(prefix: str, route: str, kinds: Sequence[JobKind], shape: type[JobSerializer]) -> list[URLPattern]:
    """`prefix/ID/` and `prefix/ID/cancel/`."""

    class JobView(APIView):
        permission_classes = [AllowAny]

        @extend_schema(summary="Its status, and its result once it is done", responses=shape)
        def get(self, request: Request, job_id: UUID) -> Response:
            return Response(job_answer(request, open_job(job_id, kinds), route))

    class CancelView(APIView):
        permission_classes = [AllowAny]

        @extend_schema(summary="Cancel it, unless it has ended", request=None, responses=shape)
        def post(self, request: Request, job_id: UUID) -> Response:
            job = open_job(job_id, kinds)
            cancel_job(request, job)
            return Response(job_answer(request, job, route))

    return [
        path(f"{prefix}/<uuid:job_id>/", JobView.as_view(), name=f"api-{route}"),
        path(f"{prefix}/<uuid:job_id>/cancel/", CancelView.as_view(), name=f"api-{route}-cancel"),
    ]

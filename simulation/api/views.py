from collections.abc import Callable, Mapping
from typing import Any
from uuid import UUID

from django.urls import URLPattern, path
from drf_spectacular.utils import extend_schema
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from rudderweb.wording import Refused, _
from simulation import kinds, ranges, sweep_services
from simulation.api import shapes
from simulation.api.jobs import accepted, job_routes, saved_design
from simulation.asking import chosen_design
from simulation.models import Job
from simulation.search_services import save_best_rudder, start_search
from simulation.services import open_job, start_run


class Simulations(APIView):
    permission_classes = [AllowAny]

    @extend_schema(
        summary="Run a manoeuvre of a vessel or of a saved design",
        request=shapes.simulation_request(),
        responses={202: shapes.SimulationSerializer},
    )
    def post(self, request: Request) -> Response:
        return accepted(request, start_run(request, request.data), "simulation")


class BestRudders(APIView):
    permission_classes = [AllowAny]

    @extend_schema(
        summary="Search for the smallest blade that meets a turning goal",
        request=shapes.search_request(ranges.Goal),
        responses={202: shapes.BestRudderSerializer},
    )
    def post(self, request: Request) -> Response:
        design_id, goal = _taken_out("design", request.data)
        design, _which = chosen_design({"design": design_id})
        return accepted(request, start_search(request, design, goal), "best-rudder")


class SaveBestRudder(APIView):
    permission_classes = [AllowAny]

    @extend_schema(
        summary="Save the blade that was found as a new design",
        request=None,
        responses={201: shapes.SavedDesignLinkSerializer},
    )
    def post(self, request: Request, job_id: UUID) -> Response:
        return saved_design(request, save_best_rudder(request, open_job(job_id, [kinds.SEARCH])))


def _taken_out(key: str, given: Any) -> tuple[Any, dict[str, Any]]:
    if not isinstance(given, Mapping):
        raise Refused("", _("Give an object of keys and values."))
    if given.get(key) is None:
        raise Refused(key, _("Fill this in."))
    return given[key], {name: value for name, value in given.items() if name != key}


def _sweep_route(address: str, name: str, summary: str, declaration: type, start: Callable[..., Job]) -> URLPattern:
    class StartSweep(APIView):
        permission_classes = [AllowAny]

        @extend_schema(
            summary=summary, request=shapes.sweep_request(declaration), responses={202: shapes.SweepSerializer}
        )
        def post(self, request: Request) -> Response:
            return accepted(request, start(request, *_taken_out("simulation", request.data)), "sweep")

    return path(address, StartSweep.as_view(), name=name)


routes = [
    path("simulations/", Simulations.as_view(), name="api-simulations"),
    *job_routes("simulations", "simulation", [kinds.RUN], shapes.SimulationSerializer),
    _sweep_route("sweeps/", "api-sweeps", "Sweep any input", ranges.InputRange, sweep_services.start_sweep),
    _sweep_route(
        "sweeps/rudder-area/",
        "api-area-sweeps",
        "Sweep the rudder's area against turning diameter and heel",
        ranges.AreaRange,
        sweep_services.start_area_sweep,
    ),
    _sweep_route(
        "sweeps/port-starboard/",
        "api-side-sweeps",
        "Compare port and starboard turns at several speeds",
        ranges.Speeds,
        sweep_services.start_side_sweep,
    ),
    *job_routes("sweeps", "sweep", kinds.SWEEPS, shapes.SweepSerializer),
    path("best-rudders/", BestRudders.as_view(), name="api-best-rudders"),
    *job_routes("best-rudders", "best-rudder", [kinds.SEARCH], shapes.BestRudderSerializer),
    path("best-rudders/<uuid:job_id>/design/", SaveBestRudder.as_view(), name="api-best-rudder-design"),
]

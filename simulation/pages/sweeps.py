"""Asking for a sweep of a run or of a design, and its plots."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from design.services import open_design
from rudderweb.accounts.rates import rate_limited
from rudderweb.calculations.controls import Option, box_at
from rudderweb.calculations.form import InputForm
from rudderweb.calculations.stored import plain
from rudderweb.charts.figure import with_plots
from rudderweb.showing import measure, number, translate
from rudderweb.wording import _
from simulation import kinds, ranges, sweep_services
from simulation.asking import read_simulation
from simulation.jobs.kind import JobKind
from simulation.mmg.request import MANOEUVRES
from simulation.models import Job
from simulation.pages.forms import started_from
from simulation.pages.starting_points import id_in
from simulation.pages.waiting import waiting_context
from simulation.services import open_job
from simulation.showing import sweeps as shown

_PAGE_SAMPLES = 200


@dataclass(frozen=True)
class Offer:
    """`name` is its place in an address."""

    name: str
    title: str
    hint: str
    declaration: type
    start: Callable[[HttpRequest, Any, Any], Job]


OFFERS: dict[JobKind, Offer] = {
    kinds.AREA_SWEEP: Offer(
        "rudder-area",
        _("Rudder area against turn and heel"),
        _("The span stays and the chord grows. Each figure is that of the worse side."),
        ranges.AreaRange,
        sweep_services.start_area_sweep,
    ),
    kinds.SIDE_SWEEP: Offer(
        "port-starboard",
        _("Port against starboard"),
        _("How unlike the two turns are, at several speeds."),
        ranges.Speeds,
        sweep_services.start_side_sweep,
    ),
    kinds.SWEEP: Offer(
        "any-input",
        _("Sweep any input"),
        _("The same manoeuvre again and again, with one input changed."),
        ranges.InputRange,
        sweep_services.start_sweep,
    ),
}


@rate_limited
def sweep_form(request: HttpRequest, kind: JobKind) -> HttpResponse:
    simulation, back, initial = _base(request.GET, kind)
    form: InputForm[Any] = InputForm(OFFERS[kind].declaration, request.POST, initial=initial)
    if job := started_from(form, lambda given: OFFERS[kind].start(request, simulation, given)):
        return redirect("sweep", job.id)
    base = plain(read_simulation(simulation).request)
    context = {"offer": OFFERS[kind], "form": form, "back": back, "subject": _subject(base)}
    if kind is kinds.SWEEP:
        context["options"] = [_with_value(option, base) for option in box_at(form, "input").options]
    return render(request, "simulation/sweep_form.html", context)


@with_plots
@require_safe
def sweep_page(request: HttpRequest, job_id: UUID) -> HttpResponse:
    job = open_job(job_id, kinds.SWEEPS)
    kind = next(kind for kind in kinds.SWEEPS if kind.name == job.kind)
    context = waiting_context(request, job) | {"offer": OFFERS[kind], "route": f"sweep-{OFFERS[kind].name}"}
    context["subject"] = _subject(job.inputs.get("request") or job.inputs["rudders"]["designed"])
    if job.done:
        result, by_side = job.outcome, kind is kinds.SIDE_SWEEP
        charts, table = (shown.side_charts, shown.side_table) if by_side else (shown.sweep_charts, shown.sweep_table)
        context |= {"result": result, "charts": charts(result), "table": [table(result)]}
        context["answer"] = shown.heel_answer(result)
    return render(request, "simulation/sweep.html", context)


def _subject(request: dict[str, Any]) -> str:
    vessel = request["vessel"]
    size = " × ".join(number(vessel[name]) for name in ("length_m", "breadth_m", "draught_m"))
    return f"{translate(MANOEUVRES[request['manoeuvre']])} · {size} m · {measure(request['speed_knots'], 'knots')}"


def _with_value(option: Option, request: dict[str, Any]) -> Option:
    """The choice of an input, with its unit and the value that it has now."""
    if not option.value:
        return option
    value: Any = request
    for name in option.value.split("."):
        value = value and value[name]
    return replace(option, label=shown.input_label(option.value) + ("" if value is None else f": {number(value)}"))


def _base(query: QueryDict, kind: JobKind) -> tuple[dict[str, Any], str, dict[str, Any]]:
    """The simulation to vary, the page that it came from, and what the form starts with."""
    if "sweep" in query:
        earlier = open_job(id_in(query, "sweep"), [kind])
        return earlier.asked["simulation"], reverse("sweep", args=[earlier.id]), earlier.asked
    samples = 0 if kind is kinds.SIDE_SWEEP else _PAGE_SAMPLES
    if "design" in query:
        design = open_design(id_in(query, "design"))
        return {"design": str(design.id), "samples": samples}, reverse("turning-page", args=[design.id]), {}
    run = open_job(id_in(query, "run"), [kinds.RUN])
    simulation, manoeuvre = run.asked | {"samples": min(samples, run.inputs["samples"])}, run.inputs["manoeuvre"]
    if manoeuvre == "imo" or (manoeuvre != "turning" and kind is not kinds.SWEEP):
        simulation |= {"manoeuvre": "turning", "rudder_angle_deg": None}
    return simulation, reverse("simulation", args=[run.id]), {}

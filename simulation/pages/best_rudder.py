"""The best rudder for a goal: asking, the answer, and saving it as a design."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from design.services import open_design
from rudderweb.accounts.rates import rate_limited
from rudderweb.calculations.form import InputForm
from rudderweb.charts.figure import with_plots
from rudderweb.wording import Refused
from simulation import kinds
from simulation.asking import ask_of_design
from simulation.models import Status
from simulation.pages.forms import started_from
from simulation.pages.starting_points import id_in
from simulation.pages.waiting import waiting_context
from simulation.ranges import Goal
from simulation.search_services import save_best_rudder, start_search
from simulation.services import open_job
from simulation.showing.sweeps import search_chart


@rate_limited
def goal_form(request: HttpRequest, design_id: UUID) -> HttpResponse:
    design = open_design(design_id)
    earlier = open_job(id_in(request.GET, "search"), [kinds.SEARCH]).asked if "search" in request.GET else None
    form = InputForm(Goal, request.POST, initial=earlier)
    if job := started_from(form, lambda given: start_search(request, design, given)):
        return redirect("best-rudder", job.id)
    compared = design.jobs.filter(kind=kinds.COMPARISON.name, status=Status.DONE).first()
    turns = [turn for turn in compared.outcome.extras["turns"] if turn["rudder"] == "designed"] if compared else []
    widest = [band["high"] for turn in turns if (band := turn["bands"].get("tactical_diameter_m"))]
    asked = ["tactical_diameter_m", "max_span_m"] + ["max_tiller_force_n"] * bool(design.rudder.tiller)
    asked += ["max_heel_deg"] * ask_of_design(design).request.vessel.rolls
    context = {"design": design, "form": form, "widest_m": max(widest, default=None), "asked": asked}
    return render(request, "simulation/goal_form.html", context)


@with_plots
@require_safe
def best_rudder_page(request: HttpRequest, job_id: UUID) -> HttpResponse:
    job = open_job(job_id, [kinds.SEARCH])
    context = waiting_context(request, job) | {"design": job.design}
    if job.done:
        result = job.outcome
        blade = result.figures if result.figures["found"] else result.extras["nearest"]
        context |= {"result": result, "blade": blade}
        if blade:
            context |= {"span_cm": 100 * blade["span_m"], "chord_cm": 100 * blade["mean_chord_m"]}
        if len(result.extras["candidates"]) > 1:
            context["chart"] = search_chart(result)
    return render(request, "simulation/best_rudder.html", context)


@require_POST
@rate_limited
def best_rudder_save(request: HttpRequest, job_id: UUID) -> HttpResponse:
    try:
        return redirect(save_best_rudder(request, open_job(job_id, [kinds.SEARCH])))
    except Refused:
        return redirect("best-rudder", job_id)

"""A design's turning: its panel and one-line verdict on the result page, and a page with the details."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from design.models import Design
from design.services import open_design
from rudderweb.accounts.rates import rate_limited, too_many_requests
from rudderweb.calculations.result import Result
from rudderweb.charts.figure import with_plots
from rudderweb.showing import number
from simulation import kinds
from simulation.jobs.submitting import QueueFull
from simulation.models import UNFINISHED, Job, Status
from simulation.pages.waiting import progress_of, waiting_context
from simulation.report import caption_of, chart_of, detail_blocks, sureness_of
from simulation.services import comparison_of, start_comparison
from simulation.showing.tracks import metres
from simulation.showing.verdict import verdict_of

# The other warnings hold for nearly every small boat, and the words on how sure we are cover them.
_URGENT = ("large_heel", "samples_capsized", "manoeuvre_incomplete", "proportions_adjusted", "calibration_not_used")


def turning_panel(request: HttpRequest, design: Design) -> str:
    return render_to_string("simulation/panel.html", _context(request, design), request)


def turning_verdict(request: HttpRequest, design: Design) -> str:
    try:
        job = comparison_of(request, design)
    except QueueFull:
        return ""
    return verdict_of(job.outcome).line if job.done else ""


@never_cache
@require_safe
def panel_contents(request: HttpRequest, design_id: UUID) -> HttpResponse:
    """What the panel's script polls: 202 with the progress, then the panel's HTML."""
    # A crowd polls often, and must not slow the very work that it waits for: so first without loading the design.
    waiting = Job.objects.filter(design_id=design_id, kind=kinds.COMPARISON.name, status__in=UNFINISHED)
    if job := waiting.defer("asked", "inputs", "notes", "result").first():
        return JsonResponse(progress_of(job), status=202)
    context = _context(request, open_design(design_id))
    if "waiting" in context:
        return JsonResponse(progress_of(context["job"]), status=202)
    return render(request, "simulation/turning.html", context)


@with_plots
@require_safe
def turning_page(request: HttpRequest, design_id: UUID) -> HttpResponse:
    context = _context(request, open_design(design_id))
    if "result" in context:
        context["details"] = detail_blocks(context["job"])
    return render(request, "simulation/turning_page.html", context)


@require_POST
@rate_limited
def turning_again(request: HttpRequest, design_id: UUID) -> HttpResponse:
    design = open_design(design_id)
    try:
        if comparison_of(request, design).status == Status.FAILED:
            start_comparison(request, design)
    except QueueFull as full:
        return too_many_requests(request, full.wait or 0)
    return redirect(f"{design.get_absolute_url()}#turning")


def _context(request: HttpRequest, design: Design) -> dict[str, Any]:
    try:
        job = comparison_of(request, design)
    except QueueFull as full:
        return {"design": design, "failure": full.detail}
    # Everyone who holds the design's link shares this job, so nobody is given its id to cancel it with.
    shared = {"design": design, "may_cancel": False, "poll_url": reverse("turning-panel", args=[design.id])}
    return waiting_context(request, job) | shared | (_answer(job) if job.done else {})


def _answer(job: Job) -> dict[str, Any]:
    result = job.outcome
    compared = bool(result.extras["diameter_ratios"])
    return {
        "result": result,
        "verdict": verdict_of(result),
        "chart": chart_of(job),
        "caption": caption_of(job),
        "sureness": sureness_of(job),
        "compared": compared,
        "today_guessed": compared and "boat.present_rudder.place" in {each.field for each in result.assumptions},
        "sides": [(_("To the left"), _widths(result, "port")), (_("To the right"), _widths(result, "starboard"))],
        "urgent": [warning for warning in result.warnings if warning.code in _URGENT],
    }


def _widths(result: Result, side: str) -> list[tuple[str, str]]:
    """Today's first, each with its band."""
    widths = []
    for turn in [turn for turn in result.extras["turns"] if turn["side"] == side][::-1]:
        band = turn["bands"].get("tactical_diameter_m")
        span = f"{number(band['low'], 0)}–{metres(band['high'])}" if band else ""
        widths.append((metres(turn["figures"]["tactical_diameter_m"]), span))
    return widths

"""The bench: any vessel, any manoeuvre, and each run beside those before it. Earlier runs are named in the link."""

import csv
from collections.abc import Sequence
from contextlib import suppress
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from design.models import Boat
from rudderweb.accounts.rates import rate_limited
from rudderweb.calculations.form import InputForm
from rudderweb.charts.figure import with_plots
from rudderweb.charts.model import COLOURS
from rudderweb.wording import _
from simulation import kinds
from simulation.examples import EXAMPLES
from simulation.mmg.request import MANOEUVRES, Request
from simulation.models import Job, Status
from simulation.pages.forms import started_from
from simulation.pages.starting_points import as_typed, starting_point
from simulation.pages.waiting import waiting_context
from simulation.services import open_job, start_run
from simulation.showing import runs
from simulation.showing.tables import imo_blocks
from simulation.showing.tracks import HULL_OUTLINE, Trace, history_charts, thinned, track_chart

MOST_COMPARED = 4
_MOST_BOATS_LISTED = 500
_ASKED_FIRST = {
    "run": ["manoeuvre", "speed_knots", "rudder_angle_deg"],
    "vessel": [
        *(f"vessel.{name}" for name in ("length_m", "breadth_m", "draught_m", "block_coefficient")),
        *("vessel.propeller.diameter_m", "vessel.rudder.area_m2", "vessel.rudder.span_m"),
    ],
}
_FOLDS = {
    "vessel": _("Loading and stability"),
    "vessel.rudder": _("More about the rudder"),
    "vessel.propeller": _("More about the propeller"),
    "vessel.windage": _("Windage"),
    "vessel.coefficients": _("Coefficients"),
    "environment": _("Water and weather"),
    "": _("Samples and other settings"),
}


@rate_limited
def bench(request: HttpRequest) -> HttpResponse:
    start = starting_point(request.GET)
    form = InputForm(Request, request.POST, initial=as_typed(start))
    if request.method == "POST" and not form.is_bound:  # an example's button: run it as it is
        form = InputForm(Request, form.typed)
    calibration = start.get("vessel", {}).get("calibration")

    def run(given: dict[str, Any]) -> Job:
        return start_run(request, given | {"vessel": given["vessel"] | {"calibration": calibration}})

    if job := started_from(form, run):
        earlier = request.POST.getlist("with")[: MOST_COMPARED - 1] if request.POST.get("compare") else []
        query = urlencode([("with", each) for each in _ids(earlier)])
        return redirect(reverse("simulation", args=[job.id]) + (f"?{query}" if query else ""))
    context = _form_context(form, request.get_full_path(), _ids(request.POST.getlist("with")), bool(calibration))
    boats = Boat.objects.only("name", "name_en")[:_MOST_BOATS_LISTED]
    return render(request, "simulation/bench.html", context | {"examples": EXAMPLES, "boats": boats})


@with_plots
@require_safe
def run_page(request: HttpRequest, job_id: UUID) -> HttpResponse:
    job = open_job(job_id, [kinds.RUN])
    wanted = [each for each in _ids(request.GET.getlist("with")) if each != job.id][: MOST_COMPARED - 1]
    found = Job.objects.filter(kind=kinds.RUN.name, status=Status.DONE).in_bulk(wanted)
    jobs = [job, *(found[each] for each in wanted if each in found)]
    form = InputForm(Request, initial=as_typed(job.inputs))
    action, calibrated = f"{reverse('bench')}?run={job.id}", bool(job.inputs["vessel"]["calibration"])
    context = _form_context(form, action, [each.id for each in jobs], calibrated) | waiting_context(request, job)
    context["manoeuvre"] = MANOEUVRES[job.inputs["manoeuvre"]]
    return render(request, "simulation/run.html", context | (_answer(jobs) if job.done else {}))


@require_safe
def track_file(request: HttpRequest, job_id: UUID) -> HttpResponse:
    job = open_job(job_id, [kinds.RUN])
    if not job.done:
        raise Http404
    extras = job.outcome.extras
    response = HttpResponse(content_type="text/csv; charset=utf-8")
    response["Content-Disposition"] = f'attachment; filename="track-{job.inputs["manoeuvre"]}.csv"'
    writer, named = csv.writer(response), ["manoeuvre", "rudder_angle_deg"] if "runs" in extras else []
    writer.writerow([*named, *extras["track"]])
    for run in extras.get("runs", [extras]):
        writer.writerows([*(run[name] for name in named), *row] for row in zip(*run["track"].values(), strict=True))
    return response


def _ids(texts: Sequence[str]) -> list[UUID]:
    ids = []
    for text in texts[:MOST_COMPARED]:
        with suppress(ValueError):
            ids.append(UUID(text))
    return list(dict.fromkeys(ids))


def _form_context(form: InputForm[Request], action: str, earlier: list[UUID], calibrated: bool) -> dict[str, Any]:
    first = [*_ASKED_FIRST["run"], *_ASKED_FIRST["vessel"]]
    wrong = {path if path in _FOLDS else path.rpartition(".")[0] for path in form.errors if path and path not in first}
    folds = [
        {"path": path, "title": title, "open": path in wrong, "error": path and form.errors.get(path)}
        for path, title in _FOLDS.items()
    ]
    return {
        "form": form,
        "action": action,
        "earlier": earlier,
        "calibrated": calibrated,
        "first": _ASKED_FIRST,
        "folds": folds,
        "shown_above": " ".join([*first, *_FOLDS, "vessel.calibration"]),
    }


def _answer(jobs: list[Job]) -> dict[str, Any]:
    result = jobs[0].outcome
    traces = histories = runs.traces_of(jobs)
    if "runs" in result.extras and len(jobs) == 1:
        traces, histories = runs.imo_traces(jobs[0])
    return {
        "result": result,
        "headline": runs.headline_of(result),
        "imo_blocks": imo_blocks(result.extras["criteria"]) if "criteria" in result.extras else [],
        "band_blocks": [runs.bands_table(result)] if result.extras.get("bands") else [],
        "compared_blocks": [runs.runs_table(jobs)] if len(jobs) > 1 else [],
        "track_chart": track_chart(traces),
        "history_charts": history_charts(histories),
        "playback": {"outline": HULL_OUTLINE, "boats": [_played(*placed) for placed in enumerate(traces)]},
    }


def _played(place: int, trace: Trace) -> dict[str, Any]:
    track = {name: [round(value, 2) for value in values] for name, values in thinned(trace.track).items()}
    return {"colour": COLOURS[place], "length_m": trace.length_m, "breadth_m": trace.breadth_m, "track": track}

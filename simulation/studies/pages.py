"""A turning trial: how to do it, what was measured, what the model makes of it, and saving that as a design."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from design.services import open_design
from rudderweb.accounts.rates import rate_limited
from rudderweb.calculations.form import InputForm
from rudderweb.charts.figure import with_plots
from rudderweb.reports.blocks import Section
from rudderweb.reports.document import Document
from rudderweb.reports.pdf import pdf_of
from rudderweb.wording import Refused
from simulation.models import Job
from simulation.pages.forms import started_from
from simulation.pages.starting_points import id_in
from simulation.pages.waiting import waiting_context
from simulation.services import open_job
from simulation.studies import showing
from simulation.studies.carrying import calibration_id
from simulation.studies.guide import guide_blocks
from simulation.studies.kinds import CALIBRATION
from simulation.studies.questions import TrialInputs
from simulation.studies.services import save_calibrated, start_calibration


@require_safe
def guide_page(request: HttpRequest) -> HttpResponse:
    return render(request, "studies/guide.html", {"guide": guide_blocks()})


@require_safe
def guide_file(request: HttpRequest) -> HttpResponse:
    title = _("How to do a turning trial")
    document = Document(title=title, sections=[Section(key="guide", title="", blocks=guide_blocks())])
    headers = {"Content-Disposition": content_disposition_header(False, f"{title}.pdf") or ""}
    return HttpResponse(pdf_of(document), content_type="application/pdf", headers=headers)


@rate_limited
def trial_form(request: HttpRequest, design_id: UUID) -> HttpResponse:
    design, file = open_design(design_id), request.FILES.get("file")
    earlier = open_job(id_in(request.GET, "again"), [CALIBRATION]).asked if "again" in request.GET else None
    form = InputForm(TrialInputs, request.POST, initial=earlier or {"diameter": "steady"})
    if job := started_from(form, lambda given: start_calibration(request, design, given, file)):
        return redirect("calibration", job.id)
    if file:  # a browser forgets the file when the page comes back
        form.errors.setdefault("file", _("Choose the file again."))
    carried = calibration_id(design)
    context = {
        "design": design,
        "form": form,
        "carried": carried,
        "trial_kept": carried and Job.objects.filter(id=carried).exists(),
    }
    return render(request, "studies/trial_form.html", context)


@with_plots
@require_safe
def calibration_page(request: HttpRequest, job_id: UUID) -> HttpResponse:
    job = open_job(job_id, [CALIBRATION])
    context = waiting_context(request, job) | {"design": job.design}
    if job.done:
        result, factors = job.outcome, showing.factors_table(job.outcome)
        context |= {
            "result": result,
            "doubtful": bool(result.warning_codes & {"poor_fit", "far_from_estimate"}),
            "rooms": showing.room_rows(result),
            "turns": [showing.turns_table(result)],
            "charts": showing.fit_charts(result),
            "factors": [factors] if factors else [],
        }
    return render(request, "studies/calibration.html", context)


@require_POST
@rate_limited
def calibration_save(request: HttpRequest, job_id: UUID) -> HttpResponse:
    try:
        design = save_calibrated(request, open_job(job_id, [CALIBRATION]))
    except Refused:
        return redirect("calibration", job_id)
    return redirect(f"{design.get_absolute_url()}#turning")

"""The design report's section on manoeuvring."""

from django.http import HttpRequest
from django.utils.translation import gettext as _

from design.models import Design
from design.rudder.saved import restored
from rudderweb.calculations.presenting import present
from rudderweb.charts.model import Chart
from rudderweb.charts.svg import chart_svg
from rudderweb.reports.blocks import Block, Heading, Paragraph, Picture, Section
from rudderweb.showing import measure
from simulation.jobs.endings import error_of
from simulation.jobs.submitting import QueueFull
from simulation.mmg.factors import Calibration
from simulation.models import Job, Status
from simulation.services import comparison_of
from simulation.showing.tables import imo_blocks, turns_table
from simulation.showing.tracks import comparison_chart
from simulation.showing.verdict import how_sure, verdict_of


def manoeuvring_section(request: HttpRequest, design: Design) -> Section:
    try:
        job = comparison_of(request, design)
    except QueueFull as full:
        return _without_runs(Status.FAILED, str(full.detail), error={"code": "busy", "message": str(full.detail)})
    if job.pending:
        text = _("The turns are still being worked out. Ask for this report again in a few seconds.")
        return _without_runs(job.status, text, message=text)
    if not job.done:
        return _without_runs(job.status, error_of(job)["message"], error=error_of(job))
    verdict = verdict_of(job.outcome)
    said = Paragraph(verdict.line, verdict.tone)
    picture = Picture(lambda: chart_svg(chart_of(job)), caption_of(job), width_percent=65)
    return Section(
        key="manoeuvring",
        title=_("Manoeuvring"),
        blocks=[said, picture, *detail_blocks(job)],
        data={"status": job.status, "verdict": verdict.line, **present(job.outcome)},
        results=[job.outcome],
        summary=[said],
    )


def chart_of(job: Job) -> Chart:
    vessel = job.inputs["designed"]["vessel"]
    return comparison_chart(job.outcome, vessel["length_m"], vessel["breadth_m"])


def caption_of(job: Job) -> str:
    text = _("Seen from above, at %(speed)s with the helm hard over. At each dot the boat has turned round.")
    swept = _("The line follows the middle of the boat: its stern swings out further.")
    return f"{text % {'speed': measure(job.outcome.figures['speed_knots'], 'knots')}} {swept}"


def sureness_of(job: Job) -> list[str]:
    saved = job.inputs["designed"]["vessel"]["calibration"]
    return how_sure(job.outcome, restored(Calibration, saved) if saved else None)


def detail_blocks(job: Job) -> list[Block]:
    return [
        turns_table(job.outcome),
        *map(Paragraph, sureness_of(job)),
        Heading(_("IMO tests with the new rudder")),
        *imo_blocks(job.outcome.extras["criteria"]),
    ]


def _without_runs(status: str, text: str, **data: object) -> Section:
    blocks = [Paragraph(text, "warn")]
    return Section(key="manoeuvring", title=_("Manoeuvring"), blocks=blocks, data={"status": status, **data})

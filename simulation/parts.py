"""What this app offers to the rest: see rudderweb.registry."""

from rudderweb.registry import Link, Placed
from rudderweb.wording import _
from simulation import kinds
from simulation.jobs.pulse import worker_health
from simulation.jobs.recovery import recover_jobs, requeue_at_start
from simulation.jobs.retention import remove_unopened_runs
from simulation.pages.turning import turning_panel, turning_verdict
from simulation.pages.waiting import worker_warning
from simulation.report import manoeuvring_section

JOB_KINDS = [kinds.RUN, kinds.COMPARISON, *kinds.SWEEPS, kinds.SEARCH]
STARTUP = [requeue_at_start]
SWEEPS = [recover_jobs]
CHORES = [remove_unopened_runs]
HEALTH = [Placed(10, worker_health)]

ATTENTION = [Placed(1, worker_warning)]
PANELS = [Placed(20, turning_panel)]
VERDICTS = [Placed(20, turning_verdict)]
SECTIONS = [Placed(40, manoeuvring_section)]
DESIGN_LINKS = [Link(30, _("Turning in detail"), "turning-page", _("IMO tests, sweeps and the bench, for this boat."))]
TOOL_LINKS = [
    Link(10, _("Simulation bench"), "bench", _("Any vessel in any manoeuvre: tracks, IMO tests, bands and sweeps."))
]

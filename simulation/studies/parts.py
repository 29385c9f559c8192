"""What this app offers to the rest: see rudderweb.registry."""

from rudderweb.registry import Link
from rudderweb.wording import _
from simulation.studies.carrying import keep_calibration
from simulation.studies.kinds import CALIBRATION

JOB_KINDS = [CALIBRATION]
DESIGN_SAVED = [keep_calibration]
DESIGN_LINKS = [
    Link(35, _("Turning trial"), "trial", _("Circle with a phone’s GPS, and get surer figures for this boat."))
]
TOOL_LINKS = [Link(15, _("How to do a turning trial"), "trial-guide", _("One page to take on the boat."))]

"""What this app offers to the rest: see rudderweb.registry."""

from design.sheets.sections import report_section
from design.sheets.services import save_sheet
from design.sheets.views import design_panel
from design.vessel import calculations
from rudderweb.registry import Link, Placed
from rudderweb.wording import _

CALCULATIONS = calculations.CALCULATIONS
DESIGN_SAVED = [save_sheet]
PANELS = [Placed(50, design_panel)]
SECTIONS = [Placed(70, report_section)]
TOOL_LINKS = [
    Link(60, _("Vessel sheets"), "vessel-sheets", _("Weights, load line, tonnage and stability of a catalogue boat."))
]

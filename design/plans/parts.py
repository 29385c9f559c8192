"""What this app offers to the rest of the site: see rudderweb.registry."""

from design.plans.sections import build_section, drawings_section
from rudderweb.registry import Link, Placed
from rudderweb.wording import _

SECTIONS = [Placed(30, drawings_section), Placed(60, build_section)]
DESIGN_LINKS = [Link(20, _("Drawings and templates"), "design-drawings", _("To print and build from, with the steps."))]

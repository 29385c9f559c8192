"""What this app offers to the rest of the site: see rudderweb.registry."""

from dataclasses import replace

from design.catalogue import load_starter_boats
from design.drawing.sketches import outline_sketch, section_sketch
from design.models import Design
from design.retention import remove_unopened_designs
from design.rudder.area import RUDDER_AREA
from design.rudder.laminate import LAMINATE
from design.rudder.loads import RUDDER_LOADS
from design.rudder.section import RUDDER_SECTION
from design.rudder.small_craft import SMALL_CRAFT_RUDDER
from design.showing.sections import boat_section, rudder_section
from rudderweb.registry import Link, Placed
from rudderweb.wording import _

CALCULATIONS = [
    replace(RUDDER_AREA, picture=outline_sketch),
    replace(RUDDER_SECTION, picture=section_sketch),
    SMALL_CRAFT_RUDDER,
    LAMINATE,
    RUDDER_LOADS,
]
OWN_DATA = [Placed(10, lambda: "designs" if Design.objects.exists() else None)]
STARTUP = [load_starter_boats]
CHORES = [remove_unopened_designs]
SECTIONS = [Placed(10, boat_section), Placed(20, rudder_section)]
DESIGN_LINKS = [
    Link(30, _("Engineer's page"), "design-engineer", _("Change any dimension or material, and see every check.")),
    Link(40, _("Compare two designs"), "design-compare", _("This design beside another, figure by figure.")),
]
TOOL_LINKS = [
    Link(5, _("Design a rudder in full"), "engineer", _("Any type, profile and dimension, with one table of checks."))
]
STAFF_LINKS = [
    Link(50, _("Boats"), "staff-boats", role="staff"),
    Link(52, _("Designs"), "staff-designs", role="staff"),
]

"""What this app offers to the rest of the site: see rudderweb.registry."""

from design.catalogue import load_starter_boats
from design.rudder.area import RUDDER_AREA
from design.rudder.laminate import LAMINATE
from design.rudder.loads import RUDDER_LOADS
from design.rudder.section import RUDDER_SECTION
from design.rudder.small_craft import SMALL_CRAFT_RUDDER

CALCULATIONS = [RUDDER_AREA, RUDDER_SECTION, SMALL_CRAFT_RUDDER, LAMINATE, RUDDER_LOADS]
STARTUP = [load_starter_boats]

"""What this app offers to the rest: see rudderweb.registry."""

from costing.pricing.yard.build_cost import BUILD_COST
from costing.pricing.yard.replating import REPLATING
from costing.yard import building, demo
from costing.yard.models import RateList
from rudderweb.registry import Link, Placed
from rudderweb.wording import _

CALCULATIONS = [BUILD_COST, REPLATING]
SECTIONS = [Placed(75, building.report_section)]
SHEET_SECTIONS = [Placed(10, building.sheet_section)]
SHEET_LINKS = [Link(10, _("Rates and subcontracts"), "staff-boat-building", role="staff")]
STAFF_LINKS = [Link(60, _("Shipyard"), "staff-replating", role="staff")]
DEMO = [Placed(60, demo.add_examples)]
OWN_DATA = [Placed(60, lambda: "yard rates" if RateList.objects.exists() else None)]

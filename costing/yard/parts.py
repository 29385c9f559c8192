"""What this app offers to the rest: see rudderweb.registry."""

from costing.pricing.yard.build_cost import BUILD_COST
from costing.pricing.yard.replating import REPLATING

CALCULATIONS = [BUILD_COST, REPLATING]

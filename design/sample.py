"""A usual small boat, for wherever no visitor's own is meant."""

from functools import cache

from design.models import Design
from design.rudder.designing import USUAL_POLICY
from design.services import draft_design

SAMPLE_BOAT = {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.4}


@cache
def sample_design(stern: str = "unknown") -> Design:
    return draft_design({"boat": {**SAMPLE_BOAT, "stern": stern}}, policy=USUAL_POLICY)

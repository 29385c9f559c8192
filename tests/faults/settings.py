"""The real settings, with kinds of job whose timing a test controls, and a quicker sweep."""

from rudderweb.settings import *  # noqa: F403
from rudderweb.settings import PARTS, ROUTES

PARTS = [*PARTS, "tests.faults.trial_jobs"]
ROUTES = [*ROUTES, "tests.faults.trial_routes"]
SWEEP_EVERY_S = 0.5

"""What this app offers to the rest: see rudderweb.registry."""

from design.vessel.calculations import CALCULATIONS

__all__ = ["CALCULATIONS"]

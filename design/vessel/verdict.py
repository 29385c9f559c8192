"""Whether a figure reaches its least value."""

from design.vessel.quantities import VERDICTS
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _

PASS, FAIL = VERDICTS


def passes(sheet: Sheet, verdict: str, figure: str, least: str, *, source: str) -> bool:
    """Compare two of the sheet's figures, and record the verdict. A figure exactly at its limit passes."""
    compared = {name: sheet.figures[name] for name in (figure, least)}
    enough: bool = round(compared[figure] - compared[least], 6) >= 0
    how = _("Passes if the first is at least the second")
    sheet.state(verdict, PASS if enough else FAIL, how=how, source=source, evidence="read", **compared)
    return enough

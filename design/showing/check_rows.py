"""A design's one table of checks, in the reader's language."""

import math
from dataclasses import dataclass

from django.utils.translation import gettext as _

from design.models import Design
from design.rudder.check import Check
from design.rudder.checks import CLEARANCES
from design.showing.particulars import clearance_label
from rudderweb.reports.blocks import Number, Paragraph, Verdict
from rudderweb.showing import measure, translate


@dataclass(frozen=True, kw_only=True)
class CheckRow:
    label: str
    value: Number
    limit: str
    utilisation: Number
    verdict: Verdict
    advice: str = ""

    @property
    def bar_percent(self) -> int:
        return min(100, int(self.utilisation.value or 0))


@dataclass(frozen=True)
class CheckGroup:
    title: str
    rows: list[CheckRow]


def check_groups(design: Design) -> list[CheckGroup]:
    """The rudder, and then each fixture that can be fitted."""
    rows: dict[int | None, list[CheckRow]] = {}
    for model, check in design.geometry.checks_by_model():
        rows.setdefault(model, []).append(_row(check))
    measured = {check.key for check in design.geometry.rudder_checks}
    rows[None] += [_unmeasured(design, name) for name in CLEARANCES if name not in measured]
    return [
        CheckGroup(_("Model %(model)s") % {"model": model} if model else _("Rudder"), group)
        for model, group in rows.items()
    ]


def _limit(must_be: str, limit: float, unit: str) -> str:
    return (_("max. %(limit)s") if must_be == "at_most" else _("min. %(limit)s")) % {"limit": measure(limit, unit)}


def _row(check: Check) -> CheckRow:
    verdict = Verdict(_("Pass"), "good")
    if not check.passed:
        verdict = Verdict(_("Take care"), "warn") if check.advisory else Verdict(_("Fail"), "bad")
    percent = None
    if check.utilisation is not None:
        # A failure must never be shown as 100 %.
        percent = max(round(100 * check.utilisation), 0 if check.passed else 101)
    return CheckRow(
        label=translate(check.label),
        value=Number(check.value, check.unit),
        limit=_limit(check.must_be, check.limit, check.unit),
        utilisation=Number(percent, "%"),
        verdict=verdict,
        advice="" if check.passed else translate(check.advice),
    )


def _unmeasured(design: Design, name: str) -> CheckRow:
    least_m = math.ceil(round(1000 * design.result.figures[name], 6)) / 1000
    return CheckRow(
        label=clearance_label(name),
        value=Number(None),
        limit=_limit("at_least", least_m, "m"),
        utilisation=Number(None),
        verdict=Verdict(_("Measure it"), "plain"),
    )


def verdict_of(design: Design) -> Paragraph:
    """All the checks in one sentence."""
    passed = design.geometry.passed
    if passed is None:
        return Paragraph(_("The strength of this rudder was not checked."), "warn")
    failed = "; ".join(
        f"{row.label} ({group.title})"
        for group in check_groups(design)
        for row in group.rows
        if row.verdict.tone == "bad"
    )
    if not passed:
        return Paragraph(_("Do not build this as it stands. It fails: %(checks)s.") % {"checks": failed}, "bad")
    if failed:
        text = _("Build it with model %(model)s only. The other fails: %(checks)s.")
        sound = next(fixture.model for fixture in design.fixtures if fixture.sound)
        return Paragraph(text % {"model": sound, "checks": failed}, "warn")
    if all(check.passed for check in design.checks):
        return Paragraph(_("It passes every check that we could make."), "good")
    return Paragraph(_("It passes the checks of strength and fit, but some points need care."), "warn")

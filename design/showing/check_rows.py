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
    key: str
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

    @property
    def clear(self) -> bool:
        return all(row.verdict.tone in ("good", "plain") for row in self.rows)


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


def _row(check: Check) -> CheckRow:
    verdict = Verdict(_("Pass"), "good")
    if not check.passed:
        verdict = Verdict(_("Take care"), "warn") if check.advisory else Verdict(_("Fail"), "bad")
    percent = None
    if check.utilisation is not None:
        # A failure must never be shown as 100 %.
        percent = max(round(100 * check.utilisation), 0 if check.passed else 101)
    return CheckRow(
        key=check.key,
        label=translate(check.label),
        value=Number(check.value, check.unit),
        limit=("≤" if check.must_be == "at_most" else "≥") + "\N{NO-BREAK SPACE}" + measure(check.limit, check.unit),
        utilisation=Number(percent, "%"),
        verdict=verdict,
        advice="" if check.passed else translate(check.advice),
    )


def _unmeasured(design: Design, name: str) -> CheckRow:
    least_m = math.ceil(round(1000 * design.result.figures[name], 6)) / 1000
    return CheckRow(
        key=name,
        label=clearance_label(name),
        value=Number(None),
        limit="≥\N{NO-BREAK SPACE}" + measure(least_m, "m"),
        utilisation=Number(None),
        verdict=Verdict(_("Measure it"), "plain"),
    )


def verdict_of(design: Design) -> Paragraph:
    """All the checks in one sentence."""
    passed = design.geometry.passed
    if passed is None:
        return Paragraph(_("The strength of this rudder was not checked."), "warn")
    failed = [
        f"{row.label} ({group.title})"
        for group in check_groups(design)
        for row in group.rows
        if row.verdict.tone == "bad"
    ]
    if failed:
        return Paragraph(
            _("Do not build this as it stands. It fails: %(checks)s.") % {"checks": "; ".join(failed)}, "bad"
        )
    if all(check.passed for check in design.checks):
        return Paragraph(_("It passes every check that we could make."), "good")
    return Paragraph(_("It passes the checks of strength and fit, but some points need care."), "warn")

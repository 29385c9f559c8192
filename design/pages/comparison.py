"""Two designs side by side."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from design import services
from design.models import Design
from design.plans.showing import stern_svg
from design.showing.check_rows import check_groups, verdict_of
from design.showing.particulars import Rows, boat_rows, rudder_groups
from rudderweb.registry import made
from rudderweb.reports.blocks import Cell, Verdict
from rudderweb.reports.cells import cell_text
from rudderweb.showing import NOTHING

_ID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.IGNORECASE)
Groups = Sequence[tuple[str, Rows]]


class OtherDesignForm(forms.Form):
    other = forms.CharField(
        label=gettext_lazy("Link of the other design"),
        help_text=gettext_lazy("Paste the address of any of its pages."),
        max_length=2000,
    )

    def clean_other(self) -> Design:
        if found := _ID.search(self.cleaned_data["other"]):
            try:
                return services.open_design(UUID(found[0]))
            except Http404:
                pass
        raise forms.ValidationError(_("No design has this link. Copy the whole address again."))


@dataclass(frozen=True)
class Pair:
    label: str
    first: Cell
    second: Cell

    @property
    def differs(self) -> bool:
        return cell_text(self.first) != cell_text(self.second)


def compare(request: HttpRequest, design_id: UUID) -> HttpResponse:
    design = services.open_design(design_id)
    form = OtherDesignForm(request.GET if "other" in request.GET else None)
    context: dict[str, Any] = {"design": design, "form": form}
    if form.is_valid():
        other = form.cleaned_data["other"]
        particulars, checks = paired(_particulars(design), _particulars(other)), paired(_checks(design), _checks(other))
        context |= {
            "sides": [_side(request, letter, each) for letter, each in (("A", design), ("B", other))],
            "particulars": particulars,
            "checks": checks,
            "differences": [
                (title, differing)
                for title, pairs in particulars
                if (differing := [pair for pair in pairs if pair.differs])
            ],
        }
    return render(request, "design/comparison.html", context)


def _side(request: HttpRequest, letter: str, design: Design) -> dict[str, Any]:
    others = [section for section in made("SECTIONS", request, design) if section.key in ("manoeuvring", "costing")]
    return {
        "letter": letter,
        "design": design,
        "picture": stern_svg(design),
        "summary": [verdict_of(design), *(block for section in others for block in section.summary)],
    }


def _particulars(design: Design) -> Groups:
    return [(_("Boat"), boat_rows(design)), *rudder_groups(design)]


def _checks(design: Design) -> Groups:
    def cell(utilisation: Cell, verdict: Verdict) -> Cell:
        return (
            utilisation if verdict.tone == "good" else Verdict(f"{verdict.text} {cell_text(utilisation)}", verdict.tone)
        )

    return [
        (
            group.title,
            [(row.label, cell(row.utilisation, row.verdict)) for row in group.rows if row.verdict.tone != "plain"],
        )
        for group in check_groups(design)
    ]


def paired(first: Groups, second: Groups) -> list[tuple[str, list[Pair]]]:
    """Rows matched by their group and label. What only one design has stands beside a dash."""
    left, right = ({title: dict(rows) for title, rows in groups} for groups in (first, second))
    groups = []
    for title in left | right:
        one, two = left.get(title, {}), right.get(title, {})
        groups.append((title, [Pair(label, one.get(label, NOTHING), two.get(label, NOTHING)) for label in one | two]))
    return groups

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from rudderweb.calculations.presenting import ShownStep, shown_assumptions, shown_steps
from rudderweb.reports.blocks import Block, Items, Picture, Section, Table
from rudderweb.showing import say


@dataclass(frozen=True, kw_only=True)
class Document:
    """`lines` stand under the title, `link` becomes a QR code, and `footer` is on every page.

    `cover` stands beside the summary.
    """

    title: str
    kind: str = ""
    lines: Sequence[str] = ()
    link: str = ""
    footer: str = ""
    cover: Picture | None = None
    sections: Sequence[Section]

    @property
    def chapters(self) -> list[Section]:
        """The sections, between their summary and what their results assumed and warn of."""
        results = [result for section in self.sections for result in section.results]
        assumed = dict.fromkeys(each for result in results for each in shown_assumptions(result.assumptions))
        warned = list(dict.fromkeys(say(each.message) for result in results for each in result.warnings))
        rows = [(each.label, each.text, each.reason) for each in assumed]
        table: list[Block] = [Table([_("Input"), _("Value taken"), _("Why")], rows)] if rows else []
        summary = [block for section in self.sections for block in section.summary]
        chapters = [
            Section(key="summary", title=_("Summary"), blocks=summary),
            *self.sections,
            Section(key="assumptions", title=_("What was assumed"), blocks=table),
            Section(key="warnings", title=_("Warnings"), blocks=[Items(warned)] if warned else []),
        ]
        return [chapter for chapter in chapters if chapter.blocks]

    @property
    def workings(self) -> list[tuple[str, list[ShownStep]]]:
        """Each section's title and steps. A step that several of its results share stands once."""
        found = []
        for section in self.sections:
            steps = {repr(step): step for result in section.results for step in shown_steps(result)}
            if steps:
                found.append((section.title, list(steps.values())))
        return found

"""What this app offers to the rest: see rudderweb.registry."""

from rudderweb.registry import Link
from rudderweb.wording import _

DESIGN_LINKS = [Link(5, _("Design report"), "design-report", _("All of it in one document, to read, print or send."))]

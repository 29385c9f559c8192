"""What this app offers to the rest of the site: see rudderweb.registry."""

from costing.quotes.demo import add_example_quotes
from costing.quotes.models import Quote
from costing.quotes.pages import attention
from costing.quotes.pages.asking import quote_panel
from costing.quotes.requesting import drop_abandoned_drafts
from rudderweb.registry import Link, Placed
from rudderweb.wording import _

PANELS = [Placed(40, quote_panel)]
STAFF_LINKS = [Link(5, _("Quotes"), "staff-quotes", role="staff")]
ATTENTION = [
    Placed(1, attention.waiting_card),
    Placed(2, attention.expiring_card),
    Placed(3, attention.accepted_card),
    Placed(4, attention.building_card),
]
CHORES = [drop_abandoned_drafts]
DEMO = [Placed(40, add_example_quotes)]
OWN_DATA = [Placed(40, lambda: "quotes" if Quote.objects.exists() else None)]

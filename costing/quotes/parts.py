"""What this app offers to the rest of the site: see rudderweb.registry."""

from costing.quotes.models import Quote
from costing.quotes.requesting import drop_abandoned_drafts
from rudderweb.registry import Placed

SWEEPS = [drop_abandoned_drafts]
OWN_DATA = [Placed(40, lambda: "quotes" if Quote.objects.exists() else None)]

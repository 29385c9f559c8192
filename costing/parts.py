from costing.demo import add_demo_workshop, own_prices
from costing.offer import costing_section, models_panel, price_headline
from costing.pages import staff_home
from costing.pricing.unit_price import UNIT_PRICE
from costing.starter import load_starter_prices
from rudderweb.registry import Link, Placed
from rudderweb.wording import _

CALCULATIONS = [UNIT_PRICE]
STARTUP = [load_starter_prices]
OWN_DATA = [Placed(30, own_prices)]
DEMO = [Placed(10, add_demo_workshop)]
HEADLINES = [Placed(30, price_headline)]
PANELS = [Placed(30, models_panel)]
SECTIONS = [Placed(50, costing_section)]
DESIGN_LINKS = [Link(70, _("Cost sheet"), "cost-sheet", _("Costs, margin and break-even. For staff only."), "staff")]
STAFF_LINKS = [
    Link(30, _("Prices"), "prices", role="staff"),
    Link(32, _("Recipe"), "recipe", role="staff"),
    Link(34, _("Cost sheet"), "sample-cost-sheet", role="staff"),
    Link(80, _("Settings"), "pricing-settings", role="manager"),
]
ATTENTION = [Placed(50, staff_home.prices_to_check)]
SETUP_STEPS = [
    Placed(10, staff_home.letterhead_step),
    Placed(20, staff_home.pricing_step),
    Placed(30, staff_home.prices_step),
]

from costing.pricing.unit_price import UNIT_PRICE
from costing.starter import load_starter_prices

CALCULATIONS = [UNIT_PRICE]
STARTUP = [load_starter_prices]

from costing.pricing.unit_price import UNIT_PRICE

CALCULATIONS = [UNIT_PRICE]

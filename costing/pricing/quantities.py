"""The symbols and labels of a unit-price analysis."""

from costing.pricing.analysis import ROUNDINGS
from rudderweb.calculations.result import Quantity
from rudderweb.wording import _

QUANTITIES = {
    "quantity": Quantity("q", _("Quantity for one product")),
    "waste_percent": Quantity("w", _("Waste")),
    "unit_price_idr": Quantity("u", _("Price of one unit")),
    "shared_over": Quantity("m", _("Products that share it")),
    "pack_size": Quantity("k", _("Pack size")),
    "batch_size": Quantity("n", _("Products in the batch")),
    "line_idr": Quantity("l", _("Cost of the line")),
    "labour_idr": Quantity("A", _("Labour")),
    "material_idr": Quantity("B", _("Materials")),
    "equipment_idr": Quantity("C", _("Equipment")),
    "direct_cost_idr": Quantity("D", _("Direct cost")),
    "overhead_percent": Quantity("o", _("Overhead rate")),
    "overhead_idr": Quantity("E", _("Overhead")),
    "full_cost_idr": Quantity("F", _("Full cost")),
    "profit_percent": Quantity("p", _("Profit rate")),
    "profit_idr": Quantity("G", _("Profit")),
    "price_before_rounding_idr": Quantity("H_0", _("Price before rounding")),
    "round_to_idr": Quantity("", _("Rounding step")),
    "rounding": Quantity("", _("Rounding"), ROUNDINGS),
    "price_idr": Quantity("H", _("Price of one")),
    "markup_percent": Quantity("p_F", _("Markup achieved, on cost")),
    "margin_percent": Quantity("p_H", _("Margin achieved, on price")),
    "subtotal_idr": Quantity("S", _("Subtotal")),
    "taxed_twelfths": Quantity("f", _("Twelfths of the price that are taxed")),
    "vat_percent": Quantity("t", _("VAT rate")),
    "vat_base_idr": Quantity("DPP", _("Tax base (DPP)")),
    "vat_idr": Quantity("PPN", _("VAT (PPN)")),
    "total_idr": Quantity("T", _("Total")),
    "amount_in_words": Quantity("", _("Amount in words")),
}

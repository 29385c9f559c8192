"""The named kinds of rudder, section, metal and bearing, and how each is labelled."""

from typing import Literal

from rudderweb.wording import _

RudderType = Literal["spade", "transom_hung", "heel_bearing", "semi_spade"]
RUDDER_TYPES = {
    "spade": _("Spade"),
    "transom_hung": _("Transom-hung"),
    "heel_bearing": _("With a heel bearing"),
    "semi_spade": _("Semi-spade, on a horn"),
}

DrawnProfile = Literal["naca", "flat_side", "single_plate"]
Profile = Literal["naca", "flat_side", "single_plate", "mixed", "hollow", "fish_tail", "flap", "steering_nozzle"]
PROFILES = {
    "naca": _("NACA 00"),
    "flat_side": _("Flat-sided"),
    "single_plate": _("Single plate"),
    "mixed": _("Mixed (HSVA)"),
    "hollow": _("Hollow-sided"),
    "fish_tail": _("Fish tail"),
    "flap": _("With a flap"),
    "steering_nozzle": _("Steering nozzle"),
}

Position = Literal["behind_propeller", "outside_jet", "behind_nozzle"]
POSITIONS = {
    "behind_propeller": _("Behind the propeller"),
    "outside_jet": _("Outside the propeller's stream"),
    "behind_nozzle": _("Behind a fixed nozzle"),
}

ShipType = Literal["general", "large_bulk_or_tanker", "tug_or_trawler"]
SHIP_TYPES = {
    "general": _("General, village fishing boats included"),
    "large_bulk_or_tanker": _("Bulk carrier or tanker over 50,000 t"),
    "tug_or_trawler": _("Tug or trawler"),
}

AreaMethod = Literal["auto", "bki", "dnv", "workboat"]
AREA_METHODS = {"auto": _("Chosen by length"), "bki": _("BKI"), "dnv": _("DNV"), "workboat": _("Workboat rule")}

DesignCategory = Literal["A", "B", "C", "D"]
DESIGN_CATEGORIES = {"A": _("A: ocean"), "B": _("B: offshore"), "C": _("C: inshore"), "D": _("D: sheltered water")}

StockMaterial = Literal["ss304", "ss316", "mild_steel", "galvanised_pipe"]
STOCK_MATERIALS = {
    "ss304": _("Stainless steel 304"),
    "ss316": _("Stainless steel 316"),
    "mild_steel": _("Mild steel"),
    "galvanised_pipe": _("Galvanised pipe"),
}

StockForm = Literal["bar", "pipe"]
STOCK_FORMS = {"bar": _("Solid bar"), "pipe": _("Pipe")}

BearingMaterial = Literal["synthetic", "hardwood", "white_metal", "bronze"]
BEARING_MATERIALS = {
    "synthetic": _("Synthetic"),
    "hardwood": _("Hardwood (lignum vitae)"),
    "white_metal": _("White metal"),
    "bronze": _("Bronze"),
}

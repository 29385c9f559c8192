"""A made-up cargo ship with its sheet, and made-up rates to price it by."""

from costing.yard import rates
from design.catalogue import save_boat
from design.services import create_design
from design.sheets.services import save_particulars

_SOURCE = "Contoh, bukan harga sebenarnya"
_SHIP = {
    "name": "Kapal barang contoh 77 m", "name_en": "Example cargo ship, 77 m", "hull_material": "steel",
    "length_m": 77, "waterline_length_m": 72, "breadth_m": 12.5, "depth_m": 6.5, "draught_m": 4.8,
    "block_coefficient": 0.7, "speed_knots": 11, "engine_hp": 1500, "propeller_diameter_m": 2.8, "fishing": False,
    "present_rudder": {"place": "none"},
}  # fmt: skip
_PARTICULARS = {
    "standard_sheer": True, "forecastle_length_m": 7.2, "poop_length_m": 14, "deckhouse_tiers": 2,
    "hatch_length_m": 36, "hatch_breadth_m": 8,
}  # fmt: skip
_BUILDING = {
    "wage_per_hour_idr": "40000", "steel_price_per_kg_idr": "15000",
    "outfit_price_per_t_idr": "50000000", "machinery_price_per_t_idr": "130000000",
}  # fmt: skip


def add_examples() -> None:
    ship = save_boat(_SHIP)
    save_particulars(ship, _PARTICULARS)
    create_design({"boat": ship.id})
    rates.add_list(rates.BUILDING, {**_BUILDING, "source": _SOURCE}, by=None)
    rates.add_list(rates.REPLATING, {"base_rate_per_kg_idr": "42000", "source": _SOURCE}, by=None)

from design.catalogue import save_boat

CARGO_SHIP = {
    "name": "Kapal barang 77 m", "length_m": 77, "waterline_length_m": 72, "breadth_m": 12.5, "depth_m": 6.5,
    "draught_m": 4.8, "block_coefficient": 0.7, "speed_knots": 11, "engine_hp": 1500, "fishing": False,
    "hull_material": "steel",
}  # fmt: skip
PARTICULARS = {"standard_sheer": True, "forecastle_length_m": 7.2, "poop_length_m": 14, "deckhouse_tiers": 2}


def cargo_ship(**changes):
    return save_boat(CARGO_SHIP | changes)

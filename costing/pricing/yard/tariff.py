"""The replating tariff of IPERINDO, the Indonesian shipbuilders' association, for 2015. The names are our wording."""

from decimal import Decimal
from typing import Literal

from rudderweb.wording import _

# Plate 10,000, oxygen 6,700, carbon dioxide 5,500, electrodes 4,000 and overhead 2,800.
BASE_RATE_PER_KG_IDR = Decimal("29000.00")
PLATE_PRICE_PER_KG_IDR = Decimal("10000.00")

Location = Literal[
    "side_shell",
    "bottom",
    "keel",
    "deck",
    "tank_top",
    "engine_room_shell_deck",
    "bulkhead",
    "peak_keel",
    "double_bottom_internals",
    "room_internals",
    "mixed_frames",
    "peak_internals",
    "stem_sternpost",
    "bulbous_bow",
    "engine_room_bottom_internals",
]

_TARIFF: dict[Location, tuple[str, int]] = {
    "side_shell": (_("Side shell"), 100),
    "bottom": (_("Bottom plating"), 110),
    "keel": (_("Keel plates"), 115),
    "deck": (_("Deck plates"), 100),
    "tank_top": (_("Tank top"), 110),
    "engine_room_shell_deck": (_("Engine room: side shell and deck"), 150),
    "bulkhead": (_("Bulkhead"), 120),
    "peak_keel": (_("Keel plates in the fore and after peak"), 140),
    "double_bottom_internals": (_("Internals in double-bottom tanks"), 250),
    "room_internals": (_("Internals in rooms and casings"), 120),
    "mixed_frames": (_("Mixed frames"), 140),
    "peak_internals": (_("Internals in the fore and after peak"), 140),
    "stem_sternpost": (_("Stem and sternpost"), 200),
    "bulbous_bow": (_("Bulbous bow"), 300),
    "engine_room_bottom_internals": (_("Engine room and propulsion: bottom internals"), 300),
}
LOCATIONS: dict[str, str] = {location: name for location, (name, _percent) in _TARIFF.items()}
FACTORS_PERCENT: dict[str, Decimal] = {location: Decimal(percent) for location, (_name, percent) in _TARIFF.items()}

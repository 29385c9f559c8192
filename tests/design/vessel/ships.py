"""Ships that several tests describe, and seeded random ones."""

import random
from collections.abc import Iterator
from typing import Any

# General cargo ship Sofia (IMO 9245263), from her loading computer's data: github.com/a-givertzman/sss, commit
# 7a2970f, assets/fleet/9245263_sofia. Hatch sizes are inferred from her hold tables.
SOFIA = {"length_m": 130.5, "breadth_m": 15.87, "depth_m": 11.15, "draught_m": 7.997, "block_coefficient": 0.832}
SOFIA_HOLD = {
    "hold_start_m": 18.6,
    "hold_end_m": 119.98,
    "double_bottom_height_m": 1.1,
    "hatch_length_m": 99.16,
    "hatch_breadth_m": 13.2,
    "hatch_height_m": 0.75,
    "camber_m": 0,
}

LANDING_CRAFT = {
    "length_m": 65,
    "breadth_m": 12,
    "depth_m": 4,
    "draught_m": 3.4,
    "block_coefficient": 0.7,
    "forecastle_length_m": 6.5,
    "poop_length_m": 13,
    "deckhouse_tiers": 2,
    "standard_sheer": True,
}
COASTER = {"length_m": 72, "breadth_m": 12.5, "depth_m": 6.5, "draught_m": 4.8, "block_coefficient": 0.7}


def random_hulls(count: int = 60, seed: int = 1966) -> Iterator[dict[str, Any]]:
    draw = random.Random(seed)
    for _ in range(count):
        length_m = draw.uniform(24, 365)
        depth_m = length_m / draw.uniform(8, 15)
        yield {
            "length_m": length_m,
            "breadth_m": length_m / draw.uniform(4.5, 8),
            "depth_m": depth_m,
            "draught_m": depth_m * draw.uniform(0.5, 0.9),
            "block_coefficient": draw.uniform(0.45, 0.9),
            "standard_sheer": draw.random() < 0.5,
            "forecastle_length_m": length_m * draw.choice([0, 0.05, 0.1, 0.45]),
            "poop_length_m": length_m * draw.choice([0, 0.2, 0.5]),
            "deckhouse_tiers": draw.randrange(7),
            "hatch_length_m": length_m * draw.choice([0, 0.5]),
        }

"""Shallow water, by Ankudinov's factors as Taimuri et al. (2020) restate them.

Their use on the added masses and on y_v, y_r, n_r, n_vvr and n_vrr is recalled, not verified, as is the term for
B/d > 4. Resistance, wake and squat are left alone.
"""

from simulation.mmg.vessel import Vessel


def depth_factors(vessel: Vessel, water_depth_m: float) -> dict[str, float]:
    """What each deep-water coefficient is multiplied by."""
    draught, breadth = vessel.effective_draught_m, vessel.breadth_m
    clearance = max(water_depth_m / draught - 1, 0.2)
    bluffness = vessel.block_coefficient * breadth * (1 + breadth / vessel.length_m) ** 2 / draught
    constant = 1 + 0.0775 / clearance**2 - 0.011 / clearance**3 + 0.000068 / clearance**5
    linear = -0.0643 / clearance + 0.0724 / clearance**2 - 0.0113 / clearance**3 + 0.0000767 / clearance**5
    square = min(0.0342, 0.137 * draught / breadth) / clearance

    def factor(first: float, second: float) -> float:
        return constant + first * linear * bluffness + second * square * bluffness**2

    groups = {
        ("m_y",): factor(2 / 3, 8 / 15),
        ("j_z", "y_rrr", "n_rrr", "n_vvr", "n_vrr"): factor(8 / 15, 40 / 105),
        ("y_r", "x_vr"): factor(2 / 5, 24 / 105),
        ("n_r", "x_rr"): factor(1 / 2, 1 / 3),
        ("n_v",): factor(1, 1),
        ("y_v", "x_vv", "x_vvvv", "y_vvv", "y_vvr", "y_vrr", "n_vvv"): 1.5 * factor(1 / 2, 1 / 3) - 0.5,
    }
    return {name: value for names, value in groups.items() for name in names}

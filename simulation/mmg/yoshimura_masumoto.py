"""The hull derivatives of Yoshimura & Masumoto (2011), J. JASNAOE 14, 63-73.

The paper writes them in the drift angle, with added mass folded in. Here they are in v′ ≈ −β, without added mass.
"""

import math


def x_vv(fullness: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 1.15 * fullness - 0.18


def x_vr(fullness: float, m_y: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 1.91 * fullness - 0.08 - m_y


def x_rr(fullness: float, lcg_ratio: float, m_y: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 0.008 - 0.085 * fullness - lcg_ratio * m_y


def x_vvvv(fullness: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 1.10 - 6.68 * fullness


def y_v(fullness: float, hull_aspect: float, trim_ratio: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return -(math.pi * hull_aspect / 2 + 1.4 * fullness) * (1 + 0.54 * trim_ratio**2)


def y_r(fullness: float, trim_ratio: float, m_x: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return m_x + 0.5 * fullness * (1 + 1.82 * trim_ratio**2)


def y_vvv(slenderness: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return -(0.185 * slenderness + 0.48)


def y_vvr(trim_ratio: float, block_coefficient: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 0.97 * trim_ratio / block_coefficient - 0.75


def y_vrr(slenderness: float, block_coefficient: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return -(0.26 * (1 - block_coefficient) * slenderness + 0.11)


def y_rrr(trim_ratio: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 0.069 * trim_ratio - 0.051


def n_v(hull_aspect: float, trim_ratio: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return -hull_aspect * (1 - 0.85 * trim_ratio)


def n_r(damping_aspect: float, trim_ratio: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return (damping_aspect**2 - 0.54 * damping_aspect) * (1 + 0.33 * trim_ratio)


def n_vvv(block_coefficient: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 0.69 * block_coefficient - 0.66


def n_vvr(fullness: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 1.55 * fullness - 0.76


def n_vrr(slenderness: float, block_coefficient: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 0.098 - 0.075 * (1 - block_coefficient) * slenderness


def n_rrr(fullness: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 0.25 * fullness - 0.056

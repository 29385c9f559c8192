"""The hull derivatives of Yoshimura & Ma (2003), Manoeuvring prediction of fishing vessels, in v′ ≈ −β."""

import math


def x_vv(draught_ratio: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return 0.8 * draught_ratio - 0.35


def x_vr(draught_ratio: float, mass_ratio: float, m_y: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return (2.5 * draught_ratio - 0.46) * mass_ratio - m_y


def x_rr(trim_ratio: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return 0.03 - 0.09 * trim_ratio


def x_vvvv(draught_ratio: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return 2.7 - 6.0 * draught_ratio


def y_v(fullness: float, hull_aspect: float, trim_ratio: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return -(math.pi * hull_aspect / 2 + 1.4 * fullness) * (1 + 0.6 * trim_ratio**2)


def y_r(fullness: float, trim_ratio: float, m_x: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return m_x + 0.5 * fullness * (0.4 + 1.8 * trim_ratio**2)


def y_vvv() -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return -1.2


def y_vvr(trim_ratio: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return 1.4 * trim_ratio - 0.5


def y_vrr(trim_ratio: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return -(0.34 + 0.26 * trim_ratio)


def y_rrr(trim_ratio: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return 0.055 * trim_ratio - 0.04


def n_v(hull_aspect: float, trim_ratio: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return -hull_aspect * (1 - 0.9 * trim_ratio)


def n_r(damping_aspect: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return damping_aspect**2 - 0.54 * damping_aspect


def n_vvv() -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return -0.3


def n_vvr(trim_ratio: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return -0.33 - 0.3 * trim_ratio


def n_vrr(trim_ratio: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return -(0.01 + 0.02 * trim_ratio)


def n_rrr(trim_ratio: float) -> float:
    """Source (read): Yoshimura & Ma 2003."""
    return -0.02 * trim_ratio

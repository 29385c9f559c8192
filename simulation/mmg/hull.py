"""A hull's proportions, its added masses, and how it acts on propeller and rudder."""


def fullness(block_coefficient: float, breadth_m: float, length_m: float) -> float:
    """Source (derived): By definition."""
    return block_coefficient * breadth_m / length_m


def hull_aspect(effective_draught_m: float, length_m: float) -> float:
    """Source (derived): By definition."""
    return 2 * effective_draught_m / length_m


def damping_aspect(hull_aspect: float) -> float:
    """Beyond this the regressions' yaw damping would fade, and then change sign.

    Source (ours): A guard for extreme hulls.
    """
    return min(hull_aspect, 0.35)


def trim_ratio(trim_m: float, effective_draught_m: float) -> float:
    """Source (derived): By definition."""
    return trim_m / effective_draught_m


def draught_ratio(effective_draught_m: float, breadth_m: float) -> float:
    """Source (derived): By definition."""
    return effective_draught_m / breadth_m


def slenderness(length_m: float, breadth_m: float) -> float:
    """Source (derived): By definition."""
    return length_m / breadth_m


def mass_ratio(volume_m3: float, length_m: float, effective_draught_m: float) -> float:
    """Source (derived): By definition."""
    return 2 * volume_m3 / (length_m**2 * effective_draught_m)


def lcg_ratio(lcg_m: float, length_m: float) -> float:
    """Source (derived): By definition."""
    return lcg_m / length_m


def m_x(mass_ratio: float) -> float:
    """Source (read): Zhou et al. 1983."""
    return 0.05 * mass_ratio


def m_y(mass_ratio: float, block_coefficient: float, draught_ratio: float, slenderness: float) -> float:
    """Source (read): Zhou et al. 1983; the floor of 0.3 is ours."""
    return mass_ratio * max(
        0.882
        - 0.54 * block_coefficient * (1 - 1.6 * draught_ratio)
        - 0.156 * (1 - 0.673 * block_coefficient) * slenderness
        + 0.826 * draught_ratio * slenderness * (1 - 0.678 * draught_ratio)
        - 0.638 * block_coefficient * draught_ratio * slenderness * (1 - 0.669 * draught_ratio),
        0.3,
    )


def j_z(mass_ratio: float, block_coefficient: float, slenderness: float) -> float:
    """Source (read): Zhou et al. 1983."""
    form = 76.85 * block_coefficient * (1 - 0.784 * block_coefficient)
    return mass_ratio * (0.01 * (33 - form + 3.43 * slenderness * (1 - 0.63 * block_coefficient))) ** 2


def w_p0(block_coefficient: float) -> float:
    """Probably too high for twin screws, where it shortens a turn.

    Source (read): Kijima et al. 1990.
    """
    return 0.5 * block_coefficient - 0.05


def t_p(w_p0: float) -> float:
    """Source (derived): Within 0.04 of five model tests."""
    return 0.6 * w_p0


def epsilon(w_p0: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 2.26 - 1.82 * (1 - w_p0)


def kappa(epsilon: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 0.55 / epsilon


def t_r(trim_ratio: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 0.39 - 0.32 * trim_ratio


def a_h(fullness: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 3.6 * fullness


def x_h() -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return -0.4


def flow_straightening(fullness: float) -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return 2.06 * fullness + 0.14


def l_r() -> float:
    """Source (read): Yoshimura & Masumoto 2011."""
    return -0.9


def x_r() -> float:
    """Source (read): Yasukawa & Yoshimura 2015."""
    return -0.5


def x_p() -> float:
    """Source (read): Yasukawa & Yoshimura 2015."""
    return -0.48


def lift_slope(span_m: float, area_m2: float) -> float:
    """Fujii's 6.13·Λ/(Λ + 2.25), with the aspect ratio Λ written out.

    Source (read): Yasukawa & Yoshimura 2015.
    """
    return 6.13 * span_m**2 / (span_m**2 + 2.25 * area_m2)


def roll_extinction() -> float:
    """Source (ours): A usual value, not measured."""
    return 0.2

"""The model's dimensionless coefficients, as a user may give them.

Forces are on ½ρ·L·d·U², moments on ½ρ·L²·d·U², masses on ½ρ·L²·d and inertia on ½ρ·L⁴·d.
"""

from dataclasses import dataclass
from typing import Any, Literal

from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _

Method = Literal["yoshimura_masumoto_2011", "yoshimura_ma_2003"]
METHODS = {"yoshimura_masumoto_2011": "Yoshimura & Masumoto 2011", "yoshimura_ma_2003": "Yoshimura & Ma 2003"}
HULL_DERIVATIVES = (
    *("x_vv", "x_vr", "x_rr", "x_vvvv"),
    *("y_v", "y_r", "y_vvv", "y_vvr", "y_vrr", "y_rrr"),
    *("n_v", "n_r", "n_vvv", "n_vvr", "n_vrr", "n_rrr"),
)
_ALL_OR_NONE = (("k_0", "k_1", "k_2"), ("c_1", "c_2_plus", "c_2_minus"))
_SURGE, _SWAY, _YAW = _("Hull derivative, surge"), _("Hull derivative, sway"), _("Hull derivative, yaw")
_THRUST, _WAKE = _("Thrust curve"), _("Change of wake in a turn")


def _signed(symbol: str, meaning: str) -> Any:
    return ask(symbol, hint=meaning, between=(-100, 100), default=None)


def _within(symbol: str, meaning: str, low: float = 0, high: float = 100) -> Any:
    return ask(symbol, hint=meaning, between=(low, high), default=None)


def _positive(symbol: str, meaning: str) -> Any:
    return ask(symbol, hint=meaning, up_to=100, default=None)


@dataclass(frozen=True, kw_only=True)
class Coefficients:
    """Each one that is left out is estimated from the particulars."""

    r_0: float | None = _positive("R′_0", _("Resistance coefficient"))
    m_x: float | None = _within("m′_x", _("Added mass in surge"))
    m_y: float | None = _within("m′_y", _("Added mass in sway"))
    j_z: float | None = _within("J′_z", _("Added inertia in yaw"))
    x_vv: float | None = _signed("X′_vv", _SURGE)
    x_vr: float | None = _signed("X′_vr", _SURGE)
    x_rr: float | None = _signed("X′_rr", _SURGE)
    x_vvvv: float | None = _signed("X′_vvvv", _SURGE)
    y_v: float | None = _signed("Y′_v", _SWAY)
    y_r: float | None = _signed("Y′_r", _SWAY)
    y_vvv: float | None = _signed("Y′_vvv", _SWAY)
    y_vvr: float | None = _signed("Y′_vvr", _SWAY)
    y_vrr: float | None = _signed("Y′_vrr", _SWAY)
    y_rrr: float | None = _signed("Y′_rrr", _SWAY)
    y_phi: float | None = _signed("Y′_φ", _SWAY)
    n_v: float | None = _signed("N′_v", _YAW)
    n_r: float | None = _signed("N′_r", _YAW)
    n_vvv: float | None = _signed("N′_vvv", _YAW)
    n_vvr: float | None = _signed("N′_vvr", _YAW)
    n_vrr: float | None = _signed("N′_vrr", _YAW)
    n_rrr: float | None = _signed("N′_rrr", _YAW)
    n_phi: float | None = _signed("N′_φ", _YAW)
    k_0: float | None = _positive("k_0", _THRUST)
    k_1: float | None = _signed("k_1", _THRUST)
    k_2: float | None = _signed("k_2", _THRUST)
    k_astern: float | None = _positive("k_a", _("Thrust coefficient astern"))
    w_p0: float | None = _within("w_P0", _("Wake fraction"), high=0.9)
    t_p: float | None = _within("t_P", _("Thrust deduction"), high=0.9)
    x_p: float | None = _signed("x′_P", _("Position of the propeller"))
    c_1: float | None = _within("C_1", _WAKE)
    c_2_plus: float | None = _signed("C_2+", _WAKE)
    c_2_minus: float | None = _signed("C_2−", _WAKE)
    f_alpha: float | None = _positive("f_α", _("Lift slope of the rudder"))
    epsilon: float | None = _positive("ε", _("Wake at the rudder over wake at the propeller"))
    kappa: float | None = _within("κ", _("Share of the slipstream's speed at the rudder"))
    t_r: float | None = _signed("t_R", _("Steering resistance deduction"))
    a_h: float | None = _signed("a_H", _("Side force that the rudder induces on the hull"))
    x_h: float | None = _signed("x′_H", _("Position of that side force"))
    x_r: float | None = _signed("x′_R", _("Position of the rudder"))
    l_r: float | None = _signed("l′_R", _("Effective position of the rudder"))
    gamma_r_plus: float | None = _signed("γ_R+", _("Flow straightening"))
    gamma_r_minus: float | None = _signed("γ_R−", _("Flow straightening"))
    roll_extinction: float | None = _within("a", _("Roll extinction"))

    def __post_init__(self) -> None:
        for names in _ALL_OR_NONE:
            missing = [name for name in names if getattr(self, name) is None]
            if 0 < len(missing) < len(names):
                raise Refused(missing[0], _("Give all of %(names)s, or none of them"), names=", ".join(names))

    @property
    def given(self) -> dict[str, float]:
        return {name: value for name, value in vars(self).items() if value is not None}

    @property
    def hull_estimated(self) -> bool:
        return any(getattr(self, name) is None for name in HULL_DERIVATIVES)

"""How uncertain the estimated coefficients are, and what a trial has taught about them.

Each factor is a standard normal number z. It multiplies its coefficients by exp(spread·z), so none changes sign.
The spreads are our own choice; docs/validation.md shows how many measurements the resulting bands hold.
"""

from dataclasses import dataclass

import numpy as np

from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _
from simulation.mmg.coefficients import METHODS, Method


@dataclass(frozen=True)
class Factor:
    label: str
    spread: float
    coefficients: tuple[str, ...]


# Saved calibrations count in these spreads, by name: add factors, but never change one.
FACTORS = {
    "sway_damping": Factor(_("Hull's resistance to drifting"), 0.10, ("y_v",)),
    "sway_from_yaw": Factor(_("Hull's side force from turning"), 0.15, ("y_r",)),
    "yaw_from_sway": Factor(_("Hull's turning moment from drifting"), 0.10, ("n_v",)),
    "yaw_damping": Factor(_("Hull's resistance to turning"), 0.10, ("n_r",)),
    "sway_cross_flow": Factor(_("Side force in a tight turn"), 0.15, ("y_vvv", "y_vvr", "y_vrr", "y_rrr")),
    "yaw_cross_flow": Factor(_("Damping in a tight turn"), 0.15, ("n_vvv", "n_vvr", "n_vrr", "n_rrr")),
    "turning_drag": Factor(_("Drag in a turn"), 0.20, ("x_vv", "x_vr", "x_rr", "x_vvvv")),
    "added_mass": Factor(_("Added mass"), 0.15, ("m_x", "m_y", "j_z")),
    "resistance": Factor(_("Resistance"), 0.20, ("r_0",)),
    "wake": Factor(_("Wake fraction"), 0.15, ("w_p0",)),
    "flow_straightening": Factor(_("Flow straightening"), 0.15, ("gamma_r_plus", "gamma_r_minus")),
    "induced_side_force": Factor(_("Side force that the rudder induces on the hull"), 0.20, ("a_h",)),
    "slipstream": Factor(_("Share of the slipstream's speed at the rudder"), 0.10, ("kappa",)),
    "rudder_lift": Factor(_("Lift of a rudder behind the propeller"), 0.10, ("f_alpha",)),
    "side_rudder_lift": Factor(_("Lift of a rudder outside the slipstream"), 0.10, ("f_alpha",)),
    "rudder_bias": Factor(_("Lift to starboard against lift to port"), 0.03, ("starboard_bias",)),
    "side_rudder_bias": Factor(_("Lift to starboard against lift to port"), 0.07, ("starboard_bias",)),
    "astern_thrust": Factor(_("Thrust coefficient astern"), 0.15, ("k_astern",)),
    "roll_damping": Factor(_("Roll extinction"), 0.40, ("roll_extinction",)),
}
BLADE_FACTORS = ("rudder_lift", "side_rudder_lift", "rudder_bias", "side_rudder_bias")
LARGEST_SHIFT = 25


@dataclass(frozen=True, kw_only=True)
class FittedFactor:
    name: str = ask(_("Factor"), between=(1, 40))
    shift: float = ask(_("Shift, in spreads"), between=(-LARGEST_SHIFT, LARGEST_SHIFT))
    covariance: tuple[float, ...] = ask(_("Covariance with each fitted factor"), between=(1, 100))

    def __post_init__(self) -> None:
        if self.name not in FACTORS:
            raise Refused("name", _("Choose one of: %(names)s"), names=", ".join(FACTORS))


@dataclass(frozen=True, kw_only=True)
class Calibration:
    """The factors' normal distribution after a trial. A factor that is not listed is as uncertain as before."""

    method: Method = ask(_("Regression"), choices=METHODS)
    factors: tuple[FittedFactor, ...] = ask(_("Fitted factors"), between=(1, 100))

    def __post_init__(self) -> None:
        count = len(self.factors)
        square = len({factor.name for factor in self.factors}) == count and all(
            len(factor.covariance) == count for factor in self.factors
        )
        if not square or not _is_covariance(np.array([factor.covariance for factor in self.factors])):
            raise Refused("factors", _("This is not a calibration as a trial gives it: copy it whole"))

    @property
    def tried_this_rudder(self) -> bool:
        return any(factor.name in BLADE_FACTORS for factor in self.factors)

    def distribution(self) -> tuple[np.ndarray, np.ndarray]:
        """Mean and covariance over all of FACTORS, in their order."""
        places = [list(FACTORS).index(factor.name) for factor in self.factors]
        mean, covariance = np.zeros(len(FACTORS)), np.eye(len(FACTORS))
        mean[places] = [factor.shift for factor in self.factors]
        covariance[np.ix_(places, places)] = [factor.covariance for factor in self.factors]
        return mean, covariance

    def for_another_rudder(self) -> "Calibration":
        """What still holds when the blade is changed: all that was learnt about the hull, nothing about the blade."""
        kept = [place for place, factor in enumerate(self.factors) if factor.name not in BLADE_FACTORS]
        return Calibration(
            method=self.method,
            factors=tuple(
                FittedFactor(name=old.name, shift=old.shift, covariance=tuple(old.covariance[at] for at in kept))
                for old in (self.factors[place] for place in kept)
            ),
        )


def _is_covariance(matrix: np.ndarray) -> bool:
    bounded = bool(np.all(np.abs(matrix) <= 25))
    return bounded and np.allclose(matrix, matrix.T, atol=1e-6) and np.linalg.eigvalsh(matrix)[0] > -1e-6

"""How far the model is from one measurement, in that measurement's standard errors.

Each function takes many sets of factors at once, a column each, so that one call gives a whole Jacobian.
The errors allowed are our own choice.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from simulation.mmg import kernel
from simulation.mmg.circles import Circling
from simulation.mmg.constants import GRAVITY_M_S2, KNOT_M_S
from simulation.mmg.packing import GATE, pack
from simulation.mmg.request import Request
from simulation.mmg.runs import Effort, coefficients_of, figures_of, run, run_packed

# Tight enough that the choice of time steps does not show in a finite difference.
_EFFORT = Effort(tolerance=1e-7, most_steps=20_000, probes=0)
_LOST = 1000.0  # the misfit of a run that ended early

TYPED_ERROR = 0.07
# What one real turn may differ in from the model's, as standard deviations of the logarithm:
# its size, its pace once the engine is loaded, how fast the helm is put over, and the speed on the way in.
_SIZE, _PACE, _HELM_RATE, _SPEED = 0.03, 0.04, 0.4, 0.2
# A phone's error wanders slowly, so fixes closer in time than this tell little more than one.
_INDEPENDENT_S = 6.0
_LEAST_NOISE_M = 0.7


def turning_figures(request: Request, shifts: np.ndarray) -> dict[str, np.ndarray]:
    known = coefficients_of(request, shifts=shifts)
    return run(request, known, count=shifts.shape[1], effort=_EFFORT).figures()


def log_misfit(modelled: np.ndarray, measured: float, error: float) -> np.ndarray:
    with np.errstate(all="ignore"):
        return np.nan_to_num(np.log(modelled / measured) / error, nan=_LOST, posinf=_LOST, neginf=_LOST)


@dataclass(frozen=True)
class Overlay:
    """The model's track laid over a GPS track. Positions are over the ground."""

    request: Request
    modelled_m: np.ndarray
    drift_m_s: complex
    speed_m_s: float


class TrackMisfit:
    """One GPS turn. Its own unknowns, in standard deviations, are size, pace, helm rate, speed and the helm's moment.

    Where the turn lay, its direction and the drift follow from those by linear least squares.
    """

    UNKNOWNS = 5

    def __init__(self, request: Request, circling: Circling) -> None:
        in_turn = math.pi * circling.diameter_m / circling.lap_s
        speed = circling.approach_m_s or in_turn / (figures_of(request)["steady_speed_ratio"] or 0.5)
        fastest = math.sqrt(GRAVITY_M_S2 * request.vessel.length_m)
        self.request = replace(request, speed_knots=min(speed, fastest) / KNOT_M_S)
        self.circling, self.speed_m_s = circling, speed
        self.time, self.position = np.array(circling.time_s), circling.position_m
        interval = self.time[-1] / (len(self.time) - 1)
        noise = max(circling.scatter_m / math.sqrt(2), _LEAST_NOISE_M)
        self.error_m = noise * math.sqrt(max(1, _INDEPENDENT_S / interval))
        self.helm_s = circling.steady_from_s - (0.65 if circling.approach_m_s else 1.5) * circling.lap_s
        self._lines = np.linalg.qr(np.vander(self.time, 2))[0]

    def steady(self, shifts: np.ndarray) -> np.ndarray:
        """Diameter and speed alone: they bring the fit near enough for the laps to be told apart."""
        figures, circling = turning_figures(self.request, shifts), self.circling
        speed_ratio = math.pi * circling.diameter_m / circling.lap_s / self.speed_m_s
        return np.stack([
            log_misfit(figures["steady_diameter_m"], circling.diameter_m, _SIZE),
            log_misfit(figures["steady_speed_ratio"], speed_ratio, _PACE if circling.approach_m_s else _SPEED),
        ])  # fmt: skip

    def first_guess(self, shifts: np.ndarray) -> np.ndarray:
        """The unknowns with which the laps take as long as the measured ones, and lie best on them."""
        figures = turning_figures(self.request, shifts[:, None])
        lap_s = math.pi * figures["steady_diameter_m"][0] / (figures["steady_speed_ratio"][0] * self.speed_m_s)
        hurry = math.log(lap_s / self.circling.lap_s) if math.isfinite(lap_s) else 0.0
        guesses = np.zeros((self.UNKNOWNS, 21))
        if self.circling.approach_m_s:
            guesses[1], guesses[4] = hurry / _PACE, np.linspace(-1, 1, 21)
        else:
            guesses[3] = hurry / _SPEED
        misfits = self(np.repeat(shifts[:, None], 21, axis=1), guesses)
        return guesses[:, np.argmin(np.sum(misfits**2, axis=0))]

    def __call__(self, shifts: np.ndarray, unknowns: np.ndarray) -> np.ndarray:
        left = self._left_m(self._tracks_m(shifts, unknowns))[0] / self.error_m
        return np.nan_to_num(np.concatenate([left.real, left.imag]), nan=_LOST, posinf=_LOST, neginf=_LOST)

    def overlay(self, shifts: np.ndarray, unknowns: np.ndarray) -> Overlay:
        left, turned = (part[:, 0] for part in self._left_m(self._tracks_m(shifts[:, None], unknowns[:, None])))
        drift = np.linalg.lstsq(np.vander(self.time, 2), np.nan_to_num(self.position - turned))[0][0]
        return Overlay(
            self.request, self.position - left, complex(drift), self.speed_m_s * math.exp(_SPEED * unknowns[3])
        )

    def _tracks_m(self, shifts: np.ndarray, unknowns: np.ndarray) -> np.ndarray:
        """Through the water, at the times of the fixes: a column for each set."""
        size, pace, rate, speed = np.exp(unknowns[:4] * np.array([[_SIZE], [_PACE], [_HELM_RATE], [_SPEED]]))
        length = self.request.vessel.length_m * size
        elapsed = self.time[:, None] - (self.helm_s + unknowns[4] * self.circling.lap_s / 4)
        lengths_run = elapsed * self.speed_m_s * speed / length * np.where(elapsed > 0, pace, 1)
        known = coefficients_of(self.request, shifts=shifts)
        records = pack(self.request, known, shifts.shape[1])
        grid = np.arange(0, np.clip(lengths_run.max(), 1, 600) + 0.1, 0.05)
        records["rudder_rate"] *= rate
        records["time_limit"] = grid[-1]
        never = np.array([(kernel.PATH, 1, 1e9, math.nan)], GATE)
        states = run_packed(self.request, known, records, never, _EFFORT, grid).tracks
        tracks = states[..., kernel.X] + 1j * states[..., kernel.Y]
        turning = np.stack(
            [np.interp(at, grid, track) for at, track in zip(lengths_run.T, tracks, strict=True)], axis=1
        )
        return (turning + np.minimum(lengths_run, 0)) * length

    def _left_m(self, tracks: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """(What the best placing and drift leave unexplained, each track turned to its best direction.)"""
        modelled, measured = (part - self._lines @ (self._lines.T @ part) for part in (tracks, self.position[:, None]))
        direction = np.exp(1j * np.angle(np.sum(modelled.conj() * measured, axis=0)))
        return measured - direction * modelled, direction * tracks

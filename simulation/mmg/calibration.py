"""Fitting a vessel's estimated coefficients to a turning trial.

Every factor is held to its estimate by its own spread, so the trial moves only the two or three combinations that it
can fix. The curvature of the misfit then says how much surer those are: the band narrows by that much.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.optimize import least_squares

from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.calculations.stored import plain
from rudderweb.wording import Refused, _
from simulation.mmg.bands import Progress, sample
from simulation.mmg.circles import Circling
from simulation.mmg.constants import KNOT_M_S
from simulation.mmg.estimates import blade_factors
from simulation.mmg.factors import BLADE_FACTORS, FACTORS, LARGEST_SHIFT, Calibration, FittedFactor
from simulation.mmg.misfits import TYPED_ERROR, Overlay, TrackMisfit, log_misfit, turning_figures
from simulation.mmg.request import Request
from simulation.mmg.runs import figures_of
from simulation.mmg.trial import Measured, Trial
from simulation.mmg.vocabulary import VOCABULARY

_SAMPLES = 1000
_UNTOUCHED = ("astern_thrust", "roll_damping")
# A trial must not blame the hull for a blade or a tiller angle that was only guessed.
_BLADE_LATITUDE = {True: 1.5, False: 4.0}
# Past the first of each pair comes a warning, past the second a refusal.
_POOR_FIT, _WORST_FIT = 0.1, 0.3
_SURPRISE, _MOST_SURPRISE = 3.5, 10

Misfit = Callable[[np.ndarray], np.ndarray]


@dataclass(frozen=True)
class Fit:
    calibration: Calibration
    overlays: tuple[Overlay, ...]
    surprise: float  # how far the fit had to move, in standard deviations of the estimates


def fit(trial: Trial, progress: Progress | None = None) -> Fit:
    own = blade_factors(trial.request.vessel)
    names = [name for name in FACTORS if name not in _UNTOUCHED and (name in own or name not in BLADE_FACTORS)]
    latitude = np.array([_BLADE_LATITUDE[trial.blade_known] if name in own else 1.0 for name in names])
    spread = np.eye(len(FACTORS))[:, [list(FACTORS).index(name) for name in names]] * latitude
    tracks = [TrackMisfit(trial.turn(circling.side), circling) for circling in trial.circlings]
    turns = [(trial.turn(each.side), each) for each in trial.measured]

    def typed(shifts: np.ndarray) -> list[np.ndarray]:
        return [log_misfit(turning_figures(turn, shifts)[of.figure], of.metres, TYPED_ERROR) for turn, of in turns]

    def steady(values: np.ndarray) -> np.ndarray:
        return np.vstack([*typed(spread @ values), *(track.steady(spread @ values) for track in tracks)])

    def whole(values: np.ndarray) -> np.ndarray:
        shifts, unknowns = (
            spread @ values[: len(names)],
            values[len(names) :].reshape(len(tracks), TrackMisfit.UNKNOWNS, -1),
        )
        return np.vstack([*typed(shifts), *(track(shifts, its) for track, its in zip(tracks, unknowns, strict=True))])

    values, covariance = _most_likely(steady, np.zeros(len(names)), progress, 0.1)
    if tracks:
        start = np.concatenate([values, *(track.first_guess(spread @ values) for track in tracks)])
        values, covariance = _most_likely(whole, start, progress, 0.4)
    fitted, unknowns = values[: len(names)], values[len(names) :].reshape(-1, TrackMisfit.UNKNOWNS)
    covariance = covariance[: len(names), : len(names)] * np.outer(latitude, latitude)
    factors = tuple(
        FittedFactor(name=name, shift=float(shift), covariance=tuple(row.tolist()))
        for name, shift, row in zip(
            names, np.clip(fitted * latitude, -LARGEST_SHIFT, LARGEST_SHIFT), covariance, strict=True
        )
    )
    overlays = tuple(track.overlay(spread @ fitted, its) for track, its in zip(tracks, unknowns, strict=True))
    return Fit(Calibration(method=trial.request.method, factors=factors), overlays, float(np.linalg.norm(fitted)))


def _most_likely(
    misfit: Misfit, start: np.ndarray, progress: Progress | None, share: float
) -> tuple[np.ndarray, np.ndarray]:
    """The values, each standard normal beforehand, that best explain the data, and their covariance afterwards."""
    step, identity = 1e-3, np.eye(len(start))

    def residuals(values: np.ndarray) -> np.ndarray:
        if progress:
            progress(share)
        return np.concatenate([misfit(values[:, None])[:, 0], values])

    def jacobian(values: np.ndarray) -> np.ndarray:
        around = misfit(np.column_stack([values, values[:, None] + step * identity]))
        return np.vstack([(around[:, 1:] - around[:, :1]) / step, identity])

    solved = least_squares(residuals, np.clip(start, -15, 15), jacobian, bounds=(-20, 20), ftol=1e-4, max_nfev=60)
    _left, strengths, axes = np.linalg.svd(solved.jac, full_matrices=False)
    covariance = axes.T / strengths**2 @ axes
    return solved.x, (covariance + covariance.T) / 2


def calibrate(trial: Trial, progress: Progress | None = None) -> Result:
    """Extras: `calibration`, each of the `turns` beside the model's, and the tactical diameter's `bands` by side.

    Raises `Refused` if no believable vessel turns as the trial says.
    """
    found = fit(trial, progress)
    turns = [_beside_model(trial.turn(each.side), found.calibration, each) for each in trial.measured]
    for circling, overlay in zip(trial.circlings, found.overlays, strict=True):
        measured = Measured(side=circling.side, figure="steady_diameter_m", metres=circling.diameter_m)
        turns.append(
            _beside_model(overlay.request, found.calibration, measured) | {"gps": _overlaid(circling, overlay)}
        )
    miss = max(abs((turn["fitted_m"] or math.inf) / turn["measured_m"] - 1) for turn in turns)
    lost = not all(math.isfinite(turn["gps"]["misfit_m"]) for turn in turns if turn["gps"])
    if lost or miss > _WORST_FIT or found.surprise > _MOST_SURPRISE:
        text = _(
            "No boat of these dimensions turns as this trial says. Check the boat, the rudder and the measurements"
        )
        raise Refused("trial", text)

    sheet = Sheet(VOCABULARY)
    how, source = _("Least squares, with each coefficient held near its estimate"), _("Your turning trial")
    sheet.state("largest_miss_percent", 100 * miss, how=how, source=source, evidence="ours")
    sheet.show(speed_knots=trial.request.speed_knots)
    _warn(sheet, trial, found, miss)
    bands = {}
    for name, side in (("starboard", 1), ("port", -1)):
        if progress:
            progress(0.8 - 0.1 * side)
        turn = replace(trial, rudder_angle_deg=None, speed_knots=None).turn(side)
        calibrated = replace(turn, vessel=replace(turn.vessel, calibration=found.calibration))
        bands[name] = {"before": _banded(turn), "after": _banded(calibrated)}
    return sheet.result(calibration=plain(found.calibration), turns=turns, bands=bands)


def _beside_model(turn: Request, calibration: Calibration, measured: Measured) -> dict[str, Any]:
    return {
        "side": "starboard" if measured.side > 0 else "port",
        "figure": measured.figure,
        "measured_m": measured.metres,
        "estimated_m": figures_of(turn)[measured.figure],
        "fitted_m": figures_of(replace(turn, vessel=replace(turn.vessel, calibration=calibration)))[measured.figure],
        "gps": None,
    }


def _overlaid(circling: Circling, overlay: Overlay) -> dict[str, Any]:
    """Both tracks with the drift removed."""
    time, position = np.array(circling.time_s), circling.position_m
    tracks = {"measured": position, "fitted": overlay.modelled_m}
    still = {name: np.round(track - overlay.drift_m_s * time, 2) for name, track in tracks.items()}
    return {
        "start_s": circling.start_s,
        "approach_speed_knots": overlay.speed_m_s / KNOT_M_S,
        "drift_knots": abs(overlay.drift_m_s) / KNOT_M_S,
        "drift_towards_deg": math.degrees(np.angle(overlay.drift_m_s)) % 360,
        "misfit_m": float(np.sqrt(np.mean(np.abs(position - overlay.modelled_m) ** 2))),
        **{name: {"north_m": track.real.tolist(), "east_m": track.imag.tolist()} for name, track in still.items()},
    }


def _banded(turn: Request) -> dict[str, float | None]:
    samples = sample(turn, _SAMPLES)
    band = samples.bands().get("tactical_diameter_m", {})
    return {"value": samples.central["tactical_diameter_m"], "low": band.get("low"), "high": band.get("high")}


def _warn(sheet: Sheet, trial: Trial, found: Fit, miss: float) -> None:
    if miss > _POOR_FIT:
        text = _("The model stays %(percent)s %% from one of the turns, so trust this calibration less")
        sheet.warn("poor_fit", text, percent=round(100 * miss))
    if found.surprise > _SURPRISE:
        text = _("The trial is far from the estimate. Check the boat's dimensions, the rudder and the measurements")
        sheet.warn("far_from_estimate", text)
    if len({turn.side for turn in trial.measured} | {turn.side for turn in trial.circlings}) == 1:
        sheet.warn("one_side_only", _("Only one side was tried, and a boat may turn differently to the other"))
    if any(circling.approach_m_s is None for circling in trial.circlings):
        sheet.warn(
            "no_straight_approach", _("A turn had no straight run before it, so only its steady circles are used")
        )
    for circling, overlay in zip(trial.circlings, found.overlays, strict=True):
        if abs(overlay.drift_m_s) > 0.4 * math.pi * circling.diameter_m / circling.lap_s:
            text = _("The drift was strong. If it came from wind and not from current, try again on a calmer day")
            sheet.warn("strong_drift", text)

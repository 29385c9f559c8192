"""Running one manoeuvre for one set of coefficients or for many, and reading the figures off the marks."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from simulation.mmg import kernel
from simulation.mmg.constants import KNOT_M_S
from simulation.mmg.estimates import estimate
from simulation.mmg.packing import OUTCOME, current_m_s, gates_of, pack
from simulation.mmg.request import Request
from simulation.mmg.vessel import Propeller, Rudder, Vessel

# After the state, a mark holds its time and a point of a track its rudder angle.
TIME = RUDDER = 10
_NO_TIMES = np.empty(0)


class Effort(NamedTuple):
    tolerance: float
    most_steps: int
    probes: int


PRECISE = Effort(tolerance=1e-8, most_steps=100_000, probes=3)
QUICK = Effort(tolerance=1e-3, most_steps=5_000, probes=0)


@dataclass(frozen=True)
class Runs:
    """Each array has a row for each set of coefficients. What was not reached is NaN."""

    request: Request
    known: Mapping[str, Any]
    outcomes: np.ndarray
    marks: np.ndarray
    tracks: np.ndarray

    @property
    def unit_s(self) -> float:
        return self.request.vessel.length_m / self.request.speed_m_s

    def position_m(self, states: np.ndarray, time: np.ndarray) -> np.ndarray:
        """Over the ground, as x + i·y."""
        through_water = (states[..., kernel.X] + 1j * states[..., kernel.Y]) * self.request.vessel.length_m
        return through_water + current_m_s(self.request) * time * self.unit_s

    def figures(self) -> dict[str, np.ndarray]:
        request, vessel, count = self.request, self.request.vessel, len(self.outcomes)
        read = {"turning": _turning, "zigzag": _zigzag, "initial_turning": _initial_turning, "stopping": _stopping}
        figures = read[request.manoeuvre](self)
        if request.manoeuvre != "stopping":
            pressure = 0.5 * request.environment.water_density_kg_m3 * request.speed_m_s**2
            unit_n = pressure * vessel.length_m * vessel.effective_draught_m
            figures["max_rudder_force_n"] = self.outcomes["force"] * unit_n
            if vessel.rolls:
                figures["max_heel_deg"] = np.degrees(self.outcomes["heel"])
        return figures | {name: np.full(count, self.known[name]) for name in ("propeller_rps", "resistance_n")}

    def first_figures(self) -> dict[str, float | None]:
        return {name: float(row[0]) if math.isfinite(row[0]) else None for name, row in self.figures().items()}


def coefficients_of(request: Request, **options: Any) -> dict[str, Any]:
    density = request.environment.water_density_kg_m3
    return estimate(request.vessel, options.pop("method", request.method), request.speed_m_s, density, **options)


def run(
    request: Request,
    known: Mapping[str, Any],
    *,
    count: int = 1,
    effort: Effort = PRECISE,
    times: np.ndarray = _NO_TIMES,
) -> Runs:
    """`times`, in units of length over approach speed, are those at which the tracks are wanted."""
    return run_packed(request, known, pack(request, known, count), gates_of(request), effort, times)


def run_packed(
    request: Request,
    known: Mapping[str, Any],
    records: np.ndarray,
    gates: np.ndarray,
    effort: Effort,
    times: np.ndarray = _NO_TIMES,
) -> Runs:
    count = len(records)
    outcomes = np.zeros(count, OUTCOME)
    marks, tracks = (np.full((count, rows, TIME + 1), np.nan) for rows in (len(gates), len(times)))
    kernel.integrate(records, gates, tuple(effort), outcomes, marks, np.ascontiguousarray(times, float), tracks)
    return Runs(request, known, outcomes, marks, tracks)


def figures_of(request: Request) -> dict[str, float | None]:
    """One run's figures alone, as `simulate` gives them: for a sweep or a search."""
    return run(request, coefficients_of(request)).first_figures()


def track_of(done: Runs) -> dict[str, list[float]]:
    """The first run again, at even times up to its end."""
    request, end = done.request, float(done.outcomes["time"][0])
    rolling = request.vessel.rolls and request.manoeuvre != "stopping"
    times = np.linspace(0, end, int(np.clip(end * (20 if rolling else 6), 361, 2000)))
    states = run(request, done.known, times=times).tracks[0]
    if end == 0:  # not one step could be made
        states = np.zeros_like(states)
        states[:, kernel.U] = 1
    position = done.position_m(states, times)
    columns = {
        "time_s": times * done.unit_s,
        "x_m": position.real,
        "y_m": position.imag,
        "heading_deg": np.degrees(states[:, kernel.HEADING]),
        "speed_knots": np.hypot(states[:, kernel.U], states[:, kernel.V]) * request.speed_m_s / KNOT_M_S,
        "rudder_deg": np.degrees(states[:, RUDDER]) * (request.manoeuvre != "stopping"),
        "heel_deg": np.degrees(states[:, kernel.HEEL]),
    }
    return {name: (np.round(values, 5) + 0.0).tolist() for name, values in columns.items()}


def warm() -> None:
    """Compile the kernel, or load it from its cache, so that the first visitor does not wait for that."""
    parts: dict[str, Any] = {"propeller": Propeller(diameter_m=0.2), "rudder": Rudder(area_m2=0.2, span_m=0.5)}
    boat = Vessel(length_m=9, breadth_m=1.5, draught_m=0.5, block_coefficient=0.55, **parts)
    figures_of(Request(vessel=boat, manoeuvre="turning", speed_knots=5))


def _turning(runs: Runs) -> dict[str, np.ndarray]:
    side, length = runs.request.side, runs.request.vessel.length_m
    quarter, half, first_lap, second_lap = runs.marks.transpose(1, 0, 2)
    at_quarter, at_half = (runs.position_m(mark, mark[:, TIME]) for mark in (quarter, half))
    lap = second_lap - first_lap
    distances = {
        "advance": at_quarter.real,
        "transfer": side * at_quarter.imag,
        "tactical_diameter": side * at_half.imag,
        "steady_diameter": lap[:, kernel.PATH] / math.pi * length,
    }
    figures = {
        **{f"{name}_per_length": metres / length for name, metres in distances.items()},
        **{f"{name}_m": metres for name, metres in distances.items()},
        "time_to_90_s": quarter[:, TIME] * runs.unit_s,
        "time_to_180_s": half[:, TIME] * runs.unit_s,
        "steady_speed_ratio": lap[:, kernel.PATH] / lap[:, TIME],
        "steady_drift_deg": side * np.degrees(np.arctan2(-second_lap[:, kernel.V], second_lap[:, kernel.U])),
    }
    if runs.request.vessel.rolls:
        figures["steady_heel_deg"] = -side * np.degrees(lap[:, kernel.HEEL_INTEGRAL] / lap[:, TIME])
    return figures


def _zigzag(runs: Runs) -> dict[str, np.ndarray]:
    side, switch = runs.request.side, runs.request.switch_deg
    reversal, first_peak, _second_reversal, second_peak = runs.marks.transpose(1, 0, 2)
    return {
        "first_overshoot_deg": side * np.degrees(first_peak[:, kernel.HEADING]) - switch,
        "second_overshoot_deg": -side * np.degrees(second_peak[:, kernel.HEADING]) - switch,
        "time_to_check_yaw_s": (first_peak[:, TIME] - reversal[:, TIME]) * runs.unit_s,
        **_initial_turning(runs),
    }


def _initial_turning(runs: Runs) -> dict[str, np.ndarray]:
    return {"initial_turning_per_length": runs.marks[:, 0, kernel.PATH]}


def _stopping(runs: Runs) -> dict[str, np.ndarray]:
    stopped = runs.marks[:, 0]
    return {"track_reach_per_length": stopped[:, kernel.PATH], "time_to_stop_s": stopped[:, TIME] * runs.unit_s}

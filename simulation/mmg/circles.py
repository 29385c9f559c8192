"""Finding the turning circles in a GPS track, and the drift of wind and current in each."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from rudderweb.wording import Refused, _
from simulation.mmg.gps import Fixes

MOST_TURNS = 6
_LONGEST_GAP_S = 10
_LONGEST_INTERVAL_S = 5
_MOST_LAPS = 5

# A turn needs this much of its course to settle, and the helm is centred this much before the course stops changing.
_SETTLING, _EASING, _SHORTEST_STEADY = np.radians((225, 75, 330))


@dataclass(frozen=True, kw_only=True)
class Circling:
    """One turn at a steady helm, over the ground, from its own first fix.

    Diameter and lap are those of the steady turn with the drift removed. `approach_m_s` is the speed through the water
    of a straight run into the turn; where there was none, the fixes start in the steady turn.
    """

    side: int
    start_s: float
    time_s: tuple[float, ...]
    north_m: tuple[float, ...]
    east_m: tuple[float, ...]
    diameter_m: float
    lap_s: float
    scatter_m: float
    steady_from_s: float
    approach_m_s: float | None

    @property
    def position_m(self) -> np.ndarray:
        return np.array(self.north_m) + 1j * np.array(self.east_m)


@dataclass(frozen=True)
class _Circle:
    radius_m: float
    rate: float
    drift_m_s: complex
    scatter_m: float


def find_circles(fixes: Fixes) -> tuple[Circling, ...]:
    """The first MOST_TURNS usable turns. Raises `Refused` under `file`, with the cause, if there is none."""
    interval = float(np.median(np.diff(fixes.time_s))) if len(fixes.time_s) > 1 else math.inf
    if len(fixes.time_s) < 20:
        raise Refused("file", _("The track is too short, or its times lack the seconds: record a point every second"))
    if interval > _LONGEST_INTERVAL_S:
        text = _("The points are %(seconds)s seconds apart: set the GPS app to record one every second")
        raise Refused("file", text, seconds=round(interval))
    time, position = _without_spikes(fixes.time_s, fixes.position_m)
    gaps, jumps = np.diff(time) > _LONGEST_GAP_S, _jumps(time, position)
    ends = [0, *(np.flatnonzero(gaps | jumps) + 1), len(time)]
    found, uneven = [], []
    for first, last in pairwise(ends):
        for span in _turns(time[first:last], position[first:last]):
            if circling := _circling(time[first:last], position[first:last], span):
                found.append(circling)
            else:
                uneven.append(span.start_s)
            if len(found) == MOST_TURNS:
                return tuple(found)
    if found:
        return tuple(found)
    raise _why_none(time, position, gaps, jumps, uneven)


def _why_none(
    time: np.ndarray, position: np.ndarray, gaps: np.ndarray, jumps: np.ndarray, uneven: list[float]
) -> Refused:
    if uneven:
        text = _("The circles from %(at)s on are uneven: hold tiller and throttle still, with the phone under open sky")
        return Refused("file", text, at=_clock(uneven[0]))
    seconds, course = _course(time, position)
    around = [np.interp(time[:-1] + offset, seconds, course) for offset in (-30, -3)]
    after = [np.interp(time[1:] + offset, seconds, course) for offset in (3, 30)]
    turning = np.maximum(np.abs(around[1] - around[0]), np.abs(after[1] - after[0])) > math.radians(45)
    if len(at := np.flatnonzero(gaps & turning)):
        text = _("The recording stops for %(seconds)s seconds at %(at)s, in a turn: keep the phone's screen on")
        return Refused("file", text, seconds=round(time[at[0] + 1] - time[at[0]]), at=_clock(time[at[0]]))
    if len(at := np.flatnonzero(jumps & turning)):
        text = _("The position jumps by %(metres)s m at %(at)s, in a turn: keep the phone under open sky")
        return Refused("file", text, metres=round(abs(position[at[0] + 1] - position[at[0]])), at=_clock(time[at[0]]))
    if np.ptp(course) > math.radians(300):
        text = _("No turn is long enough: make three full circles to one side without stopping, in a weak current")
        return Refused("file", text)
    return Refused("file", _("There is no turning circle in this track: is it the recording of the trial?"))


def _clock(seconds: float) -> str:
    """Minutes and seconds into the recording."""
    return f"{int(seconds) // 60}:{int(seconds) % 60:02}"


def _running_median(values: np.ndarray) -> np.ndarray:
    return np.median(sliding_window_view(np.pad(values, 3, mode="edge"), 7), axis=1)


def _without_spikes(time: np.ndarray, position: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A phone now and then puts a fix or two far off, and then recovers."""
    usual = _running_median(position.real) + 1j * _running_median(position.imag)
    kept = np.abs(position - usual) < 8 + 2 * float(np.median(np.abs(np.diff(position))))
    return (time[kept], position[kept]) if kept.sum() >= 20 else (time, position)


def _jumps(time: np.ndarray, position: np.ndarray) -> np.ndarray:
    steps, intervals = np.abs(np.diff(position)), np.diff(time)
    return steps > 10 + 2 * np.minimum(_running_median(steps / intervals), 30) * intervals


def _course(time: np.ndarray, position: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each second, the smoothed course over the ground, not wrapped. It stands still while the boat does."""
    seconds = np.arange(time[0], time[-1] + 2)
    steps = np.diff(np.interp(seconds, time, position))
    bell = np.exp(-0.5 * (np.arange(-6, 7) / 2) ** 2)
    velocity = np.convolve(np.pad(steps, 6, mode="reflect" if len(steps) > 1 else "edge"), bell / bell.sum(), "valid")
    moving = np.abs(velocity) > 0.15
    seconds = seconds[:-1]
    if not moving.any():
        return seconds, np.zeros(len(seconds))
    return seconds, np.interp(seconds, seconds[moving], np.unwrap(np.angle(velocity[moving])))


@dataclass(frozen=True)
class _Span:
    side: int
    start_s: float
    steady_from_s: float
    until_s: float
    lap_s: float


def _turns(time: np.ndarray, position: np.ndarray) -> list[_Span]:
    if len(time) < 20:
        return []
    seconds, course = _course(time, position)
    spans = [
        span
        for side in (1, -1)
        for first, last in _rises(side * course)
        for span in _unbroken(side, seconds[first:last], np.maximum.accumulate(side * course[first:last]))
    ]
    return sorted(spans, key=lambda span: span.start_s)


def _rises(course: np.ndarray) -> Iterator[tuple[int, int]]:
    """The stretches in which the course rises, and never falls back by more than 60°."""
    low = high = 0
    values = course.tolist()
    for index, value in enumerate([*values, -math.inf]):
        if value > values[high]:
            high = index
        elif value < values[high] - math.radians(60) or value < values[low]:
            if values[high] - values[low] > _SETTLING + _SHORTEST_STEADY:
                yield low, high + 1
            low = high = index


def _unbroken(side: int, seconds: np.ndarray, turned: np.ndarray) -> Iterator[_Span]:
    """Split a rise where a quarter of a lap takes so long that the boat must have run straight."""
    quarters = np.interp(np.arange(turned[0] + math.pi / 4, turned[-1], math.pi / 2), turned, seconds)
    usual = float(np.median(np.diff(quarters)))
    for group in np.split(quarters, np.flatnonzero(np.diff(quarters) > 2.5 * usual) + 1):
        before, after = np.interp((group[0] - 1.2 * usual, group[-1] + usual), seconds, turned)
        after = min(after, before + _MOST_LAPS * 2 * math.pi)
        if after - before >= _SETTLING + _SHORTEST_STEADY + _EASING:
            start, steady, end = np.interp((before + math.pi / 6, before + _SETTLING, after - _EASING), turned, seconds)
            lap = 2 * math.pi * (end - steady) / (after - before - _SETTLING - _EASING)
            yield _Span(side, float(start - 0.15 * lap), float(steady), float(end), float(lap))


def _circling(time: np.ndarray, position: np.ndarray, span: _Span) -> Circling | None:
    steady = (time >= span.steady_from_s) & (time <= span.until_s)
    if steady.sum() < 10:
        return None
    circle = _drifting_circle(time[steady], position[steady], span.side * 2 * math.pi / span.lap_s)
    if circle.scatter_m > 0.35 * circle.radius_m or circle.radius_m < 2:
        return None
    run_in = (time >= span.start_s - max(12, 0.3 * span.lap_s)) & (time <= span.start_s)
    approach = _straight_speed(time[run_in], position[run_in] - circle.drift_m_s * time[run_in], circle)
    used = steady if approach is None else (time >= time[run_in][0]) & (time <= span.until_s)
    thinned = slice(None, None, 1 + int(used.sum()) // 600)
    time, position = time[used][thinned], position[used][thinned] - position[used][0]
    return Circling(
        side=span.side,
        start_s=float(time[0]),
        time_s=tuple(np.round(time - time[0], 2).tolist()),
        north_m=tuple(np.round(position.real, 2).tolist()),
        east_m=tuple(np.round(position.imag, 2).tolist()),
        diameter_m=2 * circle.radius_m,
        lap_s=2 * math.pi / abs(circle.rate),
        scatter_m=circle.scatter_m,
        steady_from_s=span.steady_from_s - float(time[0]),
        approach_m_s=approach,
    )


def _drifting_circle(time: np.ndarray, position: np.ndarray, rate: float) -> _Circle:
    """For a given rate of turn, the centre, drift and radius are linear: so search the rate alone."""
    time = time - time.mean()

    def fitted(rate: float) -> _Circle:
        terms = np.stack([np.ones(len(time)), time, np.exp(1j * rate * time)], axis=1)
        weights = np.linalg.lstsq(terms, position)[0]
        scatter = float(np.sqrt(np.mean(np.abs(terms @ weights - position) ** 2)))
        return _Circle(float(abs(weights[2])), float(rate), complex(weights[1]), scatter)

    for reach in (0.2, 0.02, 0.002):
        best = min(map(fitted, rate * (1 + reach * np.linspace(-1, 1, 21))), key=lambda circle: circle.scatter_m)
        rate = best.rate
    return best


def _straight_speed(time: np.ndarray, position: np.ndarray, circle: _Circle) -> float | None:
    """None unless the boat ran straight and evenly, and not clearly slower than in the turn."""
    if len(time) < 4 or time[-1] - time[0] < 8:
        return None
    half = (time[-1] - time[0]) / 2
    scaled = (time - time[0]) / half - 1
    bend, travel, _middle = np.linalg.lstsq(np.vander(scaled, 3), position)[0]
    speed = float(abs(travel) / half)
    even = abs(bend) < 0.05 * abs(travel) + circle.scatter_m
    return speed if even and speed > 0.85 * circle.radius_m * abs(circle.rate) else None

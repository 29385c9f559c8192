"""The equations of motion and their integrator, compiled. `packing` says what the records hold.

All is dimensionless: lengths on L, speeds on the approach speed, masses on ½ρ·L²·d. Positions are through the water.
Everything compiled stays in this file, because numba's cache does not notice a change to a function in another.
"""

import math
from typing import Any

import numpy as np
from numba import njit

U, V, R, X, Y, HEADING, HEEL, ROLL_RATE, PATH, HEEL_INTEGRAL = range(10)
FINISHED, DIVERGED, CAPSIZED, OUT_OF_TIME, OUT_OF_STEPS = range(5)
CAPSIZE_HEEL = math.radians(45)

State = Any  # ten floats in a tuple, which the compiler keeps in registers
Record = Any

# NaN and infinity keep their meaning: they are how a divergence is noticed.
_OPTIONS = {"nogil": True, "error_model": "numpy", "fastmath": {"contract", "arcp", "nsz", "reassoc"}}
compiled = njit(no_cpython_wrapper=True, no_cfunc_wrapper=True, **_OPTIONS)


@compiled
def _thrust(p: Record, inflow: float) -> float:
    """One propeller's thrust over ρ·D², which needs no division by its speed."""
    return p.thrust_0 + inflow * (p.thrust_1 + inflow * p.k_2)


@compiled
def _blade(
    p: Record, flow: float, across: float, sin_d: float, cos_d: float, covered: float, stall: tuple[float, float]
) -> tuple[float, float]:
    """(speed²·sin α, cos α) at one blade, by the difference of angles, so that no arc tangent is needed."""
    along = flow
    if covered > 0:
        slipstream = math.sqrt(max(0.0, flow * flow + 8 / math.pi * _thrust(p, flow)))
        along = math.sqrt(covered * (flow + p.kappa * (slipstream - flow)) ** 2 + (1 - covered) * flow * flow)
    along *= p.epsilon
    speed = math.sqrt(along * along + across * across) + 1e-30
    normal, chordwise = sin_d * along - cos_d * across, cos_d * along + sin_d * across
    if chordwise < speed * stall[1]:
        normal = math.copysign(speed * stall[0], normal)
    return speed * normal, chordwise / speed


@compiled
def _air(p: Record, u: float, v: float, heading: float) -> tuple[float, float, float]:
    """Blendermann's surge force, sway force and yaw moment."""
    sin_h, cos_h = math.sin(heading), math.cos(heading)
    ahead, abeam = u + p.air_x * cos_h + p.air_y * sin_h, v + p.air_y * cos_h - p.air_x * sin_h
    speed, off_bow = math.hypot(ahead, abeam), math.atan2(abeam, ahead)
    frontal = p.air_head if ahead >= 0 else p.air_stern
    pressure = speed / (1 - p.air_cross / 2 * (1 - frontal / p.air_side) * math.sin(2 * off_bow) ** 2)
    sway = -pressure * p.air_side * abeam
    return -pressure * frontal * ahead, sway, sway * (p.air_centre - 0.18 * (abs(off_bow) - math.pi / 2))


@compiled
def _rates(p: Record, y: State, helm: tuple[float, float, float, float, bool], elapsed: float) -> Any:
    """(The state's rates, the largest normal force on a blade, whether one is stalled.)

    `helm` is the rudder at the step's start: angle, rate, sine, cosine, and whether it lies to starboard.
    In a stopping test the "angle" is how far the engine has been reversed, from 0 to 1.
    """
    u, v, r, heel = y[U], y[V], y[R], y[HEEL]
    angle, rate, sin_d, cos_d, to_starboard = helm
    angle += rate * elapsed
    if p.stopping:
        du = ((1 - angle) * p.r_0 - angle * p.astern_force - p.r_0 * u * u) / p.surge_mass
        return (du, 0.0, 0.0, u, 0.0, 0.0, 0.0, 0.0, u, 0.0), 0.0, False
    if rate != 0:
        sin_d, cos_d = math.sin(angle), math.cos(angle)

    squared = u * u + v * v
    speed = math.sqrt(squared)
    vp, rp = v / speed, r / speed
    vv, rr = vp * vp, rp * rp
    drift = math.atan(-v / u) if u > 0 else math.atan2(-v, u)
    surge = squared * (-p.r_0 + vv * (p.x_vv + p.x_vvvv * vv) + p.x_vr * vp * rp + p.x_rr * rr)
    hull_sway = squared * (
        vp * (p.y_v + p.y_vvv * vv + p.y_vrr * rr) + rp * (p.y_r + p.y_vvr * vv + p.y_rrr * rr) + p.y_phi * heel
    )
    yaw = squared * (
        vp * (p.n_v + p.n_vvv * vv + p.n_vrr * rr) + rp * (p.n_r + p.n_vvr * vv + p.n_rrr * rr) + p.n_phi * heel
    )

    at_propeller = drift - p.x_p * rp
    if p.c_1 >= 0:
        limit = p.c_2_plus if at_propeller > 0 else p.c_2_minus
        wake = (1 - p.w_p0) * (1 + (1 - math.exp(-p.c_1 * abs(at_propeller))) * (limit - 1))
    else:
        wake = 1 - p.w_p0 * math.exp(-4 * at_propeller * at_propeller)
    push = p.thrust_scale * _thrust(p, wake * (u - p.propeller_y * r))
    surge, yaw = surge + push, yaw - p.propeller_y * push
    if p.twin_screws:
        push = p.thrust_scale * _thrust(p, wake * (u + p.propeller_y * r))
        surge, yaw = surge + push, yaw + p.propeller_y * push

    at_rudder = drift - p.l_r * rp
    across = speed * at_rudder * (p.gamma_r_plus if at_rudder > 0 else p.gamma_r_minus)
    lift, per_span = (p.lift_starboard, p.per_span_starboard) if to_starboard else (p.lift_port, p.per_span_port)
    flow, covered = wake * (u - p.feed_y_1 * r), min(1.0, p.stream_1 * per_span)
    first, facing = _blade(p, flow, across, sin_d, cos_d, covered, (p.stall_sin_1, p.stall_cos_1))
    second, stalled = 0.0, facing < p.stalled_cos_1
    if p.twin_rudders:
        flow, covered = wake * (u - p.feed_y_2 * r), min(1.0, p.stream_2 * per_span)
        second, facing = _blade(p, flow, across, sin_d, cos_d, covered, (p.stall_sin_2, p.stall_cos_2))
        stalled = stalled or facing < p.stalled_cos_2
    normal, drag = lift * (first + second), (1 - p.t_r) * lift * sin_d
    rudder_sway = -(1 + p.a_h) * normal * cos_d
    surge -= drag * (first + second)
    yaw += p.rudder_y * drag * (first - second) - (p.x_r + p.a_h * p.x_h) * normal * cos_d

    air_surge, air_sway, air_yaw = _air(p, u, v, y[HEADING]) if p.windy else (0.0, 0.0, 0.0)
    du = (surge + air_surge + p.sway_mass * v * r + p.mass_moment * r * r) / p.surge_mass
    sway = hull_sway + rudder_sway + air_sway - p.surge_mass * u * r
    yaw += air_yaw - p.mass_moment * u * r
    inverse = 1 / (p.sway_mass * p.yaw_inertia - p.mass_moment**2)
    dv = (sway * p.yaw_inertia - yaw * p.mass_moment) * inverse
    dr = (yaw * p.sway_mass - sway * p.mass_moment) * inverse

    roll = 0.0
    if p.rolls:
        heeling = air_sway * p.air_lever - p.hull_lever * (hull_sway - p.m_y * dv - p.m_x * u * r)
        heeling -= p.rudder_lever * rudder_sway
        roll = (heeling - p.roll_damping * y[ROLL_RATE] - p.righting * math.sin(heel)) / p.roll_inertia
    sin_h, cos_h = math.sin(y[HEADING]), math.cos(y[HEADING])
    rates = (du, dv, dr, u * cos_h - v * sin_h, u * sin_h + v * cos_h, r, y[ROLL_RATE], roll, speed, heel)
    return rates, lift * max(abs(first), abs(second)), stalled


@compiled
def _plus(y: State, h: float, k: State) -> State:
    return (
        y[0] + h * k[0], y[1] + h * k[1], y[2] + h * k[2], y[3] + h * k[3], y[4] + h * k[4],
        y[5] + h * k[5], y[6] + h * k[6], y[7] + h * k[7], y[8] + h * k[8], y[9] + h * k[9],
    )  # fmt: skip


@compiled
def _sum(y: State, h: float, weights: tuple[float, ...], slopes: tuple[State, ...]) -> State:
    for index in range(len(weights)):
        y = _plus(y, h * weights[index], slopes[index])
    return y


_ZERO = (0.0,) * 10
_WEIGHTS = (35 / 384, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84)
_ERROR = (71 / 57600, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40)
_DENSE = (
    *(-12715105075 / 11282082432, 87487479700 / 32700410799, -10690763975 / 1880347072),
    *(701980252875 / 199316789632, -1453857185 / 822651844, 69997945 / 29380423),
)


@compiled
def _step(p: Record, y: State, k1: State, helm: Any, h: float) -> Any:
    """One step of Dormand and Prince's 5(4) pair: (the arc travelled, its error, `_rates` at its end)."""
    k2 = _rates(p, _plus(y, h / 5, k1), helm, h / 5)[0]
    k3 = _rates(p, _sum(y, h, (3 / 40, 9 / 40), (k1, k2)), helm, 0.3 * h)[0]
    k4 = _rates(p, _sum(y, h, (44 / 45, -56 / 15, 32 / 9), (k1, k2, k3)), helm, 0.8 * h)[0]
    fifth = (19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729)
    k5 = _rates(p, _sum(y, h, fifth, (k1, k2, k3, k4)), helm, 8 / 9 * h)[0]
    sixth = (9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656)
    k6 = _rates(p, _sum(y, h, sixth, (k1, k2, k3, k4, k5)), helm, h)[0]
    end = _sum(y, h, _WEIGHTS, (k1, k3, k4, k5, k6))
    at_end = _rates(p, end, helm, h)
    slopes = (k1, k3, k4, k5, k6, at_end[0])
    miss, error = _sum(_ZERO, h, _ERROR, slopes), 0.0
    for index in range(PATH):
        error += (miss[index] / (0.1 + min(abs(y[index]), 1.0))) ** 2
    return (y, end, k1, at_end[0], _sum(_ZERO, h, _DENSE, slopes), h), math.sqrt(error), at_end


@compiled
def _along(arc: Any, share: float) -> State:
    """The state at a share of a step, by the pair's fourth-order dense output."""
    start, end, first, last, bulge, h = arc
    rest = 1 - share
    blend, hump = share * share * (3 - 2 * share), share * rest
    weights = (blend, -blend, h * hump * rest, -h * hump * share, hump * hump)
    return _sum(start, 1.0, weights, (end, start, first, last, bulge))


@compiled
def _crossing(arc: Any, index: int, level: float, low: float, high: float) -> float:
    """The share of a step at which one state passes a level, by the Illinois method."""
    at_low, at_high = _along(arc, low)[index] - level, _along(arc, high)[index] - level
    if at_low * at_high >= 0:
        return low if abs(at_low) <= abs(at_high) else high
    for _attempt in range(50):
        share = (low * at_high - high * at_low) / (at_high - at_low)
        found = _along(arc, share)[index] - level
        if abs(found) < 1e-11:
            break
        if found * at_high < 0:
            low, at_low = high, at_high
        else:
            at_low /= 2
        high, at_high = share, found
    return share


@compiled
def _helm(angle: float, order: float, rate: float) -> tuple[Any, float, float]:
    """(The helm for `_rates`, the angle at which a step must end, the time until then.)"""
    to_starboard = angle > 0 or (angle == 0 and order >= 0)
    moving = 0.0 if angle == order else math.copysign(rate, order - angle)
    stop = 0.0 if angle * order < 0 else order
    helm = (angle, moving, math.sin(angle), math.cos(angle), to_starboard)
    return helm, stop, math.inf if moving == 0 else (stop - angle) / moving


@compiled
def _largest_heel(arc: Any, until: float) -> tuple[float, float]:
    """(The largest size of heel up to a share of the step, that share or the earlier one of a capsize.)"""
    end = _along(arc, until)
    share, heel = until, end[HEEL]
    if arc[0][ROLL_RATE] * end[ROLL_RATE] < 0:
        turn = _crossing(arc, ROLL_RATE, 0.0, 0.0, until)
        peak = _along(arc, turn)[HEEL]
        if abs(peak) > min(abs(heel), CAPSIZE_HEEL):
            share, heel = turn, peak
    if abs(heel) < CAPSIZE_HEEL:
        return abs(heel), until
    return CAPSIZE_HEEL, _crossing(arc, HEEL, math.copysign(CAPSIZE_HEEL, heel), 0.0, share)


@compiled
def _pass_gates(arc: Any, time: float, until: float, gates: Any, passed: int, marks: np.ndarray) -> tuple[int, float]:
    """Mark each gate met in this step. Gives (the gates passed, the share at which one ends the step, or −1)."""
    share, end = 0.0, arc[1] if until == 1 else _along(arc, until)
    while gates[passed].sense * (end[gates[passed].state] - gates[passed].level) >= 0:
        gate = gates[passed]
        share = _crossing(arc, gate.state, gate.level, share, until)
        _write(marks[passed], _along(arc, share), time + share * arc[5])
        passed += 1
        if passed == len(gates) or not math.isnan(gate.order):
            return passed, share
    return passed, -1.0


@compiled
def _write(row: np.ndarray, y: State, last: float) -> None:
    for index in range(len(y)):
        row[index] = y[index]
    row[len(y)] = last


@compiled
def _watch(p: Record, arc: Any, helm: Any, until: float, probes: int, outcome: Record) -> None:
    for probe in range(1, probes + 1):
        share = until * probe / probes
        _slopes, force, stalled = _rates(p, _along(arc, share), helm, share * arc[5])
        outcome.force, outcome.stalled = max(outcome.force, force), outcome.stalled or stalled


@compiled
def _diverged(y: State) -> bool:
    squared = y[U] ** 2 + y[V] ** 2
    return not (y[U] >= 0.02 and squared <= 9 and y[R] ** 2 <= 25 * squared)


@compiled
def _run(  # noqa: C901 (the loop's variables would have to travel through every part split off)
    p: Record, gates: Any, effort: Any, outcome: Record, marks: np.ndarray, times: np.ndarray, track: np.ndarray
) -> int:
    tolerance, most_steps, probes = effort
    y = (1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)
    time, wanted, order, passed, written = 0.0, 0.2, p.order, 0, 0
    helm, stop, to_stop = _helm(0.0, order, p.rudder_rate)
    slope = _rates(p, y, helm, 0.0)[0]
    for _attempt in range(most_steps):
        h = min(wanted, to_stop, p.time_limit - time)
        arc, error, at_end = _step(p, y, slope, helm, h)
        change = 0.9 * (tolerance / (error + 1e-30)) ** 0.2
        if not error <= tolerance:
            wanted = h * (change if change > 0.2 else 0.2)
            if wanted < 1e-12:
                return DIVERGED
            continue
        wanted = max(h * min(change, 5.0), wanted if h < wanted else 0.0)

        heel, until = _largest_heel(arc, 1.0) if p.rolls else (0.0, 1.0)
        passed, cut = _pass_gates(arc, time, until, gates, passed, marks)
        if cut >= 0:
            heel, until = _largest_heel(arc, cut)
        outcome.heel = max(outcome.heel, heel)
        if until == 1:
            outcome.force, outcome.stalled = max(outcome.force, at_end[1]), outcome.stalled or at_end[2]
        _watch(p, arc, helm, until, probes, outcome)
        while written < len(times) and times[written] <= time + until * h + 1e-12:
            elapsed = times[written] - time
            _write(track[written], _along(arc, elapsed / h), helm[0] + helm[1] * elapsed)
            written += 1
        time += until * h
        outcome.time = time

        y, slope = arc[1] if until == 1 else _along(arc, until), at_end[0]
        if passed == len(gates):
            return FINISHED
        if heel >= CAPSIZE_HEEL:
            return CAPSIZED
        if not p.stopping and _diverged(y):
            return DIVERGED
        if time >= p.time_limit * (1 - 1e-14):
            return OUT_OF_TIME
        if cut >= 0 or helm[1] != 0:
            arrived = h == to_stop and until == 1
            order = gates[passed - 1].order if cut >= 0 else order
            helm, stop, to_stop = _helm(stop if arrived else helm[0] + helm[1] * until * h, order, p.rudder_rate)
            if cut >= 0 or arrived:
                slope = _rates(p, y, helm, 0.0)[0]
    return OUT_OF_STEPS


@njit(cache=True, **_OPTIONS)
def integrate(
    vessels: Any, gates: Any, effort: Any, outcomes: Any, marks: np.ndarray, times: np.ndarray, tracks: np.ndarray
) -> None:
    """Run each vessel through the gates in turn, until the last or an early end.

    effort: the error allowed in a step, the most steps, and at how many points of a step the rudder is watched.
    marks:  receives, for each vessel and gate, the state and then the time.
    tracks: receives, for each vessel and each of the rising `times`, the state and then the rudder angle.
    """
    for row in range(len(vessels)):
        outcomes[row].ending = _run(vessels[row], gates, effort, outcomes[row], marks[row], times, tracks[row])

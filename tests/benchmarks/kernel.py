"""The KVLCC2 turn to 720° by our kernel, by shipmmg and by plain solve_ivp: `python -m tests.benchmarks.kernel`.

Each rival runs at its fastest setting (method and tolerance) that stays within 0.1 % of its own converged answer.
Times are processor time on one core, the best of five. `make benchmarks` installs shipmmg.
"""

import math
import time
import tracemalloc
from dataclasses import replace
from functools import partial

import numpy as np
from shipmmg import mmg_3dof

from rudderweb.calculations.stored import plain
from simulation.mmg import kvlcc2, runs
from simulation.mmg.manoeuvres import simulate
from simulation.mmg.request import Request
from tests.benchmarks.installations import installation
from tests.journey import made
from tests.simulation.mmg.plain_model import PlainModel, passing

TURN = Request(vessel=kvlcc2.PUBLISHED, manoeuvre="turning", speed_knots=kvlcc2.SPEED_KNOTS)
ESTIMATED = replace(TURN, vessel=kvlcc2.FROM_PARTICULARS)
KNOWN = runs.coefficients_of(TURN)
FIGURES = ("advance_m", "transfer_m", "tactical_diameter_m", "steady_diameter_m")
BATCH = 5000
TOLERANCES = (1e-2, 5e-3, 2e-3, 1e-3, 5e-4, 2e-4, 1e-4, 3e-5, 1e-5, 1e-6)


def best_seconds(work):
    times = []
    for _repeat in range(5):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def by_shipmmg(method, tolerance):
    ship, c, density = TURN.vessel, KNOWN, 1025
    scale, mass = 0.5 * density * ship.length_m**2 * ship.draught_m, density * ship.volume_m3
    basic = mmg_3dof.Mmg3DofBasicParams(
        *(ship.length_m, ship.breadth_m, ship.draught_m, ship.lcg_m, ship.propeller.diameter_m, mass),
        *(mass * (0.25 * ship.length_m) ** 2, ship.rudder.area_m2, ship.propeller.diameter_m / ship.rudder.span_m),
        *(
            c["m_x"] * scale,
            c["m_y"] * scale,
            c["j_z"] * scale * ship.length_m**2,
            c["f_alpha"],
            c["epsilon"],
            c["t_r"],
        ),
        *(c["x_r"] * ship.length_m, c["a_h"], c["x_h"] * ship.length_m, c["gamma_r_minus"], c["gamma_r_plus"]),
        *(c["l_r"], c["kappa"], c["t_p"], c["w_p0"], c["x_p"]),
    )
    names = "k_0 k_1 k_2 r_0 x_vv x_vr x_rr x_vvvv y_v y_r y_vvv y_vvr y_vrr y_rrr n_v n_r n_vvv n_vvr n_vrr n_rrr"
    hull = mmg_3dof.Mmg3DofManeuveringParams(*(c[name] for name in names.split()))
    times = np.concatenate([np.linspace(0, 5, 21), np.linspace(6, 400, 60)])
    rudder, revolutions = np.radians(np.minimum(15.7 * times, 35)), np.full(len(times), c["propeller_rps"])
    events = [passing(5, math.radians(turned)) for turned in (90, 180, 360, 720)]
    events[-1].terminal = True
    options = {"u0": TURN.speed_m_s, "method": method, "events": events, "rtol": tolerance, "atol": tolerance * 1e-2}
    solved = mmg_3dof.simulate_mmg_3dof(basic, hull, times, rudder, revolutions, **options)
    quarter, half, _lap, end = (states[0] for states in solved.y_events)
    return quarter[3], quarter[4], half[4], 2 * math.hypot(end[0], end[1]) / end[2]


def by_solve_ivp(method, tolerance):
    figures = PlainModel(TURN, KNOWN).turning_figures(method=method, tolerance=tolerance)
    return [figures[name] for name in FIGURES]


def by_kernel(effort, count=1):
    figures = runs.run(TURN, KNOWN, count=count, effort=effort).figures()
    return [figures[name][-1] for name in FIGURES]


def miss(answer, converged):
    return float(np.max(np.abs(np.divide(answer, converged) - 1)))


def fastest(solver):
    """(Seconds, a description) of the quickest setting that is accurate enough."""
    converged, settings = solver("DOP853", 1e-11), []
    for method in ("RK45", "RK23", "DOP853", "LSODA"):
        for tolerance in TOLERANCES:
            try:
                error = miss(solver(method, tolerance), converged)
            except (IndexError, ValueError):  # so loose that the turn is lost
                continue
            if error <= 0.001:
                seconds = best_seconds(partial(solver, method, tolerance))
                settings.append((seconds, f"{method}, rtol {tolerance:g}, {error:.3%} off"))
                break
    return min(settings)


def peak_megabytes(samples):
    tracemalloc.start()
    simulate(replace(ESTIMATED, samples=samples))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def through_the_api():
    """Seconds by the clock, from the request to the answer with its bands, and the share of samples completed."""
    times = []
    with installation() as site:
        for repeat in range(6):
            # A speed of its own, so that no earlier result is reused.
            asked = plain(replace(ESTIMATED, samples=BATCH, speed_knots=ESTIMATED.speed_knots + 1e-6 * repeat))
            start = time.perf_counter()
            job = made(site, "simulations/", asked)
            while job["status"] != "done":
                time.sleep(0.01)
                job = site.call(job["url"])[1]
            times.append(time.perf_counter() - start)
    return min(times[1:]), job["samples_completed"] / BATCH


def main():
    error = miss(by_kernel(runs.QUICK), by_kernel(runs.Effort(1e-11, 10**6, 0)))
    assert error <= 0.001, error
    with np.errstate(all="ignore"):
        (shipmmg, its_setting), (scipy, plain_setting) = fastest(by_shipmmg), fastest(by_solve_ivp)
    ours = best_seconds(lambda: by_kernel(runs.QUICK, BATCH)) / BATCH
    print(f"shipmmg    {shipmmg * 1e6:8.0f} µs a run  ({its_setting})")
    print(f"solve_ivp  {scipy * 1e6:8.0f} µs a run  ({plain_setting})")
    print(f"kernel     {ours * 1e6:8.1f} µs a run  (in a batch of {BATCH}, {error:.3%} off)")
    print(f"kernel: {shipmmg / ours:.0f} times shipmmg (target 200), {scipy / ours:.0f} times solve_ivp")
    for samples in (1000, BATCH, 10_000):
        seconds = best_seconds(partial(simulate, replace(ESTIMATED, samples=samples)))
        print(f"{samples:6} samples: {seconds * 1e3:4.0f} ms, {peak_megabytes(samples):.1f} MB at the peak")
    seconds, completed = through_the_api()
    print(f"through the API: {BATCH} samples in {seconds * 1e3:.0f} ms, {completed:.1%} completed", end=", ")
    print(f"{shipmmg * BATCH / seconds:.0f} times shipmmg (target 100)")


if __name__ == "__main__":
    main()

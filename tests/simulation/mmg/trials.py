"""Made-up trials: a known boat sailed by SciPy in `plain_model`, and logged as a phone would log it."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

import numpy as np

from simulation.mmg.runs import coefficients_of
from tests.simulation.mmg.plain_model import KNOT, PlainModel, passing

START = datetime(2026, 3, 7, 23, 58, tzinfo=UTC)
# Metres in a degree of latitude and of longitude at 5° S, from the usual table for WGS 84.
LATITUDE, LONGITUDE, NORTH_M, EAST_M = -5.0, 119.4, 110_583, 110_899


def true_boat(asked, **scales):
    """The estimates, each of the named ones multiplied, as a model that can be sailed at any rudder angle."""
    known = coefficients_of(asked)
    known |= {name: known[name] * scale for name, scale in scales.items()}
    vessel = replace(asked.vessel, coefficients=replace(asked.vessel.coefficients, f_alpha=float(known["f_alpha"])))
    return lambda angle: PlainModel(replace(asked, vessel=vessel, rudder_angle_deg=angle), known)


def sailed(model, angles=(35, -35), laps=3, straight_s=40):
    """Each second, the position through the water: a straight run, then the laps, for each angle in turn."""
    state, time, rudder, pieces = np.array([model.speed, 0, 0, 0, 0, 0.6, 0, 0, 0]), 0.0, 0.0, []
    for order in [order for angle in angles for order in (0, angle)] + [0]:
        until = time + straight_s
        end = passing(5, state[5] + np.sign(order) * laps * 2 * np.pi) if order else lambda now, _y, at=until: now - at
        solved, helm = model.leg(time, state, rudder, order, [end], tolerance=1e-6, dense_output=True)
        if len(seconds := np.arange(np.ceil(time), solved.t[-1])):
            pieces.append(solved.sol(seconds))
        time, state = solved.t[-1], solved.y[:, -1]
        rudder = helm(time)
    states = np.hstack(pieces)
    return states[3] + 1j * states[4]


def logged(track, seed=1, drift_knots=0.5, noise_m=1.0):
    """Over the ground, with an error that wanders over some ten seconds and a jitter on top."""
    normal = np.random.default_rng(seed).standard_normal((2, 2, len(track) + 50))
    wander, jitter = normal[:, 0] + 1j * normal[:, 1]
    memory = np.exp(-np.arange(51) / 10)
    wander = np.convolve(wander, memory / np.linalg.norm(memory), "valid")
    return track + drift_knots * KNOT * np.exp(2j) * np.arange(len(track)) + noise_m * (wander + 0.5 * jitter[50:])


def rows(track, seconds=None):
    """Moment, latitude and longitude."""
    return [
        (START + timedelta(seconds=float(second)), LATITUDE + at.real / NORTH_M, LONGITUDE + at.imag / EAST_M)
        for second, at in zip(range(len(track)) if seconds is None else seconds, track, strict=True)
    ]


def gpx(track, seconds=None):
    points = "".join(
        f'<trkpt lat="{latitude:.7f}" lon="{longitude:.7f}"><ele>1</ele>'
        f"<time>{moment:%Y-%m-%dT%H:%M:%SZ}</time></trkpt>\n"
        for moment, latitude, longitude in rows(track, seconds)
    )
    head = '<?xml version="1.0" encoding="UTF-8"?>\n<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">\n'
    return f"{head}<trk><name>Uji putar</name><trkseg>\n{points}</trkseg></trk>\n</gpx>\n".encode()


def drawn(*legs, diameter_m=30, speed_m_s=2.0):
    """Each leg is (0, seconds straight) or (side, laps)."""
    rate = 2 * speed_m_s / diameter_m
    rates = [np.full(round(size * (2 * np.pi / rate if side else 1)), side * rate) for side, size in legs]
    return np.cumsum(speed_m_s * np.exp(1j * np.cumsum(np.concatenate(rates))))

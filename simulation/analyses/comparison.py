"""A design's turn to both sides with today's rudder and the new one, on the same samples, and its IMO tests."""

from dataclasses import replace
from typing import Any

import numpy as np

from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Sheet
from simulation.analyses.questions import DESIGN_SAMPLES, SIDES, RudderPair
from simulation.analyses.varying import to_both_sides
from simulation.analyses.vocabulary import VOCABULARY
from simulation.mmg.bands import Band, Progress, Samples, ratio_band, sample_alike, warn_of_samples
from simulation.mmg.manoeuvres import simulate

DIAMETER = "tactical_diameter_m"
_KEPT_FIGURES = ("advance_m", DIAMETER, "steady_diameter_m", "time_to_180_s", "max_heel_deg")
# Of the course, which lags the heading. Much more, and a wide turn is drawn over its own start.
_LAP_DEG, _LAP_POINTS = 375, 80
# That today's rudder hangs outside the stream, and stalls there, is the reason for the new one and no news.
_KNOWN_OF_TODAY = ("rudder_outside_slipstream", "rudder_stall")


def compare_rudders(pair: RudderPair, progress: Progress) -> Result:
    turns = {(name, side): turn for name, one in pair.by_name.items() for side, turn in to_both_sides(one).items()}
    samples = dict(zip(turns, sample_alike(list(turns.values()), DESIGN_SAMPLES, progress), strict=True))
    results = {key: simulate(turn) for key, turn in turns.items()}
    imo = simulate(replace(pair.designed, manoeuvre="imo"))

    sheet = Sheet(VOCABULARY)
    sheet.include(results["designed", "starboard"])
    sheet.show(speed_knots=pair.designed.speed_knots, imo_verdict=imo.figures["imo_verdict"])
    for (name, _side), result in (*results.items(), (("designed", ""), imo)):
        for warning in result.warnings:
            if name == "designed" or warning.code not in _KNOWN_OF_TODAY:
                sheet.warn(warning.code, warning.message.text, **warning.message.values)
    warn_of_samples(sheet, samples["designed", "starboard"])
    answer = sheet.result(
        turns=[{"rudder": key[0], "side": key[1], **_turn(results[key], samples[key])} for key in turns],
        diameter_ratios={
            side: _ratio(samples["designed", side], samples["present", side]) for side in SIDES if pair.present
        },
        criteria=imo.extras["criteria"],
        samples=DESIGN_SAMPLES,
    )
    return replace(answer, assumptions=imo.assumptions)


def _turn(result: Result, samples: Samples) -> dict[str, Any]:
    bands = samples.bands()
    return {
        "rudder_angle_deg": samples.request.order_deg,
        "figures": {name: result.figures[name] for name in _KEPT_FIGURES if name in result.figures},
        "bands": {name: bands[name] for name in _KEPT_FIGURES if name in bands},
        "samples_completed": samples.completed,
        "marks": result.extras["marks"],
        "track": _first_lap(result.extras["track"]),
    }


def _first_lap(track: dict[str, list[float]]) -> dict[str, list[float]]:
    """Few points, for a page on a weak signal."""
    course = np.unwrap(np.arctan2(np.diff(track["y_m"]), np.diff(track["x_m"])))
    turned = np.maximum.accumulate(np.abs(np.degrees(course)))
    times = np.linspace(0, np.interp(_LAP_DEG, turned, track["time_s"][1:]), _LAP_POINTS)
    return {name: np.interp(times, track["time_s"], values).round(2).tolist() for name, values in track.items()}


def _ratio(designed: Samples, present: Samples) -> Band | None:
    """The new diameter over today's, with its band; None unless both turns were completed."""
    new, old = designed.central[DIAMETER], present.central[DIAMETER]
    band = ratio_band(designed, present, DIAMETER)
    if not (new and old and band):
        return None
    return {"value": new / old, "low": min(band["low"], new / old), "high": max(band["high"], new / old)}

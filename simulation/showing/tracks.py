"""Tracks seen from above, at equal scale, and their time histories. The approach course points up the page."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from rudderweb.calculations.result import Result
from rudderweb.charts.model import ACCENT, COLOURS, DASHES, INK, NAVY, SEA, Chart, Note, Series
from rudderweb.showing import measure, translate
from simulation.asking import RUDDERS

Track = Mapping[str, Sequence[float]]

# Forward and to starboard of midship, in lengths and breadths.
HULL_OUTLINE = ((0.5, 0), (0.36, 0.3), (0.14, 0.5), (-0.5, 0.42), (-0.5, -0.42), (0.14, -0.5), (0.36, -0.3), (0.5, 0))
_MOST_POINTS = 500


@dataclass(frozen=True)
class Trace:
    name: str
    track: Track
    length_m: float
    breadth_m: float
    marks: Mapping[str, Mapping[str, float]] = field(default_factory=dict)


def thinned(track: Track) -> Track:
    count = len(track["time_s"])
    kept = [*range(0, count - 1, math.ceil(count / _MOST_POINTS)), count - 1]
    return {name: [values[index] for index in kept] for name, values in track.items()}


def track_chart(traces: Sequence[Trace]) -> Chart:
    """The first is drawn with its hull along it, and with its advance and tactical diameter."""
    first = traces[0]
    lines = [_line(place, trace, "y_m", "x_m", named=len(traces) > 1) for place, trace in enumerate(traces)]
    dimensions, notes = _dimensions(first)
    return _from_above([*lines, _hulls(first, _hull_places(first.track)), *dimensions], notes)


def history_charts(traces: Sequence[Trace]) -> list[Chart]:
    """What never changes, such as the heel of a run without roll, is left out."""
    labels = {
        "heading_deg": _("Heading (°)"),
        "rudder_deg": _("Rudder angle (°)"),
        "speed_knots": _("Speed (knots)"),
        "heel_deg": _("Heel to starboard (°)"),
    }
    return [
        Chart(
            title=label,
            x_label=_("Time (s)"),
            y_label=label,
            series=[_line(place, trace, "time_s", name, named=len(traces) > 1) for place, trace in enumerate(traces)],
            from_zero=True,
            height=170,
        )
        for name, label in labels.items()
        if any(any(trace.track[name]) for trace in traces)
    ]


def comparison_chart(result: Result, length_m: float, breadth_m: float) -> Chart:
    """A design's turns to both sides: today's rudder dashed, the new one solid."""
    series, notes = [], []
    for rudder, colour, dash in (("present", ACCENT, DASHES[1]), ("designed", SEA, DASHES[0])):
        turns = [turn for turn in result.extras["turns"] if turn["rudder"] == rudder]
        across, ahead = ([at for turn in turns for at in (*turn["track"][name], None)] for name in ("y_m", "x_m"))
        if turns:
            series.append(Series(translate(RUDDERS[rudder]), across, ahead, colour=colour, dash=dash))
        marks = [mark for turn in turns if (mark := turn["marks"].get("tactical"))]
        series.append(Series("", [at["y_m"] for at in marks], [at["x_m"] for at in marks], "points", colour))
        notes += [Note(at["y_m"], at["x_m"], metres(abs(at["y_m"])), colour) for at in marks]
    boat = Trace("", result.extras["turns"][0]["track"], length_m, breadth_m)
    return _from_above([*series, _hulls(boat, [0])], _set_clear(notes))


def metres(value: float | None) -> str:
    """No finer than a prediction warrants."""
    return measure(value, "m", 1 if value is not None and value < 10 else 0)


def _set_clear(notes: list[Note]) -> list[Note]:
    """Today's labels above their marks and the new rudder's below, so that like turns do not hide each other's."""
    gap = 0.1 * max((abs(note.x) for note in notes), default=0)
    return [Note(note.x, note.y + (gap if note.colour == ACCENT else -gap), note.text, note.colour) for note in notes]


def _from_above(series: Sequence[Series], notes: Sequence[Note]) -> Chart:
    return Chart(
        title=_("The track, seen from above"),
        x_label=_("To the right (m)"),
        y_label=_("Ahead (m)"),
        series=series,
        notes=notes,
        equal_axes=True,
    )


def _line(place: int, trace: Trace, across: str, up: str, *, named: bool) -> Series:
    track = thinned(trace.track)
    style: dict[str, Any] = {"colour": COLOURS[place % len(COLOURS)], "dash": DASHES[place % len(DASHES)]}
    return Series(trace.name if named else "", track[across], track[up], **style)


def _hull_places(track: Track) -> list[int]:
    """Every 45° of a turn's first lap; at even times otherwise."""
    turned = [abs(heading) for heading in track["heading_deg"]]
    if max(turned) < 360:
        return [round(step * (len(turned) - 1) / 6) for step in range(7)]
    return [next(at for at, heading in enumerate(turned) if heading >= mark) for mark in range(0, 360, 45)]


def _hulls(trace: Trace, places: Sequence[int]) -> Series:
    corners: list[complex | None] = []
    for at in places:
        midship, heading = complex(trace.track["x_m"][at], trace.track["y_m"][at]), trace.track["heading_deg"][at]
        turn = complex(math.cos(math.radians(heading)), math.sin(math.radians(heading)))
        corners += [midship + turn * complex(x * trace.length_m, y * trace.breadth_m) for x, y in HULL_OUTLINE]
        corners.append(None)
    across = [None if corner is None else corner.imag for corner in corners]
    return Series("", across, [None if corner is None else corner.real for corner in corners], "shape", NAVY)


def _dimensions(trace: Trace) -> tuple[list[Series], list[Note]]:
    """Drawn outside the track, as on a drawing."""
    if "tactical" not in trace.marks:
        return [], []
    advance, tactical = trace.marks["advance"], trace.marks["tactical"]
    ahead, across = advance["x_m"], tactical["y_m"]
    gap = max(0.15 * abs(across), 0.3 * trace.length_m)
    beside = -math.copysign(gap, across)
    below = min(*trace.track["x_m"], -trace.length_m / 2) - gap / 2
    xs = [advance["y_m"], beside, beside, 0, None, across, across, 0, 0]
    ys = [ahead, ahead, 0, 0, None, tactical["x_m"], below, below, 0]
    points = Series("", [advance["y_m"], across], [ahead, tactical["x_m"]], "points", INK)
    notes = [
        Note(0, max(trace.track["x_m"]) + gap, f"{_('Advance')} {measure(ahead, 'm', 1)}"),
        Note(across / 2, below - gap / 2, f"{_('Tactical diameter')} {measure(abs(across), 'm', 1)}"),
    ]
    return [Series("", xs, ys, colour=INK, dash="dot", width=1.2), points], notes

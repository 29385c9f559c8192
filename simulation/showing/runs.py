"""Runs of the bench side by side: what differs between them, and their figures."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from rudderweb.calculations.inputs import input_at
from rudderweb.calculations.presenting import written
from rudderweb.calculations.result import Result
from rudderweb.reports.blocks import Cell, Table
from rudderweb.showing import NOTHING, translate
from simulation.mmg.request import MANOEUVRES, Request
from simulation.models import Job
from simulation.ranges import SWEPT_LABELS
from simulation.showing.tables import band_text, figure_cell, label_of, side_name, verdict_cell
from simulation.showing.tracks import Trace

_HEADLINE = (
    *("tactical_diameter_m", "advance_m", "first_overshoot_deg", "second_overshoot_deg", "initial_turning_per_length"),
    *("track_reach_per_length", "time_to_stop_s", "max_heel_deg"),
)
_COMPARED = (*_HEADLINE, "tactical_diameter_per_length", "steady_diameter_m", "time_to_180_s", "steady_speed_ratio")
_MOST_DIFFERENCES = 8


def traces_of(jobs: Sequence[Job]) -> list[Trace]:
    """Newest first, as `jobs` are."""
    return [_trace(job, name, job.outcome.extras) for job, name in zip(jobs, run_names(jobs), strict=True)]


def imo_traces(job: Job) -> tuple[list[Trace], list[Trace]]:
    """The turns to both sides, and the zig-zags that start to starboard."""
    turns, zigzags = [], []
    for run in job.outcome.extras["runs"]:
        angle = run["rudder_angle_deg"]
        if run["manoeuvre"] == "turning":
            turns.append(_trace(job, side_name("port" if angle < 0 else "starboard"), run))
        elif run["manoeuvre"] == "zigzag" and angle > 0:
            zigzags.append(_trace(job, f"{translate(MANOEUVRES['zigzag'])} {angle:g}°/{angle:g}°", run))
    return turns, zigzags


def run_names(jobs: Sequence[Job]) -> list[str]:
    return [_("Run %(number)s") % {"number": len(jobs) - place} for place in range(len(jobs))]


def headline_of(result: Result) -> list[tuple[str, Cell]]:
    figures = result.figures
    cells: list[tuple[str, Cell]] = [
        (label_of(name), figure_cell(name, figures[name])) for name in _HEADLINE if name in figures
    ]
    return [*cells, (label_of("imo_verdict"), verdict_cell(figures["imo_verdict"]))]


def runs_table(jobs: Sequence[Job]) -> Table:
    inputs = [_as_run(job) for job in jobs]
    paths = dict.fromkeys(path for each in inputs for path in each)
    differing = [
        path for path in sorted(paths, key=lambda path: path.count(".")) if len({each.get(path) for each in inputs}) > 1
    ]
    rows: list[list[Cell]] = [
        [_input_label(path), *(_input_text(path, each.get(path)) for each in inputs)]
        for path in differing[:_MOST_DIFFERENCES]
    ]
    if more := len(differing[_MOST_DIFFERENCES:]):
        rows.append([_("%(count)s more inputs differ") % {"count": more}, *[""] * len(jobs)])
    figures = [job.outcome.figures for job in jobs]
    rows += [
        [label_of(name), *(figure_cell(name, each.get(name)) for each in figures)]
        for name in _COMPARED
        if any(name in each for each in figures)
    ]
    rows.append([label_of("imo_verdict"), *(verdict_cell(each["imo_verdict"]) for each in figures)])
    return Table(["", *run_names(jobs)], rows)


def bands_table(result: Result) -> Table:
    bands = result.extras["bands"]
    rows: list[list[Cell]] = [
        [label_of(name), figure_cell(name, result.figures[name]), band_text(name, bands[name])]
        for name in _COMPARED
        if name in bands
    ]
    return Table(["", _("Best estimate"), _("Likely range")], rows)


def _trace(job: Job, name: str, run: Mapping[str, Any]) -> Trace:
    vessel = job.inputs["vessel"]
    return Trace(name, run["track"], vessel["length_m"], vessel["breadth_m"], run.get("marks", {}))


def _as_run(job: Job) -> dict[str, Any]:
    """Every input by its dotted path, with those that the model worked out."""
    assumed = {each.field: each.value for each in job.outcome.assumptions if each.field in SWEPT_LABELS}
    return assumed | dict(_flat(job.inputs, ""))


def _flat(inputs: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    for name, value in inputs.items():
        if name == "calibration":
            yield prefix + name, value is not None
        elif isinstance(value, Mapping):
            yield from _flat(value, f"{prefix}{name}.")
        elif value is not None:
            yield prefix + name, value


def _input_label(path: str) -> str:
    return translate(SWEPT_LABELS.get(path) or input_at(Request, path).question.label)


def _input_text(path: str, value: Any) -> str:
    choices = input_at(Request, path).question.choices
    return NOTHING if value is None else written(path.rpartition(".")[2], value, choices)

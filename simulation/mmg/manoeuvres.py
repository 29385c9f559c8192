"""A request's whole answer: figures, steps, assumptions, warnings, track and bands."""

import math
from collections.abc import Mapping
from dataclasses import fields, replace
from typing import Any

from rudderweb.calculations.result import Evidence, Result
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _
from simulation.mmg import criteria
from simulation.mmg.bands import Progress, sample, warn_of_samples
from simulation.mmg.cautions import warn_of_inputs, warn_of_outcome
from simulation.mmg.coefficients import Coefficients
from simulation.mmg.request import Manoeuvre, Request
from simulation.mmg.runs import TIME, Runs, coefficients_of, run, track_of
from simulation.mmg.vocabulary import VOCABULARY

_MMG = _("MMG standard model, Yasukawa & Yoshimura 2015, integrated in time")
_ROLL = _("Roll equation after Yuniarsih 2012; its levers and damping are our choice")
_STOPPING = _("Surge alone, with the thrust reversed at an even rate")
_IMO = _("IMO resolution MSC.137(76), 5.3")
_HOW: dict[str, tuple[str, str, Evidence]] = {
    "advance_m": (_("Distance along the approach course when the heading has changed by 90°"), _MMG, "read"),
    "transfer_m": (_("Distance across the approach course when the heading has changed by 90°"), _MMG, "read"),
    "tactical_diameter_m": (
        _("Distance across the approach course when the heading has changed by 180°"),
        _MMG,
        "read",
    ),
    "steady_diameter_m": (_("Path of the second lap through the water, over π"), _MMG, "read"),
    "first_overshoot_deg": (_("How far the heading swings on after the first reversal of the rudder"), _MMG, "read"),
    "second_overshoot_deg": (_("How far the heading swings on after the second reversal of the rudder"), _MMG, "read"),
    "initial_turning_per_length": (_("Path until the heading has changed by the set angle"), _MMG, "read"),
    "max_heel_deg": (_("Largest heel to either side during the run"), _ROLL, "ours"),
    "track_reach_per_length": (_("Path from the order astern until the vessel stands still"), _STOPPING, "ours"),
}
_IMO_SET: tuple[tuple[Manoeuvre, float], ...] = (
    ("turning", 35),
    ("initial_turning", 10),
    ("zigzag", 10),
    ("zigzag", 20),
)


def simulate(request: Request, progress: Progress | None = None) -> Result:
    """`progress` is told the share done, now and then. It cancels by raising."""
    sheet = Sheet(VOCABULARY, Request)
    _assume(sheet, request)
    known = coefficients_of(request, sheet=sheet)
    coefficients = {field.name: float(known[field.name]) for field in fields(Coefficients) if field.name in known}
    _state_calibration(sheet, request, coefficients)
    answer = _imo_set if request.manoeuvre == "imo" else _one_run
    extras = answer(sheet, request, known, progress)
    sheet.show(**{name: float(known[name]) for name in ("propeller_rps", "resistance_n", "froude_number")})
    return sheet.result(**extras, coefficients=coefficients)


def _one_run(sheet: Sheet, request: Request, known: Mapping[str, Any], progress: Progress | None) -> dict[str, Any]:
    done = run(request, known)
    figures = done.first_figures()
    warn_of_inputs(sheet, request)
    warn_of_outcome(sheet, done, figures)
    sheet.show(**figures)
    for name, (how, source, evidence) in _HOW.items():
        if name in figures:
            sheet.state(name, figures[name], how=how, source=source, evidence=evidence)
    if request.manoeuvre == "zigzag":
        for name, limit in criteria.limits(request).items():
            how = _("The limit for these angles, length and speed")
            sheet.state(name.replace("_deg", "_limit_deg"), limit, how=how, source=_IMO, evidence="read")
    _state_verdict(sheet, criteria.verdict(request, figures, sheet.result().warning_codes))
    extras: dict[str, Any] = {"track": track_of(done)}
    if request.manoeuvre == "turning":
        extras["marks"] = _marks(done)
    if request.samples:
        samples = sample(request, request.samples, progress)
        warn_of_samples(sheet, samples)
        extras |= {"bands": samples.bands(), "samples_completed": samples.completed}
    return extras


def _imo_set(sheet: Sheet, request: Request, known: Mapping[str, Any], progress: Progress | None) -> dict[str, Any]:
    """Every test to both sides. `criteria` has a row for each limit; `track` is the turn to starboard."""
    tests = [(manoeuvre, side * angle) for manoeuvre, angle in _IMO_SET for side in (1, -1)]
    rows, runs = [], []
    for number, (manoeuvre, angle) in enumerate([*tests, ("stopping", 0.0)]):
        if manoeuvre == "turning":
            angle = request.vessel.rudder.reached_deg(angle)
        test = replace(request, manoeuvre=manoeuvre, rudder_angle_deg=angle, heading_change_deg=None)
        own = Sheet(VOCABULARY)
        extras = _one_run(own, test, known, _part_of(progress, number, len(tests) + 1))
        result = own.result()
        sheet.include(replace(result, figures={}, steps=()))
        named = {"manoeuvre": manoeuvre, "rudder_angle_deg": float(angle)}
        runs.append({**named, "figures": dict(result.figures), **extras})
        rows += [
            {
                **named,
                "figure": name,
                "value": result.figures[name],
                "limit": limit,
                "band": extras.get("bands", {}).get(name),
                "verdict": criteria.verdict(test, result.figures, result.warning_codes, only=name),
            }
            for name, limit in criteria.limits(test).items()
        ]
    _state_verdict(sheet, criteria.worst([row["verdict"] for row in rows]))
    return {"criteria": rows, "runs": runs, "track": runs[0]["track"]}


def _part_of(progress: Progress | None, number: int, parts: int) -> Progress | None:
    return (lambda share: progress((number + share) / parts)) if progress else None


def _marks(done: Runs) -> dict[str, dict[str, float]]:
    """Where the advance and the tactical diameter are taken, for a plot."""
    marks = {}
    for name, mark in zip(("advance", "tactical"), done.marks[0], strict=False):
        if math.isfinite(mark[TIME]):
            at = complex(done.position_m(mark, mark[TIME]))
            marks[name] = {"x_m": at.real, "y_m": at.imag, "time_s": float(mark[TIME] * done.unit_s)}
    return marks


def _state_verdict(sheet: Sheet, verdict: criteria.Verdict) -> None:
    how = _("Within the IMO limits is a pass only where the model can be trusted that far; otherwise it is unproven")
    source = _("Our reading of IMO resolution MSC.137(76); not a certificate")
    sheet.state("imo_verdict", verdict, how=how, source=source, evidence="ours")


def _state_calibration(sheet: Sheet, request: Request, coefficients: Mapping[str, float]) -> None:
    """The steps before these show each estimate as the regression gives it."""
    if not request.vessel.calibration:
        return
    untried = coefficients_of(replace(request, vessel=replace(request.vessel, calibration=None)))
    for name, value in coefficients.items():
        if not math.isclose(value, untried[name], rel_tol=1e-4):
            how, source = _("The estimate, corrected to fit the trial"), _("Your turning trial")
            sheet.state(name, value, how=how, source=source, evidence="derived")
            del sheet.figures[name]


def _assume(sheet: Sheet, request: Request) -> None:
    """The defaults that depend on other inputs."""
    vessel, manoeuvre = request.vessel, request.manoeuvre
    if manoeuvre in ("stopping", "imo") and request.reversal_time_s is None:
        sheet.assume("reversal_time_s", request.reversal_s, _("A second for every two metres of length: our choice"))
    if manoeuvre == "stopping":
        return
    if manoeuvre != "imo" and request.rudder_angle_deg is None:
        sheet.assume("rudder_angle_deg", request.order_deg, _("As in the IMO test"))
    if manoeuvre in ("zigzag", "initial_turning") and request.heading_change_deg is None:
        sheet.assume("heading_change_deg", request.switch_deg, _("The same as the rudder angle"))
    if vessel.rudder.rate_deg_s is None:
        by_gear, by_hand = _("A steering gear by SOLAS (recalled, not verified)"), _("A hand tiller: our choice")
        sheet.assume(
            "vessel.rudder.rate_deg_s", vessel.rudder_rate_deg_s, by_gear if vessel.length_m >= 24 else by_hand
        )
    if vessel.rudder.stall_angle_deg is None:
        because = _("45° behind a propeller and 35° elsewhere: our choice")
        sheet.assume("vessel.rudder.stall_angle_deg", vessel.stall_angle_deg(vessel.rudder.offset_m), because)
    windage = vessel.windage
    if windage and windage.centre_height_m is None and request.environment.wind_speed_knots and vessel.rolls:
        height = windage.lateral_area_m2 / (2 * vessel.length_m)
        sheet.assume("vessel.windage.centre_height_m", height, _("Half the side area's mean height"))

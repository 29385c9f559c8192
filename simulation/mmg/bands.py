"""How sure a prediction is: the run repeated with its estimated coefficients varied, from a fixed seed."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import get_args

import numpy as np

from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import _
from simulation.mmg import kernel
from simulation.mmg.coefficients import Method
from simulation.mmg.factors import FACTORS
from simulation.mmg.request import Request
from simulation.mmg.runs import QUICK, Runs, coefficients_of, run

Progress = Callable[[float], None]
Band = dict[str, float]

_SEED = 137
_CHUNK = 1000
_PILOT = 40

# Measured over predicted, least and most, in the tank tests of docs/validation.md and of other ship models.
# Varying coefficients cannot show an error in the model's form, so no band is narrower than these misses.
_MISSES: dict[Method, dict[str, tuple[float, float]]] = {
    "yoshimura_masumoto_2011": {
        "advance": (1 / 1.21, 1 / 0.98),
        "diameter": (1 / 1.32, 1 / 0.88),
        "overshoot": (1 / 2.8, 1 / 0.25),
    },
    "yoshimura_ma_2003": {
        "advance": (1 / 1.04, 1 / 0.88),
        "diameter": (1 / 0.87, 1 / 0.69),
        "overshoot": (1 / 3.7, 1 / 0.5),
    },
}
# With every coefficient from tank tests, the model still misses KVLCC2's turning distances by up to 8 %.
_MISSES_AFTER_TRIAL = {"advance": (0.92, 1.08), "diameter": (0.95, 1.05)}


@dataclass(frozen=True)
class Samples:
    """`figures` hold a value for each sample, NaN where it ended early. `central` is the run with nothing varied."""

    request: Request
    figures: dict[str, np.ndarray]
    endings: np.ndarray
    central: dict[str, float | None]
    methods: tuple[Method, ...]

    @property
    def completed(self) -> int:
        return int(np.sum(self.endings == kernel.FINISHED))

    @property
    def capsized(self) -> int:
        return int(np.sum(self.endings == kernel.CAPSIZED))

    def percentiles(self) -> dict[str, Band]:
        """The 5th and 95th percentile of each figure. Empty if no sample was completed."""
        return {name: band for name, values in self.figures.items() if (band := _percentiles(values))}

    def bands(self) -> dict[str, Band]:
        """The percentiles, widened to hold the central run and the misses known from tank tests."""
        bands = self.percentiles()
        for name, band in bands.items():
            if (central := self.central[name]) is not None:
                ends = [central, *(central * ratio for ratio in _known_misses(self.request, name)), *band.values()]
                band.update(low=min(ends), high=max(ends))
        return bands


def sample(request: Request, count: int, progress: Progress | None = None) -> Samples:
    """`progress` is told the share done after each thousand runs. It cancels by raising."""
    return sample_alike([request], count, progress)[0]


def sample_alike(requests: Sequence[Request], count: int, progress: Progress | None = None) -> list[Samples]:
    """Several requests on the same samples, so that their differences have bands of their own."""
    methods = _usable_methods(requests)
    done, answers = 0, []
    for request in requests:
        parts, endings = [], []
        for runs in _sampled_runs(request, count, methods):
            ended_early = runs.outcomes["ending"] != kernel.FINISHED
            parts.append({name: np.where(ended_early, np.nan, row) for name, row in runs.figures().items()})
            endings.append(runs.outcomes["ending"].astype(np.int8))
            done += len(ended_early)
            if progress:
                progress(done / (count * len(requests)))
        figures = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
        central = run(request, coefficients_of(request)).first_figures()
        answers.append(Samples(request, figures, np.concatenate(endings), central, methods))
    return answers


def ratio_band(over: Samples, under: Samples, figure: str) -> Band | None:
    """The 5th and 95th percentile of one request's figure over another's, sample by sample."""
    with np.errstate(all="ignore"):
        return _percentiles(over.figures[figure] / under.figures[figure])


def warn_of_samples(sheet: Sheet, samples: Samples) -> None:
    count = len(samples.endings)
    if samples.completed < 0.95 * count:
        text = _("%(left)s of %(count)s samples ended early and are left out, so the band may be too narrow")
        sheet.warn("samples_incomplete", text, left=count - samples.completed, count=count)
    if samples.capsized:
        text = _("%(capsized)s of %(count)s samples reached 45° of heel; the band of heel leaves them out")
        sheet.warn("samples_capsized", text, capsized=samples.capsized, count=count)
    if not samples.request.vessel.coefficients.hull_estimated:
        text = _("Given coefficients are not varied, so the band leaves out their error and the model's own")
        sheet.warn("band_omits_model_error", text)
    diameter = samples.bands().get("tactical_diameter_m")
    if diameter and diameter["high"] > 2 * diameter["low"]:
        sheet.warn("wide_band", _("The band is too wide to be of much use: a turning trial would narrow it"))


def _percentiles(values: np.ndarray) -> Band | None:
    reached = values[np.isfinite(values)]
    if not len(reached):
        return None
    low, high = np.percentile(reached, (5, 95))
    return {"low": float(low), "high": float(high)}


def _known_misses(request: Request, figure: str) -> tuple[float, ...]:
    given = request.vessel.coefficients.given
    if given.keys() >= {"y_v", "y_r", "n_v", "n_r"}:
        return ()
    misses = _MISSES[request.method]
    # A turning trial says little about a zig-zag, and does not test the model of another rudder.
    if request.vessel.calibration and request.vessel.calibration.tried_this_rudder:
        misses = misses | _MISSES_AFTER_TRIAL
    return next((ratios for kind, ratios in misses.items() if kind in figure), ())


def _usable_methods(requests: Sequence[Request]) -> tuple[Method, ...]:
    """Both regressions, unless one of them diverges on this hull. A calibration belongs to one regression."""
    if any(request.vessel.calibration or not request.vessel.coefficients.hull_estimated for request in requests):
        return (requests[0].method,)
    both: tuple[Method, ...] = get_args(Method)
    return tuple(method for method in both if not any(_diverges(request, method) for request in requests)) or both


def _diverges(request: Request, method: Method) -> bool:
    (pilot,) = _sampled_runs(request, _PILOT, (method,))
    return bool(np.mean(pilot.outcomes["ending"] == kernel.DIVERGED) > 0.1)


def _sampled_runs(request: Request, count: int, methods: tuple[Method, ...]) -> Iterator[Runs]:
    vessel, generator = request.vessel, np.random.default_rng(_SEED)
    mean, root = np.zeros(len(FACTORS)), np.ones(1)
    if vessel.calibration:
        mean, covariance = vessel.calibration.distribution()
        variances, axes = np.linalg.eigh(covariance)
        root = axes * np.sqrt(np.maximum(variances, 0)) @ axes.T  # the symmetric root keeps paired samples alike
    for first in range(0, count, _CHUNK):
        size = min(_CHUNK, count - first)
        normal, share = generator.standard_normal((len(FACTORS), size)), generator.random(size)
        blend = generator.triangular(0, 0.5, 1, size)  # the two regressions miss on opposite sides of the tank tests
        known = coefficients_of(
            request,
            method=methods[0],
            of_other=blend if len(methods) == 2 else None,
            shifts=mean[:, None] + root @ normal if vessel.calibration else normal,
            clear_of_hull=share if _hangs_at_side(request) else None,
        )
        yield run(request, known, count=size, effort=QUICK)


def _hangs_at_side(request: Request) -> bool:
    vessel = request.vessel
    return vessel.rudder.offset_m != 0 and not any(vessel.in_slipstream(at) for at in vessel.rudder.positions_m)

"""Writes docs/validation.md: `python -m simulation.mmg.validation > docs/validation.md`."""

import io
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from simulation.mmg import kvlcc2, measurements
from simulation.mmg.bands import Band, sample
from simulation.mmg.measurements import Record
from simulation.mmg.runs import figures_of
from simulation.mmg.vocabulary import VOCABULARY

SAMPLES = 2000

_PAGE = """\
# Validation of the manoeuvring model

Made by `python -m simulation.mmg.validation > docs/validation.md`; a test fails when it is out of date. The method is
in [methods/manoeuvring.md](methods/manoeuvring.md).

**No small boat has been measured yet.** The measurements below are of two ship models and one ferry. For a boat,
trust the comparison of two rudders more than either figure, and [calibrate it from a trial](guide/en/customers.md).

Distances are in ship lengths and overshoots in degrees. A positive rudder angle is to starboard.

## With published coefficients

The KVLCC2 tanker's 7 m model, against the simulation of Yasukawa & Yoshimura (2015). This checks the code.

{paper}

The same, against MARIN's free-running tests. This checks the model. It puts most overshoots too low, the unsafe side.

{tank}

## From the particulars alone

KVLCC2 again, and SSPA's tests of the twin-screw car carrier wPCC. Both lie outside the regressions' range, as most
small boats do. "Samples" is the 5th to 95th percentile of {samples} runs. "Band" is what a user sees with the 2011
regression.

{particulars}

{held}

The band is widened to the misses that these same tests showed, so its count is no independent evidence. The count of
the samples alone is the fairer one, though their spreads too were chosen with these tests in view. Overshoots from
particulars are too poor to judge by: such a zig-zag never gets an IMO pass.

## The one full-size trial: a wide miss

The ferry KMP Sultan Murhum turned in {trial_m} m on trial (Yuniarsih 2012). Her hull form, propellers, rudders,
rudder angle and engine orders are unknown, so they are guessed here: twin screws of 1.1 m, twin rudders at 35°, both
engines ahead.

{ferry}

## Sources

- H. Yasukawa and Y. Yoshimura, Introduction of MMG standard method for ship maneuvering predictions, J. Mar. Sci.
  Technol. 20 (2015), 37-52, tables 4 and 5, as public implementations quote them.
- MARIN's records for SIMMAN 2008 and SSPA's results, from Martin Alexandersson's GitHub repositories
  `System-identification-of-Vessel-Manoeuvring-Models` (MIT; the records state no licence of their own) and `PHD`.
  Only figures are given here. Advances count from the first rudder movement; the often quoted 3.25 and 3.11 count
  from the start of the record.
- N. Yuniarsih, Pengaruh Luas Daun Kemudi terhadap Heeling Maneuvering Kapal Ferry, Universitas Hasanuddin, 2012.
"""


def page() -> str:
    counts: Counter[tuple[str, str]] = Counter()
    head = ("Vessel", "Test", "Figure", "Measured", "2011", "Miss", "2003", "Miss", "Samples", "Band")
    particulars = _table(head, _from_particulars(counts))
    held = [
        (kind, *(str(counts[kind, column]) for column in ("all", "samples", "band")))
        for kind in ("Turning distances", "Overshoots")
    ]
    ferry = ("Block coefficient", "Each blade, of L·d", "Tactical diameter", "Steady diameter", "Its band")
    return _PAGE.format(
        paper=_table(("Test", "Figure", "Paper", "Ours", "Miss"), _with_coefficients(measurements.KVLCC2_PAPER)),
        tank=_table(("Test", "Figure", "Measured", "Ours", "Miss"), _with_coefficients(measurements.KVLCC2_TANK)),
        particulars=particulars,
        held=_table(("Figures", "Measurements", "Within the samples", "Within the band"), held),
        ferry=_table(ferry, _ferry()),
        samples=f"{SAMPLES:,}",
        trial_m=measurements.FERRY_TRIAL_DIAMETER_M,
    )


def _with_coefficients(records: Iterable[Record]) -> Iterator[Sequence[str]]:
    for record in records:
        ours = figures_of(record.request(kvlcc2.PUBLISHED, kvlcc2.SPEED_KNOTS))
        for name, theirs in record.figures.items():
            yield (*_named(record, name, theirs), *_against(ours[name], theirs))


def _from_particulars(counts: Counter[tuple[str, str]]) -> Iterator[Sequence[str]]:
    for title, vessel, speed_knots, records in measurements.FROM_PARTICULARS:
        for record in records:
            request = record.request(vessel, speed_knots)
            samples, older = sample(request, SAMPLES), figures_of(replace(request, method="yoshimura_ma_2003"))
            ranges = {"samples": samples.percentiles(), "band": samples.bands()}
            for name, theirs in record.figures.items():
                kind = "Overshoots" if "overshoot" in name else "Turning distances"
                counts.update((kind, column) for column, bands in ranges.items() if _holds(bands[name], theirs))
                counts[kind, "all"] += 1
                ours = (*_against(samples.central[name], theirs), *_against(older[name], theirs))
                yield (
                    title,
                    *_named(record, name, theirs),
                    *ours,
                    *(_range(of[name], theirs) for of in ranges.values()),
                )


def _ferry() -> Iterator[Sequence[str]]:
    trial = measurements.FERRY_TRIAL_DIAMETER_M
    for block_coefficient in (0.55, 0.72):
        for share in (0.014, 0.03):
            samples = sample(measurements.ferry_guess(block_coefficient, share), SAMPLES)
            diameters = (samples.central[f"{kind}_diameter_m"] for kind in ("tactical", "steady"))
            cells = [
                f"{value:.0f} m ({value / trial:.1f} × the trial)" if value else "not reached" for value in diameters
            ]
            yield (
                f"{block_coefficient}",
                f"{share:.1%}",
                *cells,
                _range(samples.bands()["steady_diameter_m"], trial, 0),
            )


def _named(record: Record, name: str, theirs: float) -> tuple[str, str, str]:
    test = "Turn" if record.manoeuvre == "turning" else "Zig-zag"
    return f"{test} {record.rudder_angle_deg:+.0f}°", VOCABULARY[name].label, f"{theirs:.2f}"


def _against(ours: float | None, theirs: float) -> tuple[str, str]:
    return ("not reached", "") if ours is None else (f"{ours:.2f}", f"{round(100 * (ours / theirs - 1)):+d} %")


def _holds(band: Band, value: float) -> bool:
    return band["low"] <= value <= band["high"]


def _range(band: Band, value: float, decimals: int = 2) -> str:
    return f"{band['low']:.{decimals}f} to {band['high']:.{decimals}f}" + ("" if _holds(band, value) else " **misses**")


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="\n")
    sys.stdout.write(page())

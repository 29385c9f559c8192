"""What a comparison of two rudders means, in words for a boat's owner. The thresholds are our own choice."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from django.utils.translation import gettext as _

from rudderweb.calculations.result import Result
from rudderweb.reports.blocks import Tone
from rudderweb.showing import measure, number
from simulation.mmg.factors import Calibration
from simulation.showing.tracks import metres

Gain = Literal["tighter", "perhaps", "same", "wider"]
Ratio = Mapping[str, float]

# A difference of less than a twentieth would not be noticed at the tiller.
_NOTICED = 0.05


@dataclass(frozen=True)
class Verdict:
    line: str
    tone: Tone = "plain"


def gain_of(ratio: Ratio) -> Gain:
    """`ratio` is the new diameter over today's. Tighter is said only where its whole band agrees."""
    if ratio["value"] <= 1 - _NOTICED:
        return "tighter" if ratio["high"] < 1 else "perhaps"
    return "wider" if ratio["value"] >= 1 + _NOTICED else "same"


def verdict_of(result: Result) -> Verdict:
    new, old = (_diameters(result, rudder) for rudder in ("designed", "present"))
    ratios = result.extras["diameter_ratios"]
    if None in new:
        return Verdict(_("We could not work out a whole turn for this boat with the new rudder."), "warn")
    alone = _("With the new rudder it turns round in about %(new)s.") % {"new": _span_m(new)}
    if not ratios:
        return Verdict(alone)
    if None in ratios.values():
        return Verdict(alone + " " + _("With today’s rudder we could not work out a whole turn."))
    gains = {side: gain_of(ratio) for side, ratio in ratios.items()}
    tighter = [side for side, gain in gains.items() if gain == "tighter"]
    if len(tighter) == 2:
        words = {"new": _span_m(new), "old": _span_m(old), "gain": _span_percent(ratios.values())}
        return Verdict(_("Turns round in about %(new)s instead of %(old)s: %(gain)s tighter.") % words, "good")
    if tighter:
        return _one_way(tighter[0], ratios[tighter[0]], "wider" in gains.values())
    if "perhaps" in gains.values():
        return Verdict(_("The new rudder may turn the boat tighter, but we cannot be sure of it."), "warn")
    if "wider" in gains.values():
        return Verdict(_("The new rudder would not help: the boat would probably turn wider than today."), "warn")
    return Verdict(_("The new rudder would not help: the boat would turn about the same as today."), "warn")


def how_sure(result: Result, calibration: Calibration | None = None) -> list[str]:
    """A paragraph on the comparison, if there is one, and one on the metres. `calibration` is the new rudder's."""
    ratios = result.extras["diameter_ratios"]
    if not calibration:
        of_metres = _(
            "The metres are estimated from the hull’s size, and no small boat has been measured to check them."
        )
    elif calibration.tried_this_rudder:
        of_metres = _("The figures are fitted to a turning trial of this boat.")
    else:
        of_metres = _("A turning trial of this boat is used. The new rudder was not in it, so is still an estimate.")
    if not ratios or None in ratios.values():
        return [of_metres]
    if not calibration:
        of_metres += " " + _("Trust the comparison more than the metres.")
    repeated = _("We worked out each turn %(count)s times, varying what we do not know about this boat.")
    return [f"{repeated % {'count': number(result.extras['samples'])}} {_nine_in_ten(ratios)}", of_metres]


def _nine_in_ten(ratios: Mapping[str, Ratio]) -> str:
    left, right = (_range_in_words(ratios[side]) for side in ("port", "starboard"))
    if left == right:
        return _("Nine times in ten the new turn was %(range)s.") % {"range": left}
    text = _("Nine times in ten the new turn to the left was %(left)s, and to the right %(right)s.")
    return text % {"left": left, "right": right}


def _range_in_words(ratio: Ratio) -> str:
    most, least = (round(100 * (1 - ratio[end])) for end in ("low", "high"))
    if most == least == 0:
        return _("the same")
    if least >= 0:
        return _("%(least)s to %(most)s tighter") % {"least": number(least), "most": measure(most, "%")}
    if most <= 0:
        return _("%(least)s to %(most)s wider") % {"least": number(-most), "most": measure(-least, "%")}
    words = {"tighter": measure(most, "%"), "wider": measure(-least, "%")}
    return _("between %(tighter)s tighter and %(wider)s wider") % words


def _one_way(side: str, ratio: Ratio, other_is_wider: bool) -> Verdict:
    if other_is_wider:
        left = _("Turns about %(gain)s tighter to the left, but wider to the right.")
        right = _("Turns about %(gain)s tighter to the right, but wider to the left.")
    else:
        left = _("Turns about %(gain)s tighter to the left. To the right there is no sure gain.")
        right = _("Turns about %(gain)s tighter to the right. To the left there is no sure gain.")
    line = (left if side == "port" else right) % {"gain": _span_percent([ratio])}
    return Verdict(line, "warn" if other_is_wider else "plain")


def _diameters(result: Result, rudder: str) -> list[float]:
    return [turn["figures"]["tactical_diameter_m"] for turn in result.extras["turns"] if turn["rudder"] == rudder]


def _span_m(values: list[float]) -> str:
    low, high = min(values), max(values)
    if metres(low) == metres(high) or high < (1 + _NOTICED) * low:
        return metres(high)
    return f"{metres(low).split()[0]}–{metres(high)}"


def _span_percent(ratios: Iterable[Ratio]) -> str:
    gains = sorted({5 * round(20 * (1 - ratio["value"])) for ratio in ratios})
    return "–".join([*map(number, gains[:-1]), measure(gains[-1], "%")])

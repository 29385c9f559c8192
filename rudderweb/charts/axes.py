"""Where an axis starts and ends, and what its ticks say."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from django.utils import dateformat
from django.utils.translation import gettext as _

from rudderweb.showing import number


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    of_dates: bool = False

    @classmethod
    def around(cls, values: Sequence[float], *, of_dates: bool = False) -> "Axis":
        low, high = min(values, default=0.0), max(values, default=1.0)
        margin = 0.05 * (high - low) or (3 if of_dates else 0.1 * abs(high)) or 1
        return cls(0 if low == 0 < high else low - margin, high + margin, of_dates)

    @property
    def span(self) -> float:
        return self.high - self.low

    def widened_to(self, span: float) -> "Axis":
        middle = (self.low + self.high) / 2
        return Axis(middle - span / 2, middle + span / 2)

    def ticks(self, most: float) -> list[tuple[float, str]]:
        rough = max(self.span / most, 1 if self.of_dates else 0)
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(size * power for size in (1, 2, 5, 10) if size * power >= rough)
        values = [count * step for count in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)]
        return [(value, self._label(value, step)) for value in values]

    def _label(self, value: float, step: float) -> str:
        if self.of_dates:
            return dateformat.format(date.fromordinal(round(value)), "M Y" if step >= 50 else "j M")
        if value and step >= 100_000 and max(abs(self.low), abs(self.high)) >= 1e6:
            return _("%(number)s M") % {"number": number(value / 1e6)}
        return number(value, max(0, -math.floor(math.log10(step))))

"""One row of a design's table of checks."""

from dataclasses import dataclass
from typing import Literal

# A value that was sized to its limit must not fail by the last bit of a float.
_ROUNDING = 1e-9


@dataclass(frozen=True, kw_only=True)
class Check:
    """`value` against `limit`, both in `unit`. `label` and `advice` are marked texts; the advice shows on a failure.

    An `advisory` check is good practice; any other is a matter of strength or fit.
    """

    key: str
    label: str
    value: float
    must_be: Literal["at_most", "at_least"]
    limit: float
    unit: str = ""
    advice: str = ""
    advisory: bool = False

    @property
    def utilisation(self) -> float | None:
        """Demand over capacity: above 1 fails. None where there is no capacity at all."""
        demand, capacity = (self.value, self.limit) if self.must_be == "at_most" else (self.limit, self.value)
        return demand / capacity if capacity > 0 else None

    @property
    def passed(self) -> bool:
        return self.utilisation is not None and self.utilisation <= 1 + _ROUNDING

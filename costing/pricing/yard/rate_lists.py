"""A yard's two price lists, as staff give them: its rates for building, and its tariff for replating."""

from dataclasses import dataclass, make_dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from costing.pricing.yard.build_cost import BuildRates
from costing.pricing.yard.tariff import FACTORS_PERCENT, LOCATIONS
from rudderweb.calculations.inputs import ask
from rudderweb.reading.dates import read_date
from rudderweb.wording import Refused, _


@dataclass(frozen=True, kw_only=True)
class DatedList:
    valid_from: str = ask(_("Valid from"), hint=_("Day, month and year. If empty, today."), between=(0, 40), default="")
    source: str = ask(_("Where these prices come from"), between=(0, 200), default="")

    def __post_init__(self) -> None:
        if self.valid_from and not self.first_day:
            raise Refused("valid_from", _("Write a date, day first, such as 5/10/2026."))

    @property
    def first_day(self) -> date | None:
        return read_date(self.valid_from)


@dataclass(frozen=True, kw_only=True)
class BuildingRates(DatedList, BuildRates):
    steel_price_per_kg_idr: Decimal = ask(_("Price of steel per kg"), up_to=10**7)
    outfit_price_per_t_idr: Decimal = ask(_("Price of outfit per tonne"), up_to=10**11)
    machinery_price_per_t_idr: Decimal = ask(_("Price of machinery per tonne"), up_to=10**11)


def _ask_factor(location: str) -> tuple[str, type, Any]:
    usual = FACTORS_PERCENT[location]
    because = _("IPERINDO's tariff of 2015")
    return f"{location}_percent", Decimal, ask(LOCATIONS[location], between=(10, 2000), default=usual, because=because)


LocationFactors: Any = make_dataclass("LocationFactors", map(_ask_factor, LOCATIONS), frozen=True, kw_only=True)


@dataclass(frozen=True, kw_only=True)
class _BaseRate:
    base_rate_per_kg_idr: Decimal = ask(
        _("Base rate per kg"), hint=_("Each location pays its percentage of this."), up_to=10**7
    )


@dataclass(frozen=True, kw_only=True)
class ReplatingTariff(DatedList, LocationFactors, _BaseRate):
    @property
    def factors_percent(self) -> dict[str, Decimal]:
        return {location: getattr(self, f"{location}_percent") for location in LOCATIONS}

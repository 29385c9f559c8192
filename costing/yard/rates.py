"""Keeping the yard's dated price lists, and finding the one in force."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.utils.translation import gettext

from costing.models import Workshop
from costing.pricing.money import cents
from costing.pricing.yard.rate_lists import BuildingRates, ReplatingTariff
from costing.pricing.yard.tariff import BASE_RATE_PER_KG_IDR
from costing.yard.models import RateList
from rudderweb.calculations.checking import checked
from rudderweb.calculations.result import Caution
from rudderweb.calculations.stored import plain
from rudderweb.wording import Message, _


@dataclass(frozen=True)
class Kind:
    key: str
    title: str
    declaration: type
    main_rate: str


BUILDING = Kind("building", _("Rates for a new ship"), BuildingRates, "steel_price_per_kg_idr")
REPLATING = Kind("replating", _("Replating tariff"), ReplatingTariff, "base_rate_per_kg_idr")
KINDS = (BUILDING, REPLATING)


def lists_of(kind: Kind) -> QuerySet[RateList]:
    return RateList.objects.filter(kind=kind.key)


def in_force(kind: Kind) -> RateList | None:
    """No source gives rates for building, so there are none until staff enter them."""
    return tariff_in_force() if kind is REPLATING else _own_list(kind)


def tariff_in_force() -> RateList:
    """Until a yard has its own, IPERINDO's, unsaved."""
    return _own_list(REPLATING) or _iperindo_tariff()


def add_list(kind: Kind, given: Any, by: User | None) -> RateList:
    """Raises Refusals. Sending the same list twice adds it once."""
    entered: Any = checked(kind.declaration, given)
    rates = _rates_of(entered)
    fields = {
        "valid_from": entered.first_day or Workshop.today(),
        "source": entered.source,
        "rates": rates,
        "defaulted": [name for name in rates if given.get(name) is None],
    }
    last = lists_of(kind).filter(valid_from=fields["valid_from"]).first()
    if last and all(getattr(last, name) == value for name, value in fields.items()):
        return last
    return RateList.objects.create(kind=kind.key, entered_by=by, **fields)


def withdraw_list(list_id: int) -> None:
    """Only one that is not yet in force: the others are the record of what was charged."""
    RateList.objects.filter(id=list_id, valid_from__gt=Workshop.today()).delete()


def cautions_about(rates: RateList) -> tuple[Caution, ...]:
    if rates.id is None:
        text = _("This is IPERINDO's tariff of 2015. Enter the yard's own before you quote.")
        return (Caution("prices_of_2015", Message(text)),)
    if (Workshop.today() - rates.valid_from).days > Workshop.current().stale_after_days:
        text = _("These rates date from %(day)s. Check that they still hold.")
        return (Caution("stale_rates", Message(text, {"day": rates.valid_from})),)
    return ()


def _own_list(kind: Kind) -> RateList | None:
    return lists_of(kind).filter(valid_from__lte=Workshop.today()).first()


def _iperindo_tariff() -> RateList:
    rates = _rates_of(ReplatingTariff(base_rate_per_kg_idr=BASE_RATE_PER_KG_IDR))
    return RateList(
        kind=REPLATING.key, valid_from=date(2015, 1, 1), source=gettext("IPERINDO's tariff of 2015"), rates=rates
    )


def _rates_of(entered: Any) -> dict[str, str]:
    rates = {name: rate for name, rate in vars(entered).items() if isinstance(rate, Decimal)}
    return {name: plain(cents(rate) if name.endswith("_idr") else rate) for name, rate in rates.items()}

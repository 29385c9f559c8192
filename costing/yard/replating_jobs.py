"""A list of plates, priced at the tariff in force and made into a quote."""

from dataclasses import dataclass, replace
from decimal import Decimal

from django.contrib.auth.models import User
from django.utils.translation import gettext

from costing.pricing.money import cents
from costing.pricing.yard.rate_lists import ReplatingTariff
from costing.pricing.yard.replating import MOST_PLATES, Plate, PricedPlate, ReplatingInputs, price_plates
from costing.pricing.yard.tariff import LOCATIONS
from costing.quotes.inputs import Contact, Line
from costing.quotes.models import Quote
from costing.quotes.requesting import quote_of_lines
from costing.yard.models import RateList
from costing.yard.rates import cautions_about, tariff_in_force
from rudderweb.calculations.checking import Refusals, checked
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Result
from rudderweb.showing import number, translate
from rudderweb.wording import Refused, _


@dataclass(frozen=True, kw_only=True)
class Plates:
    plates: tuple[Plate, ...] = ask(_("Plates"), between=(1, MOST_PLATES))


@dataclass(frozen=True, kw_only=True)
class Customer:
    vessel: str = ask(_("Name of the vessel"), between=(0, 120), default="")
    contact: Contact = ask(_("Contact details"))


@dataclass(frozen=True, kw_only=True)
class ReplatingQuoteRequest(Plates, Customer):
    pass


@dataclass(frozen=True)
class PricedJob:
    result: Result
    lines: list[PricedPlate]
    tariff: RateList


def price_job(plates: tuple[Plate, ...]) -> PricedJob:
    saved = tariff_in_force()
    tariff = checked(ReplatingTariff, saved.rates)
    given = ReplatingInputs(plates=plates, base_rate_per_kg_idr=tariff.base_rate_per_kg_idr)
    result, lines = price_plates(given, tariff.factors_percent)
    return PricedJob(replace(result, warnings=cautions_about(saved)), lines, saved)


def quote_job(plates: tuple[Plate, ...], customer: Customer, *, by: User, key: str = "") -> Quote:
    """A waiting quote with a line for each plate, to be adjusted and issued like any other."""
    job = price_job(plates)
    base_rate = Decimal(job.tariff.rates["base_rate_per_kg_idr"])
    try:
        return quote_of_lines(
            subject=": ".join(filter(None, (gettext("Replating"), customer.vessel))),
            lines=[_quote_line(line, base_rate) for line in job.lines],
            contact=customer.contact,
            remarks=gettext("Docking and painting are not included, unless listed."),
            by=by,
            key=key,
        )
    except Refusals:
        raise Refused("plates", _("A line is too large for a quote. Check its mass and count.")) from None


def description_of(plate: Plate) -> str:
    if plate.mass_kg is None:
        size = f"{number(plate.length_m)} × {number(plate.width_m)} m × {number(plate.thickness_mm)} mm"
    else:
        size = f"{number(plate.mass_kg)} kg"
    counted = gettext("%(count)s of %(size)s") % {"count": plate.count, "size": size} if plate.count > 1 else size
    return ", ".join(filter(None, (translate(LOCATIONS[plate.location]), counted, plate.note)))


def _quote_line(line: PricedPlate, base_rate_idr: Decimal) -> Line:
    description, mass_kg = description_of(line.plate), Decimal(f"{round(line.mass_kg, 6).normalize():f}")
    rate_idr = cents(base_rate_idr * line.factor_percent / 100)
    by_mass = Line(description=description, quantity=mass_kg, unit="kg", unit_price_idr=rate_idr)
    # A quote multiplies rounded figures. Where that would miss the tariff's own amount, the line is one lot.
    if mass_kg and by_mass.total_idr == line.cost_idr:
        return by_mass
    return Line(description=description, unit=gettext("lot"), unit_price_idr=line.cost_idr)

"""The `replating` calculation: steel renewed, by the kilogram, at a rate that depends on where it lies."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from costing.pricing.money import ZERO, cents, exactly
from costing.pricing.yard.pictures import location_bars
from costing.pricing.yard.quantities import QUANTITIES
from costing.pricing.yard.tariff import BASE_RATE_PER_KG_IDR, FACTORS_PERCENT, LOCATIONS, Location
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Calculation, Sheet
from rudderweb.wording import Refused, _

MOST_PLATES = 200
_NARROWEST_M = Decimal("0.02")
_SIZES = ("length_m", "width_m", "thickness_mm")


@dataclass(frozen=True, kw_only=True)
class Plate:
    location: Location = ask(_("Location"), choices=LOCATIONS)
    length_m: Decimal | None = ask(_("Length"), between=(_NARROWEST_M, 100), decimals=6, default=None)
    width_m: Decimal | None = ask(_("Width"), between=(_NARROWEST_M, 50), decimals=6, default=None)
    thickness_mm: Decimal | None = ask(_("Thickness"), between=(1, 300), decimals=6, default=None)
    mass_kg: Decimal | None = ask(_("Or the mass of one plate"), up_to=10**6, decimals=6, default=None)
    count: int = ask(_("Number of plates"), between=(1, 10_000), default=1, because=_("One plate a line"))
    note: str = ask(_("Note"), between=(0, 120), default="")

    def __post_init__(self) -> None:
        missing = [size for size in _SIZES if getattr(self, size) is None]
        if self.mass_kg is None and missing:
            raise Refused(missing[0], _("Give the length, width and thickness, or else the mass."))
        if self.mass_kg is not None and len(missing) < len(_SIZES):
            raise Refused("mass_kg", _("Give either the mass or the sizes, not both."))


@dataclass(frozen=True, kw_only=True)
class ReplatingInputs:
    plates: tuple[Plate, ...] = ask(_("Plates"), between=(1, MOST_PLATES))
    base_rate_per_kg_idr: Decimal | None = ask(_("Base rate per kg"), between=(0, 10**7), default=None)
    steel_density_kg_m3: Decimal = ask(
        _("Density of steel"), between=(1000, 20_000), default=Decimal(7850), because=_("Mild steel")
    )


@dataclass(frozen=True)
class PricedPlate:
    """A line of a job: all the plates of one row."""

    plate: Plate
    mass_kg: Decimal
    factor_percent: Decimal
    cost_idr: Decimal


def plate_mass_kg(length_m: Decimal, width_m: Decimal, thickness_mm: Decimal, steel_density_kg_m3: Decimal) -> Decimal:
    """Source (derived): Geometry."""
    return length_m * width_m * thickness_mm * steel_density_kg_m3 / 1000


def line_idr(count: int, plate_mass_kg: Decimal, base_rate_per_kg_idr: Decimal, factor_percent: Decimal) -> Decimal:
    """Source (read): IPERINDO's repair tariff of 2015, at second hand.

    That the factor multiplies the whole rate, plate included, is our reading.
    """
    return cents(count * plate_mass_kg * base_rate_per_kg_idr * factor_percent / 100)


def mean_rate_per_kg_idr(cost_idr: Decimal, mass_kg: Decimal) -> Decimal:
    """Source (derived): By definition."""
    return cents(cost_idr / mass_kg)


def price_plates(
    given: ReplatingInputs, factors_percent: Mapping[str, Decimal] = FACTORS_PERCENT
) -> tuple[Result, list[PricedPlate]]:
    sheet = Sheet(QUANTITIES, ReplatingInputs)
    rate = given.base_rate_per_kg_idr
    if rate is None:
        rate = sheet.assume("base_rate_per_kg_idr", BASE_RATE_PER_KG_IDR, _("IPERINDO's tariff of 2015"))
        sheet.warn("prices_of_2015", _("The base rate is that of 2015. Give today's."))
    with exactly():
        lines = [
            _price_line(sheet, number, plate, given.steel_density_kg_m3, rate, factors_percent[plate.location])
            for number, plate in enumerate(given.plates, start=1)
        ]
        mass_kg, cost = sum(line.mass_kg for line in lines), sum((line.cost_idr for line in lines), ZERO)
        for figure, total in (("mass_kg", float(mass_kg)), ("cost_idr", cost)):
            sheet.state(
                figure, total, how=_("All lines together"), source=_("The sum of its parts"), evidence="derived"
            )
        sheet.step(mean_rate_per_kg_idr, cost_idr=cost, mass_kg=Decimal(mass_kg))
    return sheet.result(), lines


def _price_line(
    sheet: Sheet, number: int, plate: Plate, density: Decimal, rate: Decimal, factor: Decimal
) -> PricedPlate:
    subject = f"{number}. {plate.note}" if plate.note else str(number)
    one_kg = plate.mass_kg
    if one_kg is None:
        sizes = {size: getattr(plate, size) for size in _SIZES}
        one_kg = sheet.row_step(subject, "plate_mass_kg", plate_mass_kg, **sizes, steel_density_kg_m3=density)
    cost = sheet.row_step(
        subject,
        "line_idr",
        line_idr,
        count=plate.count,
        plate_mass_kg=one_kg,
        base_rate_per_kg_idr=rate,
        factor_percent=factor,
    )
    return PricedPlate(plate, plate.count * one_kg, factor, cost)


def cost_by_location(lines: list[PricedPlate]) -> dict[str, Decimal]:
    costs: dict[str, Decimal] = defaultdict(Decimal)
    for line in lines:
        costs[line.plate.location] += line.cost_idr
    return costs


REPLATING = Calculation(
    "replating",
    _("Replating"),
    ReplatingInputs,
    lambda given: price_plates(given)[0],
    summary=_("The cost of renewing plates, by IPERINDO's tariff. It leaves out docking, paint and tax."),
    topic=_("Costs"),
    headline=("cost_idr", "mass_kg", "mean_rate_per_kg_idr"),
    example={
        "plates": [
            {"location": "bottom", "length_m": 6, "width_m": 1.8, "thickness_mm": 10, "count": 3},
            {"location": "side_shell", "length_m": 3, "width_m": 1.5, "thickness_mm": 8, "count": 4},
            {"location": "peak_internals", "mass_kg": 350},
        ]
    },
    picture=lambda given, result, say: location_bars(cost_by_location(price_plates(given)[1]), say),
)

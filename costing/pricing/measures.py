"""What a recipe may ask of a design: its named measures, and the parts that the design itself has sized."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

from design.fixtures.fixture import Fixture
from design.rudder.geometry import Rudder
from rudderweb.wording import _

Measure = Literal[
    "area_m2",
    "skin_m2",
    "layup_m2",
    "seam_m",
    "volume_m3",
    "resin_kg",
    "gelcoat_kg",
    "core_kg",
    "stock_length_m",
    "fitting_scale",
    "mould_hours",
    "stock_hours",
    "laminating_hours",
    "closing_hours",
    "finishing_hours",
    "fittings_hours",
    "bushes_hours",
    "tiller_hours",
    "mounting_hours",
]
DESIGN_MEASURES = {
    "area_m2": _("blade area (m²)"),
    "skin_m2": _("skin area (m²)"),
    "layup_m2": _("skin area × (roving plies + 1) (m²)"),
    "seam_m": _("seam length (m)"),
    "volume_m3": _("blade volume (m³)"),
    "resin_kg": _("the laminate's resin (kg)"),
    "gelcoat_kg": _("the blade's gelcoat (kg)"),
    "core_kg": _("the core's foam (kg)"),
    "stock_length_m": _("stock length (m)"),
    "fitting_scale": _("stock diameter ÷ 32 mm, at least 1"),
}
HOUR_MEASURES = {
    "mould_hours": _("hours making the mould"),
    "stock_hours": _("hours making the stock"),
    "laminating_hours": _("hours laminating"),
    "closing_hours": _("hours closing the blade"),
    "finishing_hours": _("hours finishing"),
    "fittings_hours": _("hours welding the fittings"),
    "bushes_hours": _("hours turning the bushes"),
    "tiller_hours": _("hours shaping the tiller"),
    "mounting_hours": _("hours mounting"),
}
MEASURES = DESIGN_MEASURES | HOUR_MEASURES

# By the first word of a catalogue code: the recipe's waste that applies, and the unit in which the design counts.
_FAMILIES = {
    "MAT": ("glass_percent", "kg"),
    "ROVING": ("glass_percent", "kg"),
    "BAR": ("section_percent", "m"),
    "PIPE": ("section_percent", "m"),
    "ANGLE": ("section_percent", "m"),
    "PLATE": ("plate_percent", "kg"),
    "HARDWOOD": ("timber_percent", "m3"),
    "POM": ("bush_percent", "kg"),
}
_COUNTED = ("", "buah")
PART_CODE_PREFIXES = ("MAT-", "ROVING-", "BAR-", "PIPE-", "ANGLE-", "PLATE-", "BOLT-", "HARDWOOD", "POM", "LOCK-PIN")


@dataclass(frozen=True)
class SizedPart:
    """All that one group of a rudder needs of one material, net."""

    group: str
    code: str
    amount: Decimal

    @property
    def waste_name(self) -> str:
        return _FAMILIES.get(self.code.partition("-")[0], _COUNTED)[0]

    @property
    def unit(self) -> str:
        return _FAMILIES.get(self.code.partition("-")[0], _COUNTED)[1]


def six_decimals(amount: float | Decimal) -> Decimal:
    return Decimal(str(amount)).quantize(Decimal("0.000001"), ROUND_HALF_UP)


def measures_of(rudder: Rudder) -> dict[str, Decimal]:
    laminate, stock = rudder.laminate, rudder.stock
    assert laminate is not None
    assert stock is not None
    rovings = sum(ply.name.startswith("wr") for ply in laminate.plies)
    measures = {
        "area_m2": rudder.blade.area_m2,
        "skin_m2": laminate.outer_area_m2,
        "layup_m2": (rovings + 1) * laminate.outer_area_m2,
        "seam_m": laminate.seam_length_m,
        "volume_m3": rudder.blade.volume_m3,
        "resin_kg": laminate.resin_kg,
        "gelcoat_kg": laminate.gelcoat_kg,
        "core_kg": laminate.core_kg,
        "stock_length_m": stock.length_m,
        "fitting_scale": max(1, stock.diameter_mm / 32),
    }
    return {name: Decimal(str(value)) for name, value in measures.items()}


def sized_parts(rudder: Rudder, fixture: Fixture) -> list[SizedPart]:
    amounts: dict[tuple[str, str], float] = {}
    for group, code, amount in _pieces(rudder, fixture):
        amounts[group, code] = amounts.get((group, code), 0) + amount
    return [SizedPart(group, code, six_decimals(amount)) for (group, code), amount in amounts.items()]


def _pieces(rudder: Rudder, fixture: Fixture) -> Iterator[tuple[str, str, float]]:
    for ply in rudder.laminate.plies if rudder.laminate else ():
        yield "shells", f"{'ROVING' if ply.name.startswith('wr') else 'MAT'}-{ply.weight_g_m2}", ply.glass_kg
    for part in fixture.parts:
        if part.key in ("stock", "tangs"):
            yield "steel", part.material, part.amount
    for code, amount in fixture.take_off().items():
        yield "fixture", code, amount

"""A stack of plies: reading their names, and laying up enough of them."""

import re
from dataclasses import dataclass

from design.rudder import laminate_rules as rules
from rudderweb.wording import Refused, _

MOST_PLIES = 40
BASIC_PLIES = ("csm300", "csm450", "wr600", "csm450")
_FURTHER_PLIES = ("wr600", "csm450")
_PLY = re.compile(r"\s*(csm|wr)[ -]?([0-9]{3,4})\s*", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True)
class Stack:
    """Each ply is a fabric, "csm" or "wr", and its weight in g/m², from the outside in."""

    plies: tuple[tuple[str, int], ...]

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(f"{fabric}{weight}" for fabric, weight in self.plies)

    def kg_m2(self, of_fabric: str) -> float:
        return sum(weight for fabric, weight in self.plies if fabric == of_fabric) / 1000

    def suffices(self, least_glass_kg_m2: float, rib_spacing_m: float, pressure_mpa: float) -> bool:
        mat, roving = self.kg_m2("csm"), self.kg_m2("wr")
        content = rules.glass_content(mat, roving)
        stress_mpa = rules.design_stress_mpa(rules.flexural_strength_mpa(content))
        needed_mm = rules.required_thickness_mm(rib_spacing_m, pressure_mpa, stress_mpa)
        enough_glass = round(mat + roving - least_glass_kg_m2, 9) >= 0
        return enough_glass and rules.laminate_thickness_mm(mat + roving, content) >= needed_mm


def read_stack(names: tuple[str, ...]) -> Stack:
    plies = []
    for position, name in enumerate(names, start=1):
        found = _PLY.fullmatch(name)
        if not found or not 100 <= int(found[2]) <= 1200:
            text = _("Write ply %(position)s as csm or wr and a weight from 100 to 1200, such as csm450 or wr600.")
            raise Refused("plies", text, position=position)
        plies.append((found[1].lower(), int(found[2])))
    return Stack(tuple(plies))


def lay_up(least_glass_kg_m2: float, rib_spacing_m: float, pressure_mpa: float) -> Stack:
    """The basic plies, and then roving and mat in pairs until the skin suffices or can grow no more."""
    names: tuple[str, ...] = BASIC_PLIES
    while len(names) < MOST_PLIES and not read_stack(names).suffices(least_glass_kg_m2, rib_spacing_m, pressure_mpa):
        names += _FURTHER_PLIES
    return read_stack(names)

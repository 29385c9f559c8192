"""A boat as the workshop's catalogue keeps it."""

import re
from dataclasses import dataclass
from typing import Literal

from design.rudder.boat_inputs import HULL, BoatInputs
from rudderweb.calculations.inputs import ask
from rudderweb.wording import Refused, _

HULL_MATERIALS = {"fibreglass": _("Fibreglass"), "wood": _("Wood"), "steel": _("Steel"), "aluminium": _("Aluminium")}
ENTRY_FIELDS = ("code", "name", "name_en", "hull_material", "source")


@dataclass(frozen=True, kw_only=True)
class CatalogueBoatInputs(BoatInputs):
    name: str = ask(_("Name of the boat"), hint=_("As customers see it in the list."), between=(1, 120))
    name_en: str = ask(_("Name in English"), between=(0, 120), default="")
    code: str = ask(_("Code"), hint=_("A short name for programs, such as KATIR-10."), between=(0, 40), default="")
    hull_material: Literal["fibreglass", "wood", "steel", "aluminium"] | None = ask(
        _("Hull material"), choices=HULL_MATERIALS, default=None, group=HULL
    )
    source: str = ask(_("Where the measurements come from"), between=(0, 1000), default="")

    def __post_init__(self) -> None:
        super().__post_init__()
        # A code of digits alone could be taken for an id.
        if self.code and (self.code.isdigit() or not re.fullmatch(r"[A-Za-z0-9._-]+", self.code)):
            raise Refused("code", _("Use letters, digits and hyphens, with at least one letter."))

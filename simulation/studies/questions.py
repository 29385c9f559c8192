"""What someone says about a turning trial."""

from dataclasses import dataclass
from typing import Literal

from rudderweb.calculations.inputs import ask
from rudderweb.wording import _
from simulation.asking import RUDDERS, Which

DIAMETERS = {"steady": _("The width of a circle, once circling evenly"), "tactical": _("The room needed to turn back")}


@dataclass(frozen=True, kw_only=True)
class TrialInputs:
    rudder: Which = ask(_("Which rudder was on the boat?"), choices=RUDDERS)
    diameter_port_m: float | None = ask(_("Turning to the left"), up_to=20_000, default=None)
    diameter_starboard_m: float | None = ask(_("Turning to the right"), up_to=20_000, default=None)
    diameter: Literal["steady", "tactical"] = ask(_("What did you measure?"), choices=DIAMETERS, default="steady")
    rudder_angle_deg: float | None = ask(
        _("Rudder angle"), hint=_("Leave it empty if the tiller was hard over."), between=(5, 60), default=None
    )
    speed_knots: float | None = ask(
        _("Speed before the turn"), hint=_("A GPS track gives this by itself."), between=(0.5, 60), default=None
    )

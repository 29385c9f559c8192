"""Designs to draw."""

from functools import cache

from django.utils import translation

from design.catalogue import starter_boats
from design.drawing.lettering import Lettering
from design.drawing.subject import Subject
from design.rudder.boat_inputs import BoatInputs
from design.rudder.catalogue_inputs import ENTRY_FIELDS
from design.rudder.design_inputs import DesignInputs, RudderInputs
from design.whole import design_whole

SMALL_BOAT = {"length_m": 9.5, "breadth_m": 1.2, "draught_m": 0.4}
SHIP = {"length_m": 130, "breadth_m": 20, "draught_m": 7, "depth_m": 10, "speed_knots": 14, "fishing": False}
CATALOGUE = {
    entry["code"]: {"name": entry["name"], **{key: value for key, value in entry.items() if key not in ENTRY_FIELDS}}
    for entry in starter_boats()
}
ENGLISH = Lettering()


@cache
def in_indonesian(text):
    with translation.override("id"):
        return translation.gettext(text)


INDONESIAN = Lettering(in_indonesian)


def subject_for(boat=SMALL_BOAT, **rudder):
    geometry, _result = design_whole(DesignInputs(boat=BoatInputs(**boat), rudder=RudderInputs(**rudder)))
    return Subject(
        boat=geometry.boat,
        rudder=geometry.rudder,
        fixtures=geometry.fixtures,
        reference="3fa85f64",
        dated="28 September 2026",
        method="1",
        sound=geometry.passed is not False,
    )

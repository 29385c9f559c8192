"""A catalogue boat's sheet as it is today, and a design's as it was saved."""

from typing import Any

from design.models import Boat, Design
from design.rudder import boat as settled
from design.rudder.boat_defaults import settle_boat
from design.rudder.design_inputs import DesignInputs
from design.rudder.saved import restored, without_nulls
from design.sheets.models import BoatParticulars, SavedSheet
from design.vessel.pictures.side_view import Profile
from design.vessel.whole_sheet import Particulars, Stability, WholeSheet, work_out_sheet
from rudderweb.calculations.checking import Refusals, checked
from rudderweb.calculations.inputs import inputs_of
from rudderweb.calculations.result import Assumption
from rudderweb.calculations.sheet import Sheet
from rudderweb.calculations.stored import message_from, plain, result_from

_HULL = ("length_m", "breadth_m", "depth_m")
_READ_BY_THE_SHEET = {"boat.waterline_length_m", "boat.draught_m", "boat.block_coefficient", "boat.fishing"}


def settle(boat: Boat) -> tuple[settled.Boat, tuple[Assumption, ...]]:
    """The boat as its designs see it, and those gaps in its record that bear on the sheet."""
    working = Sheet({}, DesignInputs)
    filled = settle_boat(working, boat.inputs)
    return filled, tuple(each for each in working.result().assumptions if each.field in _READ_BY_THE_SHEET)


def particulars_of(boat: Boat) -> dict[str, Any]:
    return BoatParticulars.objects.filter(boat=boat).values_list("given", flat=True).first() or {}


def sheet_of_boat(boat: Boat) -> WholeSheet:
    return work_out_sheet(settle(boat)[0], restored(Particulars, particulars_of(boat)), boat.hull_material)


def save_particulars(boat: Boat, given: Any) -> None:
    """Replace them all. Raises Refusals for those that do not fit this boat."""
    sheet = work_out_sheet(settle(boat)[0], checked(Particulars, given), boat.hull_material)
    names = {declared.name for declared in inputs_of(Particulars)}
    if refusals := {each.field: each for each in sheet.refusals if each.field in names}:
        raise Refusals(refusals.values())
    BoatParticulars.objects.update_or_create(boat=boat, defaults={"given": without_nulls(plain(given))})


def save_sheet(design: Design) -> None:
    sheet = _worked_out_for(design)
    kept = {name: plain(getattr(sheet, name)) for name in ("results", "left_out", "profile", "stability")}
    SavedSheet.objects.create(design=design, sheet=kept)


def sheet_of_design(design: Design) -> WholeSheet:
    """As it was saved. Only a draft's is worked out now."""
    kept = SavedSheet.objects.filter(design_id=design.id).values_list("sheet", flat=True).first()
    if kept is None:
        return _worked_out_for(design)
    return WholeSheet(
        results={part: result_from(result) for part, result in kept["results"].items()},
        left_out={part: message_from(reason) for part, reason in kept["left_out"].items()},
        profile=kept["profile"] and restored(Profile, kept["profile"]),
        stability=kept["stability"] and restored(Stability, kept["stability"]),
    )


def stability_for(design: Design) -> Stability | None:
    """The GM and KG with which this design's simulations roll: measured, or from 24 m a sound estimate."""
    return sheet_of_design(design).stability


def described_boat(design: Design) -> Boat | None:
    """The design's catalogue boat, unless an edit has made it a hull of another size."""
    boat = design.catalogue_boat
    return boat if boat and all(getattr(design.boat, size) == boat.measurements.get(size) for size in _HULL) else None


def _worked_out_for(design: Design) -> WholeSheet:
    boat, material = described_boat(design), design.catalogue_boat.hull_material if design.catalogue_boat else ""
    return work_out_sheet(design.boat, restored(Particulars, particulars_of(boat) if boat else {}), material)

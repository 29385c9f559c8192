"""How a design carries a calibration, and how much of it still holds after the design has been changed."""

from dataclasses import replace
from typing import Any
from uuid import UUID

from design.models import Design
from design.rudder.saved import restored
from rudderweb.calculations.sheet import Sheet
from rudderweb.wording import Refused, _
from simulation.mmg.factors import Calibration
from simulation.mmg.vessel import Vessel
from simulation.models import Job, Status
from simulation.studies.kinds import CALIBRATION
from simulation.studies.models import DesignCalibration


def keep_calibration(design: Design) -> None:
    """Copy the calibration that a new design names: from its job, or once that is gone, from a design that has it."""
    job_id = calibration_id(design)
    if job_id is None:
        return
    copied: Any = DesignCalibration.objects.filter(job_id=job_id).values("rudder", "vessel", "calibration").first()
    if copied is None:
        job: Any = Job.objects.filter(id=job_id, kind=CALIBRATION.name, status=Status.DONE).first()
        if job is None:
            raise Refused("calibration", _("There is no finished calibration with this id."))
        copied = {
            "rudder": job.asked["rudder"],
            "vessel": job.inputs["request"]["vessel"],
            "calibration": job.result["extras"]["calibration"],
        }
    DesignCalibration.objects.create(design=design, job_id=job_id, **copied)


def with_calibration(sheet: Sheet, design: Design, which: str, vessel: Vessel) -> Vessel:
    """All of it for the rudder that was tried, the hull's part for another rudder, and none for another hull."""
    kept = DesignCalibration.objects.filter(design_id=design.id).first() if calibration_id(design) else None
    if kept is None:
        return vessel
    tried, calibration = restored(Vessel, kept.vessel), restored(Calibration, kept.calibration)
    if _hull_of(tried) != _hull_of(vessel):
        text = _("The hull or the propeller was changed after the turning trial, so the trial is not used.")
        sheet.warn("calibration_not_used", text)
        return vessel
    # A designed blade of another size, in the same place, has the same section and the same flow.
    resized = which == "designed" and tried.rudder.positions_m == vessel.rudder.positions_m
    alike = kept.rudder == which and (resized or tried.rudder == vessel.rudder)
    return replace(vessel, calibration=calibration if alike else calibration.for_another_rudder())


def calibration_id(design: Design) -> UUID | None:
    given: Any = design.given
    return UUID(str(given["calibration"])) if "calibration" in given else None


def _hull_of(vessel: Vessel) -> dict[str, Any]:
    return {name: value for name, value in vars(vessel).items() if name not in ("rudder", "gm_m", "kg_m")}

from simulation.jobs.kind import JobKind
from simulation.mmg.trial import Trial

CALIBRATION = JobKind("calibration", Trial, "simulation.mmg.calibration.calibrate")

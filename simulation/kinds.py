from simulation.analyses import questions
from simulation.jobs.kind import JobKind
from simulation.mmg.request import Request

RUN = JobKind("run", Request, "simulation.mmg.manoeuvres.simulate")
COMPARISON = JobKind("comparison", questions.RudderPair, "simulation.analyses.comparison.compare_rudders")
SWEEP = JobKind("sweep", questions.Sweep, "simulation.analyses.sweeps.sweep_input")
AREA_SWEEP = JobKind("area-sweep", questions.AreaSweep, "simulation.analyses.sweeps.sweep_area")
SIDE_SWEEP = JobKind("side-sweep", questions.SideSweep, "simulation.analyses.sweeps.sweep_sides")
SEARCH = JobKind("best-rudder", questions.Search, "simulation.analyses.best_rudder.find_best_rudder")

SWEEPS = (SWEEP, AREA_SWEEP, SIDE_SWEEP)

"""A job that notes each time it is started, and then waits for a file or kills its own process."""

import os
import signal
import time
from dataclasses import dataclass
from pathlib import Path

from rudderweb.calculations.sheet import Sheet
from simulation.jobs.kind import JobKind


@dataclass(frozen=True)
class Trial:
    folder: str
    fatal: bool = False


def work(trial, progress):
    with Path(trial.folder, "starts").open("a") as starts:
        print(os.getpid(), file=starts)
    if trial.fatal:
        os.kill(os.getpid(), signal.SIGKILL)
    while not Path(trial.folder, "go").exists():
        time.sleep(0.05)
    return Sheet({}).result()


TRIAL = JobKind("trial", Trial, f"{__name__}.work")
JOB_KINDS = [TRIAL]

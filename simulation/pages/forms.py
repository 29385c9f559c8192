from collections.abc import Callable
from typing import Any

from rudderweb.calculations.checking import Refusals
from rudderweb.calculations.form import InputForm
from rudderweb.wording import Refused
from simulation.jobs.submitting import QueueFull
from simulation.models import Job


def started_from(form: InputForm[Any], start: Callable[[dict[str, Any]], Job]) -> Job | None:
    """The job that a valid form starts. Otherwise the form holds the reasons, and all that was typed."""
    if not form.is_valid():
        return None
    try:
        return start(form.given)
    except (Refused, Refusals) as error:
        for refusal in error.each if isinstance(error, Refusals) else [error]:
            form.refuse(refusal)
    except QueueFull as full:
        form.errors[""] = str(full.detail)
    return None

from design.models import Design
from rudderweb.running.expiring import is_protected, remove_unopened
from simulation.models import Job


def remove_unopened_runs() -> None:
    """The runs of a design that a quote rests on are part of its report, and stay."""
    remove_unopened(Job.objects.filter(~is_protected(Design, "design_id")))

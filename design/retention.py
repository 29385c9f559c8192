from design.models import Design
from rudderweb.running.expiring import remove_unopened


def remove_unopened_designs() -> None:
    """Their runs and sheets go with them."""
    remove_unopened(Design.objects.all())

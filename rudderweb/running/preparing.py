from django.core.management import call_command

from rudderweb.registry import gather
from rudderweb.running.static_files import collect_if_changed


def prepare() -> None:
    """Bring the database and the static files up to this version. Harmless when repeated."""
    call_command("migrate", interactive=False, verbosity=0)
    call_command("createcachetable", verbosity=0)
    collect_if_changed()
    for start in gather("STARTUP"):
        start()

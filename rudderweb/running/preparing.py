from pathlib import Path

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from rudderweb.backups import shelf
from rudderweb.backups.saving import refuse_newer
from rudderweb.registry import gather


def back_up_before_upgrade() -> Path | None:
    """Gives the backup, if the database holds anything and is about to be migrated."""
    executor = MigrationExecutor(connection)
    applied = list(executor.loader.applied_migrations)
    refuse_newer(executor.loader, applied, "The database")
    if applied and executor.migration_plan(executor.loader.graph.leaf_nodes()):
        # One for each version, so that a start that fails again and again neither fills the disk nor loses the first.
        return shelf.shelve(f"{shelf.BEFORE_UPGRADE}-{len(applied)}", keep=1)
    return None


def bring_up_to_date() -> None:
    """Harmless when repeated."""
    call_command("migrate", interactive=False, verbosity=0)
    call_command("createcachetable", verbosity=0)
    for start in gather("STARTUP"):
        start()

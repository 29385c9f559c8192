import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from django.conf import settings
from django.core.management import CommandError, call_command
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
    if applied and _is_behind(executor):
        # One for each version, so that a start that fails again and again neither fills the disk nor loses the first.
        return shelf.shelve(f"{shelf.BEFORE_UPGRADE}-{len(applied)}", keep=1)
    return None


def bring_up_to_date(run: Callable[..., object] = call_command) -> None:
    """Harmless when repeated."""
    if _is_behind(MigrationExecutor(connection)):
        run("migrate", "--no-input", "--verbosity=0")
    call_command("createcachetable", verbosity=0)
    for start in gather("STARTUP"):
        start()


def run_apart(command: str, *options: str) -> None:
    """In a process of its own, since the web process would never give back the memory that it takes."""
    words = [sys.executable, "-m", "django", command, "--skip-checks", *options]
    if subprocess.run(words, cwd=settings.PACKAGE_DIR.parent).returncode:
        raise CommandError(f"`{command}` failed. The cause is printed above.")


def _is_behind(executor: MigrationExecutor) -> bool:
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))

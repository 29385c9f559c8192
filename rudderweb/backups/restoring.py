"""Putting a backup in the database's place, in one transaction."""

import json
import zlib
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from django.core.exceptions import ValidationError
from django.core.management.color import no_style
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from rudderweb.backups.saving import FORMAT, MANIFEST, BackupError, refuse_newer
from rudderweb.backups.tables import tables_of, write_rows

_DAMAGE = (BadZipFile, zlib.error, EOFError, LookupError, TypeError, ValueError, ValidationError)


def is_empty() -> bool:
    return not connection.introspection.table_names()


def restore_backup(path: Path) -> int:
    """Leaves the database at the backup's own version, and gives the number of rows. A failure changes nothing."""
    try:
        with ZipFile(path) as archive:
            manifest = json.loads(archive.read(MANIFEST))
            if manifest["format"] != FORMAT:
                raise BackupError("The backup comes from a newer Rudderweb. Install that version first.")
            # SQLite can change tables inside a transaction only if its checks were switched off before it began.
            with connection.constraint_checks_disabled(), transaction.atomic():
                return _replace_everything(archive, manifest)
    except _DAMAGE as error:
        raise BackupError(f"{path} is not a whole Rudderweb backup ({error}). Nothing was changed.") from error
    except (OSError, DatabaseError) as error:
        raise BackupError(f"{path} could not be restored ({error}). Nothing was changed.") from error


def _replace_everything(archive: ZipFile, manifest: dict[str, Any]) -> int:
    migrations = [(app, name) for app, name in manifest["migrations"]]
    refuse_newer(MigrationLoader(None), migrations, "The backup")
    _drop_our_tables()
    executor = MigrationExecutor(connection)
    latest = [key for key in migrations if not any(child.key in migrations for child in _next_in_app(executor, key))]
    tables = tables_of(executor.migrate(latest))
    if set(tables) != set(manifest["tables"]):
        raise ValueError("its tables are not those of its version")
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            # A migration that adds a foreign key leaves it immediate, and tables refer to each other in circles.
            cursor.execute("SET CONSTRAINTS ALL DEFERRED")
        # Rows that a migration has just made are in the backup too.
        for name in tables:
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(name)}")
        for name, listed in manifest["tables"].items():
            with archive.open(f"{name}.jsonl") as member:
                write_rows(tables[name], listed["columns"], map(json.loads, member))
            if tables[name]._base_manager.count() != listed["rows"]:
                raise ValueError(f"rows of {name} are missing")
        connection.check_constraints()
        for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
            cursor.execute(statement)
    return sum(listed["rows"] for listed in manifest["tables"].values())


def _next_in_app(executor: MigrationExecutor, key: tuple[str, str]) -> list[Any]:
    return [child for child in executor.loader.graph.node_map[key].children if child.key[0] == key[0]]


def _drop_our_tables() -> None:
    """By the apps' prefixes, so that a table of anyone else's in the same database is left alone."""
    ours = ("django_", *(f"{app}_" for app in MigrationLoader(None).migrated_apps), "rudderweb_")
    with connection.schema_editor() as editor:
        for name in connection.introspection.table_names():
            if name.startswith(ours):
                editor.execute(editor.sql_delete_table % {"table": editor.quote_name(name)})

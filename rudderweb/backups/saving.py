"""Writing a backup: a zip file of manifest.json and, for each table, one JSON array a line."""

import json
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZipFile

from django.db import connection, transaction
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from rudderweb.backups.tables import Table, columns_of, read_rows, tables_of

FORMAT, MANIFEST = 1, "manifest.json"
DRAFT_SUFFIX = ".unfinished"


class BackupError(Exception):
    """Its text is for the operator."""


@contextmanager
def _one_moment() -> Iterator[None]:
    """Every table as it stood at one moment, while others go on writing."""
    connection.ensure_connection()
    database: Any = connection
    if connection.vendor == "sqlite":
        usual, database.transaction_mode = database.transaction_mode, "DEFERRED"
        try:
            with transaction.atomic():
                yield
        finally:
            database.transaction_mode = usual
    else:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield


def save_backup(path: Path) -> int:
    """Gives the number of rows. The file appears whole or not at all, and only its owner can read it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    descriptor, draft = tempfile.mkstemp(DRAFT_SUFFIX, dir=path.parent)
    try:
        with os.fdopen(descriptor, "wb") as file:
            rows = _write_archive(file)
            file.flush()
            os.fsync(file.fileno())
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)
    return rows


def _write_archive(file: IO[bytes]) -> int:
    with ZipFile(file, "w", ZIP_DEFLATED) as archive, _one_moment():
        loader = MigrationLoader(connection)
        applied = sorted(key for key in loader.applied_migrations if key in loader.graph.nodes)
        if not applied:
            raise BackupError("The database is empty. Check RUDDERWEB_DATA_DIR and DATABASE_URL.")
        refuse_newer(loader, list(loader.applied_migrations), "The database")
        tables = tables_of(loader.project_state(applied))
        listed = {name: _write_table(archive, name, table) for name, table in sorted(tables.items())}
        manifest = {"format": FORMAT, "made_at": timezone.now().isoformat(), "migrations": applied, "tables": listed}
        archive.writestr(MANIFEST, json.dumps(manifest, indent=1))
    return sum(table["rows"] for table in listed.values())


def _write_table(archive: ZipFile, name: str, table: Table) -> dict[str, Any]:
    count = 0
    with archive.open(f"{name}.jsonl", "w", force_zip64=True) as member:
        for row in read_rows(table):
            member.write(json.dumps(row, separators=(",", ":")).encode() + b"\n")
            count += 1
    return {"columns": list(columns_of(table)), "rows": count}


def refuse_newer(loader: MigrationLoader, migrations: list[tuple[str, str]], what: str) -> None:
    known = {*loader.disk_migrations, *(old for new in loader.replacements.values() for old in new.replaces)}
    if unknown := [".".join(key) for key in migrations if key not in known]:
        raise BackupError(f"{what} comes from a newer Rudderweb (it has {unknown[0]}). Install that version first.")

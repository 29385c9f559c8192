from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import Error

from rudderweb.backups import shelf
from rudderweb.backups.restoring import is_empty, restore_backup
from rudderweb.backups.saving import BackupError
from rudderweb.running.preparing import bring_up_to_date


class Command(BaseCommand):
    help = "Fill the database from a backup, made on SQLite or PostgreSQL by this or any earlier version."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--replace", action="store_true", help="back up the present data, then replace it")

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        if not file.is_file():
            raise CommandError(f"There is no file {file}.")
        try:
            if not is_empty():
                if not replace:
                    raise CommandError("This installation has data. Add --replace to back that up and replace it.")
                self.stdout.write(f"The present data is kept in {shelf.shelve(shelf.BEFORE_RESTORE)}")
            rows = restore_backup(file)
        except (BackupError, OSError, Error) as error:
            raise CommandError(error) from error
        bring_up_to_date()
        self.stdout.write(f"Restored {rows} rows from {file}")

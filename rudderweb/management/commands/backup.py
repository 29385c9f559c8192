from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import Error

from rudderweb.backups import shelf
from rudderweb.backups.saving import BackupError, save_backup


class Command(BaseCommand):
    help = "Write all the data to one file. Safe while the server runs."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", nargs="?", type=Path, help="a new file or a folder (default: in the data folder)")

    def handle(self, *args: Any, file: Path | None, **options: Any) -> None:
        path = file or shelf.new_path(shelf.BY_HAND)
        if path.is_dir():
            path /= shelf.new_path(shelf.BY_HAND).name
        if path.exists():
            raise CommandError(f"{path} exists already. Choose another name.")
        try:
            rows = save_backup(path)
        except (BackupError, OSError, Error) as error:
            raise CommandError(f"No backup was made: {error}") from error
        self.stdout.write(f"Saved {rows} rows in {path}")

"""The backups in the data folder: one a day, and one before each upgrade or restore."""

import time
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from django.conf import settings
from django.utils import timezone

from rudderweb.backups.saving import DRAFT_SUFFIX, BackupError, save_backup
from rudderweb.running.disk import free_mb

DAILY, BY_HAND, BEFORE_UPGRADE, BEFORE_RESTORE = "daily", "manual", "before-upgrade", "before-restore"
_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Shelved:
    path: Path
    made_at: datetime
    size: int


def shelved(kind: str = "*") -> list[Shelved]:
    """Newest first."""
    found = [(path, path.stat()) for path in settings.BACKUP_DIR.glob(f"rudderweb-*-{kind}.zip")]
    backups = [Shelved(path, datetime.fromtimestamp(facts.st_mtime, UTC), facts.st_size) for path, facts in found]
    return sorted(backups, key=lambda backup: backup.made_at, reverse=True)


def new_path(kind: str) -> Path:
    return Path(settings.BACKUP_DIR, f"rudderweb-{timezone.localtime():%Y%m%d-%H%M%S}-{kind}.zip")


def shelve(kind: str, keep: int | None = None) -> Path:
    """Old ones of this kind go only once the new one is whole."""
    path = new_path(kind)
    save_backup(path)
    for old in shelved(kind)[keep:] if keep else ():
        old.path.unlink()
    return path


def back_up_daily() -> None:
    for draft in settings.BACKUP_DIR.glob(f"*{DRAFT_SUFFIX}"):
        if draft.stat().st_mtime < time.time() - _DAY.total_seconds():
            draft.unlink()
    earlier = shelved(DAILY)
    if not settings.DAILY_BACKUPS or (earlier and earlier[0].made_at > timezone.now() - _DAY):
        return
    # Backups must not fill the disk themselves: the oldest make room, but never the last one.
    while earlier and free_mb() < settings.RESERVED_DISK_MB + 2 * earlier[0].size / 2**20:
        if len(earlier) == 1:
            raise BackupError("There is no room on the disk for the daily backup.")
        earlier.pop().path.unlink()
    shelve(DAILY, keep=settings.DAILY_BACKUPS)


def is_overdue() -> bool:
    latest = shelved(DAILY)[:1]
    return bool(settings.DAILY_BACKUPS and latest and latest[0].made_at < timezone.now() - 2 * _DAY)

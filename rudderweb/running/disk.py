import errno
import shutil
import sqlite3

from django.conf import settings

_SYSTEM_REFUSALS = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS, errno.EIO)
_SQLITE_REFUSALS = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_READONLY)
_POSTGRESQL_REFUSALS = ("53100", "58030")  # disk_full, io_error


class NoRoom(Exception):
    """Someone who is not staff wanted to save something while the disk is nearly full."""


def free_mb() -> int:
    return shutil.disk_usage(settings.DATA_DIR).free // 2**20


def is_nearly_full() -> bool:
    """What is left then belongs to the staff."""
    return free_mb() < settings.RESERVED_DISK_MB


def refused_a_write(error: BaseException | None) -> bool:
    """Whether the disk is behind this error, or behind one that led to it."""
    while error:
        if (
            getattr(error, "errno", None) in _SYSTEM_REFUSALS
            or getattr(error, "sqlite_errorcode", 0) & 0xFF in _SQLITE_REFUSALS
            or getattr(error, "sqlstate", None) in _POSTGRESQL_REFUSALS
        ):
            return True
        error = error.__cause__ or error.__context__
    return False

"""The one folder to which Rudderweb writes."""

import os
import secrets
import sqlite3
import tempfile
from contextlib import suppress
from pathlib import Path

from platformdirs import user_data_path


def data_folder() -> Path:
    folder = Path(os.environ.get("RUDDERWEB_DATA_DIR") or user_data_path("rudderweb", appauthor=False))
    folder = folder.expanduser().resolve()
    folder.mkdir(parents=True, exist_ok=True, mode=0o700)
    os.environ["RUDDERWEB_DATA_DIR"] = str(folder)  # workers start elsewhere, where a relative path is another folder
    return folder


def secret_key_in(folder: Path) -> str:
    """Made on first use. A link never replaces a file, so processes that start together agree on one key."""
    path = folder / "secret-key"
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=folder) as draft, suppress(FileExistsError):
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.link(draft.name, path)
    return path.read_text().strip()


def claim(folder: Path) -> sqlite3.Connection | None:
    """Held until closed or the process ends, however it ends; None if another holds it. SQLite locks on any system."""
    lock = sqlite3.connect(folder / "serve.lock", timeout=2)
    try:
        lock.execute("PRAGMA journal_mode=OFF")
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.OperationalError as error:
        lock.close()
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise
        return None
    return lock

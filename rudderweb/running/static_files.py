"""Static files: Plotly's script comes from the installed plotly.py, and all are collected only when one has changed."""

import hashlib
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles.finders import BaseFinder, get_finders
from django.core.files.storage import FileSystemStorage

from rudderweb.running.preparing import run_apart

PLOTLY_SCRIPT = "plotly.min.js"
_UNUSED = ["redoc", "rest_framework"]


class PlotlyFinder(BaseFinder):
    def __init__(self) -> None:
        package = find_spec("plotly")
        origin = package.origin if package else None
        assert origin
        self.storage = FileSystemStorage(Path(origin).parent / "package_data")

    def find(self, path: str, find_all: bool = False, **kwargs: Any) -> Any:
        if path != PLOTLY_SCRIPT:
            return []
        return [self.storage.path(path)] if find_all else self.storage.path(path)

    def list(self, ignore_patterns: Any) -> Iterator[tuple[str, FileSystemStorage]]:
        yield PLOTLY_SCRIPT, self.storage


def collect_if_changed() -> None:
    files = sorted(
        (path, storage.size(path), storage.get_modified_time(path))
        for finder in get_finders()
        for path, storage in finder.list(_UNUSED)
    )
    fingerprint = hashlib.sha256(repr(files).encode()).hexdigest()
    stamp = settings.DATA_DIR / "static.fingerprint"
    collected = (settings.STATIC_ROOT / "staticfiles.json").exists() and stamp.exists()
    if not collected or stamp.read_text() != fingerprint:
        ignored = [f"--ignore={pattern}" for pattern in _UNUSED]
        run_apart("collectstatic", "--no-input", "--verbosity=0", "--clear", *ignored)
        stamp.write_text(fingerprint)

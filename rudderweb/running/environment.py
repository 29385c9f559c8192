"""Reading the operator's settings. A wrong one stops the start, by name."""

import os
import sys
from typing import NamedTuple
from urllib.parse import urlsplit


class PublicAddress(NamedTuple):
    origin: str
    host: str
    secure: bool


def whole_number(name: str, default: int, least: int = 1) -> int:
    text = os.environ.get(name, "").strip() or str(default)
    if not (text.isascii() and text.isdigit() and len(text) <= 9 and int(text) >= least):
        sys.exit(f"{name} must be a whole number from {least} to 999999999, not {text!r}.")
    return int(text)


def public_address() -> PublicAddress | None:
    text = os.environ.get("RUDDERWEB_URL", "").strip()
    if not text:
        return None
    parts = urlsplit(text.lower())
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.path.strip("/") or parts.query:
        sys.exit(f"RUDDERWEB_URL must be like https://kemudi.example.org, with no path, not {text!r}.")
    return PublicAddress(f"{parts.scheme}://{parts.netloc}", parts.hostname, parts.scheme == "https")

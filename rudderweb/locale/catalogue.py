"""Compile the Indonesian translations, and find what they lack."""

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path

import django
from babel.messages import Message
from babel.messages.pofile import escape, write_po
from django.conf import settings

from rudderweb.locale.compiling import FOLDER, areas, compile_areas
from rudderweb.locale.marked import Key, marked_in

ROOT = FOLDER.parents[2]
SOURCES = [ROOT / name for name in ("rudderweb", "design", "simulation", "costing", "templates")]
# Rewords messages of Django and DRF, which our own code does not hold.
LIBRARIES = FOLDER / "libraries.po"
_PLACES = re.compile(r"%\(\w+\)[sdr]|\{\w+\}")


def _first(texts: object) -> str:
    return str(texts[0] if isinstance(texts, tuple | list) else texts or "")


def _entries() -> Iterator[tuple[Path, Key, Message]]:
    for path, catalogue in areas().items():
        yield from ((path, (entry.context, _first(entry.id)), entry) for entry in catalogue if entry.id)


def missing(paths: list[Path]) -> dict[Key, Path]:
    translated = {key for _path, key, entry in _entries() if _first(entry.string)}
    return {key: file for key, file in marked_in(paths).items() if key not in translated}


def faults() -> Iterator[str]:
    yield from (f"{file.relative_to(ROOT)}: no Indonesian for {key[1]!r}" for key, file in missing(SOURCES).items())
    used, seen = marked_in(SOURCES), dict[Key, Path]()
    for path, key, entry in _entries():
        english = entry.id[-1] if isinstance(entry.id, tuple) else key[1]
        if key not in used and path != LIBRARIES:
            yield f"{path.name}: nothing uses {key[1]!r}"
        elif seen.setdefault(key, path) != path:
            yield f"{path.name}: {key[1]!r} is in {seen[key].name} too"
        elif set(_PLACES.findall(english)) != set(_PLACES.findall(_first(entry.string))):
            yield f"{path.name}: the places differ in {key[1]!r}"


def tidy() -> None:
    """Drop what nothing uses, and all but the first of a repeated text."""
    used, kept = marked_in(SOURCES), dict[Key, str]()
    for path, catalogue in areas().items():
        for entry in [entry for entry in catalogue if entry.id]:
            key, indonesian = (entry.context, _first(entry.id)), _first(entry.string)
            if key in kept or (key not in used and path != LIBRARIES):
                catalogue.delete(key[1], key[0])
            if kept.setdefault(key, indonesian) != indonesian:
                print(f"{key[1]!r}: kept {kept[key]!r}, dropped {indonesian!r} from {path.name}")
        with path.open("wb") as file:
            write_po(file, catalogue, width=0, no_location=True, omit_header=True, ignore_obsolete=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--missing", nargs="+", type=Path, metavar="PATH", help="print the entries that these lack")
    parser.add_argument("--check", action="store_true", help="fail on a missing, unused, repeated or broken entry")
    parser.add_argument("--tidy", action="store_true", help=tidy.__doc__)
    asked = parser.parse_args()
    settings.configure()
    django.setup()
    if asked.tidy:
        tidy()
    compile_areas()
    for context, text in missing(asked.missing) if asked.missing else ():
        print(f"msgctxt {escape(context)}\n" if context else "", f"msgid {escape(text)}", sep="")
    if asked.check:
        sys.exit("\n".join(faults()) or None)


if __name__ == "__main__":
    main()

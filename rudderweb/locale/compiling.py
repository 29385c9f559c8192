"""Each area keeps its Indonesian in a .po file of its own; Django reads them as one catalogue."""

from pathlib import Path

from babel.messages import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po

FOLDER = Path(__file__).resolve().parent / "id"


def areas() -> dict[Path, Catalog]:
    catalogues = {}
    for path in sorted(FOLDER.glob("*.po")):
        with path.open(encoding="utf-8") as file:
            catalogues[path] = read_po(file, locale="id", abort_invalid=True)
    return catalogues


def compile_areas() -> None:
    merged = Catalog(locale="id", fuzzy=False)
    for catalogue in areas().values():
        for message in catalogue:
            if message.id and not merged.get(message.id, message.context):
                merged[message.id] = message
    target = FOLDER / "LC_MESSAGES" / "django.mo"
    target.parent.mkdir(exist_ok=True)
    with target.open("wb") as file:
        write_mo(file, merged)

"""Finding every text that is marked for translation: in code, in templates and in the docstrings of rules."""

import ast
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from django.utils.translation.template import templatize

from rudderweb.calculations.rules import notes_in

Key = tuple[str | None, str]

_STRING = r"""u?(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
_CALL = re.compile(rf"\b(_|n?p?gettext)\(({_STRING}(?:, {_STRING})*)")
_MARKERS = re.compile(r"_|n?p?gettext(_lazy|_noop)?")


def marked_in(paths: Iterable[Path]) -> dict[Key, Path]:
    """The context and text of each, and the first file that holds it."""
    found: dict[Key, Path] = {}
    for path in paths:
        for file in sorted(path.rglob("*")) if path.is_dir() else [path]:
            if reader := {".py": _in_code, ".html": _in_template, ".svg": _in_template}.get(file.suffix):
                for key in reader(file.read_text(encoding="utf-8")):
                    found.setdefault(key, file)
    return found


def _key(marker: str, texts: list[str]) -> Key:
    return (texts[0], texts[1]) if "pgettext" in marker else (None, texts[0])


def _in_code(source: str) -> Iterator[Key]:
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant):
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
            if _MARKERS.fullmatch(name):
                yield _key(name, [str(part.value) for part in node.args if isinstance(part, ast.Constant)])
        elif isinstance(node, ast.FunctionDef) and (notes := notes_in(ast.get_docstring(node) or "")):
            yield from ((None, text) for text in (notes.source, notes.in_words) if text)


def _in_template(source: str) -> Iterator[Key]:
    for marker, arguments in _CALL.findall(templatize(source)):
        yield _key(marker, ast.literal_eval(f"[{arguments}]"))

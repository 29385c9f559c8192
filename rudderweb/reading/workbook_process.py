"""The script that `workbook` runs: a workbook on standard input, its filled rows as JSON on standard output."""

import io
import json
import math
import re
import sys
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from typing import Any

import python_calamine as calamine

_ERROR_CELL = re.compile(rb'(<(?:\w+:)?c [^<>]{0,200}?\bt=")e"')
_WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


class Fault(Exception):
    pass


def unpacked(content: bytes, most_bytes: int) -> bytes:
    """The archive again, no larger than it claims, and with `#N/A` as text: the library would read it as empty."""
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(copy, "w") as target:
        if not _WORKBOOK_PARTS & {name.lower().replace("\\", "/") for name in archive.namelist()}:
            raise Fault("no_workbook")
        if sum(part.file_size for part in archive.infolist()) > most_bytes:
            raise Fault("unpacked")
        for part in archive.infolist():
            with archive.open(part) as source:
                data = source.read(part.file_size)
            if part.filename == "META-INF/manifest.xml" and b"encryption-data" in data:
                raise Fault("password")
            target.writestr(part.filename, _ERROR_CELL.sub(rb'\1str"', data) if b't="e"' in data else data)
    return copy.getvalue()


def plain(value: Any, most_characters: int) -> Any:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        # A spreadsheet shows 15 digits; what lies beyond is the noise of binary fractions.
        return float(f"{value:.15g}") if math.isfinite(value) and abs(value) < 1e100 else "#NUM!"
    if isinstance(value, date):
        return [value.isoformat()[:10]]
    return str(value)[:most_characters]


def filled_rows(sheet: calamine.CalamineSheet, limits: dict[str, int]) -> Iterator[tuple[int, list[Any]]]:
    if sheet.start is None or sheet.start[1] >= limits["columns"]:
        return
    margin = [""] * sheet.start[1]  # the library counts rows from the top, but columns from the first filled one
    for line, values in enumerate(sheet.iter_rows(), 1):
        values = values[: limits["columns"] - len(margin)]
        if values.count("") == len(values):
            continue
        cells = margin + [value if value == "" else plain(value, limits["characters"]) for value in values]
        while cells and isinstance(cells[-1], str) and not cells[-1].strip():
            cells.pop()
        if cells:
            yield line, cells


def visible_sheets(content: bytes, limits: dict[str, int]) -> list[tuple[str, list[Any]]]:
    if content.startswith(b"PK"):
        content = unpacked(content, limits["unpacked_bytes"])
    elif _ENCRYPTED in content:
        raise Fault("password")
    book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets, count, size = [], 0, 0
    for index, about in enumerate(book.sheets_metadata):
        if about.visible != calamine.SheetVisibleEnum.Visible or about.typ != calamine.SheetTypeEnum.WorkSheet:
            continue
        rows = []
        for row in filled_rows(book.get_sheet_by_index(index), limits):
            rows.append(row)
            # One shared text can fill every cell of a small file.
            count, size = count + 1, size + sum(len(cell) for cell in row[1] if isinstance(cell, str))
            if count > limits["rows"] or size > limits["unpacked_bytes"]:
                raise Fault("rows" if count > limits["rows"] else "unpacked")
        sheets.append((about.name, rows))
    return sheets


def answer(content: bytes, limits: dict[str, int]) -> dict[str, Any]:
    try:
        return {"sheets": visible_sheets(content, limits)}
    except Fault as fault:
        return {"fault": str(fault)}
    except calamine.PasswordError:
        return {"fault": "password"}
    except calamine.CalamineError as error:
        return {"fault": "far_cell" if "limit exceeded" in str(error) else "damaged"}


def bound_memory(most_bytes: int) -> None:
    with suppress(ImportError, ValueError, OSError):  # Windows has no such limit, and macOS may refuse it
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (most_bytes, most_bytes))


if __name__ == "__main__":
    given_limits = json.loads(sys.argv[1])
    bound_memory(given_limits["memory_bytes"])
    sys.stdout.write(json.dumps(answer(sys.stdin.buffer.read(), given_limits), separators=(",", ":")))

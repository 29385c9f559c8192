"""Rows from text: CSV in any usual encoding and with any usual separator, or cells pasted from a spreadsheet."""

import codecs
import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from rudderweb.reading.cells import (
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_TITLE_ROWS,
    Grid,
    Row,
    filled_row,
    too_many_rows,
    typed_cell,
)

HasHeader = Callable[[Sequence[Row]], bool]

_DELIMITERS = ";\t,|"
_ROWS_SAMPLED = 50
_MOST_LINES_IN_A_ROW = 30
_MOST_LINES = 1_100_000  # a whole sheet's height, most of it blank
_DECLARED = re.compile(r'"?sep=([^\w"])"?[;,\t ]*', re.IGNORECASE)
_NOT_UTF_8 = re.compile("[\udc80-\udcff]")
_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decoded(content: bytes) -> str:
    for mark, encoding in _MARKED:
        if content.startswith(mark):
            return content.decode(encoding, "replace")
    start = content[:400]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > 0.8 * len(high_bytes):
            return content.decode(encoding, "replace")
    text = content.decode("utf-8", "surrogateescape")
    stray = sum(1 for _byte in _NOT_UTF_8.finditer(text))
    if stray > len(text) - len(text.encode("ascii", "ignore")) - stray:
        return content.removeprefix(codecs.BOM_UTF8).decode("cp1252", "replace")
    # A UTF-8 file that was added to on another computer holds both encodings.
    return _NOT_UTF_8.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text)


def delimited_grid(text: str, has_header: HasHeader | None) -> Grid:
    text = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > _MOST_LINES:
        raise too_many_rows()
    lines = text.split("\n")
    if declared := _DECLARED.fullmatch(lines[0]):
        lines, delimiter = lines[1:], declared[1]
    else:
        delimiter = _delimiter_of(lines, has_header)
    rows = list(islice(_rows(lines, delimiter), MOST_ROWS + MOST_TITLE_ROWS + 1))
    return Grid("", rows, delimiter)


def _delimiter_of(lines: list[str], has_header: HasHeader | None) -> str:
    """The first under which a header appears; failing that, the one that gives the most rows of one width."""
    samples = {}
    for delimiter in _DELIMITERS:
        samples[delimiter] = list(islice(_rows(lines, delimiter), _ROWS_SAMPLED))
        if has_header and has_header(samples[delimiter]):
            return delimiter

    def evenness(delimiter: str) -> float:
        widths = Counter(len(row.cells) for row in samples[delimiter] if len(row.cells) > 1)
        # Commas also stand in names and numbers, so they must do clearly better.
        return (widths.total() + max(widths.values(), default=0)) * (0.7 if delimiter == "," else 1)

    return max(_DELIMITERS, key=evenness)


def _rows(lines: list[str], delimiter: str) -> Iterator[Row]:
    position = number = 0
    blank = delimiter + ' "'
    while position < len(lines):
        line, number = lines[position], number + 1
        if not line.strip(blank):
            position += 1
            continue
        cells, used = _quoted(lines, position, delimiter) if '"' in line else (line.split(delimiter, MOST_COLUMNS), 1)
        position += used
        if row := filled_row(number, map(typed_cell, cells[:MOST_COLUMNS])):
            yield row


def _quoted(lines: list[str], position: int, delimiter: str) -> tuple[list[str], int]:
    """The cells, and the lines that they took. A stray quote, as for inches, must not swallow the rows after it."""
    following = (line + "\n" for line in lines[position : position + _MOST_LINES_IN_A_ROW])
    reader = csv.reader(following, delimiter=delimiter, strict=True, skipinitialspace=True)
    try:
        cells = next(reader)
        if reader.line_num == 1 or not _swallowed_a_row(cells, lines[position], delimiter):
            return cells, reader.line_num
    except csv.Error:
        pass
    try:
        cells = next(csv.reader([lines[position]], delimiter=delimiter, skipinitialspace=True))
        if lines[position].count('"') % 2 == 0:
            return cells, 1
    except csv.Error:
        pass
    return lines[position].split(delimiter, MOST_COLUMNS), 1


def _swallowed_a_row(cells: list[str], first_line: str, delimiter: str) -> bool:
    """The first line was a whole row by itself, whose open quote was closed by a later row's inch sign."""
    return (
        len(cells) > 1 and first_line.count(delimiter) + 1 == len(cells) and "\n" not in cells[-1] and delimiter != ","
    )

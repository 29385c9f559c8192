"""Rows from the tables of a web page, which is what many shop systems save under the name `.xls`."""

import re
from html.parser import HTMLParser

from rudderweb.reading.cells import MOST_COLUMNS, MOST_ROWS, MOST_TITLE_ROWS, Grid, Row, filled_row, tidy, too_many_rows

_PAGE = re.compile(r"\s*+(?=<).*?<table[\s>]", re.IGNORECASE | re.DOTALL)
_ENDLESS_REFERENCE = re.compile(r"&#[0-9]{20,};?")  # the parser raises on a number of thousands of digits


def is_web_page(text: str) -> bool:
    return bool(_PAGE.match(text[:100_000].lstrip("\ufeff")))


def web_page_grid(text: str) -> Grid:
    parser = _Tables()
    parser.feed(_ENDLESS_REFERENCE.sub("", text))
    parser.end_row()
    return Grid("", parser.rows)


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self.line = 0
        self.cells: dict[int, list[str]] = {}
        self.open_cell: list[str] | None = None
        self.covered_until: dict[int, int] = {}  # column: the last line of the cell that covers it
        self.column = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.end_row()
            self.line += 1
        elif tag in ("td", "th"):
            self.start_cell(dict(attrs))
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self.open_cell = None

    def handle_data(self, data: str) -> None:
        if self.open_cell is not None:
            self.open_cell.append(data)

    def parse_marked_section(self, i: int, report: int = 1) -> int:
        # Office writes <![if …]>; the base class raises on any kind that it does not know.
        return self.parse_bogus_comment(i)

    def start_cell(self, attributes: dict[str, str | None]) -> None:
        while self.covered_until.get(self.column, -1) >= self.line:
            self.column += 1
        self.open_cell = []
        if self.column < MOST_COLUMNS:
            self.cells[self.column] = self.open_cell
            for column in range(self.column, min(self.column + _span(attributes.get("colspan")), MOST_COLUMNS)):
                self.covered_until[column] = self.line + _span(attributes.get("rowspan")) - 1

    def end_row(self) -> None:
        texts = (tidy("".join(self.cells.get(column, ()))) for column in range(max(self.cells, default=-1) + 1))
        if row := filled_row(self.line, texts):
            self.rows.append(row)
        if len(self.rows) > MOST_ROWS + MOST_TITLE_ROWS:
            raise too_many_rows()
        self.cells, self.open_cell, self.column = {}, None, 0


def _span(written: str | None) -> int:
    return max(1, int(written)) if written and re.fullmatch(r"[0-9]{1,5}", written) else 1

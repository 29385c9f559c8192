"""Rows from an xlsx, xls or ods file.

The file is opened in a process of its own, bounded in memory and time: on a damaged workbook the library can abort
the interpreter or ask for gigabytes, and neither may happen to the web server.
"""

import json
import subprocess
import sys
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from rudderweb.reading import cells
from rudderweb.reading.cells import Cell, Grid, filled_row, tidy, too_many_rows
from rudderweb.wording import Refused, _

_SCRIPT = Path(__file__).with_name("workbook_process.py")
_MOST_SECONDS = 30
_LIMITS = {
    "unpacked_bytes": cells.MOST_UNPACKED_BYTES,
    "rows": cells.MOST_ROWS + cells.MOST_TITLE_ROWS,
    "columns": cells.MOST_COLUMNS,
    "characters": cells.MOST_CHARACTERS,
    "memory_bytes": 768 * 1024**2,
}
_FAULTS = {
    "unpacked": _("The workbook holds more than 50 MB once unpacked: copy the table alone into a new file"),
    "password": _("The workbook has a password: save it without one"),
    "no_workbook": _("This is a document or an archive, not a spreadsheet: send xlsx, xls, ods or CSV"),
    "far_cell": _("A filled cell lies far outside the table: copy the table alone into a new file"),
    "damaged": _("The workbook is damaged or too large to open: copy the table alone into a new file"),
}


def workbook_grids(content: bytes) -> list[Grid]:
    """Every visible sheet, with the stored results of its formulas."""
    command = [sys.executable, "-P", str(_SCRIPT), json.dumps(_LIMITS)]
    try:
        done = subprocess.run(command, input=content, capture_output=True, timeout=_MOST_SECONDS, check=True)
    except (subprocess.CalledProcessError, subprocess.TimeoutExpired) as error:
        far = b"memory allocation" in (error.stderr or b"") and content.startswith(b"PK")
        raise Refused("file", _FAULTS["far_cell" if far else "damaged"]) from None
    answer = json.loads(done.stdout, parse_float=Decimal, parse_int=Decimal)
    if fault := answer.get("fault"):
        raise too_many_rows() if fault == "rows" else Refused("file", _FAULTS[fault])
    return [
        Grid(tidy(name)[:100], [row for line, values in rows if (row := filled_row(int(line), map(_cell, values)))])
        for name, rows in answer["sheets"]
    ]


def _cell(value: Any) -> Cell:
    if isinstance(value, str):
        return tidy(value)
    return date.fromisoformat(value[0]) if isinstance(value, list) else value

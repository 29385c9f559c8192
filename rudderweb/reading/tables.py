"""Any table that a user may bring, as rows of cells. The kind of file is told by its content, never by its name."""

import re

from rudderweb.reading.cells import MOST_BYTES, MOST_ROWS, MOST_TITLE_ROWS, Grid, too_many_rows
from rudderweb.reading.delimited import HasHeader, decoded, delimited_grid
from rudderweb.reading.web_page import is_web_page, web_page_grid
from rudderweb.reading.workbook import workbook_grids
from rudderweb.wording import Refused, _

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_PICTURES = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"RIFF")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f\ufffd]")


def read_grids(content: bytes | str, has_header: HasHeader | None = None) -> list[Grid]:
    """The sheets that hold anything, of a file (bytes) or of pasted cells (text). Raises `Refused` under `file`.

    `has_header` says whether a text's first rows, split one way, hold the header that the caller looks for.
    """
    if len(content) > MOST_BYTES:
        raise Refused("file", _("The file is larger than 5 MB: copy the table alone into a new file, or split it"))
    if isinstance(content, bytes) and content.startswith(_PICTURES):
        raise Refused("file", _("A PDF or a photo cannot be read: send xlsx, xls, ods or CSV, or paste the cells"))
    if isinstance(content, bytes) and content.startswith(_WORKBOOKS):
        grids = workbook_grids(content)
    else:
        grids = [_text_grid(content if isinstance(content, str) else decoded(content), has_header)]
    count = sum(len(grid.rows) for grid in grids)
    if count > MOST_ROWS + MOST_TITLE_ROWS:
        raise too_many_rows()
    if not count:
        raise Refused("file", _("There is no filled cell in it"))
    return [grid for grid in grids if grid.rows]


def _text_grid(text: str, has_header: HasHeader | None) -> Grid:
    start = text[:2000].rstrip("\0")
    if len(_CONTROL.findall(start)) > 2 + len(start) // 20:
        raise Refused("file", _("This is not a table: send xlsx, xls, ods or CSV, or paste the cells"))
    return web_page_grid(text) if is_web_page(text) else delimited_grid(text, has_header)

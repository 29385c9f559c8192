"""A cooperative's list of members and their boats, as it came. A bad row is named, and the good ones are kept."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from costing.pricing.fleet.columns import TIMES, Header, has_header, header_at
from design.rudder.boat_inputs import BoatInputs
from rudderweb.calculations.checking import Refusals, checked
from rudderweb.calculations.inputs import input_at
from rudderweb.reading.cells import Grid, Row
from rudderweb.reading.numbers import read_number, unambiguous
from rudderweb.reading.tables import read_grids
from rudderweb.units import unit_of
from rudderweb.wording import Message, Refused, _

MOST_BOATS = 500
MOST_OF_ONE = 1000
LONGEST_NAME = 120

# Wide enough for any boat, and narrow enough to settle whether 1.200 is a fraction or a thousand.
_PLAUSIBLE = {
    "length_m": (3, 400),
    "waterline_length_m": (2.5, 400),
    "breadth_m": (0.1, 100),
    "draught_m": (0.05, 40),
    "depth_m": (0.05, 40),
    "speed_knots": (1, 50),
}
_STERNS = {
    "unknown": "tidak|belum|not|unknown",
    "transom": "transom|datar|rata|papan|kotak|flat|tumpul|papak",
    "pointed": "lancip|runcing|linggi|tajam|pointed",
}
_POWER = re.compile(r"(?<![\w.,])[0-9]+(?:[.,][0-9]{1,2})? ?(?:pk|hp|dk|kw)\b", re.IGNORECASE)
_TOTAL = re.compile(r"(jumlah|total|sub ?total|rata[- ]?rata|average)\b", re.IGNORECASE)
_LABELS = {"name": _("Owner or boat"), "model": _("Model"), "quantity": _("How many rudders")}


@dataclass(frozen=True, kw_only=True)
class Member:
    """One row. `boat` is a request for a design; it is None where `faults` keep the row out.

    `notes` are about a row that was kept. `typed` holds its cells by input, so that a form can offer them for mending.
    """

    sheet: str
    line: int
    name: str
    boat: Mapping[str, Any] | None
    model: int | None = None
    quantity: int = 1
    faults: tuple[Message, ...] = ()
    notes: tuple[Message, ...] = ()
    typed: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class MembersList:
    """`readings` say what each column was taken for."""

    members: tuple[Member, ...]
    readings: tuple[Message, ...]


def read_members(content: bytes | str) -> MembersList:
    """Of a file, or of pasted cells. Raises `Refused` under `file` where there is no such list in it."""
    members: list[Member] = []
    readings: dict[tuple[str, str], Message] = {}
    for grid in read_grids(content, has_header):
        for header, row in _rows_under_headers(grid):
            if member := _member(grid.name, header, row):
                members.append(member)
                readings |= _readings(header)
            if len(members) > MOST_BOATS:
                raise Refused("file", _("The list has more than %(most)s boats: split it into parts."), most=MOST_BOATS)
    if not members:
        raise Refused("file", _("No boats were found. The list needs a heading row with Length and Width above them."))
    return MembersList(tuple(members), tuple(readings.values()))


def _rows_under_headers(grid: Grid) -> Iterator[tuple[Header, Row]]:
    header, start = None, 0
    for place, row in enumerate(grid.rows):
        if place < start:
            continue
        if found := header_at(grid.rows, place):
            header, start = found, place + 1 + found.rows_below
        elif header and not _numbers_the_columns(row) and not _tops_a_header(grid, place):
            yield header, row


def _tops_a_header(grid: Grid, place: int) -> bool:
    undigited = not re.search("[0-9]", "".join(map(str, grid.rows[place].cells)))
    return undigited and place + 1 < len(grid.rows) and header_at(grid.rows, place + 1) is not None


def _numbers_the_columns(row: Row) -> bool:
    texts = [row.text(index).strip("()") for index, cell in enumerate(row.cells) if cell != ""]
    return len(texts) > 2 and texts == [str(number) for number in range(1, len(texts) + 1)]


def _label(role: str) -> Message:
    role = "name" if role in ("owner", "boat") else role
    return Message(_LABELS.get(role) or input_at(BoatInputs, role).question.label)


def _readings(header: Header) -> dict[tuple[str, str], Message]:
    text = _("“%(heading)s” was read as: %(meaning)s")
    return {
        (column.heading, meant): Message(text, {"heading": column.heading[:60], "meaning": _label(meant)})
        for role, column in header.columns.items()
        for meant in (header.sides if role == "sizes" else [role])
    }


def _member(sheet: str, header: Header, row: Row) -> Member | None:
    texts = {role: row.text(column.index) for role, column in header.columns.items()}
    name = ", ".join(filter(None, (texts.pop("owner", ""), texts.pop("boat", ""))))[:LONGEST_NAME]
    first = next(row.text(index) for index, cell in enumerate(row.cells) if cell != "")
    measured = any(re.search("[0-9]", texts.get(role, "")) for role in (*_PLAUSIBLE, "sizes"))
    if _TOTAL.match(name) or _TOTAL.match(first) or not (name or measured):
        return None
    typed = _typed(header, row)
    boat: dict[str, Any] = {}
    faults: list[Message] = []
    notes: list[Message] = []
    for role, text in typed.items():
        try:
            if role in header.columns and isinstance(row.cell(header.columns[role].index), date):
                raise Refused("", _("The spreadsheet turned this into a date. Type the number again."))
            boat[role] = _read(role, text)
        except Refused as refusal:
            # The rudder can be sized without these, so they need not cost the member a place.
            (notes if role in ("engine_hp", "stern") else faults).append(_about(role, text, refusal))
    model, quantity = boat.pop("model", None), boat.pop("quantity", 1)
    if not faults:
        try:
            checked(BoatInputs, boat)
        except Refusals as refusals:
            faults = [_about(each.field, typed.get(each.field, ""), each) for each in refusals.each]
    return Member(
        sheet=sheet,
        line=row.line,
        name=name,
        boat=None if faults else boat,
        model=model,
        quantity=quantity,
        faults=tuple(faults),
        notes=tuple(Message(_("%(fault)s The boat was kept without it."), {"fault": note}) for note in notes),
        typed=typed,
    )


def _typed(header: Header, row: Row) -> dict[str, str]:
    """Each filled cell as someone would type it in a form, with the heading's unit where it has none of its own."""
    typed: dict[str, str] = {}
    for role, column in header.columns.items():
        cell = row.cell(column.index)
        text = row.text(column.index) if isinstance(cell, str | date) else unambiguous(round(cell, 6), ".")
        if role == "sizes":
            parts = [part.strip() for part in TIMES.split(text)]
            closing = re.search(r"[a-zA-Z]+$", text)
            unit = closing[0] if closing and not re.search("[a-zA-Z]", "".join(parts[:-1])) else column.unit
            sides = zip(header.sides, parts, strict=False) if len(parts) <= len(header.sides) else [("length_m", text)]
            typed |= {side: _with_unit(part, unit) for side, part in sides}
        elif role not in ("owner", "boat"):
            unit = column.unit if (role == "engine_hp") == (column.unit in ("pk", "hp", "kw")) else ""
            typed[role] = _with_unit(text, unit) if unit_of(role) else text
    return {role: text for role, text in typed.items() if text}


def _with_unit(text: str, unit: str) -> str:
    return f"{text} {unit}" if unit and text[-1:].isdigit() else text


def _read(role: str, text: str) -> Any:
    if role == "stern":
        if stern := next((stern for stern, words in _STERNS.items() if re.search(words, text.lower())), None):
            return stern
        raise Refused("", _("Write flat or pointed."))
    if role == "model":
        if number := re.fullmatch(r"(?:model)? ?([12])(?::.*)?", text.lower()):
            return int(number[1])
        raise Refused("", _("Write 1 or 2."))
    if role == "quantity":
        count = re.fullmatch(r"([0-9]{1,4}) ?(?:unit|buah|bh|set|pcs)?", text.lower())
        if count and 1 <= int(count[1]) <= MOST_OF_ONE:
            return int(count[1])
        raise Refused("", _("Give a whole number from 1 to %(most)s."), most=MOST_OF_ONE)
    if role == "engine_hp":
        powers = _POWER.findall(text)
        power = float(read_number(powers[0] if len(powers) == 1 else text, unit_of(role)))
        if not 0.5 <= power <= 150_000:
            raise Refused("", _("That is no engine's power."))
        return power
    return float(read_number(text.lstrip("±~ "), unit_of(role), _PLAUSIBLE[role]))


def _about(role: str, text: str, refusal: Refused) -> Message:
    values = {"what": _label(role), "typed": text[:60], "why": refusal.message}
    return Message(_("%(what)s “%(typed)s”: %(why)s") if text else _("%(what)s: %(why)s"), values)

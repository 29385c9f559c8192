"""A phone's GPS track, from GPX or from a table. Only metres and seconds leave here, never the place."""

import io
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import islice
from xml.etree.ElementTree import ParseError

import numpy as np
from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from rudderweb.reading.cells import MOST_BYTES, MOST_ROWS, Row
from rudderweb.reading.delimited import decoded
from rudderweb.reading.tables import read_grids
from rudderweb.wording import Refused, _

MOST_HOURS = 24
_FEWEST_FIXES = 20
_MOST_ELEMENTS = 40 * MOST_ROWS

_Fix = tuple[str, str, str]  # time, latitude and longitude, as written
_OF_PLACE, _IN_DEGREES = "(gps|location|position|posisi|garis)?", "(deg|degrees|derajat|wgs84|dd)?"
_IN_TIME = "(s|ms|detik|elapsed|utc|gmt|wib|wita|wit|iso8601)?"
_HEADINGS = {
    "latitude": re.compile(f"{_OF_PLACE}(lat|latitude|lintang){_IN_DEGREES}"),
    "longitude": re.compile(f"{_OF_PLACE}(lon|lng|long|longitude|bujur){_IN_DEGREES}"),
    "time": re.compile(f"(gps|utc|local|unix|elapsed)?(date|tanggal)?(time|timestamp|waktu|jam|t|seconds){_IN_TIME}"),
    "date": re.compile("(gps|utc|local)?(date|tanggal)(utc)?"),
}
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,3})?")
_ANGLE = re.compile(r"(.*?)\s*°?\s*(N|E|S|W|LU|BT|LS|BB)?", re.IGNORECASE)
_CLOCK = re.compile(
    r"(?:^|[\sT])(\d{1,2})[:.](\d\d)[:.](\d\d(?:[.,]\d+)?)\s*([AP]M)?(?:\s*[A-Z]{1,4})?$", re.IGNORECASE
)


@dataclass(frozen=True)
class Fixes:
    """In order of time, about a second apart at the least. A position is metres north, plus i times metres east."""

    time_s: np.ndarray
    position_m: np.ndarray


def read_fixes(content: bytes, most_points: int = MOST_ROWS) -> Fixes:
    """Raises `Refused` under `file`."""
    if len(content) > MOST_BYTES:
        raise Refused("file", _("The file is larger than 5 MB: record the trial alone, and send that"))
    if not content.strip():
        raise Refused("file", _("The file is empty: export the track from the GPS app again"))
    if content.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")) or content[8:12] == b".FIT":
        raise _wrong_kind()
    text = decoded(content).lstrip("\ufeff \t\r\n")
    fixes = list(islice(_from_gpx(text) if text.startswith("<") else _from_table(content), most_points + 1))
    if len(fixes) > most_points:
        raise _too_long(most_points)
    return _fixes_of(fixes)


def _too_long(most_points: int) -> Refused:
    text = _("The track has more than %(most)s points: record the trial alone, and send that")
    return Refused("file", text, most=most_points)


def _wrong_kind() -> Refused:
    return Refused("file", _("This is not a GPS track that can be read: export it from the GPS app as GPX or CSV"))


def _from_gpx(text: str) -> Iterator[_Fix]:
    points, root = 0, ""
    try:
        for count, (event, element) in enumerate(iterparse(io.StringIO(text), ("start", "end"), forbid_dtd=True)):
            name = _local(element.tag)
            root = root or name
            if root != "gpx":
                raise _wrong_kind()
            if count > _MOST_ELEMENTS:
                raise _too_long(MOST_ROWS)
            if event == "end" and name == "trkpt":
                points += 1
                time = next((child.text for child in element if _local(child.tag) == "time"), None)
                yield (time or "").strip(), element.get("lat", ""), element.get("lon", "")
                element.clear()
    except (DefusedXmlException, UnicodeError):
        raise _wrong_kind() from None
    except ParseError as error:
        # An app that was closed while recording leaves the file without its end; the points before that are good.
        if points < _FEWEST_FIXES or error.position[0] < len(text.rstrip().split("\n")):
            text = _("The file is damaged at line %(line)s: export the track again")
            raise Refused("file", text, line=str(error.position[0])) from None
    if not points:
        raise Refused("file", _("The file holds no recorded track. A planned route or marked places will not do"))


def _local(tag: str) -> str:
    return tag.rpartition("}")[2].lower()


def _from_table(content: bytes) -> Iterator[_Fix]:
    try:
        grids = read_grids(content, lambda rows: _header_in(rows) is not None)
    except Refused as refusal:
        raise (refusal if refusal.message.values else _wrong_kind()) from None
    for grid in grids:
        if found := _header_in(grid.rows[:200]):
            place, columns = found
            for row in grid.rows[place + 1 :]:
                time = f"{row.text(columns.get('date'))} {row.text(columns.get('time'))}".strip()
                yield time, row.text(columns["latitude"]), row.text(columns["longitude"])
            return
    raise Refused("file", _("No GPS track was found. Send GPX, or CSV with columns named time, latitude and longitude"))


def _header_in(rows: Sequence[Row]) -> tuple[int, dict[str, int]] | None:
    for place, row in enumerate(rows):
        columns: dict[str, int] = {}
        for column in range(len(row.cells)):
            heading = re.sub(r"[\W_]", "", row.text(column).lower())
            for name, pattern in _HEADINGS.items():
                if pattern.fullmatch(heading):
                    columns.setdefault(name, column)
        if columns.keys() >= {"latitude", "longitude"}:
            return place, columns
    return None


def _fixes_of(written: list[_Fix]) -> Fixes:
    places = [(time, _degrees(latitude), _degrees(longitude)) for time, latitude, longitude in written]
    # A receiver without a fix writes nothing, or zeros.
    located = [place for place in places if abs(place[1]) <= 90 and abs(place[2]) <= 360 and place[1:] != (0, 0)]
    if len(written) < _FEWEST_FIXES:
        raise Refused("file", _("The track has only %(count)s points: record one every second"), count=len(written))
    if len(located) < len(written) / 2:
        text = _("Most positions cannot be read. Latitude and longitude must be in decimal degrees, like -5.13542")
        raise Refused("file", text)
    times = _seconds([place[0] for place in located])
    timed = np.isfinite(times)
    if timed.mean() < 0.5:
        raise Refused(
            "file", _("The track's points have no times that can be read: export it with times, to the second")
        )
    latitude, longitude = np.radians([place[1:] for place in located])[timed].T
    times = times[timed] - times[timed].min()
    if times.max() > MOST_HOURS * 3600:
        text = _("The track spans more than %(most)s hours: record the trial alone, and send that")
        raise Refused("file", text, most=MOST_HOURS)
    _seconds_kept, kept = np.unique(np.round(times), return_index=True)
    return Fixes(times[kept], _metres(latitude[kept], longitude[kept]))


def _number(text: str) -> float:
    text = text.strip().replace("−", "-")
    return float(text.replace(",", ".")) if len(text) < 40 and _NUMBER.fullmatch(text) else math.nan


def _degrees(text: str) -> float:
    found = _ANGLE.fullmatch(text.strip()[:50])
    if not found:
        return math.nan
    return -abs(_number(found[1])) if (found[2] or "").upper() in ("S", "W", "LS", "BB") else _number(found[1])


def _seconds(texts: list[str]) -> np.ndarray:
    """By whichever way of writing time reads the most of them."""
    readings = [_moments(texts), _clock_times(texts), _counts(texts)]
    return max(readings, key=lambda times: int(np.isfinite(times).sum()))


def _moments(texts: list[str]) -> np.ndarray:
    def moment(text: str) -> float:
        try:
            read = datetime.fromisoformat(text) if ":" in text else None
            return read.replace(tzinfo=read.tzinfo or UTC).timestamp() if read else math.nan
        except (ValueError, OverflowError):
            return math.nan

    return np.array([moment(text) for text in texts])


def _clock_times(texts: list[str]) -> np.ndarray:
    """The date is left unread, so that it need not be guessed whether the day or the month comes first."""

    def of_day(text: str) -> float:
        if not (found := _CLOCK.search(text[:60])):
            return math.nan
        hours = int(found[1]) % 12 + 12 * (found[4].upper() == "PM") if found[4] else int(found[1])
        return 3600 * hours + 60 * int(found[2]) + _number(found[3])

    times = np.array([of_day(text) for text in texts])
    read = np.isfinite(times)
    times[read] = np.unwrap(times[read], period=86_400)  # across midnight
    return times


def _counts(texts: list[str]) -> np.ndarray:
    """Seconds, or a finer unit, from any start. The unit is the one that puts the fixes 0.07 to 70 s apart."""
    counts = np.array([_number(text.rpartition(" ")[2]) for text in texts])
    counts[~(np.abs(counts) < 1e20)] = np.nan
    steps = np.diff(np.unique(counts[np.isfinite(counts)]))
    if not len(steps):
        return counts
    step = float(np.median(steps))
    if step < 0.001:  # a spreadsheet's days
        return counts * 86_400
    since_1970_in_seconds = 1e9 < np.nanmedian(counts) < 1e10
    return counts if since_1970_in_seconds else counts / 1000 ** max(0, math.floor(math.log(step / 0.07, 1000)))


def _metres(latitude: np.ndarray, longitude: np.ndarray) -> np.ndarray:
    """On the plane that touches the WGS 84 ellipsoid in the middle of the track."""
    middle = np.argsort(latitude)[len(latitude) // 2]
    squashed = 1 - 0.00669438 * math.sin(latitude[middle]) ** 2
    east = np.angle(np.exp(1j * (longitude - longitude[middle]))) * math.cos(latitude[middle]) / squashed**0.5
    return 6_378_137 * ((latitude - latitude[middle]) * (1 - 0.00669438) / squashed**1.5 + 1j * east)

"""Dates as Indonesians write them: the day first, the month in figures or in words."""

import re
from datetime import date

_MONTH_WORDS = (
    "januari january jan",
    "februari pebruari february feb peb",
    "maret march mar mrt",
    "april apr",
    "mei may",
    "juni june jun",
    "juli july jul",
    "agustus august agu agt ags agst aug",
    "september sep sept",
    "oktober october okt oct",
    "november nopember nov nop",
    "desember december des dec",
)
_MONTHS = {word: number for number, words in enumerate(_MONTH_WORDS, 1) for word in words.split()}
_MONTH = "|".join(_MONTHS)
_FORMS = [
    re.compile(rf"(?<![\w./-]){form}(?![\w/]|[.-]\d)", re.ASCII)
    for form in (
        r"(?P<year>\d{4})[-/](?P<month>\d\d?)[-/](?P<day>\d\d?)",
        r"(?P<day>\d\d?)(?P<mark>[-/.])(?P<month>\d\d?)(?P=mark)(?P<year>\d{4}|\d\d)",
        rf"(?P<day>\d\d?)[ -]?(?P<month>{_MONTH})\.?[ -]?(?P<year>\d{{4}}|\d\d)",
        rf"(?P<month>{_MONTH})\.? (?P<day>\d\d?),? (?P<year>\d{{4}})",
        rf"(?P<month>{_MONTH})\.?[ -](?P<year>\d{{4}})",
        r"(?P<year>\d{4})-(?P<month>\d\d)",
    )
]


def read_date(text: str) -> date | None:
    """The date that the whole text is. A month or a year alone means its first day."""
    text = " ".join(text.lower().split())
    if re.fullmatch(r"(19|20)[0-9]{2}", text):
        return date(int(text), 1, 1)
    return next((_date_of(found) for form in _FORMS if (found := form.fullmatch(text))), None)


def date_in(text: str) -> date | None:
    """A date somewhere in a title, such as `Berlaku 1 Oktober 2026`. A year alone is none."""
    return next((_date_of(found) for form in _FORMS if (found := form.search(text.lower()))), None)


def _date_of(found: re.Match[str]) -> date | None:
    parts = found.groupdict()
    year = int(parts["year"]) + (2000 if len(parts["year"]) == 2 else 0)
    try:
        read = date(year, _MONTHS.get(parts["month"]) or int(parts["month"]), int(parts.get("day", 1)))
    except ValueError:
        return None
    return read if 1900 <= year < 2100 else None

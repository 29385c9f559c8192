"""Which catalogue item each row of a list prices: by a remembered link, by code or by name, never by likeness."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Literal

from costing.pricing.lists.price_cells import usable_price
from costing.pricing.lists.reader import ListedPrice
from rudderweb.calculations.result import Caution
from rudderweb.wording import Message, _

Action = Literal["create", "update", "unchanged", "conflict"]
Conflict = Literal["", "two_prices", "other_unit", "two_items", "out_of_range"]
MatchedBy = Literal["", "link", "code", "name"]
Identity = tuple[str, str, str]

ACTIONS: dict[Action, str] = {
    "update": _("New price"),
    "conflict": _("Conflict"),
    "unchanged": _("Same price"),
    "create": _("Not in the catalogue"),
}
CONFLICTS: dict[Conflict, str] = {
    "two_prices": _("The list gives this item another price too"),
    "other_unit": _("The catalogue prices it in another unit"),
    "two_items": _("Several items of the catalogue have this name"),
    "out_of_range": _("The conversion gives no usable price"),
}
LARGE_CHANGE = Decimal("0.3")


@dataclass(frozen=True, slots=True)
class Entry:
    """An item of the catalogue, with its price in force."""

    id: int
    code: str
    name: str
    name_en: str
    specification: str
    unit: str
    price_idr: Decimal | None
    dated: date | None


@dataclass(frozen=True, slots=True)
class PackLink:
    """One of the supplier's units holds `units_per_pack` of the catalogue's: a batang is 6 m."""

    material_id: int
    units_per_pack: Decimal


@dataclass(slots=True, kw_only=True)
class Match:
    """`price_idr` is in the catalogue's unit. `new_code` is the code that a new item may take."""

    action: Action
    price_idr: Decimal
    entry: Entry | None = None
    matched_by: MatchedBy = ""
    units_per_pack: Decimal | None = None
    conflict: Conflict = ""
    new_code: str = ""

    def contest(self, conflict: Conflict) -> None:
        self.action, self.conflict = "conflict", conflict


def match_rows(
    rows: Sequence[ListedPrice], catalogue: Sequence[Entry], links: Mapping[Identity, PackLink]
) -> list[Match]:
    by_id = {entry.id: entry for entry in catalogue}
    by_code = {entry.code.casefold(): entry for entry in catalogue if entry.code}
    by_name: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in catalogue:
        for name in {entry.name.casefold(), entry.name_en.casefold()} - {""}:
            by_name[name, entry.specification.casefold()].append(entry)
    codes = Counter(row.code.casefold() for row in rows)

    def match(row: ListedPrice) -> Match:
        if (link := links.get(row.identity)) and link.material_id in by_id:
            return _linked(row, by_id[link.material_id], link.units_per_pack)
        code = row.code if codes[row.code.casefold()] == 1 else ""
        if coded := by_code.get(code.casefold()):
            return _known(row, coded, "code")
        named = by_name.get(row.identity[:2])
        if not named:
            return Match(action="create", price_idr=row.price_idr, new_code=code)
        in_unit = [entry for entry in named if entry.unit == row.unit]
        if len(in_unit or named) > 1 and (in_unit or not row.unit):
            return Match(action="conflict", conflict="two_items", price_idr=row.price_idr)
        return _known(row, (in_unit or named)[0], "name")

    matches = [match(row) for row in rows]
    _settle_rivals(rows, matches)
    return matches


def _linked(row: ListedPrice, entry: Entry, units_per_pack: Decimal) -> Match:
    price = usable_price(row.price_idr / units_per_pack)
    match = _priced(price or row.price_idr, entry, "link")
    match.units_per_pack = units_per_pack
    if price is None:
        match.contest("out_of_range")
    return match


def _known(row: ListedPrice, entry: Entry, matched_by: MatchedBy) -> Match:
    match = _priced(row.price_idr, entry, matched_by)
    if row.unit and row.unit != entry.unit:
        match.contest("other_unit")
    return match


def _priced(price: Decimal, entry: Entry, matched_by: MatchedBy) -> Match:
    action: Action = "unchanged" if price == entry.price_idr else "update"
    return Match(action=action, price_idr=price, entry=entry, matched_by=matched_by)


def _settle_rivals(rows: Sequence[ListedPrice], matches: Sequence[Match]) -> None:
    """Rows that price one item must agree, unless staff have linked the one that counts."""
    rivals: dict[object, list[Match]] = defaultdict(list)
    for row, match in zip(rows, matches, strict=True):
        if match.action != "conflict":
            rivals[match.entry.id if match.entry else row.identity].append(match)
    for group in (group for group in rivals.values() if len(group) > 1):
        deciding = [match for match in group if match.matched_by == "link"] or group
        agreed = deciding[0].price_idr if len({match.price_idr for match in deciding}) == 1 else None
        for match in group:
            if match.price_idr != agreed:
                match.contest("two_prices")
            elif match is not deciding[0]:
                match.action = "unchanged"


def change_ratio(match: Match) -> Decimal | None:
    before = match.entry.price_idr if match.entry else None
    return match.price_idr / before if before and match.action == "update" else None


def match_warnings(rows: Sequence[ListedPrice], matches: Sequence[Match], dated: date) -> list[Caution]:
    """One warning of each kind, which counts its rows and names the first."""
    names: dict[tuple[str, str], list[str]] = defaultdict(list)
    for row, match in zip(rows, matches, strict=True):
        for kind in _doubts(row, match, dated):
            names[kind].append(row.name)
    return [Caution(code, Message(text, {"count": len(of), "name": of[0]})) for (code, text), of in names.items()]


def _doubts(row: ListedPrice, match: Match, dated: date) -> Iterator[tuple[str, str]]:
    if match.conflict == "other_unit":
        yield "unit_changed", _("Rows in another unit than the catalogue's need a link: %(count)s, such as “%(name)s”")
    if not match.entry or match.action != "update":
        return
    ratio = change_ratio(match) or Decimal(1)
    if 500 <= max(ratio, 1 / ratio) <= 2000:
        text = _(
            "Prices about 1000 times, or 1/1000 of, the catalogue's: %(count)s, such as “%(name)s”. Check the dots"
        )
        yield "large_change", text
    elif abs(ratio - 1) > LARGE_CHANGE:
        yield "large_change", _("Prices that move by more than 30 per cent: %(count)s, such as “%(name)s”")
    if match.entry.dated and match.entry.dated > dated:
        text = _("The catalogue has a later price, which stays in force: %(count)s, such as “%(name)s”")
        yield "older_than_catalogue", text
    if match.matched_by == "code" and not words_of(row.name) & words_of(f"{match.entry.name} {match.entry.name_en}"):
        yield "name_differs", _("The code matches but the name does not: %(count)s, such as “%(name)s”")


def words_of(text: str) -> set[str]:
    return set(re.findall(r"[^\W\d_]+|\d+", text.casefold()))

from dataclasses import dataclass
from decimal import Decimal

from costing.pricing.lists.price_cells import DecimalMark
from rudderweb.calculations.inputs import ask
from rudderweb.reading.cells import COLUMN_OF_LETTER, MOST_ROWS
from rudderweb.wording import Refused, _

DECIMAL_MARKS = {",": _("Comma: 35.000 is thirty-five thousand"), ".": _("Point: 35,000 is thirty-five thousand")}


@dataclass(frozen=True, kw_only=True)
class ReadingOptions:
    supplier: str = ask(
        _("Supplier"), hint=_("Links are remembered for this supplier's next list."), between=(0, 200), default=""
    )
    dated: str = ask(_("In force from"), hint=_("Day first. Empty means today."), between=(0, 40), default="")
    price_column: str = ask(_("Price column"), hint=_("Its letter, such as D."), between=(0, 2), default="")
    decimal_mark: DecimalMark | None = ask(_("Decimal mark"), choices=DECIMAL_MARKS, default=None)

    def __post_init__(self) -> None:
        if self.price_column and self.price_column.upper() not in COLUMN_OF_LETTER:
            raise Refused("price_column", _("Give the column's letter, from A to CV"))


@dataclass(frozen=True, kw_only=True)
class ApplyOptions:
    create: bool = ask(_("Also add the items that the catalogue lacks"), default=True)
    confirm_unchanged: bool = ask(_("Mark prices that are the same as checked on this date"), default=False)
    revision: int | None = ask(_("The version that was read"), between=(0, 10**9), default=None)


@dataclass(frozen=True, kw_only=True)
class LinkInputs:
    row: int = ask(_("Place in the list of rows, from 0"), between=(0, MOST_ROWS))
    material: int | None = ask(_("Item of the catalogue"), between=(1, 10**12), default=None)
    units_per_pack: Decimal | None = ask(
        _("Units that this price buys"), hint=_("6 for a bar of 6 m."), up_to=10**6, decimals=6, default=None
    )

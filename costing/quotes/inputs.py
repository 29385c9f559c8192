"""What can be asked of a quote. Pages and the API check against the same declarations."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal
from uuid import UUID

from costing.pricing.fleet.members import LONGEST_NAME, MOST_BOATS, MOST_OF_ONE
from costing.pricing.money import MOST_PRICE_IDR, ZERO, cents, exactly
from costing.quotes.models import STATUSES
from costing.quotes.phones import mobile_number
from design.fixtures.catalogue import MODELS
from rudderweb.calculations.inputs import ask
from rudderweb.reading.cells import tidy
from rudderweb.wording import Refused, _

MODEL_CHOICES = {number: model.title for number, model in MODELS.items()}
MOST_LINES = 200
LONGEST_NOTE = 2000
_MONEY = (0, MOST_PRICE_IDR)


@dataclass(frozen=True, kw_only=True)
class Contact:
    name: str = ask(_("Your name"), between=(1, 120))
    phone: str = ask(_("WhatsApp number"), hint=_("The workshop sends the quote to this number."), between=(1, 60))
    organisation: str = ask(_("Cooperative or group"), between=(0, 160), default="")
    village: str = ask(_("Village and regency"), between=(0, 160), default="")
    note: str = ask(_("Message to the workshop"), between=(0, LONGEST_NOTE), default="")

    def __post_init__(self) -> None:
        for line in ("name", "organisation", "village"):
            object.__setattr__(self, line, tidy(getattr(self, line))[: 120 if line == "name" else 160])
        if not self.name:
            raise Refused("name", _("Fill this in."))
        object.__setattr__(self, "phone", mobile_number(self.phone))


@dataclass(frozen=True, kw_only=True)
class Choice:
    name: str = ask(_("Owner or boat"), between=(0, LONGEST_NAME), default="")
    model: Literal[1, 2] = ask(_("Model"), choices=MODEL_CHOICES)
    quantity: int = ask(_("How many rudders"), between=(1, MOST_OF_ONE), default=1)


@dataclass(frozen=True, kw_only=True)
class PricedChoice(Choice):
    unit_price_idr: Decimal | None = ask(
        _("Price of one, set by hand"),
        hint=_("Leave it empty for the calculated price."),
        between=(1, MOST_PRICE_IDR),
        default=None,
    )


@dataclass(frozen=True, kw_only=True)
class RequestedItem(Choice):
    design: UUID = ask(_("Design"))


@dataclass(frozen=True, kw_only=True)
class PricedItem(RequestedItem, PricedChoice):
    pass


@dataclass(frozen=True, kw_only=True)
class QuoteRequest:
    contact: Contact = ask(_("Contact details"))
    items: tuple[RequestedItem, ...] = ask(_("Boats"), between=(1, MOST_BOATS))
    share_moulds: bool = ask(_("Share moulds"), default=False)


@dataclass(frozen=True, kw_only=True)
class Line:
    """Anything but a rudder."""

    description: str = ask(_("Description"), between=(1, 300))
    quantity: Decimal = ask(_("Quantity"), between=(Decimal("0.000001"), 10**9), decimals=6, default=Decimal(1))
    unit: str = ask(_("Unit"), between=(0, 20), default="")
    unit_price_idr: Decimal = ask(_("Unit price"), between=_MONEY)

    @property
    def total_idr(self) -> Decimal:
        with exactly():
            return cents(self.quantity * self.unit_price_idr)


_LETTER = _("Terms of this quote")


@dataclass(frozen=True, kw_only=True)
class Adjustments:
    delivery_idr: Decimal = ask(_("Delivery"), between=_MONEY, default=ZERO)
    discount_percent: Decimal = ask(_("Discount as a share"), between=(0, 100), default=ZERO)
    discount_idr: Decimal = ask(_("Discount as an amount"), between=_MONEY, default=ZERO)
    extra_lines: tuple[Line, ...] = ask(_("Extra line"), between=(0, MOST_LINES), default=())
    subject: str = ask(_("Subject"), default="", group=_LETTER)
    valid_days: int | None = ask(_("Valid for"), between=(0, 365), default=None, group=_LETTER)
    lead_time_days: int | None = ask(_("Time to build"), between=(1, 730), default=None, group=_LETTER)
    remarks: str = ask(_("Remark for the customer"), between=(0, LONGEST_NOTE), default="", group=_LETTER)


@dataclass(frozen=True, kw_only=True)
class Versioned:
    version: int | None = ask(
        _("Version"), hint=_("Refused if the quote has changed since."), between=(1, 2**31 - 1), default=None
    )


@dataclass(frozen=True, kw_only=True)
class QuoteChanges(Adjustments, Versioned):
    """A list that is given replaces the whole list."""

    contact: Contact | None = ask(_("Contact details"), default=None)
    items: tuple[PricedItem, ...] | None = ask(_("Boats"), between=(0, MOST_BOATS), default=None)
    share_moulds: bool | None = ask(_("Share moulds"), default=None)


@dataclass(frozen=True, kw_only=True)
class Issuing(Versioned):
    total_idr: Decimal | None = ask(
        _("Total"), hint=_("Refused if the total is now another."), between=_MONEY, default=None
    )


@dataclass(frozen=True, kw_only=True)
class Answer:
    revision: int = ask(_("Revision"), hint=_("The one that was read; the first issue is 0."), between=(0, 32767))
    reason: str = ask(_("Your reason"), between=(0, LONGEST_NOTE), default="")


@dataclass(frozen=True, kw_only=True)
class Move:
    status: Literal["waiting", "accepted", "building", "ready", "cancelled"] = ask(_("Status"), choices=STATUSES)

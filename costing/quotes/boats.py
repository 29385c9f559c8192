"""The boats of a quote: added one by one or from a members' list, changed and removed."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.shortcuts import get_object_or_404
from django.utils import timezone

from costing.pricing.fleet.members import MOST_BOATS, Member, MembersList
from costing.quotes.inputs import Choice, RequestedItem
from costing.quotes.locking import digest, locked, not_possible_now, save_with_event
from costing.quotes.models import ADJUSTABLE, DRAFT, Item, Quote
from costing.quotes.sharing import plan_moulds
from design.fixtures.catalogue import FITS
from design.models import Design, DesignSettings
from design.services import draft_design, save_designs
from rudderweb.calculations.checking import Refusals
from rudderweb.calculations.stored import plain
from rudderweb.wording import Message, Refused, _


def item_for(design: Design, choice: Choice, origin: str = "") -> Item:
    """Not yet saved. A rudder without a standard price may still be asked for; one that cannot be fitted may not."""
    if any(fixture.model == choice.model and fixture.fit == "does_not_fit" for fixture in design.fixtures):
        raise Refused("model", _("Model 1 does not fit a pointed stern. Choose model 2."))
    return Item(
        design=design,
        name=choice.name or design.name,
        model=choice.model,
        quantity=choice.quantity,
        unit_price_idr=getattr(choice, "unit_price_idr", None),
        origin=origin,
    )


def items_for(requested: Sequence[RequestedItem]) -> list[Item]:
    designs = Design.objects.defer("saved_result").in_bulk({each.design for each in requested})
    items, refusals = [], []
    for place, each in enumerate(requested):
        try:
            if each.design not in designs:
                raise Refused("design", _("There is no design with this id."))
            items.append(item_for(designs[each.design], each))
        except Refused as refusal:
            refusals.append(refusal.under(f"items.{place}"))
    if refusals:
        raise Refusals(refusals)
    return items


def items_of_members(listed: MembersList, model: int, owner: User | None) -> tuple[list[Item], list[dict[str, Any]]]:
    """The unsaved items of the good rows, and remarks on any row. `model` serves where a row names none."""
    policy = DesignSettings.policy()
    designs: dict[str, Design] = {}
    seen: Counter[str] = Counter()
    items, remarks = [], []
    for member in listed.members:
        faults, notes = list(member.faults), list(member.notes)
        if member.boat:
            boat, row = digest(member.boat), digest(member.boat, member.name)
            seen[row] += 1
            try:
                if boat not in designs:
                    designs[boat] = draft_design({"boat": member.boat}, policy=policy)
                items.append(_item_of(member, designs[boat], model, digest(row, seen[row]), notes))
            except Refused as refusal:
                faults.append(refusal.message)
            if member.name and seen[row] > 1:
                notes.append(Message(_("An earlier row has the same name and measurements. Both were kept.")))
        if faults or notes:
            place = {"sheet": member.sheet, "line": member.line, "name": member.name, "typed": member.typed}
            remarks.append(plain({**place, "kept": not faults, "messages": faults or notes}))
    save_designs(list(designs.values()), owner=owner)
    return items, remarks


def _item_of(member: Member, design: Design, usual_model: int, origin: str, notes: list[Message]) -> Item:
    model: Any = member.model or usual_model
    if model == 1 and design.boat.stern == "pointed":
        model = 2
        notes.append(
            Message(_("%(why)s: model 2 was taken instead of model 1."), {"why": Message(FITS["does_not_fit"])})
        )
    return item_for(design, Choice(name=member.name, model=model, quantity=member.quantity), origin)


@transaction.atomic
def add_items(quote_id: UUID, items: Iterable[Item], *, by: str = "", report: Any = None, mends: str = "") -> int:
    """How many were new: an item whose origin is already there has been sent twice.

    `report` replaces what is remembered of the last list, and `mends` names a row of it that is now in order.
    """
    quote = _open(quote_id, by)
    origins = list(quote.items.values_list("origin", flat=True))
    new = [item for item in items if not item.origin or item.origin not in origins]
    if len(origins) + len(new) > MOST_BOATS:
        raise Refused("", _("One request holds at most %(most)s boats. Start another for the rest."), most=MOST_BOATS)
    for item in new:
        item.quote = quote
    Item.objects.bulk_create(new)
    quote.list_report = report or quote.list_report
    if quote.list_report:
        quote.list_report["rows"] = [row for row in quote.list_report["rows"] if row_key(row) != mends]
    quote.save(update_fields=["list_report"])
    if new:
        _boats_changed(quote, by)
    return len(new)


def row_key(row: dict[str, Any]) -> str:
    return digest(row["sheet"], row["line"])[:12]


@transaction.atomic
def change_item(quote_id: UUID, item_id: int, choice: Choice, *, design: Design | None = None, by: str = "") -> None:
    quote = _open(quote_id, by)
    before = get_object_or_404(quote.items, id=item_id)
    item = item_for(design or before.design, choice, before.origin)
    item.id, item.quote = before.id, quote
    item.shared_design_id = before.shared_design_id if item.design_id == before.design_id else None
    item.save()
    _boats_changed(quote, by)


@transaction.atomic
def remove_item(quote_id: UUID, item_id: int, *, by: str = "") -> None:
    quote = _open(quote_id, by)
    if quote.items.filter(id=item_id).delete()[0]:
        _boats_changed(quote, by)


@transaction.atomic
def offer_moulds(quote_id: UUID, *, by: str = "") -> bool:
    """Whether any boat would gain by a shared mould."""
    quote = _open(quote_id, by)
    if not quote.moulds_planned:
        plan_moulds(quote)
    return quote.items.filter(shared_design__isnull=False).exists()


@transaction.atomic
def choose_moulds(quote_id: UUID, share: bool, *, by: str = "") -> None:
    quote = _open(quote_id, by)
    if share and not quote.moulds_planned:
        plan_moulds(quote)
    if share != quote.share_moulds:
        quote.share_moulds = share
        _changed(quote, by)


def _open(quote_id: UUID, by: str) -> Quote:
    """Whoever holds the link may change a request until it is sent. After that only staff may, who are named `by`."""
    quote = locked(quote_id)
    if quote.status != DRAFT and not (by and quote.status in ADJUSTABLE):
        raise not_possible_now(quote)
    return quote


def _boats_changed(quote: Quote, by: str) -> None:
    quote.moulds_planned = False
    if quote.share_moulds:
        plan_moulds(quote)
    _changed(quote, by)


def _changed(quote: Quote, by: str) -> None:
    if quote.status == DRAFT:
        quote.changed_at = timezone.now()
        quote.save()
    else:
        quote.version += 1
        save_with_event(quote, "adjusted", by=by)

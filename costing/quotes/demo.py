"""Fictitious quotes, one at each stage. Nobody can be reached at them: they have no WhatsApp number."""

from decimal import Decimal

from costing.pricing.fleet.members import read_members
from costing.quotes import boats, issuing, progress, requesting
from costing.quotes.inputs import Answer, Contact
from costing.quotes.models import BUILDING, Quote

_BY = "contoh"
_FLEET = """Perahu;Panjang;Lebar;Sarat;Buritan
Contoh 1;8;1;0,4;datar
Contoh 2;8,2;1;0,4;datar
Contoh 3;8,4;1,1;0,4;lancip
Contoh 4;9,5;1,2;0,45;datar
Contoh 5;9,7;1,2;0,45;lancip
"""


def add_example_quotes() -> None:
    waiting, issued, building = (
        _request(f"Koperasi Contoh {letter}", count) for letter, count in (("A", 5), ("B", 1), ("C", 3))
    )
    issuing.adjust_quote(issued.id, {"valid_days": 4}, by=_BY)
    issuing.adjust_quote(building.id, {"delivery_idr": Decimal(250_000), "discount_percent": 2}, by=_BY)
    for quote in (issued, building):
        issuing.issue_quote(quote.id, by=_BY)
    progress.answer_quote(building.id, Answer(revision=0), accept=True)
    progress.move_quote(building.id, BUILDING, by=_BY)
    Quote.objects.filter(id__in=(waiting.id, issued.id, building.id)).update(phone="")


def _request(organisation: str, count: int) -> Quote:
    listed = read_members("\n".join(_FLEET.splitlines()[: count + 1]))
    draft = requesting.start_draft(boats.items_of_members(listed, 2, None)[0])
    boats.choose_moulds(draft.id, count > 1)
    contact = Contact(
        name="Sekretaris Contoh", phone="0812 3456 7890", organisation=organisation, village="Desa Contoh"
    )
    requesting.give_contact(draft.id, contact)
    return requesting.send_draft(draft.id)

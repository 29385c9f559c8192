"""The two models as a customer sees them: on the result page, and in the design's report."""

from dataclasses import dataclass
from decimal import Decimal

from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from costing.answers import Costs, costs_of_one
from costing.cost_sheet import model_name
from costing.estimates import estimate_design
from costing.pricing.estimate import Estimate
from costing.pricing.tax import taxed
from design.fixtures.catalogue import FITS, MODELS, Model
from design.models import Design
from design.plans.showing import model_svg
from rudderweb.accounts.roles import has_role
from rudderweb.registry import Headline
from rudderweb.reports.blocks import (
    Block,
    Cell,
    Facts,
    Heading,
    Items,
    Number,
    Paragraph,
    Section,
    Table,
    Tone,
    Verdict,
)
from rudderweb.showing import NOTHING, day, rupiah, say, translate

BATCH = 10
_FIT_TONES: dict[str, Tone] = {"fits": "good", "needs_transom": "warn", "does_not_fit": "bad"}


@dataclass(frozen=True)
class Card:
    """`batch_idr` is the price of one in a batch, which shares a mould."""

    priced: Estimate
    words: Model
    fit: str
    fit_tone: Tone
    with_vat_idr: Decimal | None
    batch_idr: Decimal | None
    is_cheaper: bool
    design: Design

    def picture(self) -> str:
        return model_svg(self.design, self.priced.model)

    @property
    def reasons(self) -> list[str]:
        return [say(each.message) for each in self.priced.obstacles if each.code != "does_not_fit_stern"]


def cards_of(costs: Costs) -> list[Card]:
    """None where neither model can be built, whatever the prices."""
    if costs.design.rudder.obstacles:
        return []
    prices, tax, cards = sorted(each.price_idr or 0 for each in costs.priced), costs.book.tax, []
    for priced in costs.estimates:
        if fixture := priced.fixture:
            price, batch = priced.price_idr, estimate_design(costs.design, priced.model, BATCH, costs.book).price_idr
            cards.append(
                Card(
                    priced,
                    MODELS[priced.model],
                    translate(FITS[fixture.fit]),
                    _FIT_TONES[fixture.fit],
                    with_vat_idr=taxed(price, tax).total_idr if price and tax.registered else None,
                    batch_idr=batch if batch != price else None,
                    is_cheaper=price == prices[0] < prices[-1] if prices else False,
                    design=costs.design,
                )
            )
    return cards


def price_headline(request: HttpRequest, design: Design) -> Headline | None:
    """A model that may not fit this stern does not set the price that is promised."""
    costs = costs_of_one(request, design)
    fitting = [each for each in costs.priced if each.fixture and each.fixture.fit == "fits"]
    prices = [taxed(each.price_idr, costs.book.tax).total_idr for each in fitting if each.price_idr]
    label = _("Estimated price, from") if len(prices) > 1 else _("Estimated price")
    return Headline(label, rupiah(min(prices)), "prices") if prices else None


def models_panel(request: HttpRequest, design: Design) -> str:
    costs = costs_of_one(request, design)
    context = {"design": design, "costs": costs, "cards": cards_of(costs), "batch": BATCH, "reasons": _reasons(costs)}
    return render_to_string("costing/panel.html", context | {"bill": _bill(costs)}, request)


def costing_section(request: HttpRequest, design: Design) -> Section:
    """Its blocks never hold a cost, also for staff: a report is made to be sent on."""
    costs = costs_of_one(request, design)
    cards = cards_of(costs)
    blocks: list[Block] = [Paragraph(say(note.message), "warn") for note in costs.notes]
    for card in cards:
        blocks += _model_blocks(card)
    if costs.priced:
        dated = _("Prices of %(day)s, mounted on the boat, without travel or delivery.") % {
            "day": day(costs.book.dated)
        }
        blocks += [Heading(_("What it is made of")), *_bill(costs)]
        blocks.insert(0, Paragraph(dated))
    if not cards:
        blocks += [Paragraph(_("We cannot give a price for this rudder. Ask the workshop.")), Items(_reasons(costs))]
    label = _("Price of model %(number)s")
    prices = [(label % {"number": card.priced.model}, _price_text(card)) for card in cards if card.priced.price_idr]
    return Section(
        key="costing",
        title=_("Models and prices"),
        blocks=blocks,
        data=costs.answer(for_staff=has_role(request.user, "staff")),
        summary=[Facts(prices)] if prices else [],
    )


def _reasons(costs: Costs) -> list[str]:
    return list(dict.fromkeys(say(each.message) for priced in costs.estimates for each in priced.obstacles))


def _price_text(card: Card) -> Cell:
    return (
        _("%(price)s with VAT") % {"price": rupiah(card.with_vat_idr)}
        if card.with_vat_idr
        else Number(card.priced.price_idr, "Rp")
    )


def _model_blocks(card: Card) -> list[Block]:
    facts: list[tuple[str, Cell]] = [(translate(card.words.fits), Verdict(card.fit, card.fit_tone))]
    prices = {
        _("Price of one"): card.priced.price_idr,
        _("With VAT"): card.with_vat_idr,
        _("Each, for %(count)s of this size") % {"count": BATCH}: card.batch_idr,
    }
    facts += [(label, Number(price, "Rp")) for label, price in prices.items() if price]
    good, bad = ("; ".join(map(translate, points)) for points in (card.words.good, card.words.bad))
    return [
        Heading(translate(card.words.title)),
        Paragraph(translate(card.words.what)),
        Facts(facts),
        *(Paragraph(reason, "warn") for reason in card.reasons),
        Items([f"{_('Good')}: {good}.", f"{_('Less good')}: {bad}."]),
    ]


def _bill(costs: Costs) -> list[Block]:
    """Amounts alone: materials with their waste, and hours of work."""
    listed = [each for each in costs.estimates if each.lines]
    amounts: dict[tuple[str, str], dict[int, Decimal]] = {}
    for work in (False, True):
        for priced in listed:
            for line in priced.lines:
                if line.group != "tools" and (line.hours is not None) == work:
                    row = amounts.setdefault((line.name, _("hours") if work else line.unit), {})
                    row[priced.model] = row.get(priced.model, Decimal(0)) + (line.hours or line.gross_quantity)
    rows: list[list[Cell]] = [
        [name, *(_amount(row.get(each.model), unit) for each in listed)] for (name, unit), row in amounts.items()
    ]
    return [
        Table([_("Item"), *(model_name(each.model) for each in listed)], rows),
        Paragraph(_("With waste and the mould. These amounts are our estimate, not measured in a workshop.")),
        Paragraph(_("The steel is 304, which pits where sea water is shut in. Ask the workshop about 316L.")),
    ]


def _amount(amount: Decimal | None, unit: str) -> Cell:
    return NOTHING if amount is None else Number(float(f"{amount:.3g}"), unit)

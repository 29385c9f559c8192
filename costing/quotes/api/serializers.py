"""A quote as the API shows it. Costs and unissued changes are under `workshop`, which only staff get."""

from typing import Any

from django.http import HttpRequest
from django.urls import reverse
from rest_framework import serializers

from costing.models import Workshop
from costing.quotes.letters import issued_letter, letter_of
from costing.quotes.models import DRAFT, STATUSES, WAITING, Quote
from costing.quotes.offers import Offer
from costing.quotes.whatsapp import link_to_customer
from rudderweb.accounts.roles import has_role
from rudderweb.api.serializers import StrictSerializer, WarningSerializer
from rudderweb.calculations.stored import plain
from rudderweb.showing import say

Shape = serializers.Serializer[Any]


def _money(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(max_digits=None, decimal_places=2, **options)


class QuoteFilterSerializer(StrictSerializer):
    status = serializers.ChoiceField(list(STATUSES), required=False)
    search = serializers.CharField(max_length=200, required=False, allow_blank=True)


class LetterLineSerializer(Shape):
    description = serializers.CharField()
    detail = serializers.CharField()
    boat = serializers.CharField()
    design = serializers.UUIDField(allow_null=True, help_text="The design that will be built.")
    quantity = serializers.CharField()
    unit = serializers.CharField()
    unit_price_idr = _money(allow_null=True)
    total_idr = _money(allow_null=True)


class PricesSerializer(Shape):
    lines = LetterLineSerializer(many=True)
    vat_idr = _money(allow_null=True)
    total_idr = _money(allow_null=True)
    mould_saving_idr = _money(allow_null=True)


class LetterSerializer(PricesSerializer):
    subject = serializers.CharField()
    issued_on = serializers.DateField()
    valid_until = serializers.DateField()
    sender = serializers.DictField(child=serializers.CharField())
    recipient = serializers.DictField(child=serializers.CharField())
    lines_idr = _money(allow_null=True)
    discount_idr = _money(allow_null=True)
    delivery_idr = _money(allow_null=True)
    subtotal_idr = _money(allow_null=True)
    vat = serializers.DictField(child=serializers.CharField(), allow_null=True)
    vat_base_idr = _money(allow_null=True)
    down_payment_idr = _money(allow_null=True)
    balance_idr = _money(allow_null=True)
    amount_in_words = serializers.CharField(allow_null=True)
    terms = serializers.ListField(child=serializers.CharField())


class IssuedLetterSerializer(LetterSerializer):
    number = serializers.CharField()
    revision = serializers.IntegerField()


class QuoteRevisionSerializer(Shape):
    revision = serializers.IntegerField()
    number = serializers.CharField()
    issued_on = serializers.DateField()
    total_idr = _money()
    pdf_url = serializers.URLField()


class QuoteItemSerializer(Shape):
    design = serializers.UUIDField()
    name = serializers.CharField()
    model = serializers.IntegerField()
    quantity = serializers.IntegerField()


class QuoteEventSerializer(Shape):
    kind = serializers.CharField()
    number = serializers.CharField()
    reason = serializers.CharField()
    by = serializers.CharField(help_text="Empty for the customer.")
    at = serializers.DateTimeField()


class WorkingCopySerializer(Shape):
    version = serializers.IntegerField()
    adjustments = serializers.DictField(help_text="As PATCH takes them, `items` included.")
    letter = LetterSerializer(help_text="What would be issued now.")
    direct_cost_idr = _money()
    full_cost_idr = _money()
    profit_idr = _money(allow_null=True)
    margin_percent = serializers.FloatField(allow_null=True)
    obstacles = WarningSerializer(many=True, help_text="Why it cannot be issued.")
    warnings = WarningSerializer(many=True)
    whatsapp_url = serializers.URLField(allow_null=True)
    events = QuoteEventSerializer(many=True)


class ListedQuoteSerializer(Shape):
    id = serializers.UUIDField()
    url = serializers.URLField()
    page_url = serializers.URLField(help_text="The customer's private link.")
    reference = serializers.CharField()
    status = serializers.ChoiceField([DRAFT, *STATUSES])
    contact = serializers.DictField(child=serializers.CharField())
    sent_at = serializers.DateTimeField(allow_null=True)
    number = serializers.CharField(allow_null=True)
    valid_until = serializers.DateField(allow_null=True)
    total_idr = _money(allow_null=True, help_text="As issued.")

    def to_representation(self, quote: Quote) -> dict[str, Any]:
        absolute, current = self.context["request"].build_absolute_uri, quote.current
        return {
            "id": str(quote.id),
            "url": absolute(reverse("api-quote", args=[quote.id])),
            "page_url": absolute(quote.get_absolute_url()),
            "reference": quote.reference,
            "status": quote.status_on(Workshop.today()),
            "contact": quote.contact,
            "sent_at": quote.sent_at and quote.sent_at.isoformat(),
            **{name: plain(getattr(current, name, None)) for name in ("number", "valid_until", "total_idr")},
        }


class QuoteSerializer(ListedQuoteSerializer):
    items = QuoteItemSerializer(many=True, help_text="As requested; once issued, as they will be built.")
    share_moulds = serializers.BooleanField()
    estimate = PricesSerializer(allow_null=True, help_text="At today's prices, until a quote is issued.")
    letter = IssuedLetterSerializer(allow_null=True)
    revisions = QuoteRevisionSerializer(many=True)
    workshop = WorkingCopySerializer(required=False, help_text="For staff only.")

    def to_representation(self, quote: Quote) -> dict[str, Any]:
        request, current = self.context["request"], quote.current
        data = super().to_representation(quote)
        estimate = letter_of(Offer(quote, adjusted=False)) if quote.status in (DRAFT, WAITING) else None
        rows = current.rudders if current else quote.items
        data |= {
            "items": plain(rows.values(*QuoteItemSerializer().fields)),
            "share_moulds": quote.share_moulds,
            "estimate": estimate and {name: estimate[name] for name in PricesSerializer().get_fields()},
            "letter": current and issued_letter(current),
            "revisions": _revisions(request, quote),
        }
        return data | ({"workshop": _working_copy(quote, data["page_url"])} if has_role(request.user, "staff") else {})


def _revisions(request: HttpRequest, quote: Quote) -> list[dict[str, Any]]:
    return [
        {
            "revision": revision.index,
            **{name: plain(getattr(revision, name)) for name in ("number", "issued_on", "total_idr")},
            "pdf_url": request.build_absolute_uri(reverse("api-quote-pdf", args=[quote.id, revision.index])),
        }
        for revision in quote.revisions.defer("letters")
    ]


def _working_copy(quote: Quote, page_url: str) -> dict[str, Any]:
    offer = Offer(quote)
    items = quote.items.values(*QuoteItemSerializer().fields, "unit_price_idr")
    copied = ("direct_cost_idr", "full_cost_idr", "profit_idr", "margin_percent", "obstacles", "warnings")
    return {
        "version": quote.version,
        "adjustments": plain(offer.adjustments) | {"items": plain(items)},
        "letter": letter_of(offer),
        **{name: plain(getattr(offer, name), say) for name in copied},
        "whatsapp_url": link_to_customer(quote, page_url),
        "events": QuoteEventSerializer(quote.events.all(), many=True).data,
    }


class MembersUploadSerializer(StrictSerializer):
    file = serializers.FileField(help_text="xlsx, xls, ods or CSV.")
    model = serializers.ChoiceField([1, 2], default=2, help_text="For rows that name none.")


class MemberRemarkSerializer(Shape):
    sheet = serializers.CharField()
    line = serializers.IntegerField()
    name = serializers.CharField()
    kept = serializers.BooleanField()
    messages = serializers.ListField(child=serializers.CharField())


class MembersListSerializer(Shape):
    items = QuoteItemSerializer(many=True, help_text="Ready for POST quotes/.")
    remarks = MemberRemarkSerializer(many=True)
    columns = serializers.ListField(child=serializers.CharField(), help_text="What each column was taken for.")

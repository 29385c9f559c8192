"""A quote is a working copy that staff adjust. Each time it is issued, a revision keeps what the customer was told."""

import secrets
import uuid
from datetime import date
from typing import Self

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

from design.models import Design
from rudderweb.packed_json import PackedJSONField
from rudderweb.wording import _

DRAFT, WAITING, ISSUED, EXPIRED = "draft", "waiting", "issued", "expired"
ACCEPTED, DECLINED, BUILDING, READY, CANCELLED = "accepted", "declined", "building", "ready", "cancelled"

STATUSES = {
    WAITING: _("Waiting for a price"),
    ISSUED: _("Quote issued"),
    ACCEPTED: _("Accepted"),
    BUILDING: _("Being built"),
    READY: _("Ready to collect"),
    DECLINED: _("Declined"),
    EXPIRED: _("Expired"),
    CANCELLED: _("Cancelled"),
}
ORDERED = (ACCEPTED, BUILDING, READY)
ADJUSTABLE = (WAITING, ISSUED, DECLINED, ACCEPTED)
CONTACT_FIELDS = ("name", "phone", "organisation", "village", "note")


def new_reference() -> str:
    """Short enough to read out over the phone, and without signs that look alike. It opens nothing."""
    return "".join(secrets.choice("23456789ACDEFHJKMNPRTUVWXY") for _sign in range(6))


class QuoteSet(models.QuerySet["Quote"]):
    def sent(self) -> "QuoteSet":
        return self.exclude(status=DRAFT).select_related("current").defer("list_report", "current__letters")

    def with_status(self, status: str, today: date) -> "QuoteSet":
        if status == EXPIRED:
            return self.filter(status=ISSUED, current__valid_until__lt=today)
        return self.filter(status=status, **({"current__valid_until__gte": today} if status == ISSUED else {}))

    def matching(self, words: str) -> "QuoteSet":
        found = self
        for word in words.split():
            match = Q(reference__iexact=word)
            for name in ("number", "name", "organisation", "village", "subject"):
                match |= Q(**{f"{name}__icontains": word})
            if (digits := word.replace("-", "").lstrip("+0")).isdigit() and len(digits) > 2:
                match |= Q(phone__contains=digits)
            found = found.filter(match)
        return found


class Quote(models.Model):
    """Its id is the private link. Expiry is never stored: it follows from the date, so nothing has to run for it."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    reference = models.CharField(max_length=6, default=new_reference)
    status = models.CharField(max_length=12, default=DRAFT)
    language = models.CharField(max_length=8)
    request_key = models.CharField(max_length=64, null=True, unique=True)  # noqa: DJ001
    request_digest = models.CharField(max_length=64, blank=True)
    sent_at = models.DateTimeField(null=True)
    changed_at = models.DateTimeField(default=timezone.now)

    name = models.CharField(max_length=120, blank=True)
    phone = models.CharField(max_length=20, blank=True)
    organisation = models.CharField(max_length=160, blank=True)
    village = models.CharField(max_length=160, blank=True)
    note = models.TextField(blank=True)
    erased_at = models.DateTimeField(null=True)

    share_moulds = models.BooleanField(default=False)
    moulds_planned = models.BooleanField(default=False)
    list_report = PackedJSONField(null=True)
    subject = models.CharField(max_length=200, blank=True)
    adjustments = models.JSONField(default=dict)
    version = models.PositiveIntegerField(default=1)
    issued_version = models.PositiveIntegerField(null=True)

    year = models.PositiveSmallIntegerField(null=True)
    serial = models.PositiveIntegerField(null=True)
    number = models.CharField(max_length=40, null=True, unique=True)  # noqa: DJ001
    current = models.OneToOneField("Revision", models.PROTECT, null=True, related_name="+")

    objects = QuoteSet.as_manager()

    class Meta:
        ordering = ("-changed_at", "id")
        indexes = (
            models.Index(fields=["status", "changed_at"]),
            models.Index(fields=["-changed_at", "id"], name="quotes_as_listed"),
        )
        constraints = (models.UniqueConstraint(fields=["year", "serial"], name="one_quote_a_serial"),)

    def __str__(self) -> str:
        return self.current.number if self.current else self.reference

    def get_absolute_url(self) -> str:
        return reverse("quote-page", args=[self.id])

    @property
    def customer(self) -> str:
        return self.organisation or self.name

    @property
    def has_unissued_changes(self) -> bool:
        return self.issued_version not in (None, self.version) and self.status in ADJUSTABLE

    @property
    def contact(self) -> dict[str, str]:
        return {name: getattr(self, name) for name in CONTACT_FIELDS}

    def addressed_to(self, contact: object) -> Self:
        for name in CONTACT_FIELDS:
            setattr(self, name, getattr(contact, name, ""))
        return self

    def status_on(self, today: date) -> str:
        lapsed = self.status == ISSUED and self.current is not None and self.current.valid_until < today
        return EXPIRED if lapsed else self.status


class Item(models.Model):
    """One boat's rudder. `shared_design` is the same boat with the blade of a shared mould, where that differs.

    `origin` tells a boat that is sent twice from two boats that are alike. `unit_price_idr` is a price set by staff.
    """

    quote = models.ForeignKey(Quote, models.CASCADE, related_name="items")
    design = models.ForeignKey(Design, models.PROTECT, related_name="+")
    shared_design = models.ForeignKey(Design, models.PROTECT, null=True, related_name="+")
    name = models.CharField(max_length=120, blank=True)
    model = models.PositiveSmallIntegerField()
    quantity = models.PositiveIntegerField()
    unit_price_idr = models.DecimalField(max_digits=14, decimal_places=2, null=True)
    origin = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.name


class Logo(models.Model):
    """Stored once, however many revisions show it."""

    digest = models.CharField(max_length=64, primary_key=True)
    png = models.BinaryField()

    def __str__(self) -> str:
        return self.digest


class Revision(models.Model):
    """Never changed, except to erase who it was for. `letters` holds the whole letter in each language."""

    quote = models.ForeignKey(Quote, models.PROTECT, related_name="revisions")
    index = models.PositiveSmallIntegerField()
    number = models.CharField(max_length=48, unique=True)
    issued_on = models.DateField()
    valid_until = models.DateField()
    total_idr = models.DecimalField(max_digits=14, decimal_places=2)
    letters = PackedJSONField()
    logo = models.ForeignKey(Logo, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ("index",)
        constraints = (models.UniqueConstraint(fields=["quote", "index"], name="one_revision_an_index"),)

    def __str__(self) -> str:
        return self.number


class QuotedRudder(models.Model):
    """What a revision promises to build."""

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="rudders")
    design = models.ForeignKey(Design, models.PROTECT, related_name="+")
    name = models.CharField(max_length=120, blank=True)
    model = models.PositiveSmallIntegerField()
    quantity = models.PositiveIntegerField()

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.name


class Event(models.Model):
    """`kind` is the status that was reached, or adjusted, or erased. Without `by`, it was the customer."""

    quote = models.ForeignKey(Quote, models.CASCADE, related_name="events")
    kind = models.CharField(max_length=12)
    number = models.CharField(max_length=48, blank=True)
    reason = models.TextField(blank=True)
    by = models.CharField(max_length=150, blank=True)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.kind

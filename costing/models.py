"""The workshop's catalogue, prices, recipe and settings. Prices and recipes are only ever added to."""

from datetime import date
from decimal import Decimal
from typing import Any, Self

from django.db import models
from django.db.models import F, OuterRef, Q, Subquery
from django.utils import timezone
from django.utils.translation import get_language

from costing.pricing.analysis import Terms
from costing.pricing.tax import Tax
from rudderweb.calculations.stored import message_from
from rudderweb.packed_json import PackedJSONField
from rudderweb.wording import Message


class Entered(models.Model):
    """Who made a record, and when. The name outlives the account."""

    entered_at = models.DateTimeField(default=timezone.now)
    entered_by = models.CharField(max_length=150, blank=True)

    class Meta:
        abstract = True


class MaterialQuerySet(models.QuerySet["Material"]):
    def current(self) -> Self:
        return self.filter(retired=False)

    def matching(self, words: str) -> Self:
        found = self
        for word in words.casefold().split()[:10]:
            found = found.filter(search_text__contains=word)
        return found

    def price_in_force(self, field: str, day: date) -> Subquery:
        """The latest date up to `day`, then the latest entered. A price in another unit never counts."""
        prices = Price.objects.filter(material=OuterRef("pk"), unit=OuterRef("unit"), dated__lte=day, withdrawn=False)
        return Subquery(prices.order_by("-dated", "-id").values(field)[:1])

    def prices(self, day: date) -> models.QuerySet["Price"]:
        return Price.objects.filter(id__in=self.annotate(in_force=self.price_in_force("id", day)).values("in_force"))


class Material(models.Model):
    """Anything that is bought: a material, a day of work or a tool.

    `identity` is a digest of name, specification and unit, and `search_text` is folded, since SQLite ignores case
    in ASCII only.
    """

    code = models.CharField(max_length=60, blank=True)
    name = models.CharField(max_length=500)
    name_en = models.CharField(max_length=500, blank=True)
    specification = models.CharField(max_length=500, blank=True)
    kind = models.CharField(max_length=20, default="material")
    unit = models.CharField(max_length=40, blank=True)
    pack_size = models.DecimalField(max_digits=15, decimal_places=6, default=Decimal(1))
    retired = models.BooleanField(default=False)
    identity = models.CharField(max_length=32, editable=False)
    search_text = models.TextField(editable=False)
    batch = models.UUIDField(null=True, editable=False, db_index=True)

    objects = MaterialQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["code"])]
        constraints = [
            models.UniqueConstraint(F("code"), condition=Q(retired=False) & ~Q(code=""), name="one_material_a_code"),
            models.UniqueConstraint(F("identity"), condition=Q(retired=False), name="one_material_a_name"),
        ]

    def __str__(self) -> str:
        name = self.name_en if self.name_en and get_language() == "en" else self.name
        return f"{name}, {self.specification}" if self.specification else name


class Price(Entered):
    """Of one `unit`, which is the material's at the time. `batch` is the import that brought it."""

    material = models.ForeignKey(Material, models.CASCADE, related_name="prices", db_index=False)
    price_idr = models.DecimalField(max_digits=14, decimal_places=2)
    unit = models.CharField(max_length=40, blank=True)
    dated = models.DateField()
    basis = models.CharField(max_length=20, default="own")
    source = models.CharField(max_length=500, blank=True)
    batch = models.UUIDField(null=True, editable=False, db_index=True)
    withdrawn = models.BooleanField(default=False)

    class Meta:
        ordering = ["-dated", "-id"]
        indexes = [models.Index(fields=["material", "dated"])]
        constraints = [models.CheckConstraint(condition=Q(price_idr__gt=0), name="a_price_is_above_zero")]

    def __str__(self) -> str:
        return f"{self.price_idr} ({self.dated})"


class RecipeVersion(Entered):
    """The latest is in force."""

    content = PackedJSONField()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Recipe {self.pk}"


class Change(Entered):
    """One line of who changed what, kept in no language yet."""

    material = models.ForeignKey(Material, models.CASCADE, null=True, related_name="changes")
    what = models.JSONField()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return str(self.message)

    @property
    def message(self) -> Message:
        return message_from(self.what)


class Workshop(models.Model):
    """The one row of settings. Whoever changes prices, or must keep them still, locks it."""

    name = models.CharField(max_length=200, blank=True)
    address = models.CharField(max_length=300, blank=True)
    city = models.CharField(max_length=100, blank=True)
    phone = models.CharField(max_length=40, blank=True)
    email = models.CharField(max_length=200, blank=True)
    tax_number = models.CharField(max_length=40, blank=True)
    bank_account = models.CharField(max_length=200, blank=True)
    signer_name = models.CharField(max_length=100, blank=True)
    signer_title = models.CharField(max_length=100, blank=True)
    logo = models.BinaryField(null=True)

    quote_valid_days = models.PositiveIntegerField(default=30)
    down_payment_percent = models.DecimalField(max_digits=5, decimal_places=2, default=Decimal(50))
    lead_time_days = models.PositiveIntegerField(default=14)
    quote_terms = models.TextField(blank=True)

    overhead_percent = models.DecimalField(max_digits=6, decimal_places=2, default=Decimal(10))
    profit_percent = models.DecimalField(max_digits=6, decimal_places=2, default=Decimal(10))
    profit_basis = models.CharField(max_length=10, default="markup")
    round_to_idr = models.PositiveIntegerField(default=1000)
    rounding = models.CharField(max_length=10, default="up")
    vat_registered = models.BooleanField(default=False)
    vat_percent = models.DecimalField(max_digits=5, decimal_places=2, default=Decimal(12))
    vat_base_fraction = models.CharField(max_length=10, default="11/12")
    fixed_cost_idr = models.DecimalField(max_digits=14, decimal_places=2, null=True)
    variable_overhead_percent = models.DecimalField(max_digits=5, decimal_places=2, default=Decimal(50))
    stale_after_days = models.PositiveIntegerField(default=180)
    pricing_reviewed = models.BooleanField(default=False)

    class Meta:
        constraints = [models.CheckConstraint(condition=Q(id=1), name="one_workshop")]

    def __str__(self) -> str:
        return self.name

    @classmethod
    def current(cls) -> Self:
        return cls.objects.defer("logo").filter(pk=1).first() or cls(pk=1)

    @classmethod
    def locked(cls) -> Self:
        """Inside a transaction. SQLite locks no rows, but there every transaction takes the write lock."""
        return cls.objects.select_for_update().get_or_create(pk=1)[0]

    @property
    def terms(self) -> Terms:
        chosen: dict[str, Any] = {name: getattr(self, name) for name in Terms.__dataclass_fields__}
        return Terms(**chosen)

    @property
    def tax(self) -> Tax:
        return Tax(self.vat_registered, self.vat_percent, "1" if self.vat_base_fraction == "1" else "11/12")

    @staticmethod
    def today() -> date:
        return timezone.localdate()

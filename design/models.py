"""The catalogue of boats, the workshop's stock sizes, and saved designs. Writes go through the services."""

from functools import cached_property
from typing import Any
from uuid import uuid4

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language, gettext

from design.fixtures.fixture import Fixture
from design.rudder import boat as settled
from design.rudder.boat_inputs import BoatInputs
from design.rudder.check import Check
from design.rudder.design_inputs import DesignInputs, StockPolicy
from design.rudder.geometry import Rudder
from design.rudder.saved import restored
from design.whole import Geometry
from rudderweb.calculations.result import Result
from rudderweb.calculations.stored import result_from
from rudderweb.packed_json import PackedJSONField
from rudderweb.showing import number


class Boat(models.Model):
    """A kind of boat that visitors can pick. `measurements` holds the keys of a design's `boat`, without the name."""

    code = models.CharField(max_length=40, blank=True)
    name = models.CharField(max_length=120)
    name_en = models.CharField(max_length=120, blank=True)
    hull_material = models.CharField(max_length=20, blank=True)
    source = models.TextField(blank=True)
    length_m = models.FloatField(help_text="A copy from the measurements, to sort by.")
    measurements = models.JSONField()

    class Meta:
        ordering = ["length_m", "id"]
        constraints = [models.UniqueConstraint(fields=["code"], condition=~models.Q(code=""), name="one_boat_a_code")]

    def __str__(self) -> str:
        return self.title

    @property
    def title(self) -> str:
        """The name in the reader's language."""
        return self.name_en if self.name_en and get_language() != "id" else self.name

    @property
    def given(self) -> dict[str, Any]:
        """As the `boat` of a request for a design."""
        return {"name": self.title, **self.measurements}

    @property
    def inputs(self) -> BoatInputs:
        return restored(BoatInputs, self.given)

    @property
    def entry(self) -> dict[str, Any]:
        """As it is posted to the catalogue."""
        names = {"code": self.code, "name": self.name, "name_en": self.name_en}
        return {**names, **self.measurements, "hull_material": self.hull_material or None, "source": self.source}


class DesignSettings(models.Model):
    """One row. Where a field is null, the usual StockPolicy holds."""

    bar_sizes_mm = models.JSONField(null=True)
    utilisation_cap = models.FloatField(null=True)
    starter_boats_loaded = models.BooleanField(default=False)

    def __str__(self) -> str:
        return "Design settings"

    @classmethod
    def policy(cls) -> StockPolicy:
        row, usual = cls.objects.filter(pk=1).first() or cls(), StockPolicy()
        return StockPolicy(
            bar_sizes_mm=tuple(row.bar_sizes_mm or usual.bar_sizes_mm),
            utilisation_cap=row.utilisation_cap or usual.utilisation_cap,
        )


class DesignQuerySet(models.QuerySet["Design"]):
    def listed(self) -> "DesignQuerySet":
        """Without the large columns."""
        return self.defer("given", "saved_geometry", "saved_result")

    def listable_by(self, user: Any) -> "DesignQuerySet":
        return self if user.is_staff else self.filter(owner=user)


class Design(models.Model):
    """A design never changes: an edit makes a new one. Only `opened_at` moves.

    `given` is the request, with a catalogue boat written out. The columns from `name` to `passed` serve lists.
    """

    id = models.UUIDField(primary_key=True, default=uuid4, editable=False)
    owner = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="designs", db_index=False
    )
    catalogue_boat = models.ForeignKey(Boat, null=True, on_delete=models.SET_NULL, related_name="designs")
    created_at = models.DateTimeField(default=timezone.now, db_index=True)
    opened_at = models.DateTimeField(default=timezone.now, db_index=True)
    method_version = models.CharField(max_length=20)
    name = models.CharField(max_length=120, blank=True)
    length_m = models.FloatField()
    area_m2 = models.FloatField()
    stock_diameter_mm = models.FloatField(null=True)
    passed = models.BooleanField(null=True)
    given = PackedJSONField()
    saved_geometry = PackedJSONField()
    saved_result = PackedJSONField()

    objects = DesignQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at"]
        indexes = [models.Index(fields=["owner", "-created_at"], name="designs_of_an_owner")]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("design-page", kwargs={"design_id": self.id})

    @property
    def title(self) -> str:
        """The boat's name, or its length where it has none."""
        return self.name or gettext("Boat of %(length)s m") % {"length": number(self.length_m)}

    @cached_property
    def geometry(self) -> Geometry:
        return restored(Geometry, self.saved_geometry)

    @cached_property
    def result(self) -> Result:
        return result_from(self.saved_result)

    @cached_property
    def inputs(self) -> DesignInputs:
        """`given`, checked by today's rules: read the saved figures from the other properties."""
        return restored(DesignInputs, self.given)

    @property
    def boat(self) -> settled.Boat:
        return self.geometry.boat

    @property
    def rudder(self) -> Rudder:
        return self.geometry.rudder

    @property
    def fixtures(self) -> tuple[Fixture, ...]:
        return self.geometry.fixtures

    @property
    def checks(self) -> tuple[Check, ...]:
        return tuple(check for _model, check in self.geometry.checks_by_model())

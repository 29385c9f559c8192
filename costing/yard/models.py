from django.conf import settings
from django.db import models

from design.models import Boat


class RateList(models.Model):
    """One of the yard's price lists, from a date on. It never changes: a correction is a newer list.

    `rates` holds every rate as a decimal string, and `defaulted` names those that staff left to our defaults.
    """

    kind = models.CharField(max_length=12)
    valid_from = models.DateField()
    source = models.CharField(max_length=200, blank=True)
    rates = models.JSONField()
    defaulted = models.JSONField(default=list)
    entered_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")

    class Meta:
        ordering = ("-valid_from", "-id")

    def __str__(self) -> str:
        return f"{self.kind} {self.valid_from}"


class BoatSubcontracts(models.Model):
    """What a catalogue boat's building would put out to others: the keys of `Subcontracts` that staff gave."""

    boat = models.OneToOneField(Boat, models.CASCADE, primary_key=True, related_name="+")
    given = models.JSONField()

    def __str__(self) -> str:
        return str(self.boat)

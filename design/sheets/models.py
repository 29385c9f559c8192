from django.db import models

from design.models import Boat, Design
from rudderweb.packed_json import PackedJSONField


class BoatParticulars(models.Model):
    """What staff have added to a catalogue boat for its sheet: the keys of `Particulars` that they gave."""

    boat = models.OneToOneField(Boat, models.CASCADE, primary_key=True, related_name="+")
    given = models.JSONField()

    def __str__(self) -> str:
        return str(self.boat)


class SavedSheet(models.Model):
    """The sheet as it stood when a design was saved. Like the design, it never changes."""

    design = models.OneToOneField(Design, models.CASCADE, primary_key=True, related_name="+")
    sheet = PackedJSONField()

    def __str__(self) -> str:
        return str(self.design)

from uuid import uuid4

from django.db import models

from costing.models import Entered, Material
from rudderweb.packed_json import PackedJSONField


class PriceImport(Entered):
    """A supplier's list and what was read from it. Applying it stores `preview`, and reads the file no more.

    `revision` counts the previews, so that nobody applies one that they have not seen.
    """

    id = models.UUIDField(primary_key=True, default=uuid4, editable=False)
    file_name = models.CharField(max_length=200, blank=True)
    content = models.BinaryField()
    pasted = models.BooleanField(default=False)
    supplier = models.CharField(max_length=200, blank=True)
    dated = models.DateField()
    price_column = models.CharField(max_length=2, blank=True)
    decimal_mark = models.CharField(max_length=1, blank=True)
    revision = models.PositiveIntegerField(default=0)
    preview = PackedJSONField()
    status = models.CharField(max_length=10, default="preview")
    outcome = models.JSONField(null=True)

    class Meta:
        ordering = ["-entered_at"]

    def __str__(self) -> str:
        return " · ".join(filter(None, (self.supplier, self.file_name))) or str(self.dated)


class SupplierLink(models.Model):
    """A supplier's row that prices a catalogue item. It lapses if the item's unit is no longer `material_unit`.

    `supplier` and the row's texts are folded to lower case; `key` is a digest of all four.
    """

    key = models.CharField(max_length=32, unique=True)
    supplier = models.TextField()
    name = models.TextField()
    specification = models.TextField()
    unit = models.CharField(max_length=40)
    material = models.ForeignKey(Material, models.CASCADE, related_name="supplier_links")
    material_unit = models.CharField(max_length=40)
    units_per_pack = models.DecimalField(max_digits=15, decimal_places=6)

    def __str__(self) -> str:
        return f"{self.supplier}: {self.name}"

from django.db import models

from rudderweb.packed_json import PackedJSONField


class DesignCalibration(models.Model):
    """A design's own copy of a calibration, which outlives the job that made it.

    `vessel` is the one that was tried, and `rudder` says whether with the present or the designed one.
    """

    design = models.OneToOneField("design.Design", primary_key=True, on_delete=models.CASCADE, related_name="+")
    job_id = models.UUIDField(db_index=True)
    rudder = models.CharField(max_length=20)
    vessel = PackedJSONField()
    calibration = PackedJSONField()

    def __str__(self) -> str:
        return str(self.job_id)

from dataclasses import replace
from datetime import timedelta
from functools import cached_property
from uuid import uuid4

from django.conf import settings
from django.db import models
from django.utils import timezone

from rudderweb.calculations.result import Result
from rudderweb.calculations.stored import result_from
from rudderweb.packed_json import PackedJSONField


class Status(models.TextChoices):
    QUEUED = "queued"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"


UNFINISHED = (Status.QUEUED, Status.RUNNING)


class Job(models.Model):
    """`asked` is the request as it came, and `inputs` all that the worker needs; only the latter is fingerprinted.

    `notes` are the assumptions and warnings on the way from one to the other. `error` is a code and a marked message.
    """

    id = models.UUIDField(primary_key=True, default=uuid4, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    design = models.ForeignKey("design.Design", null=True, on_delete=models.CASCADE, related_name="jobs")
    requester = models.CharField(max_length=64, blank=True, help_text="Opaque, for the cap on waiting work.")
    kind = models.CharField(max_length=40)
    queue = models.CharField(max_length=20)
    fingerprint = models.CharField(max_length=64, db_index=True)
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    progress_percent = models.PositiveSmallIntegerField(default=0)
    attempts = models.PositiveSmallIntegerField(default=0)
    created_at = models.DateTimeField(default=timezone.now)
    opened_at = models.DateTimeField(default=timezone.now, db_index=True)
    sent_at = models.DateTimeField(null=True)
    lease_until = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)
    asked = PackedJSONField(null=True)
    inputs = PackedJSONField()
    notes = PackedJSONField(null=True)
    result = PackedJSONField(null=True)
    error = PackedJSONField(null=True)

    class Meta:
        indexes = [models.Index(fields=["status", "queue"])]

    def __str__(self) -> str:
        return f"{self.kind} ({self.status})"

    @property
    def pending(self) -> bool:
        return self.status in UNFINISHED

    @property
    def done(self) -> bool:
        return self.status == Status.DONE

    @cached_property
    def outcome(self) -> Result:
        """The result of a job that is done, with its notes."""
        result = result_from(self.result)
        if not self.notes:
            return result
        notes = result_from(self.notes)
        assumed = {entry.field: entry for entry in (*notes.assumptions, *result.assumptions)}
        return replace(result, assumptions=tuple(assumed.values()), warnings=notes.warnings + result.warnings)

    def note_opened(self) -> bool:
        """Whether it was noted: at most once a day, so that reading seldom writes."""
        now = timezone.now()
        return self.opened_at < now - timedelta(days=1) and bool(Job.objects.filter(id=self.id).update(opened_at=now))


class Pulse(models.Model):
    """When a worker of this queue last showed that it is alive."""

    queue = models.CharField(primary_key=True, max_length=20)
    seen_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.queue

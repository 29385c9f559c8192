"""Removing what visitors made and nobody has opened for a long time."""

from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import models, transaction
from django.utils import timezone

_AT_ONCE = 200
_A_CENTURY_DAYS = 36_500


def is_protected(model: type[models.Model], key: str = "pk") -> models.Q:
    """Whether something, such as a quote, rests on the row of `model` that `key` names."""
    resting = [
        relation
        for relation in model._meta.get_fields(include_hidden=True)
        if isinstance(relation, models.ForeignObjectRel) and relation.on_delete is models.PROTECT
    ]
    found = models.Q(pk__in=[])
    for relation in resting:
        rows: Any = relation.related_model
        found |= models.Q(models.Exists(rows._base_manager.filter(**{relation.field.name: models.OuterRef(key)})))
    return found


def remove_unopened(rows: models.QuerySet[Any]) -> None:
    """The rows need `owner` and `opened_at`. In small transactions, so that nobody waits for the database."""
    since = timezone.now() - timedelta(days=min(settings.KEEP_UNOPENED_DAYS, _A_CENTURY_DAYS))
    unopened = rows.filter(~is_protected(rows.model), owner=None, opened_at__lt=since).order_by()
    while batch := list(unopened.values_list("pk", flat=True)[:_AT_ONCE]):
        with transaction.atomic():
            unopened.filter(pk__in=batch).only("pk").delete()

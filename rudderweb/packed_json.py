import json
import zlib
from typing import TYPE_CHECKING, Any

from django.db import models

# django-stubs would take any BinaryField to hold bytes.
if TYPE_CHECKING:
    _Column = models.Field[Any, Any]
else:
    _Column = models.BinaryField


class PackedJSONField(_Column):
    """JSON stored compressed, for results that are only read whole. Unlike jsonb, it keeps the order of keys."""

    def from_db_value(self, value: bytes | None, *context: Any) -> Any:
        return None if value is None else json.loads(zlib.decompress(value))

    def get_prep_value(self, value: Any) -> bytes | None:
        return None if value is None else zlib.compress(_written(value).encode(), 4)

    def to_python(self, value: Any) -> Any:
        return json.loads(value) if isinstance(value, str) else value

    def value_to_string(self, obj: models.Model) -> str:
        return _written(self.value_from_object(obj))


def _written(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"), allow_nan=False, check_circular=False)

"""Any table as rows of plain JSON values, the same from SQLite and from PostgreSQL.

The models are those of the database's own migrations, not of this version's code: so an old database can be read before
it is migrated, an old backup can be restored, and no `save()` or `auto_now` alters a row on the way.
"""

from base64 import b64decode, b64encode
from collections.abc import Callable, Iterable, Iterator
from datetime import timedelta
from itertools import islice
from typing import Any

from django.db import connection, models
from django.db.migrations.state import ProjectState
from django.utils.duration import duration_iso_string

Table = type[models.Model]
Column = models.Field

_ROWS_AT_ONCE = 500
# Logged-in sessions are secrets that nobody needs back.
_LEFT_OUT = {"sessions"}


def tables_of(state: ProjectState) -> dict[str, Table]:
    return {
        model._meta.db_table: model
        for model in state.apps.get_models(include_auto_created=True)
        if model._meta.managed and not model._meta.proxy and model._meta.app_label not in _LEFT_OUT
    }


def columns_of(table: Table) -> dict[str, Column]:
    return {str(field.column): field for field in table._meta.local_fields if field.concrete and not field.generated}


def _as_stored(column: Column) -> Column:
    """Packed results are copied as their bytes, without being unpacked."""
    return models.BinaryField() if isinstance(column, models.BinaryField) else column


def read_rows(table: Table) -> Iterator[list[Any]]:
    columns = columns_of(table).values()
    values = [models.ExpressionWrapper(models.F(column.attname), _as_stored(column)) for column in columns]
    for row in table._base_manager.order_by("pk").values_list(*values).iterator(_ROWS_AT_ONCE):
        yield [_plain(value) for value in row]


def _plain(value: Any) -> Any:
    if isinstance(value, bytes | memoryview):
        return b64encode(value).decode()
    if isinstance(value, timedelta):
        return duration_iso_string(value)
    return value if value is None or isinstance(value, bool | int | float | str | list | dict) else str(value)


def _reader(column: Column) -> Callable[[Any], Any]:
    stored = _as_stored(column)
    read = b64decode if isinstance(stored, models.BinaryField) else stored.to_python
    return lambda value: None if value is None else stored.get_db_prep_save(read(value), connection)


def write_rows(table: Table, names: list[str], rows: Iterable[list[Any]]) -> None:
    quote, columns = connection.ops.quote_name, columns_of(table)
    readers = [_reader(columns[name]) for name in names]
    listed, places = ", ".join(map(quote, names)), ", ".join(["%s"] * len(names))
    prepared = ([read(value) for read, value in zip(readers, row, strict=True)] for row in rows)
    with connection.cursor() as cursor:
        while batch := list(islice(prepared, _ROWS_AT_ONCE)):
            cursor.executemany(f"INSERT INTO {quote(table._meta.db_table)} ({listed}) VALUES ({places})", batch)

from collections.abc import Iterable, Sequence
from typing import Any

from django.db import connection, models


def insert_like(shared: models.Model, varying: Sequence[str], rows: Iterable[Sequence[str | int]]) -> None:
    """Insert copies of `shared` that differ in the columns named, whose values need no conversion.

    `bulk_create` prepares every column of every row, and would hold the write lock several times as long.
    """
    quoted, about = connection.ops.quote_name, shared._meta
    fields: list[Any] = [field for field in about.concrete_fields if not field.primary_key]
    same = {
        field.column: field.get_db_prep_save(getattr(shared, field.attname), connection)
        for field in fields
        if field.column not in varying
    }
    columns = [*varying, *same]
    places = ", ".join(["%s"] * len(columns))
    statement = f"INSERT INTO {quoted(about.db_table)} ({', '.join(map(quoted, columns))}) VALUES ({places})"
    with connection.cursor() as cursor:
        cursor.executemany(statement, [(*row, *same.values()) for row in rows])

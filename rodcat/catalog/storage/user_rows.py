"""The tables that hold the user's rows, and the check that every value in them can be read."""

import json
import pkgutil
from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import Any

from sqlalchemy import Column, Connection, RowMapping, Table, func, select

from rodcat.catalog import models
from rodcat.catalog.models.base import JSON_CHECK, Base
from rodcat.catalog.models.tables import Shipped
from rodcat.catalog.storage.database import Database

ROWS_AT_A_TIME = 5000


def all_tables() -> list[Table]:
    """Return every table, parents before children."""
    for module in pkgutil.iter_modules(models.__path__):
        import_module(f"{models.__name__}.{module.name}")
    return Base.metadata.sorted_tables


def user_tables() -> list[Table]:
    shipped = {mapper.local_table for mapper in Base.registry.mappers if issubclass(mapper.class_, Shipped)}
    return [table for table in all_tables() if table not in shipped]


def row_counts(connection: Connection, tables: list[Table]) -> dict[str, int]:
    return {
        table.name: connection.execute(select(func.count()).select_from(table)).scalar_one()
        for table in tables
    }


def batches(connection: Connection, table: Table) -> Iterator[Sequence[RowMapping]]:
    """Yield all of a table's rows in order, a few thousand at a time."""
    in_order = select(table).order_by(*table.primary_key).execution_options(yield_per=ROWS_AT_A_TIME)
    return connection.execute(in_order).mappings().partitions()


def check_user_rows(database: Database, connection: Connection) -> None:
    """Refuse damage inside a value, such as broken JSON or a broken date. The engines do not look there."""
    for table in user_tables():
        checked = [column for column in table.columns if JSON_CHECK in column.info]
        try:
            for rows in batches(connection, table):
                for column in checked:
                    if not all(_is_sound(column, row[column.name]) for row in rows):
                        raise database.damaged(f"{table.name}.{column.name}")
        except (ValueError, TypeError):  # of a date, as SQLAlchemy reads it
            raise database.damaged(table.name) from None


def _is_sound(column: Column[Any], stored: str | None) -> bool:
    try:
        return stored is None or bool(column.info[JSON_CHECK](json.loads(stored)))
    except (ValueError, TypeError, LookupError):
        return False

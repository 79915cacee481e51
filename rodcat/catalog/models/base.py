"""What all the models share."""

from collections.abc import Callable
from typing import Any

from sqlalchemy import Double, MetaData, Text
from sqlalchemy.orm import DeclarativeBase, MappedColumn, mapped_column

JSON_CHECK = "json_check"
# SQLite can only alter a constraint that has a name.
CONSTRAINT_NAMES = {
    "pk": "pk_%(table_name)s",
    "fk": "fk_%(table_name)s_%(column_0_name)s_%(referred_table_name)s",
    "uq": "uq_%(table_name)s_%(column_0_N_name)s",
    "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    "ck": "ck_%(table_name)s_%(constraint_name)s",
}


class Base(DeclarativeBase):
    """A table holds the user's rows, and is backed up and restored, unless its model is ``Shipped``."""

    metadata = MetaData(naming_convention=CONSTRAINT_NAMES)
    type_annotation_map = {str: Text, float: Double}  # noqa: RUF012


def json_text(is_sound: Callable[[Any], object]) -> MappedColumn[Any]:
    """Declare a text column that holds JSON. Backups and restores refuse a value that fails the check."""
    return mapped_column(info={JSON_CHECK: is_sound})

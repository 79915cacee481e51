"""Filling the shipped tables from ``seed/``."""

import csv
from collections.abc import Iterable, Mapping
from dataclasses import fields
from typing import Any

from sqlalchemy import Connection, delete, insert, select
from sqlalchemy.orm import class_mapper

from rodcat import __version__, seed
from rodcat.catalog.models import tables
from rodcat.errors import StorageError
from rodcat.language import _
from rodcat.reference.codes import codes
from rodcat.reference.ratings import Rating, typical_ratings
from rodcat.reference.sizes import all_sizes
from rodcat.reference.sources import sources
from rodcat.reference.tables import table, table_entries

Record = Mapping[str, Any]


def load_edition(connection: Connection, edition: int, editions_kept: int) -> None:
    """Add this edition's rows, and drop those of the oldest editions."""
    try:
        shipped = _read_seed()
    except (OSError, LookupError, TypeError, ValueError, csv.Error) as error:
        message = _(
            "The shipped data in {folder} could not be read ({detail}). "
            "Undo the last change to it, or install rodcat again."
        )
        raise StorageError(message.format(folder=seed.FOLDER, detail=repr(error))) from error
    editions = tables.SeedEdition
    loaded = connection.execute(
        select(editions.edition, editions.position).order_by(editions.position.desc())
    ).all()
    kept = [row.edition for row in loaded[: editions_kept - 1]]
    for model in tables.Shipped.__subclasses__():
        connection.execute(delete(model).where(model.edition.not_in(kept)))
    for model, records in shipped.items():
        _insert(connection, model, edition, records)
    position = loaded[0].position + 1 if loaded else 0
    connection.execute(insert(editions).values(edition=edition, position=position, release=__version__))


def _read_seed() -> dict[type[tables.Shipped], list[Record]]:
    listed = [table(name) for name in table_entries()]
    rating_fields = [field.name for field in fields(Rating)]
    return {
        tables.StoredSize: [size._asdict() for size in all_sizes()],
        tables.StoredRating: [
            {name: getattr(rating, name) for name in rating_fields} for rating in typical_ratings()
        ],
        tables.StoredCode: [{**code._asdict(), "affix": code.position} for code in codes()],
        tables.StoredSource: [source._asdict() for source in sources().values()],
        tables.StoredTable: [{**one.entry._asdict(), "headings": one.columns} for one in listed],
        tables.StoredTableRow: [
            {"table_name": one.entry.name, "cells": list(row.values())} for one in listed for row in one.rows
        ],
    }


def _insert(
    connection: Connection, model: type[tables.Shipped], edition: int, records: Iterable[Record]
) -> None:
    columns = [
        (name, column.name) for name, column in class_mapper(model).columns.items() if not column.primary_key
    ]
    rows = [
        {"edition": edition, "position": position, **{column: record[name] for name, column in columns}}
        for position, record in enumerate(records)
    ]
    if rows:
        connection.execute(insert(model), rows)

"""The open catalog."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import fields
from functools import cached_property
from typing import Any, Self

from sqlalchemy import ColumnElement, Connection, Row, Select, func, select
from sqlalchemy.orm import Session

from rodcat.catalog.bearing import Bearing
from rodcat.catalog.models import tables
from rodcat.catalog.ratings import own_figures
from rodcat.catalog.ratings.designs import rated_size, rating_basics
from rodcat.catalog.ratings.lists import ratings_with_own, sizes_with_own
from rodcat.catalog.ratings.own_sizes import Resolver
from rodcat.catalog.ratings.selection import bearing_from
from rodcat.catalog.storage import schema
from rodcat.catalog.storage.database import Database
from rodcat.catalog.storage.editions import is_loaded, seed_edition
from rodcat.catalog.storage.location import Address, connect
from rodcat.catalog.storage.user_rows import row_counts, user_tables
from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.reference.codes import Code
from rodcat.reference.ratings import Rating
from rodcat.reference.sizes import Size
from rodcat.reference.sources import Source, source_title
from rodcat.reference.tables import Column, ReferenceTable, TableEntry

_RATING_FIELDS = tuple(field.name for field in fields(Rating) if hasattr(tables.StoredRating, field.name))


def open_catalog(database: Address = None) -> "Catalog":
    """Open a catalog: a file's name or a PostgreSQL URL; by default RODCAT_DB, or else the user's own file.

    It is made, upgraded and filled as needed. One that cannot be used raises ``StorageError``.
    """
    catalog = Catalog(connect(database))
    try:
        catalog.bring_up_to_date()
    except BaseException:
        catalog.close()
        raise
    return catalog


class Catalog:
    """Shipped figures and the user's own. Threads may share it: each call has its own transaction."""

    def __init__(self, database: Database) -> None:
        self.database = database
        self.edition = seed_edition()
        self._tables: dict[str, ReferenceTable] = {}  # an edition's rows never change

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self.database.close()

    def bring_up_to_date(self) -> None:
        self.database.check_not_emptied()
        with self.database.reading() as connection:
            revision = schema.revision_of(self.database, connection)
            if revision == schema.latest_revision() and is_loaded(connection, self.edition):
                return
        if revision is not None:
            self.database.check_whole()  # writing into a damaged file could spoil what is left of it
        from rodcat.catalog.storage.seed_rows import load_edition

        with self.database.writing(schema=True) as connection:
            schema.upgrade(self.database, connection)
            if not is_loaded(connection, self.edition):
                load_edition(connection, self.edition, self.database.editions_kept)
                own_figures.file_afresh(connection)

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """Read one consistent snapshot, without waiting for a writer."""
        with self.database.reading() as connection, Session(connection) as session:
            yield session

    @contextmanager
    def writing(self, wait: bool = True) -> Iterator[Session]:
        """Write all or nothing, one writer at a time: committed when the block ends, unless it raises."""
        with self.database.writing(wait=wait) as connection, Session(connection) as session:
            schema.revision_of(self.database, connection)  # another counter may have upgraded it meanwhile
            yield session
            session.flush()

    def resolve(self, text: str, maker: str | None = None) -> Bearing:
        """Return the bearing that a text names, with the user's own sizes and ratings where there are any."""
        return self.bearing(decode(text, maker))

    def resolver(self, session: Session | None = None) -> Resolver:
        """Return a reader of many texts, with the own sizes as they stand now or in a given transaction."""
        if session is not None:
            return Resolver(own_figures.stored(session.connection()))
        with self.reading() as opened:
            return self.resolver(opened)

    def bearing(self, designation: Designation) -> Bearing:
        """Return the bearing with its rating. The user's own sizes and ratings win."""
        size = rated_size(designation)
        with self._shipped() as connection:
            own = own_figures.stored_for(connection, designation)
            listed = self._typical_ratings(connection, size.kind, rating_basics(designation)) if size else []
        return bearing_from(designation, listed, own)

    def sizes(self) -> list[Size]:
        """Return every size that makers list, and the user's own."""
        with self._shipped() as connection:
            return sizes_with_own(self._sizes(connection), own_figures.stored(connection))

    def ratings(
        self, kind: str | None = None, bore_mm: float | None = None, *, common: bool = False
    ) -> list[tuple[Size, Rating]]:
        """Return each rated size and design. The user's own ratings replace the typical ones.

        ``common`` leaves out the typical ratings that only one maker gives.
        """
        with self._shipped() as connection:
            sizes = self._sizes(connection, kind)
            own = own_figures.stored(connection, *_of_kind(tables.StoredOwnFigures, kind))
            # One maker's figures may fill the gaps in the user's own, so then they are read all the same.
            typical = self._typical_ratings(connection, kind, common=common and not own)
        pairs = ratings_with_own(sizes_with_own(sizes, own), typical, own, bore_mm)
        return [pair for pair in pairs if pair[1].own or pair[1].makers != 1] if common else pairs

    def user_counts(self) -> dict[str, int]:
        """Return how many rows each of the user's tables has."""
        with self.database.reading() as connection:
            return row_counts(connection, user_tables())

    def shipped_counts(self) -> dict[str, int]:
        """Return how many rows of this edition each shipped table has."""
        with self._shipped() as connection:
            return {
                model.__tablename__: connection.execute(
                    select(func.count()).where(model.edition == self.edition)
                ).scalar_one()
                for model in (
                    tables.StoredSize,
                    tables.StoredRating,
                    tables.StoredCode,
                    tables.StoredTable,
                    tables.StoredSource,
                )
            }

    def table_entries(self) -> list[TableEntry]:
        with self._shipped() as connection:
            return [
                TableEntry._make(row)
                for row in connection.execute(self._select(tables.StoredTable, TableEntry._fields))
            ]

    def table(self, name: str) -> ReferenceTable:
        """Return a reference table by its name, or raise ``NotFoundError``."""
        if name not in self._tables:
            self._tables[name] = self._read_table(name)
        return self._tables[name]

    @cached_property
    def codes(self) -> tuple[Code, ...]:
        """Every prefix and suffix, at every maker."""
        names = tuple("affix" if name == "position" else name for name in Code._fields)
        return tuple(map(Code._make, self._all_rows(tables.StoredCode, names)))

    @cached_property
    def sources(self) -> dict[str, Source]:
        """The documents that figures and codes come from, by key."""
        return {row.key: Source._make(row) for row in self._all_rows(tables.StoredSource, Source._fields)}

    def source_title(self, keys: str) -> str:
        """Return the titles of sources, whose keys are separated by spaces."""
        return source_title(keys, self.sources)

    def _all_rows(self, model: type[tables.Shipped], names: tuple[str, ...]) -> Sequence[Row[Any]]:
        """Return all of a shipped table, which only damage can leave empty."""
        with self._shipped() as connection:
            rows = connection.execute(self._select(model, names)).all()
        if not rows:
            raise self.database.damaged(_("the table {name} is empty").format(name=model.__tablename__))
        return rows

    def _read_table(self, name: str) -> ReferenceTable:
        described = self._select(tables.StoredTable, (*TableEntry._fields, "headings"), name=name)
        with self._shipped() as connection:
            found = connection.execute(described).first() if name.isprintable() else None
            if found is None:
                raise NotFoundError(
                    _("There is no table '{name}'. 'rodcat table' lists them.").format(name=name)
                )
            lines = connection.scalars(self._select(tables.StoredTableRow, ("cells",), table_name=name)).all()
        columns = tuple(Column(*heading) for heading in found.headings)
        rows = tuple(
            {column.name: cell for column, cell in zip(columns, line, strict=True)} for line in lines
        )
        return ReferenceTable(TableEntry._make(found[:-1]), columns, rows)

    @contextmanager
    def _shipped(self) -> Iterator[Connection]:
        """Read this edition's rows, loading them again if other releases have since evicted them."""
        while True:
            with self.database.reading() as connection:
                if is_loaded(connection, self.edition):
                    yield connection
                    return
            self.bring_up_to_date()

    def _select(self, model: type[tables.Shipped], names: tuple[str, ...], **equal: str) -> Select[Any]:
        columns = (getattr(model, name) for name in names)
        return select(*columns).filter_by(edition=self.edition, **equal).order_by(model.position)

    def _sizes(self, connection: Connection, kind: str | None = None) -> list[Size]:
        query = self._select(tables.StoredSize, Size._fields).where(*_of_kind(tables.StoredSize, kind))
        return [Size._make(row) for row in connection.execute(query)]

    def _typical_ratings(
        self, connection: Connection, kind: str | None, basics: Sequence[str] = (), *, common: bool = False
    ) -> list[Rating]:
        model = tables.StoredRating
        query = self._select(model, _RATING_FIELDS).where(*_of_kind(model, kind))
        if common:
            query = query.where(model.makers.is_distinct_from(1))
        rows = connection.execute(query.where(model.basic.in_(basics)) if basics else query)
        return [Rating(**dict(zip(_RATING_FIELDS, row, strict=True))) for row in rows]


def _of_kind(
    model: type[tables.StoredSize | tables.StoredRating | tables.StoredOwnFigures], kind: str | None
) -> list[ColumnElement[bool]]:
    return [model.kind == kind] if kind else []

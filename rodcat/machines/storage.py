"""Writing registers to the catalog, and keeping their bearings in step with the decoder."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import delete, func, select, update
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.machines import (
    StoredFittedBearing,
    StoredMachine,
    StoredPosition,
    StoredRegister,
    StoredTag,
)
from rodcat.catalog.storage.database import UnusableError
from rodcat.errors import NotFoundError, StorageError
from rodcat.language import _
from rodcat.machines.entries import EntryReader
from rodcat.machines.model import Entry, Machine, Register
from rodcat.machines.tags import tag_word
from rodcat.spreadsheets.cells import typed_text
from rodcat.stock.records import words_in
from rodcat.stock.snapshots import is_stale, reading_stock
from rodcat.stock.storage import insert_rows
from rodcat.text import folded

ENTRY_COLUMNS = tuple(getattr(StoredPosition, name) for name in Entry._fields)
Listed = tuple[Machine, Sequence[Entry]]
_MACHINE_COLUMNS = (*Machine._fields[:-2], "id", "register_id", "words")
_BEARING_COLUMNS = ("position_id", "mention", "key", "kind", "basic", "bore_mm", "outside_mm")
_DECODED_BY = select(StoredRegister.id, StoredRegister.decoder)


@contextmanager
def reading_machines(catalog: Catalog) -> Iterator[tuple[Session, EntryReader]]:
    """Read a snapshot whose stock and fitted bearings are today's decoder's."""
    with reading_stock(catalog) as session:
        reader = EntryReader(catalog, session)
        if not (stale := _stale_registers(session, reader)):
            yield session, reader
            return
        for _position_id, entry in _entries(session, stale):
            reader.bearings(entry)  # now, so that other counters wait for the writing alone
    try:
        _decode_afresh(catalog, reader)
    except UnusableError:
        raise
    except StorageError:
        pass  # a look-up waits for no writer, and needs no right to write
    with reading_stock(catalog) as session:
        yield session, reader


def _stale_registers(session: Session, reader: EntryReader) -> list[int]:
    stamps = session.connection().execute(_DECODED_BY)
    return [register_id for register_id, stamp in stamps if is_stale(stamp, reader.stamp)]


def _entries(session: Session, register_ids: list[int]) -> list[tuple[int, Entry]]:
    rows = select(StoredPosition.id, *ENTRY_COLUMNS).join(StoredMachine)
    found = session.connection().execute(rows.where(StoredMachine.register_id.in_(register_ids)))
    return [(row[0], Entry(*row[1:])) for row in found]


def _decode_afresh(catalog: Catalog, reader: EntryReader) -> None:
    with catalog.writing(wait=False) as session:
        stale = _stale_registers(session, reader)  # another counter may have done it meanwhile
        _delete_bearings(session, stale)
        _write_bearings(session, _entries(session, stale), reader)
        session.execute(
            update(StoredRegister).where(StoredRegister.id.in_(stale)).values(decoder=reader.stamp)
        )


def has_registers(catalog: Catalog) -> bool:
    """Tell at little cost, as most stores keep none and every keystroke asks."""
    with catalog.database.reading() as connection:
        return connection.execute(_DECODED_BY).first() is not None


def all_registers(session: Session) -> Sequence[StoredRegister]:
    return session.scalars(select(StoredRegister).order_by(StoredRegister.id)).all()


def register_if_held(session: Session, name: str) -> StoredRegister | None:
    wanted = folded(typed_text(name))
    return next((stored for stored in all_registers(session) if folded(stored.name) == wanted), None)


def write_register(
    session: Session, name: str, file: str, content: str, listed: Sequence[Listed], reader: EntryReader
) -> None:
    """Store a register in place of the one of that name."""
    # Taken first, so that nothing new gets the id of something old.
    register_id, first_machine, first_position = (
        (session.scalar(select(func.max(model.id))) or 0) + 1
        for model in (StoredRegister, StoredMachine, StoredPosition)
    )
    if held := register_if_held(session, name):
        _delete_register(session, held)
    now = datetime.now(UTC).replace(tzinfo=None)
    session.add(
        StoredRegister(
            id=register_id, name=name, file=file, content=content, decoder=reader.stamp, imported_at=now
        )
    )
    session.flush()
    numbered = [one._replace(id=number) for number, (one, _entries) in enumerate(listed, first_machine)]
    connection = session.connection()
    insert_rows(
        connection, StoredMachine, _MACHINE_COLUMNS, [_machine_row(one, register_id) for one in numbered]
    )
    tags = {(tag_word(tag), one.id) for one in numbered for tag in (one.tag, *one.other_tags, one.parent)}
    insert_rows(connection, StoredTag, ("word", "machine_id"), sorted(pair for pair in tags if pair[0]))
    owned = [
        (one.id, entry)
        for one, (_machine, entries) in zip(numbered, listed, strict=True)
        for entry in entries
    ]
    positions = list(enumerate(owned, first_position))
    rows = [(number, machine_id, *entry) for number, (machine_id, entry) in positions]
    insert_rows(connection, StoredPosition, ("id", "machine_id", *Entry._fields), rows)
    _write_bearings(session, [(number, entry) for number, (_machine_id, entry) in positions], reader)
    if connection.dialect.name == "postgresql":
        # Or it would plan for the tables' former sizes until its next automatic look at them.
        connection.exec_driver_sql("ANALYZE machines, machine_tags, machine_positions, machine_bearings")


def _machine_row(machine: Machine, register_id: int) -> tuple[Any, ...]:
    tag, other_tags, *described, _register, number = machine
    words = words_in(" ".join((tag, *other_tags, machine.name, machine.area)))
    return (tag, "\n".join(other_tags), *described, number, register_id, " " + " ".join(dict.fromkeys(words)))


def _write_bearings(session: Session, entries: Sequence[tuple[int, Entry]], reader: EntryReader) -> None:
    rows = [
        (position_id, mention, one.key, one.kind, one.standard_basic, one.d, one.D)
        for position_id, entry in entries
        for mention, one in enumerate(reader.bearings(entry))
    ]
    insert_rows(session.connection(), StoredFittedBearing, _BEARING_COLUMNS, rows)


def _delete_bearings(session: Session, register_ids: list[int]) -> None:
    positions = (
        select(StoredPosition.id).join(StoredMachine).where(StoredMachine.register_id.in_(register_ids))
    )
    session.connection().execute(
        delete(StoredFittedBearing).where(StoredFittedBearing.position_id.in_(positions))
    )


def _delete_register(session: Session, stored: StoredRegister) -> None:
    machines = select(StoredMachine.id).where(StoredMachine.register_id == stored.id)
    _delete_bearings(session, [stored.id])
    for statement in (
        delete(StoredPosition).where(StoredPosition.machine_id.in_(machines)),
        delete(StoredTag).where(StoredTag.machine_id.in_(machines)),
        delete(StoredMachine).where(StoredMachine.register_id == stored.id),
    ):
        session.connection().execute(statement)
    session.delete(stored)
    session.flush()


def summary(session: Session, stored: StoredRegister) -> Register:
    machines = select(func.count()).select_from(StoredMachine).where(StoredMachine.register_id == stored.id)
    positions = machines.join(StoredPosition).join(StoredFittedBearing)
    counts = (session.scalar(statement) or 0 for statement in (machines, positions))
    return Register(stored.name, stored.file, stored.imported_at.replace(tzinfo=UTC), *counts)


def registers(catalog: Catalog) -> list[Register]:
    """Return the registers that are held, the oldest first."""
    with reading_machines(catalog) as (session, _reader):
        return [summary(session, stored) for stored in all_registers(session)]


def remove_register(catalog: Catalog, name: str) -> Register:
    """Remove a register with all its machines, and return what it held."""
    with catalog.writing() as session:
        if (stored := register_if_held(session, name)) is None:
            message = _("There is no register '{name}'. 'rodcat machines registers' shows them.")
            raise NotFoundError(message.format(name=name))
        removed = summary(session, stored)
        _delete_register(session, stored)
    return removed

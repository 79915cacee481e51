"""Reading machines and their positions from the catalog."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

from sqlalchemy import Select, bindparam, exists, select
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.machines import (
    StoredFittedBearing,
    StoredMachine,
    StoredPosition,
    StoredRegister,
    StoredTag,
)
from rodcat.errors import NotFoundError
from rodcat.language import N_, _
from rodcat.machines.entries import EntryReader, completed, place_of
from rodcat.machines.model import Entry, Machine, Position
from rodcat.machines.storage import ENTRY_COLUMNS, reading_machines
from rodcat.machines.tags import tag_key, tag_word
from rodcat.spreadsheets.cells import typed_text
from rodcat.stock.records import words_in
from rodcat.stock.word_search import MOST_TERMS
from rodcat.text import folded_phrase

NO_MACHINES = N_("No machines are known. Bring in a register with 'rodcat machines import FILE'.")
_LAST_CHARACTER = "\U0010ffff"
_MACHINE_COLUMNS = (
    *(getattr(StoredMachine, name) for name in Machine._fields[:-2]),
    StoredRegister.name.label("register"),
    StoredMachine.id,
)
MACHINES = select(*_MACHINE_COLUMNS).join_from(StoredMachine, StoredRegister)
POSITIONS = (
    select(*_MACHINE_COLUMNS, *ENTRY_COLUMNS, StoredFittedBearing.mention, StoredFittedBearing.key)
    .join_from(StoredFittedBearing, StoredPosition)
    .join(StoredMachine)
    .join(StoredRegister)
    .order_by(StoredFittedBearing.position_id, StoredFittedBearing.mention)
)
_TAGS = MACHINES.join(StoredTag, StoredTag.machine_id == StoredMachine.id)
_TAGGED = _TAGS.where(StoredTag.word == bindparam("word")).order_by(StoredMachine.id)
_TAGS_BEGUN = (
    _TAGS.where(StoredTag.word >= bindparam("start"), StoredTag.word < bindparam("end"))
    .order_by(StoredTag.word, StoredTag.machine_id)
    .limit(bindparam("most"))
)
_OF_MACHINES = POSITIONS.where(StoredPosition.machine_id.in_(bindparam("ids", expanding=True)))
_HAS_BEARINGS = exists().where(
    StoredPosition.machine_id == StoredMachine.id, StoredFittedBearing.position_id == StoredPosition.id
)
_IDS_AT_A_TIME = 500
_AREAS_NAMED = 30


def _machine(row: Sequence[Any]) -> Machine:
    return Machine(row[0], tuple(row[1].split("\n")) if row[1] else (), *row[2 : len(Machine._fields)])


def _fetch_machines(session: Session, statement: Select[*tuple[Any, ...]], **values: Any) -> list[Machine]:
    return list(map(_machine, session.connection().execute(statement, values)))


def fetch_positions(
    session: Session, reader: EntryReader, statement: Select[*tuple[Any, ...]] = POSITIONS, **values: Any
) -> list[Position]:
    """Run a statement that was built on ``POSITIONS``."""
    rows, first = session.connection().execute(statement, values), len(Machine._fields)
    return _once_each(
        Position(_machine(row), Entry(*row[first:-2]), row[-2], row[-1], reader.bearings) for row in rows
    )


def _once_each(positions: Iterable[Position]) -> list[Position]:
    """A motor register and a greasing schedule may both list one bearing. The later one's figures lead."""
    found = list(positions)
    if len({one.machine.register for one in found}) < 2:
        return found
    kept: list[Position] = []
    places: dict[object, list[int]] = defaultdict(list)
    for one in found:
        others = places[tag_key(one.machine.tag), place_of(one.entry)]
        at = next((at for at in others if _is_repeat(one, kept[at])), None)
        if at is None:
            others.append(len(kept))
            kept.append(one)
        else:
            earlier = kept[at]
            named = one if one.key else earlier
            entry = completed(one.entry, earlier.entry)
            entry = entry._replace(text=named.text, maker=named.entry.maker, code=named.entry.code)
            kept[at] = replace(named, machine=completed(one.machine, earlier.machine), entry=entry)
    return kept


def _is_repeat(later: Position, earlier: Position) -> bool:
    if later.machine.register == earlier.machine.register:
        return False
    if later.key or earlier.key:  # a schedule often names the place alone
        return later.key == earlier.key or bool(later.position and any(map(_has_no_number, (later, earlier))))
    return later.text == earlier.text


def _has_no_number(position: Position) -> bool:
    return position.key is None and not any(map(str.isdigit, position.text))


def positions_of(session: Session, reader: EntryReader, machines: Sequence[Machine]) -> list[Position]:
    ids = [machine.id for machine in machines]
    batches = (ids[start : start + _IDS_AT_A_TIME] for start in range(0, len(ids), _IDS_AT_A_TIME))
    return [one for batch in batches for one in fetch_positions(session, reader, _OF_MACHINES, ids=batch)]


def machines_tagged(session: Session, tag: str) -> list[Machine]:
    """Return the machines with this tag, then those that are parts of it."""
    found = _fetch_machines(session, _TAGGED, word=tag_word(tag))
    key = tag_key(tag)
    exact = [one for one in found if key in map(tag_key, (one.tag, *one.other_tags, one.parent))]
    return sorted(exact or found, key=lambda one: key not in map(tag_key, (one.tag, *one.other_tags)))


def machine_meant(tagged: Sequence[Machine], tag: str) -> Machine:
    """Return the first of ``machines_tagged``, or the parent that a register names only through its parts."""
    first = tagged[0]
    if tag_word(tag) in map(tag_word, (first.tag, *first.other_tags)):
        return reduce(completed, (one for one in tagged if tag_key(one.tag) == tag_key(first.tag)))
    return Machine(first.parent, area=first.area, register=first.register)


def machines_like(session: Session, query: str, limit: int) -> list[Machine]:
    """Return the machines with a tag that begins so."""
    if not (word := tag_word(query)):
        return []
    found = _fetch_machines(session, _TAGS_BEGUN, start=word, end=word + _LAST_CHARACTER, most=2 * limit)
    return list(dict.fromkeys(found))[:limit]


def machines_with_words(session: Session, query: str, limit: int | None = None) -> list[Machine]:
    """Return the machines in whose tags, name and area each word of the query begins a word."""
    terms = (StoredMachine.words.like(f"% {term}%") for term in words_in(query)[:MOST_TERMS])
    return _fetch_machines(session, MACHINES.where(*terms).order_by(StoredMachine.id).limit(limit))


def list_machines(catalog: Catalog, words: str = "", limit: int | None = None) -> list[Machine]:
    """Return the machines in the order of their registers; with ``words``, those that have them all."""
    query = typed_text(words)
    with reading_machines(catalog) as (session, _reader):
        require_machines(session)
        return machines_with_words(session, query, limit) or machines_like(session, query, limit or 1000)


def require_machines(session: Session) -> None:
    if session.scalar(select(StoredRegister.id).limit(1)) is None:
        raise NotFoundError(_(NO_MACHINES))


def count_without_bearings(session: Session) -> int:
    """Count the machines for which no register gives a bearing, either theirs or a part's."""
    rows = session.connection().execute(select(StoredMachine.tag, StoredMachine.parent, _HAS_BEARINGS)).all()
    fitted = {tag_key(name) for tag, parent, has_bearings in rows if has_bearings for name in (tag, parent)}
    return len({tag_key(tag) for tag, _parent, has_bearings in rows if not has_bearings} - fitted)


def in_area(positions: list[Position], area: str | None) -> list[Position]:
    """Keep the positions of the area with this name; failing that, of those whose names begin so."""
    if area is None:
        return positions
    wanted = folded_phrase(typed_text(area))
    areas = {name: folded_phrase(name) for name in dict.fromkeys(one.machine.area for one in positions)}
    chosen = {name for name, plain in areas.items() if plain == wanted}
    chosen = chosen or {name for name, plain in areas.items() if plain.startswith(wanted)}
    if not chosen:
        message = _("No machine with bearings is in the area '{area}'. The areas are: {areas}.")
        named = ", ".join([name for name in areas if name][:_AREAS_NAMED]) or _("none")
        raise NotFoundError(message.format(area=area[:80], areas=named))
    return [one for one in positions if one.machine.area in chosen]

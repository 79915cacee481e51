"""Writing lists to the catalog, and keeping their lines in step with the decoder."""

import hashlib
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import cache
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, delete, func, select, update
from sqlalchemy.orm import Session

import rodcat
from rodcat import grammar
from rodcat.catalog import Catalog
from rodcat.catalog.models.base import Base
from rodcat.catalog.models.stock import StoredLine, StoredList, StoredRow, StoredWord
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.spreadsheets.cells import typed_text
from rodcat.stock.layout import Layout
from rodcat.stock.records import LineRecord, line_record
from rodcat.stock.rows import Problem, StockRow, items_of
from rodcat.text import folded

Progress = Callable[[int, int], object]  # work done, work in all
BATCH_ROWS = 2000
_CACHE_KIB = 48_000
_ENTRY_COLUMNS = tuple(getattr(StoredRow, name) for name in StockRow._fields)
_DECODED_BY = select(StoredList.id, StoredList.decoder)
_cells_json = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode


class DecodedRow(NamedTuple):
    layout: int
    entry: StockRow
    lines: Sequence[LineRecord]


def decoded_lines(layout: Layout, entry: StockRow) -> list[LineRecord]:
    description = "" if layout.number is None else entry.cells[layout.descriptions[0]]
    return [line_record(entry, reading, description) for reading in items_of(layout, entry)]


def decoder_stamp(catalog: Catalog) -> str:
    """Name all that decides what a row means: the release, ``seed/``, the grammar and the decoder's code."""
    return f"{rodcat.__version__} {catalog.edition} {_code_digest()}"


@cache
def _code_digest() -> str:
    package = Path(rodcat.__file__).parent
    files = [
        *sorted(Path(grammar.__file__).parent.glob("*.lark")),
        *sorted((package / "designation").rglob("*.py")),
        *sorted((package / "reference").glob("*.py")),
        *(package / name for name in ("text.py", "units.py", "spreadsheets/cells.py")),
        *(package / "stock" / name for name in ("headings.py", "rows.py", "records.py")),
    ]
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:16]


def _stale_lists(catalog: Catalog, session: Session) -> list[int]:
    ours = decoder_stamp(catalog)
    stamps = session.connection().execute(_DECODED_BY)
    return [list_id for list_id, stamp in stamps if is_stale(stamp, ours)]


def is_stale(stamp: str, ours: str) -> bool:
    """A newer release's work is left alone, or two counters would keep undoing each other's."""
    return stamp != ours and _release(stamp) <= _release(ours)


def _release(stamp: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", stamp.partition(" ")[0])]


@contextmanager
def reading_stock(catalog: Catalog) -> Iterator[Session]:
    """Read a snapshot whose lines are today's decoder's."""
    with catalog.reading() as session:
        if not _stale_lists(catalog, session):
            yield session
            return
    refresh(catalog)
    with catalog.reading() as session:
        yield session


@contextmanager
def writing_in_bulk(catalog: Catalog) -> Iterator[Session]:
    with catalog.writing() as session:
        connection = session.connection()
        if connection.dialect.name == "sqlite":
            # The indexes outgrow the usual 2 MB of cache, and would be written out over and over.
            connection.exec_driver_sql(f"PRAGMA cache_size = -{_CACHE_KIB}")
        yield session
        if connection.dialect.name == "postgresql":
            # Or it would plan for the tables' former sizes until its next automatic look at them.
            connection.exec_driver_sql("ANALYZE stock_rows, stock_lines, stock_words")


def refresh(catalog: Catalog, progress: Progress | None = None) -> int:
    """Decode afresh every row, bearing or not, that another decoder read. Return how many that was."""
    with catalog.reading() as session:
        if not _stale_lists(catalog, session):
            return 0
    done = 0
    with writing_in_bulk(catalog) as session:
        stale = _stale_lists(catalog, session)  # another counter may have done it meanwhile
        in_stale = StoredRow.list_id.in_(stale)
        total = session.scalar(select(func.count()).where(in_stale)) or 0
        _delete_lines(session, in_stale)
        for stored in session.scalars(select(StoredList).where(StoredList.id.in_(stale))).all():
            layouts = layouts_of(stored.layouts)
            for batch in stored_rows(session, stored.id):
                lines = [(row_id, decoded_lines(layouts[layout], entry)) for row_id, layout, entry in batch]
                _write_lines(session.connection(), lines)
                done += len(batch)
                if progress:
                    progress(done, total)
        session.execute(
            update(StoredList).where(StoredList.id.in_(stale)).values(decoder=decoder_stamp(catalog))
        )
    return done


def stored_rows(session: Session, list_id: int) -> Iterator[list[tuple[int, int, StockRow]]]:
    """Yield a list's rows in batches, each row as its id, its layout's index and its entry."""
    rows = select(StoredRow.id, StoredRow.layout, *_ENTRY_COLUMNS).where(StoredRow.list_id == list_id)
    last = -1
    while batch := session.execute(
        rows.where(StoredRow.id > last).order_by(StoredRow.id).limit(BATCH_ROWS)
    ).all():
        last = batch[-1].id
        entries = ((row[0], row[1], StockRow(*row[2:])) for row in batch)
        yield [(row_id, layout, _unpacked(entry)) for row_id, layout, entry in entries]


def _unpacked(stored: Any) -> StockRow:
    entry: StockRow = stored._replace(
        cells=json.loads(stored.cells), problem=stored.problem and Problem(stored.problem)
    )
    return entry


def layouts_of(stored: str) -> list[Layout]:
    return [Layout.from_dict(layout) for layout in json.loads(stored)]


def layouts_json(layouts: Iterable[Layout]) -> str:
    return json.dumps([layout.as_dict() for layout in layouts])


def all_lists(session: Session) -> Sequence[StoredList]:
    return session.scalars(select(StoredList).order_by(StoredList.id)).all()


def list_if_held(session: Session, name: str) -> StoredList | None:
    """Names are matched in any letter case, as Windows matches the files that they come from."""
    wanted = folded(typed_text(name))
    return next((stored for stored in all_lists(session) if folded(stored.name) == wanted), None)


def list_named(session: Session, name: str) -> StoredList:
    if stored := list_if_held(session, name):
        return stored
    raise NotFoundError(_("There is no list '{name}'. 'rodcat stock lists' shows them.").format(name=name))


def describe_list(
    catalog: Catalog, session: Session, name: str, file: str, layouts: Iterable[Layout], content: str
) -> StoredList:
    """Make the list or bring its description up to date. Its rows are the caller's to write."""
    stored = list_if_held(session, name)
    if stored is None:
        stored = StoredList(id=(session.scalar(select(func.max(StoredList.id))) or 0) + 1, name=name)
    stored.file, stored.layouts, stored.content = file, layouts_json(layouts), content
    stored.imported_at = datetime.now(UTC).replace(tzinfo=None)
    stored.decoder = decoder_stamp(catalog)
    session.add(stored)
    session.flush()
    return stored


def next_row_id(session: Session) -> int:
    return (session.scalar(select(func.max(StoredRow.id))) or 0) + 1


def write_rows(session: Session, list_id: int, first_id: int, rows: Sequence[DecodedRow]) -> None:
    numbered = list(enumerate(rows, start=first_id))
    stored = [
        (
            row_id,
            list_id,
            layout,
            entry.number,
            _cells_json(entry.cells),
            entry.maker,
            entry.code,
            entry.quantity,
            entry.location,
            entry.problem and entry.problem.value,
            entry.problem_cell,
            entry.minimum,
            entry.price,
        )
        for row_id, (layout, entry, _lines) in numbered
    ]
    insert_rows(session.connection(), StoredRow, ("id", "list_id", "layout", *StockRow._fields), stored)
    _write_lines(session.connection(), [(row_id, row.lines) for row_id, row in numbered])


def _write_lines(connection: Connection, rows: Sequence[tuple[int, Sequence[LineRecord]]]) -> None:
    lines = [(row_id, position, *line) for row_id, found in rows for position, line in enumerate(found)]
    insert_rows(connection, StoredLine, ("row_id", "position", *LineRecord._fields), lines)
    words = [(word, row_id) for row_id, found in rows for word in _row_words(found)]
    insert_rows(connection, StoredWord, ("word", "row_id"), sorted(words, key=itemgetter(0)))


def _row_words(lines: Sequence[LineRecord]) -> Iterable[str]:
    return lines[0].words.split() if len(lines) == 1 else {w for line in lines for w in line.words.split()}


def insert_rows(connection: Connection, model: type[Base], names: Sequence[str], rows: list[Any]) -> None:
    """Hand tuples straight to the driver: binding them through SQLAlchemy takes longer than decoding."""
    columns = ", ".join(f'"{name}"' for name in names)
    if connection.dialect.name == "postgresql":
        driver: Any = connection.connection.driver_connection
        with (
            driver.cursor() as cursor,
            cursor.copy(f"COPY {model.__tablename__} ({columns}) FROM STDIN") as copy,
        ):
            for row in rows:
                copy.write_row(row)
    elif rows:
        marks = ", ".join("?" * len(names))
        connection.exec_driver_sql(f"INSERT INTO {model.__tablename__} ({columns}) VALUES ({marks})", rows)


def delete_rows(session: Session, which: ColumnElement[bool]) -> int:
    """Delete the rows that meet a condition on ``StoredRow``, and return how many there were."""
    _delete_lines(session, which)
    return session.connection().execute(delete(StoredRow).where(which)).rowcount


def _delete_lines(session: Session, which: ColumnElement[bool]) -> None:
    row_ids = select(StoredRow.id).where(which)
    if session.scalar(row_ids.limit(1)) is not None:
        session.connection().execute(delete(StoredWord).where(StoredWord.row_id.in_(row_ids)))
        session.connection().execute(delete(StoredLine).where(StoredLine.row_id.in_(row_ids)))

"""Writing lists to the catalog, and reading their rows back."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from operator import itemgetter
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, bindparam, delete, func, select
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.base import Base
from rodcat.catalog.models.stock import StoredLine, StoredList, StoredRow, StoredWord
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.spreadsheets.cells import typed_text
from rodcat.stock.items import ItemReader
from rodcat.stock.layout import Layout
from rodcat.stock.records import LineRecord, line_record
from rodcat.stock.rows import Problem, StockRow, is_credible
from rodcat.stock.stored_json import checking
from rodcat.text import folded

Progress = Callable[[int, int], object]  # work done, work in all
HeldRow = tuple[int, int, StockRow]  # its id, its layout's index, and what it says
BATCH_ROWS = 2000
_CACHE_KIB = 48_000
_ENTRY_COLUMNS = tuple(getattr(StoredRow, name) for name in StockRow._fields)
_cells_json = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode


class DecodedRow(NamedTuple):
    layout: int
    entry: StockRow
    lines: Sequence[LineRecord]


def decoded_lines(reader: ItemReader, layout: Layout, entry: StockRow, list_name: str) -> list[LineRecord]:
    description = "" if layout.number is None else entry.cells[layout.descriptions[0]]
    return [line_record(entry, item, description) for item in reader.items(layout, entry, list_name)]


def decode_rows(session: Session, reader: ItemReader, stored: StoredList, rows: Sequence[HeldRow]) -> None:
    """Write the lines of stored rows that have none."""
    layouts = layouts_of(stored.layouts)
    lines = [(row_id, decoded_lines(reader, layouts[at], entry, stored.name)) for row_id, at, entry in rows]
    _write_lines(session.connection(), lines)


@contextmanager
def writing_in_bulk(catalog: Catalog, wait: bool = True) -> Iterator[Session]:
    with catalog.writing(wait) as session:
        connection = session.connection()
        if connection.dialect.name == "sqlite":
            # The indexes outgrow the usual 2 MB of cache, and would be written out over and over.
            connection.exec_driver_sql(f"PRAGMA cache_size = -{_CACHE_KIB}")
        yield session
        if connection.dialect.name == "postgresql":
            # Or it would plan for the tables' former sizes until its next automatic look at them.
            connection.exec_driver_sql("ANALYZE stock_rows, stock_lines, stock_words")


def stored_rows(session: Session, list_id: int, *conditions: ColumnElement[bool]) -> Iterator[list[HeldRow]]:
    """Yield a list's rows in batches."""
    layouts = layouts_of(session.get_one(StoredList, list_id).layouts)
    rows = select(StoredRow.id, StoredRow.layout, *_ENTRY_COLUMNS).where(
        StoredRow.list_id == list_id, *conditions
    )
    last = -1
    while batch := session.execute(
        rows.where(StoredRow.id > last).order_by(StoredRow.id).limit(BATCH_ROWS)
    ).all():
        last = batch[-1].id
        with checking("stock_rows.cells"):
            held = [(row[0], row[1], _unpacked(StockRow(*row[2:]), layouts[row[1]])) for row in batch]
        yield held


def _unpacked(stored: Any, layout: Layout) -> StockRow:
    cells = json.loads(stored.cells)
    if type(cells) is not list or len(cells) != len(layout.headings) or {*map(type, cells)} != {str}:
        raise ValueError("not the cells of a row")
    entry: StockRow = stored._replace(
        cells=cells,
        problem=stored.problem and Problem(stored.problem),
        quantity=stored.quantity if is_credible(stored.quantity) else None,
    )
    return entry


def layouts_of(stored: str) -> list[Layout]:
    with checking("stock_lists.layouts"):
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
    session: Session, name: str, file: str, layouts: Iterable[Layout], content: str, decoder: str
) -> StoredList:
    """Make the list or bring its description up to date. Its rows are the caller's to write."""
    stored = list_if_held(session, name)
    if stored is None:
        stored = StoredList(id=(session.scalar(select(func.max(StoredList.id))) or 0) + 1, name=name)
    stored.file, stored.layouts, stored.content = file, layouts_json(layouts), content
    stored.imported_at = datetime.now(UTC).replace(tzinfo=None)
    stored.decoder = decoder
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
    delete_lines(session, which)
    return session.connection().execute(delete(StoredRow).where(which)).rowcount


def delete_lines(session: Session, which: ColumnElement[bool]) -> None:
    row_ids = select(StoredRow.id).where(which)
    if session.scalar(row_ids.limit(1)) is not None:
        session.connection().execute(delete(StoredWord).where(StoredWord.row_id.in_(row_ids)))
        session.connection().execute(delete(StoredLine).where(StoredLine.row_id.in_(row_ids)))


def delete_row(session: Session, row_id: int) -> None:
    delete_lines_of(session, [row_id])
    session.connection().execute(delete(StoredRow).where(StoredRow.id == row_id))


def delete_lines_of(session: Session, row_ids: Sequence[int]) -> None:
    """Delete a few rows' lines. Their words are looked up one by one, which spares a walk over all words."""
    connection, which = session.connection(), StoredLine.row_id.in_(row_ids)
    lines = connection.execute(select(StoredLine.row_id, StoredLine.words).where(which))
    if words := [{"one": word, "of": row_id} for row_id, line in lines for word in line.split()]:
        is_it = (StoredWord.word == bindparam("one"), StoredWord.row_id == bindparam("of"))
        connection.execute(delete(StoredWord).where(*is_it), words)
    connection.execute(delete(StoredLine).where(which))

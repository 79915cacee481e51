"""The lines and lists that are held."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredLine, StoredList, StoredRow
from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.stock.rows import Problem, known_maker
from rodcat.stock.storage import all_lists, layouts_of, list_named, reading_stock

IN_FILE_ORDER = (StoredLine.row_id, StoredLine.position)
LINES = (
    select(
        StoredLine.row_id,
        StoredList.name,
        StoredList.layouts,
        StoredRow.layout,
        StoredRow.problem,
        StoredRow.problem_cell,
        StoredRow.number,
        StoredLine.text,
        StoredRow.maker,
        StoredRow.code,
        StoredRow.quantity,
        StoredRow.location,
        StoredLine.heading,
        StoredLine.mention,
        StoredLine.key,
        StoredRow.minimum,
        StoredRow.price,
    )
    .join_from(StoredLine, StoredRow)
    .join(StoredList)
)


@dataclass(frozen=True)
class StockLine:
    """One bearing of a row. The rest is the row's, so a row that names two bearings gives two lines."""

    id: int  # the row's
    list_name: str
    sheet: str
    row: int
    text: str
    maker: str = ""  # as the list writes it
    code: str = ""
    quantity: float | None = None  # None where the list gives none that can be read
    location: str = ""
    heading: str = ""
    mention: int = 0
    key: str | None = None  # None where the row names no bearing or accessory
    minimum: float | None = None
    price: float | None = None  # of one, in the list's own currency
    problem: str = ""

    @property
    def on_shelf(self) -> bool:
        return self.quantity is None or self.quantity > 0

    @cached_property
    def designation(self) -> Designation:
        """Decoded when asked for, so that its meanings are in today's language."""
        if self.key is None:
            return Designation(self.text)
        first = decode(self.text, known_maker(self.maker))
        named = (first, *first.others)
        # A newer release that shares the database may have seen more bearings in the text.
        return named[self.mention] if self.mention < len(named) else Designation(self.text)

    def as_dict(self) -> dict[str, Any]:
        whole = self.quantity is not None and self.quantity.is_integer()
        return {
            "text": self.text,
            "code": self.code or None,
            "quantity": int(self.quantity or 0) if whole else self.quantity,
            "location": self.location or None,
            "minimum": self.minimum,
            "price": self.price,
            "listed_maker": self.maker or None,
            "list": self.list_name,
            "sheet": self.sheet or None,
            "row": self.row,
            "column": self.heading or None,
            "problem": self.problem or None,
            **self.designation.as_dict(),
        }


class StockList(NamedTuple):
    name: str
    file: str
    imported_at: datetime
    rows: int
    lines: int  # of bearings

    def as_dict(self) -> dict[str, Any]:
        return {**self._asdict(), "imported_at": self.imported_at.isoformat(timespec="seconds")}


class StockCounts(NamedTuple):
    lists: int
    rows: int
    lines: int  # of bearings


def fetch_lines(session: Session, statement: Select[*tuple[Any, ...]], **values: Any) -> list[StockLine]:
    """Run a statement that was built on ``LINES``."""
    lines = []
    for row_id, name, layouts, layout, problem, cell, *fields in session.connection().execute(
        statement, values
    ):
        fields.append(Problem(problem).message(cell) if problem else "")
        lines.append(StockLine(row_id, name, _sheet_names(layouts)[layout], *fields))
    return lines


@lru_cache(maxsize=64)
def _sheet_names(layouts: str) -> tuple[str, ...]:
    return tuple(layout.sheet for layout in layouts_of(layouts))


def stock_lines(
    catalog: Catalog,
    list_name: str | None = None,
    other: bool = False,
    limit: int | None = None,
    offset: int = 0,
) -> list[StockLine]:
    """Return the bearings in the order of their files; with ``other``, the rows that are none."""
    statement = LINES.where(StoredLine.is_bearing != other).order_by(*IN_FILE_ORDER)
    with reading_stock(catalog) as session:
        if list_name is not None:
            statement = statement.where(StoredRow.list_id == list_named(session, list_name).id)
        return fetch_lines(session, statement.limit(limit).offset(offset))


def stock_lists(catalog: Catalog) -> list[StockList]:
    with reading_stock(catalog) as session:
        return [summary(session, stored) for stored in all_lists(session)]


def stock_counts(catalog: Catalog, list_name: str | None = None) -> StockCounts:
    with reading_stock(catalog) as session:
        chosen = all_lists(session) if list_name is None else [list_named(session, list_name)]
        lists = [summary(session, stored) for stored in chosen]
    return StockCounts(len(lists), sum(one.rows for one in lists), sum(one.lines for one in lists))


def summary(session: Session, stored: StoredList) -> StockList:
    rows = select(func.count()).select_from(StoredRow).where(StoredRow.list_id == stored.id)
    lines = rows.join(StoredLine).where(StoredLine.is_bearing)
    counts = (session.scalar(statement) or 0 for statement in (rows, lines))
    return StockList(stored.name, stored.file, stored.imported_at.replace(tzinfo=UTC), *counts)

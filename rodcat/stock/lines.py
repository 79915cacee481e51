"""The lines and lists that are held."""

from collections.abc import Generator, Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.catalog.models.stock import StoredLine, StoredList, StoredRow
from rodcat.catalog.ratings.own_sizes import Resolver
from rodcat.designation.model import Designation, Status
from rodcat.stock.recipes import PLAIN, Doubt, Recipe, contradicted, recipe_of
from rodcat.stock.rows import Problem, is_credible, known_maker
from rodcat.stock.snapshots import reading_stock, resolver_in
from rodcat.stock.storage import all_lists, layouts_of, list_named
from rodcat.stock.stored_json import checking

LINES_AT_A_TIME = 500
IN_FILE_ORDER = (StoredLine.row_id, StoredLine.position)
IS_DOUBTFUL = (StoredLine.doubt.in_([doubt.value for doubt in Doubt]), StoredLine.key.is_(None))
LINES = (
    select(
        StoredLine.row_id,
        StoredList.name,
        StoredList.layouts,
        StoredRow.layout,
        StoredRow.problem,
        StoredRow.problem_cell,
        StoredLine.doubt,
        StoredLine.reading,
        StoredLine.bore_mm,
        StoredLine.outside_mm,
        StoredLine.width_mm,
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
        StoredLine.designation,
        StoredLine.status,
    )
    .join_from(StoredLine, StoredRow)
    .join(StoredList)
)
_QUANTITY_FIELD = 4  # among the columns from the row's number on
_DOUBTS: dict[str | None, Doubt] = {doubt.value: doubt for doubt in Doubt}
_NO_OWN_SIZES = Resolver(())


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
    number: str | None = None  # the bearing's, tidied; of a doubtful row, the one that it may be
    status: str | None = None
    size_mm: tuple[float | None, float | None, float | None] = (None, None, None)  # d, D and B
    row_problem: str = ""
    doubt_kind: Doubt | None = None
    recipe: Recipe = PLAIN
    resolver: Resolver = field(default=_NO_OWN_SIZES, compare=False, repr=False)

    @property
    def on_shelf(self) -> bool:
        return self.quantity is None or self.quantity > 0

    @property
    def doubtful(self) -> bool:
        """Whether the row may be a bearing. It is not offered as one until that is taught."""
        return self.doubt_kind is not None and self.key is None

    @property
    def doubt(self) -> str:
        """Why the row may be a bearing, or what in it contradicts its bearing."""
        return self.doubt_kind.message(self.number, self.recipe.against) if self.doubt_kind else ""

    @property
    def problem(self) -> str:
        return self.row_problem if self.key is None else f"{self.row_problem} {self.doubt}".strip()

    @property
    def taught(self) -> bool:
        return self.recipe.is_taught

    @property
    def is_certain(self) -> bool:
        """False where a piece of the number is not understood, or it has another reading."""
        return (self.status or self.designation.status) == Status.OK

    @cached_property
    def designation(self) -> Designation:
        """Decoded when asked for, so that its meanings are in today's language."""
        if self.key is None:
            return Designation(self.text, suggestions=(self.number,) if self.number else ())
        bearing = self.recipe.decoded(self.text, known_maker(self.maker), self.mention, self.resolver)
        if self.doubt_kind and bearing.key:
            return contradicted(bearing, self.doubt_kind, self.recipe.against)
        return bearing

    def as_dict(self) -> dict[str, Any]:
        return {
            "text": self.text,
            "code": self.code or None,
            "quantity": _plain(self.quantity),
            "location": self.location or None,
            "minimum": _plain(self.minimum),
            "price": self.price,
            "listed_maker": self.maker or None,
            "list": self.list_name,
            "sheet": self.sheet or None,
            "row": self.row,
            "column": self.heading or None,
            "problem": self.problem or None,
            "doubtful": self.doubtful,
            "doubt": self.doubt or None,
            "taught": self.taught,
            **self.designation.as_dict(),
        }


def _plain(count: float | None) -> float | None:
    return int(count) if count is not None and count.is_integer() else count


class StockList(NamedTuple):
    name: str
    file: str
    imported_at: datetime
    rows: int
    lines: int  # of bearings
    doubtful: int = 0

    def as_dict(self) -> dict[str, Any]:
        return {**self._asdict(), "imported_at": self.imported_at.isoformat(timespec="seconds")}


class StockCounts(NamedTuple):
    lists: int
    rows: int
    lines: int  # of bearings


def fetch_lines(session: Session, statement: Select[*tuple[Any, ...]], **values: Any) -> list[StockLine]:
    """Run a statement that was built on ``LINES``."""
    return list(_lines(session, statement, values))


def stream_lines(session: Session, statement: Select[*tuple[Any, ...]]) -> Iterator[StockLine]:
    """Run a statement that was built on ``LINES``, holding only a few of its lines at a time."""
    return _lines(session, statement.execution_options(yield_per=LINES_AT_A_TIME), {})


def _lines(
    session: Session, statement: Select[*tuple[Any, ...]], values: dict[str, Any]
) -> Iterator[StockLine]:
    resolver = resolver_in(session)
    with session.connection().execute(statement, values) as found:
        for (
            row_id,
            name,
            layouts,
            layout,
            problem,
            cell,
            doubt,
            reading,
            bore,
            outside,
            width,
            *fields,
        ) in found:
            if fields[_QUANTITY_FIELD] and not is_credible(fields[_QUANTITY_FIELD]):
                # The first release stored these.
                problem, cell = Problem.HUGE_QUANTITY, f"{fields[_QUANTITY_FIELD]:.15g}"
                fields[_QUANTITY_FIELD] = None
            fields += (
                (bore, outside, width),
                _message(problem, cell) if problem else "",
                _DOUBTS.get(doubt),
                recipe_of(reading),
                resolver,
            )
            yield StockLine(row_id, name, _sheet_name(layouts, layout), *fields)


def _message(problem: str, cell: str) -> str:
    with checking("stock_rows.problem"):
        return Problem(problem).message(cell)


@lru_cache(maxsize=64)
def _sheet_name(layouts: str, index: int) -> str:
    with checking("stock_lists.layouts"):
        return layouts_of(layouts)[index].sheet


def stock_lines(
    catalog: Catalog,
    list_name: str | None = None,
    other: bool = False,
    limit: int | None = None,
    offset: int = 0,
    *,
    doubtful: bool = False,
) -> list[StockLine]:
    """Return the bearings in the order of their files; or the other rows; or of those, the doubtful ones."""
    return list(iter_stock_lines(catalog, list_name, other, limit, offset, doubtful=doubtful))


def iter_stock_lines(
    catalog: Catalog,
    list_name: str | None = None,
    other: bool = False,
    limit: int | None = None,
    offset: int = 0,
    *,
    doubtful: bool = False,
) -> Generator[StockLine, None, None]:
    """Yield what ``stock_lines`` returns, from one snapshot and in little memory."""
    statement = LINES.where(*IS_DOUBTFUL) if doubtful else LINES.where(StoredLine.is_bearing != other)
    with reading_stock(catalog) as session:
        if list_name is not None:
            statement = statement.where(StoredRow.list_id == list_named(session, list_name).id)
        yield from stream_lines(session, statement.order_by(*IN_FILE_ORDER).limit(limit).offset(offset))


def line_count(
    catalog: Catalog, list_name: str | None = None, other: bool = False, *, doubtful: bool = False
) -> int:
    """Return how many lines ``stock_lines`` has in all."""
    which = IS_DOUBTFUL if doubtful else (StoredLine.is_bearing != other,)
    statement = select(func.count()).select_from(StoredLine).where(*which)
    with reading_stock(catalog) as session:
        if list_name is not None:
            statement = statement.join(StoredRow).where(
                StoredRow.list_id == list_named(session, list_name).id
            )
        return session.scalar(statement) or 0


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
    lines, doubtful = (rows.join(StoredLine).where(*one) for one in ((StoredLine.is_bearing,), IS_DOUBTFUL))
    counts = (session.scalar(statement) or 0 for statement in (rows, lines, doubtful))
    return StockList(stored.name, stored.file, stored.imported_at.replace(tzinfo=UTC), *counts)

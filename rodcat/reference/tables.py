"""Reference tables: clearances, tolerances, factors, lubricants and guides.

Each folder of ``seed/tables`` is one subject. Its ``index.csv`` describes its tables, its ``columns.csv``
gives their headings, and every other file is a table.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.errors import NotFoundError
from rodcat.language import _

Cell = int | float | str | None
TableRow = dict[str, Cell]


class Column(NamedTuple):
    name: str
    label: str
    # "number"; "text" for prose, which is translated; "code" for text that stays as it is; "words" for keys
    # that are shown as words; "source" for source keys; "hidden" for what only the code reads
    type: str


class TableEntry(NamedTuple):
    """A table's description, without its rows."""

    name: str
    subject: str
    title: str
    keywords: str  # English and Spanish words that search should find it by
    note: str
    source: str


@dataclass(frozen=True, slots=True)
class ReferenceTable:
    entry: TableEntry
    columns: tuple[Column, ...]
    rows: tuple[TableRow, ...]


# The seed's ``table`` or a catalog's: look-ups work the same on either.
Tables = Callable[[str], ReferenceTable]


@cache
def table_entries() -> dict[str, TableEntry]:
    return {
        row["name"]: TableEntry(subject=subject, **row)
        for subject in seed.names("tables")
        for row in seed.rows(f"tables/{subject}/index")
    }


@cache
def _columns(subject: str) -> dict[str, Column]:
    return {row["name"]: Column(**row) for row in seed.rows(f"tables/{subject}/columns")}


@cache
def table(name: str) -> ReferenceTable:
    entry = table_entries().get(name)
    if entry is None:
        raise NotFoundError(_("There is no table '{name}'. 'rodcat table' lists them.").format(name=name))
    lines = list(seed.rows(f"tables/{entry.subject}/{name}"))
    columns = tuple(_columns(entry.subject)[heading] for heading in lines[0])
    rows = tuple({column.name: _cell(line[column.name], column) for column in columns} for line in lines)
    return ReferenceTable(entry, columns, rows)


def _cell(text: str, column: Column) -> Cell:
    if not text:
        return None
    if column.type != "number":
        return text
    return int(text) if text.lstrip("+-").isdigit() else float(text)


def figure(row: TableRow, column: str) -> float:
    """Return a number from a table; a blank is zero."""
    return float(row[column] or 0)

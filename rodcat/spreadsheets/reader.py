"""The one reader of users' tables: any format and encoding in, headed rows of text out."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rodcat.errors import InputError, StorageError
from rodcat.language import _
from rodcat.spelling import spelt
from rodcat.spreadsheets.cells import SheetRow, column_letter
from rodcat.spreadsheets.charsets import decode_bytes
from rodcat.spreadsheets.header import header_index, headings_from, is_filler
from rodcat.spreadsheets.limits import MOST_BYTES, check_bytes, check_cells
from rodcat.spreadsheets.text_files import text_rows
from rodcat.text import folded_phrase

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True, slots=True)
class SheetTable:
    """One sheet's table. Every row has a cell for each heading; blank rows are left out."""

    sheet: str  # empty for a text file
    headings: tuple[str, ...]  # all different; a column without one goes by its letter
    rows: Sequence[SheetRow]
    header_row: int | None = None
    above: Sequence[SheetRow] = ()  # titles above the header

    def column(self, name: str) -> int | None:
        """Return the index of the column with this heading, letter, or number counted from 1."""
        indexes = range(len(self.headings))
        wanted = folded_phrase(name)
        if name in self.headings:
            return self.headings.index(name)
        for names in (
            [folded_phrase(heading) for heading in self.headings],
            [column_letter(index).lower() for index in indexes],
            [str(index + 1) for index in indexes],
        ):
            if wanted in names:
                return names.index(wanted)
        return None

    def cells(self, column: int) -> list[str]:
        return [row.cells[column] for row in self.rows]


class Spreadsheet(NamedTuple):
    tables: tuple[SheetTable, ...]
    encoding: str | None = None  # None for a workbook
    separator: str | None = None  # empty for a plain list
    warnings: tuple[str, ...] = ()


def read_spreadsheet(
    path: str | os.PathLike[str],
    is_heading: Callable[[str], bool],
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    separator: str | None = None,
) -> Spreadsheet:
    """Read a file by its content, whatever its ending. ``is_heading`` tells the caller's column names."""
    try:
        return _read(path, is_heading, sheet, encoding, separator)
    except MemoryError:
        message = _("There is not enough memory to read the file. Split it into smaller files.")
    raise InputError(message)  # outside the handler, which keeps all that was built alive


def _read(
    path: str | os.PathLike[str],
    is_heading: Callable[[str], bool],
    sheet: str | None,
    encoding: str | None,
    separator: str | None,
) -> Spreadsheet:
    data = _file_bytes(path)
    if data.startswith(_WORKBOOK_MARKS):
        from rodcat.spreadsheets.workbooks import worksheets

        sheets, hidden = worksheets(data, sheet)
        note = _("The sheet '{name}' is hidden and was left out. Name it with {sheet} to read it.")
        found = Spreadsheet(
            tuple(_table(name, rows, is_heading, delimited=False) for name, rows in sheets if rows),
            warnings=tuple(spelt(note, name=name) for name in hidden),
        )
    else:
        if sheet is not None:
            raise InputError(spelt(_("This is a text file, which has no sheets. Leave out {sheet}.")))
        decoded = decode_bytes(data, encoding, is_heading)
        del data  # a large file would be held twice
        rows, mark = text_rows(decoded.text, is_heading, separator)
        note = _("The file does not say its encoding; read as {name}. If letters look wrong, use {encoding}.")
        found = Spreadsheet(
            (_table("", rows, is_heading, delimited=True),) if rows else (),
            decoded.encoding,
            mark,
            (spelt(note, name=decoded.encoding),) if decoded.guessed else (),
        )
    tables = tuple(table for table in found.tables if table.rows)
    if not tables:
        raise InputError(_("'{path}' has no rows of data.").format(path=os.fspath(path)))
    return found._replace(tables=tables)


def _file_bytes(path: str | os.PathLike[str]) -> bytes:
    try:
        with open(path, "rb") as file:
            check_bytes(size := os.fstat(file.fileno()).st_size)
            data = file.read() if size else file.read(MOST_BYTES + 1)  # a pipe has no size to check first
    except OSError as error:
        message = _("'{path}' cannot be read: {cause}. Check its name, and that you may open it.")
        raise StorageError(message.format(path=os.fspath(path), cause=error.strerror)) from None
    check_bytes(len(data))
    return data


def _table(
    sheet: str, rows: list[SheetRow], is_heading: Callable[[str], bool], delimited: bool
) -> SheetTable:
    at = header_index(rows, is_heading)
    header = () if at is None else rows[at].cells
    above, body = ([], rows) if at is None else (rows[:at], rows[at + 1 :])
    body = [row for row in body if row.cells != header]  # printed reports repeat it on every page
    named = tuple("" if is_filler(cell) else cell for cell in header)
    width = max(_used_width(row.cells) for row in (*body, SheetRow(0, named)))
    check_cells(width * len(body))
    # An unquoted separator inside a cell pushes the rest of its row one column on.
    expected = len(header) if header and delimited else width
    overflow = _("The row has more cells than the header. Put quotation marks around cells with separators.")
    for index, (number, cells, fault) in enumerate(body):
        if len(cells) != width or width > expected:
            fault = fault or (overflow if any(cells[expected:]) else "")
            body[index] = SheetRow(number, _fitted(cells, width), fault)
    upper = above[-1].cells if above and sum(map(bool, above[-1].cells)) > 1 else ()
    headings = headings_from(_fitted(header, width), _fitted(upper, width))
    return SheetTable(sheet, headings, body, None if at is None else rows[at].number, above)


def _used_width(cells: tuple[str, ...]) -> int:
    width = len(cells)
    while width and not cells[width - 1]:
        width -= 1
    return width


def _fitted(cells: tuple[str, ...], width: int) -> tuple[str, ...]:
    return cells[:width] + ("",) * (width - len(cells))

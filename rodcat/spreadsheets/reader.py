"""The one reader of users' tables: any format and encoding in, headed rows of text out."""

import os
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from rodcat.errors import InputError, StorageError
from rodcat.language import _
from rodcat.spreadsheets.cells import SheetRow, column_letter, is_number
from rodcat.spreadsheets.charsets import decode_bytes
from rodcat.spreadsheets.limits import MOST_BYTES, check_bytes, check_cells
from rodcat.spreadsheets.text_files import text_rows
from rodcat.text import folded_phrase

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_ROWS_ABOVE_HEADER = 30
_FIGURE = re.compile(r"(?<!\d)(?!(?:19|20)\d\d(?!\d))\d{3}")  # three digits or more, but not a year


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
    data = _file_bytes(path)
    if data.startswith(_WORKBOOK_MARKS):
        from rodcat.spreadsheets.workbooks import worksheets

        sheets, hidden = worksheets(data, sheet)
        note = _("The sheet '{name}' is hidden and was left out. Name it with --sheet to read it.")
        found = Spreadsheet(
            tuple(_table(name, rows, is_heading, delimited=False) for name, rows in sheets if rows),
            warnings=tuple(note.format(name=name) for name in hidden),
        )
    else:
        if sheet is not None:
            raise InputError(_("This is a text file, which has no sheets. Leave out --sheet."))
        decoded = decode_bytes(data, encoding)
        rows, mark = text_rows(decoded.text, is_heading, separator)
        note = _("The file does not say its encoding; read as {name}. If letters look wrong, use --encoding.")
        found = Spreadsheet(
            (_table("", rows, is_heading, delimited=True),) if rows else (),
            decoded.encoding,
            mark,
            (note.format(name=decoded.encoding),) if decoded.guessed else (),
        )
    tables = tuple(table for table in found.tables if table.rows)
    if not tables:
        raise InputError(_("'{path}' has no rows of data.").format(path=os.fspath(path)))
    return found._replace(tables=tables)


def _file_bytes(path: str | os.PathLike[str]) -> bytes:
    try:
        with open(path, "rb") as file:
            check_bytes(os.fstat(file.fileno()).st_size)
            data = file.read(MOST_BYTES + 1)  # a pipe has no size to check first
    except OSError as error:
        message = _("'{path}' cannot be read: {cause}. Check its name, and that you may open it.")
        raise StorageError(message.format(path=os.fspath(path), cause=error.strerror)) from None
    check_bytes(len(data))
    return data


def _table(
    sheet: str, rows: list[SheetRow], is_heading: Callable[[str], bool], delimited: bool
) -> SheetTable:
    at = _header_index(rows, is_heading)
    header = () if at is None else rows[at].cells
    above, body = ([], rows) if at is None else (rows[:at], rows[at + 1 :])
    body = [row for row in body if row.cells != header]  # printed reports repeat it on every page
    width = max(_used_width(row.cells) for row in (*body, SheetRow(0, header)))
    check_cells(width * len(body))
    # An unquoted separator inside a cell pushes the rest of its row one column on.
    expected = len(header) if header and delimited else width
    overflow = _("The row has more cells than the header. Put quotation marks around cells with separators.")
    for index, (number, cells, fault) in enumerate(body):
        if len(cells) != width or width > expected:
            fault = fault or (overflow if any(cells[expected:]) else "")
            body[index] = SheetRow(number, _fitted(cells, width), fault)
    upper = above[-1].cells if above and _filled(above[-1]) > 1 else ()
    headings = headings_from(_fitted(header, width), _fitted(upper, width))
    return SheetTable(sheet, headings, body, None if at is None else rows[at].number, above)


def _header_index(rows: list[SheetRow], is_heading: Callable[[str], bool]) -> int | None:
    """Find the row with the most known headings; failing that, a row of words above a column of numbers."""
    top = rows[:_ROWS_ABOVE_HEADER]
    usual = Counter(map(_filled, rows[:200])).most_common(1)[0][0]
    best, best_rank, data_seen = None, (0, 0), False
    for index, row in enumerate(top):
        filled, known = _filled(row), sum(is_heading(cell) for cell in row.cells if cell)
        figures = sum(bool(_FIGURE.search(cell)) or is_number(cell) for cell in row.cells)
        sure = known >= 2 and 2 * known >= filled
        fits = known > 2 * figures and (sure or (not data_seen and 2 * filled > usual))
        # Of two equal rows the lower is the header, unless data lies between them.
        if fits and ((known, filled) > best_rank or ((known, filled) == best_rank and not data_seen)):
            best, best_rank = index, (known, filled)
        data_seen = data_seen or (figures > 0 and filled >= usual)
    return _unknown_header_index(rows, usual) if best is None else best


def _unknown_header_index(rows: list[SheetRow], usual_cells: int) -> int | None:
    top = rows[:_ROWS_ABOVE_HEADER]
    index = next((index for index, row in enumerate(top) if _filled(row) >= max(usual_cells, 2)), None)
    if index is None or any(character.isdigit() for row in top[: index + 1] for character in row.cells[0]):
        return None
    cells, below = top[index].cells, rows[index + 1 : index + 21]
    if any(_FIGURE.search(cell) or is_number(cell) for cell in cells):
        return None
    numbers = Counter(column for row in below for column, cell in enumerate(row.cells) if is_number(cell))
    return index if any(cell and 2 * numbers[at] > len(below) for at, cell in enumerate(cells)) else None


def headings_from(header: tuple[str, ...], upper: tuple[str, ...] = ()) -> tuple[str, ...]:
    """Name every column once. A heading merged over two rows has its text in the upper one."""
    names: dict[str, None] = {}
    for index, (cell, over) in enumerate(zip_longest(header, upper, fillvalue="")):
        name = " ".join((cell or over).split()) or column_letter(index)
        while name in names:
            name = f"{name} ({column_letter(index)})"
        names[name] = None
    return tuple(names)


def _filled(row: SheetRow) -> int:
    return len(row.cells) - row.cells.count("")


def _used_width(cells: tuple[str, ...]) -> int:
    width = len(cells)
    while width and not cells[width - 1]:
        width -= 1
    return width


def _fitted(cells: tuple[str, ...], width: int) -> tuple[str, ...]:
    return cells[:width] + ("",) * (width - len(cells))

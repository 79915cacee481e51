"""Rows of XLSX, XLS and ODS workbooks."""

import io
import zipfile
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple
from xml.etree import ElementTree
from xml.parsers.expat import ExpatError

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from rodcat.errors import InputError, RodcatError
from rodcat.language import _
from rodcat.spreadsheets.cells import NumberCell, SheetRow, cell_text, copied
from rodcat.spreadsheets.limits import check_bytes, check_cells, check_rows
from rodcat.spreadsheets.ods_scan import scan_ods
from rodcat.spreadsheets.scan import Merge, SheetScan
from rodcat.spreadsheets.xlsx_scan import scan_xlsx
from rodcat.text import folded

_DAMAGE = (
    CalamineError,
    zipfile.BadZipFile,
    zlib.error,
    ElementTree.ParseError,
    ExpatError,
    EOFError,
    OSError,
)


class Worksheet(NamedTuple):
    name: str
    rows: list[SheetRow]


def worksheets(data: bytes, wanted: str | None) -> tuple[list[Worksheet], list[str]]:
    """Return the wanted sheet or else all visible ones, and the names of the hidden ones left out."""
    with _refusing_damage():
        scans = _scans(data) if data.startswith(b"PK") else {}
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
            names = [sheet.name for sheet in sheets]
            hidden = [sheet.name for sheet in sheets if sheet.visible != SheetVisibleEnum.Visible]
            if wanted is not None:
                names, hidden = [_sheet_named(wanted, names)], []
            found: list[Worksheet] = []
            for name in names:
                if name not in hidden:
                    found.append(Worksheet(name, _rows(book, name, scans.get(name, SheetScan()))))
                    check_rows(sum(len(sheet.rows) for sheet in found))
                    check_cells(sum(len(one.rows) * len(one.rows[0].cells) for one in found if one.rows))
    return found, hidden


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except PasswordError:
        raise InputError(_("The workbook has a password. Save a copy without one.")) from None
    except RodcatError:
        raise
    except BaseException as error:
        # A panic in calamine arrives as a BaseException whose class cannot be imported.
        panic = type(error).__name__ == "PanicException"
        if not panic and not isinstance(error, (*_DAMAGE, LookupError, ValueError, RuntimeError)):
            raise
        message = _("The workbook is damaged, or is no spreadsheet ({cause}). Save it again as XLSX or CSV.")
        raise InputError(message.format(cause=str(error)[:100])) from None


def _sheet_named(wanted: str, names: list[str]) -> str:
    for name in names:
        if folded(name.strip()) == folded(wanted.strip()):
            return name
    if wanted in (numbers := [str(number + 1) for number in range(len(names))]):
        return names[numbers.index(wanted)]
    message = _("There is no sheet '{name}'. The sheets are: {names}.")
    raise InputError(message.format(name=wanted, names=", ".join(names)))


def _rows(book: CalamineWorkbook, name: str, scan: SheetScan) -> list[SheetRow]:
    check_cells(scan.cells)
    check_bytes(scan.text_bytes)
    sheet = book.get_sheet_by_name(name)
    if sheet.start is None or sheet.end is None:
        return []
    check_cells(sheet.height * sheet.width)
    # iter_rows begins at the sheet's first row, but at the first column in use.
    margin = [""] * sheet.start[1]
    amended = {row for row, _column in (*scan.errors, *scan.digits)}
    rows = []
    for number, values in enumerate(sheet.iter_rows(), start=1):
        if number not in amended and values.count("") == len(values):
            continue
        cells = margin + [cell_text(value) if value != "" else "" for value in values]
        if number in amended:
            for column, cell in enumerate(cells):
                if isinstance(cell, NumberCell) and cell.isdigit():
                    cells[column] = NumberCell(cell.zfill(scan.digits.get((number, column), 0)))
                elif not cell:
                    cells[column] = scan.errors.get((number, column), "")
        if any(cells):
            rows.append(SheetRow(number, tuple(cells)))
    return _unmerged(rows, sheet.merged_cell_ranges or scan.merges)


def _unmerged(rows: list[SheetRow], merges: Sequence[Merge]) -> list[SheetRow]:
    """Copy each merged cell down to its other rows. Not across: a title would fill every column."""
    numbers, text_bytes = [row.number for row in rows], 0
    for (top, column), (bottom, _right) in merges:
        first, end = bisect_left(numbers, top + 1), bisect_right(numbers, bottom + 1)
        if end - first < 2 or numbers[first] != top + 1 or column >= len(rows[first].cells):
            continue
        cell = copied(rows[first].cells[column])
        text_bytes += (end - first) * (len(cell) + len(rows[first].cells))
        check_bytes(text_bytes)
        for index in range(first + 1, end) if cell else ():
            cells = rows[index].cells
            # What lies hidden under a merged cell is not what the sheet's owner sees.
            rows[index] = rows[index]._replace(cells=(*cells[:column], cell, *cells[column + 1 :]))
    return rows


def _scans(data: bytes) -> dict[str, SheetScan]:
    """Look into a zipped workbook, whose few bytes may stand for more than memory holds."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_bytes(sum(member.file_size for member in archive.infolist()))
        if damaged := archive.testzip():  # also a member that is larger than it claims
            raise zipfile.BadZipFile(damaged)
        scans = scan_xlsx(archive) if "xl/workbook.xml" in archive.namelist() else {}
        if "content.xml" in archive.namelist():
            with archive.open("content.xml") as content:
                scans = scan_ods(content) | scans
        return scans

"""Rows of XLSX, XLS and ODS workbooks."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from rodcat.errors import InputError, RodcatError
from rodcat.language import _
from rodcat.spreadsheets.cells import NumberCell, SheetRow, cell_text, column_index
from rodcat.spreadsheets.limits import check_bytes, check_cells, check_rows
from rodcat.text import folded

_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d+)"[^>/]*>')
_ERROR_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>/]* t="e"[^>/]*>(?:<f[^>]*>(?:[^<]*</f>)?)?<v>([^<]*)')
_STYLED_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)" s="(\d+)"')
_ODS_REPEAT = re.compile(rb'[^>]*number-rows-repeated="(\d{1,18})"')
_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, OSError)

Place = tuple[int, int]  # row number, column index


class Worksheet(NamedTuple):
    name: str
    rows: list[SheetRow]


class _Unread(NamedTuple):
    """What calamine leaves out of an XLSX sheet: errors, and the zeros that a format puts before a code."""

    errors: dict[Place, str]
    digits: dict[Place, int]


def worksheets(data: bytes, wanted: str | None) -> tuple[list[Worksheet], list[str]]:
    """Return the wanted sheet or else all visible ones, and the names of the hidden ones left out."""
    with _refusing_damage():
        unread = _inspect(data) if data.startswith(b"PK") else {}
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
            names = [sheet.name for sheet in sheets]
            hidden = [sheet.name for sheet in sheets if sheet.visible != SheetVisibleEnum.Visible]
            if wanted is not None:
                names, hidden = [_sheet_named(wanted, names)], []
            found: list[Worksheet] = []
            for name in names:
                if name not in hidden:
                    found.append(Worksheet(name, list(_rows(book, name, unread.get(name)))))
                    check_rows(sum(len(sheet.rows) for sheet in found))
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


def _rows(book: CalamineWorkbook, name: str, unread: _Unread | None) -> Iterator[SheetRow]:
    sheet = book.get_sheet_by_name(name)
    if sheet.start is None or sheet.end is None:
        return
    check_cells(sheet.height * sheet.width)
    # iter_rows begins at the sheet's first row, but at the first column in use.
    margin = [""] * sheet.start[1]
    amended = {row for places in unread or () for row, _column in places}
    for number, values in enumerate(sheet.iter_rows(), start=1):
        cells = margin + [cell_text(value) if value != "" else "" for value in values]
        if unread and number in amended:
            for column, cell in enumerate(cells):
                if isinstance(cell, NumberCell) and cell.isdigit():
                    cells[column] = NumberCell(cell.zfill(unread.digits.get((number, column), 0)))
                elif not cell:
                    cells[column] = unread.errors.get((number, column), "")
        if any(cells):
            yield SheetRow(number, tuple(cells))


def _inspect(data: bytes) -> dict[str, _Unread]:
    """Hold a zipped workbook to the limits before calamine loads it whole."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_bytes(sum(member.file_size for member in archive.infolist()))
        if damaged := archive.testzip():  # also a member that is larger than it claims
            raise zipfile.BadZipFile(damaged)
        if "content.xml" in archive.namelist():
            check_rows(_ods_rows(archive.read("content.xml")))
        if "xl/workbook.xml" not in archive.namelist():
            return {}
        padded = _padded_styles(archive)
        return {name: _inspect_sheet(archive.read(path), padded) for name, path in _sheet_paths(archive)}


def _ods_rows(content: bytes) -> int:
    filled = (row for row in content.split(b"<table:table-row")[1:] if b"office:value-type" in row)
    return sum(int(found[1]) if (found := _ODS_REPEAT.match(row)) else 1 for row in filled)


def _sheet_paths(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
        target = next((targets.get(value, "") for key, value in sheet.items() if key.endswith("}id")), "")
        path = target[1:] if target.startswith("/") else f"xl/{target}"
        if path in archive.namelist():
            yield sheet.get("name", ""), path


def _padded_styles(archive: zipfile.ZipFile) -> dict[int, int]:
    """Map each cell style with a format such as 00000 to its number of digits."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    digits = {
        form.get("numFmtId"): len(code)
        for form in styles.iterfind("{*}numFmts/{*}numFmt")
        if re.fullmatch("0{2,30}", code := form.get("formatCode", ""))
    }
    forms = (style.get("numFmtId") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {index: digits[form] for index, form in enumerate(forms) if form in digits}


def _inspect_sheet(xml: bytes, padded: dict[int, int]) -> _Unread:
    check_rows(xml.count(b"</c></row>"))
    columns, last_row = set(), b"0"
    for cell in _FILLED_CELL.finditer(xml):
        letters, last_row = cell.groups()
        columns.add(letters)
    check_cells(int(last_row) * max((column_index(letters.decode()) + 1 for letters in columns), default=0))
    errors = _ERROR_CELL.findall(xml) if b't="e"' in xml else []
    styled = map(re.Match.groups, _STYLED_CELL.finditer(xml)) if padded else ()
    return _Unread(
        {(int(row), column_index(letters.decode())): text.decode() for letters, row, text in errors},
        {
            (int(row), column_index(letters.decode())): padded[int(style)]
            for letters, row, style in styled
            if int(style) in padded
        },
    )

"""Writing rows as CSV or XLSX, so that text stays text."""

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spreadsheets.cells import NumberCell, guarded

_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,8})(?:\.\d{0,5}[1-9])?", re.ASCII)
_NARROWEST, _WIDEST = 8, 50


def as_number(cell: str) -> str:
    """Mark a cell as a number, if a spreadsheet would give back the very same text."""
    return NumberCell(cell) if _PLAIN_NUMBER.fullmatch(cell) and cell != "-0" else cell


def write_csv(path: Path, rows: Iterable[Sequence[str]]) -> None:
    # Without the mark, Excel reads the file in the local code page.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(
            [cell if isinstance(cell, NumberCell) else guarded(cell) for cell in row] for row in rows
        )


def write_xlsx(path: Path, rows: Iterable[Sequence[str]]) -> None:
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    try:
        with Workbook(path, {"constant_memory": True, "tmpdir": path.parent}) as book:
            sheet = book.add_worksheet("stock")
            heading = book.add_format({"bold": True})
            # The text format keeps =1+1 and 00123 as they are, even after someone edits the cell.
            text = book.add_format({"num_format": "@"})
            widths: dict[int, int] = {}
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    if isinstance(cell, NumberCell):
                        failed = sheet.write_number(number, column, float(cell))
                    else:
                        failed = cell and sheet.write_string(
                            number, column, kept_as_text(cell), text if number else heading
                        )
                    if failed:
                        message = _("Row {row} does not fit in an XLSX sheet. Export as CSV instead.")
                        raise InputError(message.format(row=number + 1))
                    widths[column] = max(widths.get(column, _NARROWEST), len(cell))
            for column, width in widths.items():
                sheet.set_column(column, column, min(width, _WIDEST) + 2)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, number, len(widths) - 1)
    except FileCreateError as error:
        raise error.args[0] from None  # the OSError that it wraps


def kept_as_text(cell: str) -> str:
    """XlsxWriter takes <r>...</r> for ready-made XML. The reader strips the space that prevents that."""
    return f"{cell} " if cell.startswith("<r>") and cell.endswith("</r>") else cell

"""A report as a workbook that prints well."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.spreadsheets.writer import kept_as_text

Cell = str | float | None
_NARROWEST, _WIDEST = 6, 40
_LONGEST_CELL = 32_000  # Excel takes 32,767 characters
_MOST_ROWS = 1_048_000


class Printout(NamedTuple):
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    notes: Sequence[str] = ()  # printed under the table


def write_printout(path: Path, printout: Printout) -> None:
    """Write one sheet: one page wide, with its headings frozen and repeated on each page."""
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    title, headings, rows, notes = printout
    if len(rows) > _MOST_ROWS:
        raise InputError(_("That is more rows than an XLSX sheet holds."))
    ruled = {"border": 1, "border_color": "#999999", "valign": "top", "text_wrap": True}
    try:
        with Workbook(path, {"constant_memory": True}) as book:
            sheet = book.add_worksheet("".join(c for c in title if c not in "[]:*?/\\'")[:31])
            heading = book.add_format({**ruled, "bold": True, "bg_color": "#E6E6E6"})
            # The text format keeps =1+1 and 00123 as they are, even after someone edits the cell.
            text, figure = book.add_format({**ruled, "num_format": "@"}), book.add_format(ruled)
            for column, name in enumerate(headings):
                sheet.write_string(0, column, name, heading)
                longest = max((len(str(row[column] or "")) for row in rows), default=0)
                width = max(_NARROWEST, min(longest, _WIDEST), *map(len, name.split()))
                sheet.set_column(column, column, width + 3)
            for number, row in enumerate(rows, start=1):
                for column, cell in enumerate(row):
                    if isinstance(cell, int | float):
                        sheet.write_number(number, column, cell, figure)
                    elif cell:
                        sheet.write_string(number, column, kept_as_text(cell[:_LONGEST_CELL]), text)
                    else:
                        sheet.write_blank(number, column, None, figure)
            for number, note in enumerate(notes, start=len(rows) + 2):
                sheet.write_string(number, 0, kept_as_text(note))
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, len(rows), len(headings) - 1)
            sheet.repeat_rows(0)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            sheet.set_margins(left=0.4, right=0.4)
            sheet.set_header(f"&L{title.replace('&', '&&')}&R{date.today().isoformat()}")
            sheet.set_footer("&C&P / &N")
    except FileCreateError as error:
        raise error.args[0] from None  # the OSError that it wraps

"""Knowing our own export when it comes back, and putting its rows where they came from."""

import json
from dataclasses import replace
from typing import NamedTuple

from rodcat.spreadsheets.cells import SheetRow, unguarded
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.headings import OUR_PREFIX
from rodcat.stock.importing.blocks import blocks_of
from rodcat.stock.layout import Layout
from rodcat.stock.rows import Problem

PROBLEM_HEADING = f"{OUR_PREFIX}problem"
LIST_HEADING = f"{OUR_PREFIX}list"
SHEET_HEADING = f"{OUR_PREFIX}sheet"
LAYOUT_HEADING = f"{OUR_PREFIX}columns"  # filled in the first row of each sheet


class SourceTable(NamedTuple):
    """A table to import. For an export's, also the list that it belongs to and its former columns."""

    table: SheetTable
    list_name: str | None = None
    layout: Layout | None = None


def parts_of(table: SheetTable, is_text_file: bool) -> list[SourceTable]:
    """Split an export into the tables that it was made from. Any other sheet is split into its blocks."""
    ours = {name: index for index, name in enumerate(table.headings) if name.startswith(OUR_PREFIX)}
    if not ours or len(ours) == len(table.headings):
        return [SourceTable(block) for block in blocks_of(table)]
    if is_text_file:
        rows = [row._replace(cells=tuple(map(unguarded, row.cells))) for row in table.rows]
        table = replace(table, headings=tuple(map(unguarded, table.headings)), rows=rows)

    def our(row: SheetRow, heading: str) -> str:
        return row.cells[ours[heading]] if heading in ours else ""

    groups: dict[tuple[str, str], list[SheetRow]] = {}
    home = next(
        ((name, our(row, SHEET_HEADING)) for row in table.rows if (name := our(row, LIST_HEADING))), ("", "")
    )
    for row in table.rows:
        if our(row, LIST_HEADING):  # a row that the user has added joins the one above it
            home = our(row, LIST_HEADING), our(row, SHEET_HEADING)
        slipped = our(row, PROBLEM_HEADING) == Problem.SLIPPED
        groups.setdefault(home, []).append(
            row._replace(fault=Problem.SLIPPED.message("")) if slipped else row
        )
    former = {
        home: next((layout for row in rows if (layout := _layout(our(row, LAYOUT_HEADING)))), None)
        for home, rows in groups.items()
    }
    return [_part(table, name, sheet, rows, former[name, sheet]) for (name, sheet), rows in groups.items()]


def _part(
    table: SheetTable, name: str, sheet: str, rows: list[SheetRow], former: Layout | None
) -> SourceTable:
    theirs = {name: index for index, name in enumerate(table.headings) if not name.startswith(OUR_PREFIX)}
    if former and not set(former.headings) <= theirs.keys():
        former = None  # the user has renamed or deleted a column
    # Other lists' columns are empty here; one that the user has added is not.
    used = (heading for heading, index in theirs.items() if any(row.cells[index] for row in rows))
    headings = tuple(dict.fromkeys((*(former.headings if former else ()), *used))) or tuple(theirs)
    kept = [theirs[heading] for heading in headings]
    rows = [row._replace(cells=tuple(row.cells[index] for index in kept)) for row in rows]
    layout = former and replace(former, sheet=sheet, headings=headings)
    return SourceTable(SheetTable(sheet, headings, rows, table.header_row), name or None, layout)


def _layout(cell: str) -> Layout | None:
    """Read a stored layout. The cell has been through a spreadsheet, so it may hold anything."""
    if not cell:
        return None
    try:
        layout = Layout.from_dict(json.loads(cell))
        return layout if len(set(layout.headings)) == len(layout.headings) else None
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        return None

"""Sheets that hold several tables: one under another, side by side, by version or in sections."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from rodcat.spreadsheets.cells import SheetRow, column_letter, is_blank
from rodcat.spreadsheets.header import headings_from
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.evidence import mentions_a_bearing
from rodcat.stock.headings import Role, heading_meaning, is_heading
from rodcat.stock.importing.profiles import is_count, names_a_version

_DIGIT = re.compile(r"\d")
_NAMES_AN_ITEM = {Role.DESCRIPTION, Role.BEARING, Role.NUMBER}
_ROWS_SAMPLED = 50


def blocks_of(table: SheetTable) -> list[SheetTable]:
    """Return tables that have one item a row and one meaning a column. Most sheets are one such."""
    if table.header_row is None:
        return [table]
    blocks = (block for upper in stacked(table, _is_header) for block in _side_by_side(upper))
    return [_with_sections(_one_version_a_row(block)) for block in blocks] or [table]


def stacked(table: SheetTable, is_header: Callable[[SheetRow], bool]) -> Iterator[SheetTable]:
    """Start a new table at each further header: its columns may be in another order."""
    start, block = 0, table
    for index, row in enumerate(table.rows):
        if is_header(row):
            if index > start:
                yield replace(block, rows=table.rows[start:index])
            start, block = index + 1, SheetTable(table.sheet, headings_from(row.cells), (), row.number)
    if start < len(table.rows):
        yield replace(block, rows=table.rows[start:])


def _is_header(row: SheetRow) -> bool:
    if _DIGIT.search("".join(row.cells)):
        return False
    meanings = [heading_meaning(cell) for cell in row.cells if cell]
    roles = [role for role, strength in meanings if strength > 1]
    has_both = Role.QUANTITY in roles and not _NAMES_AN_ITEM.isdisjoint(roles)
    return has_both and 2 * len(roles) > len(meanings) and all(len(cell.split()) <= 3 for cell in row.cells)


def _side_by_side(table: SheetTable) -> list[SheetTable]:
    """Split a header that is one run of headings said again, such as Bearing, Qty, Bearing, Qty."""
    names = {
        index: heading.removesuffix(f" ({column_letter(index)})")
        for index, heading in enumerate(table.headings)
        if heading != column_letter(index) or any(table.cells(index))
    }
    run = tuple(dict.fromkeys(names.values()))
    times = len(names) // len(run)
    if times < 2 or tuple(names.values()) != run * times or sum(map(is_heading, run)) < 2:
        return [table]
    columns = list(names)
    cuts = (columns[start : start + len(run)] for start in range(0, len(columns), len(run)))
    rows = [row._replace(cells=_at(row, cut)) for cut in cuts for row in table.rows]
    return [replace(table, headings=run, rows=[row for row in rows if any(row.cells)])]


def _one_version_a_row(table: SheetTable) -> SheetTable:
    """Turn counts headed Open, ZZ and 2RS into a row each, with the heading as its suffix."""
    if any(heading_meaning(heading).role in (Role.QUANTITY, Role.SUFFIX) for heading in table.headings):
        return table
    versions = [index for index in range(len(table.headings)) if _counts_a_version(table, index)]
    if len(versions) < 2:
        return table
    rest = [index for index in range(len(table.headings)) if index not in versions]
    rows = []
    for row in table.rows:
        counts = [(table.headings[at], row.cells[at]) for at in versions if not is_blank(row.cells[at])]
        rows += [row._replace(cells=(*_at(row, rest), *count)) for count in counts or [("", "0")]]
    return replace(table, headings=(*(table.headings[at] for at in rest), "Suffix", "Quantity"), rows=rows)


def _counts_a_version(table: SheetTable, column: int) -> bool:
    heading = table.headings[column]
    cells = [cell for row in table.rows[:_ROWS_SAMPLED] if not is_blank(cell := row.cells[column])]
    holds_counts = 2 * sum(map(is_count, cells)) >= len(cells)
    return holds_counts and heading != column_letter(column) and names_a_version(heading)


def _with_sections(table: SheetTable) -> SheetTable:
    """Turn titles among the rows, such as BEARINGS and BELTS, into a column that tells each row's kind."""
    if len(table.headings) < 2 or not table.rows or not (first := _title(table.rows[0])):
        return table
    column, is_upper = table.rows[0].cells.index(first), first.isupper()
    titles = [
        row.cells[column] if _title(row) and row.cells[column].isupper() == is_upper else ""
        for row in table.rows
    ]
    if not any(map(mentions_a_bearing, filter(None, titles))) or 2 * sum(map(bool, titles)) > len(titles):
        return table
    sections = accumulate(titles, lambda above, title: title or above)
    rows = [
        row._replace(cells=(*row.cells, "" if title else section))
        for row, title, section in zip(table.rows, titles, sections, strict=True)
    ]
    return replace(table, headings=headings_from((*table.headings, "Category")), rows=rows)


def _title(row: SheetRow) -> str:
    filled = [cell for cell in row.cells if cell]
    return filled[0] if len(filled) == 1 and not _DIGIT.search(filled[0]) else ""


def _at(row: SheetRow, columns: Sequence[int]) -> tuple[str, ...]:
    return tuple(row.cells[column] for column in columns)

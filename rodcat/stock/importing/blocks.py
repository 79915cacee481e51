"""Sheets that hold several tables: one under another, side by side, by version or in sections."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from rodcat.spreadsheets.cells import SheetRow, column_letter, is_blank
from rodcat.spreadsheets.header import as_written, headings_from
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.evidence import mentions_a_bearing, names_goods
from rodcat.stock.headings import Role, heading_meaning, is_heading
from rodcat.stock.importing.group_headings import with_group_headings, with_lower_headings
from rodcat.stock.importing.profiles import is_count, names_a_version
from rodcat.stock.importing.shorthand import written_out
from rodcat.stock.rows import TITLE

_DIGIT = re.compile(r"\d")
_SECTION_LETTER = re.compile(r"(?:[A-Z]|[IVX]+)[.)]?")
_CATEGORY = "Category"
_NAMES_AN_ITEM = {Role.DESCRIPTION, Role.BEARING, Role.NUMBER}
_ROWS_SAMPLED = 50


def blocks_of(table: SheetTable) -> list[SheetTable]:
    """Return tables that have one item a row and one meaning a column. Most sheets are one such."""
    if table.header_row is None:
        return [table]
    parts = _with_own_titles(list(stacked(with_lower_headings(table), _is_header)))
    blocks = (with_group_headings(_side_by_side(part)) for part in parts)
    return [_with_sections(_one_version_a_row(written_out(block))) for block in blocks] or [table]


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


def _with_own_titles(tables: list[SheetTable]) -> list[SheetTable]:
    """Hand the title that ends a table to the one below it, which it names."""
    for at in range(1, len(tables)):
        upper, lower = tables[at - 1 : at + 1]
        if len(upper.rows) > 1 and _title(last := upper.rows[-1]) and last.number > upper.rows[-2].number + 1:
            tables[at - 1] = replace(upper, rows=upper.rows[:-1])
            tables[at] = replace(lower, rows=[last, *lower.rows])
    return tables


def _is_header(row: SheetRow) -> bool:
    if _DIGIT.search("".join(row.cells)):
        return False
    meanings = [heading_meaning(cell) for cell in row.cells if cell]
    roles = [role for role, strength in meanings if strength > 1]
    has_both = Role.QUANTITY in roles and not _NAMES_AN_ITEM.isdisjoint(roles)
    return has_both and 2 * len(roles) > len(meanings) and all(len(cell.split()) <= 3 for cell in row.cells)


def _side_by_side(table: SheetTable) -> SheetTable:
    """Put tables that stand side by side, such as Bearing, Qty, Bearing, Qty, under one another."""
    cuts: list[dict[str, int]] = []  # each table's columns, by heading
    for index, heading in enumerate(table.headings):
        if heading != column_letter(index) or any(table.cells(index)):
            name = as_written(heading, index)
            if not cuts or name == next(iter(cuts[0])):
                cuts.append({})
            cuts[-1][heading if name in cuts[-1] else name] = index
    is_one_run = all(cut.keys() == cuts[0].keys() and sum(map(is_heading, cut)) >= 2 for cut in cuts)
    if len(cuts) < 2 or not (is_one_run or all(map(_counts_items, cuts))):
        return table
    headings = tuple(dict.fromkeys(name for cut in cuts for name in cut))
    over = table.above[-1].cells if table.above else ()
    titles = [" ".join(over[min(cut.values()) : max(cut.values()) + 1]).strip() for cut in cuts]
    is_titled = all(titles) and any(map(mentions_a_bearing, titles))
    rows = []
    for cut, title in zip(cuts, titles, strict=True):
        for row in table.rows:
            if any(cells := tuple(row.cells[cut[name]] if name in cut else "" for name in headings)):
                rows.append(row._replace(cells=(*cells, title) if is_titled else cells))
    headings = headings_from((*headings, _CATEGORY)) if is_titled else headings
    return replace(table, headings=headings, rows=rows)


def _counts_items(headings: Iterable[str]) -> bool:
    roles = {heading_meaning(heading).role for heading in headings}
    return Role.QUANTITY in roles and not _NAMES_AN_ITEM.isdisjoint(roles)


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
    titles = _section_titles(table.rows) if len(table.headings) > 1 and table.rows else []
    if not any(titles) or 2 * sum(map(bool, titles)) > len(titles):
        return table
    # The first section's title may stand above the header, but so may the store's name.
    section = _title(table.above[-1]) if table.above else ""
    section = section if mentions_a_bearing(section) and not titles[0] else ""
    if not (section or names_goods(titles[0]) or any(map(mentions_a_bearing, filter(None, titles)))):
        return table
    rows = []
    for row, title in zip(table.rows, titles, strict=True):
        section = title.lstrip("0123456789.) ") or section
        rows.append(row._replace(cells=(*row.cells, "" if title else section)))
    return replace(table, headings=headings_from((*table.headings, _CATEGORY)), rows=rows)


def _section_titles(rows: Sequence[SheetRow]) -> list[str]:
    """Return each row's title, if it is one. An item whose other cells are empty looks much the same."""
    titles = list(map(_title, rows))
    if not titles[0]:  # then only a gap sets a title apart
        gaps = [False, *(below.number > row.number + 1 for row, below in pairwise(rows)), False]
        return [title if gaps[at] or gaps[at + 1] else "" for at, title in enumerate(titles)]
    column, is_upper = rows[0].cells.index(titles[0]), titles[0].isupper()
    return [
        title if row.cells[column] == title and title.isupper() == is_upper else ""
        for row, title in zip(rows, titles, strict=True)
    ]


def _title(row: SheetRow) -> str:
    filled = [cell for cell in row.cells if cell]
    if len(filled) == 2 and _SECTION_LETTER.fullmatch(filled[0]):
        del filled[0]
    return filled[0] if len(filled) == 1 and TITLE.fullmatch(filled[0]) else ""


def _at(row: SheetRow, columns: Sequence[int]) -> tuple[str, ...]:
    return tuple(row.cells[column] for column in columns)

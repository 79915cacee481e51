"""Cells that lean on their neighbours: ditto marks, a name written once for its sizes, a split number."""

import re
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.evidence import VOUCHED, decode_listed
from rodcat.stock.headings import Role, heading_meaning, phrases_for
from rodcat.stock.rows import is_total

_NAME = re.compile(r"\D*(?:[^\W\d]{3}|[\u3040-\ud7af])\D*")
_TYPE_LETTERS = re.compile(r"[A-Z]{1,5}")
_MAY_SPLIT_A_NUMBER = (None, Role.CATEGORY, Role.NUMBER, Role.DESCRIPTION, Role.BEARING)
_ROWS_SAMPLED = 200
_OFTEN_BLANK = 0.25


def written_out(table: SheetTable) -> SheetTable:
    """Return the table with rows that can each be read alone."""
    table = _without_dittos(table)
    meanings = [heading_meaning(heading) for heading in table.headings]
    for (left, first), (right, second) in pairwise(enumerate(meanings)):
        # "Item" is a stock code in one list and a name in the next.
        may_name = first.role in (Role.DESCRIPTION, Role.CATEGORY) or first == (Role.CODE, 1)
        if may_name and second.role in (Role.NUMBER, Role.DESCRIPTION, Role.DIMENSIONS):
            table = _named_throughout(table, left, right)
        if first.role in _MAY_SPLIT_A_NUMBER and second.role in _MAY_SPLIT_A_NUMBER:
            table = _with_type_letters(_with_type_letters(table, left, right), right, left)
    return table


def _without_dittos(table: SheetTable) -> SheetTable:
    marks = {form for mark in phrases_for("ditto") for form in (mark, mark.upper(), mark.title())}
    rows = list(table.rows)
    for at, row in enumerate(rows):
        if at and not row.fault and not marks.isdisjoint(row.cells):
            pairs = zip(rows[at - 1].cells, row.cells, strict=True)
            rows[at] = row._replace(
                cells=tuple(over if over and one in marks else one for over, one in pairs)
            )
    return replace(table, rows=rows)


def _named_throughout(table: SheetTable, names: int, sizes: int) -> SheetTable:
    """Copy "Oil seal" down to the sizes below it, which would else pass for bearings."""
    cells = [row.cells[names] for row in table.rows if row.cells[names] or row.cells[sizes]]
    filled = list(filter(None, cells))
    if not filled or not cells[0] or len(filled) > (1 - _OFTEN_BLANK) * len(cells):
        return table
    # Where a name is written twice running, a blank is just a blank.
    if any(one == after for one, after in pairwise(filled)):
        return table
    if sum(bool(_NAME.fullmatch(cell)) for cell in filled) < 0.8 * len(filled):
        return table
    name, column = "", []
    for row in table.rows:
        name = row.cells[names] or name
        column.append(name if row.cells[sizes] and not is_total(row.cells) else row.cells[names])
    return _with_column(table, names, column)


def _with_type_letters(table: SheetTable, letters: int, numbers: int) -> SheetTable:
    """Join NJ to the 2206 beside it, which alone is another bearing."""
    pairs = [
        (row.cells[letters], row.cells[numbers])
        for row in table.rows
        if _TYPE_LETTERS.fullmatch(row.cells[letters])
    ]
    sample = [pair for pair in pairs[:: len(pairs) // _ROWS_SAMPLED + 1] if pair[1][:1].isdigit()]
    if not sample or 2 * sum(_are_one_number(*pair) for pair in sample) < len(sample):
        return table
    column = [
        f"{first} {rest}" if _are_one_number(first, rest) else rest
        for first, rest in zip(table.cells(letters), table.cells(numbers), strict=True)
    ]
    return _with_column(table, numbers, column)


@lru_cache(maxsize=1024)
def _are_one_number(letters: str, rest: str) -> bool:
    if not (_TYPE_LETTERS.fullmatch(letters) and re.match(r"\d\d", rest)):
        return False
    return (decode_listed(f"{letters} {rest[:80]}", None, VOUCHED).basic or "").startswith(letters)


def _with_column(table: SheetTable, at: int, column: list[str]) -> SheetTable:
    rows = [
        row._replace(cells=(*row.cells[:at], cell, *row.cells[at + 1 :]))
        for row, cell in zip(table.rows, column, strict=True)
    ]
    return replace(table, rows=rows)

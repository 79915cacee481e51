"""Headers of two rows, as in ledgers: "Opening" and "Closing", each over "Quantity" and "Value"."""

from collections import Counter
from dataclasses import replace
from itertools import chain, repeat

from rodcat.spreadsheets.cells import SheetRow
from rodcat.spreadsheets.header import header_of, headings_from
from rodcat.spreadsheets.reader import SheetTable
from rodcat.stock.headings import is_heading


def with_lower_headings(table: SheetTable) -> SheetTable:
    """Take in the header's second row, where the first has passed for all of it."""
    header, first = header_of(table.headings), table.rows[0]
    if len(table.rows) < 2 or not _is_a_lower_row(first.cells, header):
        return table
    return replace(
        table,
        headings=headings_from(first.cells, header),
        rows=table.rows[1:],
        header_row=first.number,
        above=(*table.above, SheetRow(first.number - 1, header)),
    )


def with_group_headings(table: SheetTable) -> SheetTable:
    """Name each column whose heading recurs after its group too."""
    header, upper = header_of(table.headings), table.above[-1] if table.above else None
    recurring = {cell for cell, times in Counter(header).items() if cell and times > 1}
    if not (recurring and upper and upper.number + 1 == table.header_row and sum(map(bool, upper.cells)) > 1):
        return table
    group, names = "", []
    for cell, over in zip(header, chain(upper.cells, repeat("")), strict=False):
        if over:  # a group's text is in its first column
            group = "" if cell in ("", over) else over
        names.append(f"{group} {cell}" if cell in recurring else cell)
    return replace(table, headings=headings_from(tuple(names)))


def _is_a_lower_row(cells: tuple[str, ...], header: tuple[str, ...]) -> bool:
    """Tell a row of headings alone, some of which stand where the header has a gap."""
    own = [(cell, over) for cell, over in zip(cells, header, strict=True) if cell not in ("", over)]
    return (
        len(own) > 1 and all(is_heading(cell) for cell, _over in own) and not all(over for _cell, over in own)
    )

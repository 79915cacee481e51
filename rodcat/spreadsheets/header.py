"""Finding the row that heads a table, and naming its columns."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import zip_longest

from rodcat.spreadsheets.cells import SheetRow, column_letter, is_number

ROWS_ABOVE_HEADER = 60
_A_SERIES = 4  # cells that differ only in their digits: Column1 to Column4, the days of a month, IN IN IN IN
_FIGURE = re.compile(r"(?<!\d)(?!(?:19|20)\d\d(?!\d))\d{3}")  # three digits or more, but not a year
_DIGITS = re.compile(r"\d+")
# What spreadsheets and databases call a column that nobody has named.
_FILLER = re.compile(
    r"(?:colum+n?[ae]?|coluna|colonn[ae]|spalte|kolom|kolumna?|sloupec|sütun|столбец|стовпець|列|열"
    r"|field|campo|unnamed:)[ _]?\d+",
    re.IGNORECASE,
)


def header_index(rows: Sequence[SheetRow], is_heading: Callable[[str], bool]) -> int | None:
    """Find the row with the most known headings; failing that, a row of words above a column of numbers."""
    usual = Counter(len(_telling_cells(row)) for row in rows[:200]).most_common(1)[0][0]
    best, best_rank, best_figures, data_seen = None, (0, 0), 0, False
    for index, row in enumerate(rows[:ROWS_ABOVE_HEADER]):
        cells = _telling_cells(row)
        filled, known = len(cells), sum(map(is_heading, cells))
        figures = sum(map(_is_figure, cells))
        sure = (known >= 2 and 2 * known >= filled) or (known >= 4 and not figures)
        fits = known > 2 * figures and (sure or (not data_seen and 2 * filled > usual))
        # A further header below data starts another table. Else the lower of two equal rows is the header.
        if fits and (known, filled) >= best_rank:
            is_further = best is not None and data_seen and best_rank[0] >= min(known, 2)
            # "Location | Main store | Total value | 1200" sums up the table below it.
            if not is_further or (best_figures and not figures and known > best_rank[0]):
                best, best_rank, best_figures = index, (known, filled), figures
        data_seen = data_seen or (figures > 0 and filled >= usual)
    return _unknown_header_index(rows, usual) if best is None else best


def _telling_cells(row: SheetRow) -> list[str]:
    """Return the filled cells. A series counts once, so that it cannot outweigh the real headings."""
    cells = [cell for cell in row.cells if cell and not is_filler(cell)]
    stems = [_DIGITS.sub("0", cell) for cell in cells]
    times = Counter(stems)
    once = {stem: cell for stem, cell in zip(stems, cells, strict=True) if times[stem] >= _A_SERIES}
    return [*(cell for stem, cell in zip(stems, cells, strict=True) if stem not in once), *once.values()]


def is_filler(heading: str) -> bool:
    """
    >>> is_filler("Columna12"), is_filler("Unnamed: 3"), is_filler("Bearing 2")
    (True, True, False)
    """
    return _FILLER.fullmatch(heading) is not None


def _is_figure(cell: str) -> bool:
    return bool(_FIGURE.search(cell)) or is_number(cell)


def _unknown_header_index(rows: Sequence[SheetRow], usual_cells: int) -> int | None:
    top = rows[:ROWS_ABOVE_HEADER]
    if all(map(is_filler, filter(None, top[0].cells))):
        return 0
    full = (index for index, row in enumerate(top) if len(_telling_cells(row)) >= max(usual_cells, 2))
    index = next(full, None)
    if index is None or any(character.isdigit() for row in top[: index + 1] for character in row.cells[0]):
        return None
    cells, below = top[index].cells, rows[index + 1 : index + 21]
    if any(map(_is_figure, _telling_cells(top[index]))):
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


def as_written(heading: str, column: int) -> str:
    """Return a column's heading without what ``headings_from`` added to set it apart.

    >>> as_written("Qty (C)", 2), as_written("Qty (kg)", 2)
    ('Qty', 'Qty (kg)')
    """
    return heading.removesuffix(f" ({column_letter(column)})")


def header_of(headings: Sequence[str]) -> tuple[str, ...]:
    """Undo ``headings_from``.

    >>> header_of(("Qty", "B", "Qty (C)"))
    ('Qty', '', 'Qty')
    """
    return tuple("" if one == column_letter(at) else as_written(one, at) for at, one in enumerate(headings))

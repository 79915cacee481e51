"""What one row of a list says: its stock figures, and the bearings that it names."""

import re
from collections.abc import Sequence
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation, Status
from rodcat.errors import InputError
from rodcat.language import N_, _
from rodcat.reference.makers import maker_named
from rodcat.spreadsheets.cells import SheetRow, cell_number, has_two_readings, is_blank, is_error
from rodcat.stock.headings import mentions_a_bearing, phrases_for
from rodcat.stock.layout import Layout
from rodcat.text import folded

_DATE = re.compile(r"\d{4}-(?:0\d|1[0-2])-[0-3]\d")
_WHOLE_WITH_POINT = re.compile(r"\d+[.,]0")
_COUNT_OF = re.compile(r"(.*\d)\s*([^\W\d]+)\.?")
_LONGEST_QUANTITY = 40
_MUST_NOT_BE_LOST = {"closure", "clearance", "bore", "precision", "snap_ring"}


class Problem(StrEnum):
    SLIPPED = "slipped"
    NO_DESCRIPTION = "no_description"
    FAILED_FORMULA = "failed_formula"
    DATE = "date"
    QUANTITY = "quantity"
    DECIMAL_MARK = "decimal_mark"

    def message(self, cell: str) -> str:
        return _(_PROBLEMS[self]).format(cell=cell)


_PROBLEMS = {
    Problem.SLIPPED: N_("A separator or quotation mark is out of place, so the columns cannot be trusted."),
    Problem.NO_DESCRIPTION: N_("The description is empty."),
    Problem.FAILED_FORMULA: N_("The description is a failed formula: {cell}"),
    Problem.DATE: N_("The spreadsheet has turned the description into a date: {cell}"),
    Problem.QUANTITY: N_("The quantity '{cell}' is not a number."),
    Problem.DECIMAL_MARK: N_("The quantity '{cell}' can be read two ways. Use --decimal comma or point."),
}


class StockRow(NamedTuple):
    """A row as it is stored. None of this depends on the decoder."""

    number: int
    cells: Sequence[str]
    maker: str = ""
    code: str = ""
    quantity: float | None = None
    location: str = ""
    problem: Problem | None = None
    problem_cell: str = ""
    minimum: float | None = None
    price: float | None = None


class RowItem(NamedTuple):
    """One bearing or accessory of a row; for a row that has neither, its text alone."""

    text: str
    designation: Designation | None = None
    heading: str = ""  # of the text's column
    mention: int = 0  # 0 for the text's first bearing, 1 for the next, ...


def read_stock_row(layout: Layout, row: SheetRow) -> StockRow:
    if row.fault:
        return StockRow(row.number, row.cells, problem=Problem.SLIPPED)
    cells = row.cells
    code, count = _cell(cells, layout.code), "" if layout.quantity is None else cells[layout.quantity]
    quantity = read_count(count, layout.decimal_mark)
    problem, culprit = _description_problem(layout, cells, code)
    if problem is None and count and quantity is None and any(named_in(layout, cells)):
        problem = Problem.DECIMAL_MARK if has_two_readings(_figure(count)) else Problem.QUANTITY
        culprit = count[:_LONGEST_QUANTITY]
    maker, location = _cell(cells, layout.maker), _cell(cells, layout.location)
    minimum = read_count(_cell(cells, layout.minimum), layout.decimal_mark)
    price = read_count(_cell(cells, layout.price).strip("$€£ "), layout.price_mark)
    return StockRow(row.number, cells, maker, code, quantity, location, problem, culprit, minimum, price)


def read_count(cell: str, mark: str | None) -> float | None:
    """Read ``4``, ``1.200,0`` or ``4 pcs``. ``2 boxes`` is no count of bearings, and gives None."""
    if not cell or len(cell) > _LONGEST_QUANTITY:
        return None
    if cell.isascii() and cell.isdigit():
        return float(cell)
    try:
        return cell_number(_figure(cell), mark)
    except InputError:
        return None


def _figure(cell: str) -> str:
    found = _COUNT_OF.fullmatch(cell)
    return found[1] if found and folded(found[2]) in phrases_for("pieces") else cell


def _cell(cells: Sequence[str], column: int | None) -> str:
    if column is None or is_blank(cell := cells[column]) or (cell[0] == "#" and is_error(cell)):
        return ""
    # A program that took the column for numbers writes 6205 as 6205.0.
    return cell[:-2] if cell[-1] == "0" and _WHOLE_WITH_POINT.fullmatch(cell) else cell


def named_in(layout: Layout, cells: Sequence[str]) -> list[str]:
    """Return the cells that say what the item is."""
    return [_cell(cells, column) for column in (*layout.descriptions, layout.number, *layout.suffixes)]


def _description_problem(layout: Layout, cells: Sequence[str], code: str) -> tuple[Problem | None, str]:
    for column in layout.descriptions:
        if is_error(cells[column]):
            return Problem.FAILED_FORMULA, cells[column]
        if _DATE.fullmatch(cells[column]):
            return Problem.DATE, cells[column]
    # In a register of machines, an empty bearing column is usual.
    is_missing = code and len(layout.descriptions) == 1 and not cells[layout.descriptions[0]]
    if is_missing and not any(named_in(layout, cells)):
        is_total = any(folded(cell).strip(" :") in phrases_for("total") for cell in cells)
        if not is_total and any(character.isdigit() for cell in cells for character in cell):
            return Problem.NO_DESCRIPTION, ""
    return None, ""


@lru_cache(maxsize=1024)
def known_maker(name: str) -> str | None:
    """Return the maker that a cell names. Stores hold many brands that the decoder has no codes for."""
    try:
        return maker_named(name)
    except InputError:
        return None


def items_of(layout: Layout, entry: StockRow) -> list[RowItem]:
    """Return what the row names: always at least one reading."""
    cells, maker = entry.cells, known_maker(entry.maker)
    if entry.problem is Problem.SLIPPED:
        return [RowItem(" ".join(filter(None, cells)))]
    found, texts = [], []
    for column in layout.descriptions:
        text, heading = _cell(cells, column), layout.headings[column]
        texts.append(text)
        if entry.problem is Problem.DATE and _DATE.fullmatch(text):
            continue
        tail = [cell for suffix in layout.suffixes if (cell := _cell(cells, suffix))]
        if layout.number is not None and (number := _cell(cells, layout.number)):
            designation = _better(text, number, tail, maker)
        elif text:
            designation = decode(" ".join((text, *tail)), maker)
        else:
            continue
        if designation.status is not Status.UNKNOWN:
            named = enumerate((designation, *designation.others))
            found += [RowItem(designation.input, one, heading, mention) for mention, one in named]
    return found or [RowItem(next(filter(None, texts), None) or max(cells, key=len))]


def _better(description: str, number: str, tail: list[str], maker: str | None) -> Designation:
    """Choose between a row's description and its part number, which tell of the same item."""
    described = decode(" ".join((description, *tail)).strip(), maker)
    numbered = decode(" ".join((number, *tail)), maker)
    if numbered.status is Status.UNKNOWN:
        return described
    if described.status is not Status.UNKNOWN:
        if numbered.standard_basic != described.standard_basic:
            return described
        is_fuller = len(numbered.parts) - len(numbered.unknown) > len(described.parts)
        return _completed(*((numbered, described) if is_fuller else (described, numbered)), maker)
    if not description:
        return numbered
    # A filter may have the part number 6205, so the description has its say.
    if number.isdigit() and not mentions_a_bearing(description):
        return described
    together = decode(f"{description} {numbered.input}", maker)
    return together if together.standard_basic == numbered.standard_basic else described


def _completed(fuller: Designation, other: Designation, maker: str | None) -> Designation:
    """Add the codes that only the other has: "Bearing 6207 2RS" with the part number "6207 C3" is both."""
    roles = {part.role for part in fuller.parts}
    missing = [part.text for part in other.parts if part.role in _MUST_NOT_BE_LOST - roles]
    if not missing or fuller.others:
        return fuller
    both = decode(" ".join((fuller.designation or fuller.input, *missing)), maker)
    return both if both.standard_basic == fuller.standard_basic else fuller

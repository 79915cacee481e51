"""What one row of a list says: its stock figures, and the texts that tell what it is."""

import re
from collections.abc import Iterator, Sequence
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import N_, _
from rodcat.reference.makers import maker_named
from rodcat.spelling import spelt
from rodcat.spreadsheets.cells import (
    NumberCell,
    SheetRow,
    cell_number,
    has_two_readings,
    is_blank,
    is_error,
    is_number,
)
from rodcat.stock.evidence import mentions_a_bearing, names_goods
from rodcat.stock.headings import Role, heading_meaning, heading_words, phrases_for
from rodcat.stock.layout import Layout
from rodcat.stock.listed_sizes import ListedSizes, figure_in, sizes_in
from rodcat.text import folded

MOST_HELD = 1_000_000  # a larger quantity is a barcode or a stock code that has slipped
TITLE = re.compile(r"(?:\d[\d.]{0,3}[.)]\s*)?\D+")  # of a section: "Belts", or "2. Belts"
_DEAREST = 1e12
_DATE = re.compile(r"\d{4}-(?:0\d|1[0-2])-[0-3]\d")
_WHOLE_WITH_POINT = re.compile(r"\d+[.,]0")
_COUNT_OF = re.compile(r"(.*\d)\s*([^\W\d]+)\.?")
_AMOUNT = re.compile(r"(?:[^\d\s.,-]{1,4}\.?\s*)?(\d(?:[\d.,' \xa0]*\d)?)\s*(?:[^\d\s.,-]{1,4}\.?)?")
_ROUNDED_CODE = re.compile(r"\d(?:[.,]\d+)?E\+\d\d")
_LONGEST_QUANTITY = 40
_NO_SIZES = ListedSizes()


class Problem(StrEnum):
    SLIPPED = "slipped"
    NO_DESCRIPTION = "no_description"
    FAILED_FORMULA = "failed_formula"
    DATE = "date"
    QUANTITY = "quantity"
    DECIMAL_MARK = "decimal_mark"
    HUGE_QUANTITY = "huge_quantity"
    ROUNDED_CODE = "rounded_code"

    def message(self, cell: str) -> str:
        return spelt(_(_PROBLEMS[self]), cell=cell)


_PROBLEMS = {
    Problem.SLIPPED: N_("A separator or quotation mark is out of place, so the columns cannot be trusted."),
    Problem.NO_DESCRIPTION: N_("The description is empty."),
    Problem.FAILED_FORMULA: N_("The description is a failed formula: {cell}"),
    Problem.DATE: N_("The spreadsheet has turned the description into a date: {cell}"),
    Problem.QUANTITY: N_("The quantity '{cell}' is not a number."),
    Problem.DECIMAL_MARK: N_("The quantity '{cell}' can be read two ways. Set {decimal} to comma or point."),
    Problem.HUGE_QUANTITY: N_("The quantity '{cell}' is too large to be a count. Is it a barcode?"),
    Problem.ROUNDED_CODE: N_("A spreadsheet has rounded the stock code to {cell}. Export it as text."),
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


class RowTexts(NamedTuple):
    """A description, and the other cells of its row that tell what the item is."""

    description: str
    heading: str = ""
    is_vouched: bool = False  # its column holds nothing but bearings
    numbers: tuple[str, ...] = ()
    suffixes: str = ""
    category: str = ""
    sizes: ListedSizes = _NO_SIZES
    remarks: tuple[tuple[str, str], ...] = ()  # each with its heading

    @property
    def whole(self) -> str:
        """What the item is called. "Bearing" alone would not tell it from the next."""
        numbers = (number for number in self.numbers[:1] if number not in self.description)
        return " ".join(filter(None, (self.description, *numbers, self.suffixes)))

    @property
    def names(self) -> tuple[str, ...]:
        """The texts that a correction can go by."""
        return (self.whole, *self.numbers)


def read_stock_row(layout: Layout, row: SheetRow) -> StockRow:
    if row.fault:
        return StockRow(row.number, row.cells, problem=Problem.SLIPPED)
    cells = row.cells
    code, count = _cell(cells, layout.code), "" if layout.quantity is None else cells[layout.quantity]
    quantity = read_count(count, layout.decimal_mark)
    if quantity is None and count and folded(count) in phrases_for("none_left"):
        quantity = 0.0
    problem, culprit = _description_problem(layout, cells, code)
    if problem is None and count and not is_credible(quantity) and any(named_in(layout, cells)):
        problem = Problem.DECIMAL_MARK if has_two_readings(_figure(count)) else Problem.QUANTITY
        problem, culprit = problem if quantity is None else Problem.HUGE_QUANTITY, count[:_LONGEST_QUANTITY]
    if problem is None and _ROUNDED_CODE.fullmatch(code):
        problem, culprit = Problem.ROUNDED_CODE, code
    minimum = read_count(_cell(cells, layout.minimum), layout.decimal_mark)
    return StockRow(
        row.number,
        cells,
        _cell(cells, layout.maker),
        code,
        quantity if is_credible(quantity) else None,
        _cell(cells, layout.location),
        problem,
        culprit,
        minimum if is_credible(minimum) else None,
        _price(_cell(cells, layout.price), layout.price_mark),
    )


def is_credible(count: float | None) -> bool:
    return count is not None and abs(count) <= MOST_HELD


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


def amount_in(cell: str) -> str:
    """Return a price without its currency.

    >>> amount_in("R$ 1.250,00"), amount_in("12.50 EUR"), amount_in("ask")
    ('1.250,00', '12.50', '')
    """
    if isinstance(cell, NumberCell) or is_number(cell):
        return cell
    found = _AMOUNT.fullmatch(cell[:_LONGEST_QUANTITY])
    return found[1] if found else ""


def _price(cell: str, mark: str | None) -> float | None:
    price = read_count(amount_in(cell), mark) if cell else None
    return price if price and 0 < price < _DEAREST else None  # lists write 0 for "not known"


def _cell(cells: Sequence[str], column: int | None) -> str:
    if column is None or is_blank(cell := cells[column]) or (cell[0] == "#" and is_error(cell)):
        return ""
    # A program that took the column for numbers writes 6205 as 6205.0.
    return cell[:-2] if cell[-1] == "0" and _WHOLE_WITH_POINT.fullmatch(cell) else cell


def named_in(layout: Layout, cells: Sequence[str]) -> list[str]:
    """Return the cells that say what the item is."""
    return [_cell(cells, column) for column in (*layout.descriptions, layout.number, *layout.suffixes)]


def is_total(cells: Sequence[str]) -> bool:
    openings = (heading_words(cell) for cell in cells if len(cell) < 30)
    return any(" ".join(words[:count]) in phrases_for("total") for words in openings for count in (1, 2))


def _description_problem(layout: Layout, cells: Sequence[str], code: str) -> tuple[Problem | None, str]:
    for column in layout.descriptions:
        if is_error(cells[column]):
            return Problem.FAILED_FORMULA, cells[column]
        if _DATE.fullmatch(cells[column]):
            return Problem.DATE, cells[column]
    # In a register of machines, an empty bearing column is usual.
    if len(layout.descriptions) > 1 or cells[layout.descriptions[0]] or any(named_in(layout, cells)):
        return None, ""
    # A count in a bin, and no name: what is left of a merged cell in a CSV file. SAP stars its totals.
    is_an_item = code.strip("*") or (
        _cell(cells, layout.location) and _cell(cells, layout.quantity).strip("0")
    )
    has_digits = any(character.isdigit() for cell in cells for character in cell)
    return Problem.NO_DESCRIPTION if is_an_item and has_digits and not is_total(cells) else None, ""


@lru_cache(maxsize=1024)
def known_maker(name: str) -> str | None:
    """Return the maker that a cell names. Stores hold many brands that the decoder has no codes for."""
    try:
        return maker_named(name)
    except InputError:
        return None


def row_texts(layout: Layout, entry: StockRow) -> Iterator[RowTexts]:
    """Yield the texts of each description column."""
    cells = entry.cells
    numbers = tuple(filter(None, (_cell(cells, one) for one in (layout.number, *layout.further_numbers))))
    suffixes = " ".join(filter(None, (_cell(cells, column) for column in layout.suffixes)))
    remarks = tuple((layout.headings[column], cells[column]) for column in layout.remarks if cells[column])
    category = _goods_named(layout.sheet) if layout.category is None else _cell(cells, layout.category)
    sizes = _sizes(layout, cells)
    for column in layout.descriptions:
        text, heading = _cell(cells, column), layout.headings[column]
        if entry.problem is Problem.DATE and _DATE.fullmatch(text):
            text = ""
        is_vouched = layout.is_all_bearings or heading_meaning(heading).role is Role.BEARING
        yield RowTexts(text, heading, is_vouched, numbers, suffixes, category, sizes, remarks)


@lru_cache(maxsize=64)
def _goods_named(sheet: str) -> str:
    """On a sheet named "Electrodes", a bare 6013 is one."""
    return sheet if names_goods(sheet) and not mentions_a_bearing(sheet) else ""


def _sizes(layout: Layout, cells: Sequence[str]) -> ListedSizes:
    if layout.bore is not None:
        columns = (layout.bore, layout.outside, layout.width)
        return ListedSizes(*(figure_in(_cell(cells, column)) for column in columns))
    return _NO_SIZES if layout.dimensions is None else sizes_in(cells[layout.dimensions])

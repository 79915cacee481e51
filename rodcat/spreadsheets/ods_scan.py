"""A look into an ODS file before calamine loads it whole: its size, and its merged cells.

A few bytes can say that a row, a cell or a space is repeated millions of times.
"""

from typing import IO
from xml.parsers import expat

from rodcat.spreadsheets.limits import check_bytes, check_cells, check_rows
from rodcat.spreadsheets.scan import Merge, SheetScan

_CELLS = ("table:table-cell", "table:covered-table-cell")


def scan_ods(content: IO[bytes]) -> dict[str, SheetScan]:
    """All sheets are held to the limits together, as all are loaded at once."""
    scanner, parser = _Scanner(), expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.CharacterDataHandler = scanner.start, scanner.text
    parser.ParseFile(content)
    return {name: SheetScan(merges=merges) for name, merges in scanner.merges.items()}


class _Scanner:
    def __init__(self) -> None:
        self.merges: dict[str, list[Merge]] = {}
        self._sheet = ""
        self._earlier_cells = self._filled_rows = self._text_bytes = 0
        self._height = self._width = 0  # of what the sheet has filled so far
        self._rows = self._columns = 0  # passed so far, the present row and cell included
        self._row_times = self._cell_times = 1

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            self._cell(attributes)
        elif tag == "table:table-row":
            self._row_times = _count(attributes, "table:number-rows-repeated")
            self._rows, self._columns = self._rows + self._row_times, 0
        elif tag == "text:s":
            self._add_text(_count(attributes, "text:c"))
        elif tag == "table:table":
            self._earlier_cells += self._height * self._width
            self._sheet = attributes.get("table:name", "")
            self._height = self._width = self._rows = 0

    def text(self, text: str) -> None:
        if not text.isspace():
            self._add_text(len(text))

    def _cell(self, attributes: dict[str, str]) -> None:
        self._cell_times = _count(attributes, "table:number-columns-repeated")
        self._columns += self._cell_times
        if not any(name.startswith("office:") or name == "table:formula" for name in attributes):
            return
        if self._height < self._rows:
            self._height, self._filled_rows = self._rows, self._filled_rows + self._row_times
            check_rows(self._filled_rows)
        self._width = max(self._width, self._columns)
        check_cells(self._earlier_cells + self._height * self._width)
        self._add_text(len(attributes.get("office:string-value", "") + attributes.get("table:formula", "")))
        if (down := _count(attributes, "table:number-rows-spanned")) > 1:
            row, column = self._rows - self._row_times, self._columns - self._cell_times
            self.merges.setdefault(self._sheet, []).append(((row, column), (row + down - 1, column)))

    def _add_text(self, length: int) -> None:
        self._text_bytes += length * self._row_times * self._cell_times
        check_bytes(self._text_bytes)


def _count(attributes: dict[str, str], name: str) -> int:
    return max(int(attributes.get(name, 1)), 1)

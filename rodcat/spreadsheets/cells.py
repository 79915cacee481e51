"""Cells as text, whatever the file's format, and the numbers that they hold."""

import math
import re
import unicodedata
from collections.abc import Iterable
from datetime import datetime, time
from decimal import Decimal
from typing import NamedTuple

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.units import number_readings, read_number

_ERROR = re.compile(r"#[¡¿]?[^\W\d][\w/¡¿. ]*[!?]|#N/[AD]|#NOME\?|Err:\d{3}|#{3,}")
_PLACEHOLDERS = frozenset({"", "-", "--", "---", "–", "—", "?", "n/a", "n.a.", "n/d", "s/n", "null", "none"})
_FORMULA_START = re.compile(r"'*[=+\-@]")
_NO_CONTENT = re.compile(r"\x00|\x1b\[[\d;]*m")  # padding, and a terminal's colours
_DECIMAL_MARKS = {"comma": ",", "point": ".", ",": ",", ".": "."}


class NumberCell(str):
    """The text of a cell that a workbook stores as a number: its point is a decimal point for certain."""

    __slots__ = ()


class CopiedCell(str):
    """The text of a merged cell, in a row below the one that holds it."""

    __slots__ = ()


class _CopiedNumber(CopiedCell, NumberCell):
    __slots__ = ()


def copied(cell: str) -> CopiedCell:
    return _CopiedNumber(cell) if isinstance(cell, NumberCell) else CopiedCell(cell)


class SheetRow(NamedTuple):
    """A row that is not blank. ``number`` is the one that a spreadsheet shows beside it."""

    number: int
    cells: tuple[str, ...]
    fault: str = ""  # why its cells may have slipped into the wrong columns


def cell_text(value: object) -> str:
    """Write a cell as its owner sees it.

    >>> cell_text(6205.0), cell_text(206.39999999999998), cell_text(" 00123 ")
    ('6205', '206.4', '00123')
    """
    if isinstance(value, str):
        text = (value if value.isprintable() else _NO_CONTENT.sub("", value)).strip()
        return text if text.isascii() else unicodedata.normalize("NFC", text).strip("\ufeff\u200b ")
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        if 1e15 <= abs(value) < 1e21:  # a long code, which must not become 1e+15
            return NumberCell(f"{Decimal(repr(value)):.0f}")
        return NumberCell(f"{value:.15g}")
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return str(value)


def typed_text(text: str) -> str:
    """Return an argument or a file's name as a cell would hold it, even if its bytes are not UTF-8."""
    try:
        data = text.encode("utf-8", "surrogateescape")
    except UnicodeEncodeError:
        data = text.encode("utf-8", "replace")
    return cell_text(data.decode("utf-8", "replace"))


def column_letter(index: int) -> str:
    """
    >>> column_letter(0), column_letter(27)
    ('A', 'AB')
    """
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(letters[::-1])) - 1


def is_error(cell: str) -> bool:
    """Tell a failed formula, such as ``#VALUE!`` or ``#¡VALOR!``."""
    return _ERROR.fullmatch(cell) is not None


def is_blank(cell: str) -> bool:
    """Tell an empty cell, or what people type for one, such as ``N/A``."""
    return cell.lower() in _PLACEHOLDERS


def has_two_readings(cell: str) -> bool:
    return len(set(number_readings(cell).values())) > 1


def mark_named(name: str | None) -> str | None:
    """Return the decimal mark that the user chose, if any."""
    if name is not None and name not in _DECIMAL_MARKS:
        raise InputError(_("The decimal mark is 'comma' or 'point'."))
    return _DECIMAL_MARKS.get(name or "")


def decimal_mark(cells: Iterable[str]) -> str | None:
    """Return the decimal mark that a column's numbers prove, or None if they prove neither or both.

    >>> decimal_mark(["1.200", "2,5"]), decimal_mark(["1.200", "4"])
    (',', None)
    """
    proven: set[str] = set()
    for cell in cells:
        if ("." in cell or "," in cell) and not isinstance(cell, NumberCell):
            readings = number_readings(cell)
            if len(readings) == 1:
                proven.update(readings)
    return proven.pop() if len(proven) == 1 else None


def cell_number(cell: str, mark: str | None = None) -> float:
    """Return a cell's number. ``mark`` is its column's decimal mark, which settles ``1.200``."""
    number = read_number(cell, "." if isinstance(cell, NumberCell) else mark)
    if not math.isfinite(number):
        raise InputError(_("'{text}' is not a number.").format(text=cell[:40]))
    return number


def is_number(cell: str) -> bool:
    return bool(number_readings(cell))


def guarded(cell: str) -> str:
    """Keep a spreadsheet from running a CSV cell as a formula. ``unguarded`` undoes exactly this.

    >>> guarded("=1+1"), guarded("'=1+1"), guarded("'tis")
    ("'=1+1", "''=1+1", "'tis")
    """
    return f"'{cell}" if _FORMULA_START.match(cell) else cell


def unguarded(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and _FORMULA_START.match(cell) else cell

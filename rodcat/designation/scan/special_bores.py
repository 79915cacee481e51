"""Figures in a line that may be a special bore, in place of the one that its number gives."""

import re
from collections.abc import Iterator

from rodcat.designation.rank.readings import Reading
from rodcat.designation.scan.line import Line
from rodcat.reference.inches import inches_in, millimetres
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import Size
from rodcat.units import MM_PER_INCH

_MADE_WITH_SPECIAL_BORES = (Kind.DEEP_GROOVE_BALL, Kind.INSERT, Kind.HOUSED_UNIT)
_INCHES = re.compile(r'(?<![A-Z\d])(?:(?:\d[ .-])?\d\d?/(?:2|4|8|16|32)(?![A-Z\d])|\d")')
_DECIMAL_INCHES = re.compile(r'(?<![A-Z\d.,/])(\d?\.\d{3,4}|\d?\.\d\d?(?= ?"))(?![\dA-Z])')
_COUNT = re.compile(r"[1-9]\d?")
_UNREAD = re.compile(r"[A-Z\d]")
_SLASHED_DECIMAL = re.compile(r"(?<=/)\d\d?\.\d+")  # NTN's 6203LLU/15.875
_LONE_LENGTH = re.compile(r"(?<![\d.,X*=])(?<![X*=] )(\d+(?:[.,]\d+)?) ?MM(?! ?[X*])")
_REACH = 0.3  # a special bore is at most this share off the usual one
_ROUNDING_MM = 0.1  # .984 in is 25 mm


def special_bore(line: Line, reading: Reading, size: Size) -> str | None:
    """Return what casts doubt on the bore of ``6204-2RS 3/4``, ``UCP 205 16`` and ``1-7/16 UCP207``."""
    if size.kind not in _MADE_WITH_SPECIAL_BORES or not size.d or size.d % 1:
        return None
    for pick in reading.splits[0].picks[:1]:
        if pick.sense is None and pick.text.isdigit() and len(pick.text) > 1:
            return pick.text
    decimal = _SLASHED_DECIMAL.search(line.codes, reading.head.end, reading.end)
    if decimal and float(decimal[0]) != size.d:
        return decimal[0]
    if (inches := _INCHES.search(line.codes, reading.head.end)) and not _UNREAD.search(
        line.codes, reading.end, inches.start()
    ):
        return inches[0]
    for length in _LONE_LENGTH.finditer(line.numbers, reading.end):
        figure = float(length[1].replace(",", "."))
        if size.d and 0.8 < figure / size.d < 1.2 and figure not in (size.d, size.D, size.B):
            return length[0]
    return next((text for text, mm in _inch_lengths(line, reading) if _could_be_its_bore(mm, size)), None)


def _inch_lengths(line: Line, reading: Reading) -> Iterator[tuple[str, float]]:
    """Yield what may be a length in inches anywhere in the line, as written and in mm."""
    head, codes = reading.head, line.codes
    for start, end in ((0, head.start), (head.end, len(codes))):
        for found in _INCHES.finditer(codes, start, end):
            yield from ((found[0], millimetres(inches)) for inches in inches_in(found[0].rstrip('"')))
        for found in _DECIMAL_INCHES.finditer(codes, start, end):
            yield found[0], float(found[0]) * MM_PER_INCH
    # 6203-2RS-10 counts sixteenths, and 6205-1 inches.
    pick = next((pick for pick in reading.splits[0].picks if pick.sense is None), None)
    if pick and _COUNT.fullmatch(pick.text) and codes[head.end + pick.start - 1] == "-":
        yield from ((pick.text, int(pick.text) * MM_PER_INCH / parts) for parts in (1, 16))


def _could_be_its_bore(length_mm: float, size: Size) -> bool:
    if any(own and abs(length_mm - own) < _ROUNDING_MM for own in (size.d, size.D, size.B)):
        return False
    return abs(length_mm / (size.d or 1) - 1) < _REACH

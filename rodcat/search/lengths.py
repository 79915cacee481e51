"""Sizes as people write them: 25x52x15, d=25, 20..30, 3/4", 24,9 mm."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from rodcat.units import MM_PER_INCH, number_readings, read_number

LARGEST_MM = 2500  # a bare figure above this is a bearing's number
LARGEST_BARE_INCHES = 10
DIMENSIONS = ("d", "D", "B")

_FIGURE = r"(?:(?:\d{1,2}[- .])?\d{1,2}/(?:64|32|16|8|4|2)(?!\d)|\d{1,5}(?:[.,]\d{1,5})?|\.\d{1,5})"
_UNIT = r'(?:"|(?:mm|cm|millimet(?:er|re)s?|mil[ií]metros?|in|inch|inches|pulg|pulgadas?)(?![a-wyz]))'
_TIMES = r"[x*]"
LENGTH = rf"[ø⌀]?{_FIGURE}(?: ?{_UNIT})?"
CHAIN = (
    rf"(?:{LENGTH}(?: ?{_TIMES} ?{LENGTH}){{1,2}}|\d{{1,3}}(?:-\d{{1,3}}){{2}}|\d{{1,3}}(?:,\d{{1,3}}){{2}})"
)
RANGE = rf"(?:{LENGTH} ?(?:\.\.\.?|to|a) ?{LENGTH}|\d{{1,3}} ?- ?\d{{1,3}}(?: ?{_UNIT})?|[<>]=? ?{LENGTH})"
_LENGTH = re.compile(rf"({_FIGURE}) ?({_UNIT})?", re.IGNORECASE)


class Length(NamedTuple):
    """A figure or a range, as typed."""

    low: float
    high: float
    mm_per_unit: float | None  # None where no unit was given


class LengthRange(NamedTuple):
    """What is asked of one dimension, in mm; both ends are equal unless it is a range."""

    low: float
    high: float

    @property
    def is_range(self) -> bool:
        return self.low != self.high


Sizes = dict[str, LengthRange]  # by d, D and B


def read_chain(text: str) -> list[Length]:
    """Read one length, or several with x between.

    >>> [length.low for length in read_chain('3/4" x 1-5/8"')]
    [0.75, 1.625]
    """
    if re.fullmatch(r"\d+([-,])\d+\1\d+", text):
        text = re.sub("[-,]", "x", text)
    found = _LENGTH.findall(text)
    mark = "," if any(_proves_a_decimal_comma(figure) for figure, _unit in found) else None
    return [_length(figure, unit, mark) for figure, unit in found]


def _proves_a_decimal_comma(figure: str) -> bool:
    """0,75 does; so does 19,050, as no bearing is 19 metres across. 1,200 may be 1.2 or 1200."""
    return "," in figure and number_readings(figure).get(".", math.inf) > LARGEST_MM


def read_range(text: str) -> Length:
    ends = read_chain(re.sub(r"\.\.+|-(?!\d+/)", "x", text))
    unit = ends[-1].mm_per_unit or ends[0].mm_per_unit
    figures = [end.low * (end.mm_per_unit or unit or 1) / (unit or 1) for end in ends]
    if text[0] not in "<>":
        return Length(min(figures), max(figures), unit)
    margin = 0 if "=" in text else 1e-3
    if text[0] == "<":
        return Length(0, figures[0] - margin, unit)
    return Length(figures[0] + margin, math.inf, unit)


def _length(figure: str, unit: str, mark: str | None) -> Length:
    factor = {"": None, "m": 1.0, "c": 10.0}.get(unit[:1].lower(), MM_PER_INCH)
    if fraction := re.fullmatch(r"(?:(\d+)\D)?(\d+)/(\d+)", figure):
        value = int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
        return Length(value, value, factor or MM_PER_INCH)
    value = read_number(figure, "." if "." in figure else mark)
    return Length(value, value, factor)


def readings(labelled: Sequence[tuple[str, Length]], bare: Sequence[Length]) -> list[Sizes]:
    """Return the ways to take the lengths as d, D and B, likeliest first; none if they are too many."""
    lengths = [*(length for _name, length in labelled), *bare]
    if not 0 < len(lengths) <= len(DIMENSIONS):
        return []
    unitless = [length.low for length in lengths if length.mm_per_unit is None]
    units = [length.mm_per_unit for length in lengths if length.mm_per_unit]
    small = max(unitless, default=0) < LARGEST_BARE_INCHES
    if not units:
        # 0.75 x 1.625 is in inches, but only if no miniature measures that in millimetres.
        factors = [1.0, MM_PER_INCH] if small and len(lengths) > 1 else [1.0]
    else:
        factors = [lengths[-1].mm_per_unit or (units[-1] if small else 1.0)]
    names = [name for name, _length in labelled]
    return [_named(names, [_span(length, factor) for length in lengths]) for factor in factors]


def _span(length: Length, default_factor: float) -> LengthRange:
    factor = length.mm_per_unit or default_factor
    return LengthRange(length.low * factor, length.high * factor)


def _named(names: list[str], spans: list[LengthRange]) -> Sizes:
    if not names and len(spans) > 1:
        # Whatever the order, the largest is the outside diameter, except on a stud or a long needle cup.
        in_order = spans[0] < spans[1]
        outside = spans.pop(1 if in_order else spans.index(max(spans)))
        return dict(zip(DIMENSIONS, [spans[0], outside, *spans[1:]], strict=False))
    sizes: Sizes = {}
    for name, span in zip(names, spans, strict=False):
        if name in sizes and name != "B":  # d=25 d=52, typed in one letter case
            sizes["d"], sizes["D"] = sorted((sizes[name], span))
        else:
            sizes[name] = span
    free = [name for name in DIMENSIONS if name not in sizes]
    sizes.update(zip(free, spans[len(names) :], strict=False))
    return {name: sizes[name] for name in DIMENSIONS if name in sizes}

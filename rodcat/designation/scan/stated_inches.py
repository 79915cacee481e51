"""Sizes in inches after a number, which American stores add: ``R8-2RS 1/2 X 1-1/8 X 5/16``."""

import re
from fractions import Fraction

from rodcat.reference.sizes import Size
from rodcat.units import MM_PER_INCH

_LENGTH = r"(?:(\d\d?)[ .-])?(\d\d?)/(2|4|8|16|32|64)(?!\d)|(\d{0,2}\.\d{2,4})"
_ONE = re.compile(_LENGTH)
_SIZES = re.compile(rf"(?:{_LENGTH})(?: ?X ?(?:{_LENGTH})){{0,2}}(?: (?:ID|SQ|HEX|RD))?")
_ROUNDING_MM = 0.05


def without_own_inches(suffix: str, size: Size) -> str:
    """Cut from a suffix's end the inches that only repeat the bearing's size. Any others stay in it.

    >>> from rodcat.reference.sizes import size_of
    >>> without_own_inches("-2RS 1/2", size_of("deep_groove_ball_inch", "R8"))
    '-2RS'
    """
    widths = (size.B, size.B_closed)
    for space in re.finditer(" ", suffix):
        rest = suffix[space.end() :]
        if not _SIZES.fullmatch(rest):
            continue
        lengths = [_millimetres(found) for found in _ONE.finditer(rest)]
        own = zip(lengths, ((size.d,), (size.D,), widths), strict=False)
        agree = (any(one and abs(mm - one) < _ROUNDING_MM for one in ours) for mm, ours in own)
        return suffix[: space.start()] if all(agree) else suffix
    return suffix


def _millimetres(found: re.Match[str]) -> float:
    whole, above, below, decimal = found.groups()
    inches = float(decimal) if decimal else int(whole or 0) + Fraction(int(above), int(below))
    return float(inches) * MM_PER_INCH

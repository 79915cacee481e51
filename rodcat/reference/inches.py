"""Sizes in inches, as bearing numbers write them."""

import re
from fractions import Fraction

_MM_PER_INCH = Fraction(254, 10)


def inches_in(text: str) -> list[Fraction]:
    """Return what a written size can be, the likeliest first. Run together, 13/16 may also be 1 3/16.

    >>> [list(map(inch_text, inches_in(text))) for text in ("1.7/16", "115/16", "13/16", "2/4")]
    [['1 7/16'], ['1 15/16'], ['13/16', '1 3/16'], []]
    """
    *whole, last = re.split(r"[ .-]", text.rstrip("."))
    numerator, slash, denominator = last.partition("/")
    if not slash:
        return [Fraction(int(last))]
    cuts = [(whole[0], numerator)] if whole else [("0", numerator), (numerator[0], numerator[1:])]
    return [
        int(inches) + Fraction(int(part), int(denominator))
        for inches, part in cuts
        if part and int(part) % 2 and int(part) < int(denominator)
    ]


def inches_of_code(code: str) -> Fraction:
    """Read whole inches followed by two figures of sixteenths.

    >>> inch_text(inches_of_code("203"))
    '2 3/16'
    """
    return int(code[:-2]) + Fraction(int(code[-2:]), 16)


def code_of_inches(inches: Fraction) -> str:
    """Write whole inches followed by two figures of sixteenths.

    >>> code_of_inches(Fraction(3, 4))
    '012'
    """
    return "{}{:02}".format(*divmod(round(inches * 16), 16))


def inch_text(inches: Fraction, gap: str = " ") -> str:
    whole, rest = divmod(inches, 1)
    return gap.join(str(part) for part in (whole, rest) if part)


def millimetres(inches: Fraction) -> float:
    return float(inches * _MM_PER_INCH)


def inches_of(size_mm: float | None) -> Fraction | None:
    """Return a size as a number of sixteenths of an inch, or None if it is not one.

    >>> inches_of(30.162), inches_of(30)
    (Fraction(19, 16), None)
    """
    inches = Fraction(round((size_mm or 0) * 16 / _MM_PER_INCH), 16)
    return inches if size_mm and abs(millimetres(inches) - size_mm) < 0.01 else None

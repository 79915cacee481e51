"""How makers outside the metric system write a bearing or unit of a given size."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.reference.frames import frame_bore_mm
from rodcat.reference.inches import code_of_inches, inch_text, inches_in, millimetres

# In sixteenths, the shafts that every maker of units stocks.
_BALL_SHAFTS = (8, 10, 12, 14, 16, 18, 19, 20, 22, 23, 24, 26, 27, 28, 31, 32, 35, 36, 39, 40, 43, 47, 55, 63)
_ROLLER_SHAFTS = (19, 20, 22, 23, 24, 27, 28, 31, 32, 35, 39, 40, 43, 44, 47, 48, 55, 56, 63, 64, 71, 79)


class OtherName(NamedTuple):
    """A row of ``seed/other_names.csv``: one series of one maker."""

    kind: str
    maker: str
    housing: str
    duty: str
    number: str  # with fields in braces, which ``size_fields`` fills
    least_in: str  # the shafts that it is made for, where the number has one
    most_in: str

    def shafts(self) -> Iterator[Fraction]:
        """Yield the usual inch shafts within the series' range."""
        if self.least_in:
            least, most = inches_in(self.least_in)[0], inches_in(self.most_in)[0]
            usual = _ROLLER_SHAFTS if "roller" in self.kind else _BALL_SHAFTS
            yield from (Fraction(count, 16) for count in usual if least <= count / 16 <= most)


@cache
def other_names() -> tuple[OtherName, ...]:
    return tuple(OtherName(**row) for row in seed.rows("other_names"))


def size_fields(inches: Fraction) -> dict[str, object]:
    """Return each way in which a number can write an inch size.

    >>> "NP-{sixteenths} P2B-SC-{code} UCP2{frame}".format(**size_fields(Fraction(31, 16)))
    'NP-31 P2B-SC-115 UCP210'
    """
    frame_mm = frame_bore_mm(inches) or 0
    smallest = "01" if millimetres(inches) < 15 else "02"
    return {
        "code": code_of_inches(inches),
        "inches": inch_text(inches),
        "dotted": inch_text(inches, "."),
        "eighths": inches * 8,
        "sixteenths": inches * 16,
        "thirty_seconds": inches * 32,
        "frame": f"{frame_mm // 5:02}" if frame_mm >= 20 else smallest,
    }

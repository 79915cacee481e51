"""The sizes that a list gives in columns of its own, held against those that a number stands for."""

import re
from typing import NamedTuple

from rodcat.designation.model import Designation
from rodcat.reference.kinds import Family
from rodcat.units import MM_PER_INCH, number_readings

_WHOLE_ROUNDING_MM = 0.5  # lists round 19.05 to 19
_ROUNDING_MM = 0.13  # and 1.5625 in to 1.56
_FIGURE = r"(\d+(?:[.,]\d+)?)"
_LENGTH = re.compile(rf'{_FIGURE}\s*(?:mm|мм|in|")?', re.IGNORECASE)
_THREE_LENGTHS = re.compile(r"\s*(?:mm)?\s*[x×*х]\s*".join([_FIGURE] * 3) + r"\s*(?:mm|мм)?", re.IGNORECASE)
# Lists give these the width of either ring, or of the whole.
_SEVERAL_WIDTHS = (Family.TAPERED_ROLLER, Family.INSERT)


class ListedSizes(NamedTuple):
    """Each is a cell's figure, in millimetres or inches; empty where the row gives none."""

    d: str = ""
    D: str = ""
    B: str = ""

    @property
    def text(self) -> str:
        return " × ".join(size or "?" for size in self)

    def agreements(self, bearing: Designation) -> tuple[bool | None, ...]:
        """For d, D and B, tell whether the two agree; None where either is silent."""
        outside, width = bearing.D, bearing.B
        if bearing.family in (Family.HOUSED_UNIT, Family.ACCESSORY):
            outside = width = None
        elif bearing.family in _SEVERAL_WIDTHS or bearing.features.set_size > 1:
            width = None
        return tuple(
            None if not listed or known is None else _is_size(listed, known)
            for listed, known in zip(self, (bearing.d, outside, width), strict=True)
        )

    def contradict(self, bearing: Designation) -> bool:
        return False in self.agreements(bearing)

    def confirm(self, bearing: Designation) -> bool:
        agreements = self.agreements(bearing)
        return True in agreements[:2] and False not in agreements

    def readings_mm(self) -> list[list[float | None]]:
        """Return d, D and B as millimetres, and as inches."""
        figures = [min(number_readings(size).values(), default=None) for size in self]
        return [[figure and figure * unit for figure in figures] for unit in (1, MM_PER_INCH)]


def figure_in(cell: str) -> str:
    """
    >>> figure_in("25 mm"), figure_in("0"), figure_in("M10")
    ('25', '', '')
    """
    found = _LENGTH.fullmatch(cell)
    return found[1] if found and found[1].strip("0.,") else ""


def sizes_in(cell: str) -> ListedSizes:
    """
    >>> sizes_in("25x52x16,25 mm").B
    '16,25'
    """
    found = _THREE_LENGTHS.fullmatch(cell)
    return ListedSizes(*found.groups()) if found else ListedSizes()


def _is_size(figure: str, size_mm: float) -> bool:
    readings = number_readings(figure).values()
    if figure.isdigit() and any(abs(one - size_mm) <= _WHOLE_ROUNDING_MM for one in readings):
        return True
    return any(abs(one * unit - size_mm) <= _ROUNDING_MM for one in readings for unit in (1, MM_PER_INCH))

"""What is learnt of a zipped sheet before it is loaded."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

Place = tuple[int, int]  # row number, column index
Merge = tuple[tuple[int, int], tuple[int, int]]  # the first and the last cell, as indexes of row and column


class SheetScan(NamedTuple):
    cells: int = 0  # of the rectangle that loading it would fill
    text_bytes: int = 0  # that it and the sheets before it would take, where that could be too much
    errors: Mapping[Place, str] = {}  # failed formulas
    digits: Mapping[Place, int] = {}  # to which a format pads a code with zeros
    merges: Sequence[Merge] = ()

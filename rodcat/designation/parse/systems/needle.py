"""Needle bearings, track rollers and full-complement SL bearings."""

import re
from collections.abc import Iterator

from rodcat.designation.parse.basic_number import Basic, type_letters
from rodcat.designation.parse.iso15 import planned_size
from rodcat.designation.parse.systems.lettered import read_lettered

_TYPE = type_letters("needle")
SHAPES = (
    re.compile(_TYPE + r"\d{1,3}(?:(?:\.\d)?(?: ?[X*] ?\d{1,3}(?:\.\d)?){2}|/\d{1,3}|-[12](?![RZ]))(?!\d)"),
    re.compile(rf"(?:SL[ .-]*\d\d[ -]?\d\d(?:\d\d?|/\d{{3}})|{_TYPE}\d{{1,8}}|3[06]\d{{4}})(?!\d)"),
)
# These letters and figures are too common elsewhere to be believed of an unlisted number.
_SIZED_ONLY_BY_TABLE = ("B", "BA", "HJ", "LR", "K", "AXK")
_ISO_NEEDLE_SERIES = ("22", "48", "49", "59", "69")  # Nadella's NA1025 and NA2080 count in millimetres
_ON_THE_PLAN = ("NA", "SL01", "SL02", "SL18", "SL19")


def read(text: str) -> Iterator[Basic]:
    for basic in read_lettered("needle", text):
        size, letters, dimension_series = basic.size, basic.series[:-2], basic.series[-2:]
        if basic.series in _SIZED_ONLY_BY_TABLE and not size.source:
            continue
        if (
            letters in ("NA", "RNA")
            and dimension_series.isdigit()
            and dimension_series not in _ISO_NEEDLE_SERIES
        ):
            continue
        if letters in _ON_THE_PLAN and size.d and not basic.listed:
            size = planned_size(size.kind, size.basic, dimension_series, size.d) or size
        yield basic._replace(size=size)

"""Needle bearings, track rollers and full-complement SL bearings."""

from collections.abc import Iterator

from rodcat.designation.evidence import ANY_EVIDENCE, NAMED_EVIDENCE, Evidence
from rodcat.designation.parse.basic_number import Basic
from rodcat.designation.parse.iso15 import planned_size
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.lettered import read_lettered

NEEDS = Evidence.NONE
# These letters and figures are too common elsewhere to be believed of an unlisted number.
_SIZED_ONLY_BY_TABLE = ("B", "BA", "J", "JH", "SCH", "BHA", "BH", "HJ", "LR", "K", "AXK")
_INCH_CUPS = ("B", "J", "JH", "SCH", "BH")
_ISO_NEEDLE_SERIES = ("22", "48", "49", "59", "69")  # Nadella's NA1025 and NA2080 count in millimetres
_ON_THE_PLAN = ("NA", "SL01", "SL02", "SL18", "SL19")


def read(parsed: Parse) -> Iterator[Basic]:
    for basic in read_lettered(parsed):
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
        yield basic._replace(size=size, needs=_needs(basic))


def _needs(basic: Basic) -> Evidence | None:
    """B45 is far more often a V-belt, and SCH 88 a pipe's schedule."""
    if basic.series not in _INCH_CUPS:
        return basic.needs
    return NAMED_EVIDENCE if len(basic.basic) - len(basic.series) < 3 else ANY_EVIDENCE

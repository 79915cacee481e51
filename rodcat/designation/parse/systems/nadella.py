"""Nadella's needle bearings. No catalogue consulted lists them, so each gives only what its number spells."""

from collections.abc import Iterator

from rodcat.designation.evidence import Evidence, evidence_if
from rodcat.designation.parse.basic_number import BORE, Basic
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.lettered import RING, SHAFT
from rodcat.designation.parse.systems.tabulated import (
    OUTSIDE,
    WIDTH,
    basic_of,
    figure_piece,
    series_of,
    spelt_size,
)
from rodcat.language import N_

NEEDS = Evidence.NONE
_SERIES = N_("Series {0}")
# Terminal: what it says, and which of the bearing's own sizes it gives.
_FIGURES = {
    "RING_SERIES": (_SERIES, ""),
    "COMBINED_SERIES": (_SERIES, ""),
    "PADDED_BORE_MM": (BORE, "d"),
    "BORE_MM": (BORE, "d"),
    "SHAFT_MM": (SHAFT, "d"),
    "RING_MM": (RING, ""),
    "OUTSIDE_MM": (OUTSIDE, "D"),
    "WIDTH_MM": (WIDTH, "B"),
    "THICKNESS_MM": (WIDTH, "B"),
}
_OUTSIDE_RATIOS = (1.15, 2.6)


def read(parsed: Parse) -> Iterator[Basic]:
    row, figures = series_of(parsed), parsed.tokens[1:]
    mm = {_FIGURES[token.type][1]: int(token) for token in figures}
    if "D" in mm and not _OUTSIDE_RATIOS[0] < mm["D"] / mm["d"] < _OUTSIDE_RATIOS[1]:
        return
    size = spelt_size(row.kind, "".join(parsed.tokens), mm.get("d"), mm.get("D"), mm.get("B"))
    pieces = [figure_piece(token, row, _FIGURES[token.type][0], int(token)) for token in figures]
    yield basic_of(parsed, row, size, pieces, evidence_if(len(row.series) < 4))._replace(dialect="Nadella")

"""Inch and miniature ball bearings, which only a table can size."""

from collections.abc import Iterator

from rodcat.designation.evidence import ANY_EVIDENCE, Evidence, evidence_if
from rodcat.designation.parse.basic_number import Basic, piece
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems import read_number
from rodcat.designation.parse.systems.lettered import read_lettered
from rodcat.designation.parse.systems.tabulated import listed_size, series_of, twins
from rodcat.designation.rank import weights
from rodcat.language import N_

NEEDS = Evidence.NONE


def read(parsed: Parse) -> Iterator[Basic]:
    if parsed.rule == "bare_miniature":
        yield from _without_letters(parsed)
        return
    for basic in read_lettered(parsed):
        if (
            parsed.rule == "eighths"
            and basic.basic in twins()
            and (size := listed_size(series_of(parsed), parsed.tokens[1]))
        ):
            short = evidence_if(len(basic.series) < 3)
            basic = basic._replace(size=size, standard_basic=twins()[basic.basic].standard, needs=short)
        if basic.listed or len(basic.series) == 3:
            yield basic._replace(needs=ANY_EVIDENCE) if parsed.rule == "series_1600" else basic


def _without_letters(parsed: Parse) -> Iterator[Basic]:
    (size,) = parsed.tokens
    whole = read_number(parsed.system, f"MR{size}")
    if whole and whole.listed:
        meaning = N_("Miniature {0}, without its letters")
        pieces = (piece(size, meaning, whole.basic, source="unverified", role="bore_code"),)
        yield whole._replace(pieces=pieces, rarity=weights.MINIATURE_WITHOUT_LETTERS, needs=Evidence.CODE)

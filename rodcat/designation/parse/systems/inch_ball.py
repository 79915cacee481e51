"""Inch and miniature ball bearings, which only a table can size."""

from collections.abc import Iterator

from rodcat.designation.evidence import Evidence, evidence_if
from rodcat.designation.parse.basic_number import Basic
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.lettered import read_lettered
from rodcat.designation.parse.systems.tabulated import listed_size, series_of, twins

NEEDS = Evidence.NONE
_RARITY = 0.5


def read(parsed: Parse) -> Iterator[Basic]:
    for basic in read_lettered(parsed):
        if (
            parsed.rule == "eighths"
            and basic.basic in twins()
            and (size := listed_size(series_of(parsed), parsed.tokens[1]))
        ):
            short = evidence_if(len(basic.series) < 3)
            basic = basic._replace(size=size, standard_basic=twins()[basic.basic].standard, needs=short)
        if basic.listed or len(basic.series) == 3:
            yield basic._replace(rarity=_RARITY)

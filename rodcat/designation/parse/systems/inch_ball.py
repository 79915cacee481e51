"""Inch and miniature ball bearings, which only a table can size."""

from collections.abc import Iterator

from rodcat.designation.evidence import Evidence
from rodcat.designation.parse.basic_number import Basic
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.lettered import read_lettered

NEEDS = Evidence.NONE
_RARITY = 0.5


def read(parsed: Parse) -> Iterator[Basic]:
    for basic in read_lettered(parsed):
        if basic.listed or len(basic.series) == 3:
            yield basic._replace(rarity=_RARITY)

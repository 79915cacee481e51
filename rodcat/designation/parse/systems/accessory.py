"""Sleeves, nuts, collars and housings, and spherical plain bearings."""

from collections.abc import Iterator

from rodcat.designation.evidence import Evidence, evidence_if
from rodcat.designation.parse.basic_number import Basic
from rodcat.designation.parse.lexer import Parse
from rodcat.designation.parse.systems.lettered import read_lettered

NEEDS = Evidence.NONE


def read(parsed: Parse) -> Iterator[Basic]:
    for basic in read_lettered(parsed):
        yield basic._replace(needs=evidence_if(len(basic.series) < 3 and not basic.listed))

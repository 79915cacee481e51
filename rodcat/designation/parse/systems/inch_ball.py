"""Inch and miniature ball bearings, which only a table can size."""

import re
from collections.abc import Iterator

from rodcat.designation.parse.basic_number import Basic, type_letters
from rodcat.designation.parse.systems.lettered import read_lettered

SHAPES = (
    re.compile(r"R[ -]?\d(?:-[456](?![\dA-Y])| ?A{1,2})"),
    re.compile(rf"(?:{type_letters('inch_ball')}\d{{1,4}}|16\d\d)(?!\d)"),
)
_RARITY = 0.5


def read(text: str) -> Iterator[Basic]:
    for basic in read_lettered("inch_ball", re.sub(r"(\d) A", r"\1A", text)):
        if basic.listed or len(basic.series) == 3:
            yield basic._replace(rarity=_RARITY)

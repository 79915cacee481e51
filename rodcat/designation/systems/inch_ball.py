"""Inch and miniature ball bearings, which only a table can size."""

import re
from collections.abc import Iterator

from rodcat.designation.basics import Basic
from rodcat.designation.systems.lettered import read_lettered

SHAPES = (
    re.compile(r"R[ -]?\d(?:-[456](?![\dA-Z])|-[456](?=ZZ)| ?A{1,2})"),
    re.compile(r"[A-Z]{1,3}[ .-]{0,3}\d{1,4}(?!\d)|16\d\d(?!\d)"),
    re.compile(r"[A-Z]{1,3}[ .-]{0,3}\d{1,3}(?=2[RZ])|16\d\d(?=2[RZ])"),
)
_RARITY = 0.5


def read(text: str) -> Iterator[Basic]:
    for basic in read_lettered("inch_ball", re.sub(r"(\d) A", r"\1A", text)):
        if basic.listed or len(basic.series) == 3:
            yield basic._replace(rarity=_RARITY)

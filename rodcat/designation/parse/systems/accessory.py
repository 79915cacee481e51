"""Sleeves, nuts, collars and housings, and spherical plain bearings."""

import re
from collections.abc import Iterator

from rodcat.designation.parse.basic_number import Basic, type_letters
from rodcat.designation.parse.systems.lettered import read_lettered

SHAPES = (re.compile(type_letters("accessory") + r"(?:\d{3}-\d{3}|\d{2,3}/\d{3,4}|\d{1,5})(?!\d)"),)


def read(text: str) -> Iterator[Basic]:
    for basic in read_lettered("accessory", text):
        yield basic._replace(weak=len(basic.series) < 3 and not basic.listed)

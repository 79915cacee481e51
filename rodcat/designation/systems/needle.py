"""Needle bearings, track rollers and full-complement SL bearings."""

import re
from collections.abc import Iterator

from rodcat.designation.basics import Basic
from rodcat.designation.plan import planned_size
from rodcat.designation.systems.lettered import read_lettered

SHAPES = (
    re.compile(r"[A-Z]{1,5}[ -]?\d{1,3}(?:\.\d)?(?: ?[X*] ?\d{1,3}(?:\.\d)?){2}(?!\d)"),
    re.compile(r"[A-Z]{2,5}[ -]{0,2}\d{1,3}/\d{1,3}(?!\d)|CF[HE]?[ -]?\d\d-[12](?![\dRZ])"),
    re.compile(r"SL[ -]?\d\d[ -]?\d\d(?:\d\d|/\d{3})(?!\d)|[A-Z]{1,5}[ -]{0,2}\d{1,6}(?!\d)|3\d{5}(?!\d)"),
)
_SIZED_ONLY_BY_TABLE = ("B", "BA", "HJ", "LR", "K")


def read(text: str) -> Iterator[Basic]:
    for basic in read_lettered("needle", text):
        size = basic.size
        if basic.series in _SIZED_ONLY_BY_TABLE and not size.source:
            continue
        if not basic.listed and size.d and basic.series[:-2] in ("NA", "SL01", "SL02", "SL18", "SL19"):
            # NA22 is a track roller's series, which the plan does not cover.
            planned = basic.series != "NA22" and planned_size(
                size.kind, size.basic, basic.series[-2:], size.d
            )
            if basic.series[:-2] == "NA" and basic.series[-2:] not in ("22", "48", "49", "59", "69"):
                continue  # Nadella's NA1025 and NA2080 count in millimetres
            size = planned or size
        yield basic._replace(size=size)

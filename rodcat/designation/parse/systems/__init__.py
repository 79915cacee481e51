"""What each grammar's parse tree means, one module a numbering system.

A system's module has ``SHAPES``, loose patterns that say where a basic number may end, and ``read``, which
parses such a candidate with the system's grammar and yields what it may be.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from importlib import import_module

from rodcat.designation.parse.basic_number import Basic

# Commonest first: a sure reading ends the search, and later systems are then never loaded.
_BY_LETTERS = ("metric", "mounted", "needle", "abma_tapered", "spindle", "inch_ball", "accessory", "nmb")
_BY_FIGURES = (
    "metric",
    "gost",
    "american",
    "abma_tapered",
    "spindle",
    "nameplate",
    "inch_ball",
    "needle",
    "mounted",
)


def systems_for(first_character: str) -> tuple[str, ...]:
    return _BY_FIGURES if first_character.isdigit() else _BY_LETTERS


@cache
def _system(name: str) -> tuple[tuple[re.Pattern[str], ...], Callable[[str], Iterator[Basic]]]:
    module = import_module(f"{__name__}.{name}")
    return module.SHAPES, module.read


def candidates(system: str, text: str, start: int, end: int) -> list[str]:
    """Return the beginnings of a stretch of text that have the shape of one system's basic numbers."""
    found = []
    for shape in _system(system)[0]:
        if (match := shape.match(text, start, end)) and match[0] not in found:
            found.append(match[0])
    return found


@lru_cache(maxsize=32768)
def read_as(system: str, candidate: str) -> tuple[Basic, ...]:
    """Return what a candidate may be in one system."""
    return tuple(basic for basic in _system(system)[1](candidate) if basic.size.d != 0)

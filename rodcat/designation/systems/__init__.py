"""What each grammar's parse tree means, one module a numbering system.

A system's module has ``SHAPES``, loose patterns that say where a basic number may end, and ``read``, which
parses such a candidate with the system's grammar and yields what it may be.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from importlib import import_module

from rodcat.designation.basics import Basic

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


@lru_cache(maxsize=32768)
def _read(system: str, candidate: str) -> tuple[Basic, ...]:
    return tuple(basic for basic in _system(system)[1](candidate) if basic.size.d != 0)


def basics_in(system: str, text: str, start: int, end: int) -> list[tuple[Basic, int]]:
    """Return each basic number of one system with which a stretch of text begins, and where it ends."""
    basics: list[tuple[Basic, int]] = []
    tried = 0
    for shape in _system(system)[0]:
        if (found := shape.match(text, start, end)) and found.end() != tried:
            tried = found.end()
            for basic in _read(system, found[0]):
                basics.append((basic, tried))
    return basics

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
SYSTEMS = (
    "metric",
    "mounted",
    "needle",
    "abma_tapered",
    "spindle",
    "nameplate",
    "inch_ball",
    "gost",
    "american",
    "accessory",
    "nmb",
)
_BEFORE_A_FUSED_CLOSURE = re.compile(r"[A-Z .-]{0,8}\d+(?=2[BHNRZ])")  # 6205|2Z


@cache
def _system(name: str) -> tuple[tuple[re.Pattern[str], ...], Callable[[str], Iterator[Basic]]]:
    module = import_module(f"{__name__}.{name}")
    return module.SHAPES, module.read


@lru_cache(maxsize=32768)
def _read(system: str, candidate: str) -> tuple[Basic, ...]:
    return tuple(_system(system)[1](candidate))


def windows(text: str, start: int) -> list[tuple[int, int]]:
    """Return the stretches in which to look for a basic number that begins at ``start``."""
    fused = _BEFORE_A_FUSED_CLOSURE.match(text, start)
    return [(start, fused.end()), (start, len(text))] if fused else [(start, len(text))]


def basics_in(system: str, text: str, start: int, end: int) -> list[tuple[Basic, int]]:
    """Return each basic number of one system with which a stretch of text begins, and where it ends."""
    basics: list[tuple[Basic, int]] = []
    tried = 0
    for shape in _system(system)[0]:
        if (found := shape.match(text, start, end)) and found.end() != tried:
            tried = found.end()
            basics += [(basic, tried) for basic in _read(system, found[0])]
    return basics

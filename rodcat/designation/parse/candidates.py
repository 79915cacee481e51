"""Where a basic number stands in a line, and the prefixes before it."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from rodcat.designation.codes.lexicon import spellings
from rodcat.designation.parse.basic_number import Basic
from rodcat.designation.parse.patterns import LONGEST_NUMBER
from rodcat.designation.parse.systems import basics_beginning, read_number
from rodcat.designation.scan.line import MASK, Line

MOST_PREFIXES = 3
_GAP = re.compile(r"[ ./-]{0,3}")
_UP_TO_A_NUMBER = re.compile(r"(?!\d\d)(?:(?!\d{3})[A-Z\d ./-]){1,14}.?")
_UNKNOWN_PREFIX = re.compile(r"([A-Z]{1,4})[.-]?(\d{4,5})(?!\d)")
_BEFORE_A_FUSED_CLOSURE = re.compile(r"[A-Z .-]{0,8}\d+(?=2[BHNRZ])")  # 6205|2Z


class Prefix(NamedTuple):
    """Its places count from the start of the head."""

    start: int
    end: int
    spelling: str


class Head(NamedTuple):
    start: int
    prefixes: tuple[Prefix, ...]
    basic: Basic
    basic_start: int
    end: int
    splits_digits: bool  # it ends inside a run of figures


def heads_at(line: Line, start: int) -> Iterator[Head]:
    """Yield each basic number that begins at ``start`` or after prefixes there, commonest systems first."""
    text = line.numbers
    letters = _UP_TO_A_NUMBER.match(text, start)
    for prefixes, length in _prefix_runs(letters[0] if letters else ""):
        first = start + length
        fused = _BEFORE_A_FUSED_CLOSURE.match(text, first)
        rest = text[first : first + LONGEST_NUMBER]
        for length, basic in basics_beginning((fused[0], rest) if fused else (rest,)):
            end = first + length
            if line.codes[end - 1 : end + 1] != MASK * 2:  # not cut from a measurement
                splits_digits = fused is not None and end == fused.end()
                yield Head(start, prefixes, basic, first, end, splits_digits)


def heads_after_unknown_letters(line: Line, start: int) -> Iterator[Head]:
    """Yield a listed metric number that has a few unknown letters run on before it."""
    if letters := _UNKNOWN_PREFIX.match(line.numbers, start):
        prefix = Prefix(0, len(letters[1]), letters[1])
        if (basic := read_number("metric", letters[2])) and basic.listed:
            yield Head(start, (prefix,), basic, *letters.span(2), False)


@lru_cache(maxsize=4096)
def _prefix_runs(text: str) -> list[tuple[tuple[Prefix, ...], int]]:
    """Return each run of known prefixes that begins a text, the empty one first, and where it ends."""
    runs: list[tuple[tuple[Prefix, ...], int]] = [((), 0)]
    for run, start in runs:  # grows as it goes
        spelling = ""
        for end in range(start + 1, len(text) if len(run) < MOST_PREFIXES else 0):
            if text[end - 1] in " -/.":
                continue
            spelling += text[end - 1]
            if spelling not in _prefix_beginnings():
                break
            if spelling in spellings("prefix") and (gap := _GAP.match(text, end)):
                runs.append(((*run, Prefix(start, end, spelling)), gap.end()))
    return runs


@cache
def _prefix_beginnings() -> frozenset[str]:
    return frozenset(code[:length] for code in spellings("prefix") for length in range(1, len(code) + 1))

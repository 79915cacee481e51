"""Every way to read a number that begins at one place in a line, the likeliest first."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache, reduce
from operator import and_, or_
from typing import NamedTuple

from rodcat.designation.basics import Basic
from rodcat.designation.line import MASK, Line
from rodcat.designation.suffixes import PER_CODE, Pick, Split, split_suffix
from rodcat.designation.systems import SYSTEMS, basics_in, windows
from rodcat.designation.vocabulary import Sense, Setting, everyone, senses, series_with_own_codes, spellings
from rodcat.reference.makers import makers

# What a reading costs, besides its system's rarity and its suffix's split.
ONLY_PLANNED = 2.5
NOT_LISTED = 5.0
PER_KNOWN_CODE = 0.02
SPLIT_DIGITS = 2.3  # 22222RZ is not 2222-2RZ
SPLIT_DEEP_GROOVE = -0.1  # but 63002RS is more often 6300-2RS than 63002-RS
UNKNOWN_PREFIX = 8.0
IN_ITS_SCRIPT = -2.5
IN_ANOTHER_SCRIPT = 0.8  # 9105K in Latin letters is Fafnir's
MAKERS_OWN_SYSTEM = -5.5
ANOTHER_MAKERS_SYSTEM = 1.5
MOST_PREFIXES = 3

_GAP = re.compile(r"[ ./-]{0,3}")
_UP_TO_A_NUMBER = re.compile(r"(?!\d\d)(?:(?!\d{3})[A-Z\d ./-]){1,14}.?")
_UNKNOWN_PREFIX = re.compile(r"([A-Z]{1,4})[.-]?(?=\d{4})")
_ATTACHED = re.compile(rf"(?:(?! \*| - \d{{3}}|, )[^{MASK};:()\[\]{{}}<>\"'=|]|, (?=[2CZ]))*")
_LOWER_CASE_CODES = re.compile("[gh]")


_Prefixes = tuple[tuple[int, int, str], ...]  # start, end and spelling of each


class Head(NamedTuple):
    """A basic number in a line, and the prefixes before it."""

    start: int
    prefixes: _Prefixes
    basic: Basic
    basic_start: int
    end: int


class Reading(NamedTuple):
    cost: float
    head: Head
    setting: Setting
    prefixes: tuple[Pick, ...]  # their places count from the start of the line
    splits: tuple[Split, ...]  # the best and its rivals; their places count from the head's end
    end: int

    @property
    def basic(self) -> Basic:
        return self.head.basic

    @property
    def picks(self) -> tuple[Pick, ...]:
        return (*self.prefixes, *self.splits[0].picks)

    @property
    def complete(self) -> bool:
        return all(pick.sense for pick in self.picks)


def heads_at(line: Line, start: int) -> Iterator[Head]:
    """Yield each basic number that begins at ``start`` or after prefixes there, system by system."""
    text = line.numbers
    places = [
        (prefixes, *window)
        for prefixes, after in _prefix_runs(text, start)
        for window in windows(text, after)
    ]
    for system in SYSTEMS:
        for prefixes, first, last in places:
            for basic, end in basics_in(system, text, first, last):
                cut_from_a_measurement = line.codes[end - 1 : end + 1] == MASK * 2
                if not cut_from_a_measurement:
                    yield Head(start, prefixes, basic, first, end)


def readings_at(line: Line, start: int, limit: int, maker: str | None) -> list[Reading]:
    """Read a number that begins at ``start``. Its suffix stops at ``limit`` at the latest."""
    readings: list[Reading] = []
    for head in heads_at(line, start):
        if reading := reading_of(head, line, limit, maker):
            readings.append(reading)
            if _is_sure(reading, line):
                break
    if not readings and (found := _UNKNOWN_PREFIX.match(line.numbers, start)):
        prefix = Pick(start, found.end(1), found[1], None)
        for basic, end in basics_in("metric", line.numbers, found.end(), limit):
            if basic.listed and (
                reading := reading_of(Head(start, (), basic, found.end(), end), line, limit, maker)
            ):
                readings.append(reading._replace(cost=reading.cost + UNKNOWN_PREFIX, prefixes=(prefix,)))
    readings.sort(key=lambda reading: reading.cost)
    return readings


def _is_sure(reading: Reading, line: Line) -> bool:
    """Type letters or a telling code leave nothing for another reading to claim."""
    basic, maker = reading.basic, reading.setting.maker
    if (
        not (basic.listed and reading.complete)
        or basic.weak
        or line.gost_style
        or _splits_digits(reading.head, line)
    ):
        return False
    if maker and makers()[maker].own_numbers:
        return False
    lettered = basic.basic != basic.basic.lower() and not reading.prefixes
    return lettered or any(len(pick.text) > 1 for pick in reading.splits[0].picks)


def _splits_digits(head: Head, line: Line) -> bool:
    return line.numbers[head.end - 1].isdigit() and line.numbers[head.end : head.end + 1].isdigit()


def reading_of(head: Head, line: Line, limit: int, maker: str | None) -> Reading | None:
    basic = head.basic
    miniature = basic.kind == "miniature_ball" or (basic.size.d or 10) < 10
    kind = None if basic.closed_to_codes else basic.kind
    part = basic.part or ("cup" if kind == "tapered_inch" else None)  # a pair's suffix follows its cup
    series = basic.series if basic.series in series_with_own_codes() else ""  # the rest share cached splits
    setting = Setting(kind, series, miniature, part, maker, basic.dialect)
    choices = [senses(spelling, "prefix", setting) for _start, _end, spelling in head.prefixes]
    if choices and (not all(choices) or basic.system == "gost"):
        return None
    splits = split_suffix(_suffix_text(line, head.end, limit), setting, _makers_of(choices))
    prefixes = _read_prefixes(head, choices, setting.named or _writers(splits[0])) if choices else ()
    if len(prefixes) < len(choices):
        return None
    known = sum(pick.sense is not None for pick in splits[0].picks)
    cost = (
        basic.rarity + splits[0].cost + (PER_KNOWN_CODE - PER_CODE) * known + PER_KNOWN_CODE * len(prefixes)
    )
    cost += _unlisted_cost(basic) + _dialect_cost(basic, line, maker)
    if basic.dialect == "GOST" and known and not line.gost_style:
        cost += IN_ANOTHER_SCRIPT
    if _splits_digits(head, line):
        closure = splits[0].picks[0] if splits[0].picks else None
        if not (closure and closure.sense and closure.sense.slot == "closure"):
            return None
        usual = (
            basic.system == "metric"
            and basic.kind == "deep_groove_ball"
            and (basic.size.d or 0) >= 3
            and closure.text != "2ZZ"
        )
        cost += SPLIT_DEEP_GROOVE if usual else SPLIT_DIGITS
    end = head.end + (splits[0].picks[-1].end if splits[0].picks else 0)
    return Reading(cost, head, setting, prefixes, splits, end)


def _unlisted_cost(basic: Basic) -> float:
    if basic.listed or basic.kind == "accessory":  # the tables hold no accessories
        return 0
    return ONLY_PLANNED if basic.size.source or (basic.size.d and basic.size.D) else NOT_LISTED


def _dialect_cost(basic: Basic, line: Line, maker: str | None) -> float:
    if basic.dialect is None:
        return 0
    if basic.dialect == maker or (basic.dialect == "Fafnir" and maker == "Timken"):
        return MAKERS_OWN_SYSTEM if makers()[basic.dialect].own_numbers else -1
    if maker and makers()[maker].codes_file:
        return ANOTHER_MAKERS_SYSTEM
    return IN_ITS_SCRIPT if basic.dialect == "GOST" and line.gost_style else 0


def _suffix_text(line: Line, start: int, limit: int) -> str:
    attached = _ATTACHED.match(line.codes, start, max(start, limit))
    end = attached.end() if attached else start
    for word in line.words:
        if word.role == "prose" and start < word.start < end and line.codes[word.start - 1] in " ,":
            end = word.start
    suffix, typed = line.codes[start:end], line.cleaned.typed[start:end]
    if typed != suffix and not typed.islower():
        for letter in _LOWER_CASE_CODES.finditer(typed):
            suffix = suffix[: letter.start()] + letter[0] + suffix[letter.end() :]
    return suffix.rstrip(" +-/.,*&#")


def _makers_of(prefix_choices: list[tuple[Sense, ...]]) -> int:
    """Return the makers that could have written these prefixes."""
    possible = everyone()
    for choices in prefix_choices:
        users = reduce(or_, (sense.used_by for sense in choices))
        possible = possible & users or users
    return possible


def _writers(split: Split) -> int:
    return reduce(and_, (pick.sense.used_by for pick in split.picks if pick.sense), everyone())


def _read_prefixes(head: Head, prefix_choices: list[tuple[Sense, ...]], makers: int) -> tuple[Pick, ...]:
    """Give each prefix its meaning. The suffix may have told the maker: S is sealed in S7006 CE/P4A."""
    known_maker = makers if makers.bit_count() == 1 else 0
    picks: dict[str, Pick] = {}
    for (start, end, spelling), choices in zip(head.prefixes, prefix_choices, strict=True):
        if usable := [sense for sense in choices if not sense.needs_maker or sense.listed_by & known_maker]:
            sense = min(
                usable, key=lambda s: (not s.listed_by & known_maker, -s.used_by.bit_count(), s.used_by)
            )
            picks[spelling] = Pick(start, end, spelling, sense)
    return tuple(picks.values())


def _prefix_runs(text: str, start: int) -> list[tuple[_Prefixes, int]]:
    """Return each run of known prefixes at ``start``, the empty one first, and where it ends."""
    letters = _UP_TO_A_NUMBER.match(text, start)
    runs = _runs_in(letters[0]) if letters else ()
    return [
        ((), start),
        *((tuple((start + a, start + b, code) for a, b, code in run), start + end) for run, end in runs),
    ]


@lru_cache(maxsize=4096)
def _runs_in(text: str) -> list[tuple[_Prefixes, int]]:
    runs: list[tuple[_Prefixes, int]] = [((), 0)]
    for run, start in runs:  # grows as it goes
        spelling = ""
        for end in range(start + 1, len(text) if len(run) < MOST_PREFIXES else 0):
            if text[end - 1] in " -/.":
                continue
            spelling += text[end - 1]
            if spelling not in _prefix_beginnings():
                break
            if spelling in spellings("prefix") and (gap := _GAP.match(text, end)):
                runs.append(((*run, (start, end, spelling)), gap.end()))
    return runs[1:]


@cache
def _prefix_beginnings() -> frozenset[str]:
    return frozenset(code[:length] for code in spellings("prefix") for length in range(1, len(code) + 1))

"""Every way to read a number that begins at one place in a line, the likeliest first."""

import re
from functools import cache, reduce
from operator import and_, attrgetter, or_
from typing import NamedTuple

from rodcat.designation.codes.lexicon import (
    Sense,
    Setting,
    everyone,
    makers_in,
    senses,
    series_with_own_codes,
)
from rodcat.designation.codes.suffixes import Pick, Split, split_suffix
from rodcat.designation.parse.basic_number import Basic
from rodcat.designation.parse.candidates import Head, heads_after_unknown_letters, heads_at
from rodcat.designation.parse.systems import read_number
from rodcat.designation.parse.whole_number import terminal_pattern
from rodcat.designation.rank import weights
from rodcat.designation.scan.line import MASK, Line
from rodcat.designation.scan.stated_inches import without_own_inches
from rodcat.designation.scan.stated_size import agreement, has_stated_width
from rodcat.designation.scan.words import contradicts
from rodcat.reference.kinds import Kind
from rodcat.reference.makers import makers, makes

_ATTACHED = re.compile(rf"(?:[^{MASK};:()\[\]{{}}<>\"'=|, ]+| (?!\*|- \d{{3}})|,(?! [^2CZ]))*")
_LETTERS = re.compile("[A-Z]+")
_LOWER_CASE_CODES = re.compile("[gh]")


class Reading(NamedTuple):
    cost: float
    head: Head
    basic: Basic
    setting: Setting
    prefixes: tuple[Pick, ...]  # their places count from the head's start
    splits: tuple[Split, ...]  # the best and its rivals; their places count from the head's end
    picks: tuple[Pick, ...]  # the prefixes and the best split's codes
    complete: bool  # all of those are understood
    end: int
    inch_bore: tuple[int, int] | None = None  # where a special bore stands after the codes


def readings_at(line: Line, start: int, limit: int, maker: str | None) -> list[Reading]:
    """Read a number that begins at ``start``. Its suffix stops at ``limit`` at the latest."""
    readings: list[Reading] = []
    for head in heads_at(line, start):
        if reading := _reading(head, line, limit, maker):
            readings.append(reading)
            if _is_sure(reading, line):
                break
    for head in () if readings else heads_after_unknown_letters(line, start):
        if reading := _reading(head._replace(prefixes=()), line, limit, maker):
            unknown = tuple(Pick(*prefix, None) for prefix in head.prefixes)
            readings.append(reading._replace(prefixes=unknown, picks=unknown + reading.picks, complete=False))
    readings.sort(key=attrgetter("cost"))
    return readings


def _is_sure(reading: Reading, line: Line) -> bool:
    """Type letters or a code that is understood leave nothing for another reading to claim."""
    basic, maker = reading.basic, reading.setting.maker
    if not (reading.complete and basic.listed) or basic.weak or basic.rarity or reading.head.splits_digits:
        return False
    if line.gost_style or (maker and (makers()[maker].own_numbers or not makes(maker, basic.kind))):
        return False
    return bool(reading.splits[0].picks) or (basic.basic != basic.basic.lower() and not reading.prefixes)


def _reading(head: Head, line: Line, limit: int, maker: str | None) -> Reading | None:
    basic = head.basic
    setting = _setting(basic, maker)
    choices = _prefix_choices(head, setting) if head.prefixes else []
    if not all(choices):
        return None
    if choices and (basic.system, basic.series) == ("inch_insert", "1"):
        return None  # G1115KRRB is of the series G1, not 1115KRRB with a prefix
    suffix, inch_bore = _suffix_text(line, head.end, limit, setting), None
    if "/" in suffix and (found := _inch_bore().search(suffix)) and (special := _rebored(basic, found[1])):
        basic, suffix = special, suffix[: found.start()]
        inch_bore = head.end + found.start(1), head.end + found.end(1)
    if " " in suffix and ("/" in suffix or "." in suffix) and basic.kind != Kind.ACCESSORY:
        suffix = without_own_inches(suffix, basic.size)
    splits = split_suffix(suffix, setting, _makers_of(choices) if choices else everyone())
    split = splits[0]
    prefixes = _read_prefixes(head, choices, setting.named or _writers(split)) if choices else ()
    if len(prefixes) < len(choices) or (head.splits_digits and not _starts_with_a_closure(split)):
        return None
    if basic.system == "american" and not basic.dialect and split.makers != everyone():
        return None  # the trade's short form takes the trade's codes
    if _is_angular_by_foreign_codes(basic, split) or (split.unknown and _ends_in_a_word(head, split, line)):
        return None
    known = len(split.picks) - split.unknown
    cost = basic.rarity + split.cost - weights.PER_CODE * known  # codes that are understood cost nothing
    cost += _unlisted_cost(basic)
    if basic.dialect:
        cost += _dialect_cost(basic.dialect, line, maker, split)
    elif basic.system == "american" and line.codes[: head.start].rstrip().endswith("#"):
        cost += weights.AFTER_A_NUMBER_SIGN
    if line.types and any(contradicts(word, basic.kind) for word in line.types):
        cost += weights.AGAINST_A_TYPE_WORD
    if (line.context.d or line.context.D) and agreement(basic.size, line):
        cost += weights.OF_THE_STATED_SIZE + weights.OF_THE_STATED_WIDTH * has_stated_width(basic.size, line)
    if head.splits_digits:
        cost += _split_digits_cost(basic, split)
    end = inch_bore[1] if inch_bore else head.end + (split.picks[-1].end if split.picks else 0)
    picks = prefixes + split.picks
    return Reading(cost, head, basic, setting, prefixes, splits, picks, not split.unknown, end, inch_bore)


def _ends_in_a_word(head: Head, split: Split, line: Line) -> bool:
    """Say whether the number's last letters only begin the next word: NP-16 TOP is no NP-16T."""
    before, _space, last = line.codes[head.basic_start : head.end].rpartition(" ")
    rest = _LETTERS.match(line.codes, head.end)
    if not (before and last.isalpha() and rest):
        return False
    return any(pick.sense is None and pick.start < len(rest[0]) for pick in split.picks)


def _is_angular_by_foreign_codes(basic: Basic, split: Split) -> bool:
    """Only Fafnir's own codes make its 206 an angular contact bearing. 206GGH is a farm bearing."""
    if basic.system != "american" or basic.kind != Kind.ANGULAR_CONTACT:
        return False
    return basic.dialect not in makers_in(split.makers)


@cache
def _inch_bore() -> re.Pattern[str]:
    """After a space, a fraction may as well be a shelf, so it is left for the cross-checks to doubt."""
    return re.compile(f"-({terminal_pattern('INCH_BORE')})$")


def _rebored(basic: Basic, inches: str) -> Basic | None:
    special = read_number("metric", f"{basic.basic}-{inches}") if basic.system == "metric" else None
    return special and special._replace(parsed=basic.parsed)


def _prefix_choices(head: Head, setting: Setting) -> list[tuple[Sense, ...]]:
    choices = [senses(prefix.spelling, "prefix", setting) for prefix in head.prefixes]
    if head.basic.system in ("gost", "american"):
        return [tuple(sense for sense in one if _goes_on_three_figures(sense, head.basic)) for one in choices]
    return choices


def _goes_on_three_figures(prefix: Sense, basic: Basic) -> bool:
    """2MM205 and BL205 are prefixes on 205, but F205 is a housing and HC205 an insert."""
    if basic.dialect == "SKF":
        return prefix.settings == basic.settings
    return prefix.rows[0].maker == basic.dialect


def _setting(basic: Basic, maker: str | None) -> Setting:
    kind = basic.size.kind
    miniature = kind == Kind.MINIATURE_BALL or (basic.size.d or 10) < 10
    part = basic.part or ("cup" if kind == Kind.TAPERED_INCH else None)  # a pair's suffix follows its cup
    series = basic.series if basic.series in series_with_own_codes() else ""  # the rest share cached splits
    return Setting(None if basic.closed_to_codes else kind, series, miniature, part, maker, basic.dialect)


def _starts_with_a_closure(split: Split) -> bool:
    return any(pick.sense and pick.sense.slot == "closure" for pick in split.picks[:1])


def _split_digits_cost(basic: Basic, split: Split) -> float:
    usually_closed = (
        basic.system == "metric" and basic.kind == Kind.DEEP_GROOVE_BALL and (basic.size.d or 0) >= 3
    )
    return 0 if usually_closed and split.picks[0].text != "2ZZ" else weights.SPLIT_DIGITS


def _unlisted_cost(basic: Basic) -> float:
    if basic.listed or basic.kind == Kind.ACCESSORY:  # the tables hold no accessories
        return 0
    return (
        weights.ONLY_PLANNED if basic.size.source or (basic.size.d and basic.size.D) else weights.NOT_LISTED
    )


def _dialect_cost(dialect: str, line: Line, maker: str | None, split: Split) -> float:
    if dialect == maker or (dialect, maker) == ("Fafnir", "Timken"):
        return weights.MAKERS_OWN_SYSTEM if makers()[dialect].own_numbers else weights.MAKERS_OWN_SERIES
    if dialect != "GOST":
        return weights.ANOTHER_MAKERS_SYSTEM if maker else 0
    # A brand that is known only by name may well number as GOST does.
    foreign = weights.ANOTHER_MAKERS_SYSTEM if maker and makers()[maker].codes_file else 0
    if line.gost_style:
        return foreign or weights.IN_ITS_SCRIPT
    letters = sum(len(pick.text) for pick in split.picks if pick.sense)
    if letters or line.of_bearings:
        return foreign + weights.IN_ANOTHER_SCRIPT + weights.PER_UNKNOWN_CHARACTER * letters
    return foreign


def _suffix_text(line: Line, start: int, limit: int, setting: Setting) -> str:
    if start >= limit:
        return ""
    attached = _ATTACHED.match(line.codes, start, limit)
    end = attached.end() if attached else start
    for word in line.words:
        if word.role == "prose" and start < word.start < end and line.codes[word.start - 1] in " ,":
            end = end if _spells_codes(line.codes[word.start : word.end], setting) else word.start
    suffix, typed = line.codes[start:end], line.cleaned.typed[start:end]
    if typed != suffix and not typed.islower():
        for letter in _LOWER_CASE_CODES.finditer(typed):
            suffix = suffix[: letter.start()] + letter[0] + suffix[letter.end() :]
    return suffix.rstrip(" +-/.,*&#")


def _spells_codes(word: str, setting: Setting) -> bool:
    """BEGAPH reads like a word, but is SKF's codes in SKF's order."""
    split = split_suffix(word, setting, everyone())[0]
    return not split.unknown and bool(split.orderly) and len(split.picks) < len(word) - 1


def _makers_of(prefix_choices: list[tuple[Sense, ...]]) -> int:
    """Return the makers that could have written these prefixes."""
    possible = everyone()
    for choices in prefix_choices:
        users = reduce(or_, (sense.used_by for sense in choices))
        possible = possible & users or users
    return possible


def _writers(split: Split) -> int:
    return reduce(and_, (pick.sense.used_by for pick in split.picks if pick.sense), everyone())


def _read_prefixes(head: Head, prefix_choices: list[tuple[Sense, ...]], writers: int) -> tuple[Pick, ...]:
    """Give each prefix its meaning. The suffix may have told the maker: S is sealed in S7006 CE/P4A."""
    maker = writers if writers.bit_count() == 1 else 0
    picks: dict[str, Pick] = {}
    for prefix, choices in zip(head.prefixes, prefix_choices, strict=True):
        if usable := [sense for sense in choices if not sense.needs_maker or sense.listed_by & maker]:
            sense = min(usable, key=lambda s: (not s.listed_by & maker, -s.used_by.bit_count(), s.used_by))
            picks[prefix.spelling] = Pick(*prefix, sense)
    return tuple(picks.values())

"""Which numbers in a line are bearings. A stores list is full of others: RAL 6018, MAZDA 626, ASTM D6304."""

import re
from typing import NamedTuple

from rodcat.designation.line import MASK, Line, Word
from rodcat.designation.readings import Reading, heads_at, readings_at
from rodcat.designation.systems import SYSTEMS

MOST_STARTS = 40
_START = re.compile(r"(?<![^\W_])(?=(?:[A-Z]{1,7}[ ./-]{0,3}){0,2}\d)")
# Only this much of a number can be another bearing rather than a code of the one before.
_FURTHER_NUMBER = re.compile(r"[A-Z ./-]{0,9}(?:\d{3}|\d\d/\d)|[A-Z]{2}[A-Z -]{0,4}\d\d|\d\d[A-Z]{2,3}\d\d")
_UNEXPLAINED = re.compile(r"[^\W\d]{2,}")
_FIGURE = re.compile(r"(?<!\d)\d{3,5}(?!\d)")
_SIDES_OF_A_TAG = re.compile(r"[^\W_][-./]")
_BRACKETED = re.compile(r"[(\[<][^()\[\]<>]*[)\]>]")
_TELLING_SLOTS = ("closure", "clearance", "arrangement", "lubrication", "precision")


class Mention(NamedTuple):
    """A number in a line: its readings, the likeliest first."""

    readings: list[Reading]
    certain: bool  # it would be a bearing even with nothing else in the line to say so

    @property
    def best(self) -> Reading:
        return self.readings[0]


def find_mentions(line: Line, maker: str | None) -> list[Mention]:
    """Return the line's bearings and accessories, in order."""
    starts = [found.start() for found in _START.finditer(line.numbers) if line.codes[found.start()] != MASK]
    starts = starts[:MOST_STARTS]
    mentions: list[Mention] = []
    read_to = 0
    for index, start in enumerate(starts):
        if start < read_to:
            continue
        readings = readings_at(line, start, len(line.codes), maker)
        if readings and (limit := _next_number(line, readings[0], starts[index + 1 :], maker)):
            readings = readings_at(line, start, limit, maker)
        believable = [reading for reading in readings if _is_believable(reading, line, maker, bool(mentions))]
        if believable:
            mentions.append(Mention(believable, any(map(_is_solid, believable))))
            read_to = believable[0].end
    return mentions


def _next_number(line: Line, reading: Reading, starts: list[int], maker: str | None) -> int | None:
    """Return where a second number begins inside what was taken for this one's suffix."""
    if reading.complete:
        return None
    for start in starts:
        if reading.head.end <= start < reading.end and _FURTHER_NUMBER.match(line.numbers, start):
            heads = (head for system in SYSTEMS for head in heads_at(system, line, start))
            if any(
                h.basic.kind == "accessory"
                or (not h.basic.weak and (h.basic.size.source or h.basic.basic[0].isalpha()))
                for h in heads
            ):
                return start
    return None


def _is_solid(reading: Reading) -> bool:
    basic = reading.basic
    return _is_telling(reading) or (
        basic.listed and not basic.weak and all(p.sense for p in reading.prefixes)
    )


def _is_telling(reading: Reading) -> bool:
    """Type letters with a known size, or a code such as 2RS or C3, are found on nothing but bearings."""
    basic = reading.basic
    if basic.kind == "accessory":
        return False
    lettered = not basic.weak and basic.size.source and not basic.basic.replace("/", "").isdigit()
    if lettered or basic.system == "nameplate" or (basic.system == "abma_tapered" and not basic.weak):
        return basic.size.source != "" or basic.system == "nameplate"
    if reading.head.end - reading.head.basic_start < 3 and basic.system == "gost":
        return False
    codes = [pick for pick in reading.picks if pick.sense and len(pick.text) > 1]
    if reading.complete and codes and basic.size.source and not basic.weak:
        return True
    sized = basic.size.source and (reading.complete or not basic.weak)
    return bool(sized) and any(pick.sense and pick.sense.slot in _TELLING_SLOTS for pick in codes)


def _is_believable(reading: Reading, line: Line, maker: str | None, follows_another: bool) -> bool:
    basic, start = reading.basic, reading.head.start
    of_bearings = "noun" in line.roles
    leads = _leads(line, start)
    introduced = _is_introduced(line, start)
    if basic.kind == "accessory":
        spoken_of = "accessory" in line.roles or introduced or follows_another
        return spoken_of or (leads and (reading.complete or not basic.weak) and "goods" not in line.roles)
    if "goods" in line.roles and not of_bearings:
        sure = _is_telling(reading) and reading.complete and not basic.weak
        return sure and (leads or _has_telling_code(reading))
    if _is_telling(reading):
        return True
    if _is_part_of_a_tag(line, start) and not follows_another:
        return False
    if not all(pick.sense for pick in reading.prefixes):
        return basic.listed and (introduced or (of_bearings and leads))
    if _is_solid(reading):
        long_enough = len(basic.basic) > 3
        vouched = of_bearings or follows_another or (maker is not None and line.maker is not None)
        return (
            introduced or (vouched and long_enough) or (leads and (vouched or _stands_alone(reading, line)))
        )
    if not (leads or introduced) or ("accessory" in line.roles and not introduced):
        return False
    return _is_worth_a_doubt(reading, line, introduced or maker is not None)


def _is_worth_a_doubt(reading: Reading, line: Line, vouched: bool) -> bool:
    """A short or unlisted number counts when little else can be meant."""
    basic = reading.basic
    if not basic.size.source and not (basic.size.d and basic.size.D):
        # Unlisted five-digit numbers that start with 3 are more often inch parts than metric ones.
        distinctive = not basic.basic.isdigit() or (len(basic.basic) > 4 and basic.kind != "tapered_metric")
        has_code = _has_telling_code(reading) or (vouched and any(pick.sense for pick in reading.picks))
        if basic.weak:
            return vouched and not basic.basic.isdigit() and len(basic.series) > 1
        return has_code or (distinctive and (vouched or _stands_alone(reading, line)))
    if not basic.weak:
        if line.gost_style and basic.system == "metric" and not any(pick.sense for pick in reading.picks):
            return False  # 7807 is then an unlisted GOST size, not an unlisted ISO one
        return vouched or _stands_alone(reading, line)
    runs_on = line.numbers[reading.head.end : reading.head.end + 1].isalnum()
    if reading.head.end - reading.head.basic_start < 3 and basic.system == "gost":
        return not runs_on and (vouched or "(" in line.numbers)  # 25 is GOST's 625, and any other twenty-five
    readable = reading.complete or (not runs_on if basic.system == "gost" else _is_a_special(reading))
    return vouched or (readable and _stands_alone(reading, line, strictly=True))


def _is_a_special(reading: Reading) -> bool:
    """Fafnir numbers its specials after the seal code: 204RR6."""
    return (
        reading.basic.dialect == "Fafnir" and _has_telling_code(reading) and reading.picks[-1].text.isdigit()
    )


def _has_telling_code(reading: Reading) -> bool:
    return any(p.sense and len(p.text) > 1 and p.sense.slot in _TELLING_SLOTS for p in reading.picks)


def _leads(line: Line, start: int) -> bool:
    """Is there no unknown word or figure before it, bar a stock code or a number that it glosses in brackets?"""
    before = line.codes[:start]
    return not (_UNEXPLAINED.search(before) or (_FIGURE.search(before) and not before.endswith("(")))


def _is_introduced(line: Line, start: int) -> bool:
    """Does it follow a word for a bearing, a type or a maker, with only known words between?"""
    for word in reversed(line.words):
        if word.end <= start and word.role in ("noun", "type", "maker"):
            return not any(map(str.isalnum, line.codes[word.end : start])) and not _goods_between(
                line, word, start
            )
    return False


def _goods_between(line: Line, word: Word, start: int) -> bool:
    return any(
        other.role in ("goods", "accessory") and word.end <= other.start < start for other in line.words
    )


def _is_part_of_a_tag(line: Line, start: int) -> bool:
    """110-MOV-1308 is a plant tag."""
    return start > 1 and bool(_SIDES_OF_A_TAG.match(line.codes, start - 2))


def _stands_alone(reading: Reading, line: Line, strictly: bool = False) -> bool:
    """With nothing to say that it is a bearing, a number must not head a sentence or a longer code."""
    if re.match(r"[-.]\d{3}|[.,]\d+(?![\dA-Z])(?<!\.0)", line.codes[reading.head.end :]):
        return False
    prose = [word for word in line.words if word.role == "prose" and word.start >= reading.end]
    if strictly and (prose or "feature" in line.roles):
        return False
    rest = _BRACKETED.sub("", line.codes[reading.head.end :])
    return not prose or len(_UNEXPLAINED.findall(rest)) < 2

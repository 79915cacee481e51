"""Finding the numbers in a line, and where each one's suffix stops."""

import re
from typing import NamedTuple

from rodcat.designation.parse.candidates import Head, heads_at
from rodcat.designation.rank.readings import Reading, readings_at
from rodcat.designation.scan.evidence import Belief, Judgement, is_solid, judged
from rodcat.designation.scan.line import MASK, Line
from rodcat.reference.kinds import Kind

MOST_STARTS = 40
_START = re.compile(r"(?<![^\W_])(?=(?:[A-Z]{1,7}[ ./-]{0,3}){0,3}\d)")
# Only this much of a number can be another bearing rather than a code of the one before.
_FURTHER_NUMBER = re.compile(r"[A-Z ./-]{0,9}(?:\d{3}|\d\d/\d)|[A-Z]{2}[A-Z -]{0,4}\d\d|\d\d[A-Z]{2,3}\d\d")


class Mention(NamedTuple):
    """A number in a line: its readings, the likeliest first."""

    readings: list[Reading]
    evidence: int = 0  # for the likeliest; the bits of Evidence

    @property
    def best(self) -> Reading:
        return self.readings[0]

    @property
    def certain(self) -> bool:
        return any(map(is_solid, self.readings))


def find_mentions(line: Line, maker: str | None) -> tuple[list[Mention], list[Judgement]]:
    """Return the line's bearings and accessories in order, and every reading that was weighed for them."""
    mentions: list[Mention] = []
    weighed: list[Judgement] = []
    place = 0
    for _attempt in range(MOST_STARTS):
        if place >= len(line.codes) or (start := _next_start(line, place, len(line.codes))) is None:
            break
        readings = readings_at(line, start, len(line.codes), maker)
        if readings and (limit := _next_number(line, readings[0])):
            readings = readings_at(line, start, limit, maker)
        neighbour = mentions[-1].best if mentions else None
        judgements = [judged(reading, line, neighbour) for reading in readings]
        weighed += judgements
        believed = [one for one in judgements if one.belief is Belief.BELIEVED]
        if believed:
            mentions.append(Mention([one.reading for one in believed], believed[0].evidence))
        place = believed[0].reading.end if believed else start + 1
    return mentions, weighed


def _next_start(line: Line, place: int, end: int) -> int | None:
    while (found := _START.search(line.numbers, place)) and found.start() < end:
        if line.codes[found.start()] != MASK:
            return found.start()
        place = found.start() + 1
    return None


def _next_number(line: Line, reading: Reading) -> int | None:
    """Return where a second number begins inside what was taken for this one's suffix."""
    if reading.complete and "+" not in line.numbers:
        return None
    place = reading.head.end
    while (start := _next_start(line, place, reading.end)) is not None:
        place = start + 1
        plus = line.numbers[:start].rstrip().endswith("+")
        possible = (plus or not reading.complete) and _FURTHER_NUMBER.match(line.numbers, start)
        if possible and any(_is_another_number(head, line) for head in heads_at(line, start)):
            return start
    return None


def _is_another_number(head: Head, line: Line) -> bool:
    if " " in line.numbers[head.start : head.basic_start]:
        return False  # in 22211 K H311 the K ends the first number, and is no prefix of the second
    basic = head.basic
    return basic.kind == Kind.ACCESSORY or not (
        basic.weak or (basic.basic.isdigit() and not basic.size.source)
    )

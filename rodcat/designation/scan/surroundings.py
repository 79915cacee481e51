"""What stands around a number in its line: whether it is introduced, cut from a code, or among other talk."""

import re
from typing import NamedTuple

from rodcat.designation.rank.readings import Reading
from rodcat.designation.scan.line import Line
from rodcat.designation.scan.words import Word, contradicts, is_sayable
from rodcat.reference.sizes import is_common

_ALPHANUMERIC = re.compile(r"[^\W_]")
_LETTER = re.compile(r"[^\W\d]")
_FIGURE = re.compile(r"(?<!\d)\d{3,5}(?!\d)")
_ATTACHED = re.compile(r"[^\s,;:(\[<*\0]*")
_LOOSE_LETTERS = re.compile(r"(?<![^\W_])[^\W\d_]{3,}(?![^\W_])")
_TAG = re.compile(r"[(\[<*] ?[^\W\d]{1,4}(?![^\W_])")  # (VMI), <KOR>, *KBS
_CODE_BEFORE = re.compile(r"\d[A-Z]{0,3}[-./]$")
_FIGURES_AFTER = re.compile(r"[A-Z]?[-./]\d{3}|[.,]\d+(?![\dA-Z])|-\d\d?-\d|-\d\d?[A-Z]{1,3}\d\d")
_FIGURES_BESIDE = re.compile(r"(?: [A-Z])? \d{3}|-\d\d")
_FIGURES_BEFORE = re.compile(r"(?<![^\s])\d{3,4} $")
_LETTERS_BEFORE = re.compile(r"(?<![^\s,;:(#\0])([A-Z]{1,4})([ -])$")
# Words that say nothing about what the item is.
_IDLE = frozenset({"filler", "link", "feature", "half", "only"})
_STRANGE = frozenset({"goods", "prose", "foreign", "part", "machine"})


class Surroundings(NamedTuple):
    leads: bool = True  # no unknown word or figure comes before it, bar a stock code or an item number
    introducer: str | None = None  # the role of a word for a bearing, its type or a maker, just before it
    strangers: tuple[str, ...] = ()  # the words that speak of something else
    cut: bool = False  # it is a piece of a longer code: 245-7315, 3217-8667-52
    among_figures: bool = False  # it may be one: 3216 2957 00
    letters_before: str = ""  # unknown letters that may belong to it: LFR 5201


NOTHING_AROUND = Surroundings()


def surroundings_of(reading: Reading, line: Line) -> Surroundings:
    start, head_end, codes = reading.head.start, reading.head.end, line.codes
    if not start and not line.roles and not _ALPHANUMERIC.search(codes, head_end):
        return NOTHING_AROUND
    before = codes[:start]
    # Figures that are read as codes, or as a second number, are no sign of a longer code.
    run_on = any(pick.sense is None for pick in reading.splits[0].picks[:2])
    if not reading.splits[0].picks and codes[head_end : head_end + 1] in ("-", "."):
        run_on = not is_common(reading.basic.series, reading.basic.size.d)  # 6205-6206, but not 7336-3038
    letters = _LETTERS_BEFORE.search(before) if start and codes[start].isdigit() else None
    return Surroundings(
        leads=not start or not (_LETTER.search(before) or (_FIGURE.search(before) and before[-1] != "(")),
        introducer=_introducer(reading, line) if line.words else None,
        strangers=_strangers(reading, line),
        cut=bool(
            (start and _CODE_BEFORE.search(before)) or (run_on and _FIGURES_AFTER.match(codes, head_end))
        ),
        among_figures=bool(
            (start and _FIGURES_BEFORE.search(before)) or (run_on and _FIGURES_BESIDE.match(codes, head_end))
        ),
        letters_before=letters[1] if letters and (len(letters[1]) > 1 or letters[2] == "-") else "",
    )


def nothing_between(line: Line, start: int, end: int) -> bool:
    """Say whether a stretch of the line holds only punctuation, measurements and known words."""
    return not _ALPHANUMERIC.search(line.codes, start, end)


def _introducer(reading: Reading, line: Line) -> str | None:
    """Look back over idle words. "Bearing for pump 3196" names a pump, so "for" ends the search."""
    start, found = reading.head.start, None
    for word in reversed(line.words):
        if word.end > start:
            continue
        if not nothing_between(line, word.end, start) or _breaks_off(word, line):
            break
        if word.role == "noun":
            return "noun"
        if word.role == "maker" or (word.role == "type" and not contradicts(word, reading.basic.kind)):
            found = found or word.role
    return found


def _breaks_off(word: Word, line: Line) -> bool:
    if word.role == "link":
        return word.value == "for"
    return word.role in ("goods", "accessory", "part", "foreign") and not _has_idle_sense(word, line)


def _has_idle_sense(word: Word, line: Line) -> bool:
    """A seal is other goods, but in a line about a bearing it is the bearing's."""
    return "noun" in line.roles and any(one.start == word.start and one.role in _IDLE for one in line.words)


def _strangers(reading: Reading, line: Line) -> tuple[str, ...]:
    upper, codes, head = line.cleaned.upper, line.codes, reading.head
    found = {
        word.start: upper[word.start : word.end]
        for word in line.words
        if word.role in _STRANGE
        and not (word.role == "prose" and _is_read_as_codes(reading, word.start, word.end))
    }
    attached = _ATTACHED.match(codes, head.end)
    for first, last in ((0, head.start), (attached.end() if attached else head.end, len(codes))):
        for letters in _LOOSE_LETTERS.finditer(codes, first, last):
            start, end = letters.span()
            tagged = _TAG.search(codes, max(start - 2, 0), end + 1)
            if not tagged and is_sayable(upper[start:end]) and not _is_read_as_codes(reading, start, end):
                found[start] = upper[start:end]
    return tuple(found.values())


def _is_read_as_codes(reading: Reading, start: int, end: int) -> bool:
    """CAME and BEP are codes in a maker's order. ARM can be spelt in codes too, but in no maker's order."""
    split, offset = reading.splits[0], reading.head.end
    picks = [pick for pick in split.picks if start < offset + pick.end and offset + pick.start < end]
    if not (picks and picks[0].sense):
        return False
    return len(picks[0].text) > 2 or (all(pick.sense for pick in picks) and bool(split.orderly))

"""What stands around a number in its line: whether it is introduced, cut from a code, or among other talk."""

import re
from typing import NamedTuple

from rodcat.designation.parse.systems import read_number
from rodcat.designation.rank.readings import Reading
from rodcat.designation.scan.line import Line
from rodcat.designation.scan.standing import Standing, standing_of
from rodcat.designation.scan.styles import is_mounted
from rodcat.designation.scan.words import Word, contradicts, is_sayable, names_another_article
from rodcat.reference.kinds import Kind

_ALPHANUMERIC = re.compile(r"[^\W_]")
_LETTER = re.compile(r"[^\W\d]")
_FIGURE = re.compile(r"(?<!\d)\d{3,5}(?!\d)")
_ATTACHED = re.compile(r"[^\s,;:(\[<*\0]*")
_LOOSE_LETTERS = re.compile(r"(?<![^\W_])[^\W\d_]{3,}(?![^\W_]|\.[A-Z]\.)")  # but not EDLR.T.P4S
_TAG = re.compile(r"[(\[<*] ?[^\W\d]{1,4}(?![^\W_])")  # (VMI), <KOR>, *KBS
_CODE_BEFORE = re.compile(r"(?:\d[A-Z]{0,3}[-./]|(?<!\d)\d{1,3},|[$€£] ?)$")
_FIGURES_AFTER = re.compile(
    r"[A-Z]?[-./](\d{3,})|[.,]\d+(?![\dA-Z])|-\d\d?[A-Z]{0,3}-\d|-\d{0,2}[A-Z]{1,3}\d\d+-"
)
_TIMKEN_ORDER_CODE = re.compile(r"-[29]0\d{3}(?![\dA-Z-])")  # an inspection code or an assembly's number
_FIGURES_BESIDE = re.compile(r"(?: [A-Z])? \d{3,}( \d\d)?|-\d\d")
_FIGURES_BEFORE = re.compile(r"(?<![^\s])(?:\d{3,4}|\d[A-Z]) $")
_LETTERS_BEFORE = re.compile(r"(?<![^\s,;:(#\0])([A-Z]{1,4})([ -])$")
_IDLE = frozenset({"filler", "link", "feature", "half", "only"})  # these say nothing of what the item is
_STRANGE = frozenset({"goods", "foreign", "part", "machine"})
_OTHER_TALK = frozenset({"goods", "accessory", "part", "machine", "foreign", "link"})


class Surroundings(NamedTuple):
    leads: bool = True  # no unknown word or figure comes before it, bar a stock code or an item number
    heads: bool = True  # nor any known word that speaks of something else
    introducer: str | None = None  # the role of a word for a bearing, its type or a maker, just before it
    strangers: tuple[str, ...] = ()  # the words that speak of something else, as they were typed
    ragged: bool = False  # something that is not understood is attached to it
    cut: bool = False  # it is a piece of a longer code: 245-7315, 3217-8667-52
    among_figures: bool = False  # it may be one: 3216 2957 00
    letters_before: str = ""  # unknown letters that may belong to it, as typed: LFR 5201

    @property
    def among_talk(self) -> bool:
        return bool(self.strangers) or not self.leads


NOTHING_AROUND = Surroundings()


def surroundings_of(reading: Reading, line: Line, standing: Standing) -> Surroundings:
    start, end, codes = reading.head.start, reading.head.end, line.codes
    if not start and not line.roles and _is_all_there_is(reading, codes):
        return NOTHING_AROUND
    before = codes[:start]
    leads = not start or not (_LETTER.search(before) or (_FIGURE.search(before) and before[-1] != "("))
    attached = _ATTACHED.match(codes, end)
    attached_end = attached.end() if attached else end
    unknown = [pick.start for pick in reading.splits[0].picks if pick.sense is None]
    ragged = bool(unknown) and end + unknown[0] < attached_end
    letters = _LETTERS_BEFORE.search(before) if start and codes[start].isdigit() else None
    belongs = letters and (len(letters[1]) > 1 or letters[2] == "-")
    return Surroundings(
        leads=leads,
        heads=leads
        and not any(word.end <= start for word in _unfitting(reading, line))
        and not any(
            word.end <= start and word.role in _OTHER_TALK and word.value != "of" for word in line.words
        ),
        introducer=_introducer(reading, line) if line.words else None,
        strangers=_strangers(reading, line, attached_end),
        ragged=ragged,
        cut=_follows_a_code(before, codes[start]) or _runs_on(reading, line, standing),
        among_figures=bool(start and _FIGURES_BEFORE.search(before) and not standing.common)
        or _has_figures_beside(reading, line, standing),
        letters_before=line.cleaned.typed[slice(*letters.span(1))] if letters and belongs else "",
    )


def nothing_between(line: Line, start: int, end: int) -> bool:
    """Say whether a stretch of the line holds only punctuation, measurements and known words."""
    return not _ALPHANUMERIC.search(line.codes, start, end)


def _is_all_there_is(reading: Reading, codes: str) -> bool:
    """Say whether the number and its codes, in one maker's order, run to the end of the line."""
    split = reading.splits[0]
    return not split.unknown and bool(split.orderly) and not _ALPHANUMERIC.search(codes, reading.end)


def _follows_a_code(before: str, first: str) -> bool:
    """A comma joins figures to figures (12,6205), but before letters it ends a field: 1/2-20,CW-8."""
    return bool(before and _CODE_BEFORE.search(before)) and (before[-1] != "," or first.isdigit())


def _starts_understood(reading: Reading) -> bool:
    """Figures that are read as codes are no sign of a longer code: 6205-2RS1."""
    picks = reading.splits[0].picks[:2]
    return bool(picks) and all(pick.sense for pick in picks)


def _runs_on(reading: Reading, line: Line, standing: Standing) -> bool:
    head = reading.head
    if _starts_understood(reading):
        return False
    if head.basic.basic.partition("-")[2].isdigit() and head.basic.system == "metric":
        return re.match(r"-\d", line.codes[head.end :]) is not None  # the hose fitting 6801-8-8
    if head.basic.kind == Kind.TAPERED_INCH and _TIMKEN_ORDER_CODE.match(line.codes, head.end):
        return standing.bare and not line.maker  # Toyota's part numbers have that form too
    after = _FIGURES_AFTER.match(line.codes, head.end)
    if after is None or not after[1]:
        return after is not None
    # Two bearings are written 2205/2206, and common ones also 6205-6206.
    second = read_number("metric", after[1])
    if second is None or not second.listed:
        return bool(reading.splits[0].picks) or "/" not in after[0]
    return "/" not in after[0] and not (standing.common and standing_of(second).common)


def _has_figures_beside(reading: Reading, line: Line, standing: Standing) -> bool:
    beside = None if _starts_understood(reading) else _FIGURES_BESIDE.match(line.codes, reading.head.end)
    if beside is None or not reading.splits[0].picks:  # the figures may be a second bearing's
        return beside is not None and bool(beside[1]) and not standing.common
    return bool(beside[1]) or not standing.common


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


def _unfitting(reading: Reading, line: Line) -> list[Word]:
    """Return the words that are said only of other bearings. With no noun, "set screw 6205" is a screw."""
    if line.of_bearings or line.roles.isdisjoint(("style", "type")):
        return []
    kind, idle = reading.basic.kind, {word.start for word in line.words if word.role in _IDLE}
    styles = () if is_mounted(kind) else (word for word in line.words if word.role == "style")
    others = (word for word in line.words if names_another_article(word, kind))
    return [word for word in (*styles, *others) if word.start not in idle]


def _strangers(reading: Reading, line: Line, attached_end: int) -> tuple[str, ...]:
    typed, upper, codes = line.cleaned.typed, line.cleaned.upper, line.codes
    spans = {(word.start, word.end) for word in line.words if word.role in _STRANGE}
    spans |= {(word.start, word.end) for word in _unfitting(reading, line)}
    for first, last in ((0, reading.head.start), (attached_end, len(codes))):
        for letters in _LOOSE_LETTERS.finditer(codes, first, last):
            start, end = letters.span()
            tagged = _TAG.search(codes, max(start - 2, 0), end + 1) or line.numbers[end : end + 1].isdigit()
            if not tagged and is_sayable(upper[start:end]) and not _is_read_as_codes(reading, start, end):
                spans.add((start, end))
    return tuple([typed[start:end] for start, end in sorted(spans)])


def _is_read_as_codes(reading: Reading, start: int, end: int) -> bool:
    """CAME and BEP are codes in a maker's order. ARM can be spelt in codes too, but in no maker's order."""
    split, offset = reading.splits[0], reading.head.end
    picks = [pick for pick in split.picks if start < offset + pick.end and offset + pick.start < end]
    if not (picks and picks[0].sense):
        return False
    return len(picks[0].text) > 2 or (all(pick.sense for pick in picks) and bool(split.orderly))

"""Whether a number is a bearing. A stores list is full of others: RAL 6018, MAZDA 626, ASTM D6304.

A number is *telling* when it could be nothing else (NU208, 6205-2RS), *solid* when a catalogue
lists it (6205), and otherwise doubtful (205, R8, 6025). The less it says for itself, the more its line must.
"""

import re

from rodcat.designation.rank.readings import Reading
from rodcat.designation.scan.line import Line
from rodcat.reference.kinds import Kind
from rodcat.reference.makers import makers

_LARGEST_BARE_PLAN_MM = 150  # 4340 is a steel
_TELLING_SLOTS = ("closure", "clearance", "arrangement", "lubrication", "precision")
_LETTER = re.compile(r"[^\W\d]")
_UNKNOWN_WORD = re.compile(r"[^\W\d]{2,}")
_FIGURE = re.compile(r"(?<!\d)\d{3,5}(?!\d)")
_PART_OF_A_TAG = re.compile(r"[^\W_][-./]")  # what precedes 1308 in 110-MOV-1308
_LONGER_FIGURE = re.compile(r"[-.]\d{3}|[.,]\d+(?![\dA-Z])")
_BRACKETED = re.compile(r"[(\[<][^()\[\]<>]*[)\]>]")


def is_believable(reading: Reading, line: Line, follows_a_bearing: bool) -> bool:
    basic, start = reading.basic, reading.head.start
    of_bearings, of_other_goods = "noun" in line.roles, "goods" in line.roles
    leads = _leads(line, start) or (follows_a_bearing and line.codes[start - 1] == "(")
    introduced = _is_introduced(line, start)
    if basic.kind == Kind.ACCESSORY:
        spoken_of = "accessory" in line.roles or introduced or follows_a_bearing
        return spoken_of or (leads and (reading.complete or not basic.weak) and not of_other_goods)
    if basic.system == "gost" and _is_foreign(reading) and reading.picks and not line.gost_style:
        return False  # Koyo's 46224A is its own number
    if _is_an_unlisted_gost_size(reading, line):
        return False
    if of_other_goods and not of_bearings:
        sure = _is_telling(reading) and reading.complete and not basic.weak
        return sure and (leads or _has_telling_code(reading))
    if _is_telling(reading):
        return not basic.weak or leads or introduced or follows_a_bearing
    if start > 1 and _PART_OF_A_TAG.match(line.codes, start - 2) and not follows_a_bearing:
        return False
    if not all(pick.sense for pick in reading.prefixes):
        return introduced or (of_bearings and leads)
    if is_solid(reading):
        vouched = of_bearings or follows_a_bearing or (line.maker is not None and not _is_foreign(reading))
        return (
            introduced
            or (vouched and (leads or len(basic.basic) > 3))
            or (leads and _stands_alone(reading, line))
        )
    if introduced or (
        leads and not any(w.end <= start and w.role in ("accessory", "filler") for w in line.words)
    ):
        named = reading.setting.maker is not None and not _is_foreign(reading)
        return _is_worth_a_doubt(reading, line, introduced or named)
    return False


def is_solid(reading: Reading) -> bool:
    basic = reading.basic
    return (basic.listed and not basic.weak and all(pick.sense for pick in reading.prefixes)) or _is_telling(
        reading
    )


def _is_telling(reading: Reading) -> bool:
    """Type letters with a known size, or a code such as 2RS or C3, are found on nothing but bearings."""
    basic = reading.basic
    if basic.system == "nameplate":
        return True
    if not basic.size.source or _is_two_figures(reading):
        return False
    if basic.weak:
        return reading.complete and _has_telling_code(reading)
    lettered = basic.system != "gost" and not basic.basic.replace("/", "").isdigit()
    has_code = reading.complete and any(len(pick.text) > 1 for pick in reading.picks)
    return lettered or has_code or basic.system == "abma_tapered" or _has_telling_code(reading)


def _has_telling_code(reading: Reading) -> bool:
    return any(
        pick.sense and len(pick.text) > 1 and pick.sense.slot in _TELLING_SLOTS for pick in reading.picks
    )


def _is_two_figures(reading: Reading) -> bool:
    """25 is GOST's 625, and every other twenty-five."""
    return reading.basic.system == "gost" and reading.head.end - reading.head.basic_start < 3


def _is_foreign(reading: Reading) -> bool:
    """A maker's name does not vouch for another's numbering: SKF's VKM 12100 is no GOST bearing."""
    maker, dialect = reading.setting.maker, reading.basic.dialect
    return dialect not in (None, maker) and maker is not None and bool(makers()[maker].codes_file)


def _is_an_unlisted_gost_size(reading: Reading, line: Line) -> bool:
    """Among GOST numbers a bare 7807 is a special tapered size, not ISO's thin angular contact bearing."""
    basic = reading.basic
    if basic.system != "metric" or not (line.gost_style or reading.setting.maker == "GOST"):
        return False
    return (basic.series in ("78", "79") or basic.size.source == "plan") and not any(
        p.sense for p in reading.picks
    )


def _is_worth_a_doubt(reading: Reading, line: Line, vouched: bool) -> bool:
    """A short or unlisted number counts when little else can be meant."""
    basic = reading.basic
    has_code = any(pick.sense for pick in reading.picks)
    sized = basic.size.source or (basic.size.d and basic.size.D)
    if not sized and basic.weak:
        return vouched and not basic.basic.isdigit() and len(basic.series) > 1
    if not sized:
        # Unlisted five-figure numbers that start with 3 are more often inch parts than metric ones.
        distinctive = not basic.basic.isdigit() or (
            len(basic.basic) > 4 and basic.kind != Kind.TAPERED_METRIC
        )
        if _has_telling_code(reading) or (vouched and has_code):
            return True
        return distinctive and (vouched or _stands_alone(reading, line))
    if not basic.weak:
        far_fetched = (
            basic.basic.isdigit()
            and len(basic.basic) < 5
            and not has_code
            and (basic.size.d or 0) > _LARGEST_BARE_PLAN_MM
        )
        return vouched or (_stands_alone(reading, line) and not far_fetched)
    if basic.system == "nmb" and line.numbers[reading.head.basic_start : reading.head.end] != basic.basic:
        return vouched  # R410A is a refrigerant
    runs_on = line.numbers[reading.head.end : reading.head.end + 1].isalnum()
    if _is_two_figures(reading):
        return not (runs_on or _is_foreign(reading)) and (vouched or "(" in line.numbers)
    readable = reading.complete or (not runs_on if basic.system == "gost" else _is_fafnir_special(reading))
    return vouched or (readable and _stands_alone(reading, line, strictly=True))


def _is_fafnir_special(reading: Reading) -> bool:
    """Fafnir numbers its specials after the seal code: 204RR6."""
    return (
        reading.basic.dialect == "Fafnir" and _has_telling_code(reading) and reading.picks[-1].text.isdigit()
    )


def _leads(line: Line, start: int) -> bool:
    """Is there no unknown word or figure before it, bar a stock code or a number that it glosses?"""
    before = line.codes[:start]
    return not start or not (_LETTER.search(before) or (_FIGURE.search(before) and before[-1] != "("))


def _is_introduced(line: Line, start: int) -> bool:
    """Does it follow a word for a bearing, a type or a maker, with only idle words between?"""
    for word in reversed(line.words):
        if word.end <= start and word.role in ("noun", "type", "maker", "goods", "accessory"):
            near = not any(map(str.isalnum, line.codes[word.end : start]))
            return near and word.role not in ("goods", "accessory")
    return False


def _stands_alone(reading: Reading, line: Line, strictly: bool = False) -> bool:
    """With nothing to say that it is a bearing, a number must not head a sentence or a longer figure."""
    rest = line.codes[reading.head.end :]
    if _LONGER_FIGURE.match(rest):
        return False
    if not any(word.role == "prose" and word.start >= reading.end for word in line.words):
        return not (strictly and line.roles & {"feature", "companion"})
    return not strictly and len(_UNKNOWN_WORD.findall(_BRACKETED.sub("", rest))) < 2

"""Whether a number is a bearing's. A stores list is full of others: RAL 6018, MAZDA 626, 100HP 405T.

The burden of proof is on the number. The less it says for itself, the more its line must say for it:

- a *distinct* number (NU208, LM11949/10) is its own evidence;
- a *listed* one (6205, TA1212) is believed alone, or with any evidence;
- a *short* one (205, R8, 626) or an unlisted one is believed alone, or with evidence right beside it.
"""

import re
from enum import Enum, auto
from typing import NamedTuple

from rodcat.designation.codes.suffixes import is_unmistakable
from rodcat.designation.evidence import Evidence
from rodcat.designation.rank.readings import Reading
from rodcat.designation.scan.line import Line
from rodcat.designation.scan.stated_size import agreement
from rodcat.designation.scan.surroundings import Surroundings, nothing_between, surroundings_of
from rodcat.designation.scan.words import contradicts, is_sayable
from rodcat.language import N_
from rodcat.reference.kinds import Kind
from rodcat.reference.makers import makers, makes
from rodcat.reference.sizes import is_common

_LARGEST_BARE_PLAN_MM = 150  # 4340 is a steel
_LONGEST_BRAND = 5  # one unknown word after a common number is taken for a brand, if it is this short
_TELLING_SLOTS = ("closure", "clearance", "arrangement", "lubrication", "precision")
_LETTER = re.compile("[A-Z]")
_UNIT_LETTER = re.compile(r" ?[VWALM](?![A-Z\d])")
_SMALL_UNIT = re.compile(r" ?(?:hrs?|km|lbs?|ft|ml|mts?)\b(?![-/.]?\w)")  # in capitals they are codes
_GLOSS = re.compile(r"\d{4,7}[A-Z\d.]* ?\(")
# Plain integers, as these are combined for every reading of every line.
_WORD, _MAKER, _CODE, _SCRIPT, _FORM, _SIZE, _NEIGHBOUR, _ALONE = (kind.value for kind in Evidence)


class Belief(Enum):
    BELIEVED = auto()
    DOUBTFUL = auto()  # it may be a bearing, so it is offered as a suggestion
    REFUSED = auto()


class Judgement(NamedTuple):
    reading: Reading
    belief: Belief
    evidence: int  # the bits of Evidence
    reason: str = ""  # why it is not believed; untranslated


def judged(reading: Reading, line: Line, neighbour: Reading | None) -> Judgement:
    """Weigh one reading. ``neighbour`` is the last number that was believed before it in the line."""
    around = surroundings_of(reading, line)
    beside = neighbour is not None and nothing_between(line, neighbour.end, reading.head.start)
    if reading.basic.kind == Kind.ACCESSORY:
        return _as_accessory(reading, line, around, neighbour is not None)
    found = _own_evidence(reading, around) | _line_evidence(reading, line, around, neighbour, beside)
    if reason := _impossibility(reading, line, around, found, beside):
        return Judgement(reading, Belief.REFUSED, found, reason)
    if not (reason := _doubt(reading, line, around, found, beside)) and _suffices(
        reading, line, around, found
    ):
        return Judgement(reading, Belief.BELIEVED, found)
    belief = Belief.DOUBTFUL if _is_worth_a_look(reading, line, around, found) else Belief.REFUSED
    return Judgement(reading, belief, found, reason or N_("Nothing in the line shows that it is a bearing."))


def is_solid(reading: Reading) -> bool:
    """Say whether a number stands on its own as a second bearing in a line."""
    basic = reading.basic
    known = basic.listed and not basic.weak and all(pick.sense for pick in reading.prefixes)
    return known or basic.system == "nameplate" or bool(basic.size.source and _telling_code(reading, False))


def _as_accessory(reading: Reading, line: Line, around: Surroundings, follows: bool) -> Judgement:
    if follows:
        return Judgement(reading, Belief.BELIEVED, _NEIGHBOUR)
    if "accessory" in line.roles or around.introducer or line.context.is_bearing:
        return Judgement(reading, Belief.BELIEVED, _MAKER if around.introducer == "maker" else _WORD)
    if around.leads and not around.strangers and (reading.complete or not reading.basic.weak):
        return Judgement(reading, Belief.BELIEVED, _ALONE)
    return Judgement(reading, Belief.REFUSED, 0, N_("Nothing in the line shows that it is a bearing."))


def _is_short(reading: Reading) -> bool:
    return reading.basic.weak or reading.head.end - reading.head.start < 4


def _is_bare(reading: Reading) -> bool:
    """Say whether the basic number is written in figures alone."""
    parsed = reading.basic.parsed
    return parsed is None or not _LETTER.search("".join(parsed.tokens))


def _is_common(reading: Reading) -> bool:
    basic = reading.basic
    return basic.listed and not (basic.dialect or basic.weak) and is_common(basic.series, basic.size.d)


def _own_evidence(reading: Reading, around: Surroundings) -> int:
    if _is_two_figures(reading):
        return 0
    form = _FORM if not reading.basic.weak and _is_distinct(reading) else 0
    return form | (_CODE if _telling_code(reading, bool(around.strangers)) else 0)


def _is_distinct(reading: Reading) -> bool:
    """Two letters and some figures are a model of anything, unless every store knows them as a bearing."""
    basic = reading.basic
    tokens = basic.parsed.tokens if basic.parsed else ()
    written = "".join(tokens)
    letters = len(_LETTER.findall(written))
    if basic.system == "nameplate":
        return len(tokens) > 3
    if basic.kind == Kind.TAPERED_INCH:
        return basic.listed and (not basic.part or (letters > 1 and len(written) > 6))
    if not letters or not all(pick.sense for pick in reading.prefixes):
        return False
    if _is_common(reading):
        return len(written) > 4
    return letters > 2 and (len(written) > 4 if basic.listed else len(written) > 6 and reading.complete)


def _telling_code(reading: Reading, among_strangers: bool) -> bool:
    """Say whether the codes that begin the suffix are ones that do not follow other goods' numbers."""
    picks = reading.splits[0].picks
    telling, long = False, False
    for place, pick in enumerate((*reading.prefixes, *picks)):
        if pick.sense is None:
            earlier = (*reading.prefixes, *picks)[place - 1] if place else None
            sealed = any(p.sense and p.sense.slot == "closure" and len(p.text) > 1 for p in picks[:place])
            if not sealed and earlier and pick.start - earlier.end < 2 and pick.text[0].isdigit():
                return False  # 627C1-10
            if not sealed and earlier and pick.start == earlier.end:
                long = False
            break
        if len(pick.text) > 1:
            telling |= pick.sense.slot in _TELLING_SLOTS and (is_unmistakable(pick) or not among_strangers)
            long |= len(pick.text) > 2 or not among_strangers or _is_common(reading)
    return telling or (long and reading.basic.listed and not _is_short(reading) and reading.complete)


def _line_evidence(
    reading: Reading, line: Line, around: Surroundings, neighbour: Reading | None, beside: bool
) -> int:
    basic, found = reading.basic, 0
    # Somewhere in the line is enough for a number that says something for itself.
    sure = basic.listed and not _is_short(reading)
    heads = around.leads and not _follows_other_talk(reading, line)
    if "noun" in line.roles or line.context.is_bearing:
        found |= _WORD if sure or heads or around.introducer or _is_common(reading) else 0
    elif around.introducer == "type" and sure and not around.strangers:
        found |= _WORD
    if reading.setting.maker and not _is_foreign(reading):
        near = heads or around.introducer is not None or line.maker is None
        found |= _MAKER if (near and not around.strangers) or (sure and _is_common(reading)) else 0
    if neighbour and (sure or (beside and line.codes[reading.head.start - 1] == "(")):
        found |= _NEIGHBOUR
    elif (
        sure and not around.strangers and _GLOSS.fullmatch(line.codes, 0, reading.head.start)
    ):  # 562018P4(234418)
        found |= _ALONE
    if agreement(reading.basic.size, line):
        found |= _SIZE
    if around.leads and "rating" not in line.roles and _is_alone(reading, line, around):
        found |= _ALONE | (_SCRIPT if line.gost_style and basic.dialect == "GOST" else 0)
    return found


def _follows_other_talk(reading: Reading, line: Line) -> bool:
    start = reading.head.start
    talk = ("goods", "accessory", "part", "machine", "foreign", "link")
    return any(word.end <= start and word.role in talk for word in line.words)


def _is_alone(reading: Reading, line: Line, around: Surroundings) -> bool:
    """A listed number may still be followed by a brand that rodcat does not know, or by where it is used."""
    if not around.strangers:
        return not (_is_short(reading) and line.roles & {"feature", "accessory"})
    if _is_short(reading) or "goods" in line.roles or _follows_other_talk(reading, line):
        return False
    machines = {line.cleaned.upper[w.start : w.end] for w in line.words if w.role == "machine"}
    unknown = [word for word in around.strangers if word not in machines]
    plausible = _is_common(reading) or (reading.basic.listed and not machines and not line.context.in_list)
    return plausible and len(unknown) < 2 and all(len(word) <= _LONGEST_BRAND for word in unknown)


def _impossibility(reading: Reading, line: Line, around: Surroundings, found: int, beside: bool) -> str:
    basic, maker = reading.basic, reading.setting.maker
    if around.cut and not beside and not (found & (_CODE | _FORM) and _is_common(reading)):
        return N_("It is a piece of a longer code.")
    if maker and not makes(maker, basic.kind):
        return N_("The maker named makes no bearings of this type.")
    if _SMALL_UNIT.match(line.cleaned.typed, reading.head.end) and _is_bare(reading):
        return N_("A unit follows it.")
    if _is_short(reading) and _is_bare(reading) and basic.dialect != maker:
        united = _UNIT_LETTER.match(line.codes, reading.head.end)
        if united and (around.strangers or basic.weak) and not line.gost_style:
            return N_("A unit follows it.")
    if basic.system == "gost" and _is_foreign(reading) and reading.picks and not line.gost_style:
        return N_("The maker named does not number its bearings so.")  # Koyo's 46224A is its own number
    if _is_an_unlisted_gost_size(reading, line):
        return N_("Among GOST numbers it is a special size, which no table here lists.")
    return ""


def _doubt(reading: Reading, line: Line, around: Surroundings, found: int, beside: bool) -> str:
    basic = reading.basic
    if not all(pick.sense for pick in reading.prefixes):
        return N_("The letters before it are not known, and may make it another type.")
    if found & _SIZE:
        return ""
    if around.letters_before and not beside and not _is_common(reading):
        typed = line.cleaned.typed[: reading.head.start].rstrip(" -")[-len(around.letters_before) :]
        is_a_word = len(typed) > 2 and is_sayable(typed.upper()) and not typed.isupper()
        if not is_a_word and not found & _NEIGHBOUR:
            return N_("The letters before it are not known, and may make it another type.")
    if around.among_figures and not beside and not _is_common(reading) and _is_bare(reading):
        return N_("It may be a piece of a longer code.")
    if _is_short(reading) and not found & _CODE:
        if agreement(basic.size, line) is False and line.context.d:
            return N_("Its size is not the one stated.")
        if any(contradicts(word, basic.kind) for word in line.types):
            return N_("It is not of the type stated.")
    return ""


def _suffices(reading: Reading, line: Line, around: Surroundings, found: int) -> bool:
    basic = reading.basic
    if "goods" in line.roles and "noun" not in line.roles:
        sure = found & (_CODE | _FORM) and basic.listed and not _is_short(reading)
        return bool(sure and (reading.complete or _is_common(reading)))
    if _is_two_figures(reading):
        runs_on = line.numbers[reading.head.end : reading.head.end + 1].isalnum()
        glossed = found & _ALONE and "(" in line.numbers
        return not runs_on and bool(glossed or (found & (_WORD | _MAKER) and line.gost_style))
    if found & (_FORM | _SIZE):
        return True
    if not (basic.size.source or (basic.size.d and basic.size.D)):
        return _suffices_unsized(reading, line, found)
    if not basic.weak:
        alone = found & _ALONE and not _is_far_fetched(reading, line)
        return bool(alone or found & ~_ALONE & ~(0 if around.leads or basic.listed else _CODE))
    placed = around.leads or around.introducer or found & _NEIGHBOUR
    if found & (int(basic.needs or 0) | _NEIGHBOUR) & ~(0 if placed and not around.strangers else _CODE):
        return True
    asked = found & _ALONE and not line.context.in_list and basic.needs != Evidence.MAKER
    return bool(asked) and _is_readable(reading, line)


def _suffices_unsized(reading: Reading, line: Line, found: int) -> bool:
    """A number that no table lists is believed for its codes, or for being too long to be an accident."""
    basic, bare = reading.basic, _is_bare(reading)
    vouched = found & (_WORD | _MAKER)
    if basic.weak:
        asked = found & _ALONE and reading.complete and not line.context.in_list and len(basic.series) > 2
        if basic.system == "drawing":  # six bare figures need their maker; F-123456 may also be asked alone
            asked = not bare and found & _ALONE and not line.context.in_list
            return bool(vouched & int(basic.needs or 0) or asked)
        return not bare and len(basic.series) > 1 and bool(vouched & int(basic.needs or 0) or asked)
    if (found & _CODE and found & ~_CODE) or (vouched and any(pick.sense for pick in reading.picks)):
        return True
    # Unlisted five-figure numbers that start with 3 are more often inch parts than metric ones.
    distinctive = not basic.basic.isdigit() or (len(basic.basic) > 4 and basic.kind != Kind.TAPERED_METRIC)
    return distinctive and bool(vouched or found & _ALONE)


def _is_far_fetched(reading: Reading, line: Line) -> bool:
    basic = reading.basic
    if any(pick.sense for pick in reading.picks) or not _is_bare(reading):
        return False
    if line.context.in_list and (not basic.listed or (_is_short(reading) and not _is_common(reading))):
        return True
    return not basic.listed and len(basic.basic) < 5 and (basic.size.d or 0) > _LARGEST_BARE_PLAN_MM


def _is_readable(reading: Reading, line: Line) -> bool:
    """A short number typed alone must make sense to its end."""
    basic, head = reading.basic, reading.head
    if basic.system == "nmb" and line.numbers[head.basic_start : head.end] != basic.basic:
        return False  # R410A is a refrigerant
    if basic.system == "gost":
        coded = any(pick.sense and pick.sense.slot == "clearance" for pick in reading.picks)
        return reading.complete or (
            line.numbers[head.end] == " " and (coded or line.gost_style or "(" in line.numbers)
        )
    return reading.complete


def _is_worth_a_look(reading: Reading, line: Line, around: Surroundings, found: int) -> bool:
    basic = reading.basic
    if not basic.size.source or _is_two_figures(reading):
        return False
    if "noun" in line.roles or line.context.is_bearing:
        return True
    if "goods" in line.roles or "rating" in line.roles or any(contradicts(w, basic.kind) for w in line.types):
        return False
    if around.strangers and line.codes[reading.head.end : reading.head.end + 1].isalnum():
        return False
    if _is_short(reading) or not all(pick.sense for pick in reading.prefixes):
        return not around.strangers and around.leads and reading.splits[0].unknown == 0
    return basic.listed and (_is_common(reading) or not around.strangers)


def _is_two_figures(reading: Reading) -> bool:
    """25 is GOST's 625, and every other twenty-five."""
    return reading.basic.system == "gost" and reading.head.end - reading.head.basic_start < 3


def _is_foreign(reading: Reading) -> bool:
    """A maker's name does not vouch for another's numbering: SKF's VKM 12100 is no GOST bearing."""
    maker, dialect = reading.setting.maker, reading.basic.dialect
    if dialect in (None, maker) or maker is None or (dialect, maker) == ("Fafnir", "Timken"):
        return False
    return bool(makers()[maker].codes_file)


def _is_an_unlisted_gost_size(reading: Reading, line: Line) -> bool:
    """Among GOST numbers a bare 7807 is a special tapered size, not ISO's thin angular contact bearing."""
    basic = reading.basic
    if basic.system != "metric" or not (line.gost_style or reading.setting.maker == "GOST"):
        return False
    return (basic.series in ("78", "79") or basic.size.source == "plan") and not any(
        p.sense for p in reading.picks
    )

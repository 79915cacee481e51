"""Whether a number is a bearing's. A stores list is full of others: RAL 6018, MAZDA 626, 100HP 405T.

The burden of proof is on the number. The less it says for itself, the more its line must say for it:

- a *distinct* number (NU208, LM11949/10) is its own evidence;
- a *listed* one (6205, TA1212) is believed alone, or with evidence anywhere in the line;
- a *short* one (205, R8, 626) or an unlisted one is believed alone, or with evidence right beside it.
"""

import re
from enum import Enum, auto
from typing import NamedTuple

from rodcat.designation.evidence import NAMED_EVIDENCE, NO_CONTEXT, Evidence
from rodcat.designation.rank.readings import Reading
from rodcat.designation.scan.line import Line
from rodcat.designation.scan.objections import Claim, doubt, impossibility, is_foreign, names_a_machine
from rodcat.designation.scan.standing import has_telling_code, standing_of
from rodcat.designation.scan.stated_size import agreement
from rodcat.designation.scan.styles import names_its_housing
from rodcat.designation.scan.surroundings import NOTHING_AROUND, nothing_between, surroundings_of
from rodcat.designation.scan.words import Word, contradicts
from rodcat.language import N_
from rodcat.reference.kinds import Kind

_LARGEST_BARE_PLAN_MM = 150  # 4340 is a steel
_LONGEST_BRAND = 5  # one unknown word after a number is taken for a brand or a code, if it is this short
_SHORTEST_TELLING = 6  # characters: CR10 is also a pump, KH1630 little else
_GLOSSED = re.compile(
    r"\d{4,7}[A-Z\d.]* ?\("
)  # a number that rodcat cannot read, explained: 562018P4(234418)
_GLOSS = re.compile(r"[^\w(]*\((?:[A-Z]{0,4} ?\d{3})")
_ABOUT_THE_BEARING = frozenset({"noun", "maker", "type", "half"})
_NO_EVIDENCE = N_("Nothing in the line shows that it is a bearing.")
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
    basic, standing = reading.basic, standing_of(reading.basic)
    around = surroundings_of(reading, line, standing)
    coded = bool(reading.picks) and has_telling_code(reading, standing, around.among_talk)
    found = _CODE if coded and not _is_two_figures(reading) else 0
    if standing.distinct and (standing.common or not (around.ragged and around.among_talk)):
        found |= _FORM
    plain = around is NOTHING_AROUND and not (
        reading.setting.maker or line.gost_style or line.context is not NO_CONTEXT
    )
    if plain and basic.listed and not standing.short and reading.complete:
        return Judgement(reading, Belief.BELIEVED, found | _ALONE)  # as most numbers are typed
    beside = neighbour is not None and nothing_between(line, neighbour.end, reading.head.start)
    claim = Claim(reading, line, standing, around, coded, beside)
    if basic.kind == Kind.ACCESSORY:
        return _as_accessory(claim, neighbour is not None)
    found |= _from_the_line(claim, neighbour is not None)
    if reason := impossibility(claim):
        return Judgement(reading, Belief.REFUSED, found, reason)
    if not (reason := doubt(claim)) and _suffices(claim, found):
        return Judgement(reading, Belief.BELIEVED, found)
    belief = Belief.DOUBTFUL if _is_worth_a_look(claim) else Belief.REFUSED
    return Judgement(reading, belief, found, reason or _NO_EVIDENCE)


def is_solid(reading: Reading) -> bool:
    """Say whether a number stands on its own as a second bearing in a line."""
    basic, standing = reading.basic, standing_of(reading.basic)
    if basic.system == "nameplate" or (basic.listed and not basic.weak):
        return True
    return bool(basic.size.source) and has_telling_code(reading, standing, False)


def _as_accessory(claim: Claim, follows_a_bearing: bool) -> Judgement:
    reading, line, _standing, around = claim[:4]
    if follows_a_bearing:
        return Judgement(reading, Belief.BELIEVED, _NEIGHBOUR)
    if "accessory" in line.roles or around.introducer or line.context.is_bearing:
        return Judgement(reading, Belief.BELIEVED, _MAKER if around.introducer == "maker" else _WORD)
    if not around.among_talk and (reading.complete or not reading.basic.weak):
        return Judgement(reading, Belief.BELIEVED, _ALONE)
    return Judgement(reading, Belief.REFUSED, 0, _NO_EVIDENCE)


def _from_the_line(claim: Claim, follows_a_bearing: bool) -> int:
    reading, line, standing, around, _coded, beside = claim
    basic, start, found = reading.basic, reading.head.start, 0
    sure = basic.listed and not standing.short
    if line.of_bearings:
        anywhere = sure or (standing.common and "goods" not in line.roles)
        found |= _WORD if anywhere or around.heads or around.introducer else 0
    elif around.introducer == "type" and sure and not around.strangers:
        found |= _WORD
    if line.words and not (found & _WORD or standing.bare) and _is_described(claim):
        found |= _WORD
    if reading.setting.maker and not is_foreign(reading):
        near = around.heads or line.maker is None or (around.introducer and not standing.short)
        found |= _MAKER if (near and not around.strangers) or (sure and standing.common) else 0
    if follows_a_bearing and (sure or (beside and line.codes[start - 1] == "(")):
        found |= _NEIGHBOUR
    if agreement(basic.size, line):
        found |= _SIZE
    if _is_alone(claim) or (sure and not around.strangers and _GLOSSED.fullmatch(line.codes, 0, start)):
        found |= _ALONE | (_SCRIPT if line.gost_style and basic.dialect == "GOST" else 0)
    return found


def _is_described(claim: Claim) -> bool:
    """Say whether the line's words fit a lettered number that they do not stand right beside.

    Stores write "bearing, linear, closed, KH1630" and "ZB2203 flange".
    """
    reading, line, _standing, around = claim[:4]
    basic = reading.basic
    if around.ragged or "goods" in line.roles or "rating" in line.roles or names_a_machine(claim):
        return False
    housed = names_its_housing(line, basic)
    if not line.of_bearings:
        typed = around.introducer == "type" and reading.complete and len(basic.series) > 1
        return (housed or typed) and not around.strangers and basic.needs != NAMED_EVIDENCE
    if any(contradicts(word, basic.kind) for word in line.types):
        return False
    long = sum(map(str.isalnum, basic.basic)) >= _SHORTEST_TELLING and basic.needs != NAMED_EVIDENCE
    if housed or (line.types and (len(basic.series) > 1 or basic.listed)):
        return True
    return "machine" not in line.roles and (
        (long and len(basic.series) > 1) or (claim.coded and basic.listed)
    )


def _is_alone(claim: Claim) -> bool:
    """Say whether the line is the number and no more, bar a brand that is not known or where it is used."""
    reading, line, standing, around = claim[:4]
    if not around.heads or "rating" in line.roles or "goods" in line.roles:
        return False
    worded = any(
        _says_more(word, line) for word in line.words if standing.short or word.start > reading.head.start
    )
    if around.ragged and not reading.basic.listed and " " in line.codes[reading.head.end : reading.end]:
        return False
    if standing.short or around.ragged or not reading.basic.listed:
        return not (around.strangers or worded)
    if not around.strangers:
        return True
    machines = {line.cleaned.typed[word.start : word.end] for word in line.words if word.role == "machine"}
    unknown = [word for word in around.strangers if word not in machines]
    if len(unknown) > 1 or any(len(word) > _LONGEST_BRAND for word in unknown):
        return False
    # After a rare number, the word must be all there is, and in the capitals that codes are written in.
    is_the_rest = (
        line.cleaned.typed[reading.head.end - 1 :].split()[1:] == unknown and "".join(unknown).isupper()
    )
    return standing.common or (is_the_rest and not worded and not line.context.in_list)


def _says_more(word: Word, line: Line) -> bool:
    """Say whether a known word tells something else of the item. A tag such as <CHN> does not."""
    return word.role not in _ABOUT_THE_BEARING and not line.numbers.endswith(
        ("<", "(", "[", "*"), 0, word.start
    )


def _suffices(claim: Claim, found: int) -> bool:
    reading, line, standing, around = claim[:4]
    basic = reading.basic
    if "goods" in line.roles and not line.of_bearings:
        sure = found & (_CODE | _FORM) and basic.listed and not standing.short
        return bool(sure and (reading.complete or standing.common))
    if _is_two_figures(reading):
        glossed = found & _ALONE and _GLOSS.match(line.numbers, reading.head.end)
        runs_on = line.numbers[reading.head.end : reading.head.end + 1].isalnum()
        return not runs_on and bool(glossed or (found & (_WORD | _MAKER) and line.gost_style))
    if found & (_FORM | _SIZE):
        return True
    sized = bool(basic.size.source or (basic.size.d and basic.size.D))
    if basic.weak:
        return _suffices_for_a_weak_number(claim, found, sized)
    if not sized:
        return _suffices_without_a_size(claim, found)
    if found & _ALONE and not _is_far_fetched(claim):
        return True
    return bool(found & (_WORD | _MAKER | _NEIGHBOUR) or (found & _CODE and (around.leads or basic.listed)))


def _suffices_for_a_weak_number(claim: Claim, found: int, sized: bool) -> bool:
    """Its system says what it needs. Typed alone it is a question, unless only its maker can claim it."""
    reading, line, standing, around = claim[:4]
    basic, needs = reading.basic, int(reading.basic.needs or 0)
    asked = bool(found & _ALONE) and not line.context.in_list and needs != NAMED_EVIDENCE
    if not sized:
        spelt = not standing.bare and (len(basic.series) > 1 or basic.system == "farm")
        long = reading.head.end - reading.head.start > 6 or (len(basic.series) > 2 and reading.complete)
        vouched = found & needs & (_WORD | _MAKER) and (spelt or long or needs == _MAKER)
        return bool(vouched or (asked and long and not standing.bare))
    if basic.system == "gost" and not (
        basic.listed or line.gost_style or (around.heads and not around.strangers)
    ):
        return False
    in_place = not around.strangers and (around.leads or around.introducer or found & _NEIGHBOUR)
    if found & (needs | _NEIGHBOUR) & ~(0 if in_place else _CODE):
        return True
    return asked and needs != _MAKER and _makes_sense_to_its_end(reading, line)


def _suffices_without_a_size(claim: Claim, found: int) -> bool:
    """A number that no table lists is believed for its codes, or for being too long to be an accident."""
    basic, vouched = claim.reading.basic, found & (_WORD | _MAKER)
    if (found & _CODE and found != _CODE) or (vouched and any(pick.sense for pick in claim.reading.picks)):
        return True
    # Unlisted five-figure numbers that start with 3 are more often inch parts than metric ones.
    long = not basic.basic.isdigit() or (len(basic.basic) > 4 and basic.kind != Kind.TAPERED_METRIC)
    return long and bool(vouched or found & _ALONE)


def _is_far_fetched(claim: Claim) -> bool:
    reading, line, standing = claim[:3]
    basic = reading.basic
    if any(pick.sense for pick in reading.picks) or not standing.bare:
        return False
    if line.context.in_list and (not basic.listed or (standing.short and not standing.common)):
        return True
    return not basic.listed and len(basic.basic) < 5 and (basic.size.d or 0) > _LARGEST_BARE_PLAN_MM


def _makes_sense_to_its_end(reading: Reading, line: Line) -> bool:
    basic, head = reading.basic, reading.head
    if basic.system == "nmb" and line.numbers[head.basic_start : head.end] != basic.basic:
        return False  # R410A is a refrigerant
    if reading.complete:
        return (
            nothing_between(line, reading.end, len(line.codes))
            or line.codes[reading.end :].lstrip()[0] in "([<*"
        )
    # GOST's codes are many and set apart by spaces, so one that is not known is no bar.
    coded = any(pick.sense and pick.sense.slot == "clearance" for pick in reading.picks)
    is_gost = coded or line.gost_style or _GLOSS.match(line.numbers, reading.end)
    return basic.system == "gost" and line.numbers[head.end] == " " and bool(is_gost)


def _is_worth_a_look(claim: Claim) -> bool:
    """Say whether a number that is not believed should be suggested. Most other goods' numbers should not."""
    reading, line, standing, around = claim[:4]
    basic = reading.basic
    if not basic.size.source or _is_two_figures(reading):
        return False
    if line.of_bearings:
        return True
    if "goods" in line.roles or "rating" in line.roles or any(contradicts(w, basic.kind) for w in line.types):
        return False
    if around.strangers and (around.ragged or not standing.common):
        return False
    if standing.short or not all(pick.sense for pick in reading.prefixes):
        return not around.among_talk and not reading.splits[0].unknown
    return basic.listed


def _is_two_figures(reading: Reading) -> bool:
    """25 is GOST's 625, and every other twenty-five."""
    return reading.basic.system == "gost" and reading.head.end - reading.head.basic_start < 3

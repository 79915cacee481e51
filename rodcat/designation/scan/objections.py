"""What speaks against a reading, whatever the evidence for it. Each objection is an untranslated sentence."""

import re
from typing import NamedTuple

from rodcat.designation.rank.readings import Reading
from rodcat.designation.scan.line import Line
from rodcat.designation.scan.standing import Standing
from rodcat.designation.scan.stated_size import agreement
from rodcat.designation.scan.surroundings import Surroundings
from rodcat.designation.scan.words import contradicts, is_sayable
from rodcat.language import N_
from rodcat.reference.makers import makers, makes

_SMALL_UNIT = re.compile(
    r""" ?(?:hrs?|[ck]m|lbs?|lm|ft|ml|mts?)\b(?![-/.]?\w)|["”″%°]"""
)  # in capitals, codes
_UNIT_LETTER = re.compile(r" ?[VWALM](?![A-Z\d])")
_UNKNOWN_LETTERS = N_("The letters before it are not known, and may make it another type.")


class Claim(NamedTuple):
    """A reading, and all that is known of it in its line."""

    reading: Reading
    line: Line
    standing: Standing
    around: Surroundings
    coded: bool  # it has a telling code
    beside: bool  # it follows another bearing's number, with nothing between


def impossibility(claim: Claim) -> str:
    """Return why the number cannot be this bearing, or nothing."""
    reading, line, standing, around, coded, beside = claim
    basic, maker = reading.basic, reading.setting.maker
    if (
        around.cut
        and not beside
        and not (standing.common and (coded or (standing.distinct and reading.complete)))
    ):
        return N_("It is a piece of a longer code.")
    if maker and not makes(maker, basic.kind):
        return N_("The maker named makes no bearings of this type.")
    if standing.bare and _has_a_unit(claim):
        return N_("A unit follows it.")
    if basic.system == "gost" and is_foreign(reading) and reading.picks and not line.gost_style:
        return N_("The maker named does not number its bearings so.")  # Koyo's 46224A is its own number
    if basic.system == "gost" and _has_western_letters(reading, line):
        return N_("Its letters are not those of a GOST number.")
    if _is_an_unlisted_gost_size(reading, line):
        return N_("Among GOST numbers it is a special size, which no table here lists.")
    return ""


def doubt(claim: Claim) -> str:
    """Return why the number may be something else, even in a line about a bearing; or nothing."""
    reading, line, standing, around, coded, beside = claim
    basic = reading.basic
    if not all(pick.sense for pick in reading.prefixes):
        return _UNKNOWN_LETTERS
    agrees = agreement(basic.size, line)
    if agrees:
        return ""
    letters = around.letters_before
    is_a_word = (len(letters) > 1 and letters.istitle()) or (
        len(letters) > 2 and letters.islower() and is_sayable(letters.upper())
    )
    if letters and not (is_a_word or beside or standing.common):
        return _UNKNOWN_LETTERS
    if around.among_figures and standing.bare and not beside:
        return N_("It may be a piece of a longer code.")
    if standing.short and not coded:
        if agrees is False and line.context.d:
            return N_("Its size is not the one stated.")
        if any(contradicts(word, basic.kind) for word in line.types):
            return N_("It is not of the type stated.")
    if standing.bare and not coded and (standing.short or not standing.common) and names_a_machine(claim):
        return N_("It may be the model of the machine that the bearing is for.")
    return ""


def is_foreign(reading: Reading) -> bool:
    """Say whether the maker named has codes of its own, and the number is in someone else's numbering."""
    maker, dialect = reading.setting.maker, reading.basic.dialect
    if dialect in (None, maker) or maker is None or (dialect, maker) == ("Fafnir", "Timken"):
        return False
    return bool(makers()[maker].codes_file)


def _has_a_unit(claim: Claim) -> bool:
    """V, W, A, L and M are codes too, so they count as units only after a short or a round number."""
    reading, line, standing, around = claim[:4]
    end, basic = reading.head.end, reading.basic
    if end == len(line.codes):
        return False
    if _SMALL_UNIT.match(line.cleaned.typed, end):
        # Typed alone in small letters, 6205cm is a clearance; and a quoted line ends in an inch sign.
        return around.among_talk or standing.short or (not reading.complete and end + 1 < len(line.codes))
    if not _UNIT_LETTER.match(line.codes, end) or line.gost_style:
        return False
    if standing.short:
        return bool(around.strangers or basic.weak) and not (
            basic.dialect and basic.dialect == reading.setting.maker
        )
    return line.codes[:end].endswith("00") and (bool(around.strangers) or not reading.complete)


def names_a_machine(claim: Claim) -> bool:
    """In "bearing for Goulds 3196" the number comes after "for", and no word for a bearing brings it back."""
    start = claim.reading.head.start
    if "link" not in claim.line.roles or claim.around.introducer:
        return False
    last = [
        word
        for word in claim.line.words
        if word.end <= start and (word.role == "noun" or word.value == "for")
    ]
    return len(last) > 1 and last[-1].role == "link"


def _has_western_letters(reading: Reading, line: Line) -> bool:
    """In a Latin line, 204JY3 and 7612-DLG are American bearings, though GOST has a 204 and a 7612."""
    picks = reading.splits[0].picks
    if not picks or not picks[0].text[0].isalpha() or line.gost_style or reading.setting.maker == "GOST":
        return False
    figures = reading.head.end - reading.head.basic_start
    attached = line.codes[reading.head.end] != " "
    if picks[0].sense is None:
        return figures < 5 and (attached or (line.of_bearings and not is_sayable(picks[0].text)))
    return figures < 4 and len(picks) > 1 and line.of_bearings


def _is_an_unlisted_gost_size(reading: Reading, line: Line) -> bool:
    """Among GOST numbers a bare 7807 is a special tapered size, not ISO's thin angular contact bearing."""
    basic = reading.basic
    if basic.system != "metric" or not (line.gost_style or reading.setting.maker == "GOST"):
        return False
    unusual = basic.series in ("78", "79") or basic.size.source == "plan"
    return unusual and not any(pick.sense for pick in reading.picks)

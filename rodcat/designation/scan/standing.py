"""What a number says for itself, whatever stands around it."""

import re
from typing import NamedTuple

from rodcat.designation.codes.suffixes import is_unmistakable
from rodcat.designation.parse.basic_number import Basic
from rodcat.designation.rank.readings import Reading
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import is_common

_TELLING_SLOTS = ("closure", "clearance", "arrangement", "lubrication", "precision")
_LETTERS = re.compile("[A-Z]+")


class Standing(NamedTuple):
    bare: bool  # it is written in figures alone
    short: bool  # its system asks for evidence, or it has only three characters: 205, R8, 626
    common: bool  # any store may hold it: 6205, NU208
    distinct: bool  # it looks like nothing but a bearing's number: NU208, LM11949/10


def standing_of(basic: Basic) -> Standing:
    written = basic.parsed.written if basic.parsed else basic.basic
    letters = [] if written.isdigit() else _LETTERS.findall(written)
    common = basic.listed and not (basic.dialect or basic.weak) and is_common(basic.series, basic.size.d)
    distinct = not basic.weak and _is_distinct(basic, written, letters, common)
    return Standing(not letters, basic.weak or len(written) < 4, common, distinct)


def _is_distinct(basic: Basic, written: str, letters: list[str], common: bool) -> bool:
    """Two letters and some figures are a model of anything, unless every store knows them as a bearing."""
    count = sum(map(len, letters))
    if basic.kind == Kind.TAPERED_INCH:
        return basic.listed and (not basic.part or (count > 1 and len(written) > 6))
    if not letters or len(written) < 5:
        return False
    if basic.system == "nameplate":
        return basic.listed and len(letters) > 1
    return common or count > (2 if basic.listed or len(letters) > 1 else 3)


def has_telling_code(reading: Reading, standing: Standing, among_talk: bool) -> bool:
    """Say whether the suffix begins with codes that do not follow other goods' numbers.

    Almost any two letters are some maker's code. So among other talk a code must be unmistakable, and after
    a short number it must be a closure: 608ZZ, but not 636CM.
    """
    picks = reading.splits[0].picks
    sealed = telling = long = False
    for place, pick in enumerate(picks):
        if pick.sense is None:
            runs_on = place and pick.start - picks[place - 1].end < 2 and pick.text[0].isdigit()
            return sealed or (telling and not runs_on and not standing.short)  # not 627C1-10
        if len(pick.text) > 1:
            clear = not among_talk or is_unmistakable(pick)
            sealed |= clear and pick.sense.slot == "closure"
            telling |= clear and pick.sense.slot in _TELLING_SLOTS
            long |= not among_talk or (
                len(pick.text) > 2 and pick.text[0].isalpha() and pick.text[:3].isalpha()
            )
    if standing.short:
        return sealed or (telling and not among_talk)
    return telling or (long and reading.basic.listed)

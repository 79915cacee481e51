"""Finding the one number that a row's description, part numbers, type and sizes add up to."""

import re
from typing import NamedTuple

from rodcat.designation.decoder import LONGEST_LINE
from rodcat.designation.evidence import Context
from rodcat.designation.model import Designation, Status
from rodcat.stock.evidence import (
    LISTED,
    decode_listed,
    is_bare,
    mentions_a_bearing,
    names_a_type,
    names_another_type,
    names_goods,
    speaks_of_other_things,
)
from rodcat.stock.recipes import Doubt
from rodcat.stock.rows import RowTexts

_MUST_NOT_BE_LOST = {"closure", "clearance", "bore", "precision", "snap_ring"}
_ROOM_FOR_A_DESCRIPTION = LONGEST_LINE - 100  # the rest is for the part number and suffixes
_MOST_PIECES = 20
_SENTENCE_END = re.compile(r"[.;]\s|\n")


class Finding(NamedTuple):
    designation: Designation
    context: Context = LISTED
    doubt: Doubt | None = None
    against: str = ""  # the cells that raise the doubt
    text: str = ""  # as listed, where only a piece of it was decoded


def find_number(texts: RowTexts, maker: str | None) -> Finding:
    opening, *rest = _pieces(texts.description)
    found = _in_context(opening, texts, maker)
    if not rest:
        return found
    if found.designation.status is Status.UNKNOWN:
        # So far down a text, a bearing is as likely to be a part of the item.
        later = (decode_listed(piece, maker) for piece in rest)
        if named := next((one for one in later if one.is_bearing and one.has_strong_evidence), None):
            return Finding(named, doubt=Doubt.ELSEWHERE, against=texts.heading)
    return found._replace(text=texts.whole)


def _pieces(text: str) -> list[str]:
    """Cut a text that is too long to decode, at the end of a sentence where there is one."""
    pieces: list[str] = []
    while len(text) > _ROOM_FOR_A_DESCRIPTION and len(pieces) < _MOST_PIECES:
        ends = [found.end() for found in _SENTENCE_END.finditer(text, 0, _ROOM_FOR_A_DESCRIPTION)]
        cut = max(ends, default=text.rfind(" ", 0, _ROOM_FOR_A_DESCRIPTION) + 1) or _ROOM_FOR_A_DESCRIPTION
        pieces.append(text[:cut].strip())
        text = text[cut:]
    return [*pieces, text[:_ROOM_FOR_A_DESCRIPTION]]


def _in_context(description: str, texts: RowTexts, maker: str | None) -> Finding:
    """Let the row's type and size columns choose among the readings."""
    is_typed = mentions_a_bearing(texts.category) or (texts.is_vouched and names_a_type(texts.category))
    # A heading vouches for "205", but not for "Oil seal 205" below it, nor for 205 among "Belts".
    is_among_bearings = is_typed or (texts.is_vouched and not names_goods(texts.category))
    is_vouched = is_among_bearings and not speaks_of_other_things(description)
    type_words = (
        texts.category[:80] if is_typed and is_vouched and not speaks_of_other_things(texts.category) else ""
    )
    context = LISTED._replace(is_bearing=is_vouched, type_words=type_words)
    found = _joined(description, texts, maker, context)
    first = found.designation
    if any(texts.sizes) and not (first.status is Status.OK and texts.sizes.confirm(first)):
        for d, outside, width in texts.sizes.readings_mm():
            sized = _joined(description, texts, maker, context._replace(d=d, D=outside, B=width))
            if sized.designation.is_bearing and texts.sizes.confirm(sized.designation):
                return sized
    if found.doubt or not first.is_bearing or not is_bare(first) or texts.sizes.confirm(first):
        return found
    if texts.category and not (is_among_bearings or first.has_strong_evidence):
        return found._replace(doubt=Doubt.OTHER_GOODS, against=texts.category)
    if names_another_type(called := texts.category or (description if texts.numbers else ""), first):
        return found._replace(doubt=Doubt.OTHER_TYPE, against=called[:80])
    return found


def _joined(description: str, texts: RowTexts, maker: str | None, context: Context) -> Finding:
    """Read a description with its part numbers, which tell of the same item."""
    text = f"{description} {texts.suffixes}".strip() if description else ""
    found = Finding(decode_listed(text, maker, context) if text else Designation(""), context)
    for number in texts.numbers:
        if not (found.designation.only_mentioned or found.doubt):
            found = _with_number(found, description, f"{_pieces(number)[0]} {texts.suffixes}".strip(), maker)
    return found


def _with_number(found: Finding, description: str, number: str, maker: str | None) -> Finding:
    described, context = found.designation, found.context
    is_vouched = (context.is_bearing or mentions_a_bearing(description)) and not speaks_of_other_things(
        number
    )
    own_context = context._replace(is_bearing=is_vouched)
    numbered = decode_listed(number, maker, own_context)
    if numbered.status is Status.UNKNOWN:
        return found._replace(designation=with_codes(described, number, maker, context) or described)
    if described.status is not Status.UNKNOWN:
        if numbered.standard_basic == described.standard_basic:
            is_fuller = len(numbered.parts) - len(numbered.unknown) > len(described.parts)
            if is_fuller and not numbered.only_mentioned:
                return Finding(_completed(numbered, described, maker, own_context), own_context)
            return Finding(_completed(described, numbered, maker, context), context)
        if _are_two_bearings(described, decode_listed(number, maker)):
            return found._replace(doubt=Doubt.TWO_NUMBERS, against=numbered.designation or number)
        return found
    if not description:
        return Finding(numbered, own_context)
    # A filter may have the part number 6205, so the description has its say.
    if not is_vouched and not numbered.has_strong_evidence:
        return found
    together = decode_listed(f"{description} {number}"[:LONGEST_LINE], maker, own_context)
    if together.standard_basic != numbered.standard_basic:
        return found
    # "Motor", with the long text "Motor 5 kW, DE bearing 6308", is a motor.
    is_a_remark = (
        speaks_of_other_things(number)
        and speaks_of_other_things(description)
        and not mentions_a_bearing(description)
    )
    return (
        Finding(together, own_context, Doubt.ELSEWHERE, number[:40])
        if is_a_remark
        else Finding(together, own_context)
    )


def with_codes(
    bearing: Designation, cell: str, maker: str | None = None, context: Context = LISTED
) -> Designation | None:
    """Return the bearing with the codes that the next cell adds, if it adds any that must not be lost."""
    if not bearing.is_bearing or bearing.others or speaks_of_other_things(cell):
        return None
    joined = decode_listed(f"{bearing.input} {cell}"[:LONGEST_LINE], maker, context)
    if any(re.search(r"\d\d", piece) for piece in {*joined.unknown} - {*bearing.unknown}):
        return None  # K-1001 is a store's own part number, and no tapered bore
    added = {part.role for part in joined.parts} - {part.role for part in bearing.parts}
    return joined if joined.standard_basic == bearing.standard_basic and added & _MUST_NOT_BE_LOST else None


def _are_two_bearings(one: Designation, other: Designation) -> bool:
    """A unit beside its insert, or a cone beside its pair, is one item."""
    sizes = zip((one.d, one.D), (other.d, other.D), strict=True)
    differ = any(None not in pair and pair[0] != pair[1] for pair in sizes)
    return differ and not one.others and one.is_bearing and other.is_bearing and other.has_strong_evidence


def _completed(fuller: Designation, other: Designation, maker: str | None, context: Context) -> Designation:
    """Add the codes that only the other has: "Bearing 6207 2RS" with the part number "6207 C3" is both."""
    roles = {part.role for part in fuller.parts}
    missing = [part.text for part in other.parts if part.role in _MUST_NOT_BE_LOST - roles]
    if not missing or fuller.others:
        return fuller
    both = decode_listed(" ".join((fuller.designation or fuller.input, *missing)), maker, context)
    return both if both.standard_basic == fuller.standard_basic else fuller

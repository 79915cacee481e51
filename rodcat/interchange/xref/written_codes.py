"""The rows of ``seed/codes`` behind the pieces of a number, where they are all one maker's."""

import re
from collections.abc import Iterator, Sequence

from rodcat.designation.model import Designation, Part
from rodcat.reference.codes import Code
from rodcat.reference.makers import makers

_SEPARATORS = re.compile(r"[ ./-]")
_DIGITS = re.compile(r"\d+")


def written_codes(bearing: Designation, maker: str, offered: Sequence[Code]) -> list[Code] | None:
    """Return the bearing's codes, or None if any is not among those that the maker writes."""
    found = []
    slots = {*makers()[maker].slot_order, "range"} - {"order"}
    for part in _outside_the_basic_number(bearing):
        if part.role not in slots:
            continue
        text = squeezed(part.text)
        rows = (code for code in offered if code.slot == part.role and _spells(code, text))
        if (code := next(rows, None)) is None:
            return None
        found.append(code._replace(code=text) if "#" in code.code else code)
    return found


def squeezed(text: str) -> str:
    """Return a number or code in capitals, without the marks that stand between its pieces."""
    return _SEPARATORS.sub("", text).upper()


def _outside_the_basic_number(bearing: Designation) -> Iterator[Part]:
    """The A of 387A and the D of 30305D have the role of a code, but belong to the basic number."""
    rest = squeezed(bearing.basic or "")
    for part in bearing.parts:
        text = squeezed(part.text)
        if rest.removeprefix("X").startswith(text) or rest.startswith(text):
            rest = rest.partition(text)[2]
        else:
            yield part


def _spells(code: Code, text: str) -> bool:
    if "#" in code.code:
        return _DIGITS.sub("#", text) == _DIGITS.sub("#", code.code)
    return code.code.upper() == text

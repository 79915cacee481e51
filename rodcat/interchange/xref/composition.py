"""A bearing's number in one maker's spelling, read back by the decoder so that nothing is lost unseen."""

import re
from functools import lru_cache

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.interchange.forms import WITH_COLLAR, Form, accessories_of
from rodcat.interchange.xref.code_choice import chosen_codes, codes_for, scope_of
from rodcat.interchange.xref.ranges import SeriesSpan
from rodcat.interchange.xref.styles import styles
from rodcat.language import current_language
from rodcat.reference.codes import Code
from rodcat.reference.makers import makers

_SEPARATORS = re.compile(r"[ ./-]")


def composed(original: Designation, form: Form, made: SeriesSpan, maker: str) -> Designation | None:
    """Return the nearest that the maker's range comes to the original; its ``input`` is the number.

    A number that the decoder does not wholly understand is unproven, and is not given.
    """
    written = chosen_codes(original.features, scope_of(original, form), made, maker)
    number = styles()[maker].write(made.basic(original, form), written)
    read = _read(_with_accessories(number, original), maker)
    return read if read.is_bearing and not read.unknown else None


def as_its_maker_writes(original: Designation, form: Form, basic: str | None) -> Designation | None:
    """Return the original in its own maker's spelling, if it is that maker's number already.

    ``basic`` is the maker's basic number for it, where its ranges give one.
    """
    maker = original.maker or ""
    own = _own_codes(original, codes_for(maker, scope_of(original, form)))
    if own is None or (basic and not (own and _squeezed(basic) == _squeezed(original.basic or ""))):
        return None
    style = styles()[maker]
    suffixes = [code for code in own if code.position == "suffix"]
    if basic and suffixes == style.ordered(suffixes):  # otherwise it is left as it was typed
        tidied = _read(_with_accessories(style.write(basic, own), original), maker)
        if tidied.key == original.key:
            return tidied
    return _read(original.designation or "", maker)


def _own_codes(original: Designation, offered: tuple[Code, ...]) -> list[Code] | None:
    """Return the original's codes, or None if any is another maker's spelling."""
    own = []
    slots = {*makers()[original.maker or ""].slot_order, "range"} - {"order"}
    for part in original.parts:
        if part.role not in slots:
            continue
        text = _squeezed(part.text)
        rows = (code for code in offered if code.slot == part.role and _spells(code, text))
        if (code := next(rows, None)) is None:
            return None
        own.append(code._replace(code=text) if "#" in code.code else code)
    return own


def _spells(code: Code, text: str) -> bool:
    if "#" in code.code:
        return re.sub(r"\d+", "#", text) == re.sub(r"\d+", "#", code.code)
    return code.code.upper() == text


def _squeezed(text: str) -> str:
    return _SEPARATORS.sub("", text).upper()


def _with_accessories(number: str, original: Designation) -> str:
    has_its_collar = re.search(rf"\b{WITH_COLLAR}\d", number)
    return "+".join((number, *(original.accessories if has_its_collar else accessories_of(original))))


def _read(number: str, maker: str) -> Designation:
    return _decoded(number, maker, current_language())


@lru_cache(maxsize=4096)
def _decoded(number: str, maker: str, language: str) -> Designation:
    """The language is in the key because a Designation holds translated text."""
    return decode(number, maker)

"""A bearing's number in one maker's spelling, read back by the decoder so that nothing is lost unseen."""

import re
from collections.abc import Iterable
from functools import lru_cache

from rodcat.designation.decoder import decode
from rodcat.designation.model import Designation
from rodcat.interchange.forms import WITH_COLLAR, NumberForm, accessories_of
from rodcat.interchange.xref.code_choice import Options, chosen_codes, codes_for, scope_of
from rodcat.interchange.xref.ranges import SeriesSpan
from rodcat.interchange.xref.styles import styles
from rodcat.interchange.xref.written_codes import squeezed, written_codes
from rodcat.language import current_language
from rodcat.reference.codes import Code

# Where a maker's standard bearing may have a feature without its code.
_STANDARD_SLOTS = ("angle", "cage", "heat", "lubrication")


def composed(
    original: Designation, form: NumberForm, made: SeriesSpan, maker: str, options: Options | None = None
) -> Designation | None:
    """Return the nearest that the maker's range comes to the original; its ``input`` is the number.

    With ``options``, no code is added to the range's own but theirs.
    A number that the decoder does not wholly understand is unproven, and is not given.
    """
    written = chosen_codes(original.features, scope_of(original, form), made, maker, options)
    basic, standing = made.basic(original, form), f"{made.always} {made.usual}".split()

    def read_with(codes: Iterable[Code]) -> Designation:
        return _read(_with_accessories(styles()[maker].write(basic, codes), original), maker)

    read = read_with(written)
    for code in written:
        if code.slot in _STANDARD_SLOTS and code.code not in standing:
            fewer = tuple(other for other in written if other is not code)
            if _says_as_much(shorter := read_with(fewer), read):
                written, read = fewer, shorter
    return read if read.is_bearing and not read.unknown else None


def _says_as_much(shorter: Designation, longer: Designation) -> bool:
    """Tell whether the maker supplies a code's feature unasked, as SKF does the S1 of a spherical."""
    before, after = (one.features._replace(stabilised_as_standard=False) for one in (shorter, longer))
    return before == after and not shorter.unknown


def as_its_maker_writes(original: Designation, form: NumberForm, basic: str | None) -> Designation | None:
    """Return the original in its own maker's spelling, if it is that maker's number already.

    ``basic`` is the maker's basic number for it, where its ranges give one.
    """
    maker = original.maker or ""
    own = written_codes(original, maker, codes_for(maker, scope_of(original, form)))
    if own is None or (basic and not (own and squeezed(basic) == squeezed(original.basic or ""))):
        return None
    style = styles()[maker]
    suffixes = [code for code in own if code.position == "suffix"]
    if basic and suffixes == style.ordered(suffixes):  # otherwise it is left as it was typed
        tidied = _read(_with_accessories(style.write(basic, own), original), maker)
        if tidied.key == original.key:
            return tidied
    return _read(original.designation or "", maker)


def _with_accessories(number: str, original: Designation) -> str:
    has_its_collar = re.search(rf"\b{WITH_COLLAR}\d", number)
    return "+".join((number, *(original.accessories if has_its_collar else accessories_of(original))))


def _read(number: str, maker: str) -> Designation:
    return _decoded(number, maker, current_language())


@lru_cache(maxsize=4096)
def _decoded(number: str, maker: str, language: str) -> Designation:
    """The language is in the key because a Designation holds translated text."""
    return decode(number, maker)

"""The one normaliser: whatever was typed, scanned or pasted becomes plain upper-case text."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from rodcat.text import without_accents

# Cyrillic and Greek capitals that look Latin. The other Cyrillic letters are GOST codes and stay.
LOOK_ALIKES = str.maketrans("АВЕКМНОРСТУХІΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "ABEKMHOPCTYXIABEZHIKMNOPTYX")
_SIGNS = {"×": "X", "⁄": "/", "∕": "/", "−": "-", "ー": "-", "№": "#", "\\": "/", "_": " ", "⌀": "Ø"}
_SIGNS |= dict(zip("ĐđŁłß", "DDLLS", strict=True))  # letters that Unicode does not take for accented ones
_ASCII = dict.fromkeys((*range(32), 127, ord("_")), " ") | {ord("\\"): "/"}


class Cleaned(NamedTuple):
    """A text as given, and three spellings of it that match character for character."""

    given: str
    typed: str  # as given, less invisible characters
    upper: str  # plain capitals in their own script, for reading words
    latin: str  # with look-alikes made Latin, for reading numbers and codes
    origins: tuple[int, ...] | None  # each character's place in the input, where some were dropped


def clean(text: str) -> Cleaned:
    if text.isascii():
        upper = (
            text if text.isprintable() and "_" not in text and "\\" not in text else text.translate(_ASCII)
        ).upper()
        return Cleaned(text, text, upper, upper, None)
    kept = tuple(place for place, character in enumerate(text) if _plain(character))
    typed = "".join(text[place] for place in kept)
    upper = "".join(map(_plain, typed))
    return Cleaned(text, typed, upper, upper.translate(LOOK_ALIKES), kept if len(kept) < len(text) else None)


@lru_cache(maxsize=2048)
def _plain(character: str) -> str:
    """Return one character's plain capital, or nothing for one that takes no room."""
    if character in _SIGNS:
        return _SIGNS[character]
    category = unicodedata.category(character)
    if category in ("Cf", "Mn", "Mc"):
        return ""
    if category == "Pd":
        return "-"
    if category[0] in "CZ":
        return " "
    if category == "Nd":
        return str(unicodedata.digit(character))
    if category == "No":  # a footnote's ² must not become a digit of the number
        return "?"
    capital = without_accents(character).upper()
    if len(capital) != 1:
        return character if category == "Lo" else "?"  # a Korean syllable would fall into its letters
    return _SIGNS.get(capital, capital)

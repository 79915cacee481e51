"""Decoding a line of a list, and what the words of a cell say about it."""

import re
from functools import cache, lru_cache
from itertools import takewhile

from rodcat.designation.decoder import decode_in
from rodcat.designation.evidence import Context, Evidence
from rodcat.designation.model import Designation
from rodcat.designation.scan.normalise import clean
from rodcat.designation.scan.words import Word, contradicts, is_sayable, words_in
from rodcat.stock.headings import phrases_for, says
from rodcat.text import folded

LISTED = Context(in_list=True)
VOUCHED = Context(is_bearing=True, in_list=True)
_LONGEST_TEXT = 1000
_OF_OTHER_THINGS = ("goods", "machine", "part", "prose", "foreign")
_PLURALS = (re.compile(r"(?i)s\b"), re.compile(r"(?i)es\b"))
_LONE_WORD = re.compile(r"(?<![\w-])[A-Z]{4,}(?![\w-])")


def decode_listed(text: str, maker: str | None = None, context: Context = LISTED) -> Designation:
    return decode_in(text, context, maker)


def is_bare(bearing: Designation) -> bool:
    """Tell a number that shows nothing of itself: no type letters, no telling code, no stated size."""
    return not bearing.evidence & (Evidence.CODE | Evidence.FORM | Evidence.SIZE)


@lru_cache(maxsize=256)
def _words(text: str) -> tuple[Word, ...]:
    return words_in(clean(text[:_LONGEST_TEXT]))


def mentions_a_bearing(text: str) -> bool:
    """Tell a text with a word for a bearing, or with the whole name of a type such as "deep groove"."""
    roles = [word.role for word in _words(text)]
    return "noun" in roles or ("type" in roles and bool(_type_name().search(folded(text).replace("-", " "))))


def is_called_a_bearing(text: str) -> bool:
    """
    >>> [is_called_a_bearing(text) for text in ("DE bearing for pulley", "Pulley with bearing")]
    [True, False]
    """
    before = takewhile(lambda word: word.role != "noun", _words(text))
    return mentions_a_bearing(text) and not any(word.role == "link" and word.value != "of" for word in before)


@cache
def _type_name() -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, sorted(phrases_for("type")))))


def names_a_type(text: str) -> bool:
    """Tell "Tapered" and "Ball", which say which type only where the item is known to be a bearing."""
    return any(word.role == "type" for word in _words(text)) and not speaks_of_other_things(text)


def names_another_type(text: str, bearing: Designation) -> bool:
    types = [word for word in _words(text) if word.role == "type"]
    return bearing.kind is not None and 2 * sum(contradicts(word, bearing.kind) for word in types) > len(
        types
    )


@lru_cache(maxsize=256)
def names_goods(text: str) -> bool:
    """Tell "Belts" from "Pumps", for which a bearing may well be kept.

    >>> [names_goods(text) for text in ("Filters", "Retenes", "Pumps", "Spares")]
    [True, True, False, False]
    """
    if says("page", text):
        return False  # "Sheet 1" is no sheet metal
    # Titles are in the plural, and the decoder's words mostly in the singular.
    forms = (text, *(ending.sub("", text) for ending in _PLURALS))
    return any(word.role == "goods" for form in forms for word in _words(form))


def speaks_of_other_things(text: str) -> bool:
    """
    >>> [speaks_of_other_things(text) for text in ("V BELT B62", "HOOK 205", "KOYO 205", "BAH-0036 A")]
    [True, True, False, False]
    """
    words = _words(text)
    if any(word.role in _OF_OTHER_THINGS for word in words):
        return True
    lone = _LONE_WORD.finditer(clean(text[:_LONGEST_TEXT]).upper)
    return any(
        is_sayable(one[0]) and not any(word.start <= one.start() < word.end for word in words) for one in lone
    )

"""The English and Spanish words that describe a bearing."""

import re
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from rodcat import seed
from rodcat.reference.kinds import kinds
from rodcat.text import folded

SHORTEST_BEGUN = 4
SHORTEST_MISSPELT = 6


class WordRole(StrEnum):
    FILLER = "filler"
    FEATURE_NAME = "feature_name"  # "clearance": says nothing beside C3, but alone it is a table's subject
    DIMENSION = "dimension"
    TYPE = "type"
    CODE = "code"


class QueryTerm(NamedTuple):
    role: WordRole
    value: str  # d, D or B; kinds and their groups; or a code
    numbers: str = ""  # a pattern that the basic number must begin with


def stem(word: str) -> str:
    """Return a word without case, accents, gender and plural, alike for both languages.

    >>> stem("Cónicos"), stem("cónica"), stem("needles"), stem("needle")
    ('conic', 'conic', 'needl', 'needl')
    """
    word = folded(word)
    return re.sub(r"(?<=...)[aeo]?s?$", "", word, count=1)


@cache
def terms() -> dict[tuple[str, ...], QueryTerm]:
    """Map each phrase, as stems, to what it says."""
    return {
        tuple(map(stem, phrase.split())): QueryTerm(WordRole(row["role"]), row["value"], row["numbers"])
        for row in seed.rows("search/words")
        for phrase in f"{row['english']}|{row['spanish']}".split("|")
    }


@cache
def _stems() -> tuple[str, ...]:
    return tuple(dict.fromkeys(word for phrase in terms() for word in phrase))


def known_stem(word: str, unfinished: bool = False) -> str:
    """Return the vocabulary's stem for a word that may be misspelt or still being typed, or else its own."""
    own = stem(word)
    if own in _stems() or not own.isalpha():
        return own
    if unfinished and len(word) >= SHORTEST_BEGUN:
        begun = [known for known in _stems() if known.startswith(own)]
        if len({terms().get((known,)) for known in begun}) == 1:
            return begun[0]
    if len(own) >= SHORTEST_MISSPELT:
        near = process.extractOne(own, _stems(), scorer=OSA.distance, score_cutoff=1)
        return near[0] if near else own
    return own


def is_filler(word_stem: str) -> bool:
    term = terms().get((word_stem,))
    return term is not None and term.role is WordRole.FILLER


@cache
def kinds_in(groups: str) -> frozenset[str]:
    """Return the kinds that space-separated kinds and groups stand for."""
    return frozenset(name for name, kind in kinds().items() if not kind.groups.isdisjoint(groups.split()))

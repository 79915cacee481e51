"""What the words of a register's headings and cells mean. They are in ``seed/machines``."""

import re
from enum import StrEnum
from functools import cache, lru_cache
from typing import NamedTuple

from rodcat import seed
from rodcat.stock.headings import heading_words

_LONGEST_PHRASE = 5  # words
_LONGEST_TEXT = 200
_UNSPACED = re.compile("[\u0e00-\u0e7f\u1100-\u11ff\u3040-\u9fff]")  # Thai, Korean, Japanese and Chinese
_GAP = re.compile(f"(?<={_UNSPACED.pattern}) (?={_UNSPACED.pattern})")


class End(StrEnum):
    """The two ends of a motor's shaft."""

    DRIVE = "drive_end"
    OTHER = "other_end"


class Term(NamedTuple):
    words: str
    meanings: frozenset[str]  # none for a word that is not known


@cache
def _meanings() -> dict[str, frozenset[str]]:
    found: dict[str, frozenset[str]] = {}
    for row in seed.rows("machines/words"):
        for phrase in map(_spelled, row["phrases"].split("|")):
            extra = {"english"} if row["language"] == "en" else set()
            found[phrase] = found.get(phrase, frozenset()) | {row["meaning"], *extra}
    return found


@cache
def _units() -> dict[tuple[str, str], float]:
    return {
        (row["measure"], _spelled(phrase)): float(row["factor"])
        for row in seed.rows("machines/units")
        for phrase in row["phrases"].split("|")
    }


def _spelled(text: str) -> str:
    return _GAP.sub("", " ".join(heading_words(text)))


@cache
def _unspaced_phrase() -> re.Pattern[str]:
    phrases = {one for one in (*_meanings(), *(unit for _measure, unit in _units())) if _UNSPACED.match(one)}
    return re.compile("|".join(map(re.escape, sorted(phrases, key=len, reverse=True))))


def _words(text: str) -> list[str]:
    """Return a text's words. In a script without spaces, they are the phrases that are known."""
    spelled = _spelled(text[:_LONGEST_TEXT])
    if _UNSPACED.search(spelled):
        spelled = _unspaced_phrase().sub(r" \g<0> ", spelled)
    return spelled.split()


@lru_cache(maxsize=4096)
def terms_in(text: str) -> tuple[Term, ...]:
    """Cut a text into its known phrases, the longest first: "non drive end" holds no drive end."""
    words, terms, start = _words(text), [], 0
    while start < len(words):
        ends = range(min(start + _LONGEST_PHRASE, len(words)), start, -1)
        end = next((end for end in ends if " ".join(words[start:end]) in _meanings()), start + 1)
        phrase = " ".join(words[start:end])
        terms.append(Term(phrase, _meanings().get(phrase, frozenset())))
        start = end
    return tuple(terms)


@lru_cache(maxsize=4096)
def meanings_in(text: str) -> frozenset[str]:
    return frozenset(meaning for term in terms_in(text) for meaning in term.meanings)


def means(text: str, meaning: str) -> bool:
    """Tell whether the whole text is one of a meaning's phrases."""
    terms = terms_in(text)
    return len(terms) == 1 and meaning in terms[0].meanings


def unit_in(text: str, measure: str, whole: bool = False) -> float | None:
    """Return the size, in ``grams`` or ``hours``, of the first such unit that a text names, or wholly is.

    >>> unit_in("Interval (weeks)", "hours"), unit_in("half-yearly", "hours"), unit_in("shots", "grams")
    (168.0, 4380.0, None)
    """
    words = _words(text)
    if whole:  # "every week" is one, but "every other week" and "twice a year" are not
        phrase = " ".join(word for word in words if not means(word, "interval"))
        return _units().get((measure, phrase)) if len(phrase) > 2 else None
    spans = (" ".join(words[start : start + count]) for start in range(len(words)) for count in (2, 1))
    return next((_units()[measure, span] for span in spans if (measure, span) in _units()), None)


@lru_cache(maxsize=4096)
def end_in(text: str) -> End | None:
    """Return the end that a text names, if it names just one.

    >>> [end_in(text) for text in ("Motor DE bearing", "Rodamiento L.O.A.", "TIPO DE RODAMIENTO", "DE/NDE")]
    [<End.DRIVE: 'drive_end'>, <End.OTHER: 'other_end'>, None, None]
    """
    terms = terms_in(text)
    ends = {end for end in End if end in meanings_in(text)}
    short = [
        (term.words, end)
        for index, term in enumerate(terms)
        for end in End
        if f"{end}_short" in term.meanings and _stands_alone(text, terms, index)
    ]
    # "Fan DE" is the drive end of a fan, though a motor's "fan" is its other end.
    ends |= {end for word, end in short if len(word) == 2}
    ends = ends or {end for _word, end in short}
    return ends.pop() if len(ends) == 1 else None


def _stands_alone(text: str, terms: tuple[Term, ...], index: int) -> bool:
    """Tell the DE of a motor from the "de" of a Spanish phrase."""
    if index == len(terms) - 1 or "english" in terms[index + 1].meanings:
        return True
    if index == 0 and "bearing" in terms[1].meanings:
        return True
    is_capitals = terms[index].words.upper() in text
    return is_capitals and (index == 0 or not text.isupper() or len(terms[index + 1].words) == 1)


def names_only_an_end(text: str) -> bool:
    """Tell "Drive end bearing" and "Motor DE" from "Pump DE", which is another shaft's."""
    of_an_end = {"bearing", "position", *End, *(f"{end}_short" for end in End)}
    words = [term.words for term in terms_in(text) if of_an_end.isdisjoint(term.meanings)]
    return all(word.startswith("mot") for word in words) and len(terms_in(text)) - len(words) <= 2

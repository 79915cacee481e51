"""The words of a line, and the role that ``seed/words.csv`` gives each."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from rodcat import seed
from rodcat.designation.scan.normalise import LOOK_ALIKES, Cleaned, clean
from rodcat.reference.kinds import kinds
from rodcat.reference.makers import maker_spellings, makers

_SPACED = "A-ZØΑ-ΩЀ-Я"  # scripts in which codes are written too
_LETTERS = re.compile(rf"[{_SPACED}]+|[^\W\d{_SPACED}]+")
_CODE_SCRIPT = re.compile(f"[{_SPACED}]")
_ACCENTED = re.compile("[À-ÖÙ-öù-ɏḀ-ỿ]")
_VOWELS = "AEIOUYАЕЁИОУЫЭЮЯІЇЄ"
_SAYABLE = re.compile(rf"[^{_VOWELS}]{{0,3}}+(?:[{_VOWELS}]++[^{_VOWELS}]{{0,4}}+)+")
_JOINED = re.compile(r"[A-Z]-[A-Z]{2,3}[ -]?\d|\d-[A-Z]{3}-[A-Z]")
_COUNT = re.compile(r"(?<![^\s,;:(])([234])[ -]?$")  # of 4 BOLT, but not of 3/4 BOLT
_UNMISTAKEN_TYPES = ("clutch", "linear")
_SHORTEST_STEM = 4


class Word(NamedTuple):
    start: int
    end: int
    # A role of seed/words.csv; "maker"; or for a word that is in no list "prose", where it might yet be a
    # code, and "foreign", where its script or its accents rule that out.
    role: str
    value: str


def words_in(cleaned: Cleaned) -> tuple[Word, ...]:
    """Return the words in order, each once for every role that it has. What may be a code is left out."""
    upper, phrases, counted = cleaned.upper, _phrases(), _counted_words()
    words: list[Word] = []
    plain, place = cleaned.typed.isascii(), 0
    for found in _LETTERS.finditer(upper):
        start, end = found.span()
        if start < place:
            continue
        if not plain and not _CODE_SCRIPT.match(upper, start):
            words += _unspaced(found[0], start)
            continue
        senses = _senses(found[0])
        if found[0] in phrases and (phrase := _phrase_at(upper, start, found[0])):
            senses, end = _vocabulary()[phrase], start + len(phrase)
            place = end
        elif found[0] in counted and (count := _COUNT.search(upper, max(start - 2, 0), start)):
            senses, start = _vocabulary()[f"{count[1]} {found[0]}"], count.start()
        if not plain and senses in ((), _PROSE) and _ACCENTED.search(cleaned.typed, start, end):
            senses = (("foreign", ""),)  # "tấm 304" is no TAM304
        elif not senses:
            continue
        elif upper[start - 1 : start].isdigit() or upper[end : end + 1].isdigit():
            senses = tuple(sense for sense in senses if _may_run_on(*sense))
        elif end - start == 1 and not (upper[start - 1 : start] == upper[end : end + 1] == " "):
            continue
        elif end - start < 4 and _JOINED.match(upper, max(start - 2, 0)) and _may_be_a_code(senses):
            continue  # the TRB of E-P2B-TRB-2, the DI of P4B-DI-315
        words += [Word(start, end, role, value) for role, value in senses]
    return tuple(words)


def speaks_of_a_bearing(text: str) -> bool:
    """Say whether a text holds a word for a bearing, in any language that rodcat knows one in.

    >>> speaks_of_a_bearing("Łożysko kulkowe"), speaks_of_a_bearing("V-belt")
    (True, False)
    """
    return any(word.role == "noun" for word in words_in(clean(text)))


def contradicts(word: Word, kind: str) -> bool:
    """Say whether a word names a type of bearing that this kind is not."""
    return word.role == "type" and kinds()[kind].groups.isdisjoint(word.value.split())


def names_another_article(word: Word, kind: str) -> bool:
    """Clerks mix up ball and roller, but a "one way 6205" is a clutch and no 6205."""
    return word.value in _UNMISTAKEN_TYPES and contradicts(word, kind)


def is_sayable(letters: str) -> bool:
    """Say whether letters could be a word, as GUIDE and PIN could and BTVPUA and LCD could not."""
    return _SAYABLE.fullmatch(letters) is not None


def _may_be_a_code(senses: tuple[tuple[str, str], ...]) -> bool:
    return any(role in ("type", "filler", "link") for role, _value in senses)


def _may_run_on(role: str, value: str) -> bool:
    """Bearing6306 and 6205NSK are words run on to a number. Other letters there are codes: 6205-2NKE."""
    return role == "noun" or (role == "maker" and bool(makers()[value].codes_file))


def _phrase_at(upper: str, start: int, first_word: str) -> str | None:
    for phrase in _phrases()[first_word]:
        end = start + len(phrase)
        if upper.startswith(phrase, start) and not (phrase[-1].isalpha() and upper[end : end + 1].isalpha()):
            return phrase
    return None


def _unspaced(letters: str, start: int) -> Iterator[Word]:
    """Chinese, Japanese and Thai leave no spaces, so their words are looked for inside a run of letters."""
    place = 0
    for found in _unspaced_words().finditer(letters):
        if found.start() > place:
            yield Word(start + place, start + found.start(), "foreign", "")
        for role, value in _vocabulary()[found[0]]:
            yield Word(start + found.start(), start + found.end(), role, value)
        place = found.end()
    if place < len(letters):
        yield Word(start + place, start + len(letters), "foreign", "")


_PROSE = (("prose", ""),)


@lru_cache(maxsize=8192)
def _senses(word: str) -> tuple[tuple[str, str], ...]:
    """Return a word's roles and their values. In the list, a star stands for any ending or beginning."""
    names = maker_spellings()
    if maker := names.get(word) or names.get(word.translate(LOOK_ALIKES)):
        return (("maker", maker),)
    listed = _vocabulary()
    cuts = range(_SHORTEST_STEM, len(word) + 1)
    spellings = (word, *(f"{word[:cut]}*" for cut in cuts), *(f"*{word[-cut:]}" for cut in cuts))
    senses = tuple(dict.fromkeys(sense for spelling in spellings for sense in listed.get(spelling, ())))
    return senses or (_PROSE if _reads_as_a_word(word) else ())


def _reads_as_a_word(letters: str) -> bool:
    """Codes are short or nearly without vowels: BECBM, CTYNSULP."""
    vowels = sum(letter in "AEIOUАЕИОУЫЭЮЯІ" for letter in letters)
    return len(letters) >= 6 and vowels * 3 >= len(letters) and is_sayable(letters)


@cache
def _vocabulary() -> dict[str, tuple[tuple[str, str], ...]]:
    senses: dict[str, tuple[tuple[str, str], ...]] = {}
    for row in seed.rows("words"):
        word = row["word"] if row["word"].isascii() else clean(row["word"]).upper
        senses[word] = (*senses.get(word, ()), (row["role"], row["value"]))
    return senses


@cache
def _phrases() -> dict[str, list[str]]:
    """Index the entries that are more than one word ("BAC DAN", "ROD.") by their first."""
    phrases: dict[str, list[str]] = {}
    for entry in _vocabulary():
        if not entry.strip("*").isalpha() and (first := _LETTERS.match(entry)):
            phrases.setdefault(first[0], []).append(entry)
    return phrases


@cache
def _counted_words() -> frozenset[str]:
    """Return the words that are listed after a count: the BOLT of "4 BOLT"."""
    counts = [{entry[2:] for entry in _vocabulary() if entry.startswith(f"{count} ")} for count in "234"]
    return frozenset(set.intersection(*counts))


@cache
def _unspaced_words() -> re.Pattern[str]:
    entries = (entry for entry in _vocabulary() if not _CODE_SCRIPT.search(entry))
    return re.compile("|".join(sorted(entries, key=len, reverse=True)))

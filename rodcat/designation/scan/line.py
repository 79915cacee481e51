"""A line of a stores list, with its words and measurements set apart from what may be a number."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from rodcat import seed
from rodcat.designation.scan.normalise import LOOK_ALIKES, Cleaned, clean
from rodcat.reference.kinds import kinds
from rodcat.reference.makers import maker_spellings, makers

MASK = "\0"  # stands where a word or a measurement was
_LETTERS = re.compile(r"[^\W\d]+")
_GOST_SIGNS = re.compile(r"[А-Я]| [2456]-(?: |$)")
_FIGURE = r"\d+(?:[.,]\d+)?"
_MEASUREMENT = re.compile(
    rf"""^\d\ ?X\ (?=[A-Z]*\d{{3}}(?![\d\ ]*[X*]\ ?\d))                    # a quantity: 2 X 6205
      | (?<![A-Z\d./])(?=[A-Z\dØ])(?<!\d,)(?:
        \d\d?[./]\d\d?[./](?:19|20)\d\d|(?:19|20)\d\d-\d\d-\d\d                # a date
      | {_FIGURE}(?:\ ?[X*]\ ?{_FIGURE}){{2,}}(?:\ ?MM)?                      # 25x52x15
      | (?:{_FIGURE}\ ?[X*]\ ?\d{{3,}}|\d\d?\ ?[X*]\ ?{_FIGURE})(?:\ ?MM)?      # 1200x600, but not 6205 X28
      | (?![23]MM\ ?\d){_FIGURE}\ ?(?:MM|KG|KГ|RPM|KW|HP|PSIG?|BAR(?!\ ?\d)|NM|UF|HZ|VAC|VDC)
      | \d\d?\ ?(?:PCS?|PZA?S?|UNDS?|EA|ШT)
      | (?<=[\dA-Z]\ )X\ \d\d?$                                               # a quantity
      | (?:DIN|ASTM|AISI|SAE|JIS)\ ?[A-Z]?\ ?\d+(?:-\d+)?|ISO\ ?(?:15|104|355|492|9001)   # a standard
      | (?<={MASK}\ )\d{{3,5}}-(?:[5-9]\d|20\d\d)                              # ГОСТ 8338-75
      | (?:[A-Z]{{1,4}}\d?\ ?=|Ø)\ ?{_FIGURE}[A-Z]*
    )(?![A-Z\d])
      | (?<=\d{{3}})\.0$                                                       # 6205.0, from a spreadsheet
    """,
    re.VERBOSE,
)
# NSK pads its order codes to 27 columns; the last ones say how and where the bearing was packed.
_PADDED_WIDTHS = range(26, 30)
_PACKING_FIELD = re.compile(r"(?:\*H\* |\*)?[\dA-Z]$")
_PADDING = re.compile(r"[\dA-Z*] +[ &#*@\d] +[\dA-Z*#]")


class Word(NamedTuple):
    start: int
    end: int
    role: str  # a role of seed/words.csv, "maker", or "prose" for a word that is in no list
    value: str


class Line(NamedTuple):
    cleaned: Cleaned
    numbers: str  # the Latin text, with known words masked
    codes: str  # the same, with measurements and packing fields masked too
    words: tuple[Word, ...]
    roles: frozenset[str]
    maker: str | None  # the one maker that the line names
    gost_style: bool  # written in Cyrillic, not merely glossed in it, or bearing a class mark such as "6-"


def read_line(text: str) -> Line:
    cleaned = clean(text)
    words = _words(cleaned.upper)
    numbers = cleaned.latin
    for word in words:
        if word.role != "prose":
            numbers = masked(numbers, word.start, word.end)
    codes = _MEASUREMENT.sub(_masked, numbers)
    if len(codes) in _PADDED_WIDTHS and "  " in codes[14:] and not words and _PADDING.search(codes):
        codes = _PACKING_FIELD.sub(_masked, codes)
    named = {word.value for word in words if word.role == "maker"}
    maker = next(iter(named)) if len(named) == 1 else None
    roles = frozenset(word.role for word in words)
    return Line(cleaned, numbers, codes, words, roles, maker, _is_gost_style(cleaned, words))


def contradicts(word: Word, kind: str) -> bool:
    """Does the word name a type of bearing that this kind is not?"""
    return word.role == "type" and kinds()[kind].groups.isdisjoint(word.value.split())


def masked(text: str, start: int, end: int) -> str:
    return text[:start] + MASK * (end - start) + text[end:]


def _masked(found: re.Match[str]) -> str:
    return MASK * len(found[0])


def _is_gost_style(cleaned: Cleaned, words: tuple[Word, ...]) -> bool:
    if not _GOST_SIGNS.search(cleaned.upper):
        return False
    return not any(word.role == "noun" and cleaned.upper[word.start].isascii() for word in words)


def _words(upper: str) -> tuple[Word, ...]:
    words = []
    for found in _LETTERS.finditer(upper):
        if not (senses := _senses(found[0])):
            continue
        start, end = found.span()
        beside_digit = upper[start - 1 : start].isdigit() or upper[end : end + 1].isdigit()
        if beside_digit:  # Bearing6306 and 6205NSK are words run on; anything else there is a code
            senses = tuple(sense for sense in senses if _may_run_on(*sense))
        elif end - start == 1 and not (upper[start - 1 : start] == upper[end : end + 1] == " "):
            senses = ()
        words += [Word(start, end, role, value) for role, value in senses]
    return tuple(words)


def _may_run_on(role: str, value: str) -> bool:
    """A lesser brand's name beside a digit is a code: NKE in 6205-2NKE is Nachi's seal."""
    return role == "noun" or (role == "maker" and bool(makers()[value].codes_file))


@lru_cache(maxsize=4096)
def _senses(word: str) -> tuple[tuple[str, str], ...]:
    """Return a word's roles. In the list, a star stands for any ending or beginning."""
    names = maker_spellings()
    if maker := names.get(word) or names.get(word.translate(LOOK_ALIKES)):
        return (("maker", maker),)
    listed = _vocabulary()
    cuts = range(4, len(word) + 1)
    spellings = (word, *(f"{word[:cut]}*" for cut in cuts), *(f"*{word[-cut:]}" for cut in cuts))
    senses = tuple(sense for spelling in spellings for sense in listed.get(spelling, ()))
    return senses or ((("prose", ""),) if _reads_as_a_word(word) else ())


def _reads_as_a_word(letters: str) -> bool:
    """Codes are short or nearly without vowels: BECBM, CTYNSULP."""
    vowels = sum(letter in "AEIOUАЕИОУЫЭЮЯІ" for letter in letters)
    return len(letters) >= 6 and vowels * 3 >= len(letters)


@cache
def _vocabulary() -> dict[str, list[tuple[str, str]]]:
    senses: dict[str, list[tuple[str, str]]] = {}
    for row in seed.rows("words"):
        senses.setdefault(clean(row["word"]).upper, []).append((row["role"], row["value"]))
    return senses

"""A line of a stores list, with its words and measurements set apart from what may be a number."""

import re
from typing import NamedTuple

from rodcat.designation.evidence import NO_CONTEXT, Context
from rodcat.designation.scan.normalise import Cleaned, clean
from rodcat.designation.scan.words import Word, words_in

MASK = "\0"  # stands where a word or a measurement was
_GOST_SIGNS = re.compile(r"[А-Я]| [2456]-(?: |$)")
_FIGURE = r"\d+(?:[.,]\d+)?"
# Units in which nothing about a bearing's number is told. Others are codes too: 6205V, 2220 KM.
_RATING = (
    r"RPM|KWH?|KVA|HP|PSIG?|KPA|BAR(?!\ ?\d)|NM|UF|[KM]?HZ|VAC|VDC|VOLTS?|AMPS|MAH|[KM]?OHMS?|WATTS?"
    r"|HOURS?|HORAS|GPM|LPM|CFM|BTU|TONS?|GAL|LTRS?|MTRS?"
)
_MEASUREMENT = re.compile(
    rf"""^\d\ ?X\ (?=[A-Z]*\d{{3}}(?![\d\ ]*[X*]\ ?\d))                    # a quantity: 2 X 6205
      | (?<![A-Z\d./])(?=[A-Z\dØ])(?<!\d,)(?:
        \d\d?[./]\d\d?[./](?:19|20)\d\d|(?:19|20)\d\d-\d\d-\d\d                # a date
      | {_FIGURE}(?:\ ?[X*]\ ?{_FIGURE}){{2,}}(?:\ ?MM)?                      # 25x52x15
      | (?:{_FIGURE}\ ?[X*]\ ?\d{{3,}}|\d\d?\ ?[X*]\ ?{_FIGURE})(?:\ ?MM)?      # 1200x600, but not 6205 X28
      | (?![23]MM\ ?\d){_FIGURE}\ ?(?:MM|KG|KГ)
      | (?P<rating>(?:{_FIGURE}|(?:\d[ -])?[13]/[2-8])\ ?(?:{_RATING})(?![\ -]?\d\d?$))
      | \d\d?\ ?(?:PCS?|PZA?S?|UNDS?|EA|ШT)|\d+\ ?(?:PCS|PZA?S|UNDS|ШT)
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
_NO_ROLES: frozenset[str] = frozenset()


class Line(NamedTuple):
    cleaned: Cleaned
    numbers: str  # the Latin text, with known words masked
    codes: str  # the same, with measurements and packing fields masked too
    words: tuple[Word, ...]
    roles: frozenset[str]  # of its words; "rating" for a figure in a unit such as kW or hours
    maker: str | None  # the one maker that the line names
    gost_style: bool  # written in Cyrillic, not merely glossed in it, or bearing a class mark such as "6-"
    context: Context
    types: tuple[Word, ...]  # the words for a type of bearing, in the line or its context

    @property
    def of_bearings(self) -> bool:
        """It holds a word for a bearing, or its context vouches for it."""
        return self.context.is_bearing or "noun" in self.roles


def read_line(text: str, context: Context = NO_CONTEXT) -> Line:
    cleaned = clean(text)
    words = words_in(cleaned)
    numbers, roles, maker = cleaned.latin, _NO_ROLES, None
    types: tuple[Word, ...] = ()
    if words:
        for word in words:
            if word.role != "prose":
                numbers = masked(numbers, word.start, word.end)
        named = {word.value for word in words if word.role == "maker"}
        maker = next(iter(named)) if len(named) == 1 else None
        roles = frozenset([word.role for word in words])
        types = tuple([word for word in words if word.role == "type"])
    if context.type_words:
        outside = words_in(clean(context.type_words))
        types += tuple(word for word in outside if word.role == "type")
        if any(word.role == "noun" for word in outside):
            context = context._replace(is_bearing=True)
    codes = numbers
    for found in () if numbers.isdigit() else _MEASUREMENT.finditer(numbers):
        codes = masked(codes, *found.span())
        roles |= {"rating"} if found["rating"] else _NO_ROLES
    padded = len(codes) in _PADDED_WIDTHS and "  " in codes[14:] and not words and _PADDING.search(codes)
    if padded and (field := _PACKING_FIELD.search(codes)):
        codes = masked(codes, *field.span())
    return Line(cleaned, numbers, codes, words, roles, maker, _is_gost_style(cleaned, words), context, types)


def masked(text: str, start: int, end: int) -> str:
    return text[:start] + MASK * (end - start) + text[end:]


def _is_gost_style(cleaned: Cleaned, words: tuple[Word, ...]) -> bool:
    upper = cleaned.upper
    if (upper.isascii() and "- " not in upper and not upper.endswith("-")) or not _GOST_SIGNS.search(upper):
        return False
    return not any(word.role == "noun" and cleaned.upper[word.start].isascii() for word in words)

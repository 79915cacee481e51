"""What a column's heading says that it holds. The words are in ``seed/stock``."""

import re
from enum import StrEnum
from functools import cache, lru_cache
from typing import NamedTuple

from rodcat import seed
from rodcat.text import folded

# Begins the heading of each column that an export adds.
OUR_PREFIX = "rodcat "
_LONGEST_HEADING = 60
_WORD = re.compile(r"[^\W\d_]+|\d+")
_CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")
# Thai, Korean, Japanese and Chinese put no spaces between the words of a heading.
_UNSPACED = re.compile("[\u0e00-\u0e7f\u1100-\u11ff\u3040-\u9fff]")


class Role(StrEnum):
    DESCRIPTION = "description"
    BEARING = "bearing"  # a description that can only be a bearing's, as in a motor register
    NUMBER = "number"  # the maker's part number, beside a description
    CATEGORY = "category"  # stands in for a description: "Bearing", "Belt"
    SUFFIX = "suffix"
    MAKER = "maker"
    CODE = "code"
    QUANTITY = "quantity"
    LOCATION = "location"
    MINIMUM = "minimum"
    PRICE = "price"
    BORE = "bore"
    OUTSIDE = "outside"
    WIDTH = "width"
    DIMENSIONS = "dimensions"  # all three in one cell: 25x52x15
    MOVEMENT = "movement"  # "Qty issued" is not what lies on the shelf
    OTHER = "other"


class HeadingMeaning(NamedTuple):
    role: Role | None = None
    strength: int = 0


def heading_words(text: str) -> list[str]:
    """Return the folded words of a heading, in any script.

    >>> heading_words("ItemNo"), heading_words("Кол-во, шт.")
    (['item', 'no'], ['кол', 'во', 'шт'])
    """
    return _WORD.findall(folded(_CAMEL_HUMP.sub(" ", text.replace("º", "o").replace("#", " no "))))


class Phrasebook:
    """The phrases of a seed file with the columns role, strength, language and phrases.

    ``*bestand`` also stands for the compounds that end so, and ``mindest*`` for those that begin so.
    """

    def __init__(self, seed_file: str) -> None:
        self._whole: dict[str, tuple[str, int]] = {}
        self._pieces: dict[str, tuple[str, int]] = {}  # looked for in the words, joined by spaces
        for row in seed.rows(seed_file):
            for phrase in row["phrases"].split("|"):
                words, meaning = " ".join(heading_words(phrase)), (row["role"], int(row["strength"]))
                if _UNSPACED.search(words):
                    self._pieces[words] = meaning
                elif "*" in phrase:
                    self._pieces[f"{words} " if phrase[0] == "*" else f" {words}"] = meaning
                else:
                    self._whole[words] = meaning

    def strongest(self, heading: str) -> tuple[str, int] | None:
        """Return the role and strength of the heading's strongest phrase; of equals, the first."""
        words = heading_words(heading) if len(heading) <= _LONGEST_HEADING else []
        spans = (" ".join(words[at : at + count]) for at in range(len(words)) for count in (3, 2, 1))
        spaced = f" {' '.join(words)} "
        found = [self._whole[span] for span in spans if span in self._whole]
        found += [meaning for piece, meaning in self._pieces.items() if piece in spaced]
        return max(found, key=lambda meaning: meaning[1], default=None)


@cache
def _stock_headings() -> Phrasebook:
    return Phrasebook("stock/headings")


@cache
def phrases_for(meaning: str) -> frozenset[str]:
    """Return the folded ways to say a meaning of ``seed/stock/words.csv``, such as ``total``."""
    rows = (row for row in seed.rows("stock/words") if row["meaning"] == meaning)
    return frozenset(folded(phrase) for row in rows for phrase in row["phrases"].split("|"))


def says(meaning: str, text: str) -> bool:
    """Tell whether a heading or a sheet's name has a phrase for a meaning of ``seed/stock/words.csv``."""
    spaced = f" {' '.join(heading_words(text))} "
    return any((one if _UNSPACED.search(one) else f" {one} ") in spaced for one in phrases_for(meaning))


@lru_cache(maxsize=4096)
def heading_meaning(heading: str) -> HeadingMeaning:
    """Return what a heading says that its column holds.

    >>> [heading_meaning(text).role.value for text in ("Stock code", "Stock", "Stock mínimo", "Lagerbestand")]
    ['code', 'quantity', 'minimum', 'quantity']
    """
    found = _stock_headings().strongest(heading)
    if found is None:
        return HeadingMeaning()
    if found[0] == Role.QUANTITY and says("movement", heading):
        return HeadingMeaning(Role.MOVEMENT, found[1])
    return HeadingMeaning(Role(found[0]), found[1])


def is_heading(cell: str) -> bool:
    if cell.startswith(OUR_PREFIX):
        return True
    # "Rodamiento 6205" and "Bearing R8" are data; "Bearing 2" and "Stock 2024" are headings.
    has_number = re.search(r"\d\d|[^\W\d]\d|\d[^\W\d]", re.sub(r"\b(19|20)\d\d\b", "", cell))
    is_motor_end = cell in ("DE", "NDE", "ODE", "LA", "LOA")
    return is_motor_end or (not has_number and heading_meaning(cell).role is not None)


def names_a_position(heading: str) -> bool:
    """Tell "Rodamiento (eje)" and "NDE" from "Tipo de rodamiento"."""
    words = heading_words(heading)
    # Inside a heading, "de" and "la" are Spanish; at either end they are a motor's drive end.
    inner = set(words[1:-1]) - {"de", "la"}
    return not phrases_for("position").isdisjoint({*words[:1], *inner, *words[-1:]})

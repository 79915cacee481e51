"""What a column's heading says that it holds. The words are in ``seed/stock``."""

import re
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from rodcat import seed
from rodcat.text import folded

# Begins the heading of each column that an export adds.
OUR_PREFIX = "rodcat "
_LONGEST_HEADING = 60
_WORD = re.compile(r"[a-z]+|\d+")
_CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")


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
    OTHER = "other"


class Meaning(NamedTuple):
    role: Role | None = None
    strength: int = 0


@cache
def _phrases() -> dict[str, Meaning]:
    return {
        phrase: Meaning(Role(row["role"]), int(row["strength"]))
        for row in seed.rows("stock/headings")
        for phrase in row["phrases"].split("|")
    }


@cache
def phrases_for(meaning: str) -> frozenset[str]:
    """Return the ways to say a meaning of ``seed/stock/words.csv``, such as ``total`` or ``pieces``."""
    rows = (row for row in seed.rows("stock/words") if row["meaning"] == meaning)
    return frozenset(phrase for row in rows for phrase in row["phrases"].split("|"))


def _words(text: str) -> list[str]:
    return _WORD.findall(folded(_CAMEL_HUMP.sub(" ", text.replace("º", "o"))))


def heading_meaning(heading: str) -> Meaning:
    """Return the meaning of the heading's strongest phrase; of equals, the first.

    >>> [heading_meaning(text).role.value for text in ("Stock code", "Stock", "Stock mínimo")]
    ['code', 'quantity', 'minimum']
    """
    words = _words(heading) if len(heading) <= _LONGEST_HEADING else []
    spans = (" ".join(words[start : start + count]) for start in range(len(words)) for count in (3, 2, 1))
    found = (_phrases()[span] for span in spans if span in _phrases())
    meaning = max(found, key=lambda meaning: meaning.strength, default=Meaning())
    if meaning.role is Role.QUANTITY and not phrases_for("movement").isdisjoint(words):
        return meaning._replace(role=Role.OTHER)  # "Qty issued" is not what lies on the shelf
    return meaning


def is_heading(cell: str) -> bool:
    if cell.startswith(OUR_PREFIX):
        return True
    # "Rodamiento 6205" and "Bearing R8" are data; "Bearing 2" and "Stock 2024" are headings.
    has_number = re.search(r"\d\d|[^\W\d]\d|\d[^\W\d]", re.sub(r"\b(19|20)\d\d\b", "", cell))
    is_motor_end = cell in ("DE", "NDE", "ODE", "LA", "LOA")
    return is_motor_end or (not has_number and heading_meaning(cell).role is not None)


def names_a_position(heading: str) -> bool:
    """Tell "Rodamiento (eje)" and "NDE" from "Tipo de rodamiento"."""
    words = _words(heading)
    # Inside a heading, "de" and "la" are Spanish; at either end they are a motor's drive end.
    inner = set(words[1:-1]) - {"de", "la"}
    return not phrases_for("position").isdisjoint({*words[:1], *inner, *words[-1:]})


@cache
def _bearing_word() -> re.Pattern[str]:
    nouns = (phrase for phrase, meaning in _phrases().items() if meaning.role is Role.BEARING)
    words = (*nouns, *phrases_for("type"))
    return re.compile(rf"(?<![a-z])(?:{'|'.join(map(re.escape, words))})(?![a-z])")


def mentions_a_bearing(text: str) -> bool:
    return _bearing_word().search(folded(text).replace("-", " ")) is not None

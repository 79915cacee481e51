"""A decoded row as the database holds it."""

import json
import re
from functools import lru_cache
from typing import NamedTuple

from rodcat.designation.features import Features
from rodcat.designation.model import Designation
from rodcat.designation.parse.systems.metric import spellings
from rodcat.stock.items import RowItem
from rodcat.stock.recipes import recipe_json
from rodcat.stock.rows import StockRow
from rodcat.text import folded, without_separators

# Both engines limit an index entry's length, and nobody types further than this.
LONGEST_WORD = 40
_LONGEST_SEARCHED = 500
_WORD = re.compile(rf"[^\W_]{{1,{LONGEST_WORD}}}")


class LineRecord(NamedTuple):
    """The columns of ``stock_lines`` that follow its key."""

    text: str
    heading: str = ""
    mention: int = 0
    is_bearing: bool = False
    key: str | None = None
    kind: str | None = None
    basic: str | None = None
    bore_mm: float | None = None
    outside_mm: float | None = None
    width_mm: float | None = None
    features: str | None = None
    words: str = ""
    doubt: str | None = None
    designation: str | None = None
    status: str | None = None
    reading: str | None = None


def line_record(entry: StockRow, item: RowItem, description: str = "") -> LineRecord:
    """``description`` is the row's own, which may say more than the text that was decoded."""
    text, one, heading, mention, recipe, doubt, guess = item
    stored_doubt, reading = doubt.value if doubt else None, recipe_json(recipe)
    if one is None:
        return LineRecord(text, heading, doubt=stored_doubt, designation=guess or None, reading=reading)
    return LineRecord(
        text,
        heading,
        mention,
        one.is_bearing,
        one.key,
        one.kind,
        one.standard_basic,
        one.d,
        one.D,
        one.B,
        features_json(one.features),
        _search_words(
            entry, one, f"{description} {text[:_LONGEST_SEARCHED]}" if recipe.number else description
        ),
        stored_doubt,
        one.designation,
        one.status.value,
        reading,
    )


def words_in(text: str) -> list[str]:
    """
    >>> words_in("Cónico 6205-2RS/C3"), as_one_word("Cónico 6205-2RS/C3")
    (['conico', '6205', '2rs', 'c3'], 'conico62052rsc3')
    """
    return _WORD.findall(folded(text))


def as_one_word(text: str) -> str:
    return without_separators(folded(text))[:LONGEST_WORD]


def _search_words(entry: StockRow, one: Designation, description: str) -> str:
    # The codes apart, so that ZZ finds 6205ZZC3; the number in one piece, so that 6205ZZ finds 6205 ZZ.
    codes = " ".join([part.text for part in one.parts if not part.text.isdigit()])
    words = words_in(f"{one.input} {description} {entry.maker} {entry.code} {entry.location} {codes}")
    words += map(as_one_word, (one.designation or "", entry.code, entry.location))
    words += _basic_words(one.standard_basic or "")
    return " " + " ".join(dict.fromkeys(filter(None, words)))


@lru_cache(maxsize=8192)
def _basic_words(standard_basic: str) -> tuple[str, ...]:
    return tuple(map(as_one_word, spellings(standard_basic)))


@lru_cache(maxsize=4096)
def features_json(features: Features) -> str:
    plain = Features().as_dict()
    return json.dumps({name: value for name, value in features.as_dict().items() if value != plain[name]})

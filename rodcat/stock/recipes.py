"""How a stored line is decoded again, and the doubts that a line can have."""

import json
from dataclasses import replace
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from rodcat.catalog.ratings.own_sizes import Resolver
from rodcat.designation.evidence import Context
from rodcat.designation.model import Designation, Status
from rodcat.language import N_, _, current_language
from rodcat.stock.evidence import LISTED, decode_listed
from rodcat.stock.stored_json import checking


class Doubt(StrEnum):
    """The first four are of rows that may be bearings; the others of bearings whose row contradicts them."""

    NO_NUMBER = "no_number"
    WEAK = "weak"
    ELSEWHERE = "elsewhere"
    OTHER_GOODS = "other_goods"
    OTHER_TYPE = "other_type"
    OTHER_SIZE = "other_size"
    TWO_NUMBERS = "two_numbers"

    @property
    def leaves_it_held(self) -> bool:
        return self in (Doubt.OTHER_TYPE, Doubt.OTHER_SIZE, Doubt.TWO_NUMBERS)

    def message(self, number: str | None, against: str) -> str:
        return _(_DOUBTS[self]).format(number=number, against=against)


_DOUBTS = {
    Doubt.NO_NUMBER: N_("It seems to be a bearing, but no known number is given."),
    Doubt.WEAK: N_("It could be a {number}, but nothing says that it is a bearing."),
    Doubt.ELSEWHERE: N_("{number} is named in '{against}', which may speak of something else."),
    Doubt.OTHER_GOODS: N_("It could be a {number}, but the row calls it '{against}'."),
    Doubt.OTHER_TYPE: N_("It reads as a {number}, which is not what the row calls it: {against}."),
    Doubt.OTHER_SIZE: N_("The row gives the size {against}, which is not that of a {number}."),
    Doubt.TWO_NUMBERS: N_("The row gives two different numbers: {number} and {against}."),
}


class Recipe(NamedTuple):
    """What decides a line's reading, beside its text and maker. Most lines need none of it."""

    number: str = ""  # decoded in place of the text
    context: Context = LISTED
    is_taught: bool = False
    is_one_of_several: bool = False  # its text names further bearings
    against: str = ""  # the cells that raise its doubt

    def decoded(self, text: str, maker: str | None, mention: int, resolver: Resolver) -> Designation:
        first = _decoded(self.number or text, maker, self.context, current_language())
        named = (first, *first.others)
        # A newer release that shares the database may have seen more bearings in the text.
        return resolver.sized(named[mention]) if mention < len(named) else Designation(text)


PLAIN = Recipe()


@lru_cache(maxsize=512)
def _decoded(text: str, maker: str | None, context: Context, language: str) -> Designation:
    """Lists repeat their texts. The language is in the cache's key, as the meanings are worded in it."""
    return decode_listed(text, maker, context)


def contradicted(bearing: Designation, doubt: Doubt, against: str) -> Designation:
    """Mark a bearing that its row contradicts, so that no comparison calls it the same."""
    warning = doubt.message(bearing.designation, against)
    return replace(bearing, status=Status.AMBIGUOUS, warnings=(warning, *bearing.warnings))


@lru_cache(maxsize=1024)
def recipe_json(recipe: Recipe) -> str | None:
    if recipe == PLAIN:
        return None
    given = {name: value for name, value in recipe._asdict().items() if value}
    given["context"] = {name: value for name, value in recipe.context._asdict().items() if value}
    return json.dumps(given, ensure_ascii=False)


@lru_cache(maxsize=1024)
def recipe_of(stored: str | None) -> Recipe:
    """What a later release adds is passed over."""
    if stored is None:
        return PLAIN
    with checking("stock_lines.reading"):
        given = json.loads(stored)
        given["context"] = Context(**{k: v for k, v in given["context"].items() if k in Context._fields})
        return Recipe(**{name: value for name, value in given.items() if name in Recipe._fields})

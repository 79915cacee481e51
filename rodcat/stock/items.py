"""Which bearing a row is: by what was taught, by the decoder and the own sizes, or in doubt."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rodcat.catalog.ratings.own_figures import spelling
from rodcat.catalog.ratings.own_sizes import Resolver
from rodcat.designation.model import Designation, Status
from rodcat.stock.corrections import Correction, Corrections
from rodcat.stock.evidence import (
    VOUCHED,
    decode_listed,
    is_called_a_bearing,
    mentions_a_bearing,
    speaks_of_other_things,
)
from rodcat.stock.layout import Layout
from rodcat.stock.numbers import Finding, find_number
from rodcat.stock.recipes import PLAIN, Doubt, Recipe, contradicted
from rodcat.stock.rows import TITLE, Problem, RowTexts, StockRow, is_total, known_maker, row_texts

_OWN_NUMBER_WORDS = 4  # the most that a number is written in: QZX 4471 2RS C3
_NUMBER_WORD = re.compile(r"[^\s,;:()]+")


class RowItem(NamedTuple):
    """One bearing or accessory of a row; for a row that has neither, its text alone."""

    text: str
    designation: Designation | None = None
    heading: str = ""  # of the text's column
    mention: int = 0  # 0 for the text's first bearing, 1 for the next, ...
    recipe: Recipe = PLAIN
    doubt: Doubt | None = None
    guess: str = ""  # the number that a doubtful row may be


class ItemReader:
    """Reads rows with one state of the store's own sizes and corrections."""

    def __init__(self, resolver: Resolver | None = None, corrections: Corrections | None = None) -> None:
        self.resolver = resolver or Resolver(())
        self.corrections = corrections or Corrections()

    def items(self, layout: Layout, entry: StockRow, list_name: str = "") -> list[RowItem]:
        """Return what a row names: always at least one item."""
        if entry.problem is Problem.SLIPPED:
            return [RowItem(" ".join(filter(None, entry.cells)))]
        items = [
            item
            for texts in row_texts(layout, entry)
            for item in self.items_in(texts, entry.code, entry.maker, list_name)
        ]
        if named := [item for item in items if item.designation]:
            return named
        item = max(items, key=lambda one: (one.doubt is not None, one.recipe.is_taught, bool(one.text)))
        # "Total bearings", and a title such as "BEARINGS" above its rows, are no items.
        is_title = layout.quantity is not None and sum(map(bool, entry.cells)) == 1
        if item.doubt and (is_total(entry.cells) or (is_title and TITLE.fullmatch(item.text))):
            return [RowItem(item.text)]
        return [item._replace(text=item.text or max(entry.cells, key=len))]

    def items_in(
        self, texts: RowTexts, code: str = "", maker: str = "", list_name: str = ""
    ) -> list[RowItem]:
        """Return what one description names, with the cells that go with it: at least one item."""
        if taught := self.corrections.about(code, texts.names, list_name):
            return [self._taught(texts, taught, known_maker(maker))]
        found = find_number(texts, known_maker(maker))
        first = self.resolver.sized(found.designation)
        if first.status is Status.UNKNOWN:
            return [self._special(texts) or _other(texts, found, known_maker(maker))]
        if first.only_mentioned:
            return [RowItem(texts.whole)]
        named = (first, *map(self.resolver.sized, first.others))
        text = found.text or first.input
        recipe = Recipe(first.input if found.text else "", found.context, is_one_of_several=len(named) > 1)
        doubt, against = found.doubt, found.against
        if not doubt and len(named) == 1 and texts.sizes.contradict(first):
            doubt, against = Doubt.OTHER_SIZE, texts.sizes.text
        if doubt and doubt.leaves_it_held:
            bearing = contradicted(first, doubt, against)
            return [RowItem(text, bearing, texts.heading, 0, recipe._replace(against=against), doubt)]
        if doubt:
            return [_doubtful(texts, doubt, first.designation, against)]
        return [
            RowItem(text, one, texts.heading, mention, recipe)
            for mention, one in enumerate(named)
            if not one.only_mentioned
        ]

    def _taught(self, texts: RowTexts, taught: Correction, maker: str | None) -> RowItem:
        recipe = Recipe(taught.number or "", VOUCHED, is_taught=True)
        if taught.number is None:
            return RowItem(texts.whole, recipe=Recipe(is_taught=True))
        bearing = recipe.decoded(texts.whole, maker, 0, self.resolver)
        if bearing.status is Status.UNKNOWN:  # the own sizes that knew it have been removed
            return _doubtful(texts, Doubt.NO_NUMBER)
        return RowItem(texts.whole or taught.number, bearing, texts.heading, 0, recipe)

    def _special(self, texts: RowTexts) -> RowItem | None:
        """Look for a number that only the own sizes know."""
        if not self.resolver.specials:
            return None
        for number in _stretches(" ".join((texts.whole, *texts.numbers[1:]))):
            is_believable = not number.isdigit() or texts.is_vouched or mentions_a_bearing(texts.whole)
            if number in self.resolver.specials and is_believable:
                recipe = Recipe(number)
                bearing = recipe.decoded(texts.whole, None, 0, self.resolver)
                return RowItem(texts.whole, bearing, texts.heading, 0, recipe) if bearing.key else None
        return None


def _stretches(text: str) -> Iterator[str]:
    """Yield each run of words as one spelling, the longest first."""
    words = [spelling(word) for word in _NUMBER_WORD.findall(text)[:100]]
    for count in range(min(_OWN_NUMBER_WORDS, len(words)), 0, -1):
        yield from ("".join(words[at : at + count]) for at in range(len(words) - count + 1))


def _other(texts: RowTexts, found: Finding, maker: str | None) -> RowItem:
    """Tell a row that may be a bearing from other goods."""
    if guess := found.designation.doubtful_reading:
        return _doubtful(texts, Doubt.WEAK, guess)
    for number in texts.numbers[:1] if texts.is_vouched else ():
        if (named := decode_listed(number, maker)).is_bearing:  # as nearly all of its column is
            return _doubtful(texts, Doubt.OTHER_GOODS, named.designation, texts.description[:80])
    for heading, remark in texts.remarks:
        named = decode_listed(remark)
        if named.is_bearing and named.has_strong_evidence:
            return _doubtful(texts, Doubt.ELSEWHERE, named.designation, heading)
    is_a_number = re.search(r"\d", texts.whole) and not speaks_of_other_things(texts.whole)
    is_unknown_number = (texts.is_vouched or maker is not None) and is_a_number
    if texts.whole and (
        is_unknown_number or is_called_a_bearing(texts.whole) or mentions_a_bearing(texts.category)
    ):
        return _doubtful(texts, Doubt.NO_NUMBER)
    return RowItem(texts.whole)


def _doubtful(texts: RowTexts, doubt: Doubt, guess: str | None = None, against: str = "") -> RowItem:
    return RowItem(texts.whole, None, texts.heading, 0, Recipe(against=against), doubt, guess or "")

"""Which ways of matching a query gets, and in what order."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from typing import TYPE_CHECKING

from rodcat.errors import InputError
from rodcat.language import _
from rodcat.reference.greases import GreaseNames
from rodcat.reference.kinds import Family
from rodcat.search.by_number import NumberSearch
from rodcat.search.codes import CodeIndex
from rodcat.search.entries import catalog_entries
from rodcat.search.filters import Filters
from rodcat.search.hits import Hit, HitType, SearchResult, code_hits, decoded_hit, grease_hits
from rodcat.search.number_index import compact
from rodcat.search.query import Query, parse
from rodcat.search.size_index import SizeIndex
from rodcat.search.table_index import TableIndex

if TYPE_CHECKING:
    from rodcat.catalog import Catalog

DEFAULT_LIMIT = 20
LONGEST_QUERY = 200
SUGGESTIONS_SHOWN = 8
THICKEST_SECTION = 8  # D/d; beyond it, 608 2 is a number being typed and no size


class Searcher:
    """Reads the catalog once. After that only ``search_stock`` and ``search_all`` use the database."""

    def __init__(self, catalog: "Catalog") -> None:
        self._catalog = catalog
        self._entries = catalog_entries(catalog)
        self._codes, self._resolve = CodeIndex(catalog.codes), catalog.resolver()
        self._numbers = NumberSearch(self._entries, self._codes, self._resolve)
        self._sizes = SizeIndex(self._entries)
        self._tables = TableIndex(catalog.table_entries())
        self._greases = GreaseNames(catalog.table("greases"), catalog.table("arcanol"))

    def search(self, query: str, limit: int = DEFAULT_LIMIT) -> SearchResult:
        """Return bearings, codes and tables, best first. Any text gets hits, or a hint."""
        if limit < 1:
            raise InputError(_("The limit must be 1 or more."))
        if len(query) > LONGEST_QUERY:
            hint = _("That is over {count} characters. Type one number, one size or a few words.")
            return SearchResult(hint=hint.format(count=LONGEST_QUERY))
        try:
            asked = parse(query, self._codes)
        except InputError as unclear:
            return SearchResult(hint=str(unclear))
        if not any(char.isalnum() for char in asked.text):
            return SearchResult(hint=_examples())
        hits = _distinct(self._matches(asked), limit + 1)
        if all(hit.typed and hit.D is None and hit.family != Family.ACCESSORY for hit in hits):
            # Nothing, or only a number that no catalogue sizes: it may well be mistyped.
            hits = _distinct(chain(hits, self._suggestions(asked)), min(limit, SUGGESTIONS_SHOWN))
        return SearchResult(tuple(hits[:limit]), _hint(asked, hits), len(hits) > limit)

    def search_stock(self, query: str, limit: int = DEFAULT_LIMIT) -> list[Hit]:
        """Return the stock lines that have every word of the query."""
        from rodcat.stock.word_search import search_stock

        if len(query) > LONGEST_QUERY or not any(char.isalnum() for char in query):
            return []
        why = _("In your stock")
        return [
            replace(decoded_hit(line.designation, line.text, why), type=HitType.STOCK, line=line)
            for line in search_stock(self._catalog, query, limit)
        ]

    def search_all(self, query: str, limit: int = DEFAULT_LIMIT) -> SearchResult:
        """Search the catalog and the stock. Stock gets up to half the places, and outranks suggestions."""
        result = self.search(query, limit)
        stock = self.search_stock(query, limit + 1)
        if not stock:
            return result
        matches = [hit for hit in result.hits if hit.exact]
        room = limit - min(len(stock), limit // 2)
        hits = (*matches[:room], *stock)[:limit]
        more = result.more or len(matches) + len(stock) > limit
        return SearchResult(hits, result.hint if matches else "", more)

    def _filters(self, query: Query) -> Filters:
        return Filters(query, query.codes, self._codes, self._resolve)

    def _matches(self, query: Query) -> Iterator[Hit]:
        """Yield real matches, lazily: the limit stops the later, wider ways from running."""
        yield from grease_hits(query.text, self._greases)
        if self._greases.named(query.text):
            return
        filters = self._filters(query)
        by_size = chain.from_iterable(self._sizes.fitting(sizes, filters) for sizes in query.sizes)
        if _means_size(query):
            yield from self._numbers.beside_size(query)
            yield from by_size
            if "*" in query.number:  # 6*19
                yield from self._numbers.partial(query)
            if query.surely_sizes or len(query.sizes[0]) > 1:
                return
        yield from self._numbers.whole(query)
        if not query.describes:
            yield from code_hits(query.number, query.maker, self._codes)
        if query.unread or not query.describes or self._tables.is_name(query.text):
            yield from self._tables.about(query.text)
        if re.fullmatch(r"\d\d?", query.number) and not self._numbers.begins_common_series(query.number):
            yield from by_size  # 62 is the start of a number, but 25 is a bore
        yield from self._numbers.partial(query)
        yield from self._numbers.against_words(query)
        if query.sizes and not query.unread and "B" not in query.sizes[0]:  # W33 is no width
            yield from by_size
        if query.describes and not query.sizes and not query.unread:
            why = _("Fits the description")
            yield from filter(
                None, (filters.hit(entry, why) for entry in filter(filters.admits, self._entries))
            )
            yield from self._tables.about(query.text)

    def _suggestions(self, query: Query) -> Iterator[Hit]:
        if _means_size(query):
            yield from self._sizes.nearest(query.sizes[-1 if _is_tiny(query) else 0], self._filters(query))
        if not query.surely_sizes:
            yield from self._numbers.mistyped(query)


def _means_size(query: Query) -> bool:
    """Whether the figures are likelier a size than a number: 25 52 15 and "sealed 25" are, 608 ZZ is not."""
    if not query.sizes or query.is_code:
        return False
    if query.surely_sizes or query.unread:
        return query.surely_sizes
    first, *others = (span.low for span in query.sizes[0].values())
    if others:
        return others[0] <= THICKEST_SECTION * first
    return query.describes or (first < 100 and bool(query.typed_codes) and query.text[0].isdigit())


def _is_tiny(query: Query) -> bool:
    """Whether unitless figures are too small to be millimetres."""
    return max(span.low for span in query.sizes[0].values()) < 3


def _distinct(hits: Iterable[Hit], count: int) -> list[Hit]:
    def unseen() -> Iterator[Hit]:
        seen = set()
        for hit in hits:
            if (
                identity := (hit.type, compact(hit.designation), hit.kind, hit.meaning, hit.grease)
            ) not in seen:
                seen.add(identity)
                yield hit

    return list(islice(unseen(), count))


def _hint(query: Query, hits: list[Hit]) -> str:
    if not hits:
        if query.kinds == frozenset():
            return _("No bearing is of all those types at once. Leave a word out.")
        if _means_size(query):
            return _(
                'No such bearing is near that size. Give bore × outside × width, in mm or with " for inches.'
            )
        return _("Nothing matches '{query}'.").format(query=query.text) + " " + _examples()
    sentences = []
    if not hits[0].exact:
        sentences.append(_("Nothing matches '{query}'. These come closest.").format(query=query.text))
    listed = hits[0].type is HitType.BEARING and not hits[0].typed
    if listed and query.surely_sizes and query.unread:
        sentences.append(_("Not understood, and left out: {words}.").format(words=", ".join(query.unread)))
    if listed and (query.worded_codes or (query.typed_codes and _means_size(query))):
        sentences.append(_("The codes are added as you asked: not every size is made with them."))
    return " ".join(sentences)


def _examples() -> str:
    return _("Try a number (6205, 62?5), a size (25x52x15), words (sealed 25 bore) or a code (LLU).")

"""Hits for a query that holds a number: whole, begun, worn or mistyped."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from rodcat.designation.model import Designation, Status
from rodcat.language import _
from rodcat.search.codes import CodeIndex
from rodcat.search.entries import IndexedSize
from rodcat.search.filters import Filters, with_codes
from rodcat.search.hits import Hit, decoded_hit
from rodcat.search.number_index import NumberIndex, compact
from rodcat.search.query import Query

if TYPE_CHECKING:
    from rodcat.catalog.ratings.own_sizes import Resolver

COMMON_RANKS = 14  # the everyday series at the top of seed/search/series.csv
MOST_TRIED = 100  # numbers on which a suffix is tried
LONGEST_NUMBER = 24


class NumberSearch:
    def __init__(self, entries: Sequence[IndexedSize], codes: CodeIndex, resolve: "Resolver") -> None:
        self._index, self._codes, self._resolve = NumberIndex(entries), codes, resolve

    def whole(self, query: Query) -> Iterator[Hit]:
        """Yield what the decoder reads in the query, and the catalog's bearings of just that number."""
        if _is_worn(query.number):
            return
        listed = self._index.equal(compact(query.number))
        yield from (entry.hit(_("Your own number")) for entry in listed if not entry.size.kind)
        reading = self._reading(query)
        as_listed = _hits(listed, self._filters(query), _("Has this number"))
        if reading and any(word.isdigit() for word in reading.ignored):  # 22 222 is 22222 rather than 222
            yield from as_listed
        if reading and not _contradicts(query, reading):
            yield from self._readings(query, reading)
        yield from as_listed

    def beside_size(self, query: Query) -> Iterator[Hit]:
        """Yield a number that stands beside a size (6205 25x52x15) or looks like one (K 10x13x10, 22 222)."""
        listed = self._index.equal(compact(query.text)) or self._index.equal(query.text.replace(" ", "/"))
        if query.unread or (query.typed_codes and query.text.upper().startswith(query.typed_codes)):
            reading = self._resolve(query.text)
            if _stands_apart(reading, query):
                yield from self._readings(query, reading)
        yield from (entry.hit(_("Has this number")) for entry in listed)

    def against_words(self, query: Query) -> Iterator[Hit]:
        """Yield the number that was typed although the words name another type."""
        if query.kinds is not None and (reading := self._reading(query)) and _contradicts(query, reading):
            yield from self._typed_hit(
                query, reading, _("The number as typed, but not of the type you named")
            )

    def partial(self, query: Query) -> Iterator[Hit]:
        number, filters = compact(query.number), self._filters(query)
        if _is_worn(number):
            why = _("Fits {pattern}")
            for head, tail in _splits(query.number):
                if not _is_worn(tail) and any(char.isalnum() for char in head):
                    yield from _hits(self._index.fitting(head), filters, why.format(pattern=head), tail=tail)
        elif number:
            yield from _hits(
                self._index.beginning(number), filters, _("Begins with {text}").format(text=number)
            )
            yield from _hits(
                self._index.containing(number), filters, _("Contains {text}").format(text=number)
            )

    def mistyped(self, query: Query) -> Iterator[Hit]:
        filters = self._filters(query)
        for head, tail in _splits(query.number):
            if any(char.isdigit() for char in head):
                yield from _hits(self._index.resembling(head), filters, _("Did you mean this?"), False, tail)

    def begins_common_series(self, start: str) -> bool:
        first = next(self._index.beginning(start), None)
        return first is not None and first.rank < COMMON_RANKS

    def _readings(self, query: Query, first: Designation) -> Iterator[Hit]:
        yield from self._typed_hit(query, first, _why_typed(first))
        for reading in first.alternatives:
            yield from self._typed_hit(query, reading, _("Another reading of this number"))
        for reading in first.others:
            yield from self._typed_hit(query, reading, _("Also named in the line"))

    def _typed_hit(self, query: Query, reading: Designation, why: str) -> Iterator[Hit]:
        text = self._text_for(reading)
        if text is None:
            return
        written = {part.role for part in reading.parts}
        wanted = [code for code in query.worded_codes if self._codes.rows_of(code)[0].slot not in written]
        if wanted and reading.kind:
            worded = self._resolve(with_codes(text, reading.kind, wanted, self._codes))
            if worded.basic == reading.basic and worded.unknown == reading.unknown:
                text, reading = worded.input, worded
        yield replace(decoded_hit(reading, text, why), typed=True)

    def _text_for(self, reading: Designation) -> str | None:
        """Return a short text that is read as this very bearing, and not as another reading of it."""
        number = reading.designation or reading.input
        named = f"{reading.maker} {number}" if reading.maker else number
        texts = dict.fromkeys((number, named, reading.input, reading.basic or number))
        return next((text for text in texts if self._resolve(text).key == reading.key), None)

    def _reading(self, query: Query) -> Designation | None:
        # Words such as "sealed" are left out, or the decoder would take them for unknown suffixes.
        text = f"{query.maker or ''} {query.number}".strip() if query.describes else query.text
        reading = self._resolve(text) if any(char.isdigit() for char in text) else None
        return reading if reading and reading.status is not Status.UNKNOWN else None

    def _filters(self, query: Query) -> Filters:
        return Filters(query, query.worded_codes, self._codes, self._resolve)


def _hits(
    entries: Iterable[IndexedSize], filters: Filters, why: str, exact: bool = True, tail: str = ""
) -> Iterator[Hit]:
    failures = 0
    for entry in filter(filters.admits, entries):
        if hit := filters.hit(entry, why, exact, tail):
            yield hit
        elif (failures := failures + 1) == MOST_TRIED:
            return


def _is_worn(text: str) -> bool:
    return "?" in text or "*" in text


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """Yield the whole text as a basic number, then the ways to take its end for suffixes.

    >>> list(_splits("62?5zz/C3"))
    [('62?5ZZ/C3', ''), ('62?5', 'ZZ/C3')]
    """
    text = text.upper()
    if len(whole := compact(text)) <= LONGEST_NUMBER:
        yield whole, ""
    if basic := re.match(r"[A-Z?*]*[ -]?[\d?*]+", text):
        end = basic.end()
        if end < len(text):
            yield compact(text[:end]), text[end:]
        if re.match(r"2[A-Z]", text[end - 1 :]):  # 62?52RS
            yield compact(text[: end - 1]), f"-{text[end - 1 :]}"


def _stands_apart(reading: Designation, query: Query) -> bool:
    """Whether the decoder found a number of its own in the query, rather than one of its lengths."""
    if not reading.parts:
        return False
    number = next((part.text for part in reading.parts if part.role == "series"), reading.parts[0].text)
    return not number.isdigit() or any(number in word for word in query.unread)


def _contradicts(query: Query, reading: Designation) -> bool:
    return query.kinds is not None and reading.kind not in query.kinds


def _why_typed(reading: Designation) -> str:
    if reading.unknown:
        return _("The number as typed; not understood: {pieces}").format(pieces=", ".join(reading.unknown))
    if reading.size_source == "plan":
        return _("The number as typed; no catalogue here lists it")
    return _("The number as typed")

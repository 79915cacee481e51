"""The type and the features that a query asks for, applied to catalog entries."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from rodcat.reference.kinds import kinds
from rodcat.reference.sources import OWN
from rodcat.search.codes import CodeIndex
from rodcat.search.entries import IndexedSize
from rodcat.search.hits import Hit, decoded_hit
from rodcat.search.query import Query
from rodcat.search.vocabulary import kinds_in

if TYPE_CHECKING:
    from rodcat.catalog.ratings.own_sizes import Resolver

SEALED = "2RS"
SHIELDED = "2Z"


class Filters:
    def __init__(self, query: Query, codes: Sequence[str], index: CodeIndex, resolve: "Resolver") -> None:
        self._index, self._resolve = index, resolve
        self.codes = tuple(codes)
        self.closed = any("closure=" in row.features for code in codes for row in index.rows_of(code)[:1])
        self._maker = query.maker
        self._patterns = [re.compile(pattern) for pattern in query.patterns]
        self._kinds = query.kinds
        for code in codes:
            takers = frozenset(
                kind for kind in kinds() if _has_anyway(kind, code) or index.row_for(code, kind)
            )
            self._kinds = takers if self._kinds is None else self._kinds & takers

    def admits(self, entry: IndexedSize) -> bool:
        if self._kinds is None:
            return True
        return entry.size.kind in self._kinds and all(one.match(entry.size.basic) for one in self._patterns)

    def hit(self, entry: IndexedSize, why: str, exact: bool = True, tail: str = "") -> Hit | None:
        """Return the entry with the codes asked for, or None if they make no sense on it."""
        text = with_codes(entry.text + tail, entry.size.kind, self.codes, self._index)
        if text == entry.text:
            return entry.hit(why, exact)
        reading = self._resolve(text, self._maker)
        if reading.unknown or reading.kind != entry.size.kind:
            return None
        if entry.size.source == OWN and reading.size_source != OWN:  # the user's size is of another form
            return None
        if self._maker and self._resolve(text).key != reading.key:
            text = f"{self._maker} {text}"
        return decoded_hit(reading, text, why, exact)


def with_codes(text: str, kind: str, codes: Sequence[str], index: CodeIndex) -> str:
    """Write codes on a number, the closure first.

    >>> from rodcat.reference.codes import codes
    >>> with_codes("6205", "deep_groove_ball", ["C3", "2RS", "S"], CodeIndex(codes()))
    'S6205-2RS C3'
    """
    rows = [row for code in codes if not _has_anyway(kind, code) and (row := index.row_for(code, kind))]
    for row in sorted(rows, key=lambda row: (row.slot != "angle", row.slot != "closure")):
        if row.position == "prefix":
            text = row.code + text
        else:
            text += ("-" if row.slot == "closure" else " ") + row.code
    return text


def _has_anyway(kind: str, code: str) -> bool:
    return code == SEALED and kind in kinds_in("mounted")

"""The type and the features that a query asks for, applied to catalog entries."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from rodcat.designation.decoder import decode
from rodcat.reference.codes import Code
from rodcat.reference.kinds import kinds
from rodcat.reference.makers import GENERIC
from rodcat.reference.sources import OWN
from rodcat.search.codes import rows_of
from rodcat.search.entries import IndexedSize
from rodcat.search.hits import Hit, decoded_hit
from rodcat.search.query import Query
from rodcat.search.vocabulary import kinds_in

SEALED = "2RS"
SHIELDED = "2Z"


class Filters:
    def __init__(self, query: Query, codes: Sequence[str]) -> None:
        self.codes = tuple(codes)
        self.closed = any("closure=" in row.features for code in codes for row in rows_of(code)[:1])
        self._maker = query.maker
        self._patterns = [re.compile(pattern) for pattern in query.patterns]
        self._kinds = query.kinds
        for code in codes:
            takers = frozenset(kind for kind in kinds() if _has_anyway(kind, code) or _row(code, kind))
            self._kinds = takers if self._kinds is None else self._kinds & takers

    def admits(self, entry: IndexedSize) -> bool:
        if self._kinds is None:
            return True
        return entry.size.kind in self._kinds and all(one.match(entry.size.basic) for one in self._patterns)

    def hit(self, entry: IndexedSize, why: str, exact: bool = True, tail: str = "") -> Hit | None:
        """Return the entry with the codes asked for, or None if they make no sense on it."""
        text = with_codes(entry.text + tail, entry.size.kind, self.codes)
        if text == entry.text:
            return entry.hit(why, exact)
        reading = decode(text, self._maker)
        if reading.unknown or reading.kind != entry.size.kind:
            return None
        if self._maker and decode(text).key != reading.key:
            text = f"{self._maker} {text}"
        return with_own_size(decoded_hit(reading, text, why, exact), [entry])


def with_codes(text: str, kind: str, codes: Sequence[str]) -> str:
    """Write codes on a number, the closure first.

    >>> with_codes("6205", "deep_groove_ball", ["C3", "2RS", "S"])
    'S6205-2RS C3'
    """
    rows = [row for code in codes if not _has_anyway(kind, code) and (row := _row(code, kind))]
    for row in sorted(rows, key=lambda row: (row.slot != "angle", row.slot != "closure")):
        if row.position == "prefix":
            text = row.code + text
        else:
            text += ("-" if row.slot == "closure" else " ") + row.code
    return text


def with_own_size(hit: Hit, entries: Sequence[IndexedSize]) -> Hit:
    """Let the user's size win over the decoder's, which knows only the shipped ones."""
    for size in (entry.size for entry in entries):
        if size.source == OWN and size.kind == hit.kind:
            return replace(hit, d=size.d, D=size.D, B=size.B)
    return hit


def _has_anyway(kind: str, code: str) -> bool:
    return code == SEALED and kind in kinds_in("mounted")


@cache
def _row(code: str, kind: str) -> Code | None:
    """Return the code's row for a kind. Its general meaning wins over any one maker's."""
    rows = rows_of(code)
    general = [row for row in rows if row.maker == GENERIC]
    return next((row for row in general or rows if row.features and kind in kinds_in(row.applies_to)), None)

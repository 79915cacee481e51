"""What an entry of a register is: which bearings, and at which place in its machine."""

import hashlib
from functools import cache
from pathlib import Path
from typing import TypeVar

from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.designation.model import Designation
from rodcat.machines.model import Entry, Machine
from rodcat.machines.vocabulary import end_in, names_only_an_end
from rodcat.stock.rows import known_maker
from rodcat.stock.snapshots import decoder_stamp
from rodcat.text import folded_phrase

Described = TypeVar("Described", Machine, Entry)


class EntryReader:
    """Decodes entries with the store's own sizes and corrections, each text once."""

    def __init__(self, catalog: Catalog, session: Session) -> None:
        self._resolve = catalog.resolver(session)
        self._read: dict[tuple[object, ...], tuple[Designation, ...]] = {}
        self.stamp = f"{decoder_stamp(catalog, self._resolve)} {_code_digest()}"

    def bearings(self, entry: Entry) -> tuple[Designation, ...]:
        """Return the entry's bearings: none for another spare, and one without a key if not understood."""
        asked = (entry.text, entry.code, entry.maker, entry.vouched)
        if asked not in self._read:
            self._read[asked] = self._decoded(entry)
        return self._read[asked]

    def _decoded(self, entry: Entry) -> tuple[Designation, ...]:
        first = self._resolve(entry.text, known_maker(entry.maker))
        named = tuple(one for one in (first, *first.others) if one.is_bearing and not one.only_mentioned)
        return named or ((Designation(entry.text),) if entry.vouched else ())


@cache
def _code_digest() -> str:
    return hashlib.sha256(Path(__file__).read_text(encoding="utf-8").encode()).hexdigest()[:8]


def place_of(entry: Entry) -> str:
    """Return what is equal for two names of one position, such as "DE" and "Drive end"."""
    end = end_in(entry.name)
    return end if end and names_only_an_end(entry.name) else folded_phrase(entry.name)


def completed(first: Described, second: Described) -> Described:
    """Return the first, with what it leaves blank taken from the second."""
    return first._make(own or other for own, other in zip(first, second, strict=True))

"""What an entry of a register is: which bearings, and at which place in its machine."""

from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.designation.model import Designation
from rodcat.machines.model import Entry, Machine
from rodcat.machines.vocabulary import end_in, names_only_an_end
from rodcat.stock.evidence import mentions_a_bearing
from rodcat.stock.rows import RowTexts
from rodcat.stock.snapshots import content_digest, decoder_stamp, item_reader
from rodcat.text import folded_phrase

Described = TypeVar("Described", Machine, Entry)


class EntryReader:
    """Decodes entries with the store's own sizes and corrections, each text once."""

    def __init__(self, catalog: Catalog, session: Session) -> None:
        self._items = items = item_reader(session)
        self._read: dict[tuple[object, ...], tuple[Designation, ...]] = {}
        self.stamp = f"{decoder_stamp(catalog, items.resolver)} {items.corrections.digest} {_code_digest()}"

    def bearings(self, entry: Entry) -> tuple[Designation, ...]:
        """Return the entry's bearings: none for another spare, and one without a key if not understood."""
        asked = (entry.text, entry.code, entry.maker, entry.vouched)
        if asked not in self._read:
            self._read[asked] = self._decoded(entry)
        return self._read[asked]

    def _decoded(self, entry: Entry) -> tuple[Designation, ...]:
        items = self._items.items_in(RowTexts(entry.text, is_vouched=entry.vouched), entry.code, entry.maker)
        if named := tuple(one for item in items if (one := item.designation) and one.is_bearing):
            return named
        if not items or items[0].recipe.is_taught:
            return ()
        may_be_one = entry.vouched or (
            items[0].doubt and (items[0].guess or _is_called_a_bearing(entry.text))
        )
        return (Designation(entry.text),) if may_be_one else ()


def _is_called_a_bearing(text: str) -> bool:
    """Tell "Bearing, linear" and "Linear bearing" from "Spacer for the bearing of the roll"."""
    words = text.split()
    return mentions_a_bearing(" ".join((*words[:2], *words[-1:] * (len(words) < 5))))


@cache
def _code_digest() -> str:
    return content_digest([Path(__file__).read_bytes()])


def place_of(entry: Entry) -> str:
    """Return what is equal for two names of one position, such as "DE" and "Drive end"."""
    end = end_in(entry.name)
    return end if end and names_only_an_end(entry.name) else folded_phrase(entry.name)


def completed(first: Described, second: Described) -> Described:
    """Return the first, with what it leaves blank taken from the second."""
    values: list[Any] = [own or other for own, other in zip(first, second, strict=True)]
    return type(first)(*values)

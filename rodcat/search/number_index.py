"""Catalog numbers that a text equals, begins, is part of, fits with gaps, or nearly is."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA

from rodcat.reference.kinds import Kind
from rodcat.search.entries import IndexedSize
from rodcat.text import without_separators

SHORTEST_PART = 3
SHORTEST_MISTYPED = 4
TWO_SLIPS_FROM = 8  # characters


_DECIMAL_MARK = re.compile(r"(?<=\d)\.(?=\d)")


def compact(text: str) -> str:
    """Return a number in upper case and without separators; a slash and a decimal mark mean something.

    >>> compact("nu 208"), compact("619/2,5"), compact("CF10-1")
    ('NU208', '619/2.5', 'CF101')
    """
    return without_separators(_DECIMAL_MARK.sub(",", text.upper().replace(",", ".")), keep="/,?*").replace(
        ",", "."
    )


class NumberIndex:
    """Every method answers with the commonest series first."""

    def __init__(self, entries: Sequence[IndexedSize]) -> None:
        self._entries = entries
        self._places: dict[str, list[int]] = defaultdict(list)
        for place, entry in enumerate(entries):
            number = compact(entry.size.basic)
            self._places[number].append(place)
            if entry.size.kind == Kind.TAPERED_INCH:  # a cone or cup is marked with its own number alone
                for component in set(number.split("/")) - {number}:
                    self._places[component].append(place)
        self._places = dict(self._places)
        self._sorted = sorted(self._places)
        # One text in order of rank, so that a pattern runs through it in C and can stop early.
        self._lines = "\n" + "\n".join(self._places) + "\n"

    def equal(self, number: str) -> list[IndexedSize]:
        return [self._entries[place] for place in self._places.get(number, ())]

    def beginning(self, start: str) -> Iterator[IndexedSize]:
        first, last = bisect_left(self._sorted, start), bisect_left(self._sorted, start + "\U0010ffff")
        places = {place for number in self._sorted[first:last] for place in self._places[number]}
        return (self._entries[place] for place in sorted(places))

    def containing(self, part: str) -> Iterator[IndexedSize]:
        at = self._lines.find(part) if len(part) >= SHORTEST_PART else -1
        while at >= 0:
            end = self._lines.index("\n", at)
            yield from self.equal(self._lines[self._lines.rindex("\n", 0, at) + 1 : end])
            at = self._lines.find(part, end)

    def fitting(self, worn: str) -> Iterator[IndexedSize]:
        """Match ``?`` to one character and ``*`` to any run of them."""
        first, *others = (re.escape(piece).replace(r"\?", ".") for piece in re.split(r"\*+", worn))
        # Atomic groups: without them, many stars would take exponential time.
        middle = "".join(f"(?>.*?{piece})" for piece in others[:-1])
        last = f".*{others[-1]}" if others else ""
        for number in re.finditer(f"\n({first}{middle}{last})(?=\n)", self._lines):
            yield from self.equal(number[1])

    def resembling(self, number: str) -> Iterator[IndexedSize]:
        """Match numbers that are a slip of the finger away; swapped neighbours are the likeliest slip."""
        if len(number) < SHORTEST_MISTYPED:
            return iter(())
        slips = 2 if len(number) >= TWO_SLIPS_FROM else 1
        near = process.extract(number, self._sorted, scorer=OSA.distance, score_cutoff=slips, limit=None)
        ranked = sorted(
            (distance, sorted(other) != sorted(number), place)
            for other, distance, _index in near
            for place in self._places[other]
        )
        return (self._entries[place] for *_order, place in ranked)

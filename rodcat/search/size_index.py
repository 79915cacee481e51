"""Bearings by their dimensions: those that fit, or else the nearest."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rodcat.language import N_, _
from rodcat.search.entries import IndexedSize
from rodcat.search.filters import SHIELDED, Filters
from rodcat.search.hits import Hit
from rodcat.search.lengths import DIMENSIONS, LengthRange, Sizes

EXACT_MM = 0.006  # tables round inch sizes to a hundredth
CALIPER_MM = 0.3
CALIPER_SHARE = 0.001
NEAR_SHARE = {"d": 0.15, "D": 0.15, "B": 0.5}
# In choosing the nearest, each dimension that is off adds this much to the miss, and a rare series up to
# doubles it.
COST_OF_DISAGREEING_MM = 0.5
RAREST_RANK = 60

_AGREES = {"d": N_("bore {mm}"), "D": N_("outside {mm}"), "B": N_("width {mm}")}
_DISAGREES = {
    "d": N_("bore is {mm}, not {asked}"),
    "D": N_("outside is {mm}, not {asked}"),
    "B": N_("width is {mm}, not {asked}"),
}


class Outline(NamedTuple):
    """An entry as it measures. One that is wider with shields or seals has two outlines."""

    d: float | None
    D: float | None
    B: float | None
    entry: IndexedSize
    closed: bool | None  # None where the closure makes no difference


class SizeIndex:
    def __init__(self, entries: Sequence[IndexedSize]) -> None:
        self._outlines = [outline for entry in entries for outline in _outlines(entry)]
        self._sorted: dict[str, tuple[list[float], list[int]]] = {}
        for column, name in enumerate(DIMENSIONS):
            figures = [outline[:3][column] for outline in self._outlines]
            pairs = sorted((mm, place) for place, mm in enumerate(figures) if mm is not None)
            self._sorted[name] = [mm for mm, _place in pairs], [place for _mm, place in pairs]

    def fitting(self, sizes: Sizes, filters: Filters) -> Iterator[Hit]:
        """Yield the exact sizes, then those within a caliper's error; the commonest series first in each."""
        asked = ", ".join(_(_AGREES[name]).format(mm=_asked(span)) for name, span in sizes.items())
        exact = self._within(
            {name: _widened(span, EXACT_MM * (not span.is_range)) for name, span in sizes.items()}
        )
        yield from self._hits(sorted(exact), sizes, filters, _("Size fits: {sizes}").format(sizes=asked))
        close = self._within({name: _widened(span, _play(span)) for name, span in sizes.items()})
        yield from self._hits(
            sorted(close - exact), sizes, filters, _("Within caliper error of {sizes}").format(sizes=asked)
        )

    def nearest(self, sizes: Sizes, filters: Filters) -> Iterator[Hit]:
        """Yield sizes that are a little off, saying which dimension disagrees."""
        near = {name: _widened(span, max(1, NEAR_SHARE[name] * span.low)) for name, span in sizes.items()}
        places = self._within(near)
        if len(sizes) == len(DIMENSIONS):  # one misread dimension may be far off, if the other two agree
            for odd in DIMENSIONS:
                places |= self._within(
                    {name: _widened(sizes[name], _play(sizes[name])) for name in sizes if name != odd}
                )

        def cost(place: int) -> float:
            outline = self._outlines[place]
            total = 0.0
            for name, span in sizes.items():
                mm = getattr(outline, name) or math.inf
                gap = max(span.low - mm, mm - span.high)
                total += COST_OF_DISAGREEING_MM + gap if gap > _play(span) else 0
            return total * (1 + min(outline.entry.rank / RAREST_RANK, 1))

        ranked = sorted(
            (cost(place), place) for place in places if filters.admits(self._outlines[place].entry)
        )
        return self._hits([place for total, place in ranked if total < math.inf], sizes, filters, None)

    def _within(self, sizes: Sizes) -> set[int]:
        runs = []
        for name, span in sizes.items():
            figures, places = self._sorted[name]
            runs.append(places[bisect_left(figures, span.low) : bisect_right(figures, span.high)])
        shortest, *others = sorted(runs, key=len)
        return set(shortest).intersection(*others)

    def _hits(self, places: list[int], sizes: Sizes, filters: Filters, fits: str | None) -> Iterator[Hit]:
        for place in places:
            outline = self._outlines[place]
            # A closed outline stands in for the open one only when its width is what was measured.
            wanted = outline.closed in (None, filters.closed) or (outline.closed and "B" in sizes)
            if not wanted or not filters.admits(outline.entry):
                continue
            why = fits or _disagreeing(outline, sizes)
            tail = f"-{SHIELDED}" if outline.closed and not filters.closed else ""
            if hit := filters.hit(outline.entry, why, fits is not None, tail):
                yield hit


def _outlines(entry: IndexedSize) -> Iterator[Outline]:
    size = entry.size
    if size.B_closed in (None, size.B):
        yield Outline(size.d, size.D, size.B, entry, None)
    else:
        yield Outline(size.d, size.D, size.B, entry, False)
        yield Outline(size.d, size.D, size.B_closed, entry, True)


def _play(span: LengthRange) -> float:
    return 0 if span.is_range else CALIPER_MM + CALIPER_SHARE * span.low


def _widened(span: LengthRange, by_mm: float) -> LengthRange:
    return LengthRange(span.low - by_mm, span.high + by_mm)


def _disagreeing(outline: Outline, sizes: Sizes) -> str:
    faults = [
        _(_DISAGREES[name]).format(mm=_figure(mm), asked=_asked(span))
        for name, span in sizes.items()
        if not span.low - _play(span) <= (mm := getattr(outline, name)) <= span.high + _play(span)
    ]
    return _("Nearest size: {faults}").format(faults="; ".join(faults))


def _asked(span: LengthRange) -> str:
    if not span.is_range:
        return _figure(span.low)
    low, high = _figure(round(span.low, 2)), _figure(round(span.high, 2))
    return f"{low if span.low else ''}..{high if span.high < math.inf else ''}"


def _figure(mm: float) -> str:
    return f"{round(mm, 3):.7g}"

"""The lists of sizes and ratings that searches go through, with the user's own in them."""

from collections import defaultdict
from collections.abc import Iterable

from rodcat.catalog.bearing import Bearing
from rodcat.catalog.ratings.designs import (
    RatedSize,
    design_of,
    is_of_version,
    listed_basics,
    listed_for,
    typical_for,
)
from rodcat.catalog.ratings.own_figures import OwnFigures
from rodcat.catalog.ratings.own_sizes import departs_in_size
from rodcat.catalog.ratings.selection import bearing_from
from rodcat.reference.kinds import Kind
from rodcat.reference.ratings import Rating
from rodcat.reference.sizes import Size
from rodcat.reference.sources import OWN

Sizes = dict[tuple[str | None, str], Size]


def sizes_with_own(shipped: Iterable[Size], own: Iterable[OwnFigures]) -> list[Size]:
    """An own size replaces that of its basic number; one for a special version is listed beside it."""
    sizes: Sizes = {(size.kind, size.basic): size for size in shipped}
    for entry in own:
        # A maker's table repeats thousands of standard sizes, which are not worth decoding.
        standard = sizes.get(entry.filed)
        if all(standard and getattr(standard, name) == mm for name, mm in entry.sizes.items()):
            continue
        size = _size_of(bearing_from(entry.designation, (), [entry]), entry)
        listed = _listed_sizes(size, sizes)
        if not listed:
            sizes[size.kind, size.basic] = size
        elif size.source == OWN:
            sizes.update(
                {
                    (one.kind, one.basic): size._replace(basic=one.basic, B_closed=one.B_closed)
                    for one in listed
                }
            )
    return list(sizes.values())


def ratings_with_own(
    all_sizes: Iterable[Size], typical: Iterable[Rating], own: Iterable[OwnFigures], bore_mm: float | None
) -> list[tuple[Size, Rating]]:
    """An own rating replaces the typical one of its design; one for another version is listed beside it."""
    sizes: Sizes = {(size.kind, size.basic): size for size in all_sizes}
    pairs: dict[tuple[str, str, str], tuple[Size, Rating]] = {}
    listed = defaultdict(list)
    for rating in typical:
        listed[rating.kind, rating.basic].append(rating)
        if is_of_version(rating):  # its basic number alone would order another bearing
            continue
        if size := sizes.get((rating.kind, rating.basic)) or next(iter(_listed_sizes(rating, sizes)), None):
            pairs[rating.kind, rating.basic, rating.design] = size, rating
    rivals = defaultdict(list)
    for entry in own:
        size = sizes.get(entry.filed)
        if size is None or size.kind == Kind.INSERT or bore_mm in (None, size.d, entry.figures.get("d")):
            rivals[entry.filed].append(entry)
    for entries in rivals.values():
        for entry in entries:
            same_size = listed_for(entry.designation, listed)
            bearing = bearing_from(entry.designation, same_size, entries)
            size, given = _size_of(bearing, entry), bearing.rating
            places = [(size.kind, size.basic, given.design if given else "")]
            if not _is_version(entry) and (standard := typical_for(entry.designation, same_size)):
                places = [
                    (one.kind, one.basic, one.design) for one in same_size if one.design == standard.design
                ]
            for place in places:
                listed_size = pairs.pop(place)[0] if place in pairs else size
                if given and given.C_kN:
                    pairs[place] = listed_size, given
    return [pair for pair in pairs.values() if bore_mm in (None, pair[0].d)]


def _is_version(entry: OwnFigures) -> bool:
    """Tell figures that are for this full number only, not for its basic number."""
    designation = entry.designation
    special = designation.features.closure_sides or designation.features.special or entry.maker
    return bool(
        designation.unknown or design_of(designation).departures or (special and departs_in_size(entry))
    )


def _size_of(bearing: Bearing, entry: OwnFigures) -> Size:
    found = bearing.designation
    basic = entry.number if _is_version(entry) else found.standard_basic or entry.number
    return Size(
        found.kind or "", basic, found.d, found.D, found.B, None, found.r_min, found.size_source or OWN
    )


def _listed_sizes(item: Size | Rating, sizes: Sizes) -> list[Size]:
    """Return the size under each spelling that it is listed by."""
    places = ((item.kind, basic) for basic in listed_basics(RatedSize(item.kind, item.basic)))
    return [sizes[place] for place in places if place in sizes]

"""The lists of sizes and ratings that searches go through, with the user's own in them."""

from collections import defaultdict
from collections.abc import Iterable

from rodcat.catalog.bearing import Bearing
from rodcat.catalog.designs import design_of, listed_for, typical_for
from rodcat.catalog.matching import bearing_from, departs_in_size
from rodcat.catalog.own_figures import OWN, OwnFigures
from rodcat.designation.basics import spellings
from rodcat.reference.ratings import Rating
from rodcat.reference.sizes import Size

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
        listed = _listed_size(size, sizes)
        if listed is None:
            sizes[size.kind, size.basic] = size
        elif size.source == OWN:
            sizes[listed.kind, listed.basic] = size._replace(basic=listed.basic, B_closed=listed.B_closed)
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
        if size := _listed_size(rating, sizes):
            pairs[rating.kind, rating.basic, rating.design] = size, rating
    rivals = defaultdict(list)
    for entry in own:
        size = sizes.get(entry.filed)
        if size is None or size.kind == "insert" or bore_mm in (None, size.d, entry.figures.get("d")):
            rivals[entry.filed].append(entry)
    for entries in rivals.values():
        for entry in entries:
            same_size = listed_for(entry.designation, listed)
            bearing = bearing_from(entry.designation, same_size, entries)
            size, own_rating = _size_of(bearing, entry), bearing.rating
            place = size.kind, size.basic, own_rating.design if own_rating else ""
            if not _is_version(entry) and (standard := typical_for(entry.designation, same_size)):
                place = standard.kind, standard.basic, standard.design
                size = pairs.pop(place, (size,))[0]
            if own_rating and own_rating.C_kN:
                pairs[place] = size, own_rating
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


def _listed_size(item: Size | Rating, sizes: Sizes) -> Size | None:
    """Return the size, under whichever spelling it is listed."""
    if size := sizes.get((item.kind, item.basic)):
        return size
    return next(filter(None, (sizes.get((item.kind, basic)) for basic in spellings(item.basic))), None)

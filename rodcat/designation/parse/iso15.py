"""The ISO 15 plan: radial bearings of one bore and dimension series have the same outside sizes."""

import re
from collections import Counter
from functools import cache, lru_cache

from rodcat.designation.parse.basic_number import bore_text, series_table
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import Size, basics_of, size_of

# Kinds whose sizes follow the plan, and the type letters that go before their dimension series.
_ON_THE_PLAN = {
    Kind.DEEP_GROOVE_BALL: (),
    Kind.DEEP_GROOVE_BALL_DOUBLE: (),
    Kind.ANGULAR_CONTACT: (),
    Kind.ANGULAR_CONTACT_DOUBLE: (),
    Kind.SELF_ALIGNING_BALL: (),
    Kind.SPHERICAL_ROLLER: (),
    Kind.FOUR_POINT_CONTACT: ("QJ",),
    Kind.CYLINDRICAL_ROLLER: ("NU", "NJ", "N"),
    Kind.CYLINDRICAL_ROLLER_DOUBLE: ("NN", "NNU"),
    Kind.CYLINDRICAL_ROLLER_FULL: ("NCF", "NJG", "NNC", "NNF", "SL01", "SL18", "SL19"),
    Kind.TOROIDAL_ROLLER: (),
    Kind.NEEDLE_MACHINED: ("NA",),
}


@lru_cache(maxsize=4096)
def planned_size(kind: str, basic: str, dimension_series: str, bore_mm: float) -> Size | None:
    """Return the size that the listed bearings of this bore and dimension series share."""
    if kind not in _ON_THE_PLAN or not _is_made(kind, dimension_series):
        return None
    listed = (size_of(other, bore_text(series, bore_mm)) for other, series in _series_of(dimension_series))
    # A few bearings (1224, 1226) depart from the plan, so the commonest size is taken.
    votes = Counter((size.D, size.B) for size in listed if size and size.d == bore_mm).most_common(2)
    if not votes or (len(votes) == 2 and votes[0][1] == votes[1][1]):
        return None
    outside, width = votes[0][0]
    return Size(kind, basic, bore_mm, outside, width, None, None, "plan")


@cache
def _is_made(kind: str, dimension_series: str) -> bool:
    """The plan fills gaps in a series that catalogues list. It does not vouch for a series that none does."""
    names = [series for other, series in _series_of(dimension_series) if other == kind]
    return any(re.fullmatch(rf"{name}(\d\d|/.*)", basic) for name in names for basic in basics_of(kind))


@cache
def _series_of(dimension_series: str) -> list[tuple[str, str]]:
    numbered = [
        (row.kind, row.series)
        for row in series_table().values()
        if row.system == "metric" and row.dimension_series == dimension_series and row.kind in _ON_THE_PLAN
    ]
    digits = dimension_series.removeprefix("0")
    return numbered + [(kind, letters + digits) for kind, types in _ON_THE_PLAN.items() for letters in types]

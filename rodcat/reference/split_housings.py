"""Split plummer block housings: the bearings that each takes, and on which shaft (SKF housings catalogue)."""

import re
from typing import NamedTuple

from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import size_of
from rodcat.reference.sleeves import Sleeve, sleeves_for

INCH_HOUSINGS = ("SAF", "FSAF", "SAFS", "SDAF")
_METRIC_HOUSINGS = ("SN", "SNL", "FSNL", "SNH", "SNA", "SNU", "SE", "SD")
_LIGHT, _MEDIUM = ("12", "22", "222", "232", "C22"), ("13", "23", "213", "223")
# A housing's series: the bearing series that it takes, and whether they sit on an adapter sleeve.
_SERIES = {
    "2": (_LIGHT, False),
    "3": (_MEDIUM, False),
    "5": (_LIGHT, True),
    "6": (_MEDIUM, True),
    "30": (("230", "C30"), True),
    "31": (("231", "C31"), True),
    "32": (("232",), True),
}
# An inch housing sold with its bearing is numbered after it, with 5 and 6 for one on a sleeve.
_WITH_BEARING = {
    "222": ("222", False),
    "223": ("223", False),
    "225": ("222", True),
    "226": ("223", True),
    "230": ("230", True),
    "15": ("12", True),
    "16": ("13", True),
}
_WIDE_SERIES_FROM_MM = 90  # smaller housings are too narrow for a 232
_KINDS = (Kind.SELF_ALIGNING_BALL, Kind.SPHERICAL_ROLLER, Kind.TOROIDAL_ROLLER)
_NUMBER = re.compile(r"([A-Z]+)(\d{3,5})(?:-(\d{3}))?(?:X.*)?")


class HousingSeat(NamedTuple):
    """One way to fill a housing."""

    bearings: tuple[str, ...]
    sleeve: Sleeve | None  # of the first bearing; all have the same shaft. None on a cylindrical seat
    bearing_bore_mm: int
    supplied: bool  # the housing's number includes the bearing

    @property
    def shaft_mm(self) -> float | None:
        return self.sleeve.shaft_mm if self.sleeve else self.bearing_bore_mm


def seats_of(basic: str) -> list[HousingSeat]:
    """Return the ways to fill a housing: one for each size in its number.

    >>> [(seat.shaft_mm, seat.bearings[0]) for seat in seats_of("SNL511-609")]
    [(50.0, '1211'), (40.0, '1309')]
    """
    found = _NUMBER.fullmatch(basic)
    if found is None or found[1] not in (*INCH_HOUSINGS, *_METRIC_HOUSINGS):
        return []
    seats = (_seat(size, found[1] in INCH_HOUSINGS) for size in found.groups()[1:] if size)
    return [seat for seat in seats if seat]


def _seat(size: str, inch: bool) -> HousingSeat | None:
    series, code = size[:-2], size[-2:]
    bore_mm, supplied = int(code) * 5, inch and series in _WITH_BEARING
    if supplied:
        one, on_sleeve = _WITH_BEARING[series]
        taken: tuple[str, ...] = (one,)
    else:
        taken, on_sleeve = _SERIES.get(series, ((), False))
    bearings = tuple(
        one + code
        for one in taken
        if any(size_of(kind, one + code) for kind in _KINDS)
        and (one != "232" or (bore_mm >= _WIDE_SERIES_FROM_MM and not inch))
    )
    if not bearings:
        return None
    if not on_sleeve:
        return HousingSeat(bearings, None, bore_mm, supplied)
    if inch:
        return HousingSeat(
            bearings, Sleeve("SNW", "1" if series[-1] == "6" else "", bore_mm), bore_mm, supplied
        )
    sleeves = [sleeve for bearing in bearings for sleeve in sleeves_for(bearing)[:1]]
    return HousingSeat(bearings, sleeves[0], bore_mm, supplied) if sleeves else None

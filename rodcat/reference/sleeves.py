"""Sleeves for tapered bores: the shaft of each, its nut and washer, and the bearings that it carries."""

import re
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from rodcat.reference.inches import inches_in, millimetres
from rodcat.reference.kinds import Kind
from rodcat.reference.sizes import size_of
from rodcat.reference.tables import TableRow, figure, table

METRIC_ADAPTERS = ("H", "OH")
INCH_ADAPTERS = ("HA", "HE", "SNW")
WITHDRAWAL = ("AH", "AHX", "AOH", "AOHX")
_OIL_INJECTION_FROM_MM = 220  # from here on an adapter sleeve H3144 is sold as OH3144H
# Up to each bore in mm, by how much a withdrawal sleeve's shaft is smaller (SKF Rolling bearings).
_WITHDRAWAL_WALLS_MM = ((150, 5), (200, 10), (480, 20))
# Sleeves of these series have the nut of another series' sleeve for the same bore.
_SAME_NUT = {"23": "31", "32": "31", "39": "30"}
_KINDS = (Kind.SELF_ALIGNING_BALL, Kind.SPHERICAL_ROLLER, Kind.TOROIDAL_ROLLER, Kind.INSERT)
_LETTERS_AND_SERIES = re.compile(r"([A-Z]+)(\d+)")


class Sleeve(NamedTuple):
    """A sleeve by its number's three fields. SNW sleeves have the series "" and "1"."""

    letters: str
    series: str
    bearing_bore_mm: int

    @property
    def name(self) -> str:
        number = f"{self.series}{self.bearing_bore_mm // 5:02}"
        large = self.letters == "H" and self.bearing_bore_mm >= _OIL_INJECTION_FROM_MM
        return f"OH{number}H" if large else self.letters + number

    @property
    def shaft_inches(self) -> Fraction | None:
        """The shaft of an inch sleeve."""
        rows = table("inch-sleeves").rows if self.letters in INCH_ADAPTERS else ()
        cells = (row[self.letters] for row in rows if row["bearing_bore_mm"] == self.bearing_bore_mm)
        return next((inches_in(str(cell))[0] for cell in cells if cell), None)

    @property
    def shaft_mm(self) -> float | None:
        bore = self.bearing_bore_mm
        if self.letters in WITHDRAWAL:
            walls = (wall for largest, wall in _WITHDRAWAL_WALLS_MM if bore <= largest)
            return bore - next(walls) if self.bearings() else None
        if self.letters in METRIC_ADAPTERS:
            rows = (row for row in _adapters().values() if row["bearing_bore_mm"] == bore)
            return next((figure(row, "shaft_mm") for row in rows), None)
        return millimetres(self.shaft_inches) if self.shaft_inches else None

    def fittings(self, sealed: bool = False) -> TableRow | None:
        """Return the row with a metric adapter's nut, washer and thread. Sealed bearings need its E form."""
        if self.letters not in METRIC_ADAPTERS:
            return None
        series = (self.series,) if sealed else (self.series, _SAME_NUT.get(self.series, self.series))
        names = (Sleeve("H", one, self.bearing_bore_mm).name + "E" * sealed for one in series)
        return next((_adapters()[name] for name in names if name in _adapters()), None)

    def bearings(self) -> list[str]:
        """Return the basic numbers of the listed bearings that the sleeve carries."""
        series = {"": "3", "1": "23"}[self.series] if self.letters == "SNW" else self.series
        names = (
            f"{row['bearing_series']}{self.bearing_bore_mm // 5:02}"
            for row in _rows_for(self.bearing_bore_mm)
            if (other := _sleeve(row, self.bearing_bore_mm)).series == series
            and (other.letters in WITHDRAWAL) == (self.letters in WITHDRAWAL)
        )
        return [name for name in names if any(size_of(kind, name) for kind in _KINDS)]


def sleeves_for(basic: str) -> list[Sleeve]:
    """Return the adapter and withdrawal sleeves of a bearing with a tapered bore.

    >>> [sleeve.name for sleeve in sleeves_for("22211")]
    ['H311', 'AHX311']
    """
    series, code = basic[:-2], basic[-2:]
    bore_mm = int(code) * 5 if code.isdigit() else 0
    return [_sleeve(row, bore_mm) for row in _rows_for(bore_mm) if row["bearing_series"] == series]


def sleeve_named(basic: str) -> Sleeve | None:
    """Return the sleeve of a basic number such as HE311 or SNW20X3.7/16, or None if it is no sleeve's."""
    found = _LETTERS_AND_SERIES.fullmatch(basic.partition("X")[0] if basic.startswith("SNW") else basic)
    if found is None or found[1] not in (*METRIC_ADAPTERS, *INCH_ADAPTERS, *WITHDRAWAL):
        return None
    return Sleeve(found[1], found[2][:-2], int(found[2][-2:]) * 5)


def lock_nut(size_number: int) -> TableRow | None:
    return next((row for row in table("lock-nuts").rows if row["designation"] == f"KM{size_number}"), None)


@cache
def _adapters() -> dict[str, TableRow]:
    return {str(row["designation"]): row for row in table("adapter-sleeves").rows}


def _rows_for(bore_mm: int) -> list[TableRow]:
    rows = table("sleeve-series").rows
    return [row for row in rows if figure(row, "bore_from_mm") <= bore_mm <= figure(row, "bore_to_mm")]


def _sleeve(row: TableRow, bore_mm: int) -> Sleeve:
    name = str(row["sleeve_series"])
    letters = name.rstrip("0123456789")
    return Sleeve(letters, name.removeprefix(letters), bore_mm)

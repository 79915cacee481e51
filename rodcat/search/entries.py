"""The bearings that a search can find, commonest series first."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from rodcat import seed
from rodcat.language import _
from rodcat.reference.frames import frame_bore_mm
from rodcat.reference.inches import millimetres
from rodcat.reference.kinds import Kind, kind_name, kinds
from rodcat.reference.other_names import other_names, size_fields
from rodcat.reference.sizes import Size
from rodcat.reference.sources import OWN
from rodcat.search.hits import Hit, HitType
from rodcat.units import MM_PER_INCH

if TYPE_CHECKING:
    from rodcat.catalog import Catalog

_SEARCHED_BRANDS = ("Dodge", "Sealmaster", "Rexnord", "Timken")  # xref gives the others
PLAIN = "{basic}"
LEFT_OUT = "-"  # a spelling that cannot be typed back as this bearing


class IndexedSize(NamedTuple):
    """A catalog size. Entries sort by how common their series is, and then by bore."""

    rank: int  # the row of seed/search/series.csv
    bore_mm: float
    text: str  # the basic number, written so that the decoder takes it for this bearing
    size: Size

    def hit(self, why: str, exact: bool = True) -> Hit:
        size, kind = self.size, kinds().get(self.size.kind)
        title = kind_name(size.kind) if kind else _("Your own size")
        facts = size.basic, kind.family if kind else None, size.kind or None, size.d, size.D, size.B
        return Hit(HitType.BEARING, self.text, title, why, *facts, exact=exact)


def catalog_entries(catalog: "Catalog") -> list[IndexedSize]:
    sizes: dict[tuple[str, str], Size] = {}
    for size in sorted(
        catalog.sizes(), key=lambda size: size.source == OWN
    ):  # the user's own come last, and win
        sizes[size.kind, size.basic] = size
    for mounted in [*_mounted_sizes(catalog, sizes), *_inch_units(sizes)]:
        sizes.setdefault((mounted.kind, mounted.basic), mounted)

    series = _series_by_kind()
    entries = []
    for size in sizes.values():
        # A size of no known kind is a special that the user entered, and so is surely in use.
        fitting = (one for one in series[size.kind] if one.numbers.fullmatch(size.basic))
        rank, _numbers, written = next(fitting, (0, None, PLAIN))
        if written != LEFT_OUT:
            entries.append(IndexedSize(rank, size.d or 0, written.format(basic=size.basic), size))
    return sorted(entries, key=lambda entry: entry[:3])


class _Series(NamedTuple):
    rank: int
    numbers: re.Pattern[str]
    written: str


def _series_by_kind() -> defaultdict[str, list[_Series]]:
    """Return each kind's rows; the one for any number is tried last, wherever it ranks."""
    series = defaultdict(list)
    for rank, row in sorted(
        enumerate(seed.rows("search/series")), key=lambda pair: pair[1]["numbers"] == ".*"
    ):
        series[row["kind"]].append(_Series(rank, re.compile(row["numbers"]), row["written"] or PLAIN))
    return series


def _mounted_sizes(catalog: "Catalog", sizes: dict[tuple[str, str], Size]) -> Iterator[Size]:
    """A unit has the sizes of its insert, and both are also bored for inch shafts: UCP205-16."""
    inch_bores = {row["insert"]: row["sixteenths"].split() for row in seed.rows("search/inch_bores")}
    units = catalog.table("housed-units").rows
    names = [(Kind.HOUSED_UNIT, str(row["designation"]), str(row["insert"])) for row in units]
    for kind, basic, insert in (*names, *((Kind.INSERT, insert, insert) for insert in inch_bores)):
        if size := sizes.get((Kind.INSERT, insert)):
            yield size._replace(kind=kind, basic=basic)
            for count in inch_bores.get(insert, ()):
                bore_mm = round(int(count) * MM_PER_INCH / 16, 4)
                yield size._replace(kind=kind, basic=f"{basic}-{count}", d=bore_mm)


def _inch_units(sizes: dict[tuple[str, str], Size]) -> Iterator[Size]:
    """American units and inserts for the usual shafts. Their numbers give no size but the shaft."""
    for name in other_names():
        for shaft in name.shafts() if name.maker in _SEARCHED_BRANDS else ():
            number = name.number.format_map(size_fields(shaft))
            rings = sizes.get((Kind.INSERT, f"UC2{(frame_bore_mm(shaft) or 0) // 5:02}"))
            outside = rings.D if rings and name.kind == Kind.INSERT else None
            yield Size(name.kind, number, millimetres(shaft), outside, None, None, None, "number")

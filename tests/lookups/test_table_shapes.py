"""What must hold in every banded table, whatever its figures."""

from itertools import pairwise

import pytest

from rodcat.errors import NotFoundError
from rodcat.lookups.bands import band_of, bands
from rodcat.reference.sources import sources
from rodcat.reference.tables import table, table_entries

SUBJECTS = ("clearance", "tolerance", "fits", "mounting", "guides")
NAMES = [name for name, entry in table_entries().items() if entry.subject in SUBJECTS]
BANDED = [name for name in NAMES if table(name).columns[0].name == "over_mm"]
CLEARANCES = [name for name in BANDED if name.startswith("clearance") and "measuring" not in name]


def test_every_table_has_a_known_source_and_keywords():
    for name in NAMES:
        entry = table_entries()[name]
        assert entry.keywords and entry.source and set(entry.source.split()) <= sources().keys(), name


@pytest.mark.parametrize("name", BANDED)
def test_bands_have_no_gaps_and_each_edge_belongs_to_the_band_below(name):
    every = bands(table(name))
    for below, above in pairwise(every):
        edge = below.number("upto_mm")
        assert below.number("over_mm") < edge == above.number("over_mm")
        assert band_of(table(name), edge).position == below.position
        assert band_of(table(name), edge + 0.001).position == above.position


@pytest.mark.parametrize("name", BANDED)
def test_nothing_is_extrapolated(name):
    first, last = table(name).rows[0]["over_mm"], table(name).rows[-1]["upto_mm"]
    for size in (first, last + 0.001) if last else (first,):
        with pytest.raises(NotFoundError, match=name):
            band_of(table(name), size)


@pytest.mark.parametrize("name", CLEARANCES)
def test_clearance_rises_with_the_class_and_with_the_size(name):
    every = bands(table(name))
    for band in every:
        ranges = [band.pair(one) for one in band.classes()]
        assert all(low < high for low, high in ranges)
        assert all(a[0] <= b[0] and a[1] < b[1] for a, b in pairwise(ranges))
    for below, above in pairwise(every):
        for one in {*below.classes()} & {*above.classes()}:
            assert below.pair(one)[0] <= above.pair(one)[0] and below.pair(one)[1] <= above.pair(one)[1]


@pytest.mark.parametrize("name", [n for n in BANDED if n.endswith(("-bore", "-outside")) or "runout" in n])
def test_a_finer_class_never_has_a_wider_tolerance(name):
    for band in bands(table(name)):
        widths = [band.number(f"{one}_max") for one in band.classes("max")] or [
            band.number(f"{one}_upper") - band.number(f"{one}_lower") for one in band.classes("upper")
        ]
        assert widths == sorted(widths, reverse=True) and widths[-1] > 0


@pytest.mark.parametrize("name", ["shaft-limits", "housing-limits"])
def test_classes_of_one_grade_are_equally_wide(name):
    for band in bands(table(name)):
        widths = {}
        for one in band.classes("upper"):
            upper, lower = band.pair(one, "upper", "lower")
            assert widths.setdefault("".join(filter(str.isdigit, one)), upper - lower) == upper - lower


def test_travel_on_a_slender_taper_is_two_and_a_half_times_as_long():
    for band in bands(table("drive-up"))[6:]:
        assert band.pair("taper_1_30") == pytest.approx([2.5 * x for x in band.pair("taper_1_12")], rel=0.02)

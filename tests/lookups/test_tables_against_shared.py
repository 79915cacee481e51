"""Every cell of the tables against the manual and the reference tables."""

import pytest

from rodcat.designation.model import Designation
from rodcat.lookups.bands import band_of, bands
from rodcat.lookups.seat_advice import SeatDuty, recommend
from rodcat.lookups.seats import Seat
from rodcat.reference.tables import table

EVERY = slice(2, None)
CLASSES = {"Normal": "P0", "6X": "P6X", "6": "P6", "5": "P5", "4": "P4", "2": "P2"}
QUANTITIES = {
    "iso492_radial": {
        "bore_mean_dev": "radial-bore",
        "outside_mean_dev": "radial-outside",
        "ring_width_dev": "radial-width",
        "ring_width_dev_matched": "radial-width-matched",
        "inner_width_variation": "radial-width-variation",
        "inner_radial_runout": "radial-runout-inner",
        "outer_radial_runout": "radial-runout-outer",
    },
    "iso492_tapered_metric": {
        "bore_mean_dev": "tapered-bore",
        "outside_mean_dev": "tapered-outside",
        "assembled_width_dev": "tapered-width",
        "inner_width_dev": "tapered-cone-width",
        "outer_width_dev": "tapered-cup-width",
        "inner_radial_runout": "tapered-runout-inner",
        "outer_radial_runout": "tapered-runout-outer",
    },
    "iso199_thrust": {
        "bore_mean_dev": "thrust-bore",
        "outside_mean_dev": "thrust-outside",
        "height_dev_single_direction": "thrust-height",
        "height_dev_double_direction": "thrust-height-double",
        "spherical_roller_height_dev": "thrust-height-spherical",
        "washer_thickness_variation": "thrust-runout",
    },
    "abma_inch_tapered": {
        "bore_dev": "inch-bore",
        "outside_dev": "inch-outside",
        "assembled_width_dev_single_row": "inch-width",
        "radial_runout_both_rings": "inch-runout",
    },
}


@pytest.fixture(scope="module")
def manual(shared):
    lines = (shared / "manuals/koyo-manual.txt").read_text(encoding="utf-8").split("\n")
    return lambda first, last: [line.replace("¹⁾", "").split("\t") for line in lines[first - 1 : last]]


def figures(cells):
    return [float(cell) if cell.strip("- ") else None for cell in cells]


def ours(name):
    return [list(row.values()) for row in table(name).rows]


@pytest.mark.parametrize(
    ("name", "first", "last", "columns"),
    [
        ("deep-groove", 1673, 1693, EVERY),
        ("self-aligning", 1730, 1743, EVERY),
        ("self-aligning-k", 1752, 1761, EVERY),
        ("motor-ball", 1772, 1777, EVERY),
        ("double-row", 1810, 1823, EVERY),
        ("pair-15", 1832, 1845, slice(2, 6)),
        ("pair-30", 1832, 1845, slice(6, 14)),
        ("pair-40", 1832, 1845, slice(14, 22)),
        ("spherical", 1861, 1887, EVERY),
        ("spherical-k", 1896, 1921, EVERY),
        ("cylindrical", 1934, 1954, EVERY),
        ("tapered-pair", 1963, 1988, EVERY),
    ],
)
def test_clearances_are_the_manuals(manual, name, first, last, columns):
    printed = [[row[0] or 0, row[1], *row[columns]] for row in map(figures, manual(first, last))]
    assert ours(f"clearance-{name}")[: len(printed)] == printed  # SKF continues the deep groove table


def test_the_small_clearance_tables_are_the_manuals(manual):
    motor = [row[:2] + row[4:] + row[2:4] for row in map(figures, manual(1788, 1797))]
    assert ours("clearance-motor-roller") == motor
    assert ours("clearance-miniature")[0][2:] == figures(manual(1710, 1710)[0][1:])
    load, *added = figures(manual(1716, 1716)[0])
    assert ours("clearance-miniature-measuring-load")[0][2:] == [load, *added, *added]
    corrections = [
        figures(row[:3] + [cell.split(" - ")[end] for cell in row[3:] for end in (0, -1)])
        for row in manual(1702, 1704)
    ]
    assert ours("clearance-measuring-load") == corrections


def test_the_mounting_tables_are_the_manuals_with_its_two_misprints_put_right(manual):
    printed = [figures(row) for row in manual(1435, 1459)]
    printed[10][7], printed[11][7] = 4.3, 4.6
    assert ours("drive-up") == printed
    factors = [factor for row in ours("press-factors") for factor in row[2:]]
    assert factors == [float(row[1]) for row in manual(1367, 1372)]


def test_required_lives_are_the_manuals(manual):
    printed = [figures(row[2].split("~")) for row in manual(419, 426)]
    assert [row[3:] for row in ours("required-life")] == [[hours[0], hours[-1]] for hours in printed]


@pytest.mark.parametrize("file", QUANTITIES)
def test_tolerances_are_the_references(shared_rows, file):
    expected = {name: {} for name in QUANTITIES[file].values()}
    for row in shared_rows(f"reference/tables/{file}.csv"):
        name = QUANTITIES[file][row["quantity"]]
        column = f"class_{row['class']}" if "abma" in file else CLASSES[row["class"]]
        column = "any" if row["quantity"].startswith("height") else column
        column += "_large" * (row.get("condition") == "D>508")
        over, upto, upper, lower = figures(row[key] for key in ("over_mm", "upto_mm", "upper_um", "lower_um"))
        ends = {"max": upper} if lower is None else {"upper": upper, "lower": lower}
        expected[name] |= {(over, upto, f"{column}_{end}"): value for end, value in ends.items()}
    for name, cells in expected.items():
        assert cells == {
            (row["over_mm"], row["upto_mm"], column): value
            for row in table(f"tolerance-{name}").rows
            for column, value in row.items()
            if value is not None and column.endswith(("_max", "_upper", "_lower"))
        }


@pytest.mark.parametrize("seat", Seat)
def test_seat_limits_are_the_references(shared_rows, seat):
    limits, seen = table(f"{seat}-limits"), set()
    for row in shared_rows(f"reference/tables/iso286_{seat}.csv"):
        over, upto, *deviations = figures(row[key] for key in ("over_mm", "upto_mm", "upper_um", "lower_um"))
        for band in bands(limits)[band_of(limits, over + 0.1).position : band_of(limits, upto).position + 1]:
            assert list(band.pair(row["class"], "upper", "lower")) == deviations
            seen.add((band.position, row["class"]))
    usual = [band for band in bands(limits) if 3 < band.number("upto_mm") <= 1000]
    further = {name for band in usual for name in band.classes("upper") if (band.position, name) not in seen}
    assert further <= {"h7", "h8", "p7", "R6", "H6", "H7", "H8"}


def test_class_names_are_the_references(shared_rows):
    names = "din620 iso492 jis_b1514 abma20_ball abma20_roller abma19_inch_tapered abma19_1_metric_tapered"
    rows = shared_rows("reference/tables/class_equivalence.csv")
    assert ours("tolerance-classes") == [[row[name] or None for name in names.split()] for row in rows]


def test_shaft_recommendations_are_the_references_at_both_ends_of_each_band(shared_rows):
    kinds = {"ball": "deep_groove_ball", "cylindrical": "cylindrical_roller", "spherical": "spherical_roller"}
    rows = [r for r in shared_rows("reference/tables/fits_shaft_radial_current_jtekt.csv") if r["over_mm"]]
    assert len(rows) == 28
    for row in rows:
        kind, duty = kinds[row["bearing"].split()[0]], SeatDuty("inner", row["load"].split()[0].strip(","))
        for d in (float(row["over_mm"]) + 0.1, float(row["upto_mm"] or 900)):
            assert (
                recommend(Seat.SHAFT, Designation("", family=kind, kind=kind, d=d), duty, table).name
                == row["class"]
            )
